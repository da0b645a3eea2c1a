package org.equicone.scne.estimate;

import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Instance;

/**
 * Groups the goods that recipes connect, and sizes each against the others of its group, as goods may be counted in
 * grams or in shiploads: if a unit of one good takes 500 of another, those 500 count as one.
 */
final class Sectors {
    final int count;

    private final Instance instance;
    private final Economy economy;

    /** The sector of each good, and the amount of it that counts as one. */
    private final int[] sectors;

    private final double[] sizes;

    Sectors(Instance instance) {
        this.instance = instance;
        economy = instance.economy;
        sectors = new int[Math.max(1, economy.markets.goods.size())];
        sizes = new double[sectors.length];
        Arrays.fill(sizes, 1);
        Arrays.fill(sectors, -1);
        IntArrayList[] legsOfGood = new IntArrayList[sectors.length];
        for (int good = 0; good < legsOfGood.length; good++) {
            legsOfGood[good] = new IntArrayList();
        }
        Activities activities = economy.activities;
        Incidence legs = activities.legs;
        for (int k = legs.start(activities.firstProcess); k < legs.start(activities.firstDemand); k++) {
            if (instance.legs[k] != 0) {
                legsOfGood[good(legs.target(k))].add(k);
            }
        }
        int found = 0;
        for (int good = 0; good < sectors.length; good++) {
            if (sectors[good] < 0) {
                spread(good, found++, legsOfGood);
            }
        }
        count = found;
    }

    int ofMarket(int market) {
        return sectors[good(market)];
    }

    int ofActivity(int a) {
        return ofMarket(economy.activities.legs.target(economy.activities.legs.start(a)));
    }

    double marketSize(int market) {
        return sizes[good(market)];
    }

    /** The level that counts as one: for a process, that which moves one of its first good. */
    double activitySize(int a) {
        int first = economy.activities.legs.start(a);
        double amount = Math.abs(instance.legs[first]);
        return marketSize(economy.activities.legs.target(first)) / (amount > 0 ? amount : 1);
    }

    /** A breadth-first search, in which the first recipe that reaches a good sizes it. */
    private void spread(int root, int sector, IntArrayList[] legsOfGood) {
        Incidence legs = economy.activities.legs;
        IntArrayList queue = IntArrayList.newListWith(root);
        sectors[root] = sector;
        for (int next = 0; next < queue.size(); next++) {
            for (int leg : legsOfGood[queue.get(next)].toArray()) {
                double level = sizes[queue.get(next)] / Math.abs(instance.legs[leg]);
                for (int k = legs.start(legs.activity(leg)); k < legs.start(legs.activity(leg) + 1); k++) {
                    int other = good(legs.target(k));
                    if (sectors[other] < 0 && instance.legs[k] != 0) {
                        sectors[other] = sector;
                        sizes[other] = level * Math.abs(instance.legs[k]);
                        queue.add(other);
                    }
                }
            }
        }
    }

    private int good(int market) {
        return Math.max(0, economy.markets.good(market));
    }
}
