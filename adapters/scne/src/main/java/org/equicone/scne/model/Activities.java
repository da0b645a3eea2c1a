package org.equicone.scne.model;

import java.util.Arrays;

/**
 * The supplies, links, processes and demands, numbered in that order. A demand is an activity that takes one unit. An
 * index that does not apply is −1.
 */
public final class Activities {
    public final int firstLink;
    public final int firstProcess;
    public final int firstDemand;
    public final int size;

    /** The nodes at which an activity takes and gives; they differ for links alone. */
    public final int[] from;

    public final int[] to;
    public final int[] good;

    /** The market of a supply or a demand, and that at which a link takes. */
    public final int[] market;

    public final int[] owner;

    /** A second firm whose costs depend on the level, and who pays the owner for it: the retailer on a supply link. */
    public final int[] buyer;

    /** What a unit takes and gives at markets. */
    public final Incidence legs = new Incidence();

    /** What a unit uses of limits. */
    public final Incidence uses = new Incidence();

    /** What a unit adds to totals. */
    public final Incidence memberships = new Incidence();

    public Activities(int supplies, int links, int processes, int demands) {
        firstLink = supplies;
        firstProcess = firstLink + links;
        firstDemand = firstProcess + processes;
        size = firstDemand + demands;
        from = new int[size];
        Arrays.fill(from, -1);
        to = from.clone();
        good = from.clone();
        market = from.clone();
        owner = from.clone();
        buyer = from.clone();
    }

    public boolean isDemand(int activity) {
        return activity >= firstDemand && activity < size;
    }

    public boolean isLink(int activity) {
        return activity >= firstLink && activity < firstProcess;
    }

    /** Whether a firm has a say in an activity's level. */
    public boolean isChosenBy(int firm, int activity) {
        return owner[activity] == firm || buyer[activity] == firm;
    }

    /** Whether an activity takes nothing from any market. */
    public boolean isSource(int activity) {
        for (int k = legs.start(activity); k < legs.start(activity + 1); k++) {
            if (!legs.gives(k)) {
                return false;
            }
        }
        return true;
    }
}
