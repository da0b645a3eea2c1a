package org.equicone.scne.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.equicone.scne.check.Conditions;
import org.equicone.scne.check.Evaluation;
import org.equicone.scne.model.Instance;
import org.equicone.scne.model.Sizes;
import org.equicone.scne.vi.NetworkField;
import org.equicone.scne.vi.Units;

/**
 * Corrects the estimated sizes by what a solve has found. An estimate that is near stays, so that in most models nothing
 * depends on the solver's path. A market that shows no size takes the median of its sector's.
 */
public final class MeasuredSizes {

    /** Prices differ less than volumes do, and margins are their small differences. */
    private static final double NEAR_PRICE = 30;

    private MeasuredSizes() {}

    /** The sizes at a checked state of trade; the estimate itself if all of it is near. */
    public static Sizes of(Conditions checked, Sizes estimate) {
        Instance instance = checked.evaluation.instance;
        int first = instance.economy.priceSlot(0);
        double[] volumes = Arrays.copyOfRange(estimate.amounts, first, instance.economy.firstTotal());
        double[] prices = Arrays.copyOfRange(estimate.worths, first, instance.economy.firstTotal());
        double[] paid = new double[prices.length];
        for (int market = 0; market < paid.length; market++) {
            paid[market] = checked.volumes[market] > 0 ? checked.evaluation.candidate.prices[market] : 0;
        }
        Sectors sectors = new Sectors(instance);
        boolean volumesDiffer = correct(volumes, checked.volumes, sectors, 1, Sizes.NEAR);
        return correct(prices, paid, sectors, -1, NEAR_PRICE) || volumesDiffer
                ? new Sizes(instance, volumes, prices)
                : estimate;
    }

    /** Units for a solve from a state of trade. */
    public static Units units(NetworkField field, Evaluation found, Sizes sizes) {
        double[] usual = new double[field.curves.slots()];
        for (int slot = 0; slot < usual.length; slot++) {
            int place = field.curves.place(slot);
            double size = (field.curves.isPrice(slot) ? sizes.worths : sizes.amounts)[place];
            double capacity = place < found.instance.economy.activities.size ? found.instance.capacity(place) : 0;
            usual[slot] =
                    isKnown(found.slot(place)) ? found.slot(place) : capacity > 0 ? Math.min(size, capacity / 2) : size;
        }
        return new Units(field, sizes, usual);
    }

    /** Says whether any changed. The numbers go with this power of the amount that counts as one at a market. */
    private static boolean correct(double[] estimates, double[] measured, Sectors sectors, int power, double near) {
        List<DoubleArrayList> known = new ArrayList<>();
        while (known.size() < sectors.count) {
            known.add(new DoubleArrayList());
        }
        for (int market = 0; market < measured.length; market++) {
            if (isKnown(measured[market])) {
                known.get(sectors.ofMarket[market]).add(measured[market] / Math.pow(sectors.sizes[market], power));
            }
        }
        for (DoubleArrayList sizes : known) {
            sizes.sortThis();
        }
        boolean changed = false;
        for (int market = 0; market < measured.length; market++) {
            DoubleArrayList others = known.get(sectors.ofMarket[market]);
            double median = others.isEmpty() ? 0 : others.get((others.size() - 1) / 2);
            double size =
                    isKnown(measured[market]) ? measured[market] : median * Math.pow(sectors.sizes[market], power);
            if (isKnown(size) && Math.max(size / estimates[market], estimates[market] / size) > near) {
                estimates[market] = size;
                changed = true;
            }
        }
        return changed;
    }

    private static boolean isKnown(double size) {
        return size > 1 / RoughEquilibrium.RANGE && size < RoughEquilibrium.RANGE;
    }
}
