package org.equicone.sparse;

import java.util.Arrays;

/**
 * LDLᵀ, or LDU on a symmetric pattern, with pivots in a fixed order: analysed once, factored often. The leaves of the
 * elimination tree are simplicial and its top is multifrontal. The bits are the same at any number of threads, and on
 * one thread neither factoring nor solving allocates.
 */
public final class Factorization {
    /** A factorization with fewer operations is over before another thread has woken, so it starts none. */
    private static final double PARALLEL_WORK = 4e6;

    private static final int RUNS_PER_WORKER = 8;

    private final Structure structure;
    private final Assembly assembly;
    private final Factor factor;
    private final SparseColumns columns;
    private final FrontSolver frontSolver;
    private final Workers workers;
    private final Workers alone = new Workers(1);
    private final FrontalMatrix[] fronts;
    private final int[][] entryOfRow;
    private final int[] runs;
    private final double[] permuted;
    private final double work;
    private final Workers.Job factorRun = this::factorRun;
    private final Workers.Job factorSubtree = this::factorSubtree;

    /** Each pair's entry of the factor; its complement if (first, second) lies above the diagonal. */
    private final int[] entryOfPair;

    /**
     * Orders and analyses a matrix whose off-diagonal entries lie at the pairs (first[k], second[k]) and their mirror
     * images. Pairs come in any order and either orientation, and the values of repeated ones add up.
     */
    public Factorization(int size, int[] first, int[] second, boolean symmetric, int threads) {
        Graph graph = Graph.of(size, first, second, first.length);
        structure = new Structure(graph, new EliminationTree(graph, Ordering.of(graph)));
        assembly = new Assembly(structure);
        requireMemory(symmetric);
        factor = new Factor(structure, symmetric);
        columns = new SparseColumns(structure, factor);
        frontSolver = new FrontSolver(structure, factor);
        work = structure.work(0, size) * (symmetric ? 1 : 2);
        workers = work < PARALLEL_WORK ? alone : new Workers(threads);
        runs = columns.runs(workers.count == 1 ? 1 : RUNS_PER_WORKER * workers.count);
        entryOfRow = new int[workers.count][size];
        double[] lowerUpdates = new double[assembly.updateSpace];
        double[] upperUpdates = symmetric ? lowerUpdates : new double[assembly.updateSpace];
        fronts = new FrontalMatrix[workers.count];
        for (int worker = 0; worker < fronts.length; worker++) {
            int tallest = worker == 0 ? structure.tallestFront : assembly.tallestInTasks;
            fronts[worker] = new FrontalMatrix(structure, assembly, factor, lowerUpdates, upperUpdates, tallest);
        }
        permuted = new double[size];
        entryOfPair = new int[first.length];
        for (int k = 0; k < first.length; k++) {
            int i = structure.columnOf[first[k]];
            int j = structure.columnOf[second[k]];
            int entry = structure.entry(Math.max(i, j), Math.min(i, j));
            entryOfPair[k] = i > j || symmetric ? entry : ~entry;
        }
    }

    /**
     * Factors the matrix. A pivot that is lost in rounding or has the wrong sign is replaced.
     *
     * @param diagonal the diagonal
     * @param forward the entries (first[k], second[k])
     * @param backward the entries (second[k], first[k]); ignored if the matrix is symmetric
     * @param signs the sign that each pivot should have: +1, −1, or 0 for either
     * @return the number of pivots that were replaced
     * @throws java.util.concurrent.CancellationException if the thread is interrupted during a long factorization
     */
    public int factor(double[] diagonal, double[] forward, double[] backward, byte[] signs) {
        for (int j = 0; j < structure.size; j++) {
            factor.diagonal[j] = diagonal[structure.nodeOf[j]];
            factor.sign[j] = signs[structure.nodeOf[j]];
        }
        load(forward, backward);
        workers.run(runs.length - 1, factorRun);
        workers.run(assembly.taskLast.length, factorSubtree);
        for (int front = 0; front < structure.fronts; front++) {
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
        int[] nodeOf = structure.nodeOf;
        for (int j = 0; j < nodeOf.length; j++) {
            permuted[j] = vector[nodeOf[j]];
        }
        columns.forward(permuted);
        frontSolver.forward(permuted);
        frontSolver.backward(permuted);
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
    int threads() {
        return workers.count;
    }

    /** The entries of L below its diagonal. */
    public int entries() {
        return factor.lower.length;
    }

    private void requireMemory(boolean symmetric) {
        double front = 0.5 * structure.tallestFront * structure.tallestFront;
        double bytes = (symmetric ? 8 : 16) * (front + structure.start[structure.size] + assembly.updateSpace);
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new OutOfMemoryError("the factors need " + (long) Math.ceil(bytes / (1 << 20)) + " MiB");
        }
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
        columns.factor(runs[run], runs[run + 1], entryOfRow[worker]);
    }

    private void factorSubtree(int task, int worker) {
        for (int front = assembly.taskFirst[task]; front <= assembly.taskLast[task]; front++) {
            fronts[worker].factor(front, alone);
        }
    }
}
