package org.equicone.scne.tiers;

import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.scne.model.NameTable;

/** The nodes of a network, numbered through the tiers: manufacturers, then retailers, then markets. */
public final class TierNames {
    public static final int MANUFACTURERS = 0;
    public static final int RETAILERS = 1;
    public static final int MARKETS = 2;

    private static final List<String> MEMBERS = List.of("manufacturer", "retailer", "market");

    final NameTable table = new NameTable("node");

    private final int[] starts = new int[4];

    TierNames(TierDescription model) {
        starts[1] = model.manufacturers().size();
        starts[2] = starts[1] + model.retailers().size();
        starts[3] = starts[2] + model.markets().size();
        for (int tier = 0; tier < 3; tier++) {
            if (size(tier) == 0) {
                throw new InvalidInputException(member(tier) + "s: a model needs at least one " + member(tier));
            }
        }
        for (TierDescription.FirmEntry firm : model.manufacturers()) {
            add(firm.name());
        }
        for (TierDescription.FirmEntry firm : model.retailers()) {
            add(firm.name());
        }
        for (TierDescription.MarketEntry market : model.markets()) {
            add(market.name());
        }
    }

    private void add(String name) {
        int earlier = table.add(name);
        String fault = earlier < 0 ? NameTable.fault(name) : "the name is already that of " + path(earlier);
        if (name.isBlank() || name.equals(TierDescription.EVERY)) {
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
        return path(node) + "." + key + " (" + Messages.quote(name(node)) + ")";
    }

    static String member(int tier) {
        return MEMBERS.get(tier);
    }

    private String path(int node) {
        return member(tier(node)) + "s[" + (node - starts[tier(node)]) + "]";
    }
}
