package org.equicone.report.text;

import jakarta.json.Json;
import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Streams one JSON value on one line, through JSON-P. Numbers read back exactly; one that is not finite is null. */
public final class JsonOutput {
    private final Writer out;
    private final JsonGenerator json;

    public JsonOutput(Writer out) {
        this.out = out;
        json = Json.createGenerator(new OneLine(out));
    }

    public JsonOutput beginObject() {
        json.writeStartObject();
        return this;
    }

    public JsonOutput beginObject(String key) {
        json.writeStartObject(key);
        return this;
    }

    public JsonOutput endObject() {
        json.writeEnd();
        return this;
    }

    public JsonOutput beginArray() {
        json.writeStartArray();
        return this;
    }

    public JsonOutput beginArray(String key) {
        json.writeStartArray(key);
        return this;
    }

    public JsonOutput endArray() {
        json.writeEnd();
        return this;
    }

    public JsonOutput put(String key, String value) {
        json.write(key, value);
        return this;
    }

    public JsonOutput put(String key, double value) {
        json.writeKey(key);
        return value(value);
    }

    public JsonOutput put(String key, int value) {
        json.write(key, value);
        return this;
    }

    public JsonOutput put(String key, boolean value) {
        json.write(key, value);
        return this;
    }

    public JsonOutput put(String key, OptionalDouble value) {
        return put(key, value.orElse(Double.NaN));
    }

    public JsonOutput put(String key, double[] values) {
        beginArray(key);
        Arrays.stream(values).forEach(this::value);
        return endArray();
    }

    public JsonOutput put(String key, List<String> texts) {
        beginArray(key);
        texts.forEach(json::write);
        return endArray();
    }

    public JsonOutput put(String key, Map<String, Double> values) {
        beginObject(key);
        values.forEach((name, value) -> put(name, value.doubleValue()));
        return endObject();
    }

    /** An element of the open array. */
    private JsonOutput value(double value) {
        if (Double.isFinite(value)) {
            json.write(value);
        } else {
            json.writeNull();
        }
        return this;
    }

    /** An element of the open array. */
    public JsonOutput value(String text) {
        json.write(text);
        return this;
    }

    /** Ends the value and its line, and flushes it so that the reader of a pipe has it at once. */
    public void endLine() {
        json.close();
        try {
            out.write('\n');
            out.flush();
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    /**
     * Escapes what JSON allows in a string but does harm there: control characters and the Unicode line separators, at
     * which some readers end a line, and surrogates, since half a pair has no UTF-8 form. It leaves its target open.
     */
    private static final class OneLine extends Writer {
        private final Writer out;

        OneLine(Writer out) {
            this.out = out;
        }

        @Override
        public void write(char[] text, int offset, int length) {
            try {
                escape(text, offset, length);
            } catch (IOException cause) {
                // JSON-P would wrap it in an exception of its own, which callers would take for a fault.
                throw new UncheckedIOException(cause);
            }
        }

        private void escape(char[] text, int offset, int length) throws IOException {
            int start = offset;
            for (int k = offset; k < offset + length; k++) {
                char c = text[k];
                if (c >= 0x7f && (c <= 0x9f || c == 0x2028 || c == 0x2029 || Character.isSurrogate(c))) {
                    out.write(text, start, k - start);
                    out.write("\\u" + HexFormat.of().toHexDigits(c));
                    start = k + 1;
                }
            }
            out.write(text, start, offset + length - start);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
