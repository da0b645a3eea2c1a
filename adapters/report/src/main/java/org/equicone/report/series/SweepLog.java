package org.equicone.report.series;

import java.io.Writer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Status;
import org.equicone.report.solve.ResultLists;
import org.equicone.report.solve.SolveDocument;
import org.equicone.report.solve.TierLists;
import org.equicone.report.table.Column;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Listing;
import org.equicone.report.table.Measure;
import org.equicone.report.table.Ranking;
import org.equicone.report.table.Table;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.Summary;
import org.equicone.report.text.Text;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.SweepPoint;
import org.jspecify.annotations.Nullable;

/** The numbers of a sweep, as its points come. It keeps two whole results: the first solved, and the last. */
public final class SweepLog extends AbstractList<SweepPoint> {
    /** The most numbers that are kept. A measure that would need more, as the links of a huge network do, is not. */
    private static final long CAPACITY = 40_000_000;

    final List<Logged> entries = new ArrayList<>();
    final Set<String> warnings = new LinkedHashSet<>();

    private final int points;
    private final boolean keepsWhole;
    private final List<SweepPoint> whole = new ArrayList<>();

    /** For each measure that is kept, a column for each of its numbers. */
    private final Map<Measure, List<Column<Logged>>> kept = new HashMap<>();

    /** The first and the last solved point. */
    @Nullable
    SweepPoint first;

    @Nullable
    SweepPoint last;

    /** A point. One that failed keeps its status, and has no numbers. */
    record Logged(
            Map<String, Double> values, Summary status, Map<Measure, double[]> numbers, Map<Measure, BitSet> marks) {
        boolean isSolved() {
            return status.status() == Status.SOLVED;
        }
    }

    /** A log for so many points. It lists them only if it keeps them whole, as JSON needs. */
    public SweepLog(int points, boolean keepsWhole) {
        this.points = points;
        this.keepsWhole = keepsWhole;
    }

    public static SweepLog of(List<SweepPoint> points) {
        if (points instanceof SweepLog log) {
            return log;
        } else if (points.isEmpty()) {
            throw new InvalidInputException("a sweep needs at least one point");
        }
        SweepLog log = new SweepLog(points.size(), true);
        points.forEach(log::add);
        return log;
    }

    @Override
    public SweepPoint get(int k) {
        return whole.get(k);
    }

    @Override
    public int size() {
        return whole.size();
    }

    /** The status of a point; one whose values make the model invalid has an evaluation error. */
    public static Summary status(SweepPoint point, String solver) {
        return point.result()
                .map(Summary::of)
                .orElseGet(() -> new Summary(
                        Status.EVALUATION_ERROR, solver, 0, Double.NaN, OptionalDouble.empty(), point.error()));
    }

    /** Writes a point as a line of JSON. The other parameters and the solver's id are for a point with no result. */
    public void writeJson(SweepPoint point, Map<String, Double> others, String solver, Writer out) {
        JsonOutput json = new JsonOutput(out).beginObject();
        if (point.result().isPresent()) {
            new SolveDocument(point.result().get(), List.of(), List.of()).writeLine(json, sample());
        } else {
            Map<String, Double> parameters = new LinkedHashMap<>(others);
            parameters.putAll(point.values());
            status(point, solver).writeJson(json);
            json.put("parameters", parameters).endObject().endLine();
        }
    }

    @Override
    public boolean add(SweepPoint point) {
        Logged entry = new Logged(point.values(), status(point, ""), new HashMap<>(), new HashMap<>());
        point.result().ifPresent(result -> warnings.addAll(result.warnings()));
        if (entry.isSolved()) {
            ResultLists lists = new ResultLists(point.result().orElseThrow());
            last = point;
            if (first == null) {
                first = point;
                chooseMeasures(lists, point.result().orElseThrow());
            }
            for (Measure measure : kept.keySet()) {
                List<Listing.Reading<?>> readings = lists.read(measure, sample().orElseThrow());
                entry.numbers.put(
                        measure,
                        readings.stream().mapToDouble(Listing.Reading::value).toArray());
                IntStream.range(0, readings.size())
                        .filter(k -> readings.get(k).isMarked())
                        .forEach(k -> entry.marks
                                .computeIfAbsent(measure, absent -> new BitSet())
                                .set(k));
            }
        }
        entries.add(entry);
        return keepsWhole && whole.add(point);
    }

