package org.equicone.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equicone.api.Data.matrix;
import static org.equicone.api.Data.scaled;
import static org.equicone.api.Data.vector;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateTest {
    private static final SparseMatrix OPPOSED = matrix(vector(1, -1), vector(-1, 1));

    /** Rows r·(x₁ − x₂ − 1) ≥ 0 and s·(x₂ − x₁ + gap) ≥ 0, with the columns scaled too: feasible if gap ≥ 1. */
    private static ConicProgram slab(double r, double s, double u, double v, double gap) {
        return ConicProgram.maximize(
                vector(u, v),
                matrix(vector(r * u, -r * v), vector(-s * u, s * v)),
                vector(-r, s * gap),
                Cones.nonnegative(2));
    }

    @Test
    void theVerdictOnARayIgnoresTheScaleOfRowsColumnsAndRay() {
        Random random = new Random(7);
        for (int round = 0; round < 300; round++) {
            double[] f = random.doubles(5, -8, 8).map(e -> Math.pow(10, e)).toArray();
            double[] y = scaled(f[4], 1 / f[0], 1 / f[1]);
            double[] d = scaled(f[4], 1 / f[2], 1 / f[3]);
            assertThat(slab(f[0], f[1], f[2], f[3], 0.5).isProvedInfeasibleBy(Point.of(vector(), y)))
                    .isTrue();
            assertThat(slab(f[0], f[1], f[2], f[3], 1).isProvedInfeasibleBy(Point.of(vector(), y)))
                    .isFalse();
            assertThat(slab(f[0], f[1], f[2], f[3], 2).isImprovedBy(d)).isTrue();
            y[0] *= 1 + 1e-6;
            d[0] *= 1 + 1e-6;
            assertThat(slab(f[0], f[1], f[2], f[3], 0.5).isProvedInfeasibleBy(Point.of(vector(), y)))
                    .isFalse();
            assertThat(slab(f[0], f[1], f[2], f[3], 2).isImprovedBy(d)).isFalse();
        }
    }

    @Test
    void zeroAndNegativeRaysProveNothing() {
        assertThat(slab(1, 1, 1, 1, 0).isProvedInfeasibleBy(Point.of(vector(), vector(0, 0))))
                .isFalse();
        assertThat(slab(1, 1, 1, 1, 2).isProvedInfeasibleBy(Point.of(vector(), vector(-1, -1))))
                .isFalse();
        assertThat(slab(1, 1, 1, 1, 2).isImprovedBy(vector(0, 0))).isFalse();
        assertThat(slab(1, 1, 1, 1, 2).isImprovedBy(vector(-1, -1))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e9, 1e18})
    void largeDataFakeNoRay(double size) {
        Problem far = ConicProgram.minimize(vector(1), matrix(vector(1)), vector(-size), Cones.nonnegative(1));
        assertThat(far.isProvedInfeasibleBy(Point.of(vector(), vector(1 / size))))
                .isFalse();
        ConicProgram steep = ConicProgram.maximize(vector(size), matrix(vector(-1)), vector(1), Cones.nonnegative(1));
        assertThat(steep.isImprovedBy(vector(1 / size))).isFalse();
    }

    @Test
    void curvatureEndsARayAndAnAbsentBoundDoesNot() {
        ConicProgram open = ConicProgram.maximize(
                vector(1), matrix(vector(-1)), vector(Double.POSITIVE_INFINITY), Cones.nonnegative(1));
        assertThat(open.isImprovedBy(vector(1))).isTrue();
        assertThat(open.withQuadratic(matrix(vector(-1e-30))).isImprovedBy(vector(1)))
                .isFalse();
    }

    @Test
    void aParabolaHasNoImprovingRay() {
        ConicProgram parabola = ConicProgram.maximize(
                vector(1, 0), matrix(vector(0, 1), vector(0, 0), vector(1, 0)), vector(0, 0.5, 0), Cones.rotated(3));
        for (double height : vector(1, 1e8, 1e16, 1e100)) {
            assertThat(parabola.isImprovedBy(vector(1, height))).isFalse();
        }
    }

    @Test
    void aRayMustLieInTheSecondOrderCone() {
        Problem outside = ConicProgram.minimize(
                vector(), SparseMatrix.builder(3, 0).build(), vector(4, 3, 4), Cones.secondOrder(3));
        assertThat(outside.isProvedInfeasibleBy(Point.of(vector(), vector(5, -3, -4))))
                .isTrue();
        assertThat(outside.isProvedInfeasibleBy(Point.of(vector(), vector(4.99, -3, -4))))
                .isFalse();
    }

    @Test
    void linearComplementarityHasCertificatesAndNonlinearHasNone() {
        double[] ones = {1, 1};
        assertThat(Soccp.linear(OPPOSED, vector(-1, -2), Cones.nonnegative(2))
                        .isProvedInfeasibleBy(Point.of(vector(), ones)))
                .isTrue();
        assertThat(Soccp.linear(OPPOSED, vector(-1, 1), Cones.nonnegative(2))
                        .isProvedInfeasibleBy(Point.of(vector(), ones)))
                .isFalse();
        assertThat(VariationalInequality.lcp(OPPOSED, vector(-1, -2))
                        .isProvedInfeasibleBy(Point.of(ones, vector(0, 0))))
                .isTrue();
        assertThat(VariationalInequality.lcp(OPPOSED, vector(-1, 1)).isProvedInfeasibleBy(Point.of(ones, vector(0, 0))))
                .isFalse();
        VectorFunction opaque = VectorFunction.of(2, 2, (x, out) -> Arrays.fill(out, -1));
        assertThat(Soccp.of(opaque, Cones.nonnegative(2)).isProvedInfeasibleBy(Point.of(vector(), ones)))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e10, 1e13})
    void aStiffMatrixIsNotSingular(double weight) {
        SparseMatrix stiff = matrix(vector(weight, -weight), vector(-weight, weight + 1));
        ConicProgram program =
                ConicProgram.minimize(vector(0, -1), SparseMatrix.identity(2), vector(0, 0), Cones.nonnegative(2));
        assertThat(program.withQuadratic(stiff).isImprovedBy(vector(1, 1))).isFalse();
        assertThat(program.withQuadratic(OPPOSED).isImprovedBy(vector(1, 1))).isTrue();
        assertThat(Soccp.linear(stiff, vector(0, -1), Cones.nonnegative(2))
                        .isProvedInfeasibleBy(Point.of(vector(), vector(1, 1))))
                .isFalse();
        assertThat(VariationalInequality.lcp(stiff, vector(0, -1))
                        .isProvedInfeasibleBy(Point.of(vector(1, 1), vector(0, 0))))
                .isFalse();
        assertThat(ConicProgram.minimize(vector(0, 0), stiff, vector(0, -1), Cones.nonnegative(2))
                        .isProvedInfeasibleBy(Point.of(vector(), vector(1, 1))))
                .isFalse();
    }
}
