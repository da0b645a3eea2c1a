package org.equicone.scne.file;

import jakarta.json.stream.JsonParser.Event;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.scne.document.GivenMatrix;
import org.equicone.scne.document.Key;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.NetworkDocument.InteractionCells;
import org.equicone.scne.document.Rows;
import org.equicone.scne.document.Section;
import org.equicone.scne.document.ValueType;

/** Reads the entries of a model's lists and defaults, by their {@link Key}s. */
final class ListReader {
    private final JsonCursor json;
    private final NetworkDocument document;

    /** The keys that name the current entry, to say whose a mistake is. */
    private final Map<String, String> names = new HashMap<>();

    /** The depth inside the current entry of a list, or 0 between entries. */
    private int depth;

    ListReader(JsonCursor json, NetworkDocument document) {
        this.json = json;
        this.document = document;
    }

    Rows list(Section section) throws IOException {
        json.require(
                Event.START_ARRAY, "a list in [ ]" + (section.format.hasTables ? ", or the name of a CSV file" : ""));
        Rows rows = new Rows(section, new Rows.JsonPath(section, false));
        while (json.nextElement()) {
            depth = json.event() == Event.START_OBJECT ? json.depth() : 0;
            entry(rows);
            depth = 0;
            names.clear();
        }
        return rows;
    }

    Rows defaults(Section section) throws IOException {
        Rows rows = new Rows(section, new Rows.JsonPath(section, true));
        entry(rows);
        names.clear();
        return rows;
    }

    /** Whose entry a fault is in. The name may follow the fault, so this reads the rest of the entry. */
    String ownerOfFault() throws IOException {
        try {
            while (depth > 0 && json.depth() >= depth) {
                if (json.next() == Event.VALUE_STRING && json.depth() == depth) {
                    names.putIfAbsent(json.key(), json.string());
                }
            }
        } catch (InvalidInputException laterMistake) {
            depth = 0;
        }
        if (names.containsKey("from") || names.containsKey("to")) {
            return Messages.quote(names.getOrDefault("from", "?")) + " -> "
                    + Messages.quote(names.getOrDefault("to", "?"));
        }
        String name = names.getOrDefault("name", names.get("at"));
        return name == null ? "" : Messages.quote(name);
    }

    /** An unknown key with a number is a further column. */
    private void entry(Rows rows) throws IOException {
        json.require(Event.START_OBJECT, "an object in { }");
        Section section = rows.section;
        rows.addRow(section.format.hasTables ? json.lineNumber() : 0);
        boolean hasInteractions = false;
        while (json.next() != Event.END_OBJECT) {
            String key = json.key();
            ValueType type = section.type(key);
            boolean isNumber = json.next() == Event.VALUE_NUMBER;
            if (type == ValueType.ENTRIES && depth > 0) {
                if (hasInteractions) {
                    throw json.repeatedKey(key);
                }
                hasInteractions = true;
                json.require(Event.START_ARRAY, "a list in [ ]");
                while (json.nextElement()) {
                    interaction(section, rows.size() - 1);
                }
            } else if (type == ValueType.AMOUNTS) {
                json.require(Event.START_OBJECT, "an object of names and amounts");
                while (json.next() != Event.END_OBJECT) {
                    String amount = key + "." + json.key();
                    json.next();
                    cell(rows, amount, false);
                }
            } else if (type == null ? isNumber && section.hasFurtherNumbers() : type != ValueType.ENTRIES) {
                cell(rows, key, type == ValueType.TEXT);
            } else {
                throw type == null ? json.unknownKey(key, section.keys()) : json.fault("this key has no default");
            }
        }
    }

    private void cell(Rows rows, String key, boolean isText) {
        Rows.Column column = rows.column(key);
        if (!column.isEmpty(rows.size() - 1)) {
            throw json.repeatedKey(key);
        } else if (isText) {
            String text = json.string();
            column.set(text);
            names.put(key, text);
        } else if (json.event() == Event.VALUE_NUMBER) {
            column.set(json.number());
        } else {
            column.set(json.formula());
        }
    }

    private void interaction(Section list, int row) throws IOException {
        Section section = Objects.requireNonNull(Section.withKey(list.format, Key.INTERACTIONS.word));
        List<String> own = List.of();
        List<String> rival = List.of();
        GivenMatrix matrix = GivenMatrix.of(0);
        GivenMatrix uncertainty = null;
        String scale = null;
        for (Members members = new Members(json, section.keys(), section.required); members.next(); ) {
            switch (Objects.requireNonNull(Key.withWord(members.key))) {
                case OWN -> own = json.strings();
                case RIVAL -> rival = json.strings();
                case WITH -> rival = List.of(json.string());
                case MATRIX -> matrix = json.matrix();
                case UNCERTAINTY -> uncertainty = json.matrix();
                case SCALE -> scale = json.formula();
                default -> json.string();
            }
        }
        document.interactions.add(new InteractionCells(list, row, own, rival, matrix, uncertainty, scale));
    }
}
