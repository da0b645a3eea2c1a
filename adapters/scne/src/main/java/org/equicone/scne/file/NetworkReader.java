package org.equicone.scne.file;

import jakarta.json.stream.JsonParser.Event;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.equicone.io.Messages;
import org.equicone.scne.document.GivenMatrix;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.NetworkDocument.InteractionCells;
import org.equicone.scne.document.Rows;
import org.equicone.scne.document.Section;
import org.equicone.scne.table.Tables;
import org.jspecify.annotations.Nullable;

/** Reads the members of a scne/2 model into a {@link NetworkDocument}. An unknown key with a number is a further column. */
final class NetworkReader {
    final NetworkDocument document = new NetworkDocument();
    final List<Path> tables = new ArrayList<>();

    private final JsonCursor json;
    private final EntryNames entries;
    private final @Nullable Path folder;

    /** The place of a cell of a list, or of its defaults, as a line and a JSON path. */
    private record JsonOrigin(Section section, boolean ofDefaults) implements Rows.Origin {
        @Override
        public String place(int row, int line, String key) {
            return "line " + line + ", " + (ofDefaults ? "defaults." + section.key() : section.key() + "[" + row + "]")
                    + (key.isEmpty() ? "" : "." + JsonCursor.inPath(key));
        }
    }

    NetworkReader(JsonCursor json, EntryNames entries, @Nullable Path folder) {
        this.json = json;
        this.entries = entries;
        this.folder = folder;
    }

    /** Reads the value of one of the model's keys. */
    void read(String key) throws IOException {
        Section section = Section.withKey(key);
        if (section != null) {
            document.lists.put(section, json.event() == Event.VALUE_STRING ? table(section) : list(section));
            return;
        }
        switch (key) {
            case "description" -> document.description = json.string();
            case "goods" -> document.goods.addAll(json.strings());
            case "units" -> units();
            case "scenarios" -> scenarios();
            default -> defaults();
        }
    }

    private void units() throws IOException {
        for (Members members = new Members(json, ObjectKeys.UNITS); members.next(); ) {
            if (members.key().equals("quantity")) {
                document.quantityUnit = json.string();
            } else {
                document.moneyUnit = json.string();
            }
        }
    }

    private void scenarios() throws IOException {
        json.require(Event.START_OBJECT, "an object of names, each with values of parameters");
        while (json.next() != Event.END_OBJECT) {
            String name = json.key();
            if (document.scenarios.containsKey(name)) {
                throw json.repeatedKey(name);
            }
            json.next();
            document.scenarios.put(name, json.namedNumbers());
        }
    }

    private void defaults() throws IOException {
        for (Members members = new Members(json, ObjectKeys.DEFAULTS); members.next(); ) {
            Section section = Objects.requireNonNull(Section.withKey(members.key()));
            Rows rows = new Rows(section, new JsonOrigin(section, true));
            entry(rows, false);
            document.defaults.put(section, rows);
        }
    }

    private Rows table(Section section) throws IOException {
        String name = json.string();
        if (folder == null) {
            throw json.fault("a model that is not read from a file cannot name the table " + Messages.quote(name));
        }
        try {
            tables.add(folder.resolve(name));
        } catch (InvalidPathException invalid) {
            throw json.fault(Messages.quote(name) + " is not the name of a file");
        }
        return Tables.readCsv(tables.get(tables.size() - 1), section, document.warnings);
    }

    private Rows list(Section section) throws IOException {
        json.require(Event.START_ARRAY, "a list in [ ], or the name of a CSV file");
        Rows rows = new Rows(section, new JsonOrigin(section, false));
        while (entries.next()) {
            entry(rows, section == Section.FIRMS);
        }
        return rows;
    }

    private void entry(Rows rows, boolean mayInteract) throws IOException {
        json.require(Event.START_OBJECT, "an object in { }");
        Section section = rows.section();
        rows.addRow(json.lineNumber());
        boolean hasInteractions = false;
        while (json.next() != Event.END_OBJECT) {
            String key = json.key();
            json.next();
            if (mayInteract && key.equals("interactions")) {
                if (hasInteractions) {
                    throw json.repeatedKey(key);
                }
                hasInteractions = true;
                interactions(rows.size() - 1);
            } else if (section.maps().contains(key)) {
                json.require(Event.START_OBJECT, "an object of names and amounts");
                while (json.next() != Event.END_OBJECT) {
                    String member = key + "." + json.key();
                    json.next();
                    cell(rows, member);
                }
            } else if (section.knows(key) || (json.event() == Event.VALUE_NUMBER && section != Section.NODES)) {
                cell(rows, key);
            } else {
                List<String> keys = new ArrayList<>(section.keys());
                keys.addAll(mayInteract ? List.of("interactions") : section.maps());
                throw json.unknownKey(key, keys);
            }
        }
    }

    private void cell(Rows rows, String key) {
        Rows.Column column = rows.column(key);
        if (!column.isEmpty(rows.size() - 1)) {
            throw json.repeatedKey(key);
        } else if (Section.isText(key) && rows.section().knows(key)) {
            column.set(entries.read(key));
        } else if (json.event() == Event.VALUE_NUMBER) {
            column.set(json.number());
        } else {
            column.set(json.formula());
        }
    }

    private void interactions(int firm) throws IOException {
        json.require(Event.START_ARRAY, "a list in [ ]");
        while (json.nextElement()) {
            List<String> own = List.of();
            List<String> rival = List.of();
            GivenMatrix matrix = GivenMatrix.of(0);
            GivenMatrix uncertainty = null;
            String scale = null;
            for (Members members = new Members(json, ObjectKeys.NETWORK_INTERACTION); members.next(); ) {
                switch (members.key()) {
                    case "own" -> own = json.strings();
                    case "rival" -> rival = json.strings();
                    case "matrix" -> matrix = json.matrix();
                    case "uncertainty" -> uncertainty = json.matrix();
                    case "scale" -> scale = json.formula();
                    default -> json.string();
                }
            }
            document.interactions.add(new InteractionCells(firm, own, rival, matrix, uncertainty, scale));
        }
    }
}
