package org.equicone.sparse.numeric;

import java.util.Arrays;
import org.equicone.sparse.ordering.CscMatrix;
import org.equicone.sparse.parallel.Workers;
import org.equicone.sparse.symbolic.FactorPattern;
import org.equicone.sparse.symbolic.FrontEntries;
import org.equicone.sparse.symbolic.LuPlan;

/**
 * The numeric LU factorization with threshold pivoting inside fronts (Duff and Reid, 1984). A row and a column that find
 * no stable pivot are delayed: they stay in the update matrix, and enlarge the parent's front. A limit on the work
 * bounds that growth.
 */
public final class MultifrontalLu {
    private static final int FRONTS_PER_CHECKPOINT = 64;

    public final LuPlan plan;
    private final CscMatrix matrix;
    private final Runnable checkpoint;
    private final PivotingFront front;
    private final LuBlock[] blocks;
    private final double[] columnNorm;

    /** The pivots that each front's children have delayed. */
    private final int[] delayed;

    /** The update matrices, by columns, on a stack: each lies there from its updateStart until its parent takes it. */
    private double[] stack = {};

    private final int[] updateStart;
    private int top;

    private final double[] right;
    private final double[] solution;
    private double[] rowScale = {};
    private double[] local = {};
    private int[] places = {};
    private double work;

    /** Prepares to factor the values that the matrix will hold. The checkpoint runs now and then, and may throw. */
    public MultifrontalLu(CscMatrix matrix, LuPlan plan, Workers workers, Runnable checkpoint) {
        this.matrix = matrix;
        this.plan = plan;
        this.checkpoint = checkpoint;
        FactorPattern pattern = plan.pattern;
        pattern.requireMemory(2, plan.assembly.updateSpace);
        columnNorm = new double[matrix.size];
        front = new PivotingFront(columnNorm, workers, checkpoint);
        blocks = new LuBlock[pattern.fronts];
        for (int f = 0; f < blocks.length; f++) {
            blocks[f] = new LuBlock();
        }
        delayed = new int[pattern.fronts];
        updateStart = new int[pattern.fronts];
        right = new double[matrix.size];
        solution = new double[matrix.size];
    }

    /**
     * Factors the matrix with its rows scaled.
     *
     * @param scale the factor of each row
     * @param mostWork the floating-point operations beyond which no pivot is delayed
     * @param persist whether to go on at that limit, with forced pivots, or to give up
     * @return false if it gave up
     */
    public boolean factor(double[] scale, double mostWork, boolean persist) {
        rowScale = scale;
        measureColumns();
        FactorPattern pattern = plan.pattern;
        Arrays.fill(delayed, 0);
        front.perturbed = 0;
        top = 0;
        // The work is always that of the fronts done, and of the others with the delays that have reached them.
        work = plan.work();
        for (int f = 0; f < blocks.length; f++) {
            if (f % FRONTS_PER_CHECKPOINT == 0) {
                checkpoint.run();
            }
            assemble(f);
            front.eliminateStable();
            int failed = front.active - (pattern.height(f) - pattern.width(f));
            int parent = pattern.frontParent[f];
            if (failed > 0 && (parent < 0 || !delay(failed, parent, mostWork))) {
                if (parent >= 0 && !persist) {
                    return false;
                }
                front.eliminateAll();
            }
            blocks[f].store(front);
            push(f);
        }
        return true;
    }

    /** Replaces a right-hand side, in the first entries of an array, by the solution. */
    public void solve(double[] vector) {
        for (int i = 0; i < right.length; i++) {
            right[plan.rowIndex[i]] = vector[i] * rowScale[i];
        }
        for (LuBlock block : blocks) {
            block.forward(right, local);
        }
        for (int f = blocks.length - 1; f >= 0; f--) {
            blocks[f].backward(right, solution, local);
        }
        for (int j = 0; j < right.length; j++) {
            vector[j] = solution[plan.pattern.columnOf[j]];
        }
    }

    /** The sign of the determinant: the product of the pivots' signs, and of the signs of the permutations. */
    public int determinantSign() {
        int[] columnOfRow = new int[right.length];
        int sign = signOf(plan.rowIndex) * signOf(plan.pattern.columnOf);
        for (LuBlock block : blocks) {
            for (int q = block.rest; q < block.size; q++) {
                columnOfRow[block.rowAt[q]] = block.columnAt[q];
                sign = block.pivot(q) < 0 ? -sign : sign;
            }
        }
        return sign * signOf(columnOfRow);
    }

