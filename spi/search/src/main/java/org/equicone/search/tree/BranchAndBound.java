package org.equicone.search.tree;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.equicone.api.Status;
import org.equicone.search.SolveSeries;
import org.equicone.search.tree.IntegerProgram.Relaxation;
import org.jspecify.annotations.Nullable;

/**
 * The incumbent, the pruning and the verdict of a branch and bound. The caller grows the tree and picks the next node,
 * and may visit nodes from several threads.
 */
public final class BranchAndBound {
    /** A value this near to a whole number is tried as that number. */
    private static final double NEAR = 1e-6;

    /** The number of nodes without a verdict that are split, in the hope that their parts will have one. */
    private static final int BLIND_SPLITS = 200;

    private final IntegerProgram program;
    private final int[] integers;
    private final SolveSeries series;
    private final AtomicInteger blindSplits = new AtomicInteger();
    private double @Nullable [] incumbent;
    private volatile boolean undecided;

    public BranchAndBound(IntegerProgram program, SolveSeries series) {
        this.program = program;
        this.series = series;
        integers = program.integers();
    }

    /**
     * Solves the node with these bounds on the integers.
     *
     * @return a point at whose fractional integers to branch; empty if the node is finished with
     */
    public Optional<double[]> visit(double[] lower, double[] upper) {
        Relaxation node = relax(lower, upper);
        double[] x = node.x();
        if (node.status() == Status.INFEASIBLE) {
            return Optional.empty();
        } else if (node.status() != Status.SOLVED) {
            boolean mayHelp = node.status() != Status.UNBOUNDED && blindSplits.incrementAndGet() <= BLIND_SPLITS;
            return mayHelp ? split(lower, upper, x) : giveUp();
        } else if (Arrays.stream(integers).anyMatch(j -> Math.abs(x[j] - Math.rint(x[j])) > NEAR)) {
            return isDominated(x) ? Optional.empty() : Optional.of(x);
        }
        // A nearly integral point finishes its node only if the rounded point is feasible, and as good.
        double[] whole =
                Arrays.stream(integers).mapToDouble(j -> Math.rint(x[j]) + 0.0).toArray();
        Relaxation fixed = Arrays.equals(lower, whole) && Arrays.equals(upper, whole) ? node : relax(whole, whole);
        if (fixed.status() == Status.SOLVED) {
            offer(fixed.x());
        }
        return isDominated(x) ? Optional.empty() : split(lower, upper, x);
    }

    /** Finishes with a node that has no verdict. */
    public Optional<double[]> giveUp() {
        undecided = true;
        return Optional.empty();
    }

    /** Whether every node so far had a checked verdict or was split. */
    public boolean isDecided() {
        return !undecided;
    }

    /** The best integer point so far. */
    public synchronized Optional<double[]> incumbent() {
        return Optional.ofNullable(incumbent);
    }

    private Relaxation relax(double[] lower, double[] upper) {
        return program.relax(lower, upper, series.branch("branch and bound"));
    }

    /** Moves the integer that is furthest from a whole number half way between two of its values, unless all are fixed. */
    private Optional<double[]> split(double[] lower, double[] upper, double[] x) {
        int chosen = -1;
        double furthest = -1;
        double[] point = x.clone();
        for (int k = 0; k < integers.length; k++) {
            int j = integers[k];
            point[j] = Math.max(lower[k], Math.min(upper[k], Math.rint(x[j])));
            if (lower[k] != upper[k] && Math.abs(x[j] - point[j]) > furthest) {
                chosen = k;
                furthest = Math.abs(x[j] - point[j]);
            }
        }
        if (chosen < 0) {
            return giveUp();
        }
        point[integers[chosen]] += point[integers[chosen]] < upper[chosen] ? 0.5 : -0.5;
        return Optional.of(point);
    }

    private boolean isDominated(double[] relaxed) {
        return incumbent().filter(best -> program.isAsGood(best, relaxed)).isPresent();
    }

    private synchronized void offer(double[] x) {
        if (incumbent == null || program.cost(x) < program.cost(incumbent)) {
            incumbent = x;
        }
    }
}
