package org.equicone.testkit;

import static org.equicone.testkit.Arithmetic.vector;
import static org.equicone.testkit.Audit.near;
import static org.equicone.testkit.Case.withAndWithoutJacobian;
import static org.equicone.testkit.Functions.affine;
import static org.equicone.testkit.Functions.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.api.Cones;
import org.equicone.api.Problem;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;

/** Problems 9 and 10: variational inequalities, with the set written as a cone and as a curved inequality. */
final class InequalityCases {
    private InequalityCases() {}

    static List<Case> all() {
        double[] onCircle = {0.9889888857, 0.1479898107};
        List<Case> cases = new ArrayList<>();
        cases.addAll(withAndWithoutJacobian(
                "problem 9, the disc as a cone",
                discMap(),
                (trial, f) -> near(onCircle, trial.solve(onDisc(f)).x())));
        cases.addAll(withAndWithoutJacobian(
                "problem 9, the disc as a curved row",
                ellipsoid(1, 1),
                (trial, g) -> near(
                        onCircle,
                        trial.solve(VariationalInequality.of(discMap(), g, Cones.nonnegative(1)))
                                .x())));
        VectorFunction cone = affine(
                rows(vector(0, 0, 0), vector(1, 0, 0), vector(0, Math.sqrt(0.4), 0), vector(0, 0, Math.sqrt(0.6))),
                vector(1, 0, 0, 0));
        cases.addAll(withAndWithoutJacobian(
                "problem 10, Fukushima, the ellipsoid as a cone",
                KnownMaps.fukushima(),
                (trial, f) -> near(
                        vector(1, 0, 0),
                        trial.solve(VariationalInequality.of(f, cone, Cones.secondOrder(4)))
                                .x())));
        cases.addAll(withAndWithoutJacobian(
                "problem 10, Fukushima, the ellipsoid as a curved row",
                ellipsoid(1, 0.4, 0.6),
                (trial, g) -> near(
                        vector(1, 0, 0),
                        trial.solve(VariationalInequality.of(KnownMaps.fukushima(), g, Cones.nonnegative(1)))
                                .x())));
        return cases;
    }

    static VectorFunction discMap() {
        return affine(rows(vector(3, 1), vector(2, 5)), -5, -3);
    }

    static Problem onDisc(VectorFunction f) {
        return VariationalInequality.of(
                f, affine(rows(vector(0, 0), vector(1, 0), vector(0, 1)), 1, 0, 0), Cones.secondOrder(3));
    }

    /** 1 − Σ wⱼxⱼ². */
    private static VectorFunction ellipsoid(double... w) {
        return VectorFunction.of(w.length, 1, (x, out) -> {
                    out[0] = 1;
                    for (int j = 0; j < w.length; j++) {
                        out[0] -= w[j] * x[j] * x[j];
                    }
                })
                .withJacobian((x, out) -> Arrays.setAll(out[0], j -> -2 * w[j] * x[j]));
    }
}
