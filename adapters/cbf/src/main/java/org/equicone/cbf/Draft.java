package org.equicone.cbf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.equicone.cbf.Structure.Blocks;

/** A file as far as it has been read. Structure may follow data, so they are checked against each other at the end. */
final class Draft {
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
    Blocks variables = Blocks.NONE;
    Blocks constraints = Blocks.NONE;
    final Coordinates integers = new Coordinates();

    private final Lines lines;
    private final Map<Item, Coordinates> data = new EnumMap<>(Item.class);
    private final Coordinates changes = new Coordinates();

    /** The line of each keyword: of structure in the file, and of data in the present instance. */
    private final Map<String, Integer> structureLines = new HashMap<>();

    private final Map<String, Integer> dataLines = new HashMap<>();

    Draft(Lines lines) {
        this.lines = lines;
        for (Item item : Item.values()) {
            data.put(item, new Coordinates());
        }
    }

    void begin(String keyword, boolean structural) {
        if (structural && changes.count > 0) {
            throw lines.error(keyword + " comes after CHANGE, but the instances of a file may differ in data alone");
        }
        Integer earlier = (structural ? structureLines : dataLines).put(keyword, lines.line());
        if (earlier != null) {
            throw lines.error(keyword + " comes a second time, after line " + earlier);
        }
    }

    void change() {
        if (changes.count + 1 == MOST_INSTANCES) {
            throw lines.error("the file has more instances than the limit of " + MOST_INSTANCES);
        }
        changes.add(0, 0, 0, lines.line());
        dataLines.clear();
    }

    Coordinates coordinates(Item item) {
        return Objects.requireNonNull(data.get(item));
    }

    List<CbfInstance> instances(boolean relaxIntegers) {
        for (String required : List.of("OBJSENSE", "VAR")) {
            if (!structureLines.containsKey(required)) {
                throw lines.error("the file ends without " + required + ", which is required");
            }
        }
        requireBackedSize();
        Structure structure = new Structure(maximizes, variables, constraints, integerVariables(relaxIntegers));
        int[] changeLines = Arrays.copyOf(changes.lines, changes.count);
        Map<Item, Coefficients> coefficients = new EnumMap<>(Item.class);
        for (Item item : Item.values()) {
            coefficients.put(item, checked(item, structure, changeLines));
        }
        List<CbfInstance> instances = new ArrayList<>();
        for (int k = 0; k <= changes.count; k++) {
            instances.add(new CbfInstance(structure, coefficients, k));
        }
        return List.copyOf(instances);
    }

    /** The sizes decide what is allocated from here on, so the file's contents must bear them out. */
    private void requireBackedSize() {
        long coefficients = 0;
        for (Coordinates coordinates : data.values()) {
            coefficients += coordinates.count;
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
        for (int k = 0; k < integers.count; k++) {
            requireIndex(integers.rows[k], true, integers.lines[k]);
            indices.add(integers.rows[k]);
        }
        if (!relax && !indices.isEmpty()) {
            throw lines.error(
                    lineOf("INT"),
                    "INT is not supported: Equicone has no integer variables. To solve the continuous relaxation, give"
                            + " --relax-integers (in Java, CbfReader.withRelaxedIntegers)");
        }
        return List.copyOf(indices);
    }

    private Coefficients checked(Item item, Structure structure, int[] changeLines) {
        Coordinates given = coordinates(item);
        for (int k = 0; k < given.count && item.indices > 0; k++) {
            requireIndex(given.rows[k], item == Item.OBJACOORD, given.lines[k]);
            if (item.indices > 1) {
                requireIndex(given.columns[k], true, given.lines[k]);
            }
        }
        int[] order = given.order(item.rows(structure), item.columns(structure));
        for (int k = 1; k < order.length; k++) {
            int first = given.lines[order[k - 1]];
            int second = given.lines[order[k]];
            if (given.samePosition(order[k - 1], order[k])
                    && Coefficients.instanceAt(first, changeLines) == Coefficients.instanceAt(second, changeLines)) {
                String position = given.rows[order[k]] + (item.indices > 1 ? " " + given.columns[order[k]] : "");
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
