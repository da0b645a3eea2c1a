package org.equicone.scne.vi;

import java.util.function.IntFunction;
import org.equicone.api.Point;
import org.equicone.api.VariationalInequality;
import org.equicone.scne.model.Candidate;
import org.equicone.scne.model.Instance;

/**
 * A network's equilibrium as a variational inequality whose size follows the number of activities.
 *
 * <p>Source: each firm minimises its worst-case cost less its revenue, and markets clear. Target: the unknowns and rows
 * of {@link NetworkLayout}, in {@link Units}, with a pattern that no parameter changes. The way back: most prices, the
 * rents and the worst cases are multipliers, and in each complementary pair the smaller side is set to zero.
 */
public final class NetworkReformulation {
    /** A cone's vector that is this short may be the rounding of zero, and has no direction to trust. */
    public static final double APEX = 1e-6;

    public final Instance instance;
    public final NetworkLayout layout;

    private final Units units;
    private final double[] usual;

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
        usual = new double[layout.size()];
        for (int j = 0; j < layout.firstPremium; j++) {
            usual[j] = units.usual[layout.slots[j]] / (layout.isPrice(j) ? units.price : units.flow);
        }
        problem = VariationalInequality.of(
                        NetworkMapping.function(field, layout, units, usual),
                        NetworkConstraints.function(instance, layout, units),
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
            if (length > APEX && Double.isFinite(length)) {
                x[layout.firstPremium + cone] = length;
                for (int i = layout.coneStarts[cone] + 1; i < layout.coneStarts[cone + 1]; i++) {
                    y[i] = -exposures[i] / length;
                }
            }
        }
        return Point.of(x, y);
    }

    /** The state of trade at a point. */
    public Candidate candidate(Point point) {
        double[] x = point.x();
        double[] y = point.y();
        double[] slack = problem.constraints().apply(x);
        Candidate candidate = new Candidate(layout.economy);
        for (int j = 0; j < layout.firstTotal; j++) {
            int slot = layout.slots[j];
            if (j < layout.firstPrice) {
                candidate.levels[slot] = units.flow * larger(x[j], y[layout.firstBound + j]);
            } else if (layout.economy.isPrice(slot)) {
                candidate.prices[slot - candidate.levels.length] = units.price * larger(x[j], y[layout.firstBound + j]);
            }
        }
        readPrices(layout.balancedMarkets, layout.firstBalance, y, slack, candidate.prices);
        readPrices(layout.limits, layout.firstLimit, y, slack, candidate.limitPrices);
        readPrices(layout.cappedActivities, layout.firstCapacity, y, slack, candidate.rents);
        for (int a : layout.cappedActivities) {
            double capacity = instance.capacity(a);
            candidate.levels[a] = candidate.rents[a] > 0 ? capacity : Math.min(capacity, candidate.levels[a]);
        }
        for (int cone = 0; cone < layout.norms.length; cone++) {
            double[] worst = candidate.worstCases[layout.norms[cone]];
            for (int i = 0; i < worst.length; i++) {
                worst[i] = -y[layout.coneStarts[cone] + 1 + i];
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

    private void readPrices(int[] owners, int firstRow, double[] y, double[] slack, double[] prices) {
        for (int k = 0; k < owners.length; k++) {
            prices[owners[k]] = units.price * larger(y[firstRow + k], slack[firstRow + k]);
        }
    }

    /** One side of a complementary pair: itself if it is the larger, and else zero. */
    private static double larger(double side, double other) {
        return side > Math.max(0, other) ? side : 0;
    }
}
