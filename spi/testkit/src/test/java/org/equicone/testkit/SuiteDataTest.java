package org.equicone.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equicone.testkit.Arithmetic.vector;

import java.util.List;
import java.util.Random;
import org.equicone.api.ConeKind;
import org.equicone.api.Point;
import org.equicone.api.Soccp;
import org.equicone.api.VectorFunction;
import org.junit.jupiter.api.Test;

/** The suite's own problems are what they claim to be. */
class SuiteDataTest {
    @Test
    void everyJacobianMatchesDifferences() {
        Random random = new Random(1);
        for (VectorFunction f : List.of(
                KnownMaps.hayashi(),
                KnownMaps.cubic(),
                KnownMaps.steep(vector(1, 0, 1)),
                KnownMaps.curvedConstraint(),
                KnownMaps.robustGame(),
                KnownMaps.fukushima(),
                KnownMaps.kojimaShindo(),
                KnownMaps.cournot(),
                KnownMaps.mathiesen())) {
            assertThat(f.checkJacobian(random.doubles(f.inputs(), 0.5, 2).toArray()))
                    .isEmpty();
        }
    }

    @Test
    void plantedPointsSolveTheirProblems() {
        List<ConeKind> kinds =
                List.of(ConeKind.FREE, ConeKind.ZERO, ConeKind.NONNEGATIVE, ConeKind.SECOND_ORDER, ConeKind.ROTATED);
        for (int seed = 0; seed < 40; seed++) {
            Planted.Instance instance = new Planted(seed, seed % 2 == 0, kinds).soccp(seed % 4 < 2);
            VectorFunction f = ((Soccp) instance.problem()).function();
            assertThat(instance.problem()
                            .check(Point.of(instance.x(), f.apply(instance.x())))
                            .largest())
                    .isLessThan(1e-13);
            assertThat(f.checkJacobian(Planted.gaussian(new Random(seed), f.inputs())))
                    .isEmpty();
        }
    }

    @Test
    void theAuditTellsAFarkasRayFromANearMiss() {
        double root = Math.sqrt(2);
        Audit.infeasibility(FaultCases.discAbove(1.5), Point.of(vector(), vector(root, -1, -1, 1)));
        assertThatThrownBy(() ->
                        Audit.infeasibility(FaultCases.discAbove(1.4), Point.of(vector(), vector(root, -1, -1, 1))))
                .isInstanceOf(AssertionError.class);
        assertThatThrownBy(() ->
                        Audit.infeasibility(FaultCases.discAbove(1.4), Point.of(vector(), vector(1.39, -1, -1, 1))))
                .isInstanceOf(AssertionError.class);
    }
}
