package org.equicone.newton.cone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equicone.newton.cone.MixedCones.T;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.newton.linalg.Vectors;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** Every group of cones, through the interface that the rest of the engine sees. */
class SmoothingJacobianTest {
    private final Random random;
    private final MixedCones at;
    private final int rows;

    SmoothingJacobianTest(RepetitionInfo repetition) {
        random = new Random(repetition.getCurrentRepetition());
        at = new MixedCones(random);
        rows = at.rows;
    }

    private double[] draw() {
        return random.doubles(rows, -1, 1).toArray();
    }

    private double[] moved(double[] v, double step, double[] direction) {
        double[] sum = new double[rows];
        Vectors.addScaled(v, step, direction, sum);
        return sum;
    }

    private double[] change(boolean byX, double[] direction) {
        return CommonOps_DDRM.mult(at.differences(byX), new DMatrixRMaj(direction), null).data;
    }

    @RepeatedTest(3)
    void theDerivativesByXAndYAndMuMatchDifferences() {
        double[] dx = draw();
        double[] dy = draw();
        double[] out = new double[rows];
        SmoothingJacobian jacobian = at.jacobian(0);
        jacobian.apply(dx, dy, out);
        assertThat(out).containsExactly(moved(change(true, dx), 1, change(false, dy)), within(1e-7));
        jacobian.rightSide(2e-5 * T, new double[rows], out);
        assertThat(out)
                .containsExactly(
                        moved(at.pairs(T - 1e-5, at.x, at.y).psi, -1, at.pairs(T + 1e-5, at.x, at.y).psi),
                        within(1e-11));
    }

    @RepeatedTest(3)
    void theScalingIsTheRatioOfTheTwoDerivatives() {
        SmoothingJacobian jacobian = at.jacobian(0);
        ScalingBlocks scaling = jacobian.scaling;
        double[] v = draw();
        DMatrixRMaj ratio = new DMatrixRMaj(rows, 1);
        CommonOps_DDRM.solve(at.differences(false), new DMatrixRMaj(change(true, v)), ratio);
        double[] expected = ratio.data;
        jacobian.toEigenbasis(v);
        double[] product = new double[rows];
        for (int i = 0; i < rows; i++) {
            int from = at.layout.blockStart(i);
            int to = at.layout.blockEnd(i);
            product[i] = scaling.weight[i] * v[i]
                    + scaling.plus[i] * Vectors.dot(scaling.plus, v, from, to)
                    - scaling.minus[i] * Vectors.dot(scaling.minus, v, from, to);
        }
        jacobian.fromEigenbasis(product, 0);
        assertThat(product).containsExactly(expected, within(1e-6 * Vectors.normInf(expected)));
    }

    /** From the central path, a step along its tangent at a fixed μ leaves a ψ of second order, which is the term. */
    @RepeatedTest(3)
    void theSecondOrderTermIsWhatATangentStepLeaves() {
        SmoothedPairs pairs = at.pairs(T, at.x, at.y);
        double[] direction = draw();
        SmoothedPairs ahead = at.pairs(T, at.x, moved(at.y, 1e-4, direction));
        SmoothedPairs behind = at.pairs(T, at.x, moved(at.y, -1e-4, direction));
        double[] da = moved(ahead.a, -1, behind.a);
        double[] db = moved(ahead.b, -1, behind.b);
        double[] term = new double[rows];
        at.jacobian(0).secondOrderTerm(pairs, da, db, term);
        SmoothedPairs stepped = at.newPairs(rows);
        at.layout.smooth(at, T, moved(pairs.b, 1, db), moved(pairs.a, 1, da), stepped);
        assertThat(Vectors.normInf(term)).isGreaterThan(1e-10);
        assertThat(term).containsExactly(stepped.psi, within(1e-2 * Vectors.normInf(term)));
    }

    @RepeatedTest(10)
    void theStepToTheBoundaryEndsThere() {
        SmoothedPairs pairs = at.pairs(T, at.x, at.y);
        double[] da = draw();
        double[] db = draw();
        double step = at.layout.stepToBoundary(pairs, da, db);
        for (double share : new double[] {0.99, 1.05}) {
            double outside = at.layout.violation(moved(pairs.a, share * step, da), 0, false)
                    + at.layout.violation(moved(pairs.b, share * step, db), 0, true);
            assertThat(outside > 0).isEqualTo(share > 1);
        }
    }

    @RepeatedTest(3)
    void theMeasuresAgreeWithTheProjectionsOfTheApi() {
        Cones cones = at.layout.asCones(ConeKind.FREE);
        double[] residual = moved(at.y, -1, cones.project(moved(at.y, -1, at.x)));
        Arrays.fill(residual, 0, at.layout.equations, 0);
        assertThat(at.layout.naturalResidual(at.x, 0, at.y)).isCloseTo(Vectors.normInf(residual), within(1e-13));
        double[] inside = moved(at.y, 1, at.layout.shiftInside(at.y, 1e-3));
        assertThat(cones.project(inside)).containsExactly(inside);
        double[] shrunk = at.y.clone();
        ConeBlocks.shrinkInto(MixedCones.CONES, shrunk);
        assertThat(MixedCones.CONES.project(shrunk)).containsExactly(shrunk, within(1e-14));
    }
}
