package org.equicone.sparse.numeric;

import org.equicone.sparse.parallel.Workers;
import org.equicone.sparse.symbolic.AssemblyPlan;
import org.equicone.sparse.symbolic.FactorPattern;
import org.equicone.sparse.symbolic.FrontEntries;

/**
 * The numeric LDLᵀ or LDU factorization with static pivots. The leaves of the elimination tree are simplicial and its top
 * is multifrontal. Threads share independent subtrees, and then the dense updates of the fronts above them.
 */
public final class StaticLdu {
    /** A factorization with fewer operations is not worth sharing between threads. */
    private static final double PARALLEL_WORK = 2e5;

    /** The same holds for a solve with fewer entries. */
    private static final int PARALLEL_ENTRIES = 30_000;

    private static final int RUNS_PER_WORKER = 8;
    private static final int COLUMNS_PER_CHECKPOINT = 4096;
    private static final int FRONTS_PER_CHECKPOINT = 64;

    private final FactorPattern pattern;
    private final AssemblyPlan assembly;
    private final FactorValues factor;
    private final SimplicialColumns simplicial;
    private final Runnable checkpoint;
    private final double work;
    private final Workers workers;
    private final Workers alone = new Workers(1);

    /** The runs of simplicial columns that are shared out. */
    private final int[] runs;

    /** Each worker's own space. */
    private final FrontalMatrix[] fronts;

    private final SupernodalSolver[] solvers;
    private final int[][] entryOfRow;

    /** The right-hand side and then the solution, in the order of elimination. */
    private final double[] x;

    private final Workers.Job factorRun = this::factorRun;
    private final Workers.Job factorSubtree = this::factorSubtree;
    private final Workers.Job forwardSubtree = this::forwardSubtree;
    private final Workers.Job backwardSubtree = this::backwardSubtree;
    private final Workers.Job backwardRun = this::backwardRun;

    /** Prepares to factor a matrix whose off-diagonal entries lie at (first[k], second[k]) and (second[k], first[k]). */
    public StaticLdu(
            FactorPattern pattern,
            int[] first,
            int[] second,
            boolean symmetric,
            Workers available,
            Runnable checkpoint) {
        this.pattern = pattern;
        this.checkpoint = checkpoint;
        assembly = new AssemblyPlan(pattern);
        factor = new FactorValues(pattern, assembly, symmetric);
        int[] rows = pattern.columnsOf(first);
        int[] columns = pattern.columnsOf(second);
        FrontEntries entries = new FrontEntries(pattern, rows, columns);
        simplicial = new SimplicialColumns(pattern, factor, rows, columns, rows.length - entries.entry.length);
        work = pattern.work(0, pattern.size) * (symmetric ? 1 : 2);
        workers = work < PARALLEL_WORK ? alone : available;
        runs = simplicial.runs(workers.count == 1 ? 1 : RUNS_PER_WORKER * workers.count);
        entryOfRow = new int[workers.count][pattern.size];
        fronts = new FrontalMatrix[pattern.fronts == 0 ? 0 : workers.count];
        solvers = new SupernodalSolver[fronts.length];
        for (int worker = 0; worker < fronts.length; worker++) {
            int largest = worker == 0 ? pattern.largestFront : assembly.largestInTasks;
            fronts[worker] = new FrontalMatrix(pattern, assembly, entries, factor, largest, checkpoint);
            solvers[worker] = new SupernodalSolver(pattern, assembly, factor, largest);
        }
        x = new double[pattern.size];
    }

    /** Factors the matrix, and returns the number of pivots that had to be replaced. */
    public int factor(double[] diagonal, double[] forward, double[] backward, byte[] signs) {
        factor.diagonal = diagonal;
        factor.forward = forward;
        factor.backward = backward;
        factor.signs = signs;
        factor.replacedPivots.set(0);
        simplicial.load();
        workers.run(runs.length - 1, factorRun);
        workers.run(assembly.taskLast.length, factorSubtree);
        for (int front : assembly.sharedFronts) {
            fronts[0].factor(front, workers);
        }
        return factor.replacedPivots.get();
    }

    /** Replaces a right-hand side, in the first entries of an array, by the solution. */
    public void solve(double[] vector) {
        Workers team = entries() < PARALLEL_ENTRIES ? alone : workers;
        team.runRanges(x.length, x.length, (from, to) -> gather(vector, pattern.nodeOf, x, from, to));
        simplicial.forward(x);
        team.run(assembly.taskLast.length, forwardSubtree);
        for (int front : assembly.sharedFronts) {
            solvers[0].forward(front, x);
        }
        for (int k = assembly.sharedFronts.length - 1; k >= 0; k--) {
            solvers[0].backward(assembly.sharedFronts[k], x);
        }
        team.run(assembly.taskLast.length, backwardSubtree);
        team.run(runs.length - 1, backwardRun);
        team.runRanges(x.length, x.length, (from, to) -> gather(x, pattern.columnOf, vector, from, to));
    }

    private static void gather(double[] source, int[] index, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = source[index[i]];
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

    private void factorRun(int run, int worker) {
        for (int from = runs[run]; from < runs[run + 1]; from += COLUMNS_PER_CHECKPOINT) {
            checkpoint.run();
            simplicial.factor(from, Math.min(runs[run + 1], from + COLUMNS_PER_CHECKPOINT), entryOfRow[worker]);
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

    private void forwardSubtree(int task, int worker) {
        for (int front = assembly.taskFirst[task]; front <= assembly.taskLast[task]; front++) {
            solvers[worker].forward(front, x);
        }
    }

    private void backwardSubtree(int task, int worker) {
        for (int front = assembly.taskLast[task]; front >= assembly.taskFirst[task]; front--) {
            solvers[worker].backward(front, x);
        }
    }

    private void backwardRun(int run, int worker) {
        simplicial.backward(runs[run], runs[run + 1], x);
    }
}
