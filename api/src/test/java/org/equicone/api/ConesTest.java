package org.equicone.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equicone.api.Data.dot;
import static org.equicone.api.Data.gaussian;
import static org.equicone.api.Data.scaled;
import static org.equicone.api.Data.vector;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConesTest {
    private static final Cones MIXED = Cones.product(
            Cones.free(2),
            Cones.zero(1),
            Cones.nonnegative(3),
            Cones.secondOrder(1),
            Cones.secondOrder(4),
            Cones.rotated(2),
            Cones.rotated(5));

    @Test
    void entrywiseNeighboursJoinAndEmptyBlocksVanish() {
        Cones cones = Cones.product(
                Cones.nonnegative(1), Cones.zero(0), Cones.nonnegative(2), Cones.secondOrder(3), Cones.secondOrder(3));
        assertThat(cones).hasToString("nonnegative(3) x second-order(3) x second-order(3)");
        assertThat(cones.start(2)).isEqualTo(6);
        assertThat(cones.dimension()).isEqualTo(9);
        assertThat(Cones.product()).isEqualTo(Cones.free(0)).hasToString("no cones");
    }

    @Test
    void theDualSwapsFreeAndZeroAlone() {
        assertThat(Cones.product(Cones.free(2), Cones.rotated(3), Cones.zero(1)).dual())
                .isEqualTo(Cones.product(Cones.zero(2), Cones.rotated(3), Cones.free(1)));
        assertThat(MIXED.dual().dual())
                .isEqualTo(MIXED)
                .hasSameHashCodeAs(MIXED)
                .isNotEqualTo(MIXED.dual());
    }

    @Test
    void aBuilderCanGoOnWithoutChangingWhatItBuilt() {
        Cones.Builder builder = Cones.builder().add(ConeKind.NONNEGATIVE, 1);
        Cones first = builder.build();
        builder.add(ConeKind.NONNEGATIVE, 1);
        assertThat(first.dimension()).isEqualTo(1);
    }

    @Test
    void theSecondOrderProjectionHasThreeRegions() {
        Cones cone = Cones.secondOrder(3);
        assertThat(cone.project(vector(6, 3, 4))).containsExactly(6, 3, 4);
        assertThat(cone.project(vector(5, 3, 4))).containsExactly(5, 3, 4);
        assertThat(cone.project(vector(-5, 3, 4))).containsExactly(0, 0, 0);
        assertThat(cone.project(vector(0, 0, 0))).containsExactly(0, 0, 0);
        assertThat(cone.project(vector(1, 3, 4))).containsExactly(vector(3, 1.8, 2.4), within(1e-15));
    }

    @Test
    void theRotatedConeHasTheFactorTwo() {
        assertThat(Cones.rotated(3).project(vector(8, 1, 3.999))).containsExactly(8, 1, 3.999);
        assertThat(Cones.rotated(3).project(vector(0, 0, 2)))
                .containsExactly(vector(Math.sqrt(0.5), Math.sqrt(0.5), 1), within(1e-15));
        assertThat(Cones.rotated(3).project(vector(1e20, 1e-20, 1))).containsExactly(1e20, 1e-20, 1);
    }

    /** Moreau: v = Proj(v) − Proj*(−v), with orthogonal parts. */
    @Test
    void projectionsDecomposeEveryVector() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            double[] v = gaussian(random, MIXED.dimension());
            double[] inside = MIXED.project(v);
            double[] polar = MIXED.dual().project(scaled(-1, v));
            for (int i = 0; i < v.length; i++) {
                assertThat(inside[i] - polar[i]).isCloseTo(v[i], within(1e-14));
            }
            assertThat(dot(inside, polar)).isCloseTo(0, within(1e-13));
            assertThat(MIXED.project(inside)).containsExactly(inside, within(1e-14));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-150, 1e150, 1e300})
    void projectionsSurviveExtremeSizes(double size) {
        double[] v = gaussian(new Random(2), MIXED.dimension());
        assertThat(scaled(1 / size, MIXED.project(scaled(size, v)))).containsExactly(MIXED.project(v), within(1e-14));
    }
}
