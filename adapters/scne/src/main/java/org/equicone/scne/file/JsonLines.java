package org.equicone.scne.file;

import jakarta.json.spi.JsonProvider;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.equicone.scne.document.GivenMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a model with one entry a line, as people write them. JSON-P, whose generators offer no such layout, encodes
 * the strings.
 */
public final class JsonLines {
    /** Below this size a whole number is exact as a long. */
    private static final double WHOLE = 1e15;

    private final JsonProvider provider = JsonProvider.provider();
    private final Pattern plainNumber = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");
    private final Writer out;
    private boolean first;

    JsonLines(Writer out, String format) throws IOException {
        this.out = out;
        out.write("{\n  \"format\": " + string(format));
    }

    /** The shortest text that reads back as the same number. */
    public static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < WHOLE
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** Writes a member of the model whose value is JSON already. */
    void member(String key, String value) throws IOException {
        out.write(",\n  " + pair(key, value));
    }

    void openList(String key) throws IOException {
        member(key, "[");
        first = true;
    }

    void entry(StringJoiner object) throws IOException {
        out.write((first ? "\n    " : ",\n    ") + object);
        first = false;
    }

    void closeList() throws IOException {
        out.write(first ? "]" : "\n  ]");
    }

    void end() throws IOException {
        out.write("\n}\n");
    }

    static StringJoiner object() {
        return new StringJoiner(", ", "{", "}");
    }

    /** A list of objects inside an entry, each on a line of its own. */
    static StringJoiner nestedList() {
        return new StringJoiner(",\n      ", "[\n      ", "\n    ]");
    }

    String pair(String key, Object value) {
        return string(key) + ": " + value;
    }

    String string(String text) {
        return provider.createValue(text).toString();
    }

    String strings(Iterable<String> texts) {
        StringJoiner list = new StringJoiner(", ", "[", "]");
        for (String text : texts) {
            list.add(string(text));
        }
        return list.toString();
    }

    String numbers(Map<String, Double> values) {
        StringJoiner object = object();
        for (Map.Entry<String, Double> value : values.entrySet()) {
            object.add(pair(value.getKey(), number(value.getValue())));
        }
        return object.toString();
    }

    /** Adds a formula, if there is one; as a JSON number if it is one. */
    void addFormula(StringJoiner object, String key, @Nullable String formula) {
        if (formula != null) {
            object.add(pair(key, plainNumber.matcher(formula).matches() ? formula : string(formula)));
        }
    }

    void addMatrix(StringJoiner object, String key, @Nullable GivenMatrix matrix) {
        if (matrix == null) {
            return;
        }
        StringJoiner rows = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < matrix.rows(); i++) {
            StringJoiner row = new StringJoiner(", ", "[", "]");
            for (int j = 0; j < matrix.columns(i); j++) {
                row.add(number(matrix.get(i, j)));
            }
            rows.add(row.toString());
        }
        object.add(pair(key, matrix.isFull() ? rows : number(matrix.number())));
    }
}
