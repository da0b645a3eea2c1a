package org.equicone.newton.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.equicone.api.Cones;
import org.equicone.newton.linalg.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Each barrier against its definition. An exponent of NaN stands for the exponential cone. */
@ParameterizedClass
@ValueSource(doubles = {Double.NaN, 0.01, 0.5, 0.83})
class BarrierTest {
    private final Random random = new Random(1);
    private final double[] p = new double[3];
    private final double[] q = new double[3];
    private final double[] state = new double[3];

    @Parameter
    double alpha;

    private Barrier barrier() {
        return Double.isNaN(alpha) ? new ExponentialBarrier() : new PowerBarrier(alpha);
    }

    private Cones cone() {
        return Double.isNaN(alpha) ? Cones.exponential() : Cones.power(alpha);
    }

    private double f(double[] v) {
        return Double.isNaN(alpha)
                ? -Math.log((v[1] * Math.log(v[0] / v[1]) - v[2]) * v[0] * v[1])
                : -Math.log(Math.pow(v[0], 2 * alpha) * Math.pow(v[1], 2 - 2 * alpha) - v[2] * v[2])
                        - (1 - alpha) * Math.log(v[0])
                        - alpha * Math.log(v[1]);
    }

    private double[] gaussian() {
        return new double[] {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
    }

    private void solve(double mu, double[] v) {
        barrier().proximalPoint(mu, v[0], v[1], v[2], p, q, state, 0);
    }

    @Test
    void theProximalPointIsStationary() {
        for (int trial = 0; trial < 40; trial++) {
            double[] v = gaussian();
            solve(0.7, v);
            for (int i = 0; i < 3; i++) {
                double[] unit = new double[3];
                unit[i] = 1;
                assertThat(p[i] - q[i]).isCloseTo(v[i], within(1e-12));
                assertThat(-0.7 * difference(x -> new double[] {f(x)}, p, unit)[0])
                        .isCloseTo(q[i], within(1e-6));
            }
        }
    }

    /** The state is left over from an unrelated point, which is the worst start. */
    @Test
    void itTendsToTheProjectionAtEveryScaleAndOnEveryBoundary() {
        for (int trial = 0; trial < 10_000; trial++) {
            double[] v = gaussian();
            for (int i = 0; i < 3; i++) {
                v[i] *= random.nextInt(8) == 0 ? 0 : Math.pow(10, -20 * Math.pow(random.nextDouble(), 4));
            }
            if (trial % 5 < 2) {
                v = (trial % 5 == 0 ? cone() : cone().dual()).project(v);
                Vectors.scale(trial % 5 == 0 ? 1 : -1, v, v);
            }
            double unit = Math.pow(1e100, trial % 3 - 1);
            Vectors.scale(unit, v, v);
            double t = trial % 2 == 0 ? unit * Math.pow(10, -16 * random.nextDouble()) : 1e-8;
            solve(t * t, v);
            double rounding = 1e-11 * Math.max(t, Vectors.normInf(v));
            double[] error = new double[3];
            Vectors.addScaled(p, -1, cone().project(v), error);
            boolean projects = Vectors.normInf(error) <= 2 * t + rounding;
            Arrays.setAll(error, i -> p[i] - q[i]);
            Vectors.addScaled(error, -1, v, error);
            if (!(projects
                    && Vectors.isFinite(error)
                    && Vectors.normInf(error) <= rounding
                    && p[0] > 0
                    && p[1] > 0
                    && q[0] > 0)) {
                fail("v = %s at t = %s gives %s and %s", Arrays.toString(v), t, Arrays.toString(p), Arrays.toString(q));
            }
        }
    }

    /** At a point that projects onto the boundary, the eigenvalues of μ∇²f go as μ, 1 and 1/μ. */
    @Test
    void theEigenvaluesSurviveAConditionOfTenToTheTwentyFour() {
        double[] v = {0.3, 0.4, 1};
        double[] coarse = eigenvalues(1e-6, v);
        double[] fine = eigenvalues(1e-12, v);
        assertThat(new double[] {fine[0] / coarse[0] * 1e6, fine[1] / coarse[1], fine[2] / coarse[2] * 1e-6})
                .containsExactly(new double[] {1, 1, 1}, within(1e-2));
        assertThat(fine[0] * Vectors.dot(p, p) / 1e-12).isBetween(1.0, 3.0);
    }

    private double[] eigenvalues(double mu, double[] v) {
        solve(mu, v);
        JacobiSvd svd = new JacobiSvd();
        double[] eigenvalues = new double[3];
        int rows = barrier().hessianFactor(mu, p, state, 0, svd.factor);
        svd.decompose(rows, new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1}, eigenvalues, 0);
        Arrays.sort(eigenvalues);
        return eigenvalues;
    }

