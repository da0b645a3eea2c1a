package org.equicone.model.conic.squares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.convexity.ConvexityRule;

/**
 * Lagrange's reduction of a quadratic form: xᵀQx = Σ weight·(uᵀx)(vᵀx), where every term but at most one is a positive
 * square. It is an LDLᵀ factorization with pivots of least degree, so a sparse Q gives sparse terms.
 */
public final class LagrangeReduction {
    /** With Q scaled to a unit diagonal, a pivot below this is the rounding error of a singular matrix. */
    private static final double LEAST_PIVOT = 1e-12;

    /** What may be left of the scaled Q after the last pivot. */
    private static final double NEGLIGIBLE = 1e-9;

    /** The least ratio of a pivot to the rest of its row; it keeps rounding errors from hiding the rank. */
    private static final double THRESHOLD = 0.1;

    private final Runnable checkpoint;
    private final double[] scales;
    private final SchurComplement rest;
    private final List<Term> terms = new ArrayList<>();

    /** Candidate pivots, each packed as degree·2³² + row. An entry whose row has since filled in is skipped. */
    private final PriorityQueue<Long> queue = new PriorityQueue<>();

    /** The term weight·u·v. Each factor begins with its pivot, at coefficient 1; no later term has that variable. */
    public record Term(double weight, AffineForm u, AffineForm v) {
        public boolean isSquare() {
            return u.variables[0] == v.variables[0];
        }

        public boolean isConvex() {
            return isSquare() && weight > 0;
        }
    }

    private LagrangeReduction(SparseMatrix q, double[] diagonal, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        scales = scales(q, diagonal);
        rest = new SchurComplement(q, diagonal, scales);
    }

    /**
     * The terms of a symmetric Q; empty if it has more than one negative eigenvalue. The checkpoint runs before each
     * pivot, and may throw to abandon the work.
     */
    public static Optional<List<Term>> of(SparseMatrix q, Runnable checkpoint) {
        double[] diagonal = new double[q.rows()];
        Arrays.setAll(diagonal, j -> q.get(j, j));
        return of(q, diagonal, checkpoint);
    }

    /** The factorization that a rule asks for: whether its matrix is positive semidefinite with a given diagonal. */
    public static Predicate<double[]> definiteness(ConvexityRule rule, Runnable checkpoint) {
        return diagonal -> {
            LagrangeReduction squares = new LagrangeReduction(rule.unitMatrix(), diagonal, checkpoint);
            squares.takePositiveSquares();
            return squares.largestRow() < 0;
        };
    }

    /** The terms of a symmetric Q with the given diagonal in place of its own. */
    public static Optional<List<Term>> of(SparseMatrix q, double[] diagonal, Runnable checkpoint) {
        LagrangeReduction squares = new LagrangeReduction(q, diagonal, checkpoint);
        squares.takePositiveSquares();
        int row = squares.largestRow();
        if (row >= 0 && squares.takeIndefiniteTerm(row)) {
            squares.takePositiveSquares();
            row = squares.largestRow();
        }
        return row < 0 ? Optional.of(squares.terms) : Optional.empty();
    }

    private void takePositiveSquares() {
        for (int i = 0; i < scales.length; i++) {
            offer(i);
        }
        while (!queue.isEmpty()) {
            long candidate = queue.remove();
            int i = (int) candidate;
            if (!rest.isRemoved(i) && candidate >>> 32 >= rest.degree(i)) {
                AffineForm row = rest.row(i);
                if (rest.diagonal[i] > Math.max(LEAST_PIVOT, THRESHOLD * row.largestCoefficient())) {
                    takeSquare(i, row);
                }
            }
        }
    }

    private void offer(int i) {
        queue.add((long) rest.degree(i) << 32 | i);
    }

    private void takeSquare(int i, AffineForm row) {
        checkpoint.run();
        double pivot = rest.diagonal[i];
        rest.remove(i);
        rest.subtract(1 / pivot, row, row);
        Arrays.stream(row.variables).forEach(this::offer);
        AffineForm factor = factor(i, row, pivot);
        terms.add(new Term(pivot / scales[i] / scales[i], factor, factor));
    }

    /** Takes a square of either sign if a diagonal entry allows it, and else the product at the row's largest entry. */
    private boolean takeIndefiniteTerm(int i) {
        AffineForm row = rest.row(i);
        if (rest.diagonal[i] < -NEGLIGIBLE) {
            takeSquare(i, row);
            return true;
        }
        int best = 0;
        for (int k = 1; k < row.variables.length; k++) {
            best = Math.abs(row.coefficients[k]) > Math.abs(row.coefficients[best]) ? k : best;
        }
        int j = row.variables[best];
        AffineForm other = rest.row(j);
        if (rest.diagonal[j] < -NEGLIGIBLE) {
            takeSquare(j, other);
            return true;
        }
        if (Math.max(rest.diagonal[i], rest.diagonal[j]) > LEAST_PIVOT) {
            return false;
        }
        double pivot = row.coefficients[best];
        rest.remove(i);
        rest.remove(j);
        rest.subtract(1 / pivot, row, other);
        rest.subtract(1 / pivot, other, row);
        terms.add(new Term(2 * pivot / scales[i] / scales[j], factor(i, other, pivot), factor(j, row, pivot)));
        return true;
    }

    /** xᵢ + Σ (rowₖ/pivot) xₖ in unscaled variables, over the k other than i. */
    private AffineForm factor(int i, AffineForm row, double pivot) {
        int[] variables = new int[row.variables.length + 1];
        double[] coefficients = new double[variables.length];
        variables[0] = i;
        coefficients[0] = 1;
        for (int k = 0; k < row.variables.length; k++) {
            int j = row.variables[k];
            double scaled = j == i ? 0 : Rounding.cleared(row.coefficients[k], Math.abs(pivot));
            variables[k + 1] = j;
            coefficients[k + 1] = scaled / pivot * scales[i] / scales[j];
        }
        return AffineForm.ofNonzeros(variables, coefficients, 0);
    }

    /** The row with the largest entry that is left, or −1 if all are negligible. */
    private int largestRow() {
        int best = -1;
        double largest = NEGLIGIBLE;
        for (int i = 0; i < scales.length; i++) {
            if (!rest.isRemoved(i)) {
                double size = Math.max(rest.row(i).largestCoefficient(), Math.abs(rest.diagonal[i]));
                if (size > largest) {
                    best = i;
                    largest = size;
                }
            }
        }
        return best;
    }

    /** Scales that give Q a diagonal of ±1; a row with a zero there gets a largest entry of about 1 instead. */
    private static double[] scales(SparseMatrix q, double[] diagonal) {
        double[] roots = new double[q.rows()];
        Arrays.setAll(roots, j -> Math.sqrt(Math.abs(diagonal[j])));
        double[] scales = new double[roots.length];
        SparsePattern pattern = q.pattern();
        for (int j = 0; j < roots.length; j++) {
            double size = roots[j];
            for (int k = pattern.columnStart(j); roots[j] == 0 && k < pattern.columnStart(j + 1); k++) {
                double entry = Math.abs(q.value(k));
                double root = roots[pattern.row(k)];
                size = Math.max(size, root > 0 ? entry / root : Math.sqrt(entry));
            }
            scales[j] = size > 0 ? 1 / size : 1;
        }
        return scales;
    }
}
