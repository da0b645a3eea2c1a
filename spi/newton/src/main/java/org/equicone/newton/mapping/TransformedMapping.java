package org.equicone.newton.mapping;

import org.equicone.newton.linalg.CsrMatrix;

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
    public boolean isSmoothed() {
        return inner.isSmoothed();
    }

    private double[] argument(double[] z) {
        for (int j = 0; j < argument.length; j++) {
            argument[j] = columnScale[j] * z[j];
        }
        return argument;
    }
}
