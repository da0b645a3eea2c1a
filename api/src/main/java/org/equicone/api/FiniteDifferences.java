package org.equicone.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Differences over groups of columns that share no row (Curtis, Powell and Reid, 1974). */
final class FiniteDifferences implements VectorFunction.SmoothedFormula {
    /** The square root of the unit roundoff balances truncation against cancellation. */
    private static final double STEP = 0x1p-26;

    /** For central differences, the cube root does. */
    private static final double CENTRAL_STEP = 0x1p-18;

    /** A step over this share of its variable is suspect, and too long if halving it changes an entry by this share. */
    private static final double LONG = 1e-3;

    private final VectorFunction function;
    private final boolean central;
    private final @Nullable Box box;
    private final SparsePattern pattern;
    private final int[] firstOfColour;
    private final int[] nextOfColour;
    private final double[] moved;
    private final double[] base;
    private final double[] behind;
    private final double[] changed;
    private double[] halved = new double[0];
    private double[] shortened = new double[0];

    /** A step is a share of its variable, or of this if that is larger. */
    private double unit;

    FiniteDifferences(VectorFunction function, SparsePattern pattern, boolean central, @Nullable Box box) {
        this.box = box;
        this.function = function;
        this.central = central;
        this.pattern = pattern;
        int[] colours = colours(pattern);
        firstOfColour = new int[Arrays.stream(colours).max().orElse(-1) + 1];
        nextOfColour = new int[colours.length];
        Arrays.fill(firstOfColour, -1);
        for (int j = colours.length - 1; j >= 0; j--) {
            nextOfColour[j] = firstOfColour[colours[j]];
            firstOfColour[colours[j]] = j;
        }
        moved = new double[pattern.columns()];
        base = new double[pattern.rows()];
        behind = new double[pattern.rows()];
        changed = new double[pattern.rows()];
    }

    @Override
    public void compute(double t, double[] x, double[] out) {
        function.evaluate(t, x, base);
        System.arraycopy(x, 0, moved, 0, x.length);
        for (int first : firstOfColour) {
            differences(t, x, first, 1, out);
            boolean suspect = false;
            for (int j = first; j >= 0; j = nextOfColour[j]) {
                suspect |= x[j] != 0 && LONG * Math.abs(x[j]) < (central ? CENTRAL_STEP : STEP);
            }
            if (suspect) {
                shortenWhereBent(t, x, first, out);
            }
        }
    }

    /**
     * A tiny variable may be rounding error beside 1, where a shorter step would change nothing, or be in tiny units,
     * where the usual step passes over all of the function's shape. The function bends within the step only in the latter case.
     */
    private void shortenWhereBent(double t, double[] x, int first, double[] out) {
        if (halved.length != out.length) {
            halved = new double[out.length];
            shortened = new double[out.length];
        }
        differences(t, x, first, 0.5, halved);
        boolean taken = false;
        for (int j = first; j >= 0; j = nextOfColour[j]) {
            for (int k = pattern.starts[j]; k < pattern.starts[j + 1]; k++) {
                if (!(Math.abs(out[k] - halved[k]) <= LONG * Math.abs(out[k]))) {
                    if (!taken) {
                        differences(t, x, first, 0, shortened);
                        taken = true;
                    }
                    out[k] = shortened[k] != 0 && Double.isFinite(shortened[k]) ? shortened[k] : out[k];
                }
            }
        }
    }

    /** Fills the entries of one colour. At the edge of the domain only one side may be defined. */
    private void differences(double t, double[] x, int first, double leastSize, double[] out) {
        unit = leastSize;
        for (int j = first; j >= 0; j = nextOfColour[j]) {
            Arrays.fill(out, pattern.starts[j], pattern.starts[j + 1], Double.NaN);
        }
        boolean done = central && difference(t, x, first, CENTRAL_STEP, CENTRAL_STEP, out);
        if (!done && !difference(t, x, first, STEP, 0, out)) {
            difference(t, x, first, -STEP, 0, out);
        }
    }

    /** Fills the entries of one colour that are not finite yet, and says whether all are now. */
    private boolean difference(double t, double[] x, int first, double ahead, double back, double[] out) {
        evaluateMoved(t, x, first, ahead, changed);
        if (back != 0) {
            evaluateMoved(t, x, first, -back, behind);
        }
        double[] from = back != 0 ? behind : base;
        boolean finite = true;
        for (int j = first; j >= 0; j = nextOfColour[j]) {
            double distance = shifted(x, j, ahead) - shifted(x, j, -back);
            for (int k = pattern.starts[j]; k < pattern.starts[j + 1]; k++) {
                if (!Double.isFinite(out[k])) {
                    out[k] = distance == 0 ? 0 : (changed[pattern.indices[k]] - from[pattern.indices[k]]) / distance;
                    finite &= Double.isFinite(out[k]);
                }
            }
            moved[j] = x[j];
        }
        return finite;
    }

    private void evaluateMoved(double t, double[] x, int first, double step, double[] values) {
        for (int j = first; j >= 0; j = nextOfColour[j]) {
            moved[j] = shifted(x, j, step);
        }
        function.evaluate(t, moved, values);
    }

    private double shifted(double[] x, int j, double step) {
        double shift = step * Math.max(unit, Math.abs(x[j]));
        if (box == null || step == 0) {
            return x[j] + shift;
        }
        // The two ends of a central difference must not both turn to the side with more room.
        return Math.abs(step) == CENTRAL_STEP ? box.nearest(j, x[j] + shift) : box.stepWithin(j, x[j], shift);
    }

    /** Gives each column the least colour that no earlier column in one of its rows has. */
    private static int[] colours(SparsePattern pattern) {
        int columns = pattern.columns();
        int[] colours = new int[columns];
        if (pattern.entries() == (long) pattern.rows() * columns) {
            Arrays.setAll(colours, j -> j);
            return colours;
        }
        int[] lastInRow = new int[pattern.rows()];
        int[] previousInRow = new int[pattern.entries()];
        int[] colourOfEntry = new int[pattern.entries()];
        int[] takenFor = new int[columns + 1];
        Arrays.fill(lastInRow, -1);
        Arrays.fill(takenFor, -1);
        for (int j = 0; j < columns; j++) {
            for (int k = pattern.starts[j]; k < pattern.starts[j + 1]; k++) {
                for (int other = lastInRow[pattern.indices[k]]; other >= 0; other = previousInRow[other]) {
                    takenFor[colourOfEntry[other]] = j;
                }
            }
            while (takenFor[colours[j]] == j) {
                colours[j]++;
            }
            for (int k = pattern.starts[j]; k < pattern.starts[j + 1]; k++) {
                colourOfEntry[k] = colours[j];
                previousInRow[k] = lastInRow[pattern.indices[k]];
                lastInRow[pattern.indices[k]] = k;
            }
        }
        return colours;
    }
}
