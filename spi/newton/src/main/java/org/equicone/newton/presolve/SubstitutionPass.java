package org.equicone.newton.presolve;

import java.util.Arrays;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.Problem;
import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.StandardForm;

/**
 * One round of presolve on a conic program. Equations E are solved for variables J where that adds no entries: fixed
 * variables, copies and slacks. The pivots form a diagonal block D, so with R and N the other rows and columns,
 *
 * <pre>
 * reduced:  A′ = A_RN − A_RJ D⁻¹A_EN,  and b and c likewise
 * back:     z_J = −D⁻¹(b_E + A_EN z_N),  x_E = D⁻¹(c_J − A_RJᵀx_R)
 * </pre>
 *
 * Rows that say nothing are dropped, with a multiplier of zero.
 */
final class SubstitutionPass implements PresolvePass {
    /** A pivot is at least this share of its row, which bounds the growth of entries. */
    private static final double THRESHOLD = 0.01;

    private final StandardForm reduced;
    private final double offset;
    private final StandardForm original;
    private final CsrMatrix a;
    private final int pivots;
    private final int[] rowOfPivot;
    private final int[] columnOfPivot;
    private final double[] valueOfPivot;

    /** Each column's number in the reduced problem, or the complement of its pivot's number. */
    private final int[] renumbered;

    private final int[] keptRows;

    SubstitutionPass(StandardForm program) {
        original = program;
        a = program.affineG().matrix;
        ConeKind[] kinds = kindOfEachRow(program);
        rowOfPivot = new int[Math.min(a.rows, a.columns)];
        columnOfPivot = new int[rowOfPivot.length];
        valueOfPivot = new double[rowOfPivot.length];
        renumbered = new int[a.columns];
        boolean[] dropped = new boolean[a.rows];
        pivots = choosePivots(kinds, dropped);
        int columns = 0;
        for (int j = 0; j < a.columns; j++) {
            renumbered[j] = renumbered[j] < 0 ? renumbered[j] : columns++;
        }
        int[] kept = new int[a.rows];
        Cones.Builder cones = Cones.builder();
        AffineMapping g = reduceRows(columns, dropped, kept, cones);
        keptRows = Arrays.copyOf(kept, g.matrix.rows);
        double[] c = new double[columns];
        offset = reduceCosts(c);
        reduced = new StandardForm(new AffineMapping(reduceQuadratic(columns), c), g, cones.build(), program.kind());
    }

    @Override
    public StandardForm reduced() {
        return reduced;
    }

    @Override
    public double offset() {
        return offset;
    }

    @Override
    public double[] reduce(double[] point) {
        int n = reduced.unknowns();
        double[] small = new double[n + keptRows.length];
        for (int j = 0; j < a.columns; j++) {
            if (renumbered[j] >= 0) {
                small[renumbered[j]] = point[j];
            }
        }
        for (int i = 0; i < keptRows.length; i++) {
            small[n + i] = point[a.columns + keptRows[i]];
        }
        return small;
    }

    @Override
    public double[] postsolve(double[] small) {
        int n = a.columns;
        double[] point = new double[n + a.rows];
        for (int j = 0; j < n; j++) {
            point[j] = renumbered[j] >= 0 ? small[renumbered[j]] : 0;
        }
        for (int i = 0; i < keptRows.length; i++) {
            point[n + keptRows[i]] = small[reduced.unknowns() + i];
        }
        double[] cost = original.affineF().constant.clone();
        a.subtractTransposed(point, n, cost);
        for (int p = 0; p < pivots; p++) {
            int row = rowOfPivot[p];
            // Subtracting from zero, unlike negating, gives no −0.
            point[columnOfPivot[p]] = 0 - (original.affineG().constant[row] + a.dot(row, point)) / valueOfPivot[p];
            point[n + row] = cost[columnOfPivot[p]] / valueOfPivot[p];
        }
        return point;
    }

