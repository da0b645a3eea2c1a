package org.equicone.scne.tiers;

import java.util.Map;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.scne.document.EntryList;
import org.equicone.scne.document.Key;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.Section;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.NameTable;

/**
 * Where each part of a scne/1 document stands in the {@link Economy}.
 *
 * <p>The activities are the links and then a demand for each market. Retailers and markets have a price each. A supply
 * link takes nothing, gives at its retailer, and is chosen by both of its firms. A firm's capacity is a limit that it
 * owns. The totals are each firm's supply flows, and then each retailer's and each market's sales.
 */
final class TierEntries implements Economy.Source {
    final TierNames names;
    final TierLinks links;
    final int firms;

    /** The written links are numbered through both lists; from firstSale on they are sales links. */
    final int firstSale;

    final int written;

    /** The firms that have a capacity, in the order of their limits. */
    final IntArrayList limitedFirms = new IntArrayList();

    private final EntryList supplyLinks;
    private final EntryList salesLinks;
    private final NameTable activityNames = new NameTable("link or market");

    TierEntries(NetworkDocument document) {
        names = new TierNames(document);
        firms = names.start(TierNames.MARKETS);
        supplyLinks = linksOrAll(document, Section.SUPPLY_LINKS);
        salesLinks = linksOrAll(document, Section.SALES_LINKS);
        firstSale = supplyLinks.size;
        written = firstSale + salesLinks.size;
        int[] from = new int[written];
        int[] to = new int[written];
        for (int e = 0; e < from.length; e++) {
            int tier = e < firstSale ? TierNames.MANUFACTURERS : TierNames.RETAILERS;
            from[e] = end(e, "from", tier);
            to[e] = end(e, "to", tier + 1);
        }
        links = new TierLinks(names, from, to, firstSale);
        for (int firm = 0; firm < firms; firm++) {
            if (names.list(firm).cells("capacity").isFilled(names.row(firm))) {
                limitedFirms.add(firm);
            }
        }
    }

    /** The activity that is the demand at a market's node. */
    int demand(int node) {
        return links.size() + node - firms;
    }

    /** The list of a written link. */
    EntryList list(int e) {
        return e < firstSale ? supplyLinks : salesLinks;
    }

    int row(int e) {
        return e < firstSale ? e : e - firstSale;
    }

    @Override
    public String place(int entry, String key) {
        int limit = entry - demand(names.size());
        if (entry < links.size()) {
            return linkPlace(links.entries.get(entry), key);
        } else if (limit < 0) {
            return names.place(entry - links.size() + firms, Key.DEMAND.word);
        }
        return names.place(limit < limitedFirms.size() ? limitedFirms.get(limit) : limit - limitedFirms.size(), key);
    }

    @Override
    public String activityName(int a) {
        return a < links.size()
                ? names.name(links.origins.get(a)) + " -> " + names.name(links.ends.get(a))
                : names.name(a - links.size() + firms);
    }

    @Override
    public synchronized int activity(String name) {
        for (int a = activityNames.size(); a < demand(names.size()); a++) {
            activityNames.add(activityName(a));
        }
        return activityNames.require(name);
    }

    /** The place of a written link, or of one of its keys, with its ends. */
    String linkPlace(int e, String key) {
        return list(e).place(row(e), key) + " (" + Messages.quote(name(e, "from")) + " -> "
                + Messages.quote(name(e, "to")) + ")";
    }

    static InvalidInputException at(String place, InvalidInputException fault) {
        return new InvalidInputException(place + ": " + fault.getMessage(), fault);
    }

    /** A list that is absent means every link, at no cost. */
    private static EntryList linksOrAll(NetworkDocument document, Section section) {
        if (document.lists.containsKey(section)) {
            return new EntryList(document, section);
        }
        NetworkDocument all = new NetworkDocument();
        all.add(section, Map.of("from", "*", "to", "*"));
        return new EntryList(all, section);
    }

    private String name(int e, String key) {
        return list(e).cells(key).requireText(row(e));
    }

    private int end(int e, String key, int tier) {
        String name = name(e, key);
        try {
            return name.equals("*") ? TierLinks.EVERY : names.require(name, tier, tier);
        } catch (InvalidInputException fault) {
            throw at(linkPlace(e, key), fault);
        }
    }
}
