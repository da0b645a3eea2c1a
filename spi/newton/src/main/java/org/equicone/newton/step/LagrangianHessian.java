package org.equicone.newton.step;

import java.util.Arrays;
import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.mapping.DifferencedHessian;
import org.equicone.newton.mapping.HessianProducts;
import org.equicone.newton.mapping.WeightedHessian;
import org.equicone.newton.scaling.ScaledProblem;
import org.jspecify.annotations.Nullable;

/**
 * H = F′ − Σ xᵢ∇²Gᵢ for a nonlinear G. The second derivatives are the user's if G has them. Otherwise short rows are
 * differenced into the matrix, while long rows enter it only by a diagonal estimate, which {@link #times} replaces by
 * their true product.
 */
final class LagrangianHessian {
    /** The short rows may fill this many entries, and so many more for each entry of G′. */
    private static final double ALLOWED_ENTRIES = 1e6;

    private static final double ALLOWED_GROWTH = 30;

    /** What the KKT matrix is built from. */
    final CsrMatrix matrix;

    private final ScaledProblem form;
    private final WeightedHessian explicit;
    private final @Nullable HessianProducts longRows;
    private final double[] weights;
    private final double[] row;

    LagrangianHessian(ScaledProblem form) {
        this.form = form;
        WeightedHessian given = form.g.hessian();
        int limit = given == null ? longestShortRow(form.g.jacobian()) : Integer.MAX_VALUE;
        explicit = given == null ? new DifferencedHessian(form.g, limit) : given;
        longRows = limit == Integer.MAX_VALUE ? null : new HessianProducts(form.g, limit);
        int n = form.unknowns;
        CsrBuilder sum = new CsrBuilder(n, n, explicit.matrix().entries() + n);
        for (int i = 0; i < n; i++) {
            sum.addRow(form.f.jacobian(), i, 0)
                    .addRow(explicit.matrix(), i, 0)
                    .add(i, 0)
                    .endRow();
        }
        matrix = sum.build();
        weights = new double[form.layout.rows];
        row = new double[n];
    }

    /** Computes H from the current F′, and leaves G′ at the iterate. */
    void update(Iterate at) {
        Arrays.setAll(weights, i -> -at.point[form.unknowns + i]);
        explicit.update(at.t, at.point, weights);
        form.g.linearize(at.t, at.point);
        if (longRows != null) {
            longRows.update(at.t, at.point, weights);
        }
        for (int i = 0; i < matrix.rows; i++) {
            form.f.jacobian().addRow(i, 1, row);
            explicit.matrix().addRow(i, 1, row);
            row[i] += longRows == null ? 0 : longRows.diagonal[i];
            for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                matrix.value[k] = row[matrix.column[k]];
                row[matrix.column[k]] = 0;
            }
        }
    }

    /** Whether the matrix only approximates H, so that the Krylov method has more to do than refine. */
    boolean isApproximate() {
        return longRows != null;
    }

    /** out = Hv. */
    void times(double[] v, double[] out) {
        matrix.times(v, out);
        if (longRows != null) {
            double[] product = longRows.multiply(v);
            for (int j = 0; j < product.length; j++) {
                out[j] += product[j] - longRows.diagonal[j] * v[j];
            }
        }
    }

    /** The greatest length up to which the squares of the rows' lengths fit the allowance; the largest int if all do. */
    private static int longestShortRow(CsrMatrix jacobian) {
        double allowance = ALLOWED_ENTRIES + ALLOWED_GROWTH * jacobian.entries();
        int[] lengths = new int[jacobian.rows];
        Arrays.setAll(lengths, jacobian::length);
        Arrays.sort(lengths);
        double entries = 0;
        for (int length : lengths) {
            entries += (double) length * length;
            if (Math.min(entries, (double) jacobian.columns * jacobian.columns) > allowance) {
                return length - 1;
            }
        }
        return Integer.MAX_VALUE;
    }
}
