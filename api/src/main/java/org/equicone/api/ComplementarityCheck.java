package org.equicone.api;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.equicone.api.Residuals.Errors;

/** The residuals of complementarity problems and variational inequalities, in the user's units over their scale. */
final class ComplementarityCheck {
    /** The share of a sum's terms that counts as its size: at the default tolerance, their rounding error. */
    private static final double TERMS = 1e-6;

    /** Large terms widen a size by at most this factor, as a diverging point has them too. */
    private static final double WIDEST = 1e4;

    private ComplementarityCheck() {}

    static double defaultScale(VectorFunction function) {
        return Math.max(
                1, function.asAffine().map(f -> Vectors.typical(f.constant)).orElse(0.0));
    }

    static Residuals of(Soccp problem, Point point) {
        double[] x = point.x;
        double[] argument = x;
        if (problem.isGeneral()) {
            argument = Arrays.copyOf(x, problem.function().inputs());
            System.arraycopy(point.y, 0, argument, x.length, x.length);
            System.arraycopy(point.eta, 0, argument, 2 * x.length, point.eta.length);
        }
        double[] errors = problem.function().apply(argument);
        double[] sizes =
                sizes(problem.function(), jacobian(problem.function(), argument, false), argument, problem.scale());
        for (int i = 0; i < errors.length; i++) {
            errors[i] = (problem.isGeneral() ? errors[i] : errors[i] - point.y[i]) / sizes[i];
        }
        double[] pairSizes = new double[x.length];
        Arrays.fill(pairSizes, problem.scale());
        return residuals(
                problem,
                problem.scale(),
                new Errors(errors, i -> problem.isGeneral() ? "equation " + i : "F in " + problem.conditionName(i)),
                x,
                point.y,
                pairSizes,
                problem::variableName);
    }

    static Residuals of(VariationalInequality problem, Point point) {
        double[] x = point.x;
        VectorFunction f = problem.function();
        VectorFunction g = problem.constraints();
        SparseMatrix gradient = jacobian(g, x, true);
        double[] errors = f.apply(x);
        double[] reaction = gradient.transposeTimes(point.y);
        double[] terms = gradient.termsOfTransposedProduct(point.y);
        double[] sizes = sizes(f, jacobian(f, x, false), x, problem.scale());
        for (int j = 0; j < x.length; j++) {
            errors[j] = (errors[j] - reaction[j]) / Math.max(sizes[j], widened(problem.scale(), terms[j]));
        }
        return residuals(
                problem,
                problem.scale(),
                new Errors(errors, j -> "balance in " + problem.variableName(j)),
                g.apply(x),
                point.y,
                sizes(g, gradient, x, problem.scale()),
                problem::conditionName);
    }

    private static Residuals residuals(
            Problem problem,
            double scale,
            Errors equations,
            double[] x,
            double[] y,
            double[] sizes,
            IntFunction<String> names) {
        Cones cones = problem.cones();
        double[] sizeOfX = ConeErrors.sizes(cones, x);
        double[] sizeOfY = ConeErrors.sizes(cones, y);
        ConeErrors.shareWithinCones(cones, sizes);
        // Each member of a pair is in its own units, so the terms of x cannot excuse an error in y.
        double[] relativeX = new double[x.length];
        double[] relativeY = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double smaller = Math.min(sizeOfX[i], sizeOfY[i]);
            relativeX[i] = x[i] / widened(sizes[i], smaller);
            relativeY[i] = y[i] / widened(scale, smaller);
        }
        double[] outside = ConeErrors.outside(cones, relativeX);
        double[] natural = ConeErrors.natural(cones, relativeX, relativeY);
        return new Residuals(
                new Errors(outside, names),
                equations,
                new Errors(natural, i -> "complementarity of " + names.apply(i)));
    }

    /** Each value's size: the scale, its constant as far as its other terms can cancel it, or its rounding error. */
    private static double[] sizes(VectorFunction function, SparseMatrix jacobian, double[] x, double scale) {
        double[] sizes = jacobian.termsOfProduct(x);
        double[] constant = function.asAffine().map(f -> f.constant).orElseGet(() -> new double[sizes.length]);
        for (int i = 0; i < sizes.length; i++) {
            double terms = Double.isFinite(sizes[i]) ? sizes[i] : 0;
            sizes[i] = widened(Math.max(scale, Math.min(Math.abs(constant[i]), terms)), terms);
        }
        return sizes;
    }

    private static double widened(double size, double terms) {
        return Math.max(size, Math.min(TERMS * terms, WIDEST * size));
    }

    private static SparseMatrix jacobian(VectorFunction function, double[] x, boolean accurate) {
        return function.asAffine().map(VectorFunction.Affine::matrix).orElseGet(() -> {
            Jacobian jacobian = accurate ? function.accurateJacobian() : function.jacobian();
            double[] entries = new double[jacobian.pattern().entries()];
            jacobian.evaluate(0, x, entries);
            return new SparseMatrix(jacobian.pattern(), entries);
        });
    }
}
