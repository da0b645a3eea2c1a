package org.equicone.cli.scne;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equicone.api.Status;
import org.equicone.cli.kit.Summary;
import org.equicone.report.text.Numbers;
import org.equicone.scne.Equilibrium;
import org.jspecify.annotations.Nullable;

/** The points of a sweep. One that failed keeps its status, and has no numbers. */
final class SweepLog {
    /** The columns of a spreadsheet. Where the links would need more, only the first and last points keep theirs. */
    static final int MAX_COLUMNS = 16_384;

    /** A change below this share of the total flow is rounding. */
    private static final double UNCHANGED = 1e-7;

    final String parameter;
    final List<Entry> entries = new ArrayList<>();

    private @Nullable Solved first;
    private @Nullable Solved last;
    private boolean keepsLinks = true;

    record Entry(double value, Summary summary, Map<Measure, double[]> numbers) {
        boolean isSolved() {
            return summary.status() == Status.SOLVED;
        }

        double number(Measure measure, int owner) {
            double[] values = numbers.get(measure);
            return values == null ? Double.NaN : values[owner];
        }
    }

    private record Solved(double value, Equilibrium equilibrium) {}

    SweepLog(String parameter) {
        this.parameter = parameter;
    }

    Entry add(double value, Summary summary, @Nullable Equilibrium e) {
        Map<Measure, double[]> numbers = new EnumMap<>(Measure.class);
        if (e != null && e.isSolved()) {
            last = new Solved(value, e);
            if (first == null) {
                first = last;
                keepsLinks = 4
                                + Arrays.stream(Measure.values())
                                        .mapToLong(m -> m.values(e).length)
                                        .sum()
                        <= MAX_COLUMNS;
            }
            for (Measure measure : measures()) {
                numbers.put(measure, measure.values(e));
            }
        }
        Entry entry = new Entry(value, summary, numbers);
        entries.add(entry);
        return entry;
    }

    boolean keepsLinks() {
        return keepsLinks;
    }

    List<Measure> measures() {
        return Arrays.stream(Measure.values())
                .filter(m -> keepsLinks || !m.isOfLinks())
                .toList();
    }

    List<String> names(Measure measure, String arrow) {
        return first == null ? List.of() : measure.names(first.equilibrium(), arrow);
    }

    /** One owner's number at every point. */
    double[] series(Measure measure, int owner) {
        return entries.stream()
                .mapToDouble(entry -> entry.number(measure, owner))
                .toArray();
    }

    /** How many points were solved, and at what cost. */
    String tally() {
        long solved = entries.stream().filter(Entry::isSolved).count();
        String tally = "Solved " + solved + " of " + entries.size() + (entries.size() == 1 ? " point" : " points");
        var later = entries.stream()
                .skip(1)
                .mapToInt(entry -> entry.summary().iterations())
                .average();
        return later.isEmpty()
                ? tally
                : tally + ", in " + Numbers.fixed(later.getAsDouble(), 1) + " steps a point after the first";
    }

    /** A sentence for each run of neighbouring points that failed in the same way. */
    List<String> failures() {
        List<String> failures = new ArrayList<>();
        int start = 0;
        for (int k = 0; k < entries.size(); k++) {
            Summary summary = entries.get(k).summary();
            if (k + 1 == entries.size()
                    || !entries.get(k + 1).summary().advice().equals(summary.advice())) {
                String values = (start < k ? Range.text(entries.get(start).value()) + " to " : "")
                        + Range.text(entries.get(k).value());
                if (!entries.get(k).isSolved()) {
                    failures.add("Not solved at " + parameter + " = " + values + " (" + summary.status() + "): "
                            + summary.advice());
                }
                start = k + 1;
            }
        }
        return failures;
    }

    /** The total, and the supply flows that change most from the first solved point to the last; empty without two. */
    Sheet changes(String arrow, int count) {
        if (first == null || last == null || first.value() == last.value()) {
            return new Sheet("", 1, "");
        }
        Sheet sheet = new Sheet(
                "Largest changes in flow",
                1,
                "link",
                parameter + " = " + Range.text(first.value()),
                parameter + " = " + Range.text(last.value()),
                "change");
        double[] before = Measure.SUPPLY.values(first.equilibrium());
        double[] after = Measure.SUPPLY.values(last.equilibrium());
        List<String> names = names(Measure.SUPPLY, arrow);
        double noise = noise(before);
        IntStream.range(0, before.length)
                .filter(k -> Math.abs(after[k] - before[k]) > noise)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(after[k] - before[k])))
                .limit(count)
                .forEachOrdered(k -> sheet.add(names.get(k), before[k], after[k], after[k] - before[k]));
        double from = first.equilibrium().totalFlow();
        double to = last.equilibrium().totalFlow();
        sheet.add("total flow", from, to, Math.abs(to - from) > noise ? to - from : 0);
        return sheet;
    }

    /** One sentence on what falls most, what rises most, and the total; empty without two solved points. */
    String conclusion(String arrow) {
        if (first == null || last == null || first.value() == last.value()) {
            return "";
        }
        double[] change = Measure.SUPPLY.values(last.equilibrium());
        double[] before = Measure.SUPPLY.values(first.equilibrium());
        Arrays.setAll(change, k -> change[k] - before[k]);
        double noise = noise(before);
        List<String> names = names(Measure.SUPPLY, arrow);
        StringBuilder text = new StringBuilder("As " + parameter + " goes from " + Range.text(first.value()) + " to "
                + Range.text(last.value()) + ", ");
        for (int sign : new int[] {-1, 1}) {
            IntStream.range(0, change.length)
                    .filter(k -> sign * change[k] > noise)
                    .reduce((a, b) -> sign * change[b] > sign * change[a] + noise ? b : a)
                    .ifPresent(k -> text.append(names.get(k) + (sign < 0 ? " falls" : " rises") + " most, by "
                            + Numbers.significant(sign * change[k], 4) + "; "));
        }
        double total = last.equilibrium().totalFlow() - first.equilibrium().totalFlow();
        String amount = (total < 0 ? "falls by " : "rises by ") + Numbers.significant(Math.abs(total), 4);
        return text + "the total flow " + (Math.abs(total) > noise ? amount : "stays the same") + ".";
    }

    private static double noise(double[] flows) {
        return UNCHANGED * Arrays.stream(flows).sum();
    }

    /** A row for each point, and a column for each number. */
    void writeCsv(Writer out) throws IOException {
        List<String> headings = new ArrayList<>(List.of(parameter, "status", "iterations", "residual"));
        Map<Measure, Integer> widths = new EnumMap<>(Measure.class);
        for (Measure measure : measures()) {
            List<String> names = names(measure, " -> ");
            names.forEach(name -> headings.add(name.isEmpty() ? measure.key : measure.key + " " + name));
            widths.put(measure, names.size());
        }
        Csv csv = new Csv(out, headings);
        csv.text(headings.toArray(new String[0])).endRow();
        for (Entry entry : entries) {
            Summary summary = entry.summary();
            csv.numbers(entry.value())
                    .text(summary.status().toString())
                    .numbers(summary.iterations(), summary.residual());
            for (Map.Entry<Measure, Integer> width : widths.entrySet()) {
                for (int owner = 0; owner < width.getValue(); owner++) {
                    csv.numbers(entry.number(width.getKey(), owner));
                }
            }
            csv.endRow();
        }
    }
}
