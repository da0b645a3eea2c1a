package org.equicone.newton.certificate;

import java.util.Arrays;
import java.util.function.Predicate;
import org.equicone.api.Cones;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.run.NewtonRun;
import org.equicone.newton.run.SolveContext;
import org.equicone.newton.scaling.ScaledProblem;
import org.equicone.newton.scaling.ScalingMethod;

/** Finds y ∈ K* with Aᵀy = 0 and bᵀy &lt; 0, which proves that no z has Az + b ∈ K, from a {@link PhaseOne} program. */
final class FarkasSearch {
    /** Rays are tried from this t on. */
    private static final double FIRST_TRY = 1e-2;

    /** They are tried again whenever t has fallen by this factor. */
    private static final double NEXT_TRY = 0.2;

    /** At this t, the multiplier has all the digits that it will get. */
    private static final double LAST_T = 1e-12;

    /** A brief search ends here, and so misses an infeasibility below about the square of this. */
    private static final double LAST_BRIEF_T = 1e-5;

    /** An entry that has fallen below this share of itself since the last try is vanishing with t. */
    private static final double FADING = 0.4;

    private final double[] lastRay;
    private final ScaledProblem form;
    private final AffineMapping scaled;
    private final CsrMatrix matrix;
    private final Cones dualCones;
    private final SolveContext context;

    private FarkasSearch(AffineMapping system, Cones cones, SolveContext context) {
        int n = system.matrix.columns;
        form = ScaledProblem.equilibrated(
                StandardForm.linearProgram(new double[n], system, cones),
                new double[n],
                ScalingMethod.RUIZ,
                context.cache().workers);
        lastRay = new double[system.matrix.rows];
        scaled = (AffineMapping) form.g;
        matrix = system.matrix;
        dualCones = cones.dual();
        this.context = context;
    }

    /** Offers rays until one proves what it should, and says whether one did. */
    static boolean finds(
            AffineMapping system, Cones cones, SolveContext context, boolean thorough, Predicate<double[]> proves) {
        if (Arrays.equals(cones.project(system.constant), system.constant)) {
            return false; // z = 0 is feasible.
        }
        FarkasSearch search = new FarkasSearch(system, cones, context);
        return thorough
                ? search.follows(false, LAST_T, proves) || search.follows(true, LAST_T, proves)
                : search.follows(false, LAST_BRIEF_T, proves);
    }

    private boolean follows(boolean loose, double lastT, Predicate<double[]> proves) {
        PhaseOne phase = new PhaseOne(scaled, form.layout, loose);
        NewtonRun run = new NewtonRun(phase.program, context);
        Arrays.fill(lastRay, 0);
        double nextTry = FIRST_TRY;
        while (run.t() > lastT && run.advance()) {
            if (run.t() <= nextTry) {
                nextTry = NEXT_TRY * run.t();
                if (offers(phase, run.point(), proves)) {
                    return true;
                }
            }
        }
        return context.budget().exhausted() == null && offers(phase, run.point(), proves);
    }

    /** Offers the multiplier without the entries that seem to be noise, and then whole. */
    private boolean offers(PhaseOne phase, double[] point, Predicate<double[]> proves) {
        double[] y = phase.multiplier(point);
        // While τ is far above the dual objective, the multiplier has not settled.
        if (!(-Vectors.dot(scaled.constant, y) > 0.1 * Math.abs(phase.tau(point)))) {
            return false;
        }
        double[] ray = unscaled(y);
        double noise = Vectors.CANCELLED * Vectors.normInf(y);
        Arrays.setAll(y, i -> Math.abs(y[i]) < noise ? 0 : y[i]);
        double[] lasting = unscaled(y);
        for (int i = 0; i < lasting.length; i++) {
            lasting[i] = Math.abs(ray[i]) < FADING * Math.abs(lastRay[i]) ? 0 : lasting[i];
        }
        System.arraycopy(ray, 0, lastRay, 0, ray.length);
        return provesPolished(lasting, proves) || provesPolished(ray, proves);
    }

    private double[] unscaled(double[] y) {
        double[] point = new double[form.size];
        System.arraycopy(y, 0, point, form.unknowns, y.length);
        double[] unscaled = form.unscaled(point);
        return Arrays.copyOfRange(unscaled, form.unknowns, unscaled.length);
    }

    private boolean provesPolished(double[] ray, Predicate<double[]> proves) {
        RayPolish.polish(matrix, dualCones, ray, context);
        return Vectors.isFinite(ray) && proves.test(ray);
    }
}
