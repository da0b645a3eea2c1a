package org.equicone.newton.strategy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.equicone.newton.homotopy.Homotopy;
import org.equicone.newton.homotopy.Variant;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.problem.Reformulation;
import org.equicone.newton.run.Budget;
import org.equicone.newton.run.RunPlan;
import org.equicone.newton.run.SolveContext;
import org.equicone.newton.scaling.ScaledProblem;
import org.equicone.newton.scaling.ScalingMethod;

/** Chooses the curves that the {@link Homotopy} follows in one solve: rounds of three variants, from seeded points. */
final class HomotopyDriver {
    private static final List<Variant> PROXIMAL_FIRST = List.of(Variant.PROXIMAL, Variant.CENTRAL, Variant.NEWTON);
    private static final List<Variant> SOME_FREE = List.of(Variant.NEWTON, Variant.NEWTON, Variant.PROXIMAL);
    private static final List<Variant> CENTRAL_FIRST = List.of(Variant.CENTRAL, Variant.PROXIMAL, Variant.NEWTON);
    private static final int ROUNDS = 3;

    /** Each round draws its points from this many times as far around the guess. */
    private static final double WIDENING = 3;

    /** A curve may take two thirds of the steps that are left, and at least this many. */
    private static final int LEAST_STEPS = 400;

    /** Newton's method on the problem itself is dropped unless it converges at once. */
    private static final RunPlan FINISH = RunPlan.WARM.withPatience(2).withScaling(ScalingMethod.UNIT_FREE);

    private final Reformulation reformulation;
    private final SolveContext context;
    private final BiFunction<double[], RunPlan, Outcome> newton;
    private final SplittableRandom random;
    private int curves;

    /** The last argument is the local method, with which a curve is finished. */
    HomotopyDriver(Reformulation reformulation, SolveContext context, BiFunction<double[], RunPlan, Outcome> newton) {
        this.reformulation = reformulation;
        this.context = context;
        this.newton = newton;
        random = new SplittableRandom(context.options().seed());
    }

    /** Follows the next curve, from near a guess. */
    Outcome followNext(double[] guess, String name) {
        // Where solutions are not isolated, λ is all that keeps the matrix regular, so F′ must be known to within λ.
        reformulation.useCentralDifferences();
        ScaledProblem problem = scaledAt(guess);
        if (Vectors.normInf(problem.f.jacobian().value) == 0) {
            // The unit of F does not show here, as at the origin in a game of three players.
            problem = scaledAt(problem.unscaled(ones(problem)));
        }
        List<Variant> variants = variantsFor(problem);
        Variant variant = variants.get(curves % variants.size());
        int round = curves++ / variants.size();
        Budget budget = context.budget();
        boolean verdict = new Homotopy(problem, variant, name, context)
                .follow(
                        guess,
                        Math.pow(WIDENING, round),
                        random,
                        Math.max(LEAST_STEPS, budget.stepsLeft() / 3 * 2),
                        point -> newton.apply(point, FINISH.named(name)) == Outcome.VERDICT);
        return Outcome.of(verdict, budget);
    }

    /** Follows the curves that are left, every fourth of them from the other guess. */
    Outcome followRest(double[] guess, double[] other, String name) {
        Outcome outcome = Outcome.STALLED;
        while (outcome == Outcome.STALLED && curves < ROUNDS * SOME_FREE.size()) {
            outcome = followNext(curves % 4 == 3 ? other : guess, name);
        }
        return outcome;
    }

    private ScaledProblem scaledAt(double[] point) {
        ScalingMethod method = context.options().scaling() ? FINISH.scaling() : ScalingMethod.NONE;
        return ScaledProblem.equilibrated(reformulation.forPathFollowing(), point, method, context.cache().workers);
    }

    private List<Variant> variantsFor(ScaledProblem problem) {
        CsrMatrix g = problem.g.jacobian();
        if (Arrays.stream(g.column, 0, g.entries()).distinct().count() < g.columns) {
            return SOME_FREE;
        }
        if (reformulation.bounds == null || reformulation.bounds.isCompact()) {
            return PROXIMAL_FIRST;
        }
        // The central path needs a point with F > 0.
        double[] f = new double[problem.unknowns];
        problem.f.evaluate(1, ones(problem), f);
        return Arrays.stream(f).allMatch(value -> value > 0) ? CENTRAL_FIRST : PROXIMAL_FIRST;
    }

    private static double[] ones(ScaledProblem problem) {
        double[] ones = new double[problem.size];
        Arrays.fill(ones, 1);
        return ones;
    }
}
