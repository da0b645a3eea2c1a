package org.equicone.scne.tiers;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.NameTable;
import org.equicone.scne.tiers.TierDescription.FirmEntry;
import org.equicone.scne.tiers.TierDescription.LinkEntry;
import org.jspecify.annotations.Nullable;

/**
 * A three-tier model with its names resolved, and where each of its parts stands in the {@link Economy}.
 *
 * <p>The activities are the links and then a demand for each market. Retailers and markets have a price each. A supply
 * link takes nothing, gives at its retailer, and is chosen by both of its firms. A firm's capacity is a limit that it
 * owns. The totals are each firm's supply flows, and then each retailer's and each market's sales.
 */
public final class TierModel implements Economy.Source {
    private static final List<LinkEntry> ALL_FREE =
            List.of(new LinkEntry(TierDescription.EVERY, TierDescription.EVERY, null, null));

    final List<FirmEntry> firms = new ArrayList<>();

    /** The entries of the supply links, and from firstSale on those of the sales links. */
    final List<LinkEntry> entries = new ArrayList<>();

    final int firstSale;

    /** The nodes at the ends of each entry, or {@link TierLinks#EVERY}. */
    final int[] from;

    final int[] to;

    /** The firms that have a capacity, in the order of their limits. */
    final List<Integer> limitedFirms = new ArrayList<>();

    private final TierDescription description;
    private final TierNames names;
    private final TierLinks links;
    private final int[] limits;
    private @Nullable NameTable activityNames;

    TierModel(TierDescription description) {
        this.description = description;
        names = new TierNames(description);
        firms.addAll(description.manufacturers());
        firms.addAll(description.retailers());
        entries.addAll(description.supplyLinks() == null ? ALL_FREE : description.supplyLinks());
        firstSale = entries.size();
        entries.addAll(description.salesLinks() == null ? ALL_FREE : description.salesLinks());
        from = new int[entries.size()];
        to = new int[entries.size()];
        for (int e = 0; e < from.length; e++) {
            int tier = e < firstSale ? TierNames.MANUFACTURERS : TierNames.RETAILERS;
            from[e] = end(e, "from", entries.get(e).from(), tier);
            to[e] = end(e, "to", entries.get(e).to(), tier + 1);
        }
        links = new TierLinks(names, from, to, firstSale);
        limits = new int[firms.size()];
        for (int firm = 0; firm < limits.length; firm++) {
            limits[firm] = firms.get(firm).capacity() == null ? -1 : limitedFirms.size();
            if (limits[firm] >= 0) {
                limitedFirms.add(firm);
            }
        }
    }

    public TierDescription description() {
        return description;
    }

    public TierNames names() {
        return names;
    }

    public TierLinks links() {
        return links;
    }

    /** The limit that is a firm's capacity, or −1. */
    public int limit(int firm) {
        return limits[firm];
    }

    /** The market of a retailer's or a market's node. */
    public int market(int node) {
        return node - names.start(TierNames.RETAILERS);
    }

    /** The activity that is the demand at a market's node. */
    public int demand(int node) {
        return links.size() + node - firms.size();
    }

    int priceSlot(int node) {
        return demand(names.size()) + market(node);
    }

    /** The slot of a firm's output or intake. */
    public int supplyTotal(int firm) {
        return priceSlot(names.size()) + firm;
    }

    /** The slot of the sales of a retailer, or to a market. */
    int salesTotal(int node) {
        return supplyTotal(firms.size()) + market(node);
    }

    @Override
    public String place(int entry, String key) {
        int limit = entry - demand(names.size());
        if (entry < links.size()) {
            return linkPlace(links.entry(entry), key);
        } else if (limit < 0) {
            return names.place(entry - links.size() + firms.size(), "demand");
        }
        return names.place(limit < limitedFirms.size() ? limitedFirms.get(limit) : limit - limitedFirms.size(), key);
    }

    @Override
    public String activityName(int activity) {
        return activity < links.size() ? links.name(activity) : names.name(activity - links.size() + firms.size());
    }

    @Override
    public synchronized int activity(String name) {
        if (activityNames == null) {
            activityNames = new NameTable("link or market");
            for (int a = 0; a < demand(names.size()); a++) {
                activityNames.add(activityName(a));
            }
        }
        return activityNames.require(name);
    }

    @Override
    public boolean isThreeTier() {
        return true;
    }

    /** The JSON path of a link entry, or of one of its keys, with its ends. */
    String linkPlace(int e, String key) {
        return (e < firstSale ? "supplyLinks[" + e : "salesLinks[" + (e - firstSale)) + (key.isEmpty() ? "]" : "].")
                + key + " (" + Messages.quote(entries.get(e).from()) + " -> "
                + Messages.quote(entries.get(e).to()) + ")";
    }

    static InvalidInputException at(String place, InvalidInputException fault) {
        return new InvalidInputException(place + ": " + fault.getMessage(), fault);
    }

    private int end(int entry, String key, String name, int tier) {
        try {
            return name.equals(TierDescription.EVERY) ? TierLinks.EVERY : names.require(name, tier, tier);
        } catch (InvalidInputException fault) {
            throw at(linkPlace(entry, key), fault);
        }
    }
}
