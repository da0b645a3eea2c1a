package org.equicone.newton.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.Problem;
import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.StandardForm;
import org.equicone.sparse.parallel.Workers;

/**
 * The engine's order of the rows: equations, nonnegative rows, second-order cones, and then cones that are smoothed by
 * a barrier. Free rows and absent bounds are left out, and a rotated cone becomes an ordinary one.
 *
 * <p>A <em>block</em> is the rows that one cone couples; an equation or a nonnegative row is a block of one. A layout
 * holds work space, and so serves one solve.
 */
public final class ConeLayout {
    private static final double ROOT_HALF = Math.sqrt(0.5);

    /** Many cones of one kind are cut into groups of at least this many rows, which threads can share. */
    private static final int LEAST_GROUP = 1000;

    private static final int MOST_GROUPS = 16;

    /** The equations are the rows [0, equations). */
    public final int equations;

    public final int rows;

    /** Takes the user's rows to these; its transpose takes multipliers back. It is orthogonal. */
    public final CsrMatrix transform;

    /** The threads that share the loops over these rows. */
    public final Workers workers;

    /** The groups that have any rows, in order. */
    final ConeGroup[] groups;

    /** The rows before this are blocks of one. */
    private final int entrywiseEnd;

    /** The k-th larger block has the rows [start[k], start[k + 1]). */
    private final int[] start;

    /** The k of each row from entrywiseEnd on. */
    private final int[] blockOfRow;

    /** Each group's step to the boundary. */
    private final double[] steps;

    public ConeLayout(StandardForm standard, Workers workers) {
        this.workers = workers;
        Cones given = standard.cones();
        CsrBuilder builder = new CsrBuilder(given.dimension(), given.dimension(), given.dimension());
        int row = 0;
        for (int block = 0; block < given.blocks(); block++) {
            if (given.kind(block) == ConeKind.ZERO) {
                row += copy(given.start(block), given.start(block + 1), builder);
            }
        }
        equations = row;
        for (int block = 0; block < given.blocks(); block++) {
            if (given.kind(block) == ConeKind.NONNEGATIVE || (isSecondOrder(given, block) && given.size(block) == 1)) {
                for (int i = given.start(block); i < given.start(block + 1); i++) {
                    row += isAbsent(standard, i) ? 0 : copy(i, i + 1, builder);
                }
            }
        }
        entrywiseEnd = row;
        int[] starts = new int[given.blocks() + 1];
        starts[0] = row;
        int count = 0;
        for (int block = 0; block < given.blocks(); block++) {
            if (isSecondOrder(given, block) && given.size(block) > 1) {
                int from = given.start(block);
                if (given.kind(block) == ConeKind.ROTATED) {
                    from += rotate(from, builder);
                }
                copy(from, given.start(block + 1), builder);
                row += given.size(block);
                starts[++count] = row;
            }
        }
        int secondOrder = count;
        Cones.Builder others = Cones.builder();
        for (int block = 0; block < given.blocks(); block++) {
            if (!ConeBlocks.isEntrywise(given.kind(block)) && !isSecondOrder(given, block)) {
                others.add(given.kind(block), given.size(block), given.exponent(block));
                row += copy(given.start(block), given.start(block + 1), builder);
                starts[++count] = row;
            }
        }
        rows = row;
        transform = builder.build();
        start = Arrays.copyOf(starts, count + 1);
        blockOfRow = new int[rows - entrywiseEnd];
        for (int k = 0; k < count; k++) {
            Arrays.fill(blockOfRow, start[k] - entrywiseEnd, start[k + 1] - entrywiseEnd, k);
        }
        List<ConeGroup> present = new ArrayList<>();
        int share = Math.max(LEAST_GROUP, (rows - equations) / MOST_GROUPS);
        for (int from = equations; from < entrywiseEnd; from += share) {
            present.add(new OrthantGroup(from, Math.min(entrywiseEnd, from + share)));
        }
        for (int first = 0, k = 1; k <= secondOrder; k++) {
            if (k == secondOrder || start[k] - start[first] >= share) {
                present.add(new SecondOrderGroup(Arrays.copyOfRange(start, first, k + 1)));
                first = k;
            }
        }
        if (count > secondOrder) {
            present.add(new BarrierGroup(start[secondOrder], others.build()));
        }
        groups = present.toArray(new ConeGroup[0]);
        steps = new double[groups.length];
    }

