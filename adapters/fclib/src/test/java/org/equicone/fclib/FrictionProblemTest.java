package org.equicone.fclib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equicone.api.Solver;
import org.equicone.api.SparseMatrix;
import org.equicone.api.cone.DenseVectors;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"nr", "fb"})
class FrictionProblemTest {
    private final Solver solver;

    FrictionProblemTest(String provider) {
        solver = Solvers.named(provider);
    }

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    /** A unit mass on a plane. The convex relaxation would lift a sliding one off it, and give another reaction. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            -1,  3,   4,   0.5,   1, -0.3,    -0.4
            -1,  0.3, 0.1, 0.5,   1, -0.3,    -0.1
            -1,  0.3, 0.4, 0.5,   1, -0.3,    -0.4
             1,  3,   4,   0.5,   0,  0,       0
             0,  3,   4,   0.5,   0,  0,       0
            -1,  3,   4,   0,     1,  0,       0
            -1,  3,   4,   1e-6,  1, -0.6e-6, -0.8e-6
            -1,  3,   4,   1e-30, 1,  0,       0
            -1,  3,   4,   1000,  1, -3,      -4
            """)
    void particle(double fall, double east, double north, double mu, double push, double dragEast, double dragNorth) {
        FrictionResult result = solved(
                FrictionProblem.local(SparseMatrix.identity(3), new double[] {fall, east, north}, new double[] {mu}));
        assertThat(result.reactions()).containsExactly(new double[] {push, dragEast, dragNorth}, within(1e-7));
        assertThat(result.velocities())
                .containsExactly(new double[] {fall + push, east + dragEast, north + dragNorth}, within(1e-7));
        assertThat(result.globalVelocities()).isEmpty();
    }

    @Test
    void blockSlidesInThePlane() {
        FrictionProblem problem = FrictionProblem.global(
                SparseMatrix.of(new double[][] {{2, 0}, {0, 2}}),
                SparseMatrix.of(new double[][] {{0, 1}, {1, 0}}),
                new double[] {10, -4},
                new double[] {0, -1},
                new double[] {0.5});
        FrictionResult result = solved(problem);
        assertThat(problem.dimension()).isEqualTo(2);
        assertThat(result.reactions()).containsExactly(new double[] {4, -2}, within(1e-7));
        assertThat(result.velocities()).containsExactly(new double[] {0, 3}, within(1e-7));
        assertThat(result.globalVelocities()).containsExactly(new double[] {4, 0}, within(1e-7));
    }

    @Test
    void nothingHappensWithoutVelocities() {
        FrictionResult result = FrictionProblem.local(SparseMatrix.identity(3), new double[3], new double[] {0.3})
                .solve(solver, new double[] {5, 1, 1});
        assertThat(result.isSolved()).isTrue();
        assertThat(result.reactions()).containsOnly(0);
        assertThat(result.error()).isZero();
        assertThat(result.solver()).isIn("nr", "fb");
    }

    @Test
    void bodiesWithoutContactsMoveFreely() {
        FrictionResult result = solved(FrictionProblem.global(
                SparseMatrix.of(new double[][] {{2, 1}, {1, 2}}),
                SparseMatrix.builder(2, 0).build(),
                new double[] {3, 0},
                new double[0],
                new double[0]));
        assertThat(result.globalVelocities()).containsExactly(new double[] {2, -1}, within(1e-14));
    }

    /** Half of these have a singular W; all mix contacts with and without friction. */
    @ParameterizedTest
    @MethodSource("seeds")
    void localProblemsObeyCoulombsLawInAnyUnits(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] h = Coulomb.touches(random, seed % 4 < 2 ? 30 : 10, 20, 2 + seed % 2);
        double[] q = SparseMatrix.of(h)
                .transposeTimes(random.doubles(h.length, -1, 1).toArray());
        double[] mu =
                random.doubles(20, -0.2, 1).map(value -> Math.max(0, value)).toArray();
        double speed = Math.pow(10, random.nextInt(-12, 6));
        double mass = Math.pow(10, random.nextInt(-1, 5));
        FrictionResult result = solved(FrictionProblem.local(Coulomb.gram(h, 1 / mass), Coulomb.times(speed, q), mu));
        double[] r = Coulomb.times(1 / (speed * mass), result.reactions());
        Coulomb.assertHolds(r, DenseVectors.axpy(1, q, Coulomb.gram(h, 1).times(r)), mu, 1e-5);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void globalProblemsObeyNewtonsLawToo(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SparseMatrix h = SparseMatrix.of(Coulomb.touches(random, 20, 15, 2 + seed % 2));
        SparseMatrix.Builder entries = SparseMatrix.builder(60, 60);
        for (int i = 0; i < 60; i++) {
            int j = (i + 1) % 60;
            double stiffness = random.nextDouble(3);
            double spin = seed % 3 == 0 ? 0.2 : 0;
            entries.add(i, i, 0.1 + stiffness).add(j, j, stiffness);
            entries.add(i, j, spin - stiffness).add(j, i, -spin - stiffness);
        }
        SparseMatrix m = entries.build();
        double[] f = random.doubles(60, -1, 1).toArray();
        double[] mu =
                random.doubles(15, -0.2, 1).map(value -> Math.max(0, value)).toArray();
        FrictionResult result = solved(FrictionProblem.global(m, h, f, new double[h.columns()], mu));
        double[] v = result.globalVelocities();
        assertThat(m.times(v)).containsExactly(DenseVectors.axpy(1, f, h.times(result.reactions())), within(1e-12));
        assertThat(result.velocities()).containsExactly(h.transposeTimes(v), within(1e-12));
        Coulomb.assertHolds(result.reactions(), result.velocities(), mu, 1e-5);
    }

    /** Every grain lies on one plate, so W would have 225 million entries. */
    @Test
    void globalProblemStaysSparse() {
        int grains = 5000;
        int n = 3 * grains;
        SparseMatrix.Builder m = SparseMatrix.builder(n + 3, n + 3);
        SparseMatrix.Builder h = SparseMatrix.builder(n + 3, n);
        double[] f = new double[n + 3];
        for (int i = 0; i < n; i++) {
            m.add(i, i, 1).add(n + i % 3, n + i % 3, 1);
            h.add(i, i, 1).add(n + i % 3, i, -1);
            f[i] = i % 3 == 0 ? -1 : Math.sin(i);
        }
        double[] mu = new double[grains];
        Arrays.fill(mu, 0.4);
        FrictionResult result = solved(FrictionProblem.global(m.build(), h.build(), f, new double[n], mu));
        assertThat(result.globalVelocities()[n]).isCloseTo(-0.5, within(1e-6));
        Coulomb.assertHolds(result.reactions(), result.velocities(), mu, 1e-5);
    }

    private FrictionResult solved(FrictionProblem problem) {
        FrictionResult result = problem.solve(solver);
        assertThat(result.isSolved()).as(result.toString()).isTrue();
        assertThat(result.error()).isLessThanOrEqualTo(1e-8);
        assertThat(result.advice()).isEmpty();
        return result;
    }
}
