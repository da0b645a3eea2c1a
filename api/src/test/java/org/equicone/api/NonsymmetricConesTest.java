package org.equicone.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equicone.api.Data.dot;
import static org.equicone.api.Data.matrix;
import static org.equicone.api.Data.scaled;
import static org.equicone.api.Data.vector;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NonsymmetricConesTest {
    private static final Cones EXP = Cones.exponential();
    private static final double[] NONE = {};

    @Test
    void dualsProductsAndEqualityKeepTheExponent() {
        Cones cones = Cones.product(EXP, Cones.power(0.25), Cones.power(0.5).dual());
        assertThat(cones.dual()).hasToString("dual exponential(3) x dual power(α = 0.25) x power(α = 0.5)");
        assertThat(cones.dual().dual()).isEqualTo(cones);
        assertThat(cones.exponent(0)).isNaN();
        assertThat(Cones.power(0.25)).isNotEqualTo(Cones.power(0.75));
    }

    @Test
    void impossibleSizesAndExponentsAreRefused() {
        assertThatThrownBy(() -> Cones.builder().add(ConeKind.EXPONENTIAL, 4))
                .hasMessage("the size of each exponential cone is 4, but must be 3");
        assertThatThrownBy(() -> Cones.builder().add(ConeKind.POWER, 3)).hasMessageContaining("is missing");
        assertThatThrownBy(() -> Cones.power(1)).hasMessageContaining("strictly between 0 and 1");
        assertThatThrownBy(() -> Cones.builder().add(ConeKind.ROTATED, 3, 0.5))
                .isInstanceOf(InvalidInputException.class);
    }

    /** Plants a boundary point and a normal there, whose sum projects onto that point (Moreau). NaN is EXP. */
    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, 1e-3, 0.17, 0.5, 0.9})
    void theProjectionRecoversAPlantedDecomposition(double alpha) {
        Random random = new Random(1);
        Cones cone = Double.isNaN(alpha) ? EXP : Cones.power(alpha);
        for (int trial = 0; trial < 1200; trial++) {
            double r = random.nextGaussian() * Math.pow(4, trial % 4);
            double[] point = vector(Math.exp(r), 1, r);
            double[] normal = vector(Math.exp(-r), r - 1, -1);
            if (!Double.isNaN(alpha)) {
                double w = Math.exp(alpha * r) * (random.nextBoolean() ? 1 : -1);
                point = vector(Math.exp(r), 1, w);
                normal = vector(alpha * Math.exp(-r), 1 - alpha, -1 / w);
            }
            double unit = Math.pow(1e100, trial % 3 - 1);
            point = scaled(unit * Math.pow(10, -12 * Math.pow(random.nextDouble(), 3)) / length(point), point);
            normal = scaled(unit * Math.pow(10, -12 * Math.pow(random.nextDouble(), 3)) / length(normal), normal);
            double[] v = vector(point[0] - normal[0], point[1] - normal[1], point[2] - normal[2]);
            assertThat(distance(cone.project(v), point) / length(v)).isLessThan(1e-13);
            assertThat(distance(cone.dual().project(scaled(-1, v)), normal) / length(v))
                    .isLessThan(1e-13);
        }
    }

    @Test
    void theProjectionKeepsInnerPointsAndFindsFacesAndTheApex() {
        assertThat(EXP.project(vector(3, 1, 1))).containsExactly(3, 1, 1);
        assertThat(EXP.project(vector(2, -1, -3))).containsExactly(2, 0, -3);
        assertThat(EXP.project(vector(-3, 0, 1))).containsExactly(0, 0, 0);
        assertThat(EXP.project(vector(0, 0, 0))).containsExactly(0, 0, 0);
        assertThat(EXP.dual().project(vector(3, 0, -1))).containsExactly(3, 0, -1);
        assertThat(Cones.power(0.3).project(vector(-1, 2, 0))).containsExactly(0, 2, 0);
        assertThat(Cones.power(0.3).project(vector(Double.NaN, 2, 0))[0]).isNaN();
    }

    /** Minimise u subject to (u, 1, 20) in EXP. Its multiplier is (1, 19e²⁰, −e²⁰). */
    @Test
    void aLargeFirstEntryDoesNotHideAnErrorInTheExponent() {
        ConicProgram program =
                ConicProgram.minimize(vector(1), matrix(vector(1), vector(0), vector(0)), vector(0, 1, 20), EXP);
        double u = Math.exp(20);
        double[] y = vector(1, 19 * u, -u);
        assertThat(program.check(Point.of(vector(u), y)).largest()).isLessThan(1e-13);
        assertThat(program.check(Point.of(vector(0.999 * u), y)).primal()).isGreaterThan(1e-6);
    }

    @Test
    void complementarityNeedsTheDualCone() {
        double[][] zero = new double[3][3];
        double[] x = vector(1, 1, 0);
        double[] y = vector(1, -1, -1);
        assertThat(Soccp.linear(zero, y, EXP).check(Point.of(x, y)).largest()).isLessThan(1e-15);
        double[] orthogonal = vector(1, -1, -3);
        assertThat(Soccp.linear(zero, orthogonal, EXP)
                        .check(Point.of(x, orthogonal))
                        .largest())
                .isGreaterThan(0.1);
    }

    /** (1, 1, w) in EXP with w ≥ 1 is infeasible, as w ≤ ln 1. */
    @Test
    void aFarkasRayMustLieInTheDualCone() {
        ConicProgram program = ConicProgram.minimize(
                vector(0),
                matrix(vector(0), vector(0), vector(1), vector(1)),
                vector(1, 1, 0, -1),
                Cones.product(EXP, Cones.nonnegative(1)));
        assertThat(program.isProvedInfeasibleBy(Point.of(NONE, vector(1, -1, -1, 1))))
                .isTrue();
        assertThat(program.isProvedInfeasibleBy(Point.of(NONE, vector(1 - 1e-6, -1, -1, 1))))
                .isFalse();
        assertThat(program.isProvedInfeasibleBy(Point.of(NONE, vector(0, 0.5, -1, 1))))
                .isFalse();
    }

    @Test
    void anImprovingRayMayLieOnAFaceButNotBeyond() {
        SparseMatrix identity = SparseMatrix.identity(3);
        ConicProgram exponential = ConicProgram.minimize(vector(0, 0, 1), identity, new double[3], EXP);
        assertThat(exponential.isImprovedBy(vector(0, 0, -1))).isTrue();
        assertThat(exponential.isImprovedBy(vector(0, 1e-3, -1))).isFalse();
        ConicProgram power = ConicProgram.maximize(vector(0, 0, 1), identity, new double[3], Cones.power(0.25));
        assertThat(power.isImprovedBy(vector(16, 1, 2))).isTrue();
        assertThat(power.isImprovedBy(vector(1e30, 0, 1))).isFalse();
    }

    private static double distance(double[] a, double[] b) {
        return length(vector(a[0] - b[0], a[1] - b[1], a[2] - b[2]));
    }

    private static double length(double[] v) {
        return Math.sqrt(dot(v, v));
    }
}