    /** Sorts a copy of a permutation by swaps, each of which changes its sign. */
    private static int signOf(int[] permutation) {
        int[] p = permutation.clone();
        int sign = 1;
        for (int i = 0; i < p.length; i++) {
            for (int j = p[i]; j != i; j = p[i]) {
                p[i] = p[j];
                p[j] = j;
                sign = -sign;
            }
        }
        return sign;
    }

    /** The pivots that the last factorization perturbed. */
    public int perturbedPivots() {
        return front.perturbed;
    }

    /** The floating-point operations of the last factorization. */
    public double work() {
        return work;
    }

    /** The entries of L and U. */
    public long entries() {
        long entries = 0;
        for (LuBlock block : blocks) {
            entries += block.entries();
        }
        return entries;
    }

    private void measureColumns() {
        for (int j = 0; j < matrix.size; j++) {
            double norm = 0;
            for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
                double size = Math.abs(matrix.value[k] * rowScale[matrix.row[k]]);
                norm = size > norm ? size : norm;
            }
            columnNorm[plan.pattern.columnOf[j]] = norm;
        }
    }

    /** Hands pivots on to the parent, unless that would take the work past its limit; says whether it did. */
    private boolean delay(int pivots, int parent, double mostWork) {
        double height = plan.pattern.height(parent) + delayed[parent];
        double more = eliminationWork(height + pivots, height) - eliminationWork(front.active, front.active - pivots);
        if (work + more > mostWork) {
            return false;
        }
        work += more;
        delayed[parent] += pivots;
        return true;
    }

    /** The operations that reduce a dense matrix from one order to a lesser one. */
    private static double eliminationWork(double from, double to) {
        return 2 * (from * from * from - to * to * to) / 3;
    }

    /** Sums a front's own entries and its children's update matrices. Delayed pivots follow the planned places. */
    private void assemble(int f) {
        FactorPattern pattern = plan.pattern;
        int height = pattern.height(f);
        front.reset(height + delayed[f], height - pattern.width(f));
        if (front.size > local.length) {
            local = new double[front.column.length];
            places = new int[front.column.length];
        }
        System.arraycopy(pattern.frontRow, pattern.rowStart[f], front.rowAt, 0, height);
        System.arraycopy(pattern.frontRow, pattern.rowStart[f], front.columnAt, 0, height);
        FrontEntries entries = plan.entries;
        for (int k = entries.start[f]; k < entries.start[f + 1]; k++) {
            int entry = entries.entry[k];
            front.column[entries.columnPlace[k]][entries.rowPlace[k]] =
                    matrix.value[entry] * rowScale[matrix.row[entry]];
        }
        int next = height;
        for (int child = plan.assembly.firstChild[f]; child >= 0; child = plan.assembly.nextSibling[child]) {
            LuBlock block = blocks[child];
            int planned = pattern.height(child) - pattern.width(child);
            System.arraycopy(plan.assembly.placeInParent, pattern.rowStart[child], places, 0, planned);
            for (int p = planned; p < block.rest; p++) {
                front.rowAt[next] = block.rowAt[p];
                front.columnAt[next] = block.columnAt[p];
                places[p] = next++;
            }
            extendAdd(updateStart[child], block.rest);
            top = Math.min(top, updateStart[child]);
        }
    }

    private void extendAdd(int start, int order) {
        double[] update = stack;
        int[] place = places;
        for (int q = 0; q < order; q++) {
            double[] column = front.column[place[q]];
            int at = start + q * order;
            for (int p = 0; p < order; p++) {
                column[place[p]] += update[at + p];
            }
        }
    }

    private void push(int f) {
        int order = front.active;
        int end = FactorPattern.extend(top, (long) order * order);
        if (end > stack.length) {
            stack = Arrays.copyOf(stack, FactorPattern.extend(end, end / 4));
        }
        for (int q = 0; q < order; q++) {
            System.arraycopy(front.column[q], 0, stack, top + q * order, order);
        }
        updateStart[f] = top;
        top = end;
    }
}
