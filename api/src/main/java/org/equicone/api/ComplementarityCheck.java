package org.equicone.api;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.equicone.api.Residuals.Errors;

/**
 * The residuals of complementarity problems and variational inequalities. Each row is measured against its own data,
 * or against its {@link TermSizes} if those are smaller, and each member of a pair in its own units, so that a large F
 * cannot excuse an error in x. Loops stand where lambdas could, since linking each costs a short run milliseconds.
 */
final class ComplementarityCheck {
    /** The share of a sum's terms that counts as its size: at the default tolerance, their rounding error. */
    private static final double TERMS = 1e-6;

    /** Large terms widen a size by at most this factor, as a diverging point has them too. */
    private static final double WIDEST = 1e4;

    private ComplementarityCheck() {}

    static Residuals of(Soccp problem, Point point) {
        Cones cones = problem.cones();
        double[] argument = problem.argument(point);
        VectorFunction f = problem.function();
        double[] errors = value(f, argument);
        SparseMatrix jacobian = jacobian(f, f.jacobian(), argument);
        double[] sizes = sizes(f, errors, jacobian, argument, problem.scale(), true);
        TermSizes terms = new TermSizes(argument, errors, jacobian, sizes, problem.scale());
        if (f.asAffine().isEmpty()) {
            terms.addBend(
                    f,
                    argument,
                    errors,
                    SparseMatrix.builder(0, argument.length).build(),
                    new double[0]);
        }
        int n = point.x.length;
        if (!problem.isGeneral()) {
            ConeErrors.shareWithinCones(cones, terms.function);
        }
        TermSizes.capped(sizes, terms.function);
        double[] unknowns = terms.ofConstraints(argument, SparseMatrix.identity(argument.length), jacobian, sizes);
        double[] sizesOfY = problem.isGeneral()
                ? TermSizes.capped(filled(n, problem.scale()), Arrays.copyOfRange(unknowns, n, 2 * n))
                : sizes;
        for (int i = 0; i < errors.length; i++) {
            errors[i] = (problem.isGeneral() ? errors[i] : errors[i] - point.y[i]) / sizes[i];
        }
        return residuals(
                cones,
                new Errors(errors, i -> problem.isGeneral() ? "equation " + i : "F in " + problem.conditionName(i)),
                relative(cones, point.x, TermSizes.capped(filled(n, Math.min(1, problem.scale())), unknowns)),
                relative(cones, point.y, sizesOfY),
                problem::variableName);
    }

    static Residuals of(VariationalInequality problem, Point point) {
        Cones cones = problem.cones();
        double[] x = point.x;
        VectorFunction f = problem.function();
        VectorFunction g = problem.constraints();
        Jacobian derivative = g.accurateJacobian();
        SparseMatrix gradient = jacobian(g, derivative, x);
        SparseMatrix jacobian = jacobian(f, problem.functionJacobian(), x);
        double[] errors = value(f, x);
        double[] slack = value(g, x);
        double[] reaction = AccurateProducts.transposeTimes(gradient, point.y);
        double[] sizes = sizes(f, errors, jacobian, x, problem.scale(), true);
        double[] reactionTerms = gradient.termsOfTransposedProduct(point.y);
        for (int j = 0; j < x.length; j++) {
            sizes[j] = Math.max(sizes[j], widened(problem.scale(), TERMS * reactionTerms[j]));
        }
        TermSizes terms = new TermSizes(x, errors, jacobian, sizes, problem.scale());
        if (f.asAffine().isEmpty()) {
            terms.addBend(f, x, errors, gradient, slack);
        }
        double[] balance = terms.ofBalance(gradient, ConeErrors.sizes(cones, point.y));
        if (g.asAffine().isEmpty()) {
            terms.addCurvature(derivative, point, reaction, balance);
        }
        double[] sizesOfY = TermSizes.capped(
                multiplierSizes(gradient, sizes, problem.scale()), TermSizes.ofMultipliers(gradient, balance));
        TermSizes.capped(sizes, balance);
        for (int j = 0; j < x.length; j++) {
            errors[j] = (errors[j] - reaction[j]) / sizes[j];
        }
        double[] sizesOfG = TermSizes.capped(
                sizes(g, slack, gradient, x, Math.min(1, problem.scale()), false),
                terms.ofConstraints(slack, gradient, jacobian, sizes));
        return residuals(
                cones,
                new Errors(errors, problem::functionName),
                relative(cones, slack, sizesOfG),
                relative(cones, point.y, sizesOfY),
                problem::conditionName);
    }

