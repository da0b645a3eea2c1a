package org.equicone.testkit;

import static org.equicone.testkit.Arithmetic.filled;
import static org.equicone.testkit.Arithmetic.scaled;
import static org.equicone.testkit.Arithmetic.vector;
import static org.equicone.testkit.Audit.near;
import static org.equicone.testkit.Case.withAndWithoutJacobian;
import static org.equicone.testkit.Functions.affine;
import static org.equicone.testkit.Functions.matrix;
import static org.equicone.testkit.Functions.rows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Soccp;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;

/** Every form that the API offers, each with an answer found by hand. */
final class FormCases {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private FormCases() {}

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        cases.addAll(withAndWithoutJacobian("the general form, affine, with η", generalAffine(), FormCases::general));
        cases.addAll(
                withAndWithoutJacobian("the general form, nonlinear, with η", generalCurved(), FormCases::general));
        cases.add(new Case("the general form of problem 1", FormCases::generalHayashi));
        cases.addAll(withAndWithoutJacobian("a box with every sort of bound", shifted(), FormCases::box));
        cases.add(new Case("a quadratic minimum, with its duals", trial -> quadratic(trial, 1)));
        cases.add(new Case("a quadratic maximum, with its duals", trial -> quadratic(trial, -1)));
        cases.add(new Case("a quadratic objective with no constraints", FormCases::unconstrained));
        cases.add(new Case("every kind of cone in one problem", FormCases::everyCone));
        cases.add(new Case("one cone of 5,000 entries", FormCases::largeCone));
        cases.add(new Case("differences on a sparse pattern", FormCases::patterned));
        cases.add(new Case("a function that smooths its own kink", FormCases::smoothed));
        cases.add(new Case("no unknowns", trial -> trial.solve(Soccp.linear(rows(), vector(), Cones.free(0)))));
        return cases;
    }

    /** H = (y − x + (η, 2, 0), η + x₁ − 1), which vanishes at x = (1, 1, 0), y = (1, −1, 0), η = 0. */
    private static VectorFunction generalAffine() {
        return affine(
                rows(
                        vector(-1, 0, 0, 1, 0, 0, 1),
                        vector(0, -1, 0, 0, 1, 0, 0),
                        vector(0, 0, -1, 0, 0, 1, 0),
                        vector(1, 0, 0, 0, 0, 0, 1)),
                vector(0, 2, 0, -1));
    }

    /** The same zeros, behind the increasing map h ↦ h + h³, so that y appears nonlinearly. */
    private static VectorFunction generalCurved() {
        VectorFunction inner = generalAffine();
        SparseMatrix slope = inner.asAffine().orElseThrow().matrix();
        return VectorFunction.of(7, 4, (s, out) -> {
                    double[] h = inner.apply(s);
                    Arrays.setAll(out, i -> h[i] + h[i] * h[i] * h[i]);
                })
                .withJacobian((s, out) -> {
                    double[] h = inner.apply(s);
                    for (int i = 0; i < 4; i++) {
                        for (int j = 0; j < 7; j++) {
                            out[i][j] = (1 + 3 * h[i] * h[i]) * slope.get(i, j);
                        }
                    }
                });
    }

    private static void general(Trial trial, VectorFunction h) {
        Result result = trial.needing(Capability.GENERAL_FORM).solve(Soccp.general(h, Cones.secondOrder(3)));
        near(vector(1, 1, 0), result.x());
        near(vector(1, -1, 0), result.y());
        near(vector(0), result.point().eta());
    }

    private static void generalHayashi(Trial trial) {
        Soccp plain = ConeCases.hayashi(KnownMaps.hayashi());
        VectorFunction h = VectorFunction.of(10, 5, (s, out) -> {
            double[] f = plain.function().apply(Arrays.copyOf(s, 5));
            Arrays.setAll(out, i -> f[i] - s[5 + i]);
        });
        Result result = trial.needing(Capability.GENERAL_FORM).solve(Soccp.general(h, plain.cones()));
        near(ConeCases.hayashiAnswer(), result.x());
    }

    /** Fⱼ = d + d³ with d = xⱼ − 2, so that the solution is 2 clamped to each interval. */
    private static VectorFunction shifted() {
        return VectorFunction.of(7, 7, (x, out) -> Arrays.setAll(out, j -> x[j] - 2 + Math.pow(x[j] - 2, 3)))
                .withJacobian((x, out) -> {
                    for (int j = 0; j < 7; j++) {
                        out[j][j] = 1 + 3 * Math.pow(x[j] - 2, 2);
                    }
                });
    }

    private static void box(Trial trial, VectorFunction f) {
        Problem problem = VariationalInequality.mcp(
                f, vector(-NONE, 3, -NONE, 0, -1, 5, -1e20), vector(NONE, NONE, 1, 4, 0.5, 5, 1e20));
        near(vector(2, 3, 1, 2, 0.5, 5, 2), trial.solve(problem).x());
    }

    /** The nearest point of the triangle x ≥ 0, x₁ + x₂ ≤ 1 to (3, 1), by ±½‖x − (3, 1)‖². */
    private static void quadratic(Trial trial, double sign) {
        SparseMatrix a = matrix(vector(1, 0), vector(0, 1), vector(-1, -1));
        double[] b = {0, 0, 1};
        double[] c = {-3 * sign, -sign};
        ConicProgram linear = sign > 0
                ? ConicProgram.minimize(c, a, b, Cones.nonnegative(3))
                : ConicProgram.maximize(c, a, b, Cones.nonnegative(3));
        Result result = trial.solve(
                linear.withQuadratic(matrix(vector(sign, 0), vector(0, sign))).withConstant(5 * sign));
        near(vector(1, 0), result.x());
        near(vector(0, 1, 2), result.y());
        Audit.objective(2.5 * sign, result);
    }

    private static void unconstrained(Trial trial) {
        Problem problem = ConicProgram.minimize(
                        vector(-4, -5), SparseMatrix.builder(0, 2).build(), vector(), Cones.free(0))
                .withQuadratic(matrix(vector(2, 1), vector(1, 2)));
        near(vector(1, 2), trial.solve(problem).x());
    }

    /** With F = x − p, the solution is the projection of p. */
    private static void everyCone(Trial trial) {
        Cones cones = Cones.product(
                Cones.free(1),
                Cones.zero(1),
                Cones.nonnegative(2),
                Cones.secondOrder(1),
                Cones.secondOrder(3),
                Cones.rotated(2),
                Cones.rotated(3));
        double[] p = {-7, 7, -1, 2, -3, 1, 3, 4, 2, -1, 0, 0, 2 * Math.sqrt(2)};
        near(
                vector(-7, 0, 0, 2, 0, 3, 1.8, 2.4, 2, 0, 1, 1, Math.sqrt(2)),
                trial.solve(Soccp.linear(SparseMatrix.identity(p.length), scaled(-1, p), cones))
                        .x());
    }

    private static void largeCone(Trial trial) {
        int n = 5000;
        double[] q = filled(n, -1);
        q[0] = 0;
        double[] expected = filled(n, 0.5);
        expected[0] = 0.5 * Math.sqrt(n - 1);
        near(
                expected,
                trial.solve(Soccp.linear(SparseMatrix.identity(n), q, Cones.secondOrder(n)))
                        .x());
    }

    /** A tridiagonal NCP, solved by 1, 0, 1, 0, …; a dense difference would take 2,000 evaluations. */
    private static void patterned(Trial trial) {
        int n = 2000;
        SparsePattern.Builder pattern = SparsePattern.builder(n, n);
        for (int i = 0; i < n; i++) {
            pattern.add(i, i).add(i, (i + 1) % n).add(i, (i + n - 1) % n);
        }
        AtomicInteger evaluations = new AtomicInteger();
        VectorFunction f = VectorFunction.of(n, n, (x, out) -> {
            evaluations.incrementAndGet();
            Arrays.setAll(
                    out,
                    i -> 3 * x[i] + Math.pow(x[i], 3) - x[(i + 1) % n] - x[(i + n - 1) % n] + (i % 2 == 0 ? -4 : 3));
        });
        Result result = trial.solve(VariationalInequality.ncp(f.withPattern(pattern.build())));
        double[] expected = new double[n];
        Arrays.setAll(expected, i -> 1 - i % 2);
        near(expected, result.x());
        assertTrue(evaluations.get() < 100 * (result.iterations() + 1), evaluations + " evaluations");
    }

    /** F = (2x₁ + |x₂| − 2, 2x₂ + 1), whose solution (1, 0) lies on the kink. */
    private static void smoothed(Trial trial) {
        VectorFunction f = VectorFunction.smoothed(2, 2, (t, x, out) -> {
            out[0] = 2 * x[0] + Math.hypot(x[1], t) - 2;
            out[1] = 2 * x[1] + 1;
        });
        near(vector(1, 0), trial.solve(Soccp.of(f, Cones.nonnegative(2))).x());
    }
}
