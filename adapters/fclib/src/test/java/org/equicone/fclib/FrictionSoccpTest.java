package org.equicone.fclib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.equicone.api.Jacobian;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VectorFunction;
import org.equicone.api.cone.DenseVectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrictionSoccpTest {
    @ParameterizedTest
    @CsvSource({"2, false, 0", "3, false, 0.3", "2, true, 0.3", "3, true, 0"})
    void jacobianMatchesDifferences(int dimension, boolean global, double t) {
        SplittableRandom random = new SplittableRandom(dimension);
        double[][] h = Coulomb.touches(random, 4, 4, dimension);
        h[0] = new double[4 * dimension];
        h[0][dimension - 1] = 1;
        double[] q = random.doubles(4L * dimension, -1, 1).toArray();
        Dynamics dynamics = global
                ? Dynamics.global(SparseMatrix.identity(12), SparseMatrix.of(h), new double[12], q)
                : Dynamics.local(Coulomb.gram(h, 1), q);
        ContactScaling scaling =
                new ContactScaling(new Contacts(new double[] {0.3, 0, 2, 0.01}, q.length, "q"), dynamics, q);
        int n = scaling.cones.dimension();
        VectorFunction f = new FrictionSoccp(
                        scaling, dynamics, random.doubles(12, 1, 2).toArray(), q)
                .problem()
                .function();
        double[] z = random.doubles(n, -1, 1).toArray();
        Jacobian jacobian = f.jacobian();
        double[] entries = new double[jacobian.pattern().entries()];
        jacobian.evaluate(t, z, entries);

        double[] direction = random.doubles(n, -1, 1).toArray();
        double[] ahead = new double[n];
        double[] behind = new double[n];
        f.evaluate(t, DenseVectors.axpy(1e-6, direction, z.clone()), ahead);
        f.evaluate(t, DenseVectors.axpy(-1e-6, direction, z.clone()), behind);
        assertThat(SparseMatrix.of(jacobian.pattern(), entries).times(direction))
                .containsExactly(Coulomb.times(0.5e6, DenseVectors.axpy(-1, behind, ahead)), within(1e-7));
    }
}
