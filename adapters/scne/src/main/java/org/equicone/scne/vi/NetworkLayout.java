package org.equicone.scne.vi;

import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.SparsePattern;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;
import org.jspecify.annotations.Nullable;

/**
 * Where everything stands in the variational inequality.
 *
 * <p>The unknowns are the levels; the prices that formulas use, and the reservation prices; the totals that are used;
 * and for each cone its worst-case cost. The rows of G are a defining equation for each such total; a bound for each
 * level and price; a balance for each other market, whose price is that row's multiplier; the limits; the activities'
 * capacities; and the cones.
 */
public final class NetworkLayout {

    public final Economy economy;
    public final CurvePrices curves;

    /** The unknown of each slot, or −1; and the slot of each unknown before {@link #firstPremium}. */
    public final int[] unknowns;

    public final int[] slots;
    public final int firstPrice;
    public final int firstTotal;
    public final int firstPremium;

    /** The markets, limits, activities and norms that the runs of rows belong to. */
    public final int[] balancedMarkets;

    public final int[] limits;
    public final int[] cappedActivities;
    public final int[] norms;

    public final int firstBound;
    public final int firstBalance;
    public final int firstLimit;
    public final int firstCapacity;

    /** The first row of each cone, and then the number of rows. */
    public final int[] coneStarts;

    /** The entries that have a capacity. */
    final BitSet capped;

    /** The patterns of F′ and G, once they are built. */
    volatile @Nullable SparsePattern mappingPattern;

    volatile @Nullable SparsePattern constraintPattern;

    NetworkLayout(NetworkField field) {
        economy = field.instance.economy;
        capped = field.instance.capped;
        curves = field.curves;
        IntArrayList order = new IntArrayList();
        IntArrayList bounded = new IntArrayList();
        for (int a = 0; a < economy.activities.size; a++) {
            addIf(!curves.isInBalance(a), order, a);
            addIf(capped.get(a), bounded, a);
        }
        firstPrice = order.size();
        IntArrayList balanced = new IntArrayList();
        for (int market = 0; market < economy.markets.size(); market++) {
            int slot = economy.priceSlot(market);
            addIf(field.used.get(slot), order, slot);
            addIf(!field.used.get(slot) && hasTaker(market), balanced, market);
        }
        for (int slot = economy.slots(); slot < curves.slots(); slot++) {
            order.add(slot);
        }
        firstTotal = order.size();
        for (int norm = 0; norm < economy.norms(); norm++) {
            for (int slot : economy.normSlots(norm)) {
                field.used.set(slot);
            }
        }
        for (int slot = economy.firstTotal(); slot < economy.slots(); slot++) {
            addIf(field.used.get(slot), order, slot);
        }
        slots = order.toArray();
        firstPremium = slots.length;
        unknowns = new int[curves.slots()];
        Arrays.fill(unknowns, -1);
        for (int j = 0; j < slots.length; j++) {
            unknowns[slots[j]] = j;
        }
        balancedMarkets = balanced.toArray();
        limits = usedLimits();
        cappedActivities = bounded.toArray();
        firstBound = firstPremium - firstTotal;
        firstBalance = firstBound + firstTotal;
        firstLimit = firstBalance + balancedMarkets.length;
        firstCapacity = firstLimit + limits.length;
        IntArrayList coned = new IntArrayList();
        IntArrayList starts = IntArrayList.newListWith(firstCapacity + cappedActivities.length);
        for (int norm = 0; norm < economy.norms(); norm++) {
            addIf(economy.normSize(norm) > 0, coned, norm);
            addIf(economy.normSize(norm) > 0, starts, starts.getLast() + 1 + economy.normSize(norm));
        }
        norms = coned.toArray();
        coneStarts = starts.toArray();
    }

    public int size() {
        return firstPremium + norms.length;
    }

    public int firstCone() {
        return coneStarts[0];
    }

    public int rows() {
        return coneStarts[norms.length];
    }

    public boolean isPrice(int unknown) {
        return unknown >= firstPrice && unknown < firstTotal;
    }

    /** The index among the sizes of an entry of z = (x, y). */
    public int place(int entry) {
        int row = entry - size();
        if (row < 0) {
            return entry < firstPremium ? curves.place(slots[entry]) : economy.normPlace(norms[entry - firstPremium]);
        } else if (row < firstBalance) {
            return place(row < firstBound ? firstTotal + row : row - firstBound);
        } else if (row < firstLimit) {
            return economy.priceSlot(balancedMarkets[row - firstBalance]);
        } else if (row < firstCapacity) {
            return economy.limitPlace(limits[row - firstLimit]);
        } else if (row < firstCone()) {
            return cappedActivities[row - firstCapacity];
        }
        int found = Arrays.binarySearch(coneStarts, row);
        return economy.normPlace(norms[found >= 0 ? found : -found - 2]);
    }

    /** Whether an entry of z is the worth of a unit at its place, and not an amount. */
    public boolean isWorth(int entry) {
        int row = entry - size();
        return row < 0 ? isPrice(entry) : row < firstBound || row >= firstBalance || !isPrice(row - firstBound);
    }

    public String unknownName(int unknown) {
        return unknown < firstPremium
                ? curves.slotName(slots[unknown])
                : economy.normName(norms[unknown - firstPremium]);
    }

    public String rowName(int row) {
        int place = place(size() + row);
        if (row < firstBalance) {
            return row < firstBound
                    ? "the sum that is " + unknownName(firstTotal + row)
                    : "the sign of " + unknownName(row - firstBound);
        } else if (row < firstLimit) {
            return "the stock of " + economy.markets.name(place - economy.priceSlot(0));
        } else if (row < firstCapacity) {
            return "the capacity of " + economy.limits.name(place - economy.limitPlace(0));
        }
        return row < firstCone()
                ? "the capacity of " + economy.source.activityName(place)
                : economy.normName(place - economy.normPlace(0));
    }

    /** Where nothing is taken, the balance holds by itself, at the price zero. */
    private boolean hasTaker(int market) {
        return economy.activities.legs.first(market, false) >= 0;
    }

    private int[] usedLimits() {
        Incidence uses = economy.activities.uses;
        IntArrayList found = new IntArrayList();
        for (int limit = 0; limit < economy.limits.size(); limit++) {
            boolean finite = capped.get(economy.limitEntry(limit));
            addIf(finite && uses.column(limit).length > 0, found, limit);
        }
        return found.toArray();
    }

    private static void addIf(boolean condition, IntArrayList list, int element) {
        if (condition) {
            list.add(element);
        }
    }
}
