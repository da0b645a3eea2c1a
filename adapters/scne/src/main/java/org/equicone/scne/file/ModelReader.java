package org.equicone.scne.file;

import jakarta.json.stream.JsonParser.Event;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.scne.formula.Spelling;
import org.equicone.scne.model.Description;
import org.equicone.scne.model.Description.FirmEntry;
import org.equicone.scne.model.Description.InteractionEntry;
import org.equicone.scne.model.Description.LinkEntry;
import org.equicone.scne.model.Description.MarketEntry;
import org.equicone.scne.model.Square;
import org.jspecify.annotations.Nullable;

/** Reads scne/1 in one pass. Keys may come in any order; unknown, repeated and missing ones are refused. */
public final class ModelReader {
    private final Cursor json;

    /** One copy of each name, which a large network repeats in every link. */
    private final Map<String, String> names = new HashMap<>();

    /** The keys that name the entry being read, as far as they are known. */
    private final Map<String, String> owner = new HashMap<>();

    /** The depth inside the entry being read, or 0 between entries. */
    private int entryDepth;

    /** Steps through the keys of one object. */
    private final class Members {
        private final Keys keys;
        private int seen;
        private String key = "";

        Members(Keys keys) {
            json.require(Event.START_OBJECT, "an object in { }");
            this.keys = keys;
        }

        /** Moves to the next key's value, if there is one. */
        boolean next() throws IOException {
            if (json.next() == Event.END_OBJECT) {
                int missing = Integer.numberOfTrailingZeros(~seen);
                if (missing < keys.required()) {
                    throw json.fault("the key \"" + keys.all().get(missing) + "\" is missing"
                            + (json.depth() == 0 && missing == 0 ? "; a model has \"format\": \"scne/1\"" : ""));
                }
                return false;
            }
            key = json.key();
            int index = keys.all().indexOf(key);
            if (index < 0) {
                String suggestion = Spelling.suggestion(key, keys.all());
                throw json.fault("unknown key " + Spelling.quote(key)
                        + (suggestion.isEmpty() ? "; the keys here are " + String.join(", ", keys.all()) : suggestion));
            } else if ((seen & 1 << index) != 0) {
                throw json.fault("the key \"" + key + "\" is given twice");
            }
            seen |= 1 << index;
            json.next();
            return true;
        }
    }

    private ModelReader(Reader text) {
        json = new Cursor(text);
    }

    /** The description in a text, which is read to its end and left open. */
    public static Description read(Reader text) throws IOException {
        ModelReader reader = new ModelReader(text);
        try {
            return reader.model();
        } catch (Fault fault) {
            throw fault.of(reader.owner());
        }
    }

    private Description model() throws IOException {
        Map<String, Double> parameters = new LinkedHashMap<>();
        List<FirmEntry> manufacturers = new ArrayList<>();
        List<FirmEntry> retailers = new ArrayList<>();
        List<MarketEntry> markets = new ArrayList<>();
        List<LinkEntry> supplyLinks = null;
        List<LinkEntry> salesLinks = null;
        json.next();
        for (Members members = new Members(Keys.MODEL); members.next(); ) {
            switch (members.key) {
                case "format" -> format();
                case "parameters" -> parameters(parameters);
                case "manufacturers" -> firms(manufacturers);
                case "retailers" -> firms(retailers);
                case "markets" -> markets(markets);
                case "supplyLinks" -> supplyLinks = links(Keys.SUPPLY_LINK);
                case "salesLinks" -> salesLinks = links(Keys.SALES_LINK);
                default -> json.string();
            }
        }
        json.requireEnd();
        return new Description(parameters, manufacturers, retailers, markets, supplyLinks, salesLinks);
    }

    private void format() {
        if (!json.string().equals(Keys.FORMAT)) {
            throw json.fault("the format is " + Spelling.quote(json.string()) + ", but this release reads \"scne/1\"");
        }
    }

    private void parameters(Map<String, Double> parameters) throws IOException {
        json.require(Event.START_OBJECT, "an object of names and numbers");
        while (json.next() != Event.END_OBJECT) {
            String name = json.key();
            if (parameters.containsKey(name)) {
                throw json.fault("the key " + Spelling.quote(name) + " is given twice");
            }
            json.next();
            parameters.put(name, json.number());
        }
    }

    private void firms(List<FirmEntry> firms) throws IOException {
        json.require(Event.START_ARRAY, "a list in [ ]");
        while (nextEntry()) {
            String name = "";
            String cost = null;
            String capacity = null;
            List<InteractionEntry> interactions = new ArrayList<>();
            for (Members members = new Members(Keys.FIRM); members.next(); ) {
                switch (members.key) {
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
            Square matrix = Square.of(0);
            Square uncertainty = null;
            String scale = null;
            for (Members members = new Members(Keys.INTERACTION); members.next(); ) {
                switch (members.key) {
                    case "with" -> with = json.string();
                    case "matrix" -> matrix = matrix();
                    case "uncertainty" -> uncertainty = matrix();
                    default -> scale = json.formula();
                }
            }
            interactions.add(new InteractionEntry(with, matrix, uncertainty, scale));
        }
    }

    private Square matrix() throws IOException {
        if (json.event() == Event.VALUE_NUMBER) {
            return Square.of(json.number());
        }
        json.require(Event.START_ARRAY, "a number or a list of rows");
        List<double[]> rows = new ArrayList<>();
        while (json.nextElement()) {
            rows.add(json.numbers());
        }
        return Square.of(rows.toArray(new double[0][]));
    }

    private void markets(List<MarketEntry> markets) throws IOException {
        json.require(Event.START_ARRAY, "a list in [ ]");
        while (nextEntry()) {
            String name = "";
            String demand = "";
            for (Members members = new Members(Keys.MARKET); members.next(); ) {
                if (members.key.equals("name")) {
                    name = name("name");
                } else {
                    demand = json.formula();
                }
            }
            markets.add(new MarketEntry(name, demand));
        }
    }

    private List<LinkEntry> links(Keys keys) throws IOException {
        json.require(Event.START_ARRAY, "a list in [ ]");
        List<LinkEntry> links = new ArrayList<>();
        while (nextEntry()) {
            String from = "";
            String to = "";
            String cost = null;
            String capacity = null;
            for (Members members = new Members(keys); members.next(); ) {
                switch (members.key) {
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

    private boolean nextEntry() throws IOException {
        owner.clear();
        int inside = json.depth() + 1;
        json.next();
        entryDepth = json.event() == Event.START_OBJECT ? inside : 0;
        return json.event() != Event.END_ARRAY;
    }

    private String name(String key) {
        String name = json.string();
        String earlier = names.putIfAbsent(name, name);
        owner.putIfAbsent(key, name);
        return earlier == null ? name : earlier;
    }

    /** Whose entry a fault is in. The name may follow the fault, so this reads the rest of the entry. */
    private String owner() throws IOException {
        try {
            while (entryDepth > 0 && json.depth() >= entryDepth) {
                if (json.next() == Event.VALUE_STRING && json.depth() == entryDepth) {
                    owner.putIfAbsent(json.key(), json.string());
                }
            }
        } catch (InvalidInputException laterMistake) {
            return knownOwner();
        }
        return knownOwner();
    }

    private String knownOwner() {
        if (owner.containsKey("from") || owner.containsKey("to")) {
            return quoted(owner.get("from")) + " -> " + quoted(owner.get("to"));
        }
        return owner.containsKey("name") ? quoted(owner.get("name")) : "";
    }

    private static String quoted(@Nullable String name) {
        return name == null ? "?" : Spelling.quote(name);
    }
}
