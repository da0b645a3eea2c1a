package org.equicone.newton.step;

/**
 * Mehrotra's corrector, damped. The predictor's <em>reach</em> r is the share of it that keeps the interior points a and b
 * inside their cones. A short reach raises the target for t, and since the second-order term of such a step is huge, only
 * a share of it, which grows with r, is trusted. Each method returns the new target.
 */
final class PredictorCorrector {
    /** The target is raised to at most this share of the merit. */
    private static final double MOST_CENTRING = 0.6;

    /** A program's target is at least (1 − r) to this power, times the merit. Mehrotra's rule has 1.5. */
    private static final double CENTRING_POWER = 1.3;

    /** A corrected step with a shorter reach is corrected again; any reach below 1 is, if factoring is costly. */
    private static final double POOR_REACH = 0.5;

    private static final double TINY_REACH = 0.02;

    private PredictorCorrector() {}

    /** Computes a program's step. It is always corrected: a program must end inside its cones, and ‖ψ‖ hides that. */
    static double stepOfProgram(Direction direction, Iterate at, double target, Iterate spare) {
        direction.predict(at, target, spare);
        double reach = direction.reach(at);
        double centred = centred(at, target, StrictMath.pow(1 - reach, CENTRING_POWER));
        direction.correct(at, centred, trustedShare(reach), spare);
        double enough = direction.isFactorCostly() ? 1 : POOR_REACH;
        if (reach < enough) {
            double corrected = direction.reach(at);
            if (corrected < enough) {
                direction.correct(at, centred, trustedShare(Math.max(reach, corrected)), spare);
            }
        }
        direction.refine();
        return centred;
    }

    /** Corrects the computed step of another affine problem, if it leaves the cones. */
    static double correct(Direction direction, Iterate at, double target, Iterate spare) {
        double reach = direction.reach(at);
        if (!(reach < 1)) {
            return target;
        }
        double centred = centred(at, target, 1 - reach);
        direction.correct(at, centred, reach * Math.sqrt(reach), spare);
        direction.refine();
        return centred;
    }

    /**
     * The weight of da∘db is r, and r·(r/TINY_REACH)^½ for a tiny r. The predictor is then orders longer than a and b, as
     * for an ill-conditioned P, and even r·da∘db would swamp it.
     */
    private static double trustedShare(double reach) {
        return reach * Math.sqrt(Math.min(1, reach / TINY_REACH));
    }

    private static double centred(Iterate at, double target, double centring) {
        return Math.max(target, Math.min(at.t, at.merit() * Math.min(MOST_CENTRING, centring)));
    }
}
