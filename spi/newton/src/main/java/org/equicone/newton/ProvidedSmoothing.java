package org.equicone.newton;

import org.equicone.newton.cone.SmoothedPairs;
import org.equicone.newton.cone.Smoothing;

/** Shows an exported {@link SmoothingFunction} to the inner packages, which must not depend on this one. */
record ProvidedSmoothing(SmoothingFunction function) implements Smoothing {
    @Override
    public double rate() {
        return function.rate();
    }

    @Override
    public SmoothedPairs newPairs(int rows) {
        SmoothingTerms terms = new SmoothingTerms(rows);
        return new SmoothedPairs(terms.psi(), terms.a(), terms.b(), terms.w()) {
            @Override
            public void evaluate(double t, double[] x, double[] y, int from, int to) {
                function.evaluate(t, x, y, from, to, terms);
            }

            @Override
            public void evaluateScalars(double t, double[] x, double[] y, int from, int to) {
                function.evaluateScalars(t, x, y, from, to, terms);
            }
        };
    }
}
