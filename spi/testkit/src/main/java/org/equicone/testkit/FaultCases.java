package org.equicone.testkit;

import static org.equicone.testkit.Arithmetic.filled;
import static org.equicone.testkit.Arithmetic.vector;
import static org.equicone.testkit.Audit.near;
import static org.equicone.testkit.Case.withAndWithoutJacobian;
import static org.equicone.testkit.Functions.dense;
import static org.equicone.testkit.Functions.matrix;
import static org.equicone.testkit.Functions.rows;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Problem;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;

/** The solvable ones among problems 17 to 26, each a kind of fault that users of other solvers have reported. */
final class FaultCases {
    private FaultCases() {}

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        for (int copies : List.of(1, 10, 1000)) {
            cases.add(new Case("problem 17, copies: " + copies, trial -> copies(trial, copies)));
        }
        VectorFunction unused =
                dense(2, 2, x -> vector(0, x[1] * x[1] + x[1] - 6), x -> rows(vector(0, 0), vector(0, 2 * x[1] + 1)));
        for (double lower : vector(0, Double.NEGATIVE_INFINITY)) {
            cases.addAll(withAndWithoutJacobian("problem 18, an unused variable above " + lower, unused, (trial, f) -> {
                Problem problem = VariationalInequality.mcp(f, vector(lower, 0), filled(2, Double.POSITIVE_INFINITY));
                assertEquals(2, trial.solve(problem).x()[1], Audit.ACCURACY);
            }));
        }
        for (double scale : vector(1e-6, 1e-3, 1, 1e3, 1e6)) {
            cases.add(new Case("problem 21, an objective scaled by " + scale, trial -> apex(trial, scale)));
        }
        cases.add(new Case("problem 22, no objective", trial -> Audit.objective(0, trial.solve(discAbove(1.4)))));
        cases.add(new Case(
                "problem 23, an empty row",
                trial -> near(vector(1, 1), trial.solve(emptyRow(0)).x())));
        for (double bound : vector(1e20, 1e30, Double.POSITIVE_INFINITY)) {
            cases.add(new Case("problem 24, a bound of " + bound, trial -> farBound(trial, bound)));
        }
        cases.add(new Case(
                "problem 26, a rotated cone",
                trial -> near(vector(8), trial.solve(rotated()).x())));
        return cases;
    }

    /** a ⟂ 1 − p, b ⟂ 1 − p, p ⟂ a + b − 10000. */
    private static void copies(Trial trial, int copies) {
        SparseMatrix.Builder m = SparseMatrix.builder(3 * copies, 3 * copies);
        double[] q = filled(3 * copies, 1);
        for (int p = 2; p < q.length; p += 3) {
            m.add(p - 2, p, -1).add(p - 1, p, -1).add(p, p - 2, 1).add(p, p - 1, 1);
            q[p] = -10000;
        }
        double[] x = trial.solve(VariationalInequality.lcp(m.build(), q)).x();
        for (int p = 2; p < q.length; p += 3) {
            near(vector(1, 10000), vector(x[p], x[p - 2] + x[p - 1]));
        }
    }

    /** Minimise s(t − 0.6x₁) with t ≥ ‖x‖ and x in [−1, 1]². */
    private static void apex(Trial trial, double s) {
        SparseMatrix.Builder a = SparseMatrix.builder(7, 3).add(0, 0, 1);
        for (int j = 1; j <= 2; j++) {
            a.add(j, j, 1).add(2 + j, j, 1).add(4 + j, j, -1);
        }
        Problem problem = ConicProgram.minimize(
                vector(s, -0.6 * s, 0),
                a.build(),
                vector(0, 0, 0, 1, 1, 1, 1),
                Cones.product(Cones.secondOrder(3), Cones.nonnegative(4)));
        near(vector(0, 0, 0), trial.solve(problem).x());
    }

    /** ‖(x, y)‖ ≤ 1 and x + y ≥ least. */
    static ConicProgram discAbove(double least) {
        return ConicProgram.minimize(
                vector(0, 0),
                matrix(vector(0, 0), vector(1, 0), vector(0, 1), vector(1, 1)),
                vector(1, 0, 0, -least),
                Cones.product(Cones.secondOrder(3), Cones.nonnegative(1)));
    }

    /** Minimise x² + y² with x + y = 2 and 0 ≤ bound. */
    static ConicProgram emptyRow(double bound) {
        return ConicProgram.minimize(
                        vector(0, 0),
                        matrix(vector(1, 1), vector(0, 0)),
                        vector(-2, bound),
                        Cones.product(Cones.zero(1), Cones.nonnegative(1)))
                .withQuadratic(matrix(vector(2, 0), vector(0, 2)));
    }

    private static void farBound(Trial trial, double bound) {
        Problem problem = ConicProgram.maximize(
                vector(1),
                matrix(vector(0), vector(1), vector(-1), vector(1)),
                vector(2, 0, bound, bound),
                Cones.product(Cones.secondOrder(2), Cones.nonnegative(2)));
        near(vector(2), trial.solve(problem).x());
    }

    /** Minimise t with (t, 1, 4) in the rotated cone. */
    static ConicProgram rotated() {
        return ConicProgram.minimize(
                vector(1), matrix(vector(1), vector(0), vector(0)), vector(0, 1, 4), Cones.rotated(3));
    }
}
