package org.equicone.newton.mapping;

import java.util.Arrays;
import org.equicone.newton.linalg.CsrMatrix;
import org.jspecify.annotations.Nullable;

/** z ↦ T·inner(diag(columnScale)·z), where the inner function takes the smoothing parameter in its own units. */
final class TransformedMapping extends NonlinearMapping {
    private final Mapping inner;
    private final CsrMatrix transform;
    private final double[] columnScale;
    private final double unitOfT;
    private final CsrMatrix jacobian;
    private final double[] argument;
    private final double[] values;
    private final double[] row;

    TransformedMapping(Mapping inner, CsrMatrix transform, double[] columnScale, double unitOfT) {
        this.inner = inner;
        this.transform = transform;
        this.columnScale = columnScale;
        this.unitOfT = unitOfT;
        jacobian = transform.times(inner.jacobian());
        argument = new double[columnScale.length];
        values = new double[transform.columns];
        row = new double[columnScale.length];
    }

    @Override
    public CsrMatrix jacobian() {
        return jacobian;
    }

    @Override
    public void evaluate(double t, double[] z, double[] out) {
        inner.evaluate(unitOfT * t, argument(z), values);
        transform.times(values, out);
    }

    @Override
    public void linearize(double t, double[] z) {
        inner.linearize(unitOfT * t, argument(z));
        CsrMatrix source = inner.jacobian();
        for (int i = 0; i < transform.rows; i++) {
            for (int k = transform.start[i]; k < transform.start[i + 1]; k++) {
                source.addRow(transform.column[k], transform.value[k], row);
            }
            for (int k = jacobian.start[i]; k < jacobian.start[i + 1]; k++) {
                int j = jacobian.column[k];
                jacobian.value[k] = row[j] * columnScale[j];
                row[j] = 0;
            }
        }
    }

    @Override
    public @Nullable WeightedHessian hessian() {
        WeightedHessian given = inner.hessian();
        return given == null ? null : new TransformedHessian(given);
    }

    @Override
    public boolean isSmoothed() {
        return inner.isSmoothed();
    }

    private double[] argument(double[] z) {
        for (int j = 0; j < argument.length; j++) {
            argument[j] = columnScale[j] * z[j];
        }
        return argument;
    }

    /** diag(columnScale)·H·diag(columnScale), where H is the inner Hessian with the weights Tᵀw. It scales H in place. */
    private final class TransformedHessian implements WeightedHessian {
        private final WeightedHessian source;
        private final double[] innerWeights = new double[transform.columns];

        TransformedHessian(WeightedHessian source) {
            this.source = source;
        }

        @Override
        public CsrMatrix matrix() {
            return source.matrix();
        }

        @Override
        public void update(double t, double[] z, double[] weights) {
            Arrays.fill(innerWeights, 0);
            for (int i = 0; i < transform.rows; i++) {
                transform.addRow(i, weights[i], innerWeights);
            }
            source.update(unitOfT * t, argument(z), innerWeights);
            CsrMatrix matrix = source.matrix();
            for (int i = 0; i < matrix.rows; i++) {
                for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                    matrix.value[k] *= columnScale[i] * columnScale[matrix.column[k]];
                }
            }
        }
    }
}
