package org.equicone.newton;

/**
 * A function ψ(t, x, y) on one second-order cone that is smooth for t &gt; 0, and that vanishes at t = 0 exactly when
 * x ∈ K, y ∈ K and xᵀy = 0. It gives its derivative by three vectors a, b and w strictly inside K, and a constant k:
 *
 * <pre>w∘dψ = a∘dx + b∘dy − k t dt e</pre>
 *
 * <p>Here x∘y = (xᵀy, y₀x̄ + x₀ȳ) is the Jordan product, and e = (1, 0). The equation leaves a common factor open; the
 * corrector takes the fewest steps if a = y − ψ and b = x − ψ. An implementation is stateless, since threads call it
 * at once on different cones, and should not allocate.
 * Methods added in later releases will have defaults.
 */
public interface SmoothingFunction {
    /** {@return the constant k} */
    double rate();

    /**
     * Evaluates one cone, of any size from 1.
     *
     * @param t the smoothing parameter, which is positive
     * @param x holds x in [from, to)
     * @param y holds y in [from, to)
     * @param from the cone's first index
     * @param to the index after its last
     * @param out receives ψ, a, b and w in [from, to)
     */
    void evaluate(double t, double[] x, double[] y, int from, int to, SmoothingTerms out);

    /**
     * Evaluates a run of cones of size one. Overriding this only gains speed.
     *
     * @param t the smoothing parameter, which is positive
     * @param x holds x in [from, to)
     * @param y holds y in [from, to)
     * @param from the first index
     * @param to the index after the last
     * @param out receives ψ, a, b and w in [from, to)
     */
    default void evaluateScalars(double t, double[] x, double[] y, int from, int to, SmoothingTerms out) {
        for (int i = from; i < to; i++) {
            evaluate(t, x, y, i, i + 1, out);
        }
    }
}
