package org.equicone.newton.strategy;

import java.util.Arrays;
import org.equicone.api.Soccp;
import org.equicone.newton.certificate.SolutionVerifier;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.problem.BoxConstraints;
import org.equicone.newton.problem.Reformulation;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.problem.StandardForm.Kind;
import org.equicone.newton.run.SolveContext;
import org.equicone.newton.scaling.ScaledProblem;
import org.equicone.newton.scaling.ScalingMethod;
import org.equicone.newton.step.Evaluator;
import org.equicone.newton.step.Iterate;
import org.equicone.newton.step.NewtonSystem;
import org.jspecify.annotations.Nullable;

/** Completes a start of z alone with multipliers, and decides whether it is close enough for a warm start. */
final class WarmStart {
    /** The largest scaled residual from which a run with little smoothing is likely to beat the whole path. */
    private static final double CLOSE = 0.1;

    /** With x = 0 and t = 1, this balance gives an active row the weight W = ρ², and any other about its y². */
    private static final double RHO = 1e-6;

    private static final double SHIFT = 1e-10;

    /** Stands for t = 0, at which ψ is not computed. */
    private static final double NO_SMOOTHING = 1e-16;

    private WarmStart() {}

    /**
     * The start with its multipliers, or null if it is far from a solution. A start that the user did not choose, or
     * that is zero, is taken only if it already is a solution.
     */
    static double @Nullable [] from(double[] start, boolean given, SolutionVerifier verifier, SolveContext context) {
        Reformulation reformulation = verifier.reformulation;
        StandardForm standard = reformulation.standard;
        if (standard.kind() == Kind.EQUATIONS || usesProjectedNewton(reformulation)) {
            return null;
        }
        double[] point = fromFunctionValue(start, reformulation);
        if (point != null && verifier.residual(point) <= context.tolerance()) {
            return point;
        }
        if (!given || Vectors.normInf(start, 0, standard.unknowns()) == 0) {
            return null;
        }
        ScalingMethod method = context.options().scaling() ? ScalingMethod.RUIZ : ScalingMethod.NONE;
        ScaledProblem form =
                ScaledProblem.equilibrated(reformulation.forPathFollowing(), start, method, context.cache().workers);
        Evaluator evaluator = new Evaluator(form, context.function());
        Iterate at = new Iterate(evaluator);
        double[] scaled = point != null ? form.scaled(point) : estimate(form, form.scaled(start), context);
        System.arraycopy(scaled, 0, at.point, 0, form.size);
        at.t = NO_SMOOTHING;
        evaluator.evaluate(at);
        return at.error <= CLOSE ? form.unscaled(scaled) : null;
    }

    /** Such a problem needs no multipliers, and its first run is a warm one anyway. */
    private static boolean usesProjectedNewton(Reformulation reformulation) {
        StandardForm standard = reformulation.standard;
        return reformulation.bounds != null
                && !standard.isAffine()
                && !standard.f().isSmoothed();
    }

    /** Where G is the identity or a box, F(z) = G′ᵀx gives the multipliers at once; otherwise this is null. */
    private static double @Nullable [] fromFunctionValue(double[] start, Reformulation reformulation) {
        BoxConstraints bounds = reformulation.bounds;
        if (bounds == null && !(reformulation.problem instanceof Soccp)) {
            return null;
        }
        double[] f = new double[reformulation.standard.unknowns()];
        reformulation.standard.f().evaluate(0, start, f);
        if (bounds != null) {
            return bounds.withMultipliers(start, f);
        }
        double[] point = start.clone();
        System.arraycopy(f, 0, point, f.length, f.length);
        return point;
    }

    /**
     * The affine-scaling estimate: x from H dz − G′ᵀx = −F and G′dz + Wx = 0, with W about diag(y)². It is exact at a
     * solution whose multipliers are unique, and costs one factorization.
     */
    private static double[] estimate(ScaledProblem form, double[] start, SolveContext context) {
        Evaluator evaluator = new Evaluator(form, context.function());
        Arrays.fill(evaluator.balance.rho, RHO);
        Arrays.fill(evaluator.balance.inverse, 1 / RHO);
        Iterate at = new Iterate(evaluator);
        System.arraycopy(start, 0, at.point, 0, form.unknowns);
        at.t = 1;
        evaluator.evaluate(at);
        NewtonSystem system = new NewtonSystem(evaluator, context.cache());
        system.linearize(at);
        system.assemble(SHIFT, SHIFT);
        system.factor();
        double[] right = new double[form.size];
        for (int j = 0; j < form.unknowns; j++) {
            right[j] = -at.residual[j];
        }
        double[] point = new double[form.size];
        system.solve(right, point, 1 / RHO, 0);
        System.arraycopy(start, 0, point, 0, form.unknowns);
        return point;
    }
}
