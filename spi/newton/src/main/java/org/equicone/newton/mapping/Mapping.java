package org.equicone.newton.mapping;

import org.equicone.api.Jacobian;
import org.equicone.api.VectorFunction;
import org.equicone.newton.linalg.CsrMatrix;
import org.jspecify.annotations.Nullable;

/** A function as the engine uses it: its Jacobian is a matrix that is updated in place. Arrays may be longer than needed. */
public interface Mapping {
    /** A user's function, with the evaluator of its Jacobian that serves unless it is affine. */
    static Mapping of(VectorFunction function, Jacobian jacobian) {
        VectorFunction.Affine affine = function.asAffine().orElse(null);
        return affine == null
                ? new UserMapping(function, jacobian)
                : new AffineMapping(CsrMatrix.of(affine.matrix()), affine.constant());
    }

    /** The Jacobian at the point of the last {@link #linearize}. */
    CsrMatrix jacobian();

    /** Computes the values. Only a smoothed function depends on the smoothing parameter t. */
    void evaluate(double t, double[] z, double[] out);

    /** Computes the Jacobian. */
    void linearize(double t, double[] z);

    /** A new evaluator of the second derivatives, if the user gave them. */
    default @Nullable WeightedHessian hessian() {
        return null;
    }

    /** Whether the values depend on t. */
    boolean isSmoothed();

    /** The function z ↦ T·this(z). */
    Mapping combineRows(CsrMatrix transform);

    /** The function z ↦ diag(rowScale)·this(diag(columnScale)·z). */
    Mapping scale(double[] rowScale, double[] columnScale);
}
