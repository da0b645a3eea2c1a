package org.equicone.newton.presolve;

import java.util.Arrays;
import org.equicone.api.ConeKind;
import org.equicone.newton.cone.ConeBlocks;
import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.problem.VariableBounds;

/**
 * Finds the inequalities that the costs make tight, and turns them into equations. In each case the optimality condition
 * of one column shows that the row's multiplier is nonnegative, so postsolve has nothing to mend.
 *
 * <ul>
 *   <li>A variable that its cost pushes one way, with a single inequality to stop it, goes as far as that allows. This
 *       covers a dominated column, which ends at its bound, and a free variable that only measures a row.
 *   <li>Of parallel columns, one that can grow without bound at no greater cost replaces the others.
 * </ul>
 */
final class DominatedColumns {
    private static final int NONE = -1;
    private static final int SEVERAL = -2;

    private final CsrMatrix a;
    private final CsrMatrix p;
    private final double[] c;
    private final VariableBounds bounds;
    private final ConeKind[] kinds;

    /** The kinds are those of each row, and are changed in place. */
    DominatedColumns(StandardForm program, VariableBounds bounds, ConeKind[] kinds) {
        a = program.affineG().matrix;
        p = program.affineF().matrix;
        c = program.affineF().constant;
        this.bounds = bounds;
        this.kinds = kinds;
    }

    void tighten() {
        // First, so that a column fixed here counts as locked below, and is not sent to its other bound too.
        boolean polyhedral = true;
        for (ConeKind kind : kinds) {
            polyhedral &= ConeBlocks.isEntrywise(kind);
        }
        if (polyhedral) {
            tightenParallel();
        }
        // The row that stops each variable from falling, and from rising.
        int[][] stops = new int[2][a.columns];
        Arrays.fill(stops[0], NONE);
        Arrays.fill(stops[1], NONE);

        for (int i = 0; i < a.rows; i++) {

            for (int k = a.start[i]; k < a.start[i + 1] && kinds[i] != ConeKind.FREE; k++) {
                int j = a.column[k];
                if (kinds[i] == ConeKind.NONNEGATIVE) {
                    int[] side = stops[a.value[k] > 0 ? 0 : 1];
                    side[j] = side[j] == NONE ? i : SEVERAL;
                } else {
                    stops[0][j] = SEVERAL;
                    stops[1][j] = SEVERAL;
                }
            }
        }

        for (int j = 0; j < a.columns; j++) {
            int row = c[j] > 0 || (c[j] == 0 && stops[0][j] >= 0) ? stops[0][j] : stops[1][j];
            // A longer row is taken only if the variable is in no other, so that it can be solved for.
            boolean alone = stops[0][j] == NONE || stops[1][j] == NONE;
            if (row >= 0 && p.length(j) == 0 && (a.length(row) == 1 || (alone && c[j] != 0))) {
                kinds[row] = ConeKind.ZERO;
            }
        }
    }

    private void tightenParallel() {
        boolean[] candidate = new boolean[a.columns];
        for (int j = 0; j < a.columns; j++) {
            candidate[j] = p.length(j) == 0 && isPlainBound(bounds.lowerRow[j]) && isPlainBound(bounds.upperRow[j]);
        }
        CsrBuilder shared = new CsrBuilder(a.rows, a.columns, a.entries());
        for (int i = 0; i < a.rows; i++) {
            if (kinds[i] != ConeKind.FREE && (a.length(i) > 1 || kinds[i] == ConeKind.ZERO)) {
                shared.addRow(a, i, 1).endRow();
            }
        }
        ParallelRows parallel = new ParallelRows(shared.build().transposed(), candidate);
        if (!parallel.any) {
            return;
        }
        // For each group, the cheapest column that can raise its sum without bound, and the cheapest that can lower it.
        int[][] cheapest = new int[2][a.columns];
        Arrays.fill(cheapest[0], NONE);
        Arrays.fill(cheapest[1], NONE);
        for (int j = 0; j < a.columns; j++) {
            for (int side = 0; side < 2 && candidate[j] && parallel.leading[j] != 0; side++) {
                int held = cheapest[side][parallel.first[j]];
                double sign = side == 0 ? 1 : -1;
                if (boundRow(j, sign * parallel.leading[j]) < 0
                        && (held < 0 || sign * c[j] / parallel.leading[j] < sign * c[held] / parallel.leading[held])) {
                    cheapest[side][parallel.first[j]] = j;
                }
            }
        }
        for (int j = 0; j < a.columns; j++) {
            int group = parallel.first[j];
            for (int side = 0; side < 2 && j != cheapest[0][group] && j != cheapest[1][group]; side++) {
                int best = cheapest[side][group];
                double sign = side == 0 ? 1 : -1;
                int row = boundRow(j, -sign * parallel.leading[j]);
                if (best >= 0
                        && row >= 0
                        && sign * c[j] / parallel.leading[j] >= sign * c[best] / parallel.leading[best]) {
                    kinds[row] = ConeKind.ZERO;
                    break;
                }
            }
        }
    }

    /** Whether a bound is absent, or is still the inequality that it was. */
    private boolean isPlainBound(int row) {
        return row < 0 || kinds[row] == ConeKind.NONNEGATIVE;
    }

    /** The bound that a variable meets when it moves in a direction, or −1. */
    private int boundRow(int j, double direction) {
        return direction > 0 ? bounds.upperRow[j] : bounds.lowerRow[j];
    }
}
