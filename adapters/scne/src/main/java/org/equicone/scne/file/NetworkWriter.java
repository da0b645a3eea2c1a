package org.equicone.scne.file;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.StringJoiner;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.NetworkDocument.InteractionCells;
import org.equicone.scne.document.Rows;
import org.equicone.scne.document.Section;

/** Writes scne/2 as one JSON text. Formulas, defaults and further columns stay as they were given. */
public final class NetworkWriter {
    private final NetworkDocument document;
    private final JsonLines json;

    private NetworkWriter(NetworkDocument document, JsonLines json) {
        this.document = document;
        this.json = json;
    }

    /** Writes a document with other values of its parameters. */
    public static void write(NetworkDocument document, Map<String, Double> parameters, Writer out) throws IOException {
        NetworkWriter writer = new NetworkWriter(document, new JsonLines(out, ModelFile.NETWORK));
        writer.head(parameters);
        for (Rows rows : document.lists.values()) {
            writer.json.openList(rows.section().key());
            for (int row = 0; row < rows.size(); row++) {
                StringJoiner entry = writer.entry(rows, row);
                writer.json.entry(rows.section() == Section.FIRMS ? writer.withInteractions(entry, row) : entry);
            }
            writer.json.closeList();
        }
        writer.json.end();
    }

    private void head(Map<String, Double> parameters) throws IOException {
        if (!document.description.isEmpty()) {
            json.member("description", json.string(document.description));
        }
        StringJoiner units = JsonLines.object();
        if (!document.quantityUnit.isEmpty()) {
            units.add(json.pair("quantity", json.string(document.quantityUnit)));
        }
        if (!document.moneyUnit.isEmpty()) {
            units.add(json.pair("money", json.string(document.moneyUnit)));
        }
        StringJoiner scenarios = JsonLines.object();
        document.scenarios.forEach((name, values) -> scenarios.add(json.pair(name, json.numbers(values))));
        StringJoiner defaults = JsonLines.object();
        document.defaults.forEach((section, rows) -> defaults.add(json.pair(section.key(), entry(rows, 0))));
        unlessEmpty("units", units.toString());
        unlessEmpty("goods", json.strings(document.goods));
        unlessEmpty("parameters", json.numbers(parameters));
        unlessEmpty("scenarios", scenarios.toString());
        unlessEmpty("defaults", defaults.toString());
    }

    private void unlessEmpty(String key, String value) throws IOException {
        if (!value.equals("{}") && !value.equals("[]")) {
            json.member(key, value);
        }
    }

    /** The keys come in the format's order, so that a model's text does not depend on its source. */
    private StringJoiner entry(Rows rows, int row) {
        Section section = rows.section();
        StringJoiner entry = JsonLines.object();
        for (String key : section.keys()) {
            Rows.Column column = rows.find(key);
            if (column != null) {
                addCell(entry, key, column, row, Section.isText(key));
            }
        }
        for (String map : section.maps()) {
            StringJoiner amounts = JsonLines.object().setEmptyValue("");
            for (Rows.Column column : rows.columns()) {
                if (column.key().startsWith(map + ".")) {
                    addCell(amounts, column.key().substring(map.length() + 1), column, row, false);
                }
            }
            if (amounts.length() > 0) {
                entry.add(json.pair(map, amounts));
            }
        }
        for (Rows.Column column : rows.columns()) {
            // A table's further columns of text mean nothing to the model, and JSON has no place for them.
            if (!section.knows(column.key()) && section != Section.NODES && column.text(row) == null) {
                addCell(entry, column.key(), column, row, false);
            }
        }
        return entry;
    }

    private void addCell(StringJoiner object, String key, Rows.Column column, int row, boolean isText) {
        String text = column.text(row);
        if (text != null && isText) {
            object.add(json.pair(key, json.string(text)));
        } else if (text != null) {
            json.addFormula(object, key, text);
        } else if (!column.isEmpty(row)) {
            object.add(json.pair(key, JsonLines.number(column.number(row))));
        }
    }

    private StringJoiner withInteractions(StringJoiner entry, int firm) {
        StringJoiner list = JsonLines.nestedList().setEmptyValue("");
        for (InteractionCells cells : document.interactions) {
            if (cells.firm() == firm) {
                StringJoiner object = JsonLines.object()
                        .add(json.pair("own", json.strings(cells.own())))
                        .add(json.pair("rival", json.strings(cells.rival())));
                json.addMatrix(object, "matrix", cells.matrix());
                json.addMatrix(object, "uncertainty", cells.uncertainty());
                json.addFormula(object, "scale", cells.scale());
                list.add(object.toString());
            }
        }
        return list.length() == 0 ? entry : entry.add(json.pair("interactions", list));
    }
}
