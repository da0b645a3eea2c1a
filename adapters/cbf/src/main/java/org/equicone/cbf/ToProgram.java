package org.equicone.cbf;

import java.util.Arrays;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;

/**
 * The reformulation of an instance as a conic program.
 *
 * <p>Source: Ax + b ∈ K_con, x ∈ K_var. Target: each of the {@link ProgramRows} holds a row of Ax + b or a variable,
 * negated in L-. The way back: x loses its auxiliary variables, and the file's y has the duals of the rows of CON,
 * negated in L- and again for MAX. A certificate goes back in the same way.
 */
final class ToProgram {
    private ToProgram() {}

    static ConicProgram convert(CbfInstance instance) {
        ProgramRows rows = new ProgramRows(instance.structure);
        int m = instance.constraints();
        int n = instance.variables();
        int[] items = rows.itemOfRow.toArray();
        int[] signs = rows.signOfRow.toArray();
        SparseMatrix.Builder a = SparseMatrix.builder(items.length, rows.variables());
        Coefficients entries = instance.coefficients(DataItem.ACOORD);
        for (int p = 0; p < entries.positions(); p++) {
            int row = rows.rowOfConstraint[entries.row(p)];
            a.add(row, entries.column(p), times(signs[row], entries.value(p, instance.index)));
        }
        double[] constants = instance.vector(DataItem.BCOORD, m);
        double[] b = new double[items.length];
        for (int row = 0; row < b.length; row++) {
            if (items[row] < m) {
                b[row] = times(signs[row], constants[items[row]]);
            } else {
                a.add(row, items[row] - m, signs[row]);
            }
        }
        double[] c = instance.vector(DataItem.OBJACOORD, rows.variables());
        ConicProgram program = instance.structure.maximizes()
                ? ConicProgram.maximize(c, a.build(), b, rows.cones)
                : ConicProgram.minimize(c, a.build(), b, rows.cones);
        return program.withConstant(instance.vector(DataItem.OBJBCOORD, 1)[0])
                .withNames(j -> variableName(j, n), i -> rowName(items[i], m, n));
    }

    private static String variableName(int variable, int n) {
        return variable < n ? "x[" + variable + "]" : "auxiliary variable " + (variable - n) + " of the power cones";
    }

    private static String rowName(int item, int m, int n) {
        return item < m ? "CON row " + item : (item - m < n ? "VAR cone of " : "") + variableName(item - m, n);
    }

    static CbfSolution recover(CbfStructure structure, Result result) {
        ProgramRows rows = new ProgramRows(structure);
        if (result.x().length != rows.variables() || result.y().length != rows.cones.dimension()) {
            throw new InvalidInputException("the result has " + result.x().length + " variables and "
                    + result.y().length + " rows, so it is not for this instance's program, which has "
                    + rows.variables() + " and " + rows.cones.dimension());
        }
        Point point = result.certificate().orElse(result.point());
        double[] x = Arrays.copyOf(
                point.x(),
                result.status() == Status.INFEASIBLE ? 0 : structure.variables().total());
        double[] duals = point.y();
        double[] y = new double[result.status() == Status.UNBOUNDED ? 0 : rows.rowOfConstraint.length];
        for (int i = 0; i < y.length; i++) {
            int row = rows.rowOfConstraint[i];
            y[i] = times((structure.maximizes() ? -1 : 1) * rows.signOfRow.get(row), duals[row]);
        }
        return new CbfSolution(x, y);
    }

    /** The product with a sign, which is never −0. */
    private static double times(int sign, double value) {
        return sign * value + 0.0;
    }
}
