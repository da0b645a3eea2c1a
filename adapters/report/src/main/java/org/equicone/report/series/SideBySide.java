package org.equicone.report.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.equicone.report.solve.Readings;
import org.equicone.report.table.DataColumn;
import org.equicone.report.table.DataTable;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Dimensions;
import org.equicone.scne.result.NetworkResult;

/** One measure in several cases, matched by name. The first case is the base; one that is not solved has no numbers. */
final class SideBySide {
    final Measure measure;
    final Dimension dimension;
    final List<String> names = new ArrayList<>();

    private final List<String> cases;
    private final List<double[]> values = new ArrayList<>();
    private final List<BitSet> oneOfMany = new ArrayList<>();

    SideBySide(Measure measure, Map<String, NetworkResult> results) {
        this.measure = measure;
        cases = List.copyOf(results.keySet());
        List<NetworkResult> solved =
                results.values().stream().filter(NetworkResult::isSolved).toList();
        dimension = solved.isEmpty() ? Dimension.PLAIN : measure.dimension(Dimensions.of(solved));
        ObjectIntHashMap<String> rows = new ObjectIntHashMap<>();
        for (NetworkResult result : solved) {
            Readings readings = measure.read(result);
            for (int k = 0; k < readings.size(); k++) {
                String name = readings.name().apply(k);
                boolean undefinedPart = measure == Measure.WELFARE
                        && Double.isNaN(readings.value().applyAsDouble(k));
                if (!undefinedPart && rows.getIfAbsentPut(name, names.size()) == names.size()) {
                    names.add(name);
                }
            }
        }
        // What a model lacks has no flow and no profit there, but nothing can be said of its price.
        boolean price = measure == Measure.PRICES || measure == Measure.RENTS;
        for (NetworkResult result : results.values()) {
            double[] column = new double[names.size()];
            BitSet marks = new BitSet();
            Arrays.fill(column, result.isSolved() && !price ? 0 : Double.NaN);
            if (result.isSolved()) {
                Readings readings = measure.read(result);
                for (int k = 0; k < readings.size(); k++) {
                    int row = rows.getIfAbsent(readings.name().apply(k), -1);
                    if (row < 0) {
                        continue;
                    }
                    column[row] = dimension.clean(readings.value().applyAsDouble(k));
                    marks.set(row, readings.oneOfMany().test(k));
                }
            }
            values.add(column);
            oneOfMany.add(marks);
        }
    }

    double value(int k, int row) {
        return values.get(k)[row];
    }

    double change(int k, int row) {
        return dimension.clean(value(k, row) - value(0, row));
    }

    boolean isOneOfMany(int k, int row) {
        return oneOfMany.get(k).get(row) || oneOfMany.get(0).get(row);
    }

    boolean hasSameNumbers(SideBySide other) {
        return IntStream.range(0, cases.size())
                .allMatch(k -> IntStream.range(0, names.size())
                        .noneMatch(row -> Math.abs(dimension.clean(value(k, row) - other.value(k, row))) > 0));
    }

    /** The base, and each other case with its change. A row weighs its largest change; one of only zeros is idle. */
    DataTable table() {
        List<DataColumn> columns = new ArrayList<>(List.of(DataColumn.text("name", names::get)));
        Dimension bare = dimension.withoutUnit();
        int decimals =
                bare.decimalsFor(values.stream().flatMapToDouble(Arrays::stream).toArray());
        for (int k = 0; k < cases.size(); k++) {
            int index = k;
            columns.add(DataColumn.number(cases.get(k), bare, row -> value(index, row))
                    .withDecimals(decimals)
                    .marked(oneOfMany.get(k)::get));
            if (k > 0) {
                columns.add(DataColumn.number("change", bare, row -> change(index, row))
                        .withDecimals(decimals)
                        .styled(DataColumn.Style.CHANGE));
            }
        }
        return new DataTable(measure.title, names.size(), this::weight, columns).in(dimension.unit());
    }

    /** At most so many of the rows that change, those that change most first. */
    DataTable movingMost(int count) {
        return table().movingMost(count, row -> weight(row) > Double.MIN_NORMAL);
    }

    private double weight(int row) {
        double weight = 0;
        for (int k = 0; k < cases.size(); k++) {
            if (Math.abs(value(k, row)) > 0) {
                weight = Math.max(weight, Double.MIN_NORMAL);
            }
            if (Math.abs(change(k, row)) > weight) {
                weight = Math.abs(change(k, row));
            }
        }
        return weight;
    }
}
