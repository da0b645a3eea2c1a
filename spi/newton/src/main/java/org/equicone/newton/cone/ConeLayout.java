package org.equicone.newton.cone;

import java.util.Arrays;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.Problem;
import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.StandardForm;

/**
 * The engine's order of the rows: equations, then nonnegative rows, then second-order cones. Free rows and absent bounds
 * are left out, and a rotated cone is turned into an ordinary one.
 */
public final class ConeLayout {
    private static final double ROOT_HALF = Math.sqrt(0.5);

    private static final double LARGEST_BOOST = 1e8;

    /** The equations are the rows [0, equations), and the nonnegative rows are [equations, scalarEnd). */
    public final int equations;

    public final int scalarEnd;
    public final int rows;
    public final int cones;

    /** Cone c has the rows [coneStart[c], coneStart[c + 1]). */
    public final int[] coneStart;

    /** Takes the user's rows to these; its transpose takes multipliers back. Without a guide it is orthogonal. */
    public final CsrMatrix transform;

    /** A guide is a point near the answer, by which rotated cones are evened out; it may be empty. */
    public ConeLayout(StandardForm standard, double[] guide) {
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
            if (isScalar(given, block)) {
                for (int i = given.start(block); i < given.start(block + 1); i++) {
                    row += isAbsent(standard, i) ? 0 : copy(i, i + 1, builder);
                }
            }
        }
        scalarEnd = row;
        int[] starts = new int[given.blocks() + 1];
        int count = 0;
        for (int block = 0; block < given.blocks(); block++) {
            ConeKind kind = given.kind(block);
            int from = given.start(block);
            if (kind == ConeKind.ROTATED) {
                double boost = boost(standard, from, guide);
                builder.add(from, ROOT_HALF / boost)
                        .add(from + 1, ROOT_HALF * boost)
                        .endRow();
                builder.add(from, ROOT_HALF / boost)
                        .add(from + 1, -ROOT_HALF * boost)
                        .endRow();
                starts[count++] = row;
                row += 2 + copy(from + 2, given.start(block + 1), builder);
            } else if (kind == ConeKind.SECOND_ORDER && given.size(block) > 1) {
                starts[count++] = row;
                row += copy(from, given.start(block + 1), builder);
            }
        }
        starts[count] = row;
        rows = row;
        cones = count;
        coneStart = Arrays.copyOf(starts, count + 1);
        transform = builder.build();
    }

    /** The number of complementary pairs, and at least 1. */
    public int pairs() {
        return Math.max(1, scalarEnd - equations + cones);
    }

    /** These rows as a product of cones, with a given kind for the equations. */
    public Cones asCones(ConeKind ofEquations) {
        Cones.Builder builder =
                Cones.builder().add(ofEquations, equations).add(ConeKind.NONNEGATIVE, scalarEnd - equations);
        for (int cone = 0; cone < cones; cone++) {
            builder.add(ConeKind.SECOND_ORDER, coneStart[cone + 1] - coneStart[cone]);
        }
        return builder.build();
    }

    public boolean hasShapeOf(ConeLayout other) {
        return equations == other.equations && Arrays.equals(coneStart, other.coneStart);
    }

    /** (u/s, sv) is in the cone with (u, v); s = (u/v)^½ keeps u ± v from rounding away the smaller. */
    private static double boost(StandardForm standard, int row, double[] guide) {
        if (guide.length == 0 || !(standard.g() instanceof AffineMapping g)) {
            return 1;
        }
        double u = g.matrix.dot(row, guide) + g.constant[row];
        double v = g.matrix.dot(row + 1, guide) + g.constant[row + 1];
        return u > 0 && v > 0 ? Math.max(1 / LARGEST_BOOST, Math.min(LARGEST_BOOST, Math.sqrt(u / v))) : 1;
    }

    private static boolean isScalar(Cones cones, int block) {
        ConeKind kind = cones.kind(block);
        return kind == ConeKind.NONNEGATIVE || (kind == ConeKind.SECOND_ORDER && cones.size(block) == 1);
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
