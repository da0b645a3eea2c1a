package org.equicone.newton.presolve;

import java.util.Arrays;
import java.util.List;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.problem.VariableBounds;
import org.jspecify.annotations.Nullable;

/**
 * Balances rotated cones. With (u, v, w) the cone also holds (su, v/s, w), a Lorentz boost. The engine works with u + v
 * and u − v, which round the smaller side away unless s brings the two together, and no scaling of a whole cone can do
 * that. The boost comes from an earlier run's point if there is one. Otherwise each {@link Square} has its constant
 * brought to the size that the data suggest for w.
 */
final class BoostPass implements PresolvePass {
    /** A boost within this factor of one is not worth the risk of a wrong estimate. */
    private static final double NEGLIGIBLE = 30;

    /** Keeps the boosted rows and their squares finite. */
    private static final double LARGEST = 1e30;

    private final StandardForm reduced;
    private final double[] rowScale;

    private BoostPass(StandardForm program, double[] rowScale) {
        this.rowScale = rowScale;
        double[] ones = new double[program.unknowns()];
        Arrays.fill(ones, 1);
        reduced =
                new StandardForm(program.f(), program.affineG().scale(rowScale, ones), program.cones(), program.kind());
    }

    /** The pass, or null if every cone is balanced enough. The guide is a point near the answer, or empty. */
    static @Nullable BoostPass of(StandardForm program, double[] guide) {
        double[] rowScale = new double[program.rows()];
        Arrays.fill(rowScale, 1);
        boolean needed = guide.length == 0 ? estimate(program, rowScale) : follow(program, guide, rowScale);
        return needed ? new BoostPass(program, rowScale) : null;
    }

    private static boolean follow(StandardForm program, double[] guide, double[] rowScale) {
        Cones cones = program.cones();
        double[] y = new double[program.rows()];
        program.g().evaluate(0, guide, y);
        boolean needed = false;
        for (int block = 0; block < cones.blocks(); block++) {
            int u = cones.start(block);
            if (cones.kind(block) == ConeKind.ROTATED) {
                // A guide outside the cone has too small a side; that side must grow to ‖w‖²/2 over the other.
                double half = 0.5 * Vectors.dot(y, y, u + 2, cones.start(block + 1));
                boolean firstIsKnown = program.affineG().matrix.length(u + 1) > 0
                        && (program.affineG().matrix.length(u) == 0 || y[u] > y[u + 1]);
                int known = firstIsKnown ? u : u + 1;
                int other = 2 * u + 1 - known;
                if (y[known] > 0 && Double.isFinite(half + y[known] + y[other])) {
                    needed |= boost(known, other, Math.sqrt(Math.max(y[other], half / y[known]) / y[known]), rowScale);
                }
            }
        }
        return needed;
    }

    private static boolean estimate(StandardForm program, double[] rowScale) {
        List<Square> squares = Square.allOf(program);
        if (squares.isEmpty()) {
            return false;
        }
        CsrMatrix a = program.affineG().matrix;
        double[] b = program.affineG().constant;
        double[] c = program.affineF().constant;
        double[] forced = forcedSizes(program);
        VariableBounds bounds = new VariableBounds(program);
        tightenByBudgets(program, bounds);
        boolean needed = false;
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
            size = Double.isFinite(limit) && (size == 0 || price == Double.POSITIVE_INFINITY || limit < size)
                    ? limit
                    : size;
            needed |= boost(square.constantRow(), row, size / u, rowScale);
        }
        return needed;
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

    /** Multiplies one side by a factor and divides the other, if the factor is far from one; says whether it did. */
    private static boolean boost(int row, int other, double factor, double[] rowScale) {
        if (!(factor > NEGLIGIBLE || (factor > 0 && factor < 1 / NEGLIGIBLE))) {
            return false;
        }
        rowScale[row] = Math.max(1 / LARGEST, Math.min(LARGEST, factor));
        rowScale[other] = 1 / rowScale[row];
        return true;
    }

    @Override
    public StandardForm reduced() {
        return reduced;
    }

    @Override
    public double[] reduce(double[] point) {
        double[] boosted = point.clone();
        for (int i = 0; i < rowScale.length; i++) {
            boosted[reduced.unknowns() + i] /= rowScale[i];
        }
        return boosted;
    }

    @Override
    public double[] postsolve(double[] point) {
        double[] original = point.clone();
        for (int i = 0; i < rowScale.length; i++) {
            original[reduced.unknowns() + i] *= rowScale[i];
        }
        return original;
    }
}
