package org.equicone.newton.mapping;

import org.equicone.newton.linalg.CsrMatrix;

/** z ↦ Az + b. */
public final class AffineMapping implements Mapping {
    public final CsrMatrix matrix;
    public final double[] constant;

    public AffineMapping(CsrMatrix matrix, double[] constant) {
        this.matrix = matrix;
        this.constant = constant;
    }

    @Override
    public CsrMatrix jacobian() {
        return matrix;
    }

    @Override
    public void evaluate(double t, double[] z, double[] out) {
        matrix.times(z, out);
        for (int i = 0; i < constant.length; i++) {
            out[i] += constant[i];
        }
    }

    @Override
    public void linearize(double t, double[] z) {}

    @Override
    public boolean isSmoothed() {
        return false;
    }

    @Override
    public AffineMapping combineRows(CsrMatrix transform) {
        double[] combined = new double[transform.rows];
        transform.times(constant, combined);
        return new AffineMapping(transform.times(matrix), combined);
    }

    @Override
    public AffineMapping scale(double[] rowScale, double[] columnScale) {
        CsrMatrix scaled = new CsrMatrix(matrix.columns, matrix.start, matrix.column, new double[matrix.entries()]);
        double[] scaledConstant = new double[constant.length];
        for (int i = 0; i < constant.length; i++) {
            scaledConstant[i] = rowScale[i] * constant[i];
            for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                scaled.value[k] = rowScale[i] * matrix.value[k] * columnScale[matrix.column[k]];
            }
        }
        return new AffineMapping(scaled, scaledConstant);
    }
}
