package org.equicone.scne.model;

/**
 * The amount that is usual, and the usual worth of a unit of it, at each <b>place</b> of an {@link Economy}: its
 * activities, markets and totals, and then its limits and its norms. All follow from those of the markets. An activity is
 * as small as its smallest market or its capacity, and as dear as its dearest. A norm's amount is money.
 */
public final class Sizes {
    /** Sizes within this factor of each other need not be told apart. */
    public static final double NEAR = 1e3;

    public final double[] amounts;
    public final double[] worths;

    /** The volumes and the prices of the markets are positive. */
    public Sizes(Instance instance, double[] volumes, double[] prices) {
        Economy economy = instance.economy;
        Activities activities = economy.activities;
        amounts = new double[economy.normPlace(economy.norms())];
        worths = new double[amounts.length];
        System.arraycopy(volumes, 0, amounts, activities.size, volumes.length);
        System.arraycopy(prices, 0, worths, activities.size, prices.length);
        for (int k = 0; k < activities.legs.size(); k++) {
            int a = activities.legs.activity(k);
            int market = activities.legs.target(k);
            // A loss changes no size, and an amount of zero says nothing.
            double amount = activities.legs.amount(k).lossy() ? 1 : Math.abs(instance.legs[k]);
            amounts[a] = amount > 0 ? least(amounts[a], volumes[market] / amount) : amounts[a];
            worths[a] = Math.max(worths[a], prices[market] * amount);
        }
        fillUpTo(activities.size);
        for (int a = 0; a < activities.size; a++) {
            cap(a, instance.capacity(a));
        }
        gather(activities.memberships, instance.memberships, economy.firstTotal());
        gather(activities.uses, instance.uses, economy.limitPlace(0));
        for (int limit = 0; limit < economy.limits.size(); limit++) {
            cap(economy.limitPlace(limit), instance.capacity(economy.limitEntry(limit)));
        }
        for (int norm = 0; norm < economy.norms(); norm++) {
            for (int slot : economy.normSlots(norm)) {
                amounts[economy.normPlace(norm)] = Math.max(amounts[economy.normPlace(norm)], money(slot));
            }
        }
        fillUpTo(amounts.length);
    }

    public double money(int place) {
        return amounts[place] * worths[place];
    }

    /** A sum of levels is as large as its largest term, and its price matters as soon as it does to one of them. */
    private void gather(Incidence terms, double[] weights, int firstPlace) {
        for (int k = 0; k < terms.size(); k++) {
            int place = firstPlace + terms.target(k);
            double weight = terms.amount(k).lossy() ? 1 : Math.abs(weights[k]);
            amounts[place] = Math.max(amounts[place], weight * amounts[terms.activity(k)]);
            worths[place] = weight > 0 ? least(worths[place], worths[terms.activity(k)] / weight) : worths[place];
        }
    }

    private void cap(int place, double capacity) {
        amounts[place] = capacity > 0 && NEAR * capacity < amounts[place] ? capacity : amounts[place];
    }

    /** What nothing has given a size has the size 1. */
    private void fillUpTo(int end) {
        for (int place = 0; place < end; place++) {
            amounts[place] = amounts[place] > 0 ? amounts[place] : 1;
            worths[place] = worths[place] > 0 ? worths[place] : 1;
        }
    }

    private static double least(double soFar, double next) {
        return soFar > 0 ? Math.min(soFar, next) : next;
    }
}
