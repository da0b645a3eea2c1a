package org.equicone.cbf;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.collections.api.list.primitive.DoubleList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.cbf.CbfStructure.ConeEntry;
import org.equicone.cbf.CbfStructure.ConeList;

/** A file as far as it has been read. Structure may follow data, so they are checked against each other at the end. */
final class CbfDraft {
    /** A file may declare this many variables and rows, and {@link #SIZE_PER_COEFFICIENT} more for each coefficient. */
    static final int FREE_SIZE = 1_000_000;

    static final int SIZE_PER_COEFFICIENT = 10;

    /** Each instance costs a solve, and a few bytes of gzip data could ask for millions. */
    static final int MOST_INSTANCES = 1_000_000;

    /** Rows and variables together index the arrays of a solver, which are longer still. */
    private static final int LARGEST_SIZE = 1_000_000_000;

    /** About what a solve takes for each variable and row, before any fill. */
    private static final int BYTES_PER_SIZE = 400;

    boolean maximizes;
    ConeList variables = ConeList.NONE;
    ConeList constraints = ConeList.NONE;
    final Coordinates integers = new Coordinates();
    final List<DoubleList> powerWeights = new ArrayList<>();
    final List<DoubleList> dualPowerWeights = new ArrayList<>();

    private final CbfLines lines;
    private final Map<DataItem, Coordinates> data = new EnumMap<>(DataItem.class);

    /** The line of each CHANGE. */
    private final IntArrayList changes = new IntArrayList();

    /** Each power cone of VAR and CON, and its line. */
    private final List<ConeEntry> powerCones = new ArrayList<>();

    private final IntArrayList powerLines = new IntArrayList();

    /** The line of each keyword: of structure in the file, and of data in the present instance. */
    private final Map<String, Integer> structureLines = new HashMap<>();

    private final Map<String, Integer> dataLines = new HashMap<>();

    CbfDraft(CbfLines lines) {
        this.lines = lines;
        for (DataItem item : DataItem.values()) {
            data.put(item, new Coordinates());
        }
    }

    void begin(String keyword, boolean structural) {
        if (structural && changes.size() > 0) {
            throw lines.error(keyword + " comes after CHANGE, but the instances of a file may differ in data alone");
        }
        Integer earlier = (structural ? structureLines : dataLines).put(keyword, lines.line());
        if (earlier != null) {
            throw lines.error(keyword + " comes a second time, after line " + earlier);
        }
    }

    void change() {
        if (changes.size() + 1 == MOST_INSTANCES) {
            throw lines.error("the file has more instances than the limit of " + MOST_INSTANCES);
        }
        changes.add(lines.line());
        dataLines.clear();
    }

    /** Notes a power cone of the present line, whose weights may come later. */
    void expectWeights(ConeEntry entry) {
        powerCones.add(entry);
        powerLines.add(lines.line());
    }

    Coordinates coordinates(DataItem item) {
        return Objects.requireNonNull(data.get(item));
    }

    List<CbfInstance> instances(boolean relaxIntegers) {
        for (String required : List.of("OBJSENSE", "VAR")) {
            if (!structureLines.containsKey(required)) {
                throw lines.error("the file ends without " + required + ", which is required");
            }
        }
        requirePlausibleSize();
        CbfStructure structure = new CbfStructure(
                maximizes, variables, constraints, integerVariables(relaxIntegers), powerWeights, dualPowerWeights);
        requireWeights(structure);
        int[] changeLines = changes.toArray();
        Map<DataItem, Coefficients> coefficients = new EnumMap<>(DataItem.class);
        for (DataItem item : DataItem.values()) {
            coefficients.put(item, checked(item, structure, changeLines));
        }
        List<CbfInstance> instances = new ArrayList<>();
        for (int k = 0; k <= changes.size(); k++) {
            instances.add(new CbfInstance(structure, coefficients, k));
        }
        return List.copyOf(instances);
    }

    private void requireWeights(CbfStructure structure) {
        for (int k = 0; k < powerCones.size(); k++) {
            ConeEntry entry = powerCones.get(k);
            List<DoubleList> table = structure.weights(entry.cone());
            if (entry.index() >= table.size()) {
                throw lines.error(
                        powerLines.get(k),
                        "the cone " + entry.spelling() + " has no weights: "
                                + entry.cone().tableKeyword() + " declares " + table.size()
                                + ", and indices start at 0");
            }
            int weights = table.get(entry.index()).size();
            if (entry.size() < weights) {
                throw lines.error(
                        powerLines.get(k),
                        "the cone " + entry.spelling() + " has " + weights
                                + " weights, and so needs a size of at least " + weights);
            }
        }
    }

    /** The declared sizes decide what is allocated from here on, so they must be in proportion to the data read. */
    private void requirePlausibleSize() {
        long coefficients = 0;
        for (Coordinates coordinates : data.values()) {
            coefficients += coordinates.size();
        }
        long size = (long) variables.total() + constraints.total();
        long limit = Math.min(LARGEST_SIZE, FREE_SIZE + SIZE_PER_COEFFICIENT * coefficients);
        if (size > limit) {
            throw lines.error(
                    lineOf(variables.total() >= constraints.total() ? "VAR" : "CON"),
                    "the file declares " + variables.total() + " variables and " + constraints.total()
                            + " rows, which would need about " + (((size * BYTES_PER_SIZE) >> 30) + 1)
                            + " GiB of memory; with its " + coefficients + " coefficients, the limit on their sum is "
                            + limit);
        }
    }

    private List<Integer> integerVariables(boolean relax) {
        List<Integer> indices = new ArrayList<>();
        for (int k = 0; k < integers.size(); k++) {
            requireIndex(integers.rows.get(k), true, integers.lines.get(k));
            indices.add(integers.rows.get(k));
        }
        if (!relax && !indices.isEmpty()) {
            throw lines.error(
                    lineOf("INT"),
                    "INT is not supported: Equicone has no integer variables. To solve the continuous relaxation, give"
                            + " --relax-integers (in Java, CbfReader.withRelaxedIntegers)");
        }
        return List.copyOf(indices);
    }

    private Coefficients checked(DataItem item, CbfStructure structure, int[] changeLines) {
        Coordinates given = coordinates(item);
        for (int k = 0; k < given.size() && item.indices > 0; k++) {
            requireIndex(given.rows.get(k), item == DataItem.OBJACOORD, given.lines.get(k));
            if (item.indices > 1) {
                requireIndex(given.columns.get(k), true, given.lines.get(k));
            }
        }
        int[] order = given.order(item.rows(structure), item.columns(structure));
        for (int k = 1; k < order.length; k++) {
            int first = given.lines.get(order[k - 1]);
            int second = given.lines.get(order[k]);
            if (given.samePosition(order[k - 1], order[k])
                    && Coefficients.instanceAt(first, changeLines) == Coefficients.instanceAt(second, changeLines)) {
                String position =
                        given.rows.get(order[k]) + (item.indices > 1 ? " " + given.columns.get(order[k]) : "");
                throw lines.error(
                        second,
                        item + " gives position " + position + " a second value, after line " + first
                                + "; CBF does not add them up");
            }
        }
        return new Coefficients(given, order, changeLines);
    }

    private void requireIndex(int index, boolean variable, int line) {
        int size = (variable ? variables : constraints).total();
        if (index >= size) {
            throw lines.error(
                    line,
                    "there is no " + (variable ? "variable " : "row ") + index + ": " + (variable ? "VAR" : "CON")
                            + " declares " + size + ", and indices start at 0");
        }
    }

    private int lineOf(String keyword) {
        return structureLines.getOrDefault(keyword, 0);
    }
}
