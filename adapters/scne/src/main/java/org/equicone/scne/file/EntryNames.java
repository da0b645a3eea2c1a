package org.equicone.scne.file;

import jakarta.json.stream.JsonParser.Event;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.jspecify.annotations.Nullable;

/** Steps through the entries of a list, and keeps the keys that name the current one, to say whose a mistake is. */
final class EntryNames {
    private final JsonCursor json;
    private final Map<String, String> known = new HashMap<>();

    /** The depth inside the current entry, or 0 between entries. */
    private int depth;

    EntryNames(JsonCursor json) {
        this.json = json;
    }

    /** Moves to the next entry, if there is one. */
    boolean next() throws IOException {
        known.clear();
        int inside = json.depth() + 1;
        json.next();
        depth = json.event() == Event.START_OBJECT ? inside : 0;
        return json.event() != Event.END_ARRAY;
    }

    /** The current string, which is noted under its key. */
    String read(String key) {
        String name = json.string();
        known.putIfAbsent(key, name);
        return name;
    }

    /** Whose entry a fault is in. The name may follow the fault, so this reads the rest of the entry. */
    String afterFault() throws IOException {
        try {
            while (depth > 0 && json.depth() >= depth) {
                if (json.next() == Event.VALUE_STRING && json.depth() == depth) {
                    known.putIfAbsent(json.key(), json.string());
                }
            }
        } catch (InvalidInputException laterMistake) {
            return soFar();
        }
        return soFar();
    }

    private String soFar() {
        if (known.containsKey("from") || known.containsKey("to")) {
            return quoted(known.get("from")) + " -> " + quoted(known.get("to"));
        }
        String name = known.getOrDefault("name", known.get("at"));
        return name == null ? "" : quoted(name);
    }

    private static String quoted(@Nullable String name) {
        return name == null ? "?" : Messages.quote(name);
    }
}
