package org.equicone.newton.scaling;

import java.util.Arrays;
import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.mapping.Mapping;
import org.jspecify.annotations.Nullable;

/**
 * Scale factors that bring the entries of [F′ G′ᵀ; G′ 0] near one (Ruiz, 2001), and then the constant terms. The scaled
 * problem has z = column·z̃, G̃ = row·G, F̃ = column·F/objective and x = objective·row·x̃.
 */
public final class RuizEquilibration {
    private static final int PASSES = 10;

    /** A pass that changes no factor by more than this is the last. */
    private static final double SETTLED = 1.3;

    /** A constant counts as at most this many times the geometric mean of all; a bound so far out is loose. */
    private static final double OUTLIER = 1e3;

    /** The passes see only the largest entries. If the mean entry stays under 2 to this power, units may be to blame. */
    private static final double LOPSIDED = -10;

    public final double[] column;
    public final double[] row;
    double objective = 1;
    public boolean hasLooseBounds;

    /** No scaling. */
    RuizEquilibration(int unknowns, int rows) {
        column = new double[unknowns];
        row = new double[rows];
        Arrays.fill(column, 1);
        Arrays.fill(row, 1);
    }

    /** The scaling of the tangent problem at a point. */
    static RuizEquilibration at(Mapping f, Mapping g, ConeLayout layout, double[] z, ScalingMethod method) {
        RuizEquilibration scaling = new RuizEquilibration(f.jacobian().columns, layout.rows);
        double[] c = intercept(f, z);
        double[] b = intercept(g, z);
        CsrMatrix h = f.jacobian();
        boolean unitFree = method == ScalingMethod.UNIT_FREE;
        // A G that only places variables in cones says nothing of their units, but a constant F′ does.
        boolean byF =
                (unitFree || f instanceof AffineMapping) && g.jacobian().entries() <= layout.rows && h.entries() > 0;
        boolean leastSquares = method == ScalingMethod.CURTIS_REID || (unitFree && !byF);
        if (!leastSquares) {
            scaling.equilibrate(h, g.jacobian(), layout);
        }
        if (leastSquares
                || scaling.meanExponent(g.jacobian(), scaling.row) < LOPSIDED
                || (byF && scaling.meanExponent(h, scaling.column) < LOPSIDED)) {
            CsrMatrix fitted = byF ? h : CsrMatrix.zero(h.rows, h.columns);
            CurtisReidScaling.compute(fitted, g.jacobian(), layout, scaling.column, scaling.row);
            // Those factors leave one number free. It keeps a large F′ from shrinking only the columns that it enters.
            double shrink = Math.pow(2, -0.5 * scaling.meanExponent(h, scaling.column));
            shrink = unitFree ? shrink : Math.min(1, shrink);
            Vectors.scale(shrink, scaling.column, scaling.column);
            Vectors.scale(1 / shrink, scaling.row, scaling.row);
            scaling.equilibrate(h, g.jacobian(), layout);
        }
        scaling.normalise(h, c, b, layout, method == ScalingMethod.LARGEST_BOUND);
        return scaling;
    }

    private void equilibrate(CsrMatrix h, CsrMatrix g, ConeLayout layout) {
        for (int pass = 0; pass < PASSES; pass++) {
            if (pass(h, g, layout) < SETTLED) {
                break;
            }
        }
    }

    /** The mean binary exponent of the scaled nonzero entries. */
    private double meanExponent(CsrMatrix g, double[] rowScale) {
        long sum = 0;
        int nonzero = 0;
        for (int i = 0; i < g.rows; i++) {
            for (int k = g.start[i], end = g.start[i + 1]; k < end; k++) {
                sum += g.value[k] == 0 ? 0 : Math.getExponent(g.value[k] * rowScale[i] * column[g.column[k]]);
                nonzero += g.value[k] == 0 ? 0 : 1;
            }
        }
        return (double) sum / Math.max(1, nonzero);
    }