    private int choosePivots(ConeKind[] kinds, boolean[] dropped) {
        int[] uses = new int[a.columns];
        int[] bounds = new int[a.columns];
        for (int i = 0; i < a.rows; i++) {
            dropped[i] = kinds[i] == ConeKind.FREE;
            for (int k = a.start[i]; k < a.start[i + 1] && !dropped[i]; k++) {
                uses[a.column[k]]++;
                bounds[a.column[k]] += a.length(i) == 1 ? 1 : 0;
            }
        }
        boolean[] barred = new boolean[a.columns];
        int count = 0;
        // Fixed variables go first, since any other pivot's row would bar them.
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < a.rows; i++) {
                if (kinds[i] != ConeKind.ZERO || (a.length(i) == 1) != (pass == 0)) {
                    continue;
                }
                int entry = bestPivot(i, uses, bounds, barred);
                if (entry >= 0) {
                    for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                        barred[a.column[k]] = true;
                    }
                    dropped[i] = true;
                    renumbered[a.column[entry]] = ~count;
                    rowOfPivot[count] = i;
                    columnOfPivot[count] = a.column[entry];
                    valueOfPivot[count++] = a.value[entry];
                }
            }
        }
        return count;
    }

    /** The entry of an equation whose variable is used least, or −1 if none may be a pivot. */
    private int bestPivot(int row, int[] uses, int[] bounds, boolean[] barred) {
        double smallest = THRESHOLD * Vectors.normInf(a.value, a.start[row], a.start[row + 1]);
        int best = -1;
        for (int k = a.start[row]; k < a.start[row + 1]; k++) {
            int j = a.column[k];
            if (renumbered[j] < 0) {
                return -1;
            }
            boolean slack = uses[j] == 1 + bounds[j] && bounds[j] <= 1;
            boolean sparse = slack || a.length(row) <= 2;
            boolean stable = Math.abs(a.value[k]) >= smallest || (slack && original.affineF().constant[j] == 0);
            boolean linear = original.affineF().matrix.length(j) == 0;
            if (sparse
                    && stable
                    && linear
                    && !barred[j]
                    && a.value[k] != 0
                    && (best < 0 || uses[j] < uses[a.column[best]])) {
                best = k;
            }
        }
        return best;
    }

    private AffineMapping reduceRows(int columns, boolean[] dropped, int[] kept, Cones.Builder cones) {
        Cones given = original.cones();
        CsrBuilder rows = new CsrBuilder(a.rows - pivots, columns, a.entries());
        double[] constants = new double[a.rows - pivots];
        int count = 0;
        for (int block = 0; block < given.blocks(); block++) {
            ConeKind kind = given.kind(block);
            int before = count;
            for (int i = given.start(block); i < given.start(block + 1); i++) {
                if (dropped[i]) {
                    continue;
                }
                double constant = substitute(i, rows);
                boolean holds = kind == ConeKind.ZERO ? constant == 0 : kind == ConeKind.NONNEGATIVE && constant >= 0;
                if (rows.dropZeros() > 0 || !holds) {
                    rows.endRow();
                    constants[count] = constant;
                    kept[count++] = i;
                }
            }
            cones.add(kind, count - before, given.exponent(block));
        }
        return new AffineMapping(rows.build(), Arrays.copyOf(constants, count));
    }

    /** Adds a row with the pivots' variables replaced, and returns its constant. */
    private double substitute(int row, CsrBuilder rows) {
        double[] b = original.affineG().constant;
        double constant = b[row];
        for (int k = a.start[row]; k < a.start[row + 1]; k++) {
            int j = renumbered[a.column[k]];
            if (j >= 0) {
                rows.add(j, a.value[k]);
                continue;
            }
            int equation = rowOfPivot[~j];
            double factor = -a.value[k] / valueOfPivot[~j];
            constant = Vectors.sumOrZero(constant, factor * b[equation]);
            for (int e = a.start[equation]; e < a.start[equation + 1]; e++) {
                if (renumbered[a.column[e]] >= 0) {
                    rows.add(renumbered[a.column[e]], factor * a.value[e]);
                }
            }
        }
        return constant;
    }

    /** Fills c′, and returns the constant that the objective lost. */
    private double reduceCosts(double[] reducedCosts) {
        double[] c = original.affineF().constant;
        for (int j = 0; j < c.length; j++) {
            if (renumbered[j] >= 0) {
                reducedCosts[renumbered[j]] = c[j];
            }
        }
        double lost = 0;
        for (int p = 0; p < pivots; p++) {
            double factor = -c[columnOfPivot[p]] / valueOfPivot[p];
            int equation = rowOfPivot[p];
            lost += factor * original.affineG().constant[equation];
            for (int e = a.start[equation]; e < a.start[equation + 1] && factor != 0; e++) {
                int j = renumbered[a.column[e]];
                if (j >= 0) {
                    reducedCosts[j] = Vectors.sumOrZero(reducedCosts[j], factor * a.value[e]);
                }
            }
        }
        return lost;
    }

    private CsrMatrix reduceQuadratic(int columns) {
        CsrMatrix p = original.affineF().matrix;
        if (p.entries() == 0) {
            return CsrMatrix.zero(columns, columns);
        }
        CsrBuilder rows = new CsrBuilder(columns, columns, p.entries());
        for (int i = 0; i < p.rows; i++) {
            if (renumbered[i] >= 0) {
                for (int k = p.start[i]; k < p.start[i + 1]; k++) {
                    if (renumbered[p.column[k]] >= 0) {
                        rows.add(renumbered[p.column[k]], p.value[k]);
                    }
                }
                rows.endRow();
            }
        }
        return rows.build();
    }

    /** The kind of each row, with an absent bound counted as free. */
    static ConeKind[] kindOfEachRow(StandardForm program) {
        Cones cones = program.cones();
        ConeKind[] kinds = new ConeKind[cones.dimension()];
        for (int block = 0; block < cones.blocks(); block++) {
            Arrays.fill(kinds, cones.start(block), cones.start(block + 1), cones.kind(block));
        }
        double[] b = program.affineG().constant;
        for (int i = 0; i < b.length; i++) {
            kinds[i] = kinds[i] == ConeKind.NONNEGATIVE && b[i] >= Problem.NO_BOUND ? ConeKind.FREE : kinds[i];
        }
        return kinds;
    }
}