    /** An affine function's terms are summed exactly, or at a huge point they would round its constant away. */
    private static double[] value(VectorFunction function, double[] x) {
        VectorFunction.Affine affine = function.asAffine().orElse(null);
        if (affine == null) {
            return function.apply(x);
        }
        double[] value = AccurateProducts.times(affine.matrix(), x);
        for (int i = 0; i < value.length; i++) {
            value[i] = value[i] + affine.constant[i];
        }
        return value;
    }

    private static Residuals residuals(
            Cones cones, Errors equations, double[] x, double[] y, IntFunction<String> names) {
        return new Residuals(
                new Errors(ConeErrors.outside(cones, x), names),
                equations,
                new Errors(ConeErrors.natural(cones, x, y), i -> "complementarity of " + names.apply(i)));
    }

    /** A vector over its sizes; in a cone that couples its entries, over the largest, or over the vector's own. */
    private static double[] relative(Cones cones, double[] v, double[] sizes) {
        ConeErrors.shareWithinCones(cones, sizes);
        double[] relative = ConeErrors.sizes(cones, v);
        for (int i = 0; i < relative.length; i++) {
            relative[i] = v[i] / widened(sizes[i], relative[i]);
        }
        return relative;
    }

    /**
     * Each value's size: the unit, its constant, or its rounding error. A constraint's constant counts only as far as
     * its other terms can cancel it, or a loose bound would loosen its test. The constant of a nonlinear function's
     * tangent is not data, so only its rounding error counts.
     */
    private static double[] sizes(
            VectorFunction function, double[] value, SparseMatrix jacobian, double[] x, double unit, boolean whole) {
        double[] sizes = jacobian.termsOfProduct(x);
        VectorFunction.Affine affine = function.asAffine().orElse(null);
        double[] linear = affine == null ? jacobian.times(x) : value;
        for (int i = 0; i < sizes.length; i++) {
            double terms = Double.isFinite(sizes[i]) ? sizes[i] : 0;
            double constant = Math.abs(affine == null ? TERMS * (value[i] - linear[i]) : affine.constant[i]);
            double own =
                    !Double.isFinite(constant) && affine == null ? 0 : whole ? constant : Math.min(constant, terms);
            sizes[i] = widened(Math.max(unit, own), TERMS * terms);
        }
        return sizes;
    }

    /** A multiplier's size is the least at which it would show in the balance of one of its variables. */
    private static double[] multiplierSizes(SparseMatrix gradient, double[] balanceSizes, double scale) {
        double[] sizes = filled(gradient.rows(), Double.POSITIVE_INFINITY);
        SparsePattern pattern = gradient.pattern();
        for (int j = 0; j < balanceSizes.length; j++) {
            for (int k = pattern.starts[j]; k < pattern.starts[j + 1]; k++) {
                double size = balanceSizes[j] / Math.max(1, Math.abs(gradient.values[k]));
                sizes[pattern.indices[k]] = Math.min(sizes[pattern.indices[k]], size);
            }
        }
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Double.isFinite(sizes[i]) ? Math.max(scale, sizes[i]) : scale;
        }
        return sizes;
    }

    private static double widened(double size, double terms) {
        return Math.max(size, Math.min(terms, WIDEST * size));
    }

    private static double[] filled(int length, double value) {
        double[] filled = new double[length];
        Arrays.fill(filled, value);
        return filled;
    }

    private static SparseMatrix jacobian(VectorFunction function, Jacobian jacobian, double[] x) {
        VectorFunction.Affine affine = function.asAffine().orElse(null);
        if (affine != null) {
            return affine.matrix();
        }

        double[] entries = new double[jacobian.pattern().entries()];
        jacobian.evaluate(0, x, entries);
        return new SparseMatrix(jacobian.pattern(), entries);
    }
}
