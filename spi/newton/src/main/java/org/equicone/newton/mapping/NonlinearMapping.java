package org.equicone.newton.mapping;

import java.util.Arrays;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;

/** A mapping whose rows are combined, and whose units are changed, by wrapping it in a {@link TransformedMapping}. */
abstract class NonlinearMapping implements Mapping {
    @Override
    public final Mapping combineRows(CsrMatrix transform) {
        double[] ones = new double[jacobian().columns];
        Arrays.fill(ones, 1);
        return new TransformedMapping(this, transform, ones, 1);
    }

    @Override
    public final Mapping scale(double[] rowScale, double[] columnScale) {
        CsrMatrix transform = CsrMatrix.identity(rowScale.length, rowScale.length);
        System.arraycopy(rowScale, 0, transform.value, 0, rowScale.length);
        return new TransformedMapping(this, transform, columnScale, 1 / Vectors.geometricMean(rowScale, 1));
    }
}