    /** As v moves along d, q = −μ∇f(p) and the Hessian change as their derivatives along dp say. */
    @Test
    void theSecondAndThirdDerivativesMatchDifferences() {
        for (int trial = 0; trial < 40; trial++) {
            double[] v = gaussian();
            double[] d = gaussian();
            double[] u = gaussian();
            double[] dp = difference(x -> at(x, p), v, d);
            double[] dq = difference(x -> at(x, q), v, d);
            double[] change = difference(x -> hessianTimes(x, u), v, d);
            Vectors.scale(-1, dq, dq);
            assertThat(hessianTimes(v, dp)).containsExactly(dq, within(1e-6));
            double[] third = new double[3];
            barrier().thirdDerivative(0.7, p, state, 0, u, dp, third);
            assertThat(third).containsExactly(change, within(1e-6 * (1 + Vectors.normInf(change))));
        }
    }

    @Test
    void theCentreIsItsOwnNegativeGradient() {
        solve(1, new double[3]);
        assertThat(p)
                .containsExactly(
                        new double[] {
                            barrier().centre(0), barrier().centre(1), barrier().centre(2)
                        },
                        within(1e-12));
    }

    @Test
    void theViolationBoundsTheDistanceAndShrinkingRemovesItWithoutFillingZeros() {
        for (int trial = 0; trial < 500; trial++) {
            boolean dual = trial % 2 == 0;
            double[] v = gaussian();
            int zero = random.nextInt(6);
            if (zero < 3) {
                v[zero] = 0;
            }
            double[] error = (dual ? cone().dual() : cone()).project(v);
            Vectors.addScaled(error, -1, v, error);
            double violation = barrier().violation(v[0], v[1], v[2], dual, 0);
            assertThat(2 * violation + 1e-15).isGreaterThanOrEqualTo(Vectors.normInf(error));
            assertThat(Vectors.normInf(error) > 0 || violation < 1e-15).isTrue();
            barrier().shrinkInto(v, 0, dual);
            assertThat(barrier().violation(v[0], v[1], v[2], dual, 0)).isLessThan(1e-14);
            assertThat(zero >= 3 || v[zero] == 0).isTrue();
        }
    }

    private double[] at(double[] v, double[] result) {
        solve(0.7, v);
        return result.clone();
    }

    private double[] hessianTimes(double[] v, double[] u) {
        solve(0.7, v);
        double[] factor = new double[3 * Barrier.MOST_FACTOR_ROWS];
        double[] product = new double[3];
        for (int row = barrier().hessianFactor(0.7, p, state, 0, factor) - 1; row >= 0; row--) {
            double[] r = Arrays.copyOfRange(factor, 3 * row, 3 * row + 3);
            Vectors.addScaled(product, Vectors.dot(r, u), r, product);
        }
        return product;
    }

    private static double[] difference(UnaryOperator<double[]> function, double[] x, double[] direction) {
        double[] moved = new double[3];
        Vectors.addScaled(x, 1e-5, direction, moved);
        double[] ahead = function.apply(moved);
        Vectors.addScaled(x, -1e-5, direction, moved);
        double[] behind = function.apply(moved);
        Arrays.setAll(ahead, i -> (ahead[i] - behind[i]) / 2e-5);
        return ahead;
    }
}
