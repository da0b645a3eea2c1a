package org.equicone.scne.file;

import jakarta.json.stream.JsonParser.Event;
import java.io.IOException;

/** Steps through the keys of one object, and refuses unknown, repeated and missing ones. */
final class Members {
    private final JsonCursor json;
    private final ObjectKeys keys;
    private int seen;
    private String key = "";

    Members(JsonCursor json, ObjectKeys keys) {
        json.require(Event.START_OBJECT, "an object in { }");
        this.json = json;
        this.keys = keys;
    }

    /** Moves to the next key's value, if there is one. */
    boolean next() throws IOException {
        if (json.next() == Event.END_OBJECT) {
            int missing = Integer.numberOfTrailingZeros(~seen);
            if (missing < keys.required()) {
                throw json.missingKey(keys.all().get(missing));
            }
            return false;
        }
        key = json.key();
        int index = keys.all().indexOf(key);
        if (index < 0) {
            throw json.unknownKey(key, keys.all());
        } else if ((seen & 1 << index) != 0) {
            throw json.repeatedKey(key);
        }
        seen |= 1 << index;
        json.next();
        return true;
    }

    String key() {
        return key;
    }
}
