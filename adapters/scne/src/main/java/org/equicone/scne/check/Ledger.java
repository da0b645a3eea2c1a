package org.equicone.scne.check;

import java.util.OptionalDouble;
import org.equicone.scne.model.Links;
import org.equicone.scne.model.Names;
import org.equicone.scne.model.Network;

/** The prices that trade determines, and the profits at those prices. */
public final class Ledger {
    /** A demand ends at a price if its tangent reaches zero within this share of the price. */
    private static final double NEAR_ITS_END = 1e-3;

    private final Accounts accounts;
    private final double negligible;
    private final double[] profits;

    /** Flows up to the negligible amount, which the tolerance cannot tell from zero, determine no price. */
    public Ledger(Accounts accounts, double negligible) {
        this.accounts = accounts;
        this.negligible = negligible;
        Network network = accounts.network;
        Links links = network.links();
        profits = new double[network.firms()];
        for (int firm = 0; firm < profits.length; firm++) {
            boolean retails = network.names().tier(firm) == Names.RETAILERS;
            profits[firm] = (retails ? accounts.trade.prices[firm] * accounts.sales(firm) : 0) - accounts.cost(firm);
        }
        for (int link = 0; link < links.supplies(); link++) {
            double payment = flow(link) > 0 ? flow(link) * accounts.wholesalePrice(link) : 0;
            profits[links.from(link)] += payment;
            profits[links.to(link)] -= payment;
        }
    }

    public Accounts accounts() {
        return accounts;
    }

    public double flow(int link) {
        return accounts.trade.flows[link];
    }

    /** The wholesale price on a supply link that is used. */
    public OptionalDouble linkPrice(int link) {
        boolean used = link < accounts.network.links().supplies() && flow(link) > negligible;
        return used ? OptionalDouble.of(accounts.wholesalePrice(link)) : OptionalDouble.empty();
    }

    /** The price of a retailer that trades, or of a market that buys or whose demand alone settles the price. */
    public OptionalDouble price(int node) {
        boolean determined = switch (accounts.network.names().tier(node)) {
            case Names.RETAILERS -> accounts.total(node) > negligible;
            case Names.MARKETS -> accounts.sales(node) > negligible || isSettledByDemand(node);
            default -> false;
        };
        return determined ? OptionalDouble.of(accounts.trade.prices[node]) : OptionalDouble.empty();
    }

    /** A demand that is flat, or that only fades, is as near zero at many other prices. */
    private boolean isSettledByDemand(int market) {
        double slope = Math.abs(accounts.demandSlopes[market]);
        double price = accounts.trade.prices[market];
        double demand = accounts.demand(market);
        return price == 0 ? slope > 0 || demand < -negligible : Math.abs(demand) < NEAR_ITS_END * slope * price;
    }

    public double profit(int firm) {
        return profits[firm];
    }

    public double worstCaseProfit(int firm) {
        return profits[firm] - accounts.interactions.premiums[firm];
    }
}
