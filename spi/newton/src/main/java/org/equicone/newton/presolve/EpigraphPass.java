package org.equicone.newton.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.problem.VariableBounds;
import org.jspecify.annotations.Nullable;

/**
 * Returns squares to the objective. Modelling tools minimise ‖w‖² by a variable s that has a cost, and is used only in
 * the {@link Square} ‖w‖²/(2u) ≤ v(z). That cone is tight, so with β = cost/(∂v/∂s) and λ = β/u,
 *
 * <pre>
 * reduced:  objective + ½λ‖w‖² − βv(z),   without s and the cone
 * back:     s from v(z) = ‖w‖²/(2u),   and the multipliers x_v = β,   x_w = −λw,   x_u = ‖x_w‖²/(2β)
 * </pre>
 *
 * A quadratic objective can be scaled freely, whereas s has the square of w's size. A long row of w gets a variable of
 * its own and an equation, whose multiplier is x_w, so that P stays sparse.
 */
final class EpigraphPass implements PresolvePass {
    /** The most entries in a row of w that is multiplied out into P. */
    private static final int LONGEST_EXPANDED = 3;

    /** A square whose bound holds the variable s at an entry of the matrix. */
    private record Epigraph(Square square, int entry) {}

    private final StandardForm original;
    private final CsrMatrix a;
    private final double[] b;
    private final List<Epigraph> epigraphs;

    /** Each column's and each row's number in the reduced program, or −1. */
    private final int[] newColumn;

    private final int[] newRow;

    /** The variable of each long row of w, or −1. */
    private final int[] variableOfRow;

    private final StandardForm reduced;
    private double offset;

    private EpigraphPass(StandardForm program, List<Epigraph> epigraphs) {
        original = program;
        a = program.affineG().matrix;
        b = program.affineG().constant;
        this.epigraphs = epigraphs;
        newColumn = new int[a.columns];
        newRow = new int[a.rows];
        variableOfRow = new int[a.rows];
        Arrays.fill(variableOfRow, -1);
        for (Epigraph epigraph : epigraphs) {
            newColumn[a.column[epigraph.entry]] = -1;
        }
        int columns = 0;
        for (int j = 0; j < a.columns; j++) {
            newColumn[j] = newColumn[j] < 0 ? -1 : columns++;
        }
        for (Epigraph epigraph : epigraphs) {
            Square square = epigraph.square;
            Arrays.fill(newRow, square.from() - 2, square.to(), -1);
            for (int i = square.from(); i < square.to(); i++) {
                variableOfRow[i] = a.length(i) > LONGEST_EXPANDED ? columns++ : -1;
            }
        }
        Cones.Builder cones = Cones.builder();
        AffineMapping g = reduceRows(columns, cones);
        reduced = new StandardForm(reduceObjective(columns), g, cones.build(), program.kind());
    }

    /** The pass, or null if no square belongs to the objective alone. */
    static @Nullable EpigraphPass of(StandardForm program) {
        List<Square> squares = Square.allOf(program);
        if (squares.isEmpty()) {
            return null;
        }
        CsrMatrix a = program.affineG().matrix;
        VariableBounds bounds = new VariableBounds(program);
        int[] uses = new int[a.columns];
        for (int k = 0; k < a.entries(); k++) {
            uses[a.column[k]]++;
        }
        List<Epigraph> epigraphs = new ArrayList<>();
        for (Square square : squares) {
            int row = square.boundRow();
            for (int k = a.start[row]; k < a.start[row + 1]; k++) {
                int t = a.column[k];
                // The bound s ≥ 0 that often comes with a square follows from v ≥ 0.
                double least = -program.affineG().constant[row] / a.value[k];
                boolean implied = a.length(row) == 1
                        && (a.value[k] > 0
                                ? bounds.lowerRow[t] >= 0 && bounds.lower[t] <= least
                                : bounds.upperRow[t] >= 0 && bounds.upper[t] >= least);
                if (uses[t] == (implied ? 2 : 1)
                        && program.affineF().constant[t] * a.value[k] > 0
                        && program.affineF().matrix.length(t) == 0) {
                    epigraphs.add(new Epigraph(square, k));
                    break;
                }
            }
        }
        return epigraphs.isEmpty() ? null : new EpigraphPass(program, epigraphs);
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
        double[] small = new double[reduced.size()];
        for (int j = 0; j < a.columns; j++) {
            if (newColumn[j] >= 0) {
                small[newColumn[j]] = point[j];
            }
        }
        for (int i = 0; i < a.rows; i++) {
            if (newRow[i] >= 0) {
                small[reduced.unknowns() + newRow[i]] = point[a.columns + i];
            }
            // A cold start stays at zero.
            if (variableOfRow[i] >= 0 && point[a.columns + i] != 0) {
                small[variableOfRow[i]] = a.dot(i, point) + b[i];
            }
        }
        return small;
    }

