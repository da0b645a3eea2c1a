package org.equicone.scne.vi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.api.Problem;
import org.equicone.scne.model.Links;
import org.equicone.scne.model.Names;
import org.equicone.scne.model.Network;
import org.equicone.scne.model.Quantities;
import org.equicone.scne.model.Rivalry;

/**
 * Where everything stands in the inequality.
 *
 * <p>The unknowns are the flows and prices, with their numbers as quantities; the totals that F uses; and for each
 * cone its worst-case cost s. The rows of G are a tie for each such total; a bound for each flow and price; a balance
 * for each retailer that can sell; the firms' and the links' capacities; and the cones.
 */
final class Layout {
    final Network network;

    /** The unknown of each quantity, or −1. */
    final int[] unknowns;

    /** The quantities that the ties define, and the nodes or links that the other runs of rows belong to. */
    final int[] totals;

    final int[] sellers;
    final int[] limitedFirms;
    final int[] limitedLinks;

    /** The rivalries that have a cone, by their index in the network. */
    final List<Integer> cones = new ArrayList<>();

    final int firstBound;
    final int firstBalance;
    final int firstFirmLimit;
    final int firstLinkLimit;
    final int firstCone;
    final int rows;
    final int firstPremium;

    /** Whether a capacity that is a limit has no row. */
    final boolean isRelaxed;

    /** Capacities from the given size on get no row. */
    Layout(Field field, double remote) {
        network = field.network;
        Quantities quantities = network.quantities();
        Links links = network.links();
        boolean[] tied = field.used.clone();
        Arrays.fill(tied, 0, quantities.firstTotal(), false);
        totals = indices(tied);
        unknowns = new int[quantities.size()];
        for (int i = 0; i < unknowns.length; i++) {
            unknowns[i] = i < quantities.firstTotal() ? i : -1;
        }
        for (int k = 0; k < totals.length; k++) {
            unknowns[totals[k]] = quantities.firstTotal() + k;
        }
        boolean relaxed = false;
        boolean[] sells = new boolean[network.firms()];
        boolean[] limitedLink = new boolean[links.size()];
        for (int link = 0; link < links.size(); link++) {
            sells[links.from(link)] = link >= links.supplies();
            limitedLink[link] = network.linkCapacity(link) < remote;
            relaxed |= !limitedLink[link] && network.linkCapacity(link) < Problem.NO_BOUND;
        }
        boolean[] limitedFirm = new boolean[network.firms()];
        for (int firm = 0; firm < limitedFirm.length; firm++) {
            limitedFirm[firm] = network.capacity(firm) < remote && quantities.ownLinks(firm).length > 0;
            relaxed |= network.capacity(firm) >= remote && network.capacity(firm) < Problem.NO_BOUND;
        }
        isRelaxed = relaxed;
        sellers = indices(sells);
        limitedFirms = indices(limitedFirm);
        limitedLinks = indices(limitedLink);
        firstBound = totals.length;
        firstBalance = firstBound + quantities.firstTotal();
        firstFirmLimit = firstBalance + sellers.length;
        firstLinkLimit = firstFirmLimit + limitedFirms.length;
        firstCone = firstLinkLimit + limitedLinks.length;
        firstPremium = quantities.firstTotal() + totals.length;
        int end = firstCone;
        for (int k = 0; k < network.rivalries().size(); k++) {
            Rivalry rivalry = network.rivalries().get(k);
            if (rivalry.matrix().isFull() && rivalry.uncertainty() != null) {
                cones.add(k);
                end += 1 + rivalry.size();
            }
        }
        rows = end;
    }

    int size() {
        return firstPremium + cones.size();
    }

    /** The quantity of an unknown that is not a worst-case cost. */
    int quantity(int unknown) {
        int first = network.quantities().firstTotal();
        return unknown < first ? unknown : totals[unknown - first];
    }

    Rivalry rivalry(int cone) {
        return network.rivalries().get(cones.get(cone));
    }

    String unknownName(int unknown) {
        return unknown < firstPremium ? network.quantities().name(quantity(unknown)) : coneName(unknown - firstPremium);
    }

    String rowName(int row) {
        Names names = network.names();
        if (row < firstBound) {
            return "the sum that is " + network.quantities().name(totals[row]);
        } else if (row < firstBalance) {
            return "the sign of " + network.quantities().name(row - firstBound);
        } else if (row < firstFirmLimit) {
            return "the stock of " + names.name(sellers[row - firstBalance]);
        } else if (row < firstLinkLimit) {
            return "the capacity of " + names.name(limitedFirms[row - firstFirmLimit]);
        } else if (row < firstCone) {
            return "the capacity of " + network.links().name(limitedLinks[row - firstLinkLimit]);
        }
        int cone = 0;
        for (int end = firstCone + 1 + rivalry(0).size();
                end <= row;
                end += 1 + rivalry(cone).size()) {
            cone++;
        }
        return coneName(cone);
    }

    private String coneName(int cone) {
        Names names = network.names();
        return "the worst case of " + names.name(rivalry(cone).firm()) + " against "
                + names.name(rivalry(cone).rival());
    }

    private static int[] indices(boolean[] marks) {
        int[] indices = new int[marks.length];
        int count = 0;
        for (int i = 0; i < marks.length; i++) {
            if (marks[i]) {
                indices[count++] = i;
            }
        }
        return Arrays.copyOf(indices, count);
    }
}
