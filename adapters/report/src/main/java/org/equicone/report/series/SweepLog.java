package org.equicone.report.series;

import java.io.Writer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Status;
import org.equicone.report.solve.ResultJson;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Dimensions;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.Summary;
import org.equicone.report.text.Text;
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
    private final List<Measure> kept = new ArrayList<>();
    private List<Measure> columns = List.of();
    private @Nullable SweepPoint first;
    private @Nullable SweepPoint last;

    /** A point. One that failed keeps its status, and has no numbers. */
    record Logged(Map<String, Double> values, Summary status, Map<Measure, double[]> numbers) {
        boolean isSolved() {
            return status.status() == Status.SOLVED;
        }

        double number(Measure measure, int row) {
            double[] numbers = this.numbers.get(measure);
            return numbers == null ? Double.NaN : numbers[row];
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
                .map(ResultJson::status)
                .orElseGet(() -> new Summary(
                        Status.EVALUATION_ERROR, solver, 0, Double.NaN, OptionalDouble.empty(), point.error()));
    }

    /** Writes a point as a line of JSON. The other parameters and the solver's id are for a point with no result. */
    public static void writeJson(SweepPoint point, Map<String, Double> others, String solver, Writer out) {
        JsonOutput json = new JsonOutput(out).beginObject();
        status(point, solver).writeJson(json);
        Map<String, Double> parameters = new LinkedHashMap<>(others);
        parameters.putAll(point.values());
        point.result()
                .ifPresentOrElse(
                        result -> ResultJson.write(result, json), () -> ResultJson.writeParameters(parameters, json));
        json.endObject().endLine();
    }

    @Override
    public boolean add(SweepPoint point) {
        Map<Measure, double[]> numbers = new HashMap<>();
        point.result().ifPresent(result -> warnings.addAll(result.warnings()));
        NetworkResult result = point.result().filter(NetworkResult::isSolved).orElse(null);
        if (result != null) {
            last = point;
            if (first == null) {
                first = point;
                chooseMeasures(result);
            }
            Dimensions dimensions = Dimensions.of(result);
            for (Measure measure : kept) {
                double[] values = measure.read(result).values();
                Dimension dimension = measure.dimension(dimensions);
                Arrays.setAll(values, k -> dimension.clean(values[k]));
                numbers.put(measure, values);
            }
        }
        entries.add(new Logged(point.values(), status(point, ""), numbers));
        return keepsWhole && whole.add(point);
    }

    private void chooseMeasures(NetworkResult sample) {
        columns = Measure.columns(sample);
        Map<Measure, Integer> sizes = new LinkedHashMap<>();
        Stream.of(Measure.CHARTED, List.of(Measure.WORST_CASES), columns)
                .flatMap(List::stream)
                .forEach(measure -> sizes.computeIfAbsent(
                        measure, absent -> measure.read(sample).size()));
        long needed = 0;
        for (Map.Entry<Measure, Integer> size :
                sizes.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
            needed += (long) size.getValue() * points;
            if (needed <= CAPACITY) {
                kept.add(size.getKey());
            }
        }
    }

    /** The swept parameters. */
    List<String> parameters() {
        return List.copyOf(entries.get(0).values().keySet());
    }

    /** The first solved result. */
    public Optional<NetworkResult> sample() {
        return first == null ? Optional.empty() : first.result();
    }

    boolean keeps(Measure measure) {
        return kept.contains(measure);
    }

    List<Measure> columns() {
        return columns;
    }

    /** The names of a measure's numbers; none if it is not kept. */
    List<String> names(Measure measure) {
        return sample().filter(result -> keeps(measure))
                .map(measure::read)
                .map(readings -> IntStream.range(0, readings.size())
                        .mapToObj(readings.name())
                        .toList())
                .orElse(List.of());
    }

    Dimension dimension(Measure measure) {
        return sample().map(result -> measure.dimension(Dimensions.of(result))).orElse(Dimension.PLAIN);
    }

    /** The first and the last solved point, by their values; empty unless there are two. */
    Map<String, NetworkResult> ends() {
        Map<String, NetworkResult> ends = new LinkedHashMap<>();
        if (first != null && last != null && !first.values().equals(last.values())) {
            ends.put(Text.assignments(first.values()), first.result().orElseThrow());
            ends.put(Text.assignments(last.values()), last.result().orElseThrow());
        }
        return ends;
    }

    /** How many points were solved, and at what cost. */
    String tally() {
        long solved = entries.stream().filter(Logged::isSolved).count();
        double steps = entries.stream()
                .mapToInt(entry -> entry.status().iterations())
                .average()
                .orElse(0);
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
