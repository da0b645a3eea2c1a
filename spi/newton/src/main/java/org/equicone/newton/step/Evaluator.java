package org.equicone.newton.step;

import org.equicone.newton.cone.Balance;
import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.cone.SmoothedPairs;
import org.equicone.newton.cone.Smoothing;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.scaling.ScaledProblem;

/** Computes the residuals of iterates, under the current balance. */
public final class Evaluator {
    public final ScaledProblem form;
    public final Smoothing smoothingFunction;
    public final Balance balance;

    public Evaluator(ScaledProblem form, Smoothing smoothingFunction) {
        this.form = form;
        this.smoothingFunction = smoothingFunction;
        balance = new Balance(form.layout);
    }

    /** Everything, from t and the point. */
    public void evaluate(Iterate iterate) {
        evaluateFunctions(iterate);
        smooth(iterate);
    }

    /** The slacks and the first block of the residual. */
    public void evaluateFunctions(Iterate iterate) {
        form.f.evaluate(iterate.t, iterate.point, iterate.residual);
        if (form.g instanceof AffineMapping g) {
            g.matrix.multiplyBothWays(iterate.point, iterate.y, iterate.residual, form.layout.workers);
            Vectors.addScaled(iterate.y, 1, g.constant, iterate.y);
            return;
        }
        form.g.evaluate(iterate.t, iterate.point, iterate.y);
        form.g.linearize(iterate.t, iterate.point);
        form.g.jacobian().subtractTransposed(iterate.point, form.unknowns, iterate.residual);
    }

    /** The rest, from t, x and y. */
    public void smooth(Iterate iterate) {
        ConeLayout layout = form.layout;
        double[] x = iterate.balancedX;
        double[] y = iterate.balancedY;
        double[] rho = balance.rho;
        double[] inverse = balance.inverse;
        layout.workers.runRanges(x.length, x.length, (from, to) -> {
            System.arraycopy(iterate.point, form.unknowns + from, x, from, to - from);
            for (int i = from; i < to; i++) {
                x[i] *= rho[i];
                y[i] = iterate.y[i] * inverse[i];
            }
        });
        SmoothedPairs terms = iterate.terms;
        layout.smooth(smoothingFunction, iterate.t, x, y, terms);
        System.arraycopy(terms.psi, 0, iterate.residual, form.unknowns, layout.rows);
        iterate.error = Math.sqrt(Vectors.dot(iterate.residual, iterate.residual) / layout.pairs());
    }
}