    /** The constant term of the tangent at z. */
    private static double[] intercept(Mapping mapping, double[] z) {
        if (mapping instanceof AffineMapping affine) {
            return affine.constant.clone();
        }
        double[] values = new double[mapping.jacobian().rows];
        mapping.evaluate(0, z, values);
        mapping.linearize(0, z);
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(
                    Math.abs(values[i]), Math.abs(values[i] - mapping.jacobian().dot(i, z)));
        }
        return values;
    }

    /** One pass; returns the largest factor by which a row or column was off. */
    private double pass(CsrMatrix h, CsrMatrix g, ConeLayout layout) {
        double[] columnSize = new double[column.length];
        double[] rowSize = new double[row.length];
        measure(h, column, columnSize, columnSize, null);
        // A bound fits any column scale, so it must not hold its column's scale at one.
        measure(g, row, rowSize, columnSize, layout);
        for (int from = 0, to; from < row.length; from = to) {
            to = layout.blockEnd(from);
            if (to > from + 1) {
                Arrays.fill(rowSize, from, to, Vectors.normInf(rowSize, from, to));
            }
        }
        double off = Math.max(shrink(column, columnSize), shrink(row, rowSize));
        for (int i = 0; layout.isEntrywise(i); i++) {
            if (g.length(i) == 1 && g.value[g.start[i]] != 0) {
                row[i] = 1 / Math.abs(g.value[g.start[i]] * column[g.column[g.start[i]]]);
            }
        }
        return off;
    }

    private void measure(
            CsrMatrix matrix, double[] rowScale, double[] rowSize, double[] columnSize, @Nullable ConeLayout bounds) {
        for (int i = 0; i < matrix.rows; i++) {
            if (bounds != null && bounds.isEntrywise(i) && matrix.length(i) == 1) {
                continue;
            }
            double largest = 0;
            for (int k = matrix.start[i], end = matrix.start[i + 1]; k < end; k++) {
                int j = matrix.column[k];
                double size = Math.abs(matrix.value[k]) * rowScale[i] * column[j];
                largest = size > largest ? size : largest;
                columnSize[j] = size > columnSize[j] ? size : columnSize[j];
            }
            rowSize[i] = Math.max(rowSize[i], largest);
        }
    }

    private static double shrink(double[] scale, double[] size) {
        double off = 1;
        for (int i = 0; i < scale.length; i++) {
            if (size[i] > 0) {
                scale[i] /= Math.sqrt(size[i]);
                off = size[i] > off ? size[i] : size[i] * off < 1 ? 1 / size[i] : off;
            }
        }
        return off;
    }

    /** Scales z by the size of b and x by that of c; as far as F′ couples the two, they share the larger. */
    private void normalise(CsrMatrix h, double[] c, double[] b, ConeLayout layout, boolean wide) {
        double[] sizes = new double[column.length];
        measure(h, column, sizes, sizes, null);
        double coupling = Math.min(1, Vectors.normInf(sizes));
        double sizeOfC = rootMeanSquare(scaled(c, column));
        double widest = Vectors.normInf(scaled(b, row));
        dropLooseBounds(b, layout, coupling > 0 ? sizeOfC / coupling : 0);
        hasLooseBounds = Vectors.normInf(b) < widest;
        double sizeOfB = wide ? widest : rootMeanSquare(b);
        double primal = Math.max(sizeOfB, coupling * sizeOfC);
        double dual = Math.max(sizeOfC, coupling * sizeOfB);
        primal = primal > 0 ? primal : 1;
        dual = dual > 0 ? dual : 1;
        Vectors.scale(primal, column, column);
        Vectors.scale(1 / primal, row, row);
        objective = primal * dual;
    }

    /** Scales constants in place; one that is undefined says nothing of sizes. */
    private static double[] scaled(double[] constants, double[] scale) {
        for (int i = 0; i < constants.length; i++) {
            constants[i] = Double.isFinite(constants[i]) ? constants[i] * scale[i] : 0;
        }
        return constants;
    }

    /**
     * Zeroes the constant of each inequality whose slack at z = 0 is over OUTLIER times the expected ‖z‖. That is the
     * largest of the other constants and of ‖c‖/‖F′‖; if all are zero, it is OUTLIER times the least slack.
     */
    private static void dropLooseBounds(double[] b, ConeLayout layout, double sizeFromF) {
        double expected = sizeFromF;
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < b.length; i++) {
            if (b[i] > 0 && layout.isNonnegative(i)) {
                nearest = Math.min(nearest, b[i]);
            } else if (Math.abs(b[i]) > expected) {
                expected = Math.abs(b[i]);
            }
        }
        double loose = expected > 0 ? OUTLIER * expected : OUTLIER * OUTLIER * nearest;
        for (int i = layout.equations; layout.isNonnegative(i); i++) {
            b[i] = b[i] > loose ? 0 : b[i];
        }
    }

    /** Over the nonzero entries, with outliers clipped. */
    private static double rootMeanSquare(double[] constants) {
        double clip = OUTLIER * Vectors.geometricMean(constants, 0);
        double sum = 0;
        int count = 0;
        for (double constant : constants) {
            if (constant != 0) {
                double share = Math.min(1, Math.abs(constant) / clip);
                sum += share * share;
                count++;
            }
        }
        return count == 0 ? 0 : clip * Math.sqrt(sum / count);
    }
}
