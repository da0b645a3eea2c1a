package org.equicone.newton.step;

import org.equicone.newton.cone.Balance;
import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.cone.SmoothedPairs;
import org.equicone.newton.cone.SmoothingJacobian;
import org.equicone.newton.scaling.ScaledProblem;

/**
 * What a step does to the interior points a and b, which move by da = dy + ψ and db = dx + ψ: how far they stay inside
 * the cones, and the term da∘db that the linear model misses (Mehrotra, 1992).
 */
final class Corrector {
    private final ScaledProblem form;
    private final ConeLayout layout;
    private final Balance balance;
    private final double[] da;
    private final double[] db;

    Corrector(Evaluator evaluator) {
        form = evaluator.form;
        layout = form.layout;
        balance = evaluator.balance;
        da = new double[layout.rows];
        db = new double[layout.rows];
    }

    /** Computes da and db, and returns the share of the step, at most 1, that keeps a and b inside. */
    double reach(SmoothedPairs terms, double[] step) {
        form.g.jacobian().times(step, da, layout.workers);
        double[] psi = terms.psi;
        layout.workers.runRanges(da.length, da.length, (from, to) -> {
            System.arraycopy(step, form.unknowns + from, db, from, to - from);
            for (int i = from; i < to; i++) {
                da[i] = da[i] * balance.inverse[i] + psi[i];
                db[i] = db[i] * balance.rho[i] + psi[i];
            }
        });
        return layout.stepToBoundary(terms, da, db);
    }

    /** After {@link #reach}: the term of the cones' Newton equations that is of second order in (da, db). */
    void secondOrder(SmoothingJacobian cones, SmoothedPairs terms, double[] out) {
        cones.secondOrderTerm(terms, da, db, out);
    }
}