    /** Runs a job on the index of each group, on several threads if the rows are many. */
    void forEachGroup(IntConsumer job) {
        if (rows - equations < 2 * LEAST_GROUP) {
            for (int k = 0; k < groups.length; k++) {
                job.accept(k);
            }
        } else {
            workers.run(groups.length, (k, worker) -> job.accept(k));
        }
    }

    /** Whether a row is an equation or a nonnegative row. These come first. */
    public boolean isEntrywise(int row) {
        return row < entrywiseEnd;
    }

    public boolean isNonnegative(int row) {
        return row >= equations && row < entrywiseEnd;
    }

    /** Whether all rows are equations or nonnegative. */
    public boolean isPolyhedral() {
        return entrywiseEnd == rows;
    }

    /** The first row of a row's block. */
    public int blockStart(int row) {
        return row < entrywiseEnd ? row : start[blockOfRow[row - entrywiseEnd]];
    }

    /** The row after a row's block. */
    public int blockEnd(int row) {
        return row < entrywiseEnd ? row + 1 : start[blockOfRow[row - entrywiseEnd] + 1];
    }

    /** Whether another layout has the same blocks, and so gives the KKT matrix the same pattern. */
    public boolean hasShapeOf(ConeLayout other) {
        return equations == other.equations && Arrays.equals(start, other.start);
    }

    /** The number of complementary pairs, and at least 1: xᵀy is so many times μ on the central path. */
    public int pairs() {
        int degree = 0;
        for (ConeGroup group : groups) {
            degree += group.degree();
        }
        return Math.max(1, degree);
    }

    /** These rows as a product of cones, with a given kind for the equations. */
    public Cones asCones(ConeKind ofEquations) {
        Cones.Builder builder = Cones.builder().add(ofEquations, equations);
        for (ConeGroup group : groups) {
            group.appendTo(builder);
        }
        return builder.build();
    }

    /** Evaluates ψ(t, x, y) on all rows; an equation's ψ is its y. */
    public void smooth(Smoothing function, double t, double[] x, double[] y, SmoothedPairs pairs) {
        pairs.mu = 0.5 * function.rate() * t * t;
        System.arraycopy(y, 0, pairs.psi, 0, equations);
        forEachGroup(k -> groups[k].smooth(t, x, y, pairs));
    }

    /** The largest step, at most 1, along (da, db) that keeps the interior points a in K and b in K*. */
    public double stepToBoundary(SmoothedPairs pairs, double[] da, double[] db) {
        forEachGroup(k -> steps[k] = groups[k].stepToBoundary(pairs, da, db));
        double step = 1;
        for (double ofGroup : steps) {
            step = Math.min(step, ofGroup);
        }
        return step;
    }

    /** About how far a vector, which starts at an offset, lies outside K or K*. The equations are not counted. */
    public double violation(double[] v, int offset, boolean dual) {
        double largest = 0;
        for (ConeGroup group : groups) {
            largest = Math.max(largest, group.violation(v, offset, dual));
        }
        return largest;
    }

    /** The largest entry of y − Proj(y − x) outside the equations, where x starts at an offset. */
    public double naturalResidual(double[] x, int offset, double[] y) {
        double largest = 0;
        for (ConeGroup group : groups) {
            largest = Math.max(largest, group.naturalResidual(x, offset, y));
        }
        return largest;
    }

    /** A vector in K whose sum with v lies inside K by a margin. It is zero in the equations. */
    public double[] shiftInside(double[] v, double margin) {
        double[] shift = new double[rows];
        for (ConeGroup group : groups) {
            group.shiftInside(v, margin, shift);
        }
        return shift;
    }

    /** Adds the rows (u ± v)/√2, which take a rotated cone to an ordinary one. */
    private static int rotate(int row, CsrBuilder builder) {
        builder.add(row, ROOT_HALF).add(row + 1, ROOT_HALF).endRow();
        builder.add(row, ROOT_HALF).add(row + 1, -ROOT_HALF).endRow();
        return 2;
    }

    private static boolean isSecondOrder(Cones cones, int block) {
        return ConeBlocks.isSecondOrder(cones.kind(block));
    }

    private static boolean isAbsent(StandardForm standard, int row) {
        return standard.g() instanceof AffineMapping g && g.constant[row] >= Problem.NO_BOUND;
    }

    private static int copy(int from, int to, CsrBuilder builder) {
        for (int i = from; i < to; i++) {
            builder.add(i, 1).endRow();
        }
        return to - from;
    }
}
