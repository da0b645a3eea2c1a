package org.equicone.scne.model;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/** The pairs of a node and a good at which something gives or takes; each has a price. Without goods, the good is −1. */
public final class Markets {
    public final NameTable nodes;
    public final NameTable goods = new NameTable("good");

    /** Whether the model lists its nodes, so that none can be misspelt. */
    public boolean nodesAreListed;

    private final IntArrayList nodeOf = new IntArrayList();
    private final IntArrayList goodOf = new IntArrayList();
    private final IntArrayList demandOf = new IntArrayList();
    private final LongIntHashMap byPair = new LongIntHashMap();

    public Markets(NameTable nodes) {
        this.nodes = nodes;
    }

    /** The market of a pair, which is added if it is new. */
    public int open(int node, int good) {
        int market = byPair.getIfAbsentPut(pair(node, good), size());
        if (market == size()) {
            nodeOf.add(node);
            goodOf.add(good);
            demandOf.add(-1);
        }
        return market;
    }

    /** The market of a pair, or −1. */
    public int find(int node, int good) {
        return byPair.getIfAbsent(pair(node, good), -1);
    }

    public void setDemand(int market, int activity) {
        demandOf.set(market, activity);
    }

    /** The demand at a market, or −1. */
    public int demand(int market) {
        return demandOf.get(market);
    }

    public int size() {
        return nodeOf.size();
    }

    public int node(int market) {
        return nodeOf.get(market);
    }

    public int good(int market) {
        return goodOf.get(market);
    }

    /** The name of a good; empty for −1. */
    public String goodName(int good) {
        return good < 0 ? "" : goods.name(good);
    }

    /** The node's name, and any good in parentheses. */
    public String name(int market) {
        return nodes.name(node(market)) + suffix(good(market));
    }

    /** What default names end in. */
    public String suffix(int good) {
        return good < 0 ? "" : " (" + goods.name(good) + ")";
    }

    private static long pair(int node, int good) {
        return (long) (good + 1) << Integer.SIZE | node;
    }

    /** The name of a node's market for a good, such as "Asia (pack)". The good is empty in a model without goods. */
    public static String label(String node, String good) {
        return good.isEmpty() ? node : node + " (" + good + ")";
    }
}
