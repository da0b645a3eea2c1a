package org.equicone.scne.model;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.equicone.scne.document.Key;

/** What a firm chooses, and what it weighs beside the prices. */
public final class FirmProfile {
    /** The activities that it owns or buys, in rising order. */
    public final IntArrayList activities = new IntArrayList(0);

    /** The demands at which its net sales matter, through market power or an uncertain price. */
    public final IntArrayList demands = new IntArrayList(0);

    /** The activities whose costs, and the demands whose prices, it is unsure of: the rows of its cone. */
    public final IntArrayList exposures = new IntArrayList(0);

    /** Its interactions, by their indices in {@link Economy#rivalries}. */
    public final List<Integer> rivalries = new ArrayList<>();

    /** The slot of the sum of its levels, and the limit that is its capacity; −1 if it has none. */
    public int total = -1;

    public int limit = -1;

    private final IntIntHashMap sales = new IntIntHashMap(0);

    public void addSales(int demand, int slot) {
        demands.add(demand);
        sales.put(demand, slot);
    }

    /** The slot of its net sales at a demand's market, or −1. */
    public int sales(int demand) {
        return sales.getIfAbsent(demand, -1);
    }

    /** The slot that one of its {@link #exposures} multiplies: a demand's net sales, or an activity's level. */
    public int exposedSlot(int exposure) {
        return sales.getIfAbsent(exposure, exposure);
    }

    /** The key, within the firm, of the interaction that is added next. */
    public String nextRivalryKey() {
        return Key.INTERACTIONS.word + "[" + rivalries.size() + "]";
    }
}
