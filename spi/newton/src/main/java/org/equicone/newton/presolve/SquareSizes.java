package org.equicone.newton.presolve;

import java.util.List;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.problem.VariableBounds;

/** Guesses from a program's costs, bounds and budgets how large the argument w of each {@link Square} will be. */
final class SquareSizes {
    private SquareSizes() {}

    /** For each square, at the row of its constant, the size that the data suggest for its argument; 0 if none. */
    static double[] of(StandardForm program, List<Square> squares) {
        CsrMatrix a = program.affineG().matrix;
        double[] b = program.affineG().constant;
        double[] c = program.affineF().constant;
        double[] forced = forcedSizes(program);
        VariableBounds bounds = new VariableBounds(program);
        tightenByBudgets(program, bounds);
        double[] sizes = new double[program.rows()];
        for (Square square : squares) {
            int row = square.boundRow();
            double u = b[square.constantRow()];
            // The most that v can be, and the least cost of a unit of it.
            double most = b[row];
            double price = Double.POSITIVE_INFINITY;
            for (int k = a.start[row]; k < a.start[row + 1]; k++) {
                int j = a.column[k];
                most += a.value[k] * (a.value[k] > 0 ? bounds.upper[j] : bounds.lower[j]);
                price = c[j] * a.value[k] > 0 ? Math.min(price, c[j] / a.value[k]) : price;
            }
            double size = 0;
            for (int i = square.from(); i < square.to(); i++) {
                size = Math.max(size, Math.abs(b[i]));
                for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                    int j = a.column[k];
                    // The cost of z_j pushes w until the slope of price·w²/(2u) meets it, or to a bound.
                    double slope = Math.abs(a.value[k]);
                    double room = c[j] < 0 ? bounds.upper[j] : -bounds.lower[j];
                    double pushed = Math.min(Math.abs(c[j]) * u / (price * slope), slope * room);
                    size = Math.max(size, Math.max(pushed, slope * forced[j]));
                }
            }
            double limit = Math.sqrt(2 * u * most);
            sizes[square.constantRow()] =
                    Double.isFinite(limit) && (size == 0 || price == Double.POSITIVE_INFINITY || limit < size)
                            ? limit
                            : size;
        }
        return sizes;
    }

    /** Estimates further bounds: how far each variable can go before it alone uses up the constant of a linear row. */
    private static void tightenByBudgets(StandardForm program, VariableBounds bounds) {
        ConeKind[] kinds = SubstitutionPass.kindOfEachRow(program);
        CsrMatrix a = program.affineG().matrix;
        double[] b = program.affineG().constant;
        for (int i = 0; i < a.rows; i++) {
            if ((kinds[i] == ConeKind.NONNEGATIVE && b[i] > 0) || (kinds[i] == ConeKind.ZERO && b[i] != 0)) {
                for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                    int j = a.column[k];
                    double implied = -b[i] / a.value[k];
                    bounds.upper[j] = implied > 0 ? Math.min(bounds.upper[j], implied) : bounds.upper[j];
                    bounds.lower[j] = implied < 0 ? Math.max(bounds.lower[j], implied) : bounds.lower[j];
                }
            }
        }
    }

    /** For each variable, the largest size that it would need to meet a linear row which zero does not meet. */
    private static double[] forcedSizes(StandardForm program) {
        Cones cones = program.cones();
        CsrMatrix a = program.affineG().matrix;
        double[] b = program.affineG().constant;
        double[] sizes = new double[a.columns];
        for (int block = 0; block < cones.blocks(); block++) {
            ConeKind kind = cones.kind(block);
            for (int i = cones.start(block); i < cones.start(block + 1); i++) {
                if (a.length(i) > 0 && (kind == ConeKind.ZERO || (kind == ConeKind.NONNEGATIVE && b[i] < 0))) {
                    double size = Math.abs(b[i]) / Vectors.normInf(a.value, a.start[i], a.start[i + 1]);
                    for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                        sizes[a.column[k]] = Math.max(sizes[a.column[k]], size);
                    }
                }
            }
        }
        return sizes;
    }
}
