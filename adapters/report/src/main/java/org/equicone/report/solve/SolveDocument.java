package org.equicone.report.solve;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.equicone.api.Progress;
import org.equicone.api.Status;
import org.equicone.report.html.HtmlPage;
import org.equicone.report.table.Column;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Listing;
import org.equicone.report.table.Reportable;
import org.equicone.report.table.Table;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Summary;
import org.equicone.report.text.Text;
import org.equicone.scne.Network;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Sensitivity;
import org.equicone.scne.result.Welfare;

/** One result, with the sensitivities and the solver's steps; either list may be empty. */
public record SolveDocument(NetworkResult result, List<Sensitivity> sensitivities, List<Progress> history)
        implements Reportable {
    /** If a table has more rows than this, the terminal shows only its largest few. */
    private static final int WHOLE = 30;

    private static final int FEW = 10;
    private static final int EFFECTS = 3;

    private static final Map<String, String> WORDS = Map.of(
            "rent", "A rent is what one more unit of a capacity is worth.",
            "gap", "A gap is how much cheaper a unit must become before an idle activity runs.");

    // The released order of a CSV table's columns and rows. Any others follow them.
    private static final String HEADER =
            "kind,name,from,to,good,owner,flow,capacity,price,rent,gap,surplus,profit,worstCaseProfit,unique,status";
    private static final String TIER_HEADER = "kind,name,from,to,flow,price,profit,worstCaseProfit,status,unique";
    private static final List<String> KINDS =
            List.of("supply link process demand price limit firm manufacturer retailer market supplyLink salesLink"
                    .split(" ", -1));

    @Override
    public void print(PrintWriter out, boolean whole) {
        Summary.of(result).print(out);
        printTables(out, whole);
    }

    /** What follows the status and the advice. */
    public void printTables(PrintWriter out, boolean whole) {
        ResultLists lists = new ResultLists(result, false);
        if (result.status() == Status.INFEASIBLE) {
            lists.shortages().table().atMost(whole ? Integer.MAX_VALUE : WHOLE).print(out);
            return;
        } else if (!result.isSolved()) {
            out.println("The tables show the best point found, which is not an equilibrium.");
        }
        Dimension flow = lists.in.flow();
        out.println(Text.printable(("Total flow " + flow.precise(result.totalFlow()) + " " + flow.unit()).strip()
                + (result.parameters().isEmpty() ? "" : " at " + Text.assignments(result.parameters()))));
        List<Table<?>> all = tables(lists);
        all.add(1, Bottleneck.table(result).ranked(whole ? Integer.MAX_VALUE : FEW));
        Set<String> notes = new LinkedHashSet<>();
        boolean cut = false;
        for (Table<?> table : all) {
            Table<?> shown = whole || table.size() <= WHOLE ? table : table.ranked(FEW);
            cut |= shown.size() < table.size();
            shown.print(out);
            notes.addAll(notes(shown));
            if (shown.hasMarks()) {
                notes.add(Table.MARK_NOTE);
            }
        }
        notes.addAll(Gains.notes(result.welfare()));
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

    /** The tables of a result that is not infeasible. */
    static List<Table<?>> tables(ResultLists lists) {
        List<Table<?>> tables = new ArrayList<>(List.of(lists.welfare().table().active()));
        lists.entries().forEach(list -> tables.add(list.table()));
        return tables;
    }

    /** Explains the words in a table's headings. */
    static List<String> notes(Table<?> table) {
        return table.shown().stream()
                .map(column -> WORDS.get(column.heading().split(" ", 2)[0]))
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    public void writeJson(Writer out) {
        writeLine(new JsonOutput(out).beginObject(), Optional.empty());
    }

    /** Adds the whole result to an open object, with the change in welfare from a base, and ends its line. */
    public void writeLine(JsonOutput json, Optional<NetworkResult> base) {
        Summary.of(result).writeJson(json);
        writeMembers(json);
        base.filter(first -> first.isSolved() && result.isSolved())
                .ifPresent(first -> writeParts("change", Network.welfareChange(first, result), json));
        json.endObject().endLine();
    }

    private void writeParts(String key, Welfare welfare, JsonOutput json) {
        boolean blank = result.status() == Status.INFEASIBLE;
        json.beginObject(key);
        WelfarePart.all(welfare, result, result)
                .forEach(part -> json.put(part.name(), blank ? Double.NaN : part.amount()));
        (welfare.dependsOnPath() ? json.put("dependsOnPath", true) : json).endObject();
    }

    /** Adds what follows the status to an open object. An infeasible network has all its keys, but no numbers. */
    public void writeMembers(JsonOutput json) {
        ResultLists lists = new ResultLists(result);
        boolean blank = result.status() == Status.INFEASIBLE;
        json.put("parameters", result.parameters());
        json.put("totalFlow", blank ? Double.NaN : result.totalFlow()).put("warnings", result.warnings());
        if (!result.quantityUnit().isEmpty() || !result.moneyUnit().isEmpty()) {
            json.beginObject("units").put("quantity", result.quantityUnit());
            json.put("money", result.moneyUnit()).endObject();
        }
        Stream.concat(lists.ofTiers().stream(), inFileOrder(lists.entries()).stream())
                .forEach(list -> list.table().writeJson(list.key(), blank, json, (row, open) -> {}));
        writeParts("welfare", result.welfare(), json);
        if (!result.shortages().isEmpty()) {
            lists.shortages()
                    .table()
                    .writeJson("shortages", false, json, (row, open) -> open.put("bottlenecks", row.bottlenecks()));
        }
        if (!sensitivities.isEmpty()) {
            new SensitivityTables(sensitivities).writeJson(json);
        }
    }

    /** An infeasible network has a row for each shortage, and no other. */
    @Override
    public void writeCsv(Writer out) throws IOException {
        ResultLists lists = new ResultLists(result);
        boolean tiers = !lists.ofTiers().isEmpty();
        List<Listing<?>> all = new ArrayList<>(inFileOrder(tiers ? lists.ofTiers() : lists.entries()));
        all.add(tiers ? lists.totalFlow() : lists.welfare().where(part -> !Double.isNaN(part.amount())));
        if (result.status() == Status.INFEASIBLE) {
            all.replaceAll(list -> list.where(row -> false));
            all.add(lists.shortages());
        }
        Listing.writeCsv(all, tiers ? TIER_HEADER : HEADER, result.status(), out);
    }

    private static List<Listing<?>> inFileOrder(List<Listing<?>> lists) {
        return lists.stream()
                .sorted(Comparator.comparing(
                        list -> KINDS.contains(list.kind()) ? KINDS.indexOf(list.kind()) : KINDS.size()))
                .toList();
    }

    @Override
    public List<Table<?>> tables() {
        ResultLists lists = new ResultLists(result);
        List<Table<?>> sheets =
                new ArrayList<>(List.of(summary(), lists.shortages().table()));
        if (result.status() != Status.INFEASIBLE) {
            sheets.add(Bottleneck.table(result).ranked(Integer.MAX_VALUE));
            sheets.addAll(tables(lists));
        }
        SensitivityTables effects = new SensitivityTables(sensitivities);
        sheets.addAll(List.of(effects.ranking(), effects.allEffects()));
        return sheets;
    }

    /** The status comes first in a workbook, since its numbers may be no equilibrium. */
    private Table<List<String>> summary() {
        List<List<String>> lines = new ArrayList<>(List.of(
                List.of("status", result.status().toString()),
                List.of("solve", Summary.of(result).headline()),
                List.of("advice", result.advice()),
                List.of("parameters", Text.assignments(result.parameters()))));
        result.warnings().forEach(warning -> lines.add(List.of("warning", warning)));
        lines.removeIf(line -> line.get(1).isEmpty());
        return new Table<>(
                "Summary",
                lines,
                List.of(Column.text("item", line -> line.get(0)), Column.text("text", line -> line.get(1))));
    }

    @Override
    public void writeHtml(Writer out, String title, String description) throws IOException {
        String parameters = Text.assignments(result.parameters());
        String at = parameters.isEmpty() ? "" : "At " + parameters + ". ";
        HtmlPage page =
                new HtmlPage(out, title, description, at + Summary.of(result).headline() + ".");
        new SolvePage(result, page).write(sensitivities, history);
        page.close();
    }
}
