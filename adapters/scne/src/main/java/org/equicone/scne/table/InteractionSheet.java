package org.equicone.scne.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.io.Messages;
import org.equicone.scne.document.GivenMatrix;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.NetworkDocument.InteractionCells;
import org.equicone.scne.document.Rows;
import org.equicone.scne.document.Section;
import org.equicone.scne.table.TableHeader.Heading;
import org.equicone.scne.table.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Reads the firms' interactions, one to a row. Semicolons separate the names in {@code own} and {@code rival}, and the
 * rows of a matrix, whose numbers are separated by spaces: {@code 0.4 0.1; 0.2 0.3}.
 */
final class InteractionSheet {
    private static final TableShape SHAPE = TableShape.of(Section.INTERACTIONS).after("firm");

    private InteractionSheet() {}

    /** Adds the interactions to a document that has its firms. */
    static void read(Grid grid, NetworkDocument document) throws IOException {
        List<String> firms = new ArrayList<>();
        Rows rows = document.lists.get(Section.FIRMS);
        Rows.Column names = rows == null ? null : rows.find("name");
        for (int row = 0; rows != null && names != null && row < rows.size(); row++) {
            String name = names.text(row);
            firms.add(name == null ? "" : name);
        }
        TableCursor.read(grid, SHAPE, document.warnings, table -> {
            for (Heading heading : table.header.headings) {
                if (!heading.known()) {
                    throw table.error(
                            heading.key(),
                            "the columns may be " + String.join(", ", SHAPE.keys())
                                    + Messages.suggestion(heading.key(), SHAPE.keys()));
                }
            }
            while (table.next()) {
                document.interactions.add(interaction(table, firms));
            }
        });
    }

    private static InteractionCells interaction(TableCursor table, List<String> firms) {
        String firm = table.requireText("firm");
        if (!firms.contains(firm)) {
            throw table.error(
                    "firm", "the sheet \"firms\" has no " + Messages.quote(firm) + Messages.suggestion(firm, firms));
        }
        GivenMatrix matrix = matrix(table, table.require("matrix"));
        if (matrix == null) {
            throw table.error("matrix", "the matrix is missing");
        }
        Heading scale = table.header.find("scale");
        String formula = "";
        if (scale != null) {
            double number = table.number(scale);
            formula = Double.isNaN(number) ? table.formula(scale) : DecimalMark.plain(number);
        }
        return new InteractionCells(
                Section.FIRMS,
                firms.indexOf(firm),
                parts(table.requireText("own")),
                parts(table.requireText("rival")),
                matrix,
                matrix(table, table.header.find("uncertainty")),
                formula.isEmpty() ? null : formula);
    }

    private static @Nullable GivenMatrix matrix(TableCursor table, @Nullable Heading heading) {
        String text = heading == null ? "" : table.row().cell(heading.column()).text();
        if (heading == null || text.isEmpty()) {
            return null;
        }
        // "1 200" is two numbers here, and not one with a space between its thousands.
        double whole = text.contains(" ") ? Double.NaN : table.number(heading);
        if (!Double.isNaN(whole)) {
            return GivenMatrix.of(whole);
        }
        List<String> lines = parts(table.formula(heading));
        double[][] rows = new double[lines.size()][];
        for (int i = 0; i < rows.length; i++) {
            String[] entries = lines.get(i).split(" +", -1);
            rows[i] = new double[entries.length];
            for (int j = 0; j < entries.length; j++) {
                Numeral numeral = Numeral.parse(entries[j]);
                if (numeral == null) {
                    throw table.error(
                            heading.key(),
                            Messages.quote(entries[j])
                                    + " is no number; write one number, or rows such as \"0.4 0.1; 0.2 0.3\"");
                }
                rows[i][j] = numeral.withPoint();
            }
        }
        return GivenMatrix.of(rows);
    }

    private static List<String> parts(String text) {
        return Arrays.stream(text.split(";", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
