package org.equicone.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.equicone.newton.SmoothingFunction;
import org.equicone.newton.SmoothingTerms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the engine needs of a smoothing function; each provider's tests inherit it. */
public abstract class SmoothingFunctionContract {
    private static final double[][][] COMPLEMENTARY = {
        {{0}, {0}},
        {{2}, {0}},
        {{0}, {3}},
        {{0, 0, 0}, {0, 0, 0}},
        {{0, 0, 0}, {2, 1, -1}},
        {{5, 3, 4}, {0, 0, 0}},
        {{5, 3, 4}, {10, -6, -8}},
        {{1, 1}, {3, -3}},
        {{2, 1, 1, 1, 1}, {4, -2, -2, -2, -2}}
    };

    private static final double[][][] NOT_COMPLEMENTARY = {
        {{1}, {1}}, {{-1}, {0}}, {{5, 3, 4}, {5, 3, 4}}, {{1, 2, 0}, {0, 0, 0}}, {{0, 1, 0}, {0, 0, 1}}
    };

    protected abstract SmoothingFunction function();

    @ParameterizedTest
    @ValueSource(doubles = {1e-150, 1, 1e150})
    void vanishesExactlyAtComplementaryPairs(double scale) {
        double t = Math.max(1e-12 * scale, 1e-153);
        for (double[][] pair : COMPLEMENTARY) {
            assertThat(norm(at(t, times(scale, pair[0]), times(scale, pair[1])).psi(), scale))
                    .as(Arrays.deepToString(pair))
                    .isLessThan(2 * t / scale);
        }
        for (double[][] pair : NOT_COMPLEMENTARY) {
            assertThat(norm(at(t, times(scale, pair[0]), times(scale, pair[1])).psi(), scale))
                    .as(Arrays.deepToString(pair))
                    .isBetween(0.1, 20.0);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-150, 1, 1e150})
    void itsDerivativeAgreesWithDifferences(double scale) {
        Random random = new Random(1);
        List<double[][]> pairs = new ArrayList<>(List.of(COMPLEMENTARY));
        for (int size = 1; size <= 30; size++) {
            pairs.add(new double[][] {draw(random, 1 + size % 7), draw(random, 1 + size % 7)});
        }
        for (double[][] pair : pairs) {
            double[] dx = draw(random, pair[0].length);
            double[] dy = draw(random, dx.length);
            double t = 0.05;
            double dt = 0.3;
            double h = 1e-6;
            double[] above = at(scale * (t + h * dt), moved(pair[0], h, dx, scale), moved(pair[1], h, dy, scale))
                    .psi();
            double[] below = at(scale * (t - h * dt), moved(pair[0], -h, dx, scale), moved(pair[1], -h, dy, scale))
                    .psi();
            SmoothingTerms terms = at(scale * t, times(scale, pair[0]), times(scale, pair[1]));
            double[] left = jordan(times(1 / scale, terms.w()), moved(above, -1, below, 0.5 / (h * scale)));
            double[] right = moved(jordan(terms.a(), dx), 1, jordan(terms.b(), dy), 1 / scale);
            right[0] -= function().rate() * t * dt;
            assertThat(left).as(Arrays.deepToString(pair)).containsExactly(right, within(1e-6));
            for (double[] inside : List.of(terms.a(), terms.b(), terms.w())) {
                assertThat(inside[0] / scale).isGreaterThan(norm(Arrays.copyOfRange(inside, 1, inside.length), scale));
            }
        }
    }

    @Test
    void theSmallMemberOfADecidedPairKeepsItsDigits() {
        // On the path a∘b = ½k t²e, so a is about 1e-24 here, far below the rounding error of x.
        double expected = 0.5 * function().rate() * 1e-24;
        SmoothingTerms terms = at(1e-12, new double[] {1, 0, 0}, new double[3]);
        assertThat(terms.a()[0]).isCloseTo(expected, withinPercentage(1e-8));
        assertThat(terms.psi()[0]).isCloseTo(-expected, withinPercentage(1e-8));
        assertThat(at(1e-12, new double[3], new double[] {1, 0, 0}).b()[0]).isCloseTo(expected, withinPercentage(1e-8));
    }

    @Test
    void scalarsAgreeWithConesOfSizeOne() {
        double[] x = {0, 1, -2, 1e-9, 3, -1e5, 7, 1e6};
        double[] y = {0, 0, -1, 5, 3, 2, -7, 1e-9};
        SmoothingTerms run = new SmoothingTerms(x.length);
        function().evaluateScalars(1e-3, x, y, 0, x.length, run);
        for (int i = 0; i < x.length; i++) {
            SmoothingTerms one = at(1e-3, new double[] {x[i]}, new double[] {y[i]});
            assertThat(run.psi()[i]).isCloseTo(one.psi()[0], withinPercentage(1e-8));
            assertThat(run.a()[i]).isCloseTo(one.a()[0], withinPercentage(1e-8));
            assertThat(run.b()[i]).isCloseTo(one.b()[0], withinPercentage(1e-8));
            assertThat(run.w()[i]).isCloseTo(one.w()[0], withinPercentage(1e-8));
        }
    }

    private SmoothingTerms at(double t, double[] x, double[] y) {
        SmoothingTerms terms = new SmoothingTerms(x.length);
        function().evaluate(t, x, y, 0, x.length, terms);
        return terms;
    }

    private static double[] jordan(double[] u, double[] v) {
        double[] product = new double[u.length];
        for (int i = 0; i < u.length; i++) {
            product[0] += u[i] * v[i];
            product[i] += i == 0 ? 0 : u[0] * v[i] + v[0] * u[i];
        }
        return product;
    }

    private static double[] moved(double[] v, double length, double[] direction, double scale) {
        double[] moved = new double[v.length];
        Arrays.setAll(moved, i -> scale * (v[i] + length * direction[i]));
        return moved;
    }

    private static double[] times(double scale, double[] v) {
        return moved(v, 0, v, scale);
    }

    private static double[] draw(Random random, int size) {
        return random.doubles(size, -2, 2).toArray();
    }

    private static double norm(double[] v, double unit) {
        return Math.sqrt(Arrays.stream(v).map(e -> (e / unit) * (e / unit)).sum());
    }
}
