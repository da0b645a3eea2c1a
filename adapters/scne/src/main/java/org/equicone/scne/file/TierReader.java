package org.equicone.scne.file;

import jakarta.json.stream.JsonParser.Event;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equicone.scne.document.GivenMatrix;
import org.equicone.scne.tiers.TierDescription;
import org.equicone.scne.tiers.TierDescription.FirmEntry;
import org.equicone.scne.tiers.TierDescription.InteractionEntry;
import org.equicone.scne.tiers.TierDescription.LinkEntry;
import org.equicone.scne.tiers.TierDescription.MarketEntry;
import org.jspecify.annotations.Nullable;

/** Reads the members of a scne/1 model. */
final class TierReader {
    private final JsonCursor json;
    private final EntryNames entries;

    /** One copy of each name, which a large network repeats in every link. */
    private final Map<String, String> names = new HashMap<>();

    private final List<FirmEntry> manufacturers = new ArrayList<>();
    private final List<FirmEntry> retailers = new ArrayList<>();
    private final List<MarketEntry> markets = new ArrayList<>();
    private @Nullable List<LinkEntry> supplyLinks;
    private @Nullable List<LinkEntry> salesLinks;

    TierReader(JsonCursor json, EntryNames entries) {
        this.json = json;
        this.entries = entries;
    }

    /** Reads the value of one of the model's lists. */
    void read(String key) throws IOException {
        switch (key) {
            case "manufacturers" -> firms(manufacturers);
            case "retailers" -> firms(retailers);
            case "markets" -> markets(markets);
            case "supplyLinks" -> supplyLinks = links(ObjectKeys.SUPPLY_LINK);
            default -> salesLinks = links(ObjectKeys.SALES_LINK);
        }
    }

    TierDescription description(Map<String, Double> parameters) {
        return new TierDescription(parameters, manufacturers, retailers, markets, supplyLinks, salesLinks);
    }

    private void firms(List<FirmEntry> firms) throws IOException {
        json.require(Event.START_ARRAY, "a list in [ ]");
        while (entries.next()) {
            String name = "";
            String cost = null;
            String capacity = null;
            List<InteractionEntry> interactions = new ArrayList<>();
            for (Members members = new Members(json, ObjectKeys.FIRM); members.next(); ) {
                switch (members.key()) {
                    case "name" -> name = name("name");
                    case "cost" -> cost = json.formula();
                    case "capacity" -> capacity = json.formula();
                    default -> interactions(interactions);
                }
            }
            firms.add(new FirmEntry(name, cost, capacity, interactions));
        }
    }

    private void interactions(List<InteractionEntry> interactions) throws IOException {
        json.require(Event.START_ARRAY, "a list in [ ]");
        while (json.nextElement()) {
            String with = "";
            GivenMatrix matrix = GivenMatrix.of(0);
            GivenMatrix uncertainty = null;
            String scale = null;
            for (Members members = new Members(json, ObjectKeys.INTERACTION); members.next(); ) {
                switch (members.key()) {
                    case "with" -> with = json.string();
                    case "matrix" -> matrix = json.matrix();
                    case "uncertainty" -> uncertainty = json.matrix();
                    default -> scale = json.formula();
                }
            }
            interactions.add(new InteractionEntry(with, matrix, uncertainty, scale));
        }
    }

    private void markets(List<MarketEntry> markets) throws IOException {
        json.require(Event.START_ARRAY, "a list in [ ]");
        while (entries.next()) {
            String name = "";
            String demand = "";
            for (Members members = new Members(json, ObjectKeys.MARKET); members.next(); ) {
                if (members.key().equals("name")) {
                    name = name("name");
                } else {
                    demand = json.formula();
                }
            }
            markets.add(new MarketEntry(name, demand));
        }
    }

    private List<LinkEntry> links(ObjectKeys keys) throws IOException {
        json.require(Event.START_ARRAY, "a list in [ ]");
        List<LinkEntry> links = new ArrayList<>();
        while (entries.next()) {
            String from = "";
            String to = "";
            String cost = null;
            String capacity = null;
            for (Members members = new Members(json, keys); members.next(); ) {
                switch (members.key()) {
                    case "from" -> from = name("from");
                    case "to" -> to = name("to");
                    case "capacity" -> capacity = json.formula();
                    default -> cost = json.formula();
                }
            }
            links.add(new LinkEntry(from, to, cost, capacity));
        }
        return links;
    }

    private String name(String key) {
        String name = entries.read(key);
        String earlier = names.putIfAbsent(name, name);
        return earlier == null ? name : earlier;
    }
}
