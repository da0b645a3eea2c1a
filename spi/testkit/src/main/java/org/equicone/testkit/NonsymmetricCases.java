package org.equicone.testkit;

import static org.equicone.testkit.Arithmetic.plus;
import static org.equicone.testkit.Arithmetic.scaled;
import static org.equicone.testkit.Arithmetic.times;
import static org.equicone.testkit.Arithmetic.vector;
import static org.equicone.testkit.Functions.matrix;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Soccp;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;

/** Problems over exponential and power cones and their duals, with answers known in closed form. */
final class NonsymmetricCases {
    /** On a curved boundary, a point whose objective is right to ε is itself right to about √ε. */
    private static final double POINT_ACCURACY = 1e-3;

    private static final Cones EXP = Cones.exponential();

    private NonsymmetricCases() {}

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        cases.add(new Case("maximum entropy", NonsymmetricCases::entropy));
        cases.add(new Case("logistic regression", NonsymmetricCases::logistic));
        cases.add(new Case("a Fisher market, by logarithms", trial -> market(trial, false)));
        cases.add(new Case("a Fisher market, by a geometric mean", trial -> market(trial, true)));
        cases.add(new Case("exponential cones from a warm start", NonsymmetricCases::warmStart));
        // Each is a point of the boundary, and the normal there, which lies in the dual cone.
        pairs(cases, EXP, vector(Math.E, 1, 1), vector(1 / Math.E, 0, -1));
        pairs(cases, Cones.power(0.25), vector(16, 1, 2), vector(1 / 16.0, 3, -2));
        SparseMatrix last = matrix(vector(0), vector(0), vector(1), vector(1));
        for (Cones cone : List.of(EXP, Cones.power(0.3), Cones.power(0.3).dual())) {
            // With (1, 1, w) in the cone, w is at most 0, 1 or 1.84.
            Cones cones = Cones.product(cone, Cones.nonnegative(1));
            VerdictCases.infeasible(
                    cases,
                    "a bound beyond " + cone,
                    ConicProgram.minimize(vector(1), last, vector(1, 1, 0, -2), cones));
        }
        for (Cones cone : List.of(EXP, EXP.dual(), Cones.power(0.3))) {
            VerdictCases.unbounded(
                    cases,
                    "an unbounded program over " + cone,
                    ConicProgram.minimize(vector(1, 1, 5), SparseMatrix.identity(3), vector(-1, 0, 1), cone));
        }
        return cases;
    }

    /** Maximise Σhᵢ with (1, pᵢ, hᵢ) in EXP, that is hᵢ ≤ −pᵢ ln pᵢ, for a distribution on 0, 1, 2 with a given mean. */
    private static ConicProgram entropy(double mean) {
        SparseMatrix.Builder a = SparseMatrix.builder(11, 6);
        double[] b = Arrays.copyOf(vector(-1, -mean), 11);
        for (int i = 0; i < 3; i++) {
            a.add(0, i, 1).add(1, i, i).add(3 + 3 * i, i, 1).add(4 + 3 * i, 3 + i, 1);
            b[2 + 3 * i] = 1;
        }
        return ConicProgram.maximize(
                vector(0, 0, 0, 1, 1, 1), a.build(), b, Cones.product(Cones.zero(2), EXP, EXP, EXP));
    }

    /** The Gibbs distribution with the mean 10/7 is (1, 2, 4)/7. */
    private static void entropy(Trial trial) {
        Result result = trial.solve(entropy(10 / 7.0));
        Audit.near(scaled(1 / 7.0, vector(1, 2, 4)), result.x(), POINT_ACCURACY);
        Audit.objective(Math.log(7) - 10 / 7.0 * Math.log(2), result);
    }

    private static void warmStart(Trial trial) {
        ConicProgram neighbour = entropy(1.401);
        Result first = trial.needing(Capability.WARM_STARTS).solve(entropy(1.4));
        Result warm = trial.solved(neighbour, trial.attempt(neighbour, first.point()));
        assertTrue(warm.iterations() < trial.solve(neighbour).iterations(), warm::toString);
    }

    /**
     * At the feature 0, one of four labels is positive, and at 1, four of five are; the fit matches both frequencies.
     * Each loss l ≥ ln(1 + exp(−margin)) is written as exp(−l) + exp(−margin − l) ≤ 1.
     */
    private static void logistic(Trial trial) {
        double[] counts = {1, 3, 4, 1};
        SparseMatrix.Builder a = SparseMatrix.builder(28, 14);
        double[] b = new double[28];
        double[] c = new double[14];
        Cones loss = Cones.product(Cones.nonnegative(1), EXP, EXP);
        for (int group = 0; group < 4; group++) {
            int row = 7 * group;
            int l = 2 + 3 * group;
            double label = group % 2 == 0 ? 1 : -1;
            a.add(row, l + 1, -1).add(row, l + 2, -1).add(row + 1, l + 1, 1).add(row + 3, l, -1);
            a.add(row + 4, l + 2, 1)
                    .add(row + 6, l, -1)
                    .add(row + 6, 0, -label)
                    .add(row + 6, 1, group < 2 ? 0 : -label);
            b[row] = 1;
            b[row + 2] = 1;
            b[row + 5] = 1;
            c[l] = counts[group];
        }
        Result result = trial.solve(ConicProgram.minimize(c, a.build(), b, Cones.product(loss, loss, loss, loss)));
        Audit.near(vector(-Math.log(3), Math.log(12)), result.x(), POINT_ACCURACY);
        Audit.objective(-Math.log(0.25) - 3 * Math.log(0.75) - 4 * Math.log(0.8) - Math.log(0.2), result);
    }

    /**
     * The Eisenberg-Gale program for two goods, and buyers with budgets 3 and 1 and utilities 2x₀ + x₁ and x₂ + 2x₃. The
     * first buyer takes all of good 0 and a quarter of good 1, at the prices 8/3 and 4/3, which are the first two duals.
     */
    private static void market(Trial trial, boolean byMean) {
        SparseMatrix.Builder a = SparseMatrix.builder(byMean ? 9 : 12, byMean ? 5 : 6);
        for (int j = 0; j < 4; j++) {
            a.add(j % 2, j, -1).add(2 + j, j, 1);
        }
        int second = byMean ? 7 : 9;
        a.add(6, 0, 2).add(6, 1, 1).add(second, 2, 1).add(second, 3, 2).add(8, 4, 1);
        Cones linear = Cones.nonnegative(6);
        Result result = trial.solve(
                byMean
                        ? ConicProgram.maximize(
                                vector(0, 0, 0, 0, 1),
                                a.build(),
                                Arrays.copyOf(vector(1, 1), 9),
                                Cones.product(linear, Cones.power(0.75)))
                        : ConicProgram.maximize(
                                vector(0, 0, 0, 0, 3, 1),
                                a.add(11, 5, 1).build(),
                                vector(1, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0),
                                Cones.product(linear, EXP, EXP)));
        double mean = Math.pow(2.25, 0.75) * Math.pow(1.5, 0.25);
        Audit.near(vector(1, 0.25, 0, 0.75), result.x(), POINT_ACCURACY);
        Audit.near(scaled(byMean ? mean / 4 : 1, vector(8 / 3.0, 4 / 3.0)), result.y(), POINT_ACCURACY);
        Audit.objective(byMean ? mean : 4 * Math.log(mean), result);
    }

    /** Plants a complementary pair in each kind of problem, over a cone and then over its dual. */
    private static void pairs(List<Case> cases, Cones cone, double[] point, double[] normal) {
        planted(cases, cone, point, normal);
        planted(cases, cone.dual(), normal, point);
    }

    /** M is not symmetric, but is strongly monotone, so the planted x is the only solution. */
    private static void planted(List<Case> cases, Cones cone, double[] x, double[] y) {
        SparseMatrix m = matrix(vector(2, 1, -1), vector(-1, 1, 2), vector(1, -2, 3));
        double[] q = plus(y, -1, times(m, x));
        VectorFunction cubic = VectorFunction.of(3, 3, (v, out) -> {
            double[] linear = times(m, v);
            Arrays.setAll(out, i -> linear[i] + q[i] + 0.01 * Math.pow(v[i] - x[i], 3));
        });
        VectorFunction general = VectorFunction.of(6, 3, (v, out) -> {
            double[] linear = times(m, Arrays.copyOf(v, 3));
            Arrays.setAll(out, i -> v[3 + i] - linear[i] - q[i]);
        });
        VectorFunction identity = VectorFunction.affine(SparseMatrix.identity(3), new double[3]);
        List<Problem> problems = List.of(
                Soccp.linear(m, q, cone),
                Soccp.of(cubic, cone),
                Soccp.general(general, cone),
                VariationalInequality.of(cubic, identity, cone));
        List<String> names = List.of("a linear problem", "a nonlinear problem", "the general form", "an inequality");
        for (int k = 0; k < problems.size(); k++) {
            Problem problem = problems.get(k);
            boolean isGeneral = problem instanceof Soccp soccp && soccp.isGeneral();
            cases.add(new Case(names.get(k) + " over " + cone, trial -> {
                Result result = (isGeneral ? trial.needing(Capability.GENERAL_FORM) : trial).solve(problem);
                Audit.near(x, result.x());
                Audit.near(y, result.y());
            }));
        }
    }
}
