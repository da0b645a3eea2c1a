package org.equicone.newton;

import java.util.Arrays;

/** A mapping that is transformed by wrapping it. */
abstract class NonlinearMapping implements Mapping {
    @Override
    public final Mapping combineRows(Rows transform) {
        double[] ones = new double[jacobian().columns];
        Arrays.fill(ones, 1);
        return new TransformedMapping(this, transform, ones, 1);
    }

    @Override
    public final Mapping scale(double[] rowScale, double[] columnScale) {
        Rows transform = Rows.identity(rowScale.length, rowScale.length);
        System.arraycopy(rowScale, 0, transform.value, 0, rowScale.length);
        return new TransformedMapping(this, transform, columnScale, 1 / Vectors.geometricMean(rowScale, 1));
    }
}
