package org.equicone.scne.file;

import jakarta.json.stream.JsonParser.Event;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Steps through the keys of one object, and refuses repeated and missing ones, and those that are not known. */
final class Members {
    private final JsonCursor json;
    private final @Nullable List<String> known;
    private final List<String> required;
    private final Set<String> seen = new HashSet<>();
    String key = "";

    /** Without a list of those that are known, any key is. */
    Members(JsonCursor json, @Nullable List<String> known, List<String> required) {
        json.require(Event.START_OBJECT, known == null ? "an object of names and values" : "an object in { }");
        this.json = json;
        this.known = known;
        this.required = required;
    }

    /** Moves to the next key's value, if there is one. */
    boolean next() throws IOException {
        if (json.next() == Event.END_OBJECT) {
            for (String wanted : required) {
                if (!seen.contains(wanted)) {
                    throw json.fault("the key \"" + wanted + "\" is missing");
                }
            }
            return false;
        }
        key = json.key();
        if (known != null && !known.contains(key)) {
            throw json.unknownKey(key, known);
        } else if (!seen.add(key)) {
            throw json.repeatedKey(key);
        }
        json.next();
        return true;
    }
}
