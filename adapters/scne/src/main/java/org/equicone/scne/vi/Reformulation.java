package org.equicone.scne.vi;

import java.util.List;
import java.util.function.IntFunction;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.VariationalInequality;
import org.equicone.scne.model.Network;
import org.equicone.scne.model.Trade;
import org.jspecify.annotations.Nullable;

/**
 * A network's equilibrium as a variational inequality with as many entries as the network has links.
 *
 * <p>Source: each firm minimises its worst-case cost less its revenue, and markets clear. Target: the unknowns and rows
 * of {@link Layout}, in {@link Units}, with a pattern that no parameter changes. The way back: retail prices, capacity
 * rents and worst cases are multipliers, and in each complementary pair the smaller side is set to zero.
 */
public final class Reformulation {
    /**
     * A capacity of this many times the estimated volume is a modeller's way to say "plenty". In the inequality it would
     * dwarf all other data, which costs steps and digits, so it is left to the equilibrium check.
     */
    private static final double PLENTY = 1e3;

    /** An exposure this small may be the rounding of zero, and has no direction to trust. */
    private static final double APEX = 1e-6;

    private final Network network;
    private final Layout layout;
    private final Units units;
    private final double[] usual;
    private final VariationalInequality problem;

    /** Names the unknowns or the rows. A class and not a lambda, which would add to the time of starting. */
    private record Naming(Layout layout, boolean ofRows) implements IntFunction<String> {
        @Override
        public String apply(int index) {
            return ofRows ? layout.rowName(index) : layout.unknownName(index);
        }
    }

    /** Reformulates in the given units, or else in units that are estimated from the model. */
    public Reformulation(Network network, @Nullable Units given) {
        this(network, given, false);
    }

    /** Reformulates, and if complete then with even those capacities that seem far too large to matter. */
    public Reformulation(Network network, @Nullable Units given, boolean complete) {
        this.network = network;
        Field field = new Field(network);
        Estimate estimate = new Estimate(field);
        units = given != null ? given : estimate.units();
        double plenty = PLENTY * network.firms() * units.flow();
        layout = new Layout(field, complete ? Problem.NO_BOUND : Math.min(Problem.NO_BOUND, plenty));
        usual = new double[layout.size()];
        double flowFactor = 1 / estimate.units().flow();
        double priceFactor = 1 / estimate.units().price();
        for (int j = 0; j < layout.firstPremium; j++) {
            usual[j] = estimate.value(layout.quantity(j)) * (isPrice(j) ? priceFactor : flowFactor);
        }
        problem = VariationalInequality.of(
                        Mapping.function(field, layout, units, usual),
                        Constraints.function(layout, units),
                        Constraints.cones(layout))
                .withScale(1)
                .withNames(new Naming(layout, false), new Naming(layout, true));
    }

    public VariationalInequality problem() {
        return problem;
    }

    public Units units() {
        return units;
    }

    /** Whether some capacity is left out, so that only an answer which passes the check says anything about the model. */
    public boolean isRelaxed() {
        return layout.isRelaxed;
    }

    /** A start inside the domain of the formulas. */
    public Point start() {
        return Point.of(usual);
    }

    /** Whether a point has this inequality's sizes. */
    public boolean fits(Point point) {
        return point.x().length == layout.size() && point.y().length == layout.rows;
    }

    /** A point of an inequality with this layout, but in other units, in the units of this one. */
    public Point convert(Point point, Units from) {
        double flow = from.flow() / units.flow();
        double price = from.price() / units.price();
        double[] x = point.x();
        double[] y = point.y();
        for (int j = 0; j < x.length; j++) {
            x[j] *= j >= layout.firstPremium ? flow * price : isPrice(j) ? price : flow;
        }
        for (int i = 0; i < layout.firstCone; i++) {
            y[i] *= isPrice(i - layout.firstBound) ? flow : price;
        }
        return Point.of(x, y);
    }

    /** A guess whose worst cases, and their costs, are those of its flows in this model. Near an apex they stay. */
    public Point withWorstCases(Point guess) {
        double[] x = guess.x();
        double[] y = guess.y();
        double[] exposures = problem.constraints().apply(x);
        int head = layout.firstCone;
        for (int cone = 0; cone < layout.cones.size(); cone++) {
            int end = head + 1 + layout.rivalry(cone).size();
            double length = 0;
            for (int i = head + 1; i < end; i++) {
                length += exposures[i] * exposures[i];
            }
            length = Math.sqrt(length);
            if (length > APEX && Double.isFinite(length)) {
                x[layout.firstPremium + cone] = length;
                for (int i = head + 1; i < end; i++) {
                    y[i] = -exposures[i] / length;
                }
            }
            head = end;
        }
        return Point.of(x, y);
    }

    /** The state of trade at a point. */
    public Trade trade(Point point) {
        double[] x = point.x();
        double[] y = point.y();
        double[] slack = problem.constraints().apply(x);
        Trade trade = new Trade(network);
        int links = trade.flows.length;
        for (int j = 0; j < links; j++) {
            trade.flows[j] = units.flow() * winner(x[j], y[layout.firstBound + j]);
        }
        for (int j = links; j < network.quantities().firstTotal(); j++) {
            trade.prices[network.firms() + j - links] = units.price() * winner(x[j], y[layout.firstBound + j]);
        }
        readPrices(layout.sellers, layout.firstBalance, y, slack, trade.prices);
        readPrices(layout.limitedFirms, layout.firstFirmLimit, y, slack, trade.firmRents);
        readPrices(layout.limitedLinks, layout.firstLinkLimit, y, slack, trade.linkRents);
        for (int link : layout.limitedLinks) {
            double capacity = network.linkCapacity(link);
            trade.flows[link] = trade.linkRents[link] > 0 ? capacity : Math.min(capacity, trade.flows[link]);
        }
        int row = layout.firstCone;
        for (int rivalry : layout.cones) {
            double[] worst = trade.worstCases[rivalry];
            for (int i = 0; i < worst.length; i++) {
                worst[i] = -y[row + 1 + i];
            }
            row += 1 + worst.length;
        }
        return trade;
    }

    /** A warning for each part of the model that is shown not to be monotone, at a point or at the estimate. */
    public List<String> monotonicityWarnings(Point point) {
        double[] x = point.x();
        for (int j = 0; j < x.length; j++) {
            x[j] = Math.max(0, x[j]);
        }
        List<String> warnings = new Monotonicity(layout, problem.function(), x).warnings();
        return warnings.isEmpty() && problem.function().asAffine().isEmpty()
                ? new Monotonicity(layout, problem.function(), usual).warnings()
                : warnings;
    }

    private void readPrices(int[] owners, int firstRow, double[] y, double[] slack, double[] prices) {
        for (int k = 0; k < owners.length; k++) {
            prices[owners[k]] = units.price() * winner(y[firstRow + k], slack[firstRow + k]);
        }
    }

    /** One side of a complementary pair: itself if it is the larger, and else zero. */
    private static double winner(double side, double other) {
        return side > Math.max(0, other) ? side : 0;
    }

    private boolean isPrice(int unknown) {
        return network.quantities().isPrice(unknown);
    }
}
