package org.equicone.testkit;

import static org.equicone.testkit.Arithmetic.dot;
import static org.equicone.testkit.Arithmetic.times;
import static org.equicone.testkit.Audit.near;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.equicone.api.ConeKind;
import org.equicone.api.ConicProgram;
import org.equicone.api.Result;

/** Random monotone problems of each kind, on all the kinds of cone that the provider takes. */
final class PlantedCases {
    private static final int SEEDS = 8;

    private PlantedCases() {}

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        add(cases, "a linear cone problem", planted -> planted.soccp(false));
        add(cases, "a nonlinear cone problem", planted -> planted.soccp(true));
        add(cases, "an affine inequality", planted -> planted.inequality(false));
        add(cases, "a nonlinear inequality", planted -> planted.inequality(true));
        add(cases, "a linear program over cones", planted -> planted.program(false));
        add(cases, "a quadratic program over cones", planted -> planted.program(true));
        return cases;
    }

    private static void add(List<Case> cases, String name, Function<Planted, Planted.Instance> kind) {
        for (int k = 0; k < 2 * SEEDS; k++) {
            long seed = k;
            boolean deficient = k >= SEEDS;
            cases.add(new Case(name + (deficient ? ", rank-deficient" : "") + ", seed " + seed, trial -> {
                Planted.Instance instance = kind.apply(new Planted(seed, deficient, coneKinds(trial)));
                verify(instance, trial.solve(instance.problem()), !deficient);
            }));
        }
    }

    /** The provider's kinds of cone, in a fixed order. */
    static List<ConeKind> coneKinds(Trial trial) {
        return List.of(ConeKind.SECOND_ORDER, ConeKind.NONNEGATIVE, ConeKind.ROTATED, ConeKind.ZERO, ConeKind.FREE)
                .stream()
                .filter(trial.provider().coneKinds()::contains)
                .toList();
    }

    private static void verify(Planted.Instance instance, Result result, boolean unique) {
        if (instance.problem() instanceof ConicProgram program) {
            double[] x = instance.x();
            Audit.objective(0.5 * dot(x, times(program.p(), x)) + dot(program.c(), x), result);
        } else if (unique) {
            // The error is the residual times the condition number, which is below 100 here.
            near(instance.x(), result.x(), 10 * Audit.ACCURACY);
        }
    }
}
