package org.equicone.newton.mapping;

import org.equicone.api.Jacobian;
import org.equicone.api.SparsePattern;
import org.equicone.api.VectorFunction;
import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;

/**
 * Σ wᵢ∇²Gᵢ over the short rows of G, by coloured differences of Σ wᵢ∇Gᵢ. Any two variables of a row may be coupled,
 * so a row of k entries costs k² entries and at least k evaluations of G′.
 */
public final class DifferencedHessian implements WeightedHessian {
    /** Lengthens the API's differences to about 1e-5 of each variable, as G′ may itself come from differences. */
    private static final double STRETCH = 1e3;

    private final Mapping g;
    private final int longestRow;
    private final Jacobian differences;
    private final CsrMatrix matrix;
    private final int[] entryAt;
    private final double[] entries;
    private final double[] centre;
    private final double[] weights;
    private final double[] moved;
    private final double[] origin;

    /** Covers the rows with at most so many entries. */
    public DifferencedHessian(Mapping g, int longestRow) {
        this.g = g;
        this.longestRow = longestRow;
        int n = g.jacobian().columns;
        centre = new double[n];
        weights = new double[g.jacobian().rows];
        moved = new double[n];
        origin = new double[n];
        differences = VectorFunction.smoothed(n, n, this::weightedGradient)
                .withPattern(couplings(g.jacobian(), longestRow))
                .jacobian();
        entryAt = new int[differences.pattern().entries()];
        matrix = CsrMatrix.of(differences.pattern(), entryAt);
        entries = new double[entryAt.length];
    }

    @Override
    public CsrMatrix matrix() {
        return matrix;
    }

    @Override
    public void update(double t, double[] z, double[] w) {
        System.arraycopy(z, 0, centre, 0, centre.length);
        System.arraycopy(w, 0, weights, 0, weights.length);
        differences.evaluate(t, origin, entries);
        for (int k = 0; k < entries.length; k++) {
            matrix.value[k] = entries[entryAt[k]] / stretch(matrix.column[k]);
        }
    }

    /** The pattern of RᵀR, for the short rows R. */
    private static SparsePattern couplings(CsrMatrix jacobian, int longestRow) {
        CsrBuilder shortRows = new CsrBuilder(jacobian.rows, jacobian.columns, jacobian.entries());
        for (int i = 0; i < jacobian.rows; i++) {
            if (jacobian.length(i) <= longestRow) {
                shortRows.addRow(jacobian, i, 0).endRow();
            }
        }
        CsrMatrix rows = shortRows.build();
        CsrMatrix coupled = rows.transposed().times(rows);
        SparsePattern.Builder pattern = SparsePattern.builder(coupled.rows, coupled.rows);
        for (int i = 0; i < coupled.rows; i++) {
            for (int k = coupled.start[i]; k < coupled.start[i + 1]; k++) {
                pattern.add(i, coupled.column[k]);
            }
        }
        return pattern.build();
    }

    /** Σ wᵢ∇Gᵢ at a stretched displacement from the centre. */
    private void weightedGradient(double t, double[] displacement, double[] out) {
        for (int j = 0; j < moved.length; j++) {
            moved[j] = centre[j] + stretch(j) * displacement[j];
        }
        g.linearize(t, moved);
        CsrMatrix jacobian = g.jacobian();
        for (int i = 0; i < jacobian.rows; i++) {
            if (jacobian.length(i) <= longestRow) {
                jacobian.addRow(i, weights[i], out);
            }
        }
    }

    private double stretch(int column) {
        return STRETCH * Math.max(1, Math.abs(centre[column]));
    }
}
