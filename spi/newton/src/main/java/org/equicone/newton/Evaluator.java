package org.equicone.newton;

/** Computes the residuals of iterates, under the current balance. */
final class Evaluator {
    final ScaledForm form;
    final SmoothingFunction function;
    final Balance balance;

    Evaluator(ScaledForm form, SmoothingFunction function) {
        this.form = form;
        this.function = function;
        balance = new Balance(form.layout);
    }

    /** Everything, from t and the point. */
    void evaluate(Iterate iterate) {
        evaluateFunctions(iterate);
        smooth(iterate);
    }

    /** The slacks and the first block of the residual. */
    void evaluateFunctions(Iterate iterate) {
        form.f.evaluate(iterate.t, iterate.point, iterate.residual);
        form.g.evaluate(iterate.t, iterate.point, iterate.y);
        form.g.linearize(iterate.t, iterate.point);
        form.g.jacobian().subtractTransposed(iterate.point, form.unknowns, iterate.residual);
    }

    /** The rest, from t, x and y. */
    void smooth(Iterate iterate) {
        Layout layout = form.layout;
        double[] x = iterate.balancedX;
        double[] y = iterate.balancedY;
        double[] rho = balance.rho;
        double[] inverse = balance.inverse;
        System.arraycopy(iterate.point, form.unknowns, x, 0, layout.rows);
        for (int i = 0; i < x.length; i++) {
            x[i] *= rho[i];
            y[i] = iterate.y[i] * inverse[i];
        }
        SmoothingTerms terms = iterate.terms;
        System.arraycopy(y, 0, terms.psi, 0, layout.equations);
        function.evaluateScalars(iterate.t, x, y, layout.equations, layout.scalarEnd, terms);
        for (int cone = 0; cone < layout.cones; cone++) {
            function.evaluate(iterate.t, x, y, layout.coneStart[cone], layout.coneStart[cone + 1], terms);
        }
        System.arraycopy(terms.psi, 0, iterate.residual, form.unknowns, layout.rows);
        iterate.error = Math.sqrt(Vectors.dot(iterate.residual, iterate.residual) / layout.pairs());
    }
}
