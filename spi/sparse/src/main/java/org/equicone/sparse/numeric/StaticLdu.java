package org.equicone.sparse.numeric;

import java.util.Arrays;
import org.equicone.sparse.symbolic.AssemblyPlan;
import org.equicone.sparse.symbolic.FactorPattern;

/**
 * The numeric LDLᵀ or LDU factorization with static pivots. The leaves of the elimination tree are simplicial and its top
 * is multifrontal. Threads share independent subtrees, and then the dense updates of the fronts above them.
 */
public final class StaticLdu {
    /** A factorization with fewer operations takes less time than waking another thread. */
    private static final double PARALLEL_WORK = 4e6;

    private static final int RUNS_PER_WORKER = 8;
    private static final int COLUMNS_PER_CHECKPOINT = 4096;
    private static final int FRONTS_PER_CHECKPOINT = 64;

    private final FactorPattern pattern;
    private final AssemblyPlan assembly;
    private final FactorValues factor;
    private final SimplicialColumns columns;
    private final SupernodalSolver supernodalSolver;
    private final Workers workers;
    private final Workers alone = new Workers(1);
    private final FrontalMatrix[] fronts;
    private final int[][] entryOfRow;
    private final int[] runs;
    private final double[] permuted;
    private final double work;
    private final Runnable checkpoint;
    private final Workers.Job factorRun = this::factorRun;
    private final Workers.Job factorSubtree = this::factorSubtree;

    /** Each pair's entry of the factor; its complement if (first, second) lies above the diagonal. */
    private final int[] entryOfPair;

    /** Prepares to factor a matrix whose off-diagonal entries lie at (first[k], second[k]) and (second[k], first[k]). */
    public StaticLdu(
            FactorPattern pattern, int[] first, int[] second, boolean symmetric, int threads, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        int size = pattern.size;
        this.pattern = pattern;
        assembly = new AssemblyPlan(pattern);
        pattern.requireMemory(symmetric ? 1 : 2, assembly.updateSpace);
        factor = new FactorValues(pattern, symmetric);
        columns = new SimplicialColumns(pattern, factor);
        supernodalSolver = new SupernodalSolver(pattern, factor);
        work = pattern.work(0, size) * (symmetric ? 1 : 2);
        workers = work < PARALLEL_WORK ? alone : new Workers(threads);
        runs = columns.runs(workers.count == 1 ? 1 : RUNS_PER_WORKER * workers.count);
        entryOfRow = new int[workers.count][size];
        double[] lowerUpdates = new double[assembly.updateSpace];
        double[] upperUpdates = symmetric ? lowerUpdates : new double[assembly.updateSpace];
        fronts = new FrontalMatrix[workers.count];
        for (int worker = 0; worker < fronts.length; worker++) {
            int largest = worker == 0 ? pattern.largestFront : assembly.largestInTasks;
            fronts[worker] =
                    new FrontalMatrix(pattern, assembly, factor, lowerUpdates, upperUpdates, largest, checkpoint);
        }
        permuted = new double[size];
        entryOfPair = new int[first.length];
        for (int k = 0; k < first.length; k++) {
            int i = pattern.columnOf[first[k]];
            int j = pattern.columnOf[second[k]];
            int entry = pattern.entry(Math.max(i, j), Math.min(i, j));
            entryOfPair[k] = i > j || symmetric ? entry : ~entry;
        }
    }

    /** Factors the matrix, and returns the number of pivots that had to be replaced. */
    public int factor(double[] diagonal, double[] forward, double[] backward, byte[] signs) {
        for (int j = 0; j < pattern.size; j++) {
            factor.diagonal[j] = diagonal[pattern.nodeOf[j]];
            factor.sign[j] = signs[pattern.nodeOf[j]];
        }
        load(forward, backward);
        workers.run(runs.length - 1, factorRun);
        workers.run(assembly.taskLast.length, factorSubtree);
        for (int front = 0; front < pattern.fronts; front++) {
            if (assembly.shared[front]) {
                fronts[0].factor(front, workers);
            }
        }
        int replaced = 0;
        for (boolean pivot : factor.replaced) {
            replaced += pivot ? 1 : 0;
        }
        return replaced;
    }

    /** Replaces a right-hand side, in the first entries of an array, by the solution. */
    public void solve(double[] vector) {
        int[] nodeOf = pattern.nodeOf;
        for (int j = 0; j < nodeOf.length; j++) {
            permuted[j] = vector[nodeOf[j]];
        }
        columns.forward(permuted);
        supernodalSolver.forward(permuted);
        supernodalSolver.backward(permuted);
        columns.backward(permuted);
        for (int j = 0; j < nodeOf.length; j++) {
            vector[nodeOf[j]] = permuted[j];
        }
    }

    /** The floating-point operations of one {@link #factor}. */
    public double work() {
        return work;
    }

    /** The threads that {@link #factor} uses. */
    public int threads() {
        return workers.count;
    }

    /** The entries of L below its diagonal. */
    public int entries() {
        return factor.lower.length;
    }

    private void load(double[] forward, double[] backward) {
        double[] lower = factor.lower;
        double[] upper = factor.upper;
        Arrays.fill(lower, 0);
        if (factor.symmetric) {
            for (int k = 0; k < entryOfPair.length; k++) {
                lower[entryOfPair[k]] += forward[k];
            }
            return;
        }
        Arrays.fill(upper, 0);
        for (int k = 0; k < entryOfPair.length; k++) {
            int entry = entryOfPair[k];
            if (entry >= 0) {
                lower[entry] += forward[k];
                upper[entry] += backward[k];
            } else {
                lower[~entry] += backward[k];
                upper[~entry] += forward[k];
            }
        }
    }

    private void factorRun(int run, int worker) {
        for (int from = runs[run]; from < runs[run + 1]; from += COLUMNS_PER_CHECKPOINT) {
            checkpoint.run();
            columns.factor(from, Math.min(runs[run + 1], from + COLUMNS_PER_CHECKPOINT), entryOfRow[worker]);
        }
    }

    private void factorSubtree(int task, int worker) {
        for (int front = assembly.taskFirst[task]; front <= assembly.taskLast[task]; front++) {
            if (front % FRONTS_PER_CHECKPOINT == 0) {
                checkpoint.run();
            }
            fronts[worker].factor(front, alone);
        }
    }
}
