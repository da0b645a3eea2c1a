package org.equicone.scne.model;

import java.util.BitSet;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Finds the markets that goods can come to at all. */
public final class Reach {
    private Reach() {}

    /**
     * The markets that links lead to from a source or a process. A process counts until an input of it proves to be out
     * of reach, so recipes that feed each other do.
     */
    static BitSet markets(Instance instance) {
        Activities all = instance.economy.activities;
        BitSet closed = new BitSet();
        BitSet limits = closedLimits(instance);
        for (int a = 0; a < all.firstDemand; a++) {
            closed.set(a, instance.capacity(a) == 0);
            for (int k = all.uses.start(a); k < all.uses.start(a + 1); k++) {
                closed.set(a, closed.get(a) || (instance.uses[k] > 0 && limits.get(all.uses.target(k))));
            }
        }
        while (true) {
            BitSet reached = byLinks(all, closed);
            int before = closed.cardinality();
            for (int k = all.legs.start(all.firstProcess); k < all.legs.start(all.firstDemand); k++) {
                if (instance.legs[k] < 0 && !reached.get(all.legs.target(k))) {
                    closed.set(all.legs.activity(k));
                }
            }
            if (closed.cardinality() == before) {
                return reached;
            }
        }
    }

    /** The limits of zero that no activity relieves. */
    public static BitSet closedLimits(Instance instance) {
        BitSet closed = new BitSet();
        for (int limit = 0; limit < instance.economy.limits.size(); limit++) {
            closed.set(limit, instance.capacity(instance.economy.limitEntry(limit)) == 0);
        }
        for (int k = 0; k < instance.uses.length; k++) {
            if (instance.uses[k] < 0) {
                closed.clear(instance.economy.activities.uses.target(k));
            }
        }
        return closed;
    }

    private static BitSet byLinks(Activities all, BitSet closed) {
        BitSet reached = new BitSet();
        IntArrayList running = new IntArrayList();
        for (int a = 0; a < all.firstDemand; a++) {
            if (all.isSource(a) || a >= all.firstProcess) {
                running.add(a);
            }
        }
        for (int next = 0; next < running.size(); next++) {
            int a = running.get(next);
            for (int k = all.legs.start(a); k < all.legs.start(a + 1) && !closed.get(a); k++) {
                if (all.legs.gives(k) && !reached.get(all.legs.target(k))) {
                    reached.set(all.legs.target(k));
                    for (int leg : all.legs.column(all.legs.target(k))) {
                        if (!all.legs.gives(leg) && all.isLink(all.legs.activity(leg))) {
                            running.add(all.legs.activity(leg));
                        }
                    }
                }
            }
        }
        return reached;
    }
}
