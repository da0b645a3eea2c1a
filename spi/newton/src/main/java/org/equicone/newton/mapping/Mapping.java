package org.equicone.newton.mapping;

import org.equicone.api.VectorFunction;
import org.equicone.newton.linalg.CsrMatrix;

/** A function as the engine uses it: its Jacobian is a matrix that is updated in place. Arrays may be longer than needed. */
public interface Mapping {
    /** The Jacobian of constraints is part of the residual, so any differences for it are central. */
    static Mapping of(VectorFunction function, boolean constraints) {
        VectorFunction.Affine affine = function.asAffine().orElse(null);
        return affine == null
                ? new UserMapping(function, constraints ? function.accurateJacobian() : function.jacobian())
                : new AffineMapping(CsrMatrix.of(affine.matrix()), affine.constant());
    }

    /** The Jacobian at the point of the last {@link #linearize}. */
    CsrMatrix jacobian();

    void evaluate(double t, double[] z, double[] out);

    void linearize(double t, double[] z);

    /** Whether the values depend on t. */
    boolean isSmoothed();

    /** The function z ↦ T·this(z). */
    Mapping combineRows(CsrMatrix transform);

    /** The function z ↦ diag(rowScale)·this(diag(columnScale)·z). */
    Mapping scale(double[] rowScale, double[] columnScale);
}
