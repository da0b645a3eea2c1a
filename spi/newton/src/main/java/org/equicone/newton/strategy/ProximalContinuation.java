package org.equicone.newton.strategy;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.newton.box.BoxRun;
import org.equicone.newton.certificate.SolutionVerifier;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.ProximalMapping;
import org.equicone.newton.problem.BoxConstraints;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.run.NewtonRun;
import org.equicone.newton.run.RunPlan;
import org.equicone.newton.run.SolveContext;
import org.jspecify.annotations.Nullable;

/**
 * The proximal point method (Rockafellar, 1976; for complementarity, Billups and Ferris, 1997). Each subproblem replaces
 * F by F(z) + λD(z − c), where the centre c is the last subproblem's answer, and D holds the sizes of the rows of F′. A
 * large λ makes it strongly monotone near c, and so easy. The centres follow −F rather than the residual, so they can
 * leave a local minimum of the residual, at which Newton's method stalls. λ falls while the subproblems stay easy.
 *
 * <p>The equation of an unconstrained variable need have no meaningful sign or partner. It gets
 * Fⱼ(z) − Fⱼ(c)·λ/(1 + λ) instead, as in the Newton homotopy.
 */
final class ProximalContinuation {
    /** A subproblem is solved once its error has fallen to this share. */
    private static final double ACCURACY = 0.3;

    /** It has failed after this many steps. */
    private static final int MOST_STEPS = 6;

    /** A subproblem is easy if it takes at most this many steps. */
    private static final int EASY_STEPS = 3;

    /** The factor on λ after an easy subproblem. */
    private static final double AFTER_EASY = 0.4;

    private static final double AFTER_FAILURE = 5;

    /** After a failure λ stays above this multiple of the one that failed; that floor decays with each success. */
    private static final double FLOOR_AFTER_FAILURE = 2.5;

    private static final double DECAY_OF_FLOOR = 0.85;

    /** With a larger λ the centre no longer moves. */
    private static final double LARGEST_LAMBDA = 1e4;

    private static final int MOST_SUBPROBLEMS = 60;

    /** The least size of a row as a share of |F|, which bounds the first steps where F is flat. */
    private static final double LEAST_ROW_SIZE = 0.1;

    private final StandardForm standard;
    private final SolutionVerifier verifier;
    private final SolveContext context;
    private final double near;
    private final ProximalMapping perturbed;
    private final @Nullable BoxRun boxRun;
    private final boolean[] constrained;
    private final double[] f;

    /** A run on one subproblem, by either method. */
    private record Subproblem(BooleanSupplier advance, DoubleSupplier error, Supplier<double[]> point) {}

    /** Points are checked once their scaled error is at most {@code near}. */
    ProximalContinuation(SolutionVerifier verifier, SolveContext context, double near) {
        this.verifier = verifier;
        this.context = context;
        this.near = near;
        standard = verifier.reformulation.forPathFollowing();
        constrained = constrainedVariables(standard);
        perturbed = new ProximalMapping(standard.f(), j -> constrained[j]);
        BoxConstraints bounds = verifier.reformulation.bounds;
        boxRun = bounds == null || standard.f().isSmoothed() ? null : new BoxRun(perturbed, bounds, context);
        f = new double[standard.unknowns()];
    }

    /** Runs from a point at which F is finite, within the box if there is one. */
    Outcome run(double[] start, String name) {
        double[] centre = start;
        double farthest = BoxRun.DIVERGED * Math.max(1, Vectors.normInf(start, 0, f.length));
        double lambda = 1;
        double floor = 0;
        for (int k = 0;
                k < MOST_SUBPROBLEMS
                        && lambda < LARGEST_LAMBDA
                        && context.budget().exhausted() == null;
                k++) {
            Subproblem run = subproblem(centre, lambda, name);
            double first = run.error.getAsDouble();
            if (first <= near && verifier.accepts(run.point.get())) {
                return Outcome.VERDICT;
            }
            int steps = 0;
            boolean solved = false;
            while (!solved && steps++ < MOST_STEPS && run.advance.getAsBoolean()) {
                solved = run.error.getAsDouble() <= ACCURACY * first;
            }
            if (solved) {
                centre = run.point.get();
                floor *= DECAY_OF_FLOOR;
                lambda = steps <= EASY_STEPS ? Math.max(floor, AFTER_EASY * lambda) : lambda;
            } else {
                floor = FLOOR_AFTER_FAILURE * lambda;
                lambda *= AFTER_FAILURE;
            }
            if (Vectors.normInf(centre, 0, f.length) > farthest) {
                return Outcome.of(false, context.budget());
            }
        }
        return Outcome.of(verifier.accepts(centre), context.budget());
    }

    private Subproblem subproblem(double[] centre, double lambda, String name) {
        perturb(centre, lambda);
        if (boxRun != null) {
            boxRun.start(centre, name);
            return new Subproblem(boxRun::advance, boxRun::error, boxRun::point);
        }
        StandardForm form = new StandardForm(perturbed, standard.g(), standard.cones(), standard.kind());
        NewtonRun run = new NewtonRun(form, centre, RunPlan.WARM.named(name), context);
        return new Subproblem(run::advance, run::error, run::point);
    }

    /** Dⱼ is the most that Fⱼ changes by when one variable changes by its size, over the size of zⱼ. */
    private void perturb(double[] centre, double lambda) {
        standard.f().evaluate(0, centre, f);
        standard.f().linearize(0, centre);
        CsrMatrix jacobian = standard.f().jacobian();
        for (int j = 0; j < f.length; j++) {
            double size = LEAST_ROW_SIZE * Math.abs(f[j]);
            for (int k = jacobian.start[j]; k < jacobian.start[j + 1]; k++) {
                size = Math.max(size, Math.abs(jacobian.value[k]) * Math.max(1, Math.abs(centre[jacobian.column[k]])));
            }
            perturbed.centre[j] = centre[j];
            perturbed.weight[j] = constrained[j] ? lambda * size / Math.max(1, Math.abs(centre[j])) : 0;
            perturbed.shift[j] = constrained[j] ? 0 : f[j] * lambda / (1 + lambda);
        }
    }

    private static boolean[] constrainedVariables(StandardForm standard) {
        boolean[] constrained = new boolean[standard.unknowns()];
        CsrMatrix g = standard.g().jacobian();
        Cones cones = standard.cones();
        for (int block = 0; block < cones.blocks(); block++) {
            if (cones.kind(block) != ConeKind.FREE) {
                for (int k = g.start[cones.start(block)]; k < g.start[cones.start(block + 1)]; k++) {
                    constrained[g.column[k]] = true;
                }
            }
        }
        return constrained;
    }
}
