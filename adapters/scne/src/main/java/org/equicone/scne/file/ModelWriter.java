package org.equicone.scne.file;

import jakarta.json.spi.JsonProvider;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.equicone.scne.document.GivenMatrix;
import org.equicone.scne.document.Key;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.NetworkDocument.InteractionCells;
import org.equicone.scne.document.Rows;
import org.equicone.scne.document.Section;
import org.equicone.scne.document.ValueType;

/**
 * Writes a model as one JSON text, with one entry a line, as people write them. Formulas, defaults, wildcards and further
 * columns stay as they were given. JSON-P, whose generators offer no such layout, encodes the strings.
 */
public final class ModelWriter {
    /** Below this size a whole number is exact as a long. */
    private static final double WHOLE = 1e15;

    private final JsonProvider provider = JsonProvider.provider();
    private final Pattern plainNumber = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");
    private final NetworkDocument document;

    public ModelWriter(NetworkDocument document) {
        this.document = document;
    }

    /** The shortest text that reads back as the same number. */
    public static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < WHOLE
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** Writes the document with other values of its parameters. */
    public void write(Map<String, Double> parameters, Writer out) throws IOException {
        StringJoiner units = object();
        NetworkDocument.UNITS.forEach(unit -> add(units, unit, text("units." + unit)));
        StringJoiner scenarios = object();
        document.scenarios.forEach(
                (name, values) -> add(scenarios, name, numbers(values).setEmptyValue("{}")));
        StringJoiner defaults = object();
        document.defaults.forEach((section, rows) -> add(defaults, section.key(), entry(rows, 0, false)));
        StringJoiner head = new StringJoiner(",\n  ", "{\n  ", "");
        add(head, "format", string(document.format.id));
        add(head, "description", text("description"));
        add(head, "units", units);
        add(head, "goods", strings(document.goods));
        add(head, "parameters", numbers(parameters));
        add(head, "scenarios", scenarios);
        add(head, "defaults", defaults);
        out.write(head.toString());
        for (Rows rows : document.lists.values()) {
            out.write(",\n  " + string(rows.section.key()) + ": [");
            for (int row = 0; row < rows.size(); row++) {
                out.write((row == 0 ? "\n    " : ",\n    ")
                        + entry(rows, row, true).setEmptyValue("{}"));
            }
            out.write(rows.size() == 0 ? "]" : "\n  ]");
        }
        out.write("\n}\n");
    }

    /** The keys come in the format's order, so that a model's text does not depend on its source. */
    private StringJoiner entry(Rows rows, int row, boolean ofList) {
        StringJoiner entry = object();
        for (Key key : Key.values()) {
            Rows.Column column = rows.find(key.word);
            if (!key.isIn(rows.section)) {
                continue;
            }
            if (key.type == ValueType.AMOUNTS) {
                StringJoiner amounts = object();
                for (Rows.Column amount : rows.amounts(row, key)) {
                    add(amounts, amount.key.substring(key.word.length() + 1), cell(amount, row, false));
                }
                add(entry, key.word, amounts);
            } else if (key.type == ValueType.ENTRIES) {
                add(entry, key.word, ofList ? interactions(rows.section, row) : "");
            } else if (column != null) {
                add(entry, key.word, cell(column, row, key.type == ValueType.TEXT));
            }
        }
        for (Rows.Column column : rows.furtherColumns) {
            // A table's further columns of text mean nothing to the model, and JSON has no place for them.
            if (rows.section.hasFurtherNumbers() && column.text(row) == null) {
                add(entry, column.key, cell(column, row, false));
            }
        }
        return entry;
    }

    private StringJoiner interactions(Section list, int row) {
        StringJoiner all = new StringJoiner(",\n      ", "[\n      ", "\n    ]").setEmptyValue("");
        for (InteractionCells cells : document.interactions) {
            if (cells.list() == list && cells.row() == row) {
                StringJoiner object = object();
                boolean ofFirms = cells.own().isEmpty();
                add(object, Key.OWN.word, strings(cells.own()));
                add(
                        object,
                        (ofFirms ? Key.WITH : Key.RIVAL).word,
                        ofFirms ? string(cells.rival().get(0)) : strings(cells.rival()));
                add(object, Key.MATRIX.word, matrix(cells.matrix()));
                add(object, Key.UNCERTAINTY.word, cells.uncertainty() == null ? "" : matrix(cells.uncertainty()));
                add(object, Key.SCALE.word, cells.scale() == null ? "" : formula(cells.scale()));
                all.add(object.toString());
            }
        }
        return all;
    }

    /** Adds a member whose value is JSON already, unless that is empty. */
    private void add(StringJoiner object, String key, Object value) {
        String json = value.toString();
        if (!json.isEmpty()) {
            object.add(string(key) + ": " + json);
        }
    }

    private String cell(Rows.Column column, int row, boolean isText) {
        String text = column.text(row);
        return text != null
                ? isText ? string(text) : formula(text)
                : column.isEmpty(row) ? "" : number(column.number(row));
    }

    private String formula(String text) {
        return plainNumber.matcher(text).matches() && Double.isFinite(Double.parseDouble(text))
                ? number(Double.parseDouble(text))
                : string(text);
    }

    private String text(String key) {
        return document.text(key).isEmpty() ? "" : string(document.text(key));
    }

    private String string(String text) {
        return provider.createValue(text).toString();
    }

    private StringJoiner strings(List<String> texts) {
        StringJoiner list = list();
        texts.forEach(text -> list.add(string(text)));
        return list;
    }

    private StringJoiner numbers(Map<String, Double> values) {
        StringJoiner object = object();
        values.forEach((name, value) -> add(object, name, number(value)));
        return object;
    }

    private static String matrix(GivenMatrix matrix) {
        StringJoiner rows = list();
        for (int i = 0; i < matrix.rows(); i++) {
            StringJoiner row = list();
            Arrays.stream(matrix.row(i)).forEach(entry -> row.add(number(entry)));
            rows.add(row.toString());
        }
        return matrix.isFull() ? rows.toString() : number(matrix.number());
    }

    private static StringJoiner object() {
        return new StringJoiner(", ", "{", "}").setEmptyValue("");
    }

    private static StringJoiner list() {
        return new StringJoiner(", ", "[", "]").setEmptyValue("");
    }
}
