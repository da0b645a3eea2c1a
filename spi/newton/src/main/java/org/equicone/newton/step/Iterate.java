package org.equicone.newton.step;

import org.equicone.newton.cone.SmoothedPairs;
import org.equicone.newton.scaling.ScaledProblem;

/**
 * A point (z, x) with its smoothing parameter and residuals. The pairs are smoothed as ψ(t, ρx, y/ρ), which has the
 * same zeros for any balance ρ &gt; 0; an equation's ψ is its y.
 */
public final class Iterate {
    public double t;

    /** (z, x). */
    public final double[] point;

    /** The slacks, G(z). */
    public final double[] y;

    /** (F(z) − G′(z)ᵀx, ψ). */
    public final double[] residual;

    final SmoothedPairs terms;

    /** The root mean square of the residual over the pairs; NaN outside a function's domain. */
    public double error;

    /** ρx and y/ρ. */
    final double[] balancedX;

    final double[] balancedY;

    public Iterate(Evaluator evaluator) {
        ScaledProblem form = evaluator.form;
        int rows = form.layout.rows;
        point = new double[form.size];
        y = new double[rows];
        residual = new double[form.size];
        terms = evaluator.smoothingFunction.newPairs(rows);
        balancedX = new double[rows];
        balancedY = new double[rows];
    }

    /** (t² + error²)^½, which the line search lowers. */
    public double merit() {
        return Math.sqrt(t * t + error * error);
    }
}
