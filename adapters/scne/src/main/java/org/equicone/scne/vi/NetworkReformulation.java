package org.equicone.scne.vi;

import java.util.function.IntFunction;
import org.equicone.api.Point;
import org.equicone.api.VariationalInequality;
import org.equicone.scne.model.Candidate;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Instance;
import org.equicone.scne.model.Sizes;

/**
 * A network's equilibrium as a variational inequality whose size follows the number of activities.
 *
 * <p>Source: each firm minimises its worst-case cost less its revenue, and markets clear. Target: the unknowns and rows
 * of {@link NetworkLayout}, in {@link Units}, with a pattern that no parameter changes. The way back: most prices, the
 * rents and the worst cases are multipliers.
 */
public final class NetworkReformulation {
    /** A cone's vector that is this short may be the rounding of zero, and has no direction to trust. */
    public static final double APEX = 1e-6;

    public final Instance instance;
    public final NetworkLayout layout;

    private final Units units;
    private final double[] usual;

    /** The unit of each entry of z = (x, y), and that of its partner in w = (F − G′ᵀy, G). */
    final double[] zUnits;

    final double[] wUnits;
    private final VariationalInequality problem;

    /** Names the unknowns or the rows. A class and not a lambda, which would add to the time of starting. */
    private record Naming(NetworkLayout layout, boolean ofRows) implements IntFunction<String> {
        @Override
        public String apply(int index) {
            return ofRows ? layout.rowName(index) : layout.unknownName(index);
        }
    }

    public NetworkReformulation(NetworkField field, Units units) {
        this.units = units;
        instance = field.instance;

        layout = field.compiled.layout(field);
        zUnits = new double[layout.size() + layout.rows()];
        wUnits = new double[zUnits.length];
        for (int v = 0; v < zUnits.length; v++) {
            int place = layout.place(v);
            zUnits[v] = layout.isWorth(v) ? units.money[place] / units.amounts[place] : units.amounts[place];
            wUnits[v] = units.money[place] / zUnits[v];
        }
        usual = new double[layout.size()];
        for (int j = 0; j < layout.firstPremium; j++) {
            usual[j] = units.usual[layout.slots[j]] / zUnits[j];
        }
        problem = VariationalInequality.of(
                        NetworkMapping.function(field, this, usual),
                        NetworkConstraints.function(this),
                        NetworkConstraints.cones(layout))
                .withScale(1)
                .withNames(new Naming(layout, false), new Naming(layout, true));
    }

    public VariationalInequality problem() {
        return problem;
    }

    public Units units() {
        return units;
    }

    /** A start inside the domain of the formulas. */
    public Point start() {
        return Point.of(usual);
    }

    /** Whether a point has this inequality's sizes. */
    public boolean fits(Point point) {
        return point.x().length == layout.size() && point.y().length == layout.rows();
    }

    /** A guess whose worst cases, and their costs, are those of its levels in this model. Near an apex they stay. */
    public Point withWorstCases(Point guess) {
        double[] x = guess.x();
        double[] y = guess.y();
        double[] exposures = problem.constraints().apply(x);
        for (int cone = 0; cone < layout.norms.length; cone++) {
            double length = tailLength(exposures, cone);
            if (length > APEX * size(layout.firstPremium + cone, false, units.sizes) && Double.isFinite(length)) {
                x[layout.firstPremium + cone] = length;
                for (int i = layout.coneStarts[cone] + 1; i < layout.coneStarts[cone + 1]; i++) {
                    y[i] = -exposures[i] / length / zUnits[x.length + i];
                }
            }
        }
        return Point.of(x, y);
    }

    /** The size of an entry of z, or of its partner in w, in the inequality's units. */
    public double size(int entry, boolean ofPartner, Sizes sizes) {
        return (layout.isWorth(entry) == ofPartner ? sizes.amounts : sizes.worths)[layout.place(entry)]
                / (ofPartner ? wUnits : zUnits)[entry];
    }

    /** The size of the smallest unknown or multiplier, at most 1. */
    public double finest() {
        double finest = 1;
        for (int v = 0; v < zUnits.length; v++) {
            finest = Math.min(finest, size(v, false, units.sizes));
        }
        return finest;
    }

    /** A point of another reformulation of this instance, in these units. */
    public Point converted(Point point, NetworkReformulation other) {
        double[] x = point.x();
        double[] y = point.y();
        for (int v = 0; v < zUnits.length; v++) {
            (v < x.length ? x : y)[v < x.length ? v : v - x.length] *= other.zUnits[v] / zUnits[v];
        }
        return Point.of(x, y);
    }

    /** Sets a level, price or rent to zero if it is the smaller side of its pair, or under a share of its size. */
    public Point rounded(Point point, double share, Sizes sizes) {
        double[] x = point.x();
        double[] y = point.y();
        double[] slack = problem.constraints().apply(x);
        for (int j = 0; j < layout.firstTotal; j++) {
            x[j] = x[j] > Math.max(y[layout.firstBound + j], share * size(j, false, sizes)) ? x[j] : 0;
        }
        for (int i = layout.firstBalance; i < layout.firstCone(); i++) {
            y[i] = y[i] > Math.max(slack[i], share * size(x.length + i, false, sizes)) ? y[i] : 0;
        }
        return Point.of(x, y);
    }

    /** The state of trade at a {@linkplain #rounded rounded} point. An activity with a rent runs at its capacity. */
    public Candidate candidate(Point point) {
        double[] x = point.x();
        double[] y = point.y();
        Economy economy = layout.economy;
        Candidate candidate = new Candidate(economy);
        for (int j = 0; j < layout.firstTotal - layout.curves.activities.size(); j++) {
            boolean isLevel = j < layout.firstPrice;
            (isLevel ? candidate.levels : candidate.prices)[layout.slots[j] - (isLevel ? 0 : economy.priceSlot(0))] =
                    zUnits[j] * x[j];
        }
        for (int i = layout.firstBalance; i < layout.firstCone(); i++) {
            int place = layout.place(x.length + i);
            double price = zUnits[x.length + i] * y[i];
            if (i < layout.firstLimit) {
                candidate.prices[place - economy.priceSlot(0)] = price;
            } else if (i < layout.firstCapacity) {
                candidate.limitPrices[place - economy.limitPlace(0)] = price;
            } else {
                candidate.rents[place] = price;
                candidate.levels[place] =
                        Math.min(instance.capacity(place), price > 0 ? Double.MAX_VALUE : candidate.levels[place]);
            }
        }
        for (int m = instance.starved.nextSetBit(0); m >= 0; m = instance.starved.nextSetBit(m + 1)) {
            candidate.prices[m] = Instance.FAR * units.sizes.worths[economy.priceSlot(m)];
        }
        for (int cone = 0; cone < layout.norms.length; cone++) {
            double[] worst = candidate.worstCases[layout.norms[cone]];
            for (int i = 0, row = layout.coneStarts[cone] + 1; i < worst.length; i++, row++) {
                worst[i] = -y[row] * zUnits[x.length + row];
            }
        }
        return candidate;
    }

    /** The length of a cone's vector without its first entry, among the values of G. */
    public double tailLength(double[] values, int cone) {
        double squares = 0;
        for (int i = layout.coneStarts[cone] + 1; i < layout.coneStarts[cone + 1]; i++) {
            squares += values[i] * values[i];
        }
        return Math.sqrt(squares);
    }
}
