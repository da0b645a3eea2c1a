package org.equicone.scne.vi;

import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.Key;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;

/**
 * Chooses the price at which each quantity curve is evaluated.
 *
 * <p>Source: a level d = max(0, Q(p)). Target: a reservation price π of its own, in a slot after the economy's, with
 * 0 ≤ d ⊥ p − π ≥ 0 and 0 ≤ π ⊥ d − Q(π) ≥ 0, which is monotone if Q falls; a supply likewise, with the signs turned.
 * A demand that is fixed, or is the only taker at its market, needs neither d nor π: −Q(p) joins the market's balance,
 * and as nothing can take what a negative Q would give, the price stops where the curve ends.
 */
public final class CurvePrices {
    /** The activities that have a reservation price, in the order of those slots. */
    public final IntArrayList activities = new IntArrayList();

    private final Economy economy;
    private final int[] slots;

    CurvePrices(Economy economy) {
        this.economy = economy;
        slots = new int[economy.activities.size];
        Arrays.fill(slots, -1);
        for (int a = 0; a < slots.length; a++) {
            Expr curve = economy.formulas.find(Key.QUANTITY, a);
            if (curve != null && joinsBalance(a, curve)) {
                slots[a] = economy.priceSlot(economy.activities.market[a]);
            } else if (curve != null) {
                slots[a] = slots();
                activities.add(a);
            }
        }
    }

    /** The slot of the price in an activity's quantity curve, which is also the curve's row; −1 if it has none. */
    public int slot(int activity) {
        return slots[activity];
    }

    /** Whether an activity is a demand whose curve is part of its market's balance, so that its level is no unknown. */
    public boolean isInBalance(int activity) {
        return slots[activity] >= 0 && slots[activity] < economy.slots();
    }

    /** The number of slots, with the reservation prices. */
    public int slots() {
        return economy.slots() + activities.size();
    }

    /** The activity whose reservation price is in a slot. */
    public int activity(int slot) {
        return activities.get(slot - economy.slots());
    }

    public boolean isPrice(int slot) {
        return economy.isPrice(slot) || slot >= economy.slots();
    }

    /** A slot's index among the sizes; a reservation price has its market's. */
    public int place(int slot) {
        return slot < economy.slots() ? slot : economy.priceSlot(economy.activities.market[activity(slot)]);
    }

    String slotName(int slot) {
        return slot < economy.slots()
                ? economy.slotName(slot)
                : "the price on the curve of " + economy.source.activityName(activity(slot));
    }

    private boolean joinsBalance(int a, Expr curve) {
        Activities all = economy.activities;
        if (!all.isDemand(a) || economy.citedDemands.get(a)) {
            return false;
        }
        Incidence legs = all.legs;
        int takers = 0;
        for (int k : legs.column(all.market[a])) {
            takers += legs.gives(k) ? 0 : 1;
        }
        return takers == 1 || curve.isConstant();
    }
}
