package org.equicone.scne.check;

import org.equicone.scne.model.Links;
import org.equicone.scne.model.Names;
import org.equicone.scne.model.Network;
import org.equicone.scne.model.Rivalry;
import org.equicone.scne.model.Trade;

/**
 * Measures how far a state of trade is from an equilibrium. Each condition says that an amount and a price are both
 * nonnegative and that one of them is zero; its error is the smaller of the two, with amounts relative to the largest
 * total of a firm, and prices to the largest price that is paid.
 */
public final class Conditions {
    /** A price elsewhere counts as at most this many times the local one, so that a runaway price hides no error. */
    private static final double SPREAD = 1e3;

    private enum Kind {
        SUPPLY,
        SALE,
        LINK_CAPACITY,
        FIRM_CAPACITY,
        STOCK,
        MARKET,
        WORST_CASE,
        DOMAIN
    }

    private final Accounts accounts;
    private final Network network;
    private final Trade trade;
    private final double flowSize;
    private final double priceSize;
    private double error;
    private Kind kind = Kind.MARKET;
    private int index;

    public Conditions(Accounts accounts) {
        this.accounts = accounts;
        network = accounts.network;
        trade = accounts.trade;
        index = network.firms();
        flowSize = measureFlows();
        priceSize = measurePrices();
        checkNodes();
        checkLinks();
        checkWorstCases();
    }

    /** The largest relative error; infinite where a formula has no value. */
    public double error() {
        return error;
    }

    public double flowSize() {
        return flowSize;
    }

    public double priceSize() {
        return priceSize;
    }

    /** The condition with the largest error, as a clause. */
    public String worst() {
        Names names = network.names();
        return switch (kind) {
            case SUPPLY -> "the flow " + network.links().name(index) + " is not the best for its firms";
            case SALE -> "the flow " + network.links().name(index) + " does not fit the prices at its ends";
            case LINK_CAPACITY -> "the capacity of " + network.links().name(index) + " is exceeded or wrongly priced";
            case FIRM_CAPACITY -> "the capacity of " + names.name(index) + " is exceeded or wrongly priced";
            case STOCK -> names.name(index) + " does not sell what it buys";
            case MARKET -> "the sales to " + names.name(index) + " do not match its demand";
            case DOMAIN -> "the cost of " + names.name(index) + " has no value at these flows";
            case WORST_CASE -> {
                Rivalry rivalry = network.rivalries().get(index);
                yield names.name(rivalry.firm()) + " does not plan for the worst case of "
                        + names.name(rivalry.rival());
            }
        };
    }

    /** Where nearly nothing is traded, the size of the demands serves, up to 1. */
    private double measureFlows() {
        double size = 0;
        for (int market = network.firms(); market < trade.prices.length; market++) {
            size = Math.max(size, Math.abs(accounts.demand(market)) + accounts.sensitivities[market]);
        }
        size = size > 0 && size < 1 ? size : 1;
        for (int firm = 0; firm < network.firms(); firm++) {
            size = Math.max(size, accounts.total(firm));
        }
        return size;
    }

    /** Where goods are nearly free, the rise in price that would end some market's sales serves, up to 1. */
    private double measurePrices() {
        double paid = 0;
        double asked = 0;
        double reach = 0;
        for (int market = network.firms(); market < trade.prices.length; market++) {
            asked = Math.max(asked, trade.prices[market]);
            if (accounts.sales(market) > 0) {
                paid = Math.max(paid, trade.prices[market]);
                reach = Math.max(reach, accounts.sales(market) / Math.abs(accounts.demandSlopes[market]));
            }
        }
        double size = reach > 0 ? Math.max(paid, Math.min(1, reach)) : asked;
        return size > 0 ? size : 1;
    }

    private void checkLinks() {
        Links links = network.links();
        for (int link = 0; link < links.size(); link++) {
            int to = links.to(link);
            double flow = trade.flows[link];
            if (link < links.supplies()) {
                double cost = accounts.wholesalePrice(link) + accounts.buyerMargins[link] + trade.firmRents[to];
                pair(Kind.SUPPLY, link, flow, cost - trade.prices[to], accounts.wholesalePrice(link));
            } else {
                double cost = trade.prices[links.from(link)] + accounts.unitCost(link) + trade.linkRents[link];
                pair(Kind.SALE, link, flow, cost - trade.prices[to], cost);
            }
            pair(Kind.LINK_CAPACITY, link, network.linkCapacity(link) - flow, trade.linkRents[link]);
        }
    }

    private void checkNodes() {
        for (int firm = 0; firm < network.firms(); firm++) {
            note(Kind.DOMAIN, firm, 0 * accounts.cost(firm));
            pair(Kind.FIRM_CAPACITY, firm, network.capacity(firm) - accounts.total(firm), trade.firmRents[firm]);
            if (network.names().tier(firm) == Names.RETAILERS) {
                pair(Kind.STOCK, firm, accounts.total(firm) - accounts.sales(firm), trade.prices[firm]);
            }
        }
        for (int market = network.firms(); market < trade.prices.length; market++) {
            // A steep demand is as right as its prices can make it.
            double sensitivity = accounts.sensitivities[market];
            double size = Double.isFinite(sensitivity) ? Math.max(flowSize, sensitivity) : flowSize;
            double surplus = (accounts.sales(market) - accounts.demand(market)) / size;
            note(Kind.MARKET, market, Math.min(surplus, trade.prices[market] / priceSize));
        }
    }

    /** u is a worst case exactly if a step along the exposure, projected back on the unit ball, leaves it in place. */
    private void checkWorstCases() {
        for (int k = 0; k < trade.worstCases.length; k++) {
            double[] u = trade.worstCases[k];
            double[] moved = u.clone();
            double length = 0;
            for (int i = 0; i < u.length; i++) {
                moved[i] += accounts.interactions.exposures[k][i] / (flowSize * priceSize);
                length += moved[i] * moved[i];
            }
            for (int i = 0; i < u.length; i++) {
                note(Kind.WORST_CASE, k, u[i] - moved[i] / Math.max(1, Math.sqrt(length)));
            }
        }
    }

    private void pair(Kind of, int at, double amount, double price) {
        pair(of, at, amount, price, price);
    }

    /** The price is a difference of prices of about the given level. */
    private void pair(Kind of, int at, double amount, double price, double level) {
        double size = Math.min(priceSize, SPREAD * Math.max(1, Math.abs(level)));
        note(of, at, Math.min(amount / flowSize, price / size));
    }

    private void note(Kind of, int at, double miss) {
        double size = Double.isNaN(miss) ? Double.POSITIVE_INFINITY : Math.abs(miss);
        if (size > error) {
            error = size;
            kind = of;
            index = at;
        }
    }
}
