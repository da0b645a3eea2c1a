package org.equicone.newton.mapping;

import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;

/**
 * F(x, y, η) = (y, H(x, y, η)). With G(x, y, η) = x, the multiplier of the variational inequality equals y, and its
 * other conditions say H = 0.
 */
public final class GeneralMapping extends NonlinearMapping {
    private final Mapping h;
    private final int pairs;
    private final CsrMatrix jacobian;

    public GeneralMapping(Mapping h, int pairs) {
        this.h = h;
        this.pairs = pairs;
        CsrMatrix inner = h.jacobian();
        CsrBuilder stacked = new CsrBuilder(inner.columns, inner.columns, pairs + inner.entries());
        for (int i = 0; i < pairs; i++) {
            stacked.add(pairs + i, 1).endRow();
        }
        for (int i = 0; i < inner.rows; i++) {
            stacked.addRow(inner, i, 1).endRow();
        }
        jacobian = stacked.build();
    }

    @Override
    public CsrMatrix jacobian() {
        return jacobian;
    }

    @Override
    public void evaluate(double t, double[] z, double[] out) {
        h.evaluate(t, z, out);
        System.arraycopy(out, 0, out, pairs, h.jacobian().rows);
        System.arraycopy(z, pairs, out, 0, pairs);
    }

    @Override
    public void linearize(double t, double[] z) {
        h.linearize(t, z);
        System.arraycopy(
                h.jacobian().value, 0, jacobian.value, pairs, h.jacobian().entries());
    }

    @Override
    public boolean isSmoothed() {
        return h.isSmoothed();
    }
}
