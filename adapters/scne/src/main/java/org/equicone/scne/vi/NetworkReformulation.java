package org.equicone.scne.vi;

import java.util.List;
import java.util.function.IntFunction;
import org.equicone.api.Point;
import org.equicone.api.VariationalInequality;
import org.equicone.scne.model.Scenario;
import org.equicone.scne.model.Trade;
import org.jspecify.annotations.Nullable;

/**
 * A network's equilibrium as a variational inequality whose size follows the number of activities.
 *
 * <p>Source: each firm minimises its worst-case cost less its revenue, and markets clear. Target: the unknowns and rows
 * of {@link NetworkLayout}, in {@link Units}, with a pattern that no parameter changes. The way back: most prices, the
 * rents and the worst cases are multipliers, and in each complementary pair the smaller side is set to zero.
 */
public final class NetworkReformulation {
    /** A cone's vector that is this short may be the rounding of zero, and has no direction to trust. */
    static final double APEX = 1e-6;

    final NetworkLayout layout;

    private final Units units;
    private final double[] usual;
    private final boolean hasNonlinearMarkUps;
    private final VariationalInequality problem;
    private @Nullable SymmetricPart constantPart;

    /** Names the unknowns or the rows. A class and not a lambda, which would add to the time of starting. */
    private record Naming(NetworkLayout layout, boolean ofRows) implements IntFunction<String> {
        @Override
        public String apply(int index) {
            return ofRows ? layout.rowName(index) : layout.unknownName(index);
        }
    }

    /** Reformulates in the given units, or else in units that are estimated from the model. */
    public NetworkReformulation(Scenario scenario, @Nullable Units given) {
        this(scenario, given, 1);
    }

    /** Reformulates the model in which firms use only a share of their market power; the pattern is the same. */
    public NetworkReformulation(Scenario scenario, @Nullable Units given, double powerShare) {
        NetworkField field = EconomicTerms.of(scenario, powerShare);
        hasNonlinearMarkUps = !field.markUps.isEmpty();
        RoughEquilibrium estimate = new RoughEquilibrium(field);
        Units estimated = estimate.units();
        units = given != null ? given : estimated;
        layout = new NetworkLayout(field);
        usual = new double[layout.size()];
        for (int j = 0; j < layout.firstPremium; j++) {
            usual[j] = estimate.value(layout.slots[j]) / (layout.isPrice(j) ? estimated.price() : estimated.flow());
        }
        problem = VariationalInequality.of(
                        NetworkMapping.function(field, layout, units, usual),
                        NetworkConstraints.function(layout, units),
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

    /** Whether some firm has market power at a demand that is not linear. F is then far from monotone. */
    public boolean hasNonlinearMarkUps() {
        return hasNonlinearMarkUps;
    }

    /** The number of unknowns that are levels, which come first. */
    public int levels() {
        return layout.firstPrice;
    }

    /** The number of unknowns that are levels or prices, and so are bounded below by zero. */
    public int bounded() {
        return layout.firstTotal;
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
    public Trade trade(Point point) {
        double[] x = point.x();
        double[] y = point.y();
        double[] slack = problem.constraints().apply(x);
        Trade trade = new Trade(layout.economy);
        for (int j = 0; j < layout.firstTotal; j++) {
            int slot = layout.slots[j];
            if (j < layout.firstPrice) {
                trade.levels[slot] = units.flow() * larger(x[j], y[layout.firstBound + j]);
            } else if (layout.economy.isPrice(slot)) {
                trade.prices[slot - trade.levels.length] = units.price() * larger(x[j], y[layout.firstBound + j]);
            }
        }
        readPrices(layout.balancedMarkets, layout.firstBalance, y, slack, trade.prices);
        readPrices(layout.limits, layout.firstLimit, y, slack, trade.limitPrices);
        readPrices(layout.cappedActivities, layout.firstCapacity, y, slack, trade.rents);
        for (int a : layout.cappedActivities) {
            double capacity = layout.scenario.capacity(a);
            trade.levels[a] = trade.rents[a] > 0 ? capacity : Math.min(capacity, trade.levels[a]);
        }
        for (int cone = 0; cone < layout.norms.length; cone++) {
            double[] worst = trade.worstCases[layout.norms[cone]];
            for (int i = 0; i < worst.length; i++) {
                worst[i] = -y[layout.coneStarts[cone] + 1 + i];
            }
        }
        return trade;
    }

    /** A warning for each part of the model that is shown not to be monotone, at a point or at the estimate. */
    public List<String> monotonicityWarnings(Point point) {
        List<String> warnings = new Monotonicity(this, point.x()).warnings();
        return warnings.isEmpty() && problem.function().asAffine().isEmpty()
                ? new Monotonicity(this, usual).warnings()
                : warnings;
    }

    /** That of an affine F is the same at every point, and is found once. */
    SymmetricPart symmetricPart(double[] x) {
        if (constantPart != null) {
            return constantPart;
        }
        SymmetricPart part = new SymmetricPart(this, x);
        constantPart = problem.function().asAffine().isPresent() ? part : null;
        return part;
    }

    /** The length of a cone's vector without its first entry, among the values of G. */
    double tailLength(double[] values, int cone) {
        double squares = 0;
        for (int i = layout.coneStarts[cone] + 1; i < layout.coneStarts[cone + 1]; i++) {
            squares += values[i] * values[i];
        }
        return Math.sqrt(squares);
    }

    private void readPrices(int[] owners, int firstRow, double[] y, double[] slack, double[] prices) {
        for (int k = 0; k < owners.length; k++) {
            prices[owners[k]] = units.price() * larger(y[firstRow + k], slack[firstRow + k]);
        }
    }

    /** One side of a complementary pair: itself if it is the larger, and else zero. */
    private static double larger(double side, double other) {
        return side > Math.max(0, other) ? side : 0;
    }
}