    private void chooseMeasures(ResultLists lists, NetworkResult sample) {
        Map<Measure, List<Listing.Reading<?>>> all = new LinkedHashMap<>();
        Stream.of(measures(Measure.CHARTED), Measure.SWEPT, swept())
                .flatMap(List::stream)
                .forEach(measure -> all.computeIfAbsent(measure, absent -> lists.read(measure, sample)));
        long needed = 0;
        for (Map.Entry<Measure, List<Listing.Reading<?>>> each :
                Ranking.largest(List.copyOf(all.entrySet()), e -> -e.getValue().size(), all.size())) {
            List<Listing.Reading<?>> readings = each.getValue();
            needed += (long) readings.size() * points;
            if (needed <= CAPACITY) {
                kept.put(
                        each.getKey(),
                        IntStream.range(0, readings.size())
                                .mapToObj(k -> column(each.getKey(), k, readings.get(k)))
                                .toList());
            }
        }
    }

    /** Each point has cleared its own noise already. */
    private static Column<Logged> column(Measure measure, int k, Listing.Reading<?> sample) {
        ToDoubleFunction<Logged> number =
                entry -> entry.numbers.containsKey(measure) ? entry.numbers.get(measure)[k] : Double.NaN;
        return Column.number(sample.name(), sample.column().dimension().exact(), number)
                .uniqueIf(entry -> !entry.marks.containsKey(measure)
                        || !entry.marks.get(measure).get(k));
    }

    /** The swept parameters. */
    List<String> parameters() {
        return List.copyOf(entries.get(0).values().keySet());
    }

    /** The first solved result. */
    public Optional<NetworkResult> sample() {
        return first == null ? Optional.empty() : first.result();
    }

    List<Column<Logged>> parameterColumns() {
        List<Column<Logged>> columns = new ArrayList<>();
        parameters()
                .forEach(name -> columns.add(
                        Column.number(name, Dimension.PLAIN, e -> e.values.getOrDefault(name, Double.NaN))));
        return columns;
    }

    /** The measures of a layout; none without a solved point. */
    List<Measure> measures(List<Measure> layout) {
        return sample().map(result -> new ResultLists(result).measures(layout)).orElse(List.of());
    }

    /** The measures of the CSV table. */
    List<Measure> swept() {
        return measures(sample().flatMap(Equilibrium::of).isPresent() ? TierLists.SWEPT : Measure.SWEPT);
    }

    boolean keeps(Measure measure) {
        return kept.containsKey(measure);
    }

    /** A column for each of a measure's numbers; none if it is not kept. */
    List<Column<Logged>> columns(Measure measure) {
        return kept.getOrDefault(measure, List.of());
    }

    Table<Logged> points() {
        List<Column<Logged>> columns = parameterColumns();
        columns.add(Column.text("status", entry -> entry.status.status().toString()));
        columns.add(Column.number("steps", Dimension.PLAIN, entry -> entry.status.iterations()));
        columns(Measure.TOTAL_FLOW).forEach(total -> columns.add(total.named("total flow")));
        return new Table<>("Points", entries, columns);
    }

    /** How many points were solved, and at what cost. */
    String tally() {
        long solved = entries.stream().filter(Logged::isSolved).count();
        double steps = entries.stream().collect(Collectors.averagingInt(entry -> entry.status.iterations()));
        return "Solved " + Numbers.grouped((double) solved, 0) + " of " + Text.count(entries.size(), "point") + ", in "
                + Numbers.fixed(steps, 1) + " steps a point.";
    }

    /** A sentence for each run of neighbouring points that failed in the same way. */
    List<String> failures() {
        List<String> failures = new ArrayList<>();
        int start = 0;
        for (int k = 0; k < entries.size(); k++) {
            Summary status = entries.get(k).status();
            if (k + 1 == entries.size() || !entries.get(k + 1).status().advice().equals(status.advice())) {
                String from = start < k
                        ? "from " + Text.assignments(entries.get(start).values()) + " to "
                        : "at ";
                if (!entries.get(k).isSolved()) {
                    failures.add("Not solved " + from
                            + Text.assignments(entries.get(k).values()) + " (" + status.status() + "): "
                            + status.advice());
                }
                start = k + 1;
            }
        }
        return failures;
    }
}
