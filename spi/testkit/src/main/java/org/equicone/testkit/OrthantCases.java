package org.equicone.testkit;

import static org.equicone.testkit.Arithmetic.filled;
import static org.equicone.testkit.Arithmetic.vector;
import static org.equicone.testkit.Audit.near;
import static org.equicone.testkit.Case.withAndWithoutJacobian;
import static org.equicone.testkit.Functions.rows;
import static org.equicone.testkit.Functions.scalar;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.api.Cones;
import org.equicone.api.Soccp;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;

/** Problems 11 to 16: complementarity on the nonnegative orthant. */
final class OrthantCases {
    private OrthantCases() {}

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        for (double[] start : rows(filled(4, 0), filled(4, 1), filled(4, 100), vector(1, 0, 1, 0))) {
            cases.addAll(withAndWithoutJacobian(
                    "problem 11, Kojima-Shindo, from " + Arrays.toString(start),
                    KnownMaps.kojimaShindo(),
                    (trial, f) -> kojimaShindo(trial, f, start)));
        }
        for (int n : List.of(1, 10, 100, 1000)) {
            cases.add(new Case("problem 12, Murty, n = " + n, trial -> firstUnitVector(trial, n, false)));
            cases.add(new Case("problem 12, Fathi, n = " + n, trial -> firstUnitVector(trial, n, true)));
        }
        cases.addAll(withAndWithoutJacobian(
                "problem 13, Cournot",
                KnownMaps.cournot(),
                (trial, f) -> near(
                        vector(36.9325108157, 41.8181416604, 43.7065785223, 42.6592397433, 39.1789525166),
                        trial.solve(VariationalInequality.ncp(f), filled(5, 10)).x())));
        cases.addAll(withAndWithoutJacobian("problem 14, Mathiesen", KnownMaps.mathiesen(), OrthantCases::mathiesen));
        cases.addAll(withAndWithoutJacobian(
                "problem 15, Billups",
                scalar(x -> (x - 1) * (x - 1) - 1.01, x -> 2 * (x - 1)),
                (trial, f) -> near(
                        vector(1 + Math.sqrt(1.01)),
                        trial.needing(Capability.NON_MONOTONE)
                                .solve(VariationalInequality.ncp(f), 0)
                                .x())));
        VectorFunction logarithm = scalar(Math::log, x -> 1 / x);
        cases.addAll(withAndWithoutJacobian(
                "problem 16, a step that leaves the domain",
                logarithm,
                (trial, f) -> near(
                        vector(1), trial.solve(VariationalInequality.ncp(f), 10).x())));
        cases.add(new Case(
                "problem 16, as a cone problem",
                trial -> near(
                        vector(1),
                        trial.solve(Soccp.of(logarithm, Cones.nonnegative(1)), 10)
                                .x())));
        return cases;
    }

    private static void kojimaShindo(Trial trial, VectorFunction f, double[] start) {
        double[] x = trial.needing(Capability.NON_MONOTONE)
                .solve(VariationalInequality.ncp(f), start)
                .x();
        near(x[2] > 1 ? vector(1, 0, 3, 0) : vector(Math.sqrt(6) / 2, 0, 0, 0.5), x);
    }

    /** M is L or LLᵀ, where L has 1 on the diagonal and 2 below; pivoting methods take 2ⁿ steps. */
    private static void firstUnitVector(Trial trial, int n, boolean squared) {
        SparseMatrix.Builder m = SparseMatrix.builder(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < (squared ? n : i + 1); j++) {
                m.add(i, j, (squared ? 4 * Math.min(i, j) : 0) + (i == j ? 1 : 2));
            }
        }
        double[] expected = new double[n];
        expected[0] = 1;
        double[] x =
                trial.solve(VariationalInequality.lcp(m.build(), filled(n, -1))).x();
        // The first row sums n entries that are each zero only within the tolerance.
        near(expected, x, Math.max(Audit.ACCURACY, 2e-8 * n));
    }

    private static void mathiesen(Trial trial, VectorFunction f) {
        double[] x = trial.needing(Capability.NON_MONOTONE)
                .solve(VariationalInequality.ncp(f), filled(4, 1))
                .x();
        assertTrue(x[2] > 0, "the prices must be positive");
        near(vector(3, 6, 5), vector(x[0], x[1] / x[2], x[3] / x[2]));
    }
}
