package org.equicone.fclib;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.equicone.api.SparseMatrix;

/** Made-up problems, and Coulomb's law in its mechanical form, which shares nothing with the cone formulation. */
final class Coulomb {
    private Coulomb() {}

    /** No pull, no penetration, no force at an open contact, friction within its bound and at it against any slip. */
    static void assertHolds(double[] r, double[] u, double[] mu, double slack) {
        int d = r.length / mu.length;
        for (int c = 0; c < mu.length; c++) {
            int at = d * c;
            double friction = Math.hypot(r[at + 1], d == 3 ? r[at + 2] : 0);
            double slip = Math.hypot(u[at + 1], d == 3 ? u[at + 2] : 0);
            double power = r[at + 1] * u[at + 1] + (d == 3 ? r[at + 2] * u[at + 2] : 0);
            assertThat(Math.abs(Math.min(r[at], u[at]))).as("gap %d", c).isLessThan(slack);
            assertThat(friction - mu[c] * r[at]).as("bound %d", c).isLessThan(slack);
            assertThat(Math.abs(power + mu[c] * r[at] * slip)).as("slip %d", c).isLessThan(slack);
        }
    }

    /** H for contacts that each touch two of the bodies, which have three velocities each. */
    static double[][] touches(SplittableRandom random, int bodies, int contacts, int dimension) {
        double[][] h = new double[3 * bodies][dimension * contacts];
        for (int c = 0; c < contacts; c++) {
            for (int body : random.ints(2, 0, bodies).toArray()) {
                for (int k = 0; k < 3 * dimension; k++) {
                    h[3 * body + k % 3][dimension * c + k / 3] = random.nextDouble(-1, 1);
                }
            }
        }
        return h;
    }

    /** HᵀH, times a factor. */
    static SparseMatrix gram(double[][] h, double factor) {
        SparseMatrix matrix = SparseMatrix.of(h);
        double[][] w = new double[matrix.columns()][];
        Arrays.setAll(
                w,
                j -> matrix.transposeTimes(
                        Arrays.stream(h).mapToDouble(row -> factor * row[j]).toArray()));
        return SparseMatrix.of(w);
    }

    static double[] times(double factor, double[] v) {
        return Arrays.stream(v).map(value -> factor * value).toArray();
    }
}
