package org.equicone.scne.tiers;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.scne.document.EntryList;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.Section;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.NameTable;

/** The nodes of a network, numbered through the tiers: manufacturers, then retailers, then markets. */
public final class TierNames {
    public static final int MANUFACTURERS = 0;
    public static final int RETAILERS = 1;
    public static final int MARKETS = 2;

    private static final List<String> MEMBERS = List.of("manufacturer", "retailer", "market");

    public final NameTable table = new NameTable("node");

    private final int[] starts = new int[4];
    private final List<EntryList> lists = new ArrayList<>();

    public TierNames(NetworkDocument document) {
        for (Section section : List.of(Section.MANUFACTURERS, Section.RETAILERS, Section.MARKETS)) {
            int tier = lists.size();
            EntryList list = new EntryList(document, section);
            lists.add(list);
            starts[tier + 1] = starts[tier] + list.size;
            if (list.size == 0) {
                throw new InvalidInputException(section.key() + ": a model needs at least one " + member(tier));
            }
        }
        for (int node = 0; node < size(); node++) {
            add(list(node).cells("name").requireText(row(node)));
        }
    }

    private void add(String name) {
        int earlier = table.add(name);
        String fault = earlier < 0
                ? NameTable.fault(name)
                : "the name is already that of " + list(earlier).place(row(earlier), "");
        if (name.isBlank() || name.equals("*")) {
            fault = "a name must not be blank, nor \"*\", which stands for a whole tier";
        }
        if (!fault.isEmpty()) {
            throw new InvalidInputException(place(table.size() - 1, "name") + ": " + fault);
        }
    }

    /** The number of nodes. */
    public int size() {
        return starts[3];
    }

    public int size(int tier) {
        return starts[tier + 1] - starts[tier];
    }

    /** The first node of a tier. */
    public int start(int tier) {
        return starts[tier];
    }

    public int tier(int node) {
        return node < starts[1] ? MANUFACTURERS : node < starts[2] ? RETAILERS : MARKETS;
    }

    public String name(int node) {
        return table.name(node);
    }

    /** The node of a name that must belong to one of a run of tiers. */
    public int require(String name, int firstTier, int lastTier) {
        int node = table.find(name);
        if (node >= starts[firstTier] && node < starts[lastTier + 1]) {
            return node;
        }
        String wanted = member(firstTier) + (firstTier == lastTier ? "" : " or " + member(lastTier));
        if (node >= 0) {
            throw new InvalidInputException(Messages.quote(name) + " is a " + member(tier(node)) + ", not a " + wanted);
        }
        throw new InvalidInputException("unknown " + wanted + " " + Messages.quote(name.strip())
                + Messages.suggestion(name, table.all().subList(starts[firstTier], starts[lastTier + 1])));
    }

    /** The JSON path of one of a node's keys, with the node's name. */
    String place(int node, String key) {
        return list(node).place(row(node), key) + " (" + Messages.quote(name(node)) + ")";
    }

    static String member(int tier) {
        return MEMBERS.get(tier);
    }

    EntryList list(int node) {
        return lists.get(tier(node));
    }

    int row(int node) {
        return node - starts[tier(node)];
    }

    /** The market of a retailer's or a market's node. */
    public int market(int node) {
        return node - starts[RETAILERS];
    }

    /** The link between two names, which must exist. The links are in the order of their origins and then of their ends. */
    public int link(Activities activities, String from, String to, int firstTier, int lastTier) {
        int origin = require(from, firstTier, lastTier);
        int end = require(to, tier(origin) + 1, tier(origin) + 1);
        for (int low = 0, high = activities.firstDemand - 1; low <= high; ) {
            int link = (low + high) >>> 1;
            int order = activities.from[link] == origin ? activities.to[link] - end : activities.from[link] - origin;
            if (order == 0) {
                return link;
            }
            low = order < 0 ? link + 1 : low;
            high = order < 0 ? high : link - 1;
        }
        throw new InvalidInputException("there is no link from \"" + from.strip() + "\" to \"" + to.strip() + "\"");
    }
}
