package org.equicone.testkit;

import static org.equicone.testkit.Arithmetic.dot;
import static org.equicone.testkit.Arithmetic.filled;
import static org.equicone.testkit.Arithmetic.scaled;
import static org.equicone.testkit.Arithmetic.vector;
import static org.equicone.testkit.Audit.near;
import static org.equicone.testkit.Case.withAndWithoutJacobian;
import static org.equicone.testkit.Functions.affine;
import static org.equicone.testkit.Functions.rows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Settings;
import org.equicone.api.Soccp;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;

/** Problems 1 to 8: known answers on second-order cones. */
final class ConeCases {
    private static final Cones K3 = Cones.secondOrder(3);

    private ConeCases() {}

    static List<Case> all(List<Settings> otherSettings) {
        List<Case> cases = new ArrayList<>();
        cases.addAll(withAndWithoutJacobian(
                "problem 1, Hayashi-Yamashita-Fukushima",
                KnownMaps.hayashi(),
                (trial, f) -> near(hayashiAnswer(), trial.solve(hayashi(f)).x())));
        cases.add(new Case("problem 1 from 100 starts", ConeCases::hundredStarts));
        for (Settings settings : otherSettings) {
            cases.add(new Case(
                    "problem 1 from 100 starts, with " + settings.options(),
                    trial -> hundredStarts(trial.with(settings))));
        }
        cases.addAll(withAndWithoutJacobian(
                "problem 2, a cubic map",
                KnownMaps.cubic(),
                (trial, f) -> near(vector(5, 3, 4), trial.solve(Soccp.of(f, K3)).x())));
        cases.addAll(withAndWithoutJacobian(
                "problem 3, a singular matrix",
                singular(),
                (trial, f) -> near(
                        vector(0.1836058944, -0.1543461321, -0.0994404142),
                        trial.solve(Soccp.of(f, K3)).x())));
        cases.addAll(withAndWithoutJacobian(
                "problem 4, not monotone",
                affine(rows(vector(1, 0, 0), vector(0, 1, 0), vector(0, 0, -0.5)), 0, -2, 0),
                ConeCases::notMonotone));
        double[] centre = {3, 0, 1, 2, -1};
        cases.addAll(withAndWithoutJacobian(
                "problem 5, a badly scaled start",
                KnownMaps.steep(centre),
                (trial, f) -> near(
                        centre,
                        trial.solve(Soccp.of(f, Cones.secondOrder(5)), 1, 0, 0, 0, 0)
                                .x())));
        cases.addAll(withAndWithoutJacobian("problem 6, nonlinear G", KnownMaps.curvedConstraint(), ConeCases::curved));
        cases.add(new Case("problem 7, the smallest circle", ConeCases::smallestCircle));
        cases.addAll(withAndWithoutJacobian("problem 8, a robust game", KnownMaps.robustGame(), ConeCases::game));
        cases.add(tail("problem 1", hayashi(KnownMaps.hayashi())));
        cases.add(tail("problem 2", Soccp.of(KnownMaps.cubic(), K3)));
        cases.add(tail("problem 3", Soccp.of(singular(), K3)));
        cases.add(tail("problem 9", InequalityCases.onDisc(InequalityCases.discMap())));
        cases.add(tail("problem 26", FaultCases.rotated()));
        return cases;
    }

    static Soccp hayashi(VectorFunction f) {
        return Soccp.of(f, Cones.product(K3, Cones.secondOrder(2)));
    }

    static double[] hayashiAnswer() {
        return vector(0.2324024837, -0.0730792827, 0.2206135374, 0.5339028200, -0.5339028200);
    }

    private static VectorFunction singular() {
        return affine(rows(vector(21, -9, 18), vector(-9, 4, -7), vector(18, -7, 19)), 3, 7, 1);
    }

    private static void hundredStarts(Trial trial) {
        Soccp problem = hayashi(KnownMaps.hayashi());
        Random random = new Random(2005);
        for (int k = 0; k < 100; k++) {
            double[] direction = Planted.gaussian(random, 5);
            double[] start = scaled(10 * random.nextDouble() / Math.sqrt(dot(direction, direction)), direction);
            Result result = trial.attempt(problem, Point.of(start));
            assertTrue(result.isSolved(), () -> "from " + Arrays.toString(start) + ": " + result);
            near(hayashiAnswer(), trial.solved(problem, result).x());
        }
    }

    private static void notMonotone(Trial trial, VectorFunction f) {
        Soccp problem = Soccp.of(f, K3);
        Point start = Point.of(vector(1, 0, 0), vector(1, 0, 0));
        Result result = trial.needing(Capability.NON_MONOTONE).attempt(problem, start);
        near(vector(1, 1, 0), trial.solved(problem, result).x());
    }

    private static void curved(Trial trial, VectorFunction g) {
        VectorFunction gradient = affine(rows(vector(2, 2), vector(2, 4)), -10, -12);
        Problem problem = VariationalInequality.of(gradient, g, Cones.secondOrder(2));
        near(
                vector(2.8308347373, 1.6375207375),
                trial.needing(Capability.NON_MONOTONE).solve(problem).x());
    }

    private static void smallestCircle(Trial trial) {
        SparseMatrix.Builder a = SparseMatrix.builder(9, 3);
        for (int i = 0; i < 9; i++) {
            a.add(i, i % 3, 1);
        }
        Result result = trial.solve(ConicProgram.minimize(
                vector(1, 0, 0), a.build(), vector(0, 0, 0, 0, -4, 0, 0, -4, -4), Cones.product(K3, K3, K3)));
        Audit.objective(2 * Math.sqrt(2), result);
        // The radius grows with the square of the centre's error in one direction.
        near(vector(2 * Math.sqrt(2), 2, 2), result.x(), Math.sqrt(Audit.ACCURACY));
    }

    private static void game(Trial trial, VectorFunction f) {
        SparseMatrix.Builder simplices = SparseMatrix.builder(8, 6);
        for (int j = 0; j < 6; j++) {
            simplices.add(j / 3, j, 1).add(2 + j, j, 1);
        }
        Problem problem = VariationalInequality.of(
                f,
                VectorFunction.affine(simplices.build(), vector(-1, -1, 0, 0, 0, 0, 0, 0)),
                Cones.product(Cones.zero(2), Cones.nonnegative(6)));
        near(
                vector(0.509658052, 0.137621556, 0.352720392, 0.196939779, 0.255171409, 0.547888812),
                trial.needing(Capability.NON_MONOTONE)
                        .solve(problem, filled(6, 1.0 / 3))
                        .x());
    }

    private static Case tail(String name, Problem problem) {
        return new Case("the tail of " + name, trial -> {
            int usual =
                    trial.needing(Capability.SUPERLINEAR_TAIL).solve(problem).iterations();
            int tight = trial.with(Settings.defaults().withTolerance(1e-12))
                    .solve(problem)
                    .iterations();
            assertTrue(tight <= usual + 3, "1e-8 took " + usual + " steps, and 1e-12 took " + tight);
        });
    }
}
