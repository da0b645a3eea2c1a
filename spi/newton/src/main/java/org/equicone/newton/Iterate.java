package org.equicone.newton;

/**
 * A point (z, x) with its smoothing parameter and residuals. The pairs are smoothed as ψ(t, ρx, y/ρ), which has the
 * same zeros for any balance ρ &gt; 0; an equation's ψ is its y.
 */
final class Iterate {
    double t;

    /** (z, x). */
    final double[] point;

    /** The slacks, G(z). */
    final double[] y;

    /** (F(z) − G′(z)ᵀx, ψ). */
    final double[] residual;

    final SmoothingTerms terms;

    /** The root mean square of the residual over the pairs; NaN outside a function's domain. */
    double error;

    /** ρx and y/ρ. */
    final double[] balancedX;

    final double[] balancedY;

    Iterate(ScaledForm form) {
        int rows = form.layout.rows;
        point = new double[form.size];
        y = new double[rows];
        residual = new double[form.size];
        terms = new SmoothingTerms(rows);
        balancedX = new double[rows];
        balancedY = new double[rows];
    }

    /** (t² + error²)^½, which the line search lowers. */
    double merit() {
        return Math.sqrt(t * t + error * error);
    }
}
