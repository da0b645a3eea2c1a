package org.equicone.report.solve;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.equicone.api.Progress;
import org.equicone.api.Status;
import org.equicone.report.html.HtmlPage;
import org.equicone.report.table.DataColumn;
import org.equicone.report.table.DataTable;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Dimensions;
import org.equicone.report.table.Reportable;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Text;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Sensitivity;

/** One result, with the sensitivities and the solver's steps; either list may be empty. */
public record SolveDocument(NetworkResult result, List<Sensitivity> sensitivities, List<Progress> history)
        implements Reportable {
    /** If a table has more rows than this, the terminal shows only its largest few. */
    private static final int WHOLE = 30;

    private static final int FEW = 10;
    private static final int EFFECTS = 3;

    @Override
    public void print(PrintWriter out, boolean whole) {
        ResultJson.status(result).print(out);
        printTables(out, whole);
    }

    /** What follows the status and the advice. */
    public void printTables(PrintWriter out, boolean whole) {
        ResultTables tables = new ResultTables(result, false);
        if (result.status() == Status.INFEASIBLE) {
            BottleneckTables.shortages(result)
                    .atMost(whole ? Integer.MAX_VALUE : WHOLE)
                    .print(out);
            return;
        } else if (!result.isSolved()) {
            out.println("The tables show the best point found, which is not an equilibrium.");
        }
        Dimension flow = Dimensions.of(result).flow();
        out.println(Text.printable(("Total flow " + flow.precise(result.totalFlow()) + " " + flow.unit()).strip()
                + (result.parameters().isEmpty() ? "" : " at " + Text.assignments(result.parameters()))));
        List<DataTable> all = new ArrayList<>(tables.all());
        all.add(1, BottleneckTables.bottlenecks(result).ranked(whole ? Integer.MAX_VALUE : FEW));
        Set<String> notes = new LinkedHashSet<>();
        boolean cut = false;
        for (DataTable table : all) {
            DataTable shown = whole || table.size() <= WHOLE ? table : table.ranked(FEW);
            cut |= shown.size() < table.size();
            shown.print(out);
            notes.addAll(ResultTables.notes(shown));
            if (shown.hasMarks()) {
                notes.add(DataTable.MARK_NOTE);
            }
        }
        if (cut) {
            notes.add("For every row, use --verbose, --json or --output FILE.xlsx.");
        }
        if (!notes.isEmpty()) {
            out.println();
            notes.forEach(out::println);
        }
        if (!sensitivities.isEmpty()) {
            printSensitivities(out, whole);
        }
    }

    private void printSensitivities(PrintWriter out, boolean whole) {
        SensitivityTables tables = new SensitivityTables(sensitivities);
        tables.ranking().print(out);
        tables.effects(whole ? Integer.MAX_VALUE : EFFECTS).stream()
                .limit(whole ? Long.MAX_VALUE : FEW)
                .forEach(table -> table.print(out));
        out.println();
        out.println(SensitivityTables.NOTE);
        if (tables.hasKink()) {
            out.println(SensitivityTables.KINK_NOTE);
        }
    }

    @Override
    public void writeJson(Writer out) {
        JsonOutput json = new JsonOutput(out).beginObject();
        ResultJson.status(result).writeJson(json);
        writeMembers(json);
        json.endObject().endLine();
    }

    /** Adds what follows the status to an open object. */
    public void writeMembers(JsonOutput json) {
        ResultJson.write(result, json);
        if (!sensitivities.isEmpty()) {
            new SensitivityTables(sensitivities).writeJson(json);
        }
    }

    @Override
    public void writeCsv(Writer out) throws IOException {
        Optional<Equilibrium> threeTier = Equilibrium.of(result);
        if (threeTier.isPresent()) {
            ThreeTierOutput.writeCsv(threeTier.get(), result, out);
        } else {
            new ResultCsv(result, out).write();
        }
    }

    @Override
    public List<DataTable> tables() {
        ResultTables tables = new ResultTables(result, true);
        List<DataTable> sheets = new ArrayList<>(List.of(summary(), BottleneckTables.shortages(result)));
        if (result.status() != Status.INFEASIBLE) {
            sheets.add(BottleneckTables.bottlenecks(result).ranked(Integer.MAX_VALUE));
            sheets.addAll(tables.all());
        }
        SensitivityTables effects = new SensitivityTables(sensitivities);
        sheets.addAll(List.of(effects.ranking(), effects.allEffects()));
        return sheets;
    }

    /** The status comes first in a workbook, since its numbers may be no equilibrium. */
    private DataTable summary() {
        List<List<String>> lines = new ArrayList<>(List.of(
                List.of("status", result.status().toString()),
                List.of("solve", ResultJson.status(result).headline()),
                List.of("advice", result.advice()),
                List.of("parameters", Text.assignments(result.parameters()))));
        result.warnings().forEach(warning -> lines.add(List.of("warning", warning)));
        lines.removeIf(line -> line.get(1).isEmpty());
        return new DataTable(
                "Summary",
                lines.size(),
                DataColumn.text("item", row -> lines.get(row).get(0)),
                DataColumn.text("text", row -> lines.get(row).get(1)));
    }

    @Override
    public void writeHtml(Writer out, String title, String description) throws IOException {
        String parameters = Text.assignments(result.parameters());
        HtmlPage page = new HtmlPage(
                out,
                title,
                description,
                (parameters.isEmpty() ? "" : "At " + parameters + ". ")
                        + ResultJson.status(result).headline() + ".");
        new SolvePage(result, page).write(sensitivities, history);
        page.close();
    }
}
