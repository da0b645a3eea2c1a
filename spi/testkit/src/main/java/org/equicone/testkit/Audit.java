package org.equicone.testkit;

import static org.equicone.testkit.Arithmetic.dot;
import static org.equicone.testkit.Arithmetic.largest;
import static org.equicone.testkit.Arithmetic.outside;
import static org.equicone.testkit.Arithmetic.plus;
import static org.equicone.testkit.Arithmetic.scaled;
import static org.equicone.testkit.Arithmetic.times;
import static org.equicone.testkit.Arithmetic.transposeTimes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Stream;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Jacobian;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Soccp;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;

/** Holds solutions and certificates against their definitions. */
final class Audit {
    /** A hundred times the default tolerance, since the sizes that errors are relative to are rougher here. */
    static final double ACCURACY = 1e-6;

    private Audit() {}

    /** Asserts that the first entries of a vector are the expected ones. */
    static void near(double[] expected, double[] actual) {
        near(expected, actual, ACCURACY);
    }

    static void near(double[] expected, double[] actual, double accuracy) {
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], actual[i], accuracy * Math.max(1, Math.abs(expected[i])), "entry " + i);
        }
    }

    static void objective(double expected, Result result) {
        assertEquals(
                expected, result.objective().orElseThrow(), ACCURACY * Math.max(1, Math.abs(expected)), "objective");
    }

    static void solution(Problem problem, Result result) {
        double[] x = result.x();
        double[] y = result.y();
        if (problem instanceof Soccp soccp) {
            complementary(problem.cones(), x, y, soccp.scale());
            double[] error = soccp.isGeneral()
                    ? soccp.function()
                            .apply(Stream.of(x, y, result.point().eta())
                                    .flatMapToDouble(Arrays::stream)
                                    .toArray())
                    : plus(soccp.function().apply(x), -1, y);
            small("the error in y = F(x) or H = 0", largest(error), Math.max(soccp.scale(), largest(y)));
        } else if (problem instanceof VariationalInequality inequality) {
            VectorFunction g = inequality.constraints();
            double[] f = inequality.function().apply(x);
            complementary(problem.cones(), g.apply(x), y, inequality.scale());
            small(
                    "the error in F = G′ᵀy",
                    largest(plus(f, -1, transposeTimes(jacobian(g, x), y))),
                    Math.max(inequality.scale(), largest(f)));
        } else {
            optimal((ConicProgram) problem, result);
        }
    }

    private static void optimal(ConicProgram program, Result result) {
        double[] x = result.x();
        double[] y = result.y();
        double[] px = times(program.p(), x);
        double[] gradient = scaled(program.maximizes() ? -1 : 1, plus(px, 1, program.c()));
        double[] slack = feasibleSlack(program, x);
        small("the distance of y from K*", outside(program.cones(), true, y), largest(y));
        small(
                "the error in Px + c = ±Aᵀy",
                largest(plus(gradient, -1, transposeTimes(program.a(), y))),
                Math.max(largest(program.c()), largest(y)));
        double value = 0.5 * dot(x, px) + dot(program.c(), x);
        small("the duality gap", dot(slack, y), Math.max(Math.abs(value), largest(program.c())));
        objective(value + program.c0(), result);
    }

    /** Ax + b, which must lie in K; 1 stands for the slack of an absent bound, so that its dual must vanish. */
    private static double[] feasibleSlack(ConicProgram program, double[] x) {
        double[] b = program.b();
        double[] ax = times(program.a(), x);
        double[] slack = new double[b.length];
        Arrays.setAll(slack, i -> b[i] >= Problem.NO_BOUND ? 1 : ax[i] + b[i]);
        small("the distance of Ax + b from K", outside(program.cones(), false, slack), largest(ax));
        return slack;
    }

    private static void complementary(Cones cones, double[] x, double[] y, double scale) {
        small("the distance from K", outside(cones, false, x), scale);
        small("the distance from K*", outside(cones, true, y), scale);
        small("the product xᵀy", dot(x, y), scale * Math.max(1, Math.max(largest(x), largest(y))) * x.length);
    }

    static void infeasibility(Problem problem, Point ray) {
        Cones cones = problem.cones();
        double[] y = ray.y();
        double gain;
        double error;
        if (problem instanceof ConicProgram program) {
            gain = -dot(program.b(), y);
            error = Math.max(outside(cones, true, y), largest(transposeTimes(program.a(), y)));
        } else if (problem instanceof Soccp soccp) {
            VectorFunction.Affine f = soccp.function().asAffine().orElseThrow();
            gain = -dot(f.constant(), y);
            error = Math.max(outside(cones, false, y), outside(cones, true, scaled(-1, transposeTimes(f.matrix(), y))));
        } else {
            VariationalInequality inequality = (VariationalInequality) problem;
            VectorFunction.Affine g = inequality.constraints().asAffine().orElseThrow();
            double[] sum = transposeTimes(g.matrix(), y);
            gain = -dot(g.constant(), y);
            error = outside(cones, true, y);
            if (ray.x().length > 0) {
                VectorFunction.Affine f = inequality.function().asAffine().orElseThrow();
                sum = plus(sum, 1, transposeTimes(f.matrix(), ray.x()));
                gain -= dot(f.constant(), ray.x());
                error = Math.max(error, outside(cones, false, times(g.matrix(), ray.x())));
            }
            error = Math.max(error, largest(sum));
        }
        ray(error, gain);
    }

    static void unboundedness(ConicProgram program, double[] point, double[] ray) {
        feasibleSlack(program, point);
        ray(
                Math.max(outside(program.cones(), false, times(program.a(), ray)), largest(times(program.p(), ray))),
                (program.maximizes() ? 1 : -1) * dot(program.c(), ray));
    }

    private static void ray(double error, double gain) {
        assertTrue(gain > 0 && error <= ACCURACY * gain, "the ray gains " + gain + " with an error of " + error);
    }

    private static SparseMatrix jacobian(VectorFunction function, double[] x) {
        Jacobian jacobian = function.jacobian();
        double[] entries = new double[jacobian.pattern().entries()];
        jacobian.evaluate(0, x, entries);
        return SparseMatrix.of(jacobian.pattern(), entries);
    }

    private static void small(String what, double error, double size) {
        assertTrue(
                Math.abs(error) <= ACCURACY * Math.max(1, size), () -> "called solved, but " + what + " is " + error);
    }
}
