package org.equicone.scne.tiers;

import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.equicone.api.InvalidInputException;

/**
 * The links of a network, wildcards expanded, in the order of their origins and then of their ends. So the supply links
 * come before the sales links. The time follows the numbers of entries and of links.
 */
final class TierLinks {
    /** An entry's origin or end that is a wildcard. */
    static final int EVERY = -1;

    /** Refuses a small file whose wildcards would ask for more memory than any heap has. */
    private static final int MAX_LINKS = 20_000_000;

    /** The nodes at the ends of each link, and the entry that gave it its cost and capacity. */
    final IntArrayList origins = new IntArrayList();

    final IntArrayList ends = new IntArrayList();
    final IntArrayList entries = new IntArrayList();

    /** The number of supply links. */
    final int supplies;

    /** For each entry, the latest earlier one with the same ends; and the latest that it replaces on any link; or −1. */
    final int[] repeated;

    final int[] replaced;

    /** Entry e runs from node from[e] to node to[e]; the entries before firstSale are supply links. */
    TierLinks(TierNames names, int[] from, int[] to, int firstSale) {
        repeated = new int[from.length];
        replaced = new int[from.length];
        expand(names, TierNames.MANUFACTURERS, from, to, 0, firstSale);
        supplies = size();
        expand(names, TierNames.RETAILERS, from, to, firstSale, from.length);
    }

    int size() {
        return origins.size();
    }

    private void expand(TierNames names, int tier, int[] from, int[] to, int first, int end) {
        IntObjectHashMap<IntIntHashMap> latest = new IntObjectHashMap<>();
        for (int e = first; e < end; e++) {
            if (!latest.containsKey(from[e])) {
                latest.put(from[e], new IntIntHashMap());
            }
            repeated[e] = latest.get(from[e]).getIfAbsent(to[e], -1);
            replaced[e] = -1;
            latest.get(from[e]).put(to[e], e);
        }
        IntIntHashMap none = new IntIntHashMap();
        IntIntHashMap shared = latest.containsKey(EVERY) ? latest.get(EVERY) : none;
        for (int node = names.start(tier); node < names.start(tier + 1); node++) {
            IntIntHashMap own = latest.containsKey(node) ? latest.get(node) : none;
            IntArrayList named = new IntArrayList(own.keySet().toArray());
            named.addAll(shared.keySet());
            named.sortThis();
            boolean toAll = named.contains(EVERY);
            for (int k = 0; k < (toAll ? names.size(tier + 1) : named.size()); k++) {
                int target = toAll ? names.start(tier + 1) + k : named.get(k);
                if (toAll || k == 0 || target != named.get(k - 1)) {
                    add(
                            node,
                            target,
                            tier,
                            shared.getIfAbsent(EVERY, -1),
                            shared.getIfAbsent(target, -1),
                            own.getIfAbsent(EVERY, -1),
                            own.getIfAbsent(target, -1));
                }
            }
        }
    }

    /** The last of the entries that cover a link gives it. */
    private void add(int origin, int end, int tier, int... covering) {
        if (size() == MAX_LINKS) {
            throw new InvalidInputException((tier == TierNames.MANUFACTURERS ? "supplyLinks" : "salesLinks")
                    + ": the model has more than " + MAX_LINKS + " links, which is the limit");
        }
        Arrays.sort(covering);
        int last = covering[covering.length - 1];
        replaced[last] = Math.max(replaced[last], covering[covering.length - 2]);
        origins.add(origin);
        ends.add(end);
        entries.add(last);
    }
}
