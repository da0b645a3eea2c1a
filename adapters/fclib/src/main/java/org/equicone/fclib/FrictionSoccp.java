package org.equicone.fclib;

import java.util.Arrays;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.Soccp;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.VectorFunction;

/**
 * Coulomb friction as y = F(z), in the variables of a {@link ContactScaling}. F is Az + b, with (‖ȳ‖² + t⁴)^½ added to the
 * first entry of each cone, for the solver's own t. With S scaling M to a unit diagonal, and v = M⁻¹f + σSξ:
 *
 * <pre>
 *     z = (ξ, x),    A = [SMS, −SHD; DHᵀS, DWD],    b = (0, Dq/σ)
 * </pre>
 *
 * <p>Measuring v from the free motion keeps large forces that cancel in q from setting the scale.
 */
final class FrictionSoccp {
    private final Cones cones;
    private final double[] b;

    /** A, with a stored zero in a cone's first row wherever one of its other rows has an entry. */
    private final SparseMatrix a;

    /** For each row: the first row of its second-order cone, or else itself. */
    private final int[] heads;

    FrictionSoccp(ContactScaling scaling, Dynamics dynamics, double[] massScales, double[] q) {
        cones = scaling.cones;
        int n = cones.dimension();
        heads = new int[n];
        Arrays.setAll(heads, i -> i);
        for (int block = 0; block < cones.blocks(); block++) {
            if (cones.kind(block) == ConeKind.SECOND_ORDER) {
                Arrays.fill(heads, cones.start(block), cones.start(block + 1), cones.start(block));
            }
        }
        b = new double[n];
        for (int i = 0; i < q.length; i++) {
            if (scaling.places[i] >= 0) {
                b[scaling.places[i]] = scaling.factors[i] * q[i] / scaling.unit;
            }
        }
        a = assemble(scaling, dynamics, massScales);
    }

    Soccp problem() {
        VectorFunction f = VectorFunction.smoothed(b.length, b.length, this::values);
        return Soccp.of(f.withJacobian(a.pattern(), jacobian()), cones);
    }

    private void values(double t, double[] z, double[] y) {
        affine(z, y);
        for (int block = 0; block < cones.blocks(); block++) {
            if (cones.kind(block) == ConeKind.SECOND_ORDER) {
                y[cones.start(block)] += slip(t, y, block);
            }
        }
    }

    /** A cone's first row is that of A, plus its other rows weighted by ȳ/(‖ȳ‖² + t⁴)^½. */
    private VectorFunction.SmoothedFormula jacobian() {
        // A problem belongs to one solve, so its function may keep a work array.
        double[] slopes = new double[b.length];
        SparsePattern pattern = a.pattern();
        return (t, z, out) -> {
            affine(z, slopes);
            for (int block = 0; block < cones.blocks(); block++) {
                if (cones.kind(block) == ConeKind.SECOND_ORDER) {
                    double slip = slip(t, slopes, block);
                    for (int i = cones.start(block) + 1; i < cones.start(block + 1); i++) {
                        slopes[i] = slip > 0 ? slopes[i] / slip : 0;
                    }
                }
            }
            for (int j = 0; j < z.length; j++) {
                for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                    int i = pattern.row(k);
                    out[k] = a.value(k);
                    if (heads[i] != i) {
                        int head = pattern.row(k - 1) == heads[i] ? k - 1 : k - 2;
                        out[head] += slopes[i] * a.value(k);
                    }
                }
            }
        };
    }

    private void affine(double[] z, double[] y) {
        System.arraycopy(b, 0, y, 0, b.length);
        SparsePattern pattern = a.pattern();
        for (int j = 0; j < z.length; j++) {
            double factor = z[j];
            int end = pattern.columnStart(j + 1);
            for (int k = pattern.columnStart(j); k < end; k++) {
                y[pattern.row(k)] += a.value(k) * factor;
            }
        }
    }

    /**
     * ‖ȳ‖, rounded off over a width of t². That is the size of y at a sticking contact on the solver's path, x∘y = t²e.
     * A width of t would push such contacts into each other by far more, and takes two to three times the steps.
     */
    private double slip(double t, double[] y, int block) {
        double sum = (t * t) * (t * t);
        for (int i = cones.start(block) + 1; i < cones.start(block + 1); i++) {
            sum += y[i] * y[i];
        }
        return Math.sqrt(sum);
    }

    private SparseMatrix assemble(ContactScaling scaling, Dynamics dynamics, double[] s) {
        SparseMatrix.Builder entries = SparseMatrix.builder(b.length, b.length);
        int[] places = scaling.places;
        double[] d = scaling.factors;
        forEach(dynamics.m, (i, j, value) -> add(entries, i, j, s[i] * value * s[j]));
        forEach(dynamics.w, (i, j, value) -> add(entries, places[i], places[j], d[i] * value * d[j]));
        forEach(dynamics.h, (i, j, value) -> {
            add(entries, i, places[j], -s[i] * value * d[j]);
            add(entries, places[j], i, s[i] * value * d[j]);
        });
        return entries.build();
    }

    private void add(SparseMatrix.Builder entries, int row, int column, double value) {
        if (row >= 0 && column >= 0) {
            entries.add(row, column, value);
            if (heads[row] != row) {
                entries.add(heads[row], column, 0);
            }
        }
    }

    private interface Entry {
        void accept(int row, int column, double value);
    }

    private static void forEach(SparseMatrix matrix, Entry action) {
        SparsePattern pattern = matrix.pattern();
        for (int j = 0; j < matrix.columns(); j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                action.accept(pattern.row(k), j, matrix.value(k));
            }
        }
    }
}
