package org.equicone.scne.vi;

import java.util.ArrayList;
import java.util.List;
import org.equicone.scne.model.Links;
import org.equicone.scne.model.Names;
import org.equicone.scne.model.Network;
import org.equicone.scne.model.Quantities;

/**
 * A rough equilibrium, found by bisection: one price p in every market, and a volume T spread evenly over the links,
 * such that T is the demand at p, and p the average marginal cost at T. It gives the units, and a start that lies inside
 * the domain of nonlinear formulas.
 */
final class Estimate {
    private static final double RANGE = 1e30;
    private static final int BISECTIONS = 25;

    /** Where the average link is too dear for any trade, the volume is this share of the demand at half the price. */
    private static final double LEAST_TRADE = 1e-2;

    /** More nonlinear terms than this are sampled. */
    private static final int SAMPLE = 1000;

    private static final int COST = 0;
    private static final int DEMAND = 1;

    private final Network network;

    /** Each quantity at T = 1 and p = 1. */
    private final double[] shares;

    private final double[] constant = new double[2];
    private final double[] slope = new double[2];
    private final List<List<Smooth>> terms = List.of(new ArrayList<>(), new ArrayList<>());
    private final double price;
    private final double volume;

    Estimate(Field field) {
        network = field.network;
        shares = shares(network);
        aggregate(field);
        double limit = Math.min(capacity(Names.MANUFACTURERS), capacity(Names.RETAILERS));
        double low = 1 / RANGE;
        double high = RANGE;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = Math.sqrt(low * high);
            double demand = -at(DEMAND, middle);
            if (demand > 0 && (demand > limit || !(at(COST, demand) <= middle))) {
                low = middle;
            } else {
                high = middle;
            }
        }
        price = low > 1 / RANGE && high < RANGE ? high : 1;
        double least = at(DEMAND, 2 * price) >= 0 ? -LEAST_TRADE * at(DEMAND, price / 2) : 0;
        double trade = Math.max(-at(DEMAND, price), least);
        volume = trade > 1 / RANGE && trade < RANGE ? trade : 1;
    }

    Units units() {
        Names names = network.names();
        return new Units(volume / Math.max(names.size(Names.MANUFACTURERS), names.size(Names.RETAILERS)), price);
    }

    double value(int quantity) {
        return shares[quantity] * (network.quantities().isPrice(quantity) ? price : volume);
    }

    private static double[] shares(Network network) {
        Links links = network.links();
        Quantities quantities = network.quantities();
        double[] shares = new double[quantities.size()];
        for (int link = 0; link < links.size(); link++) {
            shares[link] = 1.0 / (link < links.supplies() ? links.supplies() : links.size() - links.supplies());
            shares[quantities.totalAtOrigin(link)] += shares[link];
            shares[quantities.totalAtEnd(link)] += shares[link];
        }
        for (int i = links.size(); i < quantities.firstTotal(); i++) {
            shares[i] = 1;
        }
        return shares;
    }

    /** Sums the rows of F, weighted by their shares, into one function of T and one of p. */
    private void aggregate(Field field) {
        int[] sides = new int[shares.length];
        for (int i = 0; i < shares.length; i++) {
            sides[i] = network.quantities().isPrice(i) ? DEMAND : COST;
            constant[sides[i]] += shares[i] * field.constants[i];
        }
        for (int k = 0; k < field.entries; k++) {
            slope[sides[field.rows[k]]] += shares[field.rows[k]] * field.values[k] * shares[field.columns[k]];
        }
        if (field.terms.isEmpty()) {
            return;
        }
        Smoother smoother = new Smoother(network, sides, shares, new double[] {1, 1});
        int stride = 1 + field.terms.size() / SAMPLE;
        for (int k = 0; k < field.terms.size(); k++) {
            Field.Term term = field.terms.get(k);
            boolean sampled = term.row() < network.links().size();
            if (!sampled || k % stride == 0) {
                Smooth weight = new Smooth.Constant(shares[term.row()] * term.weight() * (sampled ? stride : 1));
                terms.get(sides[term.row()])
                        .add(new Smooth.Product(weight, smoother.smooth(term.formula(), term.own())));
            }
        }
    }

    private double at(int side, double argument) {
        double[] x = {argument, argument};
        double sum = constant[side] + slope[side] * argument;
        for (Smooth term : terms.get(side)) {
            sum += term.value(x);
        }
        return sum;
    }

    private double capacity(int tier) {
        double sum = 0;
        for (int firm = network.names().start(tier); firm < network.names().start(tier + 1); firm++) {
            sum += network.capacity(firm);
        }
        return sum;
    }
}
