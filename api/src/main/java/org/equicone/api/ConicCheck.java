package org.equicone.api;

import java.util.Arrays;
import org.equicone.api.Residuals.Errors;
import org.equicone.api.cone.DenseVectors;

/**
 * The residuals of a conic program. Each row and column is measured against its own data, so that a large entry
 * elsewhere cannot hide its error, and never more leniently than by the usual norms.
 */
final class ConicCheck {
    /** A sum's terms widen the size of its data by at most this factor, as a diverging point has large terms too. */
    private static final double WIDEST = 1e4;

    /** Beyond that, this share of the terms still counts: at the default tolerance, their rounding error. */
    private static final double ROUNDING = 1e-7;

    /** The share of the objective's terms below which a gap is lost in rounding. */
    private static final double GAP_FLOOR = 1e-5;

    private ConicCheck() {}

    static Residuals of(ConicProgram program, Point point) {
        double[] x = point.x;
        double[] y = point.y;
        SparseMatrix a = program.a();
        double[] ownRowSizes = rowSizes(a);
        double[] rowSizes = ownRowSizes.clone();
        ConeErrors.shareWithinCones(program.cones(), rowSizes);
        double unitOfX = unitOfX(program.b, rowSizes, x);
        double[] px = AccurateProducts.times(program.p(), x);
        double unitOfC = unit(program.c);
        if (unitOfC == 0) {
            unitOfC = orOne(unit(program.p().values) * unitOfX);
        }
        double sign = program.maximizes() ? -1 : 1;
        double quadratic = DenseVectors.dot(x, px);
        double primal = 0.5 * quadratic + DenseVectors.dot(program.c, x);
        double dual = -0.5 * quadratic - sign * DenseVectors.dot(program.b, y);
        double unit = unitOfC * unitOfX;
        double size = Math.max(
                Math.min(Math.abs(primal), Math.abs(primal + program.c0())),
                Math.max(Math.min(1, unit), GAP_FLOOR * Math.max(unit, Math.abs(primal))));
        // Rounding x moves the gap by ε|x|ᵀ|Px|, which may far exceed the objective if P is stiff.
        size = Math.max(size, Math.min(ROUNDING * DenseVectors.sumOfProductSizes(x, px), WIDEST * size));
        return new Residuals(
                new Errors(primalErrors(program, x, ownRowSizes, unitOfX), program::conditionName),
                new Errors(
                        dualErrors(program, point, px, rowSizes, unitOfC),
                        k -> k < x.length
                                ? "optimality in " + program.variableName(k)
                                : "dual of " + program.conditionName(k - x.length)),
                new Errors(new double[] {(primal - dual) / size}, k -> "duality gap"));
    }

    private static double[] primalErrors(ConicProgram program, double[] x, double[] rowSizes, double unitOfX) {
        double[] b = program.b;
        double[] slack = program.a().times(x);
        double cap = Math.max(
                Math.max(1, DenseVectors.normInf(b)), Math.max(DenseVectors.normInf(slack), DenseVectors.normInf(x)));
        double[] sizes = program.a().termsOfProduct(x);
        for (int i = 0; i < b.length; i++) {
            slack[i] += b[i];
            sizes[i] = Math.min(cap, widened(Math.max(Math.abs(b[i]), rowSizes[i] * unitOfX), sizes[i]));
        }
        // A disc far from the origin has large constants, which must not excuse an error as large as its radius.
        Cones cones = program.cones();
        for (int block = 0; block < cones.blocks(); block++) {
            if (cones.kind(block) == ConeKind.SECOND_ORDER) {
                int head = cones.start(block);
                for (int i = head; i < cones.start(block + 1); i++) {
                    double own = Math.max(Math.abs(slack[head]), rowSizes[i] * unitOfX);
                    sizes[i] = Math.min(sizes[i], widened(own, sizes[i]));
                }
            }
        }
        ConeErrors.normalize(cones, slack, sizes);
        return ConeErrors.outside(program.cones(), slack);
    }

    private static double[] dualErrors(
            ConicProgram program, Point point, double[] px, double[] rowSizes, double unitOfC) {
        double[] c = program.c;
        double[] y = point.y;
        double[] aty = program.a().transposeTimes(y);
        double[] terms = program.a().termsOfTransposedProduct(y);
        double[] curved = program.p().termsOfProduct(point.x);
        double cap = Math.max(
                Math.max(Math.max(1, DenseVectors.normInf(c)), DenseVectors.normInf(px)),
                Math.max(DenseVectors.normInf(aty), DenseVectors.normInf(y)));
        double sign = program.maximizes() ? -1 : 1;
        double[] errors = new double[c.length + y.length];
        for (int j = 0; j < c.length; j++) {
            double size = widened(Math.max(Math.abs(c[j]), unitOfC), terms[j] + curved[j]);
            // Rounding x alone moves Px by ε|P||x|. That excuses no diverging point, as its gap stays large.
            size = Math.max(Math.min(cap, size), ROUNDING * curved[j]);
            errors[j] = (sign * (px[j] + c[j]) - aty[j]) / size;
        }
        double[] outside = ConeErrors.outside(program.cones().dual(), y);
        double[] sizes = new double[y.length];
        Arrays.setAll(sizes, i -> Math.max(Math.abs(y[i]), unitOfC / orOne(rowSizes[i])));
        ConeErrors.shareWithinCones(program.cones(), sizes);
        for (int i = 0; i < y.length; i++) {
            errors[c.length + i] = outside[i] / Math.min(cap, sizes[i]);
        }
        return errors;
    }

    /** The largest coefficient of each row. */
    private static double[] rowSizes(SparseMatrix a) {
        double[] sizes = new double[a.rows()];
        int[] rows = a.pattern().indices;
        for (int k = 0; k < rows.length; k++) {
            double size = Math.abs(a.values[k]);
            if (size > sizes[rows[k]]) {
                sizes[rows[k]] = size;
            }
        }
        return sizes;
    }

    /** The size of x that the constants suggest; loose bounds must not make it larger than x is. */
    private static double unitOfX(double[] b, double[] rowSizes, double[] x) {
        double[] reaches = new double[b.length];
        for (int i = 0; i < b.length; i++) {
            reaches[i] = rowSizes[i] > 0 && b[i] < Problem.NO_BOUND ? b[i] / rowSizes[i] : 0;
        }
        return Math.min(orOne(unit(reaches)), Math.max(1, DenseVectors.normInf(x)));
    }

    /**
     * The size that a row or column without data of its own is measured against; 0 if there are none at all. It exceeds
     * 1 only as far as all the data do, so that a few large numbers cannot loosen the test of the rest.
     */
    private static double unit(double[] data) {
        double logarithms = 0;
        double least = Double.POSITIVE_INFINITY;
        int count = 0;
        for (double value : data) {
            double size = Math.abs(value);
            if (size > 0 && size < Problem.NO_BOUND) {
                logarithms += Math.log(size);
                least = size < least ? size : least;
                count++;
            }
        }
        return count == 0 ? 0 : Math.min(Math.exp(logarithms / count), Math.max(1, least));
    }

    private static double widened(double size, double terms) {
        return Math.max(Math.max(size, ROUNDING * terms), Math.min(terms, WIDEST * size));
    }

    private static double orOne(double size) {
        return size > 0 ? size : 1;
    }
}
