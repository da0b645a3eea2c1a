package org.equicone.scne.model;

/**
 * Numbers all that a formula can refer to: each link's flow, each market's price, each firm's total of supply flows (its
 * output or intake), and each retailer's and market's total of sales flows. A flow has the number of its link.
 */
public final class Quantities {
    private final Names names;
    private final Links links;
    private final int[][] ownLinks;

    Quantities(Names names, Links links) {
        this.names = names;
        this.links = links;
        int[] counts = new int[names.start(Names.MARKETS)];
        for (int link = 0; link < links.supplies(); link++) {
            counts[links.from(link)]++;
            counts[links.to(link)]++;
        }
        ownLinks = new int[counts.length][];
        for (int firm = 0; firm < counts.length; firm++) {
            ownLinks[firm] = new int[counts[firm]];
        }
        for (int link = links.supplies() - 1; link >= 0; link--) {
            ownLinks[links.from(link)][--counts[links.from(link)]] = link;
            ownLinks[links.to(link)][--counts[links.to(link)]] = link;
        }
    }

    public int size() {
        return salesTotal(names.size());
    }

    /** The number of flows and prices, which come before the totals. */
    public int firstTotal() {
        return links.size() + names.size(Names.MARKETS);
    }

    public int price(int market) {
        return links.size() + market - names.start(Names.MARKETS);
    }

    public boolean isPrice(int quantity) {
        return quantity >= links.size() && quantity < firstTotal();
    }

    public int supplyTotal(int firm) {
        return firstTotal() + firm;
    }

    public int salesTotal(int node) {
        return supplyTotal(ownLinks.length) + node - names.start(Names.RETAILERS);
    }

    /** The total that a link's flow adds to at its origin. */
    public int totalAtOrigin(int link) {
        return link < links.supplies() ? supplyTotal(links.from(link)) : salesTotal(links.from(link));
    }

    /** The total that a link's flow adds to at its end. */
    public int totalAtEnd(int link) {
        return link < links.supplies() ? supplyTotal(links.to(link)) : salesTotal(links.to(link));
    }

    /** The supply links whose flows a firm chooses. The caller must not change the array. */
    public int[] ownLinks(int firm) {
        return ownLinks[firm];
    }

    /** The position in its tier of the firm at the other end of a supply link: the link's row in a firm's matrices. */
    public int position(int firm, int link) {
        return links.from(link) == firm ? links.to(link) - names.start(Names.RETAILERS) : links.from(link);
    }

    public String name(int quantity) {
        if (quantity < links.size()) {
            return "the flow " + links.name(quantity);
        } else if (quantity < firstTotal()) {
            return "the price in " + names.name(quantity - price(0));
        } else if (quantity < supplyTotal(names.start(Names.RETAILERS))) {
            return "the output of " + names.name(quantity - firstTotal());
        } else if (quantity < supplyTotal(ownLinks.length)) {
            return "the intake of " + names.name(quantity - firstTotal());
        }
        int node = quantity - salesTotal(0);
        return (names.tier(node) == Names.RETAILERS ? "the sales of " : "the sales to ") + names.name(node);
    }
}
