package org.equicone.newton.step;

import org.equicone.api.Jacobian;
import org.equicone.api.SparsePattern;
import org.equicone.api.VectorFunction;
import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.scaling.ScaledProblem;

/** H = F′ − Σ xᵢ∇²Gᵢ for a nonlinear G. The second term comes from coloured differences of G′(z)ᵀx. */
final class LagrangianHessian {
    /** Lengthens the differences' step to about 1e-5, as G′ may itself come from differences. */
    private static final double REACH = 1e3;

    final CsrMatrix matrix;
    private final ScaledProblem form;
    private final Jacobian differences;
    private final CsrMatrix second;
    private final int[] entryAt;
    private final double[] entries;
    private final double[] centre;
    private final double[] moved;
    private final double[] origin;
    private final double[] row;

    LagrangianHessian(ScaledProblem form) {
        this.form = form;
        int n = form.unknowns;
        CsrMatrix g = form.g.jacobian();
        CsrMatrix coupled = g.transposed().times(g);
        SparsePattern.Builder pattern = SparsePattern.builder(n, n);
        CsrBuilder sum = new CsrBuilder(n, n, coupled.entries());
        for (int i = 0; i < n; i++) {
            for (int k = coupled.start[i]; k < coupled.start[i + 1]; k++) {
                pattern.add(i, coupled.column[k]);
            }
            sum.addRow(form.f.jacobian(), i, 0).addRow(coupled, i, 0).endRow();
        }
        matrix = sum.build();
        centre = new double[form.size];
        moved = new double[n];
        origin = new double[n];
        row = new double[n];
        differences = VectorFunction.smoothed(n, n, this::reaction)
                .withPattern(pattern.build())
                .jacobian();
        entryAt = new int[differences.pattern().entries()];
        second = CsrMatrix.of(differences.pattern(), entryAt);
        entries = new double[entryAt.length];
    }

    /** Computes H from the current F′; it leaves G′ at another point. */
    void update(Iterate iterate) {
        System.arraycopy(iterate.point, 0, centre, 0, centre.length);
        differences.evaluate(iterate.t, origin, entries);
        for (int k = 0; k < entries.length; k++) {
            second.value[k] = entries[entryAt[k]] / reach(second.column[k]);
        }
        for (int i = 0; i < matrix.rows; i++) {
            form.f.jacobian().addRow(i, 1, row);
            second.addRow(i, 1, row);
            for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                matrix.value[k] = row[matrix.column[k]];
                row[matrix.column[k]] = 0;
            }
        }
    }

    /** −G′ᵀx at a displacement from the centre. */
    private void reaction(double t, double[] displacement, double[] out) {
        for (int j = 0; j < moved.length; j++) {
            moved[j] = centre[j] + reach(j) * displacement[j];
        }
        form.g.linearize(t, moved);
        form.g.jacobian().subtractTransposed(centre, form.unknowns, out);
    }

    private double reach(int column) {
        return REACH * Math.max(1, Math.abs(centre[column]));
    }
}
