package org.equicone.scne.file;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.equicone.scne.model.Description;
import org.equicone.scne.model.Description.FirmEntry;
import org.equicone.scne.model.Description.InteractionEntry;
import org.equicone.scne.model.Description.LinkEntry;
import org.equicone.scne.model.Description.MarketEntry;
import org.equicone.scne.model.Square;
import org.jspecify.annotations.Nullable;

/** Writes scne/1 with one entry a line, as people do. Formulas and wildcards stay as they were given. */
public final class ModelWriter {
    /** Below this size a whole number is exact as a long. */
    private static final double WHOLE = 1e15;

    private final Writer out;
    private boolean first;

    private ModelWriter(Writer out) {
        this.out = out;
    }

    public static void write(Description model, Writer out) throws IOException {
        ModelWriter writer = new ModelWriter(out);
        out.write("{\n  \"format\": " + string(Keys.FORMAT));
        writer.parameters(model.parameters());
        writer.firms("manufacturers", model.manufacturers());
        writer.firms("retailers", model.retailers());
        writer.open("markets");
        for (MarketEntry market : model.markets()) {
            writer.entry("\"name\": " + string(market.name()) + formula("demand", market.demand()));
        }
        writer.close();
        writer.links("supplyLinks", "cost", model.supplyLinks());
        writer.links("salesLinks", "unitCost", model.salesLinks());
        out.write("\n}\n");
    }

    /** The shortest text that reads back as the same number. */
    public static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < WHOLE
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    private void parameters(Map<String, Double> parameters) throws IOException {
        String separator = ",\n  \"parameters\": {";
        for (Map.Entry<String, Double> parameter : parameters.entrySet()) {
            out.write(separator + string(parameter.getKey()) + ": " + number(parameter.getValue()));
            separator = ", ";
        }
        out.write(parameters.isEmpty() ? "" : "}");
    }

    private void firms(String key, List<FirmEntry> firms) throws IOException {
        open(key);
        for (FirmEntry firm : firms) {
            StringBuilder members = new StringBuilder("\"name\": " + string(firm.name()));
            members.append(formula("cost", firm.cost())).append(formula("capacity", firm.capacity()));
            String separator = ", \"interactions\": [";
            for (InteractionEntry interaction : firm.interactions()) {
                members.append(separator).append("\n      {\"with\": ").append(string(interaction.with()));
                matrix(members, "matrix", interaction.matrix());
                matrix(members, "uncertainty", interaction.uncertainty());
                members.append(formula("scale", interaction.scale())).append('}');
                separator = ",";
            }
            entry(members + (firm.interactions().isEmpty() ? "" : "\n    ]"));
        }
        close();
    }

    private void links(String key, String costKey, @Nullable List<LinkEntry> links) throws IOException {
        if (links != null) {
            open(key);
            for (LinkEntry link : links) {
                entry("\"from\": " + string(link.from()) + ", \"to\": " + string(link.to())
                        + formula(costKey, link.cost()) + formula("capacity", link.capacity()));
            }
            close();
        }
    }

    private void open(String key) throws IOException {
        out.write(",\n  \"" + key + "\": [");
        first = true;
    }

    private void entry(String members) throws IOException {
        out.write((first ? "\n    {" : ",\n    {") + members + "}");
        first = false;
    }

    private void close() throws IOException {
        out.write(first ? "]" : "\n  ]");
    }

    private static void matrix(StringBuilder text, String key, @Nullable Square matrix) {
        if (matrix == null) {
            return;
        }
        text.append(", \"").append(key).append("\": ").append(matrix.isFull() ? "[" : number(matrix.number()));
        for (int i = 0; matrix.isFull() && i < matrix.size(); i++) {
            for (int j = 0; j < matrix.size(); j++) {
                text.append(j == 0 ? "[" : ", ").append(number(matrix.get(i, j)));
            }
            text.append(i + 1 < matrix.size() ? "], " : "]]");
        }
    }

    private static String formula(String key, @Nullable String formula) {
        if (formula == null) {
            return "";
        }
        boolean plainNumber = Character.isDigit(formula.charAt(formula.length() - 1))
                && formula.indexOf(' ') < 0
                && formula.matches("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");
        return ", \"" + key + "\": " + (plainNumber ? formula : string(formula));
    }

    private static String string(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < ' ') {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
