package org.equicone.newton.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.newton.cone.ConeBlocks;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.problem.VariableBounds;
import org.jspecify.annotations.Nullable;

/**
 * Finds the linear rows that are redundant, which become free, and the inequalities that are tight at some optimum,
 * which become equations; a {@link SubstitutionPass} then removes them. The rules are those of Andersen and Andersen,
 * "Presolving in linear programming" (1995): duplicate rows, rows that the bounds imply or force, and {@link
 * DominatedColumns}.
 *
 * <p>A free row keeps a multiplier of zero. An inequality that became an equation could get a negative one; where its
 * sign does not follow by itself, postsolve mends it by a {@link NullCombination}.
 */
final class RowStatusPass implements PresolvePass {
    /**
     * Rows whose weighted sum is the zero function, so that adding any multiple of the weights to their multipliers
     * changes no optimality condition. All but the first are inequalities, and have positive weights.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record NullCombination(int[] rows, double[] weights) {}

    private final StandardForm original;
    private final CsrMatrix a;
    private final double[] b;
    private final VariableBounds bounds;
    private final ConeKind[] kinds;
    private final List<NullCombination> combinations = new ArrayList<>();
    private StandardForm reduced;

    private RowStatusPass(StandardForm program) {
        original = program;
        reduced = program;
        a = program.affineG().matrix;
        b = program.affineG().constant;
        bounds = new VariableBounds(program);
        kinds = SubstitutionPass.kindOfEachRow(program);
    }

    /** The pass, or null if it changes no row. */
    static @Nullable RowStatusPass of(StandardForm program) {
        RowStatusPass pass = new RowStatusPass(program);
        ConeKind[] before = pass.kinds.clone();
        pass.mergeParallelRows();
        for (int i = 0; i < before.length; i++) {
            if (pass.isLinear(i) && pass.a.length(i) > 1) {
                pass.compareWithBounds(i);
            }
        }
        new DominatedColumns(program, pass.bounds, pass.kinds).tighten();
        if (Arrays.equals(before, pass.kinds)) {
            return null;
        }
        pass.reduced = new StandardForm(program.f(), program.g(), pass.newCones(), program.kind());
        return pass;
    }

    private boolean isLinear(int row) {
        return kinds[row] == ConeKind.ZERO || kinds[row] == ConeKind.NONNEGATIVE;
    }

    /** Of parallel rows, only the tightest on each side is needed. Two that leave no room between them are an equation. */
    private void mergeParallelRows() {
        boolean[] linear = new boolean[a.rows];
        for (int i = 0; i < a.rows; i++) {
            linear[i] = isLinear(i);
        }
        ParallelRows parallel = new ParallelRows(a, linear);
        if (!parallel.any) {
            return;
        }
        // For each group, the rows that bound the common linear form from below and from above, plus one.
        int[][] tightest = new int[2][a.rows];
        for (int i = 0; i < a.rows; i++) {
            for (int side = 0; side < 2 && linear[i] && a.length(i) > 0; side++) {
                double sign = side == 0 ? 1 : -1;
                int held = tightest[side][parallel.first[i]] - 1;
                if (kinds[i] == ConeKind.ZERO || sign * parallel.leading[i] > 0) {
                    double excess = held < 0
                            ? -1
                            : sign * Vectors.sumOrZero(b[i] / parallel.leading[i], -b[held] / parallel.leading[held]);
                    if (excess < 0 || (excess == 0 && kinds[i] == ConeKind.ZERO && kinds[held] != ConeKind.ZERO)) {
                        tightest[side][parallel.first[i]] = i + 1;
                    }
                }
            }
        }
        for (int i = 0; i < a.rows; i++) {
            int low = tightest[0][parallel.first[i]] - 1;
            int high = tightest[1][parallel.first[i]] - 1;
            if (!linear[i] || a.length(i) == 0) {
                continue;
            }
            if (i != low && i != high) {
                kinds[i] = ConeKind.FREE;
            } else if (i == low
                    && high >= 0
                    && kinds[low] == ConeKind.NONNEGATIVE
                    && kinds[high] == ConeKind.NONNEGATIVE
                    && Vectors.sumOrZero(b[low] / parallel.leading[low], -b[high] / parallel.leading[high]) == 0) {
                force(new NullCombination(
                        new int[] {high, low}, new double[] {1, -parallel.leading[high] / parallel.leading[low]}));
            }
        }
    }

    /** An inequality that holds throughout the bounds is redundant; a row that holds in one corner alone forces it. */
    private void compareWithBounds(int row) {
        double least = b[row];
        double most = b[row];
        for (int k = a.start[row]; k < a.start[row + 1] && (Double.isFinite(least) || Double.isFinite(most)); k++) {
            int j = a.column[k];
            least = add(least, a.value[k] * (a.value[k] > 0 ? bounds.lower[j] : bounds.upper[j]));
            most = add(most, a.value[k] * (a.value[k] > 0 ? bounds.upper[j] : bounds.lower[j]));
        }
        if (kinds[row] == ConeKind.NONNEGATIVE && least >= 0) {
            kinds[row] = ConeKind.FREE;
        } else if (most == 0) {
            forceBounds(row, 1);
        } else if (least == 0) {
            forceBounds(row, -1);
        }
    }

    private static double add(double sum, double term) {
        return Double.isFinite(term) ? Vectors.sumOrZero(sum, term) : term;
    }

    private void forceBounds(int row, double sign) {
        int[] rows = new int[a.length(row) + 1];
        double[] weights = new double[rows.length];
        rows[0] = row;
        weights[0] = sign;
        for (int k = a.start[row], at = 1; k < a.start[row + 1]; k++, at++) {
            int j = a.column[k];
            rows[at] = sign * a.value[k] > 0 ? bounds.upperRow[j] : bounds.lowerRow[j];
            if (kinds[rows[at]] == ConeKind.FREE) {
                return;
            }
            weights[at] = -sign * a.value[k] / a.value[a.start[rows[at]]];
        }
        force(new NullCombination(rows, weights));
    }

    /** Nonnegative terms with a zero sum are all zero, and the first row then follows from the others. */
    private void force(NullCombination combination) {
        for (int row : combination.rows) {
            kinds[row] = ConeKind.ZERO;
        }
        kinds[combination.rows[0]] = ConeKind.FREE;
        combinations.add(combination);
    }

    private Cones newCones() {
        Cones given = original.cones();
        Cones.Builder cones = Cones.builder();
        for (int block = 0; block < given.blocks(); block++) {
            if (ConeBlocks.isEntrywise(given.kind(block))) {
                for (int i = given.start(block); i < given.start(block + 1); i++) {
                    cones.add(kinds[i], 1);
                }
            } else {
                cones.add(given.kind(block), given.size(block), given.exponent(block));
            }
        }
        return cones.build();
    }

    @Override
    public StandardForm reduced() {
        return reduced;
    }

    @Override
    public double[] reduce(double[] point) {
        return point;
    }

    @Override
    public double[] postsolve(double[] point) {
        int n = a.columns;
        double[] mended = point.clone();
        for (int c = combinations.size() - 1; c >= 0; c--) {
            int[] rows = combinations.get(c).rows;
            double[] weights = combinations.get(c).weights;
            double multiple = 0;
            for (int k = 1; k < rows.length; k++) {
                multiple = Math.max(multiple, -mended[n + rows[k]] / weights[k]);
            }
            for (int k = 0; k < rows.length; k++) {
                mended[n + rows[k]] = Vectors.sumOrZero(mended[n + rows[k]], multiple * weights[k]);
            }
        }
        return mended;
    }
}
