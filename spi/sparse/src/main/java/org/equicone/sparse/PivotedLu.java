package org.equicone.sparse;

import java.util.Objects;
import org.equicone.sparse.numeric.MultifrontalLu;
import org.equicone.sparse.ordering.CscMatrix;
import org.equicone.sparse.ordering.WeightedMatching;
import org.equicone.sparse.parallel.Workers;
import org.equicone.sparse.symbolic.LuPlan;
import org.jspecify.annotations.Nullable;

/**
 * LU with threshold pivoting, for unsymmetric and indefinite matrices. A maximum-weight matching scales the rows and
 * brings large entries to the diagonal, so the order, sign and units of the equations do not matter. The matched matrix
 * is ordered and analysed on its symmetrised pattern, and factored by the multifrontal method.
 *
 * <p>The analysis is kept while the values change. As they drift from those that were matched, more pivots are delayed;
 * once that costs more than a new analysis promises, the new one takes over. The bits are the same at any number of
 * threads.
 */
public final class PivotedLu {
    /** Delays may multiply the work by this much before a new analysis is tried. */
    private static final double TOLERATED_GROWTH = 2;

    /** Under a new analysis they may multiply it by this much; after that, pivots are forced and perturbed. */
    private static final double GREATEST_GROWTH = 16;

    /** The floating-point operations, for each entry of the matrix, that take about as long as an analysis. */
    private static final double ANALYSIS_WORK = 1000;

    /** A factorization with fewer operations is so cheap that no pivot is ever forced to save work. */
    private static final double CHEAP_WORK = 1e9;

    private final CscMatrix matrix;
    private final Workers workers;
    private final Runnable checkpoint;
    private @Nullable MultifrontalLu factors;

    /** The work up to which the present analysis is kept. */
    private double allowance;

    private int analyses;

    /**
     * Prepares for a matrix with entries at (rows[k], columns[k]). They come in any order, and the values of repeated ones
     * add up. For the checkpoint, see {@link Factorization}.
     */
    public PivotedLu(int size, int[] rows, int[] columns, Workers workers, Runnable checkpoint) {
        matrix = new CscMatrix(size, rows, columns);
        this.workers = workers;
        this.checkpoint = checkpoint;
    }

    /**
     * Factors the matrix, and returns the number of pivots that were perturbed. If there are any, the factors are those of
     * a nearby matrix, and a solution needs refinement; a singular matrix has some.
     */
    public int factor(double[] values) {
        matrix.load(values);
        WeightedMatching matching = new WeightedMatching(matrix, checkpoint);
        if (factors != null && factors.factor(matching.rowScale, allowance, false)) {
            return factors.perturbedPivots();
        }
        LuPlan plan = new LuPlan(matrix, matching.columnOfRow, workers, checkpoint);
        analyses++;
        boolean dearer = plan.work() > allowance;
        allowance = allowanceFor(plan.work());
        if (factors != null && dearer && factors.factor(matching.rowScale, allowance, false)) {
            return factors.perturbedPivots();
        }
        factors = null; // Frees the old factors before the new ones are made.
        factors = new MultifrontalLu(matrix, plan, workers, checkpoint);
        factors.factor(matching.rowScale, Math.max(CHEAP_WORK, GREATEST_GROWTH * plan.work()), true);
        allowance = allowanceFor(factors.work());
        return factors.perturbedPivots();
    }

    /** Replaces a right-hand side, in the first entries of an array, by the solution. */
    public void solve(double[] vector) {
        Objects.requireNonNull(factors, "nothing was factored").solve(vector);
    }

    /** The sign of the determinant of the last {@link #factor}: +1 or −1. */
    public int determinantSign() {
        return Objects.requireNonNull(factors, "nothing was factored").determinantSign();
    }

    /** The floating-point operations of the last {@link #factor}. */
    public double work() {
        return factors == null ? 0 : factors.work();
    }

    /** The entries of L and U. */
    public long entries() {
        return factors == null ? 0 : factors.entries();
    }

    /** How often the matrix has been ordered and analysed. Only tests ask. */
    int analyses() {
        return analyses;
    }

    private double allowanceFor(double work) {
        return TOLERATED_GROWTH * work + ANALYSIS_WORK * matrix.row.length;
    }
}
