package org.equicone.scne.estimate;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Instance;

/**
 * Groups the markets that activities connect, and sizes each against the others of its group, as goods may be counted in
 * grams or in shiploads: if a unit of one good takes 500 of another, those 500 count as one.
 */
public final class Sectors {
    public final int count;

    /** The sector of each market, and the amount there that counts as one. */
    public final int[] ofMarket;

    public final double[] sizes;
    private final Instance instance;
    private final Incidence legs;

    public Sectors(Instance instance) {
        this.instance = instance;
        legs = instance.economy.activities.legs;
        ofMarket = new int[instance.economy.markets.size()];
        sizes = new double[ofMarket.length];
        int found = 0;
        for (int market = 0; market < sizes.length; market++) {
            if (sizes[market] == 0) {
                spread(market, found++);
            }
        }
        count = found;
    }

    public int ofActivity(int a) {
        return ofMarket[legs.target(legs.start(a))];
    }

    /** The level that counts as one: for a process, that which moves one of its first good. */
    public double activitySize(int a) {
        double amount = amount(legs.start(a));
        return sizes[legs.target(legs.start(a))] / (amount > 0 ? amount : 1);
    }

    /** A breadth-first search, in which the first activity that reaches a market sizes it. */
    private void spread(int root, int sector) {
        IntArrayList queue = IntArrayList.newListWith(root);
        ofMarket[root] = sector;
        sizes[root] = 1;
        for (int next = 0; next < queue.size(); next++) {
            for (int leg : legs.column(queue.get(next))) {
                for (int k = legs.start(legs.activity(leg)); k < legs.start(legs.activity(leg) + 1); k++) {
                    double size = sizes[queue.get(next)] / amount(leg) * amount(k);
                    if (sizes[legs.target(k)] == 0 && size > 0 && Double.isFinite(size)) {
                        ofMarket[legs.target(k)] = sector;
                        sizes[legs.target(k)] = size;
                        queue.add(legs.target(k));
                    }
                }
            }
        }
    }

    private double amount(int leg) {
        return legs.amount(leg).lossy() ? 1 : Math.abs(instance.legs[leg]);
    }
}
