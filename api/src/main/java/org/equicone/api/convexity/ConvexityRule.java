package org.equicone.api.convexity;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.equicone.api.InvalidInputException;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;

/**
 * Decides whether a quadratic form is convex up to the rounding of its data.
 *
 * <p>Let U be the form's matrix, scaled to a unit diagonal, and D the diagonal matrix of the row sums of |U|. The form
 * passes if U + 10⁻⁷D has a Cholesky factor. By Gershgorin's theorem every positive semidefinite matrix still passes
 * after its entries were rounded to single precision or to eight digits, and the variables' units play no part.
 *
 * <p>The caller supplies the factorization, as a test of whether U is positive definite with a given diagonal.
 */
public final class ConvexityRule {
    /** The relative error in each entry that is put down to rounding. */
    public static final double ALLOWANCE = 1e-7;

    /** The bisection for the least eigenvalue stops when its ends are within this ratio. */
    private static final double PRECISION = 1.02;

    private final SparseMatrix q;
    private final double sign;
    private final SparseMatrix unit;
    private final double[] rowSums;

    /** A position at which sign·Q has a negative diagonal entry, or an entry beside a zero one; else −1. */
    private int faultyRow = -1;

    private int faultyColumn = -1;

    /** The rule for sign·Q, with Q symmetric. A sign of −1 asks whether Q is concave. */
    public ConvexityRule(SparseMatrix q, double sign) {
        this.q = q;
        this.sign = sign;
        double[] roots = new double[q.rows()];
        Arrays.setAll(roots, j -> Math.sqrt(sign * q.get(j, j)));
        SparsePattern pattern = q.pattern();
        double[] values = new double[pattern.entries()];
        rowSums = new double[roots.length];
        for (int j = 0; j < roots.length; j++) {
            rowSums[j] = 1;
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                int i = pattern.row(k);
                double value = q.value(k) == 0 ? 0 : sign * q.value(k) / roots[i] / roots[j];
                if (Double.isFinite(value)) {
                    values[k] = value;
                    rowSums[j] += i == j ? 0 : Math.abs(value);
                } else if (faultyRow < 0 || (i == j && faultyRow != faultyColumn)) {
                    faultyRow = i;
                    faultyColumn = j;
                }
            }
        }
        unit = SparseMatrix.of(pattern, values);
    }

    /** U, of which only the entries beside the diagonal matter. */
    public SparseMatrix unitMatrix() {
        return unit;
    }

    /** U with another diagonal. */
    public SparseMatrix unitMatrix(double[] diagonal) {
        SparsePattern pattern = unit.pattern();
        SparseMatrix.Builder shifted = SparseMatrix.builder(diagonal.length, diagonal.length);
        for (int j = 0; j < diagonal.length; j++) {
            shifted.add(j, j, diagonal[j]);
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                if (pattern.row(k) != j) {
                    shifted.add(pattern.row(k), j, unit.value(k));
                }
            }
        }
        return shifted.build();
    }

    /** The share by which a positive diagonal entry may be enlarged to make up for rounding. */
    public double allowance(int index) {
        return ALLOWANCE * rowSums[index];
    }

    /** Whether the form passes. A diagonally dominant U does so without a factorization. */
    public boolean holds(Predicate<double[]> isDefiniteWithDiagonal) {
        if (faultyRow >= 0) {
            return false;
        }
        double[] diagonal = new double[rowSums.length];
        Arrays.setAll(diagonal, j -> 1 + allowance(j));
        return largestRowSum() <= 2 + ALLOWANCE || isDefiniteWithDiagonal.test(diagonal);
    }

    /** Throws, saying how far from convex it is, unless an objective with this matrix passes. */
    public void requireOfObjective(Predicate<double[]> isDefiniteWithDiagonal, IntFunction<String> names) {
        if (!holds(isDefiniteWithDiagonal)) {
            throw new InvalidInputException("the objective is not "
                    + (sign < 0 ? "concave, as a maximum needs: " : "convex: ")
                    + defect(isDefiniteWithDiagonal, names));
        }
    }

    /** For people: where and by how much a form that does not pass misses the rule. */
    public String defect(Predicate<double[]> isDefiniteWithDiagonal, IntFunction<String> names) {
        if (faultyRow >= 0) {
            return faultyEntry(names);
        }
        double shift = leastShift(isDefiniteWithDiagonal);
        String distance = String.format(
                Locale.ROOT,
                "scaled to a unit diagonal, its matrix has the eigenvalue %.1e, of which rounding explains at most %.1e",
                -sign * shift,
                ALLOWANCE * largestRowSum());
        String remedy = String.format(
                Locale.ROOT,
                ". If it was rounded, write its entries with more digits, or enlarge its diagonal by the factor 1 + %.1e",
                1.1 * shift);
        return distance + strongestCoupling(names) + (shift < 0.1 ? remedy : "");
    }

    private String faultyEntry(IntFunction<String> names) {
        double entry = q.get(faultyRow, faultyColumn);
        if (faultyRow == faultyColumn) {
            return String.format(
                    Locale.ROOT, "its matrix has the diagonal entry %.3g for %s", entry, names.apply(faultyRow));
        }
        int flat = q.get(faultyRow, faultyRow) == 0 ? faultyRow : faultyColumn;
        return String.format(
                Locale.ROOT,
                "its matrix has the entry %.3g for %s and %s, but no diagonal entry for %s",
                entry,
                names.apply(faultyColumn),
                names.apply(faultyRow),
                names.apply(flat));
    }

    /** −λ_min(U), by bisection between the allowance and Gershgorin's bound. */
    private double leastShift(Predicate<double[]> isDefiniteWithDiagonal) {
        double low = ALLOWANCE;
        double high = largestRowSum();
        double[] diagonal = new double[rowSums.length];
        while (high > PRECISION * low && Double.isFinite(high)) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            Arrays.fill(diagonal, 1 + middle);
            if (isDefiniteWithDiagonal.test(diagonal)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /** Names two variables if they alone break convexity, as a correlation above 1 does. */
    private String strongestCoupling(IntFunction<String> names) {
        SparsePattern pattern = unit.pattern();
        double largest = 1 + ALLOWANCE;
        String pair = "";
        for (int j = 0; j < rowSums.length; j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                if (Math.abs(unit.value(k)) > largest) {
                    largest = Math.abs(unit.value(k));
                    pair = " (look at " + names.apply(j) + " and " + names.apply(pattern.row(k)) + ")";
                }
            }
        }
        return pair;
    }

    private double largestRowSum() {
        double largest = 1;
        for (double sum : rowSums) {
            largest = Math.max(largest, sum);
        }
        return largest;
    }
}
