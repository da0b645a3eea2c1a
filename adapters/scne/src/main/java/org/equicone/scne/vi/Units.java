package org.equicone.scne.vi;

import org.equicone.scne.model.DisjointSets;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Sizes;

/**
 * What counts as one in the inequality, so that neither the steps nor the accuracy depend on a model's own units.
 *
 * <p>Places that are coupled share one unit of money m, which keeps F monotone. A place with the {@link Sizes} A and B
 * counts amounts in √(mA/B) and worths in √(mB/A), so both are about √(AB/m) in size. All units are powers of two.
 */
public final class Units {
    public final Sizes sizes;

    /** The value that each slot is expected to have, inside the domain of the formulas. */
    final double[] usual;

    /** The units of money and of amounts at each place. */
    final double[] money;

    final double[] amounts;

    public Units(NetworkField field, Sizes sizes, double[] usual) {
        this.sizes = sizes;
        this.usual = usual;
        DisjointSets coupled = coupled(field, sizes.amounts.length);
        money = new double[sizes.amounts.length];
        amounts = new double[money.length];
        for (int place = 0; place < money.length; place++) {
            int root = coupled.root(place);
            money[root] = Math.max(money[root], floor(sizes.amounts[place]) * floor(sizes.worths[place]));
        }
        for (int place = 0; place < money.length; place++) {
            money[place] = money[coupled.root(place)];
            amounts[place] =
                    floor(Math.sqrt(money[place] * (floor(sizes.amounts[place]) / floor(sizes.worths[place]))));
        }
    }

    private static DisjointSets coupled(NetworkField field, int places) {
        Economy economy = field.instance.economy;
        DisjointSets sets = new DisjointSets(places);
        join(sets, economy.activities.legs, economy.priceSlot(0));
        join(sets, economy.activities.memberships, economy.firstTotal());
        join(sets, economy.activities.uses, economy.limitPlace(0));
        for (int k = 0; k < field.rows.size(); k++) {
            sets.join(field.curves.place(field.rows.get(k)), field.curves.place(field.columns.get(k)));
        }
        for (int norm = 0; norm < economy.norms(); norm++) {
            for (int slot : economy.normSlots(norm)) {
                sets.join(slot, economy.normPlace(norm));
            }
        }
        return sets;
    }

    private static void join(DisjointSets sets, Incidence incidence, int firstPlace) {
        for (int k = 0; k < incidence.size(); k++) {
            sets.join(incidence.activity(k), firstPlace + incidence.target(k));
        }
    }

    private static double floor(double value) {
        return Math.scalb(1.0, Math.getExponent(value));
    }
}
