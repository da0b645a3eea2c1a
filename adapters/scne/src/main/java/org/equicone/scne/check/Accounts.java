package org.equicone.scne.check;

import org.equicone.scne.formula.Expr;
import org.equicone.scne.model.Links;
import org.equicone.scne.model.Network;
import org.equicone.scne.model.Quantities;
import org.equicone.scne.model.Trade;

/** What a state of trade means for each firm and market: totals, costs, marginal costs and demand, by the true formulas. */
public final class Accounts {
    /** Stands in for a zero, so that q·ln(q) or the slope of sqrt(q) is its limit from the right. */
    private static final double JUST_ABOVE_ZERO = 1e-100;

    /** Takes a price that rounding has put beyond the end of a demand curve, such as sqrt(100 − p), back onto it. */
    private static final double JUST_BELOW = 1 - 1e-10;

    final Network network;
    final Trade trade;
    final Interactions interactions;

    /** For each supply link, the worst-case marginal cost of its manufacturer and of its retailer, without rents. */
    final double[] sellerMargins;

    final double[] buyerMargins;

    /** For each node that is a market, its demand's slope in its own price, and its sensitivity to all prices. */
    final double[] demandSlopes;

    final double[] sensitivities;

    private final Links links;
    private final Quantities quantities;
    private final double[] values;
    private final double[] inside;

    /** Each firm's nominal cost, and each market's demand. */
    private final double[] amounts;

    public Accounts(Network network, Trade trade) {
        this(network, trade, JUST_ABOVE_ZERO);
    }

    /** Takes marginal costs as if no flow were less than the least one given. */
    public Accounts(Network network, Trade trade, double least) {
        this.network = network;
        this.trade = trade;
        links = network.links();
        quantities = network.quantities();
        values = new double[quantities.size()];
        for (int link = 0; link < links.size(); link++) {
            values[link] = trade.flows[link];
            values[quantities.totalAtOrigin(link)] += trade.flows[link];
            values[quantities.totalAtEnd(link)] += trade.flows[link];
        }
        int nodes = network.names().size();
        System.arraycopy(trade.prices, network.firms(), values, links.size(), nodes - network.firms());
        inside = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            inside[i] = quantities.isPrice(i)
                    ? Math.max(JUST_ABOVE_ZERO, JUST_BELOW * values[i])
                    : Math.max(least, values[i]);
        }
        sellerMargins = new double[links.supplies()];
        buyerMargins = new double[links.supplies()];
        amounts = new double[nodes];
        demandSlopes = new double[nodes];
        sensitivities = new double[nodes];
        interactions = new Interactions(network, trade, values);
        Gradient gradient = new Gradient(network.parameters(), inside);
        for (int node = 0; node < nodes; node++) {
            amounts[node] = value(network.formula(node), Expr.OWN);
            gradient.add(network.formula(node), Expr.OWN, 1);
            if (node < network.firms()) {
                addCosts(node, gradient);
            } else {
                demandSlopes[node] = gradient.slope(quantities.price(node));
                sensitivities[node] = gradient.sensitivity();
            }
            gradient.clear();
        }
    }

    /** One more unit on a link moves its flow, its manufacturer's output and its retailer's intake. */
    private void addCosts(int firm, Gradient gradient) {
        int[] own = quantities.ownLinks(firm);
        amounts[firm] += interactions.costs[firm];
        for (int link : own) {
            if (links.from(link) == firm) {
                amounts[firm] += value(network.linkCost(link), link);
                gradient.add(network.linkCost(link), link, 1);
            }
        }
        for (int link : own) {
            double[] margins = links.from(link) == firm ? sellerMargins : buyerMargins;
            margins[link] = gradient.slope(link)
                    + gradient.slope(quantities.totalAtOrigin(link))
                    + gradient.slope(quantities.totalAtEnd(link))
                    + interactions.margin(firm, link);
        }
    }

    private double value(Expr formula, int own) {
        double value = formula.value(network.parameters(), values, own);
        return Double.isFinite(value) ? value : formula.value(network.parameters(), inside, own);
    }

    /** A manufacturer's output, or a retailer's intake. */
    public double total(int firm) {
        return values[quantities.supplyTotal(firm)];
    }

    /** The sales of a retailer, or to a market. */
    public double sales(int node) {
        return values[quantities.salesTotal(node)];
    }

    public double demand(int market) {
        return amounts[market];
    }

    /** A firm's costs when its rivals do as expected, without what it pays for goods. */
    double cost(int firm) {
        return amounts[firm];
    }

    double unitCost(int salesLink) {
        return value(network.linkCost(salesLink), salesLink);
    }

    /** The manufacturer's marginal cost on a supply link, with its worst-case term and its rents. */
    double wholesalePrice(int link) {
        return sellerMargins[link] + trade.firmRents[links.from(link)] + trade.linkRents[link];
    }
}
