package org.equicone.scne.tiers;

import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.InvalidInputException;

/**
 * The links of a network, wildcards expanded, in the order of their origins and then of their ends. So the supply links
 * come before the sales links.
 */
public final class TierLinks {
    /** Refuses a small file whose wildcards would ask for more memory than any heap has. */
    public static final int MAX_LINKS = 20_000_000;

    /** An entry's origin or end that is a wildcard. */
    static final int EVERY = -1;

    private final TierNames names;
    private final int[] starts;
    private final IntArrayList origins = new IntArrayList();
    private final IntArrayList entries = new IntArrayList();
    private final IntArrayList addedEnds = new IntArrayList();
    private final int[] ends;

    /** For each entry, the latest entry of another breadth that it replaces on some link, or −1. */
    private final int[] replaced;

    /** Entry e runs from node from[e] to node to[e]; the entries before firstSale are supply links. */
    TierLinks(TierNames names, int[] from, int[] to, int firstSale) {
        this.names = names;
        starts = new int[names.start(TierNames.MARKETS) + 1];
        replaced = none(from.length);
        expand(TierNames.MANUFACTURERS, from, to, 0, firstSale);
        expand(TierNames.RETAILERS, from, to, firstSale, from.length);
        ends = addedEnds.toArray();
    }

    /** Finds the last entry that covers each link, in time that follows the entries and the links. */
    private void expand(int tier, int[] from, int[] to, int first, int end) {
        int offset = names.start(tier + 1);
        int width = names.size(tier + 1);
        int[] lastInto = none(width);
        int[] lastOutOf = none(names.size());
        int[] head = none(names.size());
        int[] next = new int[end];
        int[] row = new int[width];
        int shared = 0;
        int lastOfAll = -1;
        for (int e = first; e < end; e++) {
            if (from[e] == EVERY && to[e] == EVERY) {
                lastOfAll = e;
            } else if (from[e] == EVERY) {
                if (lastInto[to[e] - offset] < 0) {
                    row[shared++] = to[e] - offset;
                }
                lastInto[to[e] - offset] = e;
            } else if (to[e] == EVERY) {
                lastOutOf[from[e]] = e;
            } else {
                next[e] = head[from[e]];
                head[from[e]] = e;
            }
        }
        int[] sharedEnds = Arrays.copyOf(row, shared);
        int[] lastSingle = none(width);
        for (int node = names.start(tier); node < offset; node++) {
            System.arraycopy(sharedEnds, 0, row, 0, shared);
            int length = shared;
            for (int e = head[node]; e >= 0; e = next[e]) {
                int j = to[e] - offset;
                if (lastSingle[j] < 0 && lastInto[j] < 0) {
                    row[length++] = j;
                }
                lastSingle[j] = Math.max(lastSingle[j], e);
            }
            Arrays.sort(row, 0, length);
            int whole = Math.max(lastOfAll, lastOutOf[node]);
            for (int k = 0; k < (whole >= 0 ? width : length); k++) {
                int j = whole >= 0 ? k : row[k];
                int last = Math.max(whole, Math.max(lastInto[j], lastSingle[j]));
                add(node, offset + j, last);
                noteReplaced(last, lastOfAll);
                noteReplaced(last, lastOutOf[node]);
                noteReplaced(last, lastInto[j]);
                noteReplaced(last, lastSingle[j]);
                lastSingle[j] = -1;
            }
            starts[node + 1] = size();
        }
    }

    private void add(int origin, int end, int entry) {
        if (size() == MAX_LINKS) {
            throw new InvalidInputException(
                    (names.tier(origin) == TierNames.MANUFACTURERS ? "supplyLinks" : "salesLinks")
                            + ": the model has more than " + MAX_LINKS + " links, which is the limit");
        }
        origins.add(origin);
        addedEnds.add(end);
        entries.add(entry);
    }

    private void noteReplaced(int last, int other) {
        if (other < last) {
            replaced[last] = Math.max(replaced[last], other);
        }
    }

    private static int[] none(int length) {
        int[] indices = new int[length];
        Arrays.fill(indices, -1);
        return indices;
    }

    public int size() {
        return origins.size();
    }

    /** The number of supply links. */
    public int supplies() {
        return starts[names.start(TierNames.RETAILERS)];
    }

    public int from(int link) {
        return origins.get(link);
    }

    public int to(int link) {
        return ends[link];
    }

    /** The link from a firm to a node, or a negative number. */
    public int find(int from, int to) {
        return Arrays.binarySearch(ends, starts[from], starts[from + 1], to);
    }

    /** The link between two names, which must exist. */
    public int require(String from, String to, int firstTier, int lastTier) {
        int origin = names.require(from, firstTier, lastTier);
        int next = names.tier(origin) + 1;
        int link = find(origin, names.require(to, next, next));
        if (link < 0) {
            throw new InvalidInputException("there is no link from \"" + from.strip() + "\" to \"" + to.strip() + "\"");
        }
        return link;
    }

    public String name(int link) {
        return names.name(from(link)) + " -> " + names.name(to(link));
    }

    /** The entry that gave a link its cost and capacity. */
    int entry(int link) {
        return entries.get(link);
    }

    int replacedBy(int entry) {
        return replaced[entry];
    }
}