    @Override
    public double[] postsolve(double[] small) {
        int n = a.columns;
        double[] point = new double[original.size()];
        for (int j = 0; j < n; j++) {
            point[j] = newColumn[j] >= 0 ? small[newColumn[j]] : 0;
        }
        for (int i = 0; i < a.rows; i++) {
            point[n + i] = newRow[i] >= 0 ? small[reduced.unknowns() + newRow[i]] : 0;
        }
        for (Epigraph epigraph : epigraphs) {
            Square square = epigraph.square;
            double u = b[square.constantRow()];
            double beta = beta(epigraph);
            double primal = 0;
            double dual = 0;
            for (int i = square.from(); i < square.to(); i++) {
                double w = a.dot(i, point) + b[i];
                point[n + i] = newRow[i] >= 0 ? point[n + i] : -beta / u * w;
                primal += w * w;
                dual += point[n + i] * point[n + i];
            }
            int row = square.boundRow();
            point[a.column[epigraph.entry]] = (primal / (2 * u) - a.dot(row, point) - b[row]) / a.value[epigraph.entry];
            point[n + row] = beta;
            point[n + square.constantRow()] = dual / (2 * beta);
        }
        return point;
    }

    private double beta(Epigraph epigraph) {
        return original.affineF().constant[a.column[epigraph.entry]] / a.value[epigraph.entry];
    }

    /** Keeps the other rows, but for the bounds on s, and turns each long row of w into an equation. */
    private AffineMapping reduceRows(int columns, Cones.Builder cones) {
        Cones given = original.cones();
        CsrBuilder rows = new CsrBuilder(a.rows, columns, a.entries());
        double[] constants = new double[a.rows];
        int count = 0;
        for (int block = 0; block < given.blocks(); block++) {
            boolean eliminated = newRow[given.start(block)] < 0;
            int before = count;
            for (int i = given.start(block); i < given.start(block + 1); i++) {
                if (eliminated ? variableOfRow[i] < 0 : a.length(i) == 1 && newColumn[a.column[a.start[i]]] < 0) {
                    newRow[i] = -1;
                    continue;
                }
                addRenumbered(a, i, rows);
                if (eliminated) {
                    rows.add(variableOfRow[i], -1);
                }
                rows.endRow();
                constants[count] = b[i];
                newRow[i] = count++;
            }
            cones.add(eliminated ? ConeKind.ZERO : given.kind(block), count - before, given.exponent(block));
        }
        return new AffineMapping(rows.build(), Arrays.copyOf(constants, count));
    }

    /** With the rows W of all the w, and Λ their weights: P + WᵀΛW, and c + WᵀΛb − Σβ∇v. */
    private AffineMapping reduceObjective(int columns) {
        double[] costs = original.affineF().constant.clone();
        CsrBuilder plain = new CsrBuilder(a.rows, columns, a.entries());
        double[] weights = new double[a.rows];
        int count = 0;
        for (Epigraph epigraph : epigraphs) {
            Square square = epigraph.square;
            double lambda = beta(epigraph) / b[square.constantRow()];
            a.addRow(square.boundRow(), -beta(epigraph), costs);
            offset -= beta(epigraph) * b[square.boundRow()];
            for (int i = square.from(); i < square.to(); i++) {
                if (variableOfRow[i] >= 0) {
                    plain.add(variableOfRow[i], 1);
                } else {
                    addRenumbered(a, i, plain);
                    a.addRow(i, lambda * b[i], costs);
                    offset += 0.5 * lambda * b[i] * b[i];
                }
                plain.endRow();
                weights[count++] = lambda;
            }
        }
        CsrMatrix w = plain.build();
        CsrMatrix transposed = w.transposed();
        CsrMatrix p = original.affineF().matrix;
        CsrBuilder sum = new CsrBuilder(columns, columns, p.entries() + w.entries());
        double[] c = new double[columns];
        int old = 0;
        for (int j = 0; j < columns; j++, old++) {
            while (old < a.columns && newColumn[old] < 0) {
                old++;
            }
            if (old < a.columns) {
                addRenumbered(p, old, sum);
                c[j] = costs[old];
            }
            for (int k = transposed.start[j]; k < transposed.start[j + 1]; k++) {
                sum.addRow(w, transposed.column[k], weights[transposed.column[k]] * transposed.value[k]);
            }
            sum.endRow();
        }
        return new AffineMapping(sum.build(), c);
    }

    private void addRenumbered(CsrMatrix source, int row, CsrBuilder rows) {
        for (int k = source.start[row]; k < source.start[row + 1]; k++) {
            rows.add(newColumn[source.column[k]], source.value[k]);
        }
    }
}
