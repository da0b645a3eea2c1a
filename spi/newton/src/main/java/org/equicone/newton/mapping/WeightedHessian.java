package org.equicone.newton.mapping;

import org.equicone.newton.linalg.CsrMatrix;

/** The matrix Σ wᵢ∇²Gᵢ(z) of a {@link Mapping} G, with both triangles, updated in place. */
public interface WeightedHessian {
    /** The matrix at the last {@link #update}; its pattern never changes. */
    CsrMatrix matrix();

    /** Computes the entries. This may leave G′ at another point. */
    void update(double t, double[] z, double[] weights);
}
