package org.equicone.cli.kit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.OptionalDouble;

/** Streams JSON on one line. Numbers read back exactly, and one that is absent or not finite becomes null. */
public final class Json {
    private final Writer out;
    private boolean needsComma;

    public Json(Writer out) {
        this.out = out;
    }

    public Json beginObject() {
        return open("{");
    }

    public Json beginObject(String key) {
        return key(key).open("{");
    }

    public Json endObject() {
        return close("}");
    }

    public Json beginArray() {
        return open("[");
    }

    public Json beginArray(String key) {
        return key(key).open("[");
    }

    public Json endArray() {
        return close("]");
    }

    public Json put(String key, String value) {
        return key(key).value(value);
    }

    public Json put(String key, double value) {
        return key(key).value(value);
    }

    public Json put(String key, int value) {
        return key(key).literal(Integer.toString(value));
    }

    public Json put(String key, boolean value) {
        return key(key).literal(Boolean.toString(value));
    }

    public Json put(String key, OptionalDouble value) {
        return put(key, value.orElse(Double.NaN));
    }

    public Json put(String key, double[] values) {
        beginArray(key);
        for (double value : values) {
            value(value);
        }
        return endArray();
    }

    /** An element of the open array. */
    public Json value(double value) {
        return literal(Double.isFinite(value) ? Double.toString(value) : "null");
    }

    /** An element of the open array. */
    public Json value(String text) {
        StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (Character.isISOControl(c) || Character.isSurrogate(c) || c == 0x2028 || c == 0x2029) {
                // Some readers end a line at these, and half a surrogate pair has no UTF-8 form.
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c);
            }
        }
        return literal(quoted.append('"').toString());
    }

    /** Ends a whole value, and flushes it so that a reader of a pipe has it at once. */
    public void endLine() {
        write("\n");
        needsComma = false;
        try {
            out.flush();
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    private Json key(String key) {
        value(key).write(":");
        needsComma = false;
        return this;
    }

    private Json open(String bracket) {
        literal(bracket);
        needsComma = false;
        return this;
    }

    private Json close(String bracket) {
        write(bracket);
        needsComma = true;
        return this;
    }

    private Json literal(String text) {
        if (needsComma) {
            write(",");
        }
        write(text);
        needsComma = true;
        return this;
    }

    private void write(String text) {
        try {
            out.write(text);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }
}
