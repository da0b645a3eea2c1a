package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.equicone.spi.Solvers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No firm gains by deviating against its worst case. The profits here are written out apart from the product's code. */
class DeviationTest {
    @ParameterizedTest
    @CsvSource({"nr, 0", "nr, 1", "fb, 2.5", "nr, 8", "fb, 8"})
    void inTheRobustExample(String solver, double alpha) {
        Equilibrium e = Models.parse(Models.exampleText("robust"))
                .withParameter("alpha", alpha)
                .solve(Solvers.named(solver));
        double[][] b = {{1, 0.4, 0.2}, {0.3, 1, 0.4}, {0.1, 0.3, 1}};
        double[][] m = {{3, 1, 1}, {1, 3, 1}, {1, 1, 3}};
        double[][] gamma = {{0.9, 0.1}, {0.05, 0.1}};
        double[][] n = {{5, 4}, {4, 5}};
        String[] ofM1 = {"M1 R1", "M1 R2", "M1 R3"};
        String[] ofM2 = {"M2 R1", "M2 R2", "M2 R3"};
        String[] ofR1 = {"M1 R1", "M2 R1"};
        String[] ofR2 = {"M1 R2", "M2 R2"};
        ToDoubleFunction<double[]> making = q -> 2 * sum(q) * sum(q) + 5.5 * sum(q) + dot(q, q);

        assertBest(e, "M1", ofM1, q -> true, q -> making.applyAsDouble(q) + worst(q, b, flows(e, ofM2), m, alpha));
        assertBest(e, "M2", ofM2, q -> true, q -> making.applyAsDouble(q) + worst(q, b, flows(e, ofM1), m, 0));
        assertBest(e, "R1", ofR1, q -> true, q -> 0.5 * sum(q) * sum(q) + worst(q, gamma, flows(e, ofR2), n, alpha));
        assertBest(e, "R2", ofR2, q -> true, q -> 0.5 * sum(q) * sum(q) + worst(q, gamma, flows(e, ofR1), n, 0));
        assertThat(e.firm("M1").profit() - e.firm("M1").worstCaseProfit())
                .isCloseTo(worst(flows(e, ofM1), b, new double[3], m, alpha), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nr", "fb"})
    void withEveryFeature(String solver) {
        Equilibrium e = Models.parse(Models.MIXED).solve(Solvers.named(solver));
        double[] a = flows(e, "A X", "A Y", "A Z");
        double[] b = {e.link("B", "X").flow(), e.link("B", "Y").flow(), 0};
        double[][] ab = {{0.3, 0.1, 0}, {0.2, 0.4, 0.1}, {0, 0.1, 0.2}};
        double[][] aa = {{0.2, 0.1, 0}, {0, 0.3, 0}, {0.05, 0, 0.1}};
        double[][] shape = {{2, 1, 0}, {1, 2, 0}, {0, 0, 1}};
        double[][] ball = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        double[][] ba = {{0.2, 0.2, 0.2}, {0.2, 0.2, 0.2}};
        double[][] xy = {{0.3, 0.1}, {0, 0.2}};
        double[][] yx = {{0.1, 0.1}, {0.1, 0.1}};

        assertThat(e.isSolved()).as(e.toString()).isTrue();
        assertThat(b[0]).isEqualTo(9);
        assertThat(a[2]).isCloseTo(4, within(1e-6));
        assertBest(
                e,
                "A",
                new String[] {"A X", "A Y", "A Z"},
                q -> true,
                q -> 0.1 * Math.pow(sum(q), 2.5)
                        + 0.2 * sum(q) * (q[0] + b[0])
                        + 0.05 * q[1] * b[1]
                        + 3 * sum(q)
                        + 0.5 * dot(q, q)
                        + 0.01 * sum(q) * sum(q)
                        + worst(q, ab, b, shape, 1.5)
                        + worst(q, aa, q, ball, 0));
        assertBest(
                e,
                "B",
                new String[] {"B X", "B Y"},
                q -> q[0] <= 9 && sum(q) <= 30,
                q -> 20 * Math.exp(sum(q) / 30)
                        + sum(q) * sum(q)
                        + 0.4 * q[0] * q[0]
                        + 0.6 * q[1] * q[1]
                        + 2 * q[1]
                        + worst(q, ba, a, ball, 4.5));
        assertBest(
                e,
                "X",
                new String[] {"A X", "B X"},
                q -> true,
                q -> 0.3 * sum(q) * sum(q)
                        + 0.1 * sum(q) * (q[0] + a[1] + a[2])
                        + 0.05 * q[1] * q[1]
                        + worst(q, xy, flows(e, "A Y", "B Y"), new double[][] {{1, 0}, {0, 1}}, 2));
        assertBest(
                e,
                "Y",
                new String[] {"A Y", "B Y"},
                q -> true,
                q -> 0.45 * sum(q) * sum(q)
                        + sum(q) * Math.log(1 + sum(q))
                        + worst(q, yx, flows(e, "A X", "B X"), new double[][] {{2, 1}, {1, 3}}, 1));
        assertBest(e, "Z", new String[] {"A Z"}, q -> q[0] <= 4, q -> 0.2 * q[0] * q[0]);
    }

    /** Tries near and far changes of the flows on the links that have a price. */
    private static void assertBest(
            Equilibrium e, String firm, String[] links, Predicate<double[]> allowed, ToDoubleFunction<double[]> cost) {
        double retail = e.firm(firm).price().orElse(Double.NaN);
        double[] margins = Arrays.stream(links)
                .mapToDouble(link -> link(e, link).price().orElse(Double.NaN))
                .map(price -> Double.isNaN(price) ? 0 : Double.isNaN(retail) ? price : retail - price)
                .toArray();
        double[] best = flows(e, links);
        double profit = dot(margins, best) - cost.applyAsDouble(best);
        assertThat(e.firm(firm).worstCaseProfit()).as(firm).isCloseTo(profit, within(1e-4));

        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double reach = Math.pow(10, random.nextInt(-2, 2));
            double[] q = Arrays.stream(best)
                    .map(flow -> Math.max(0, flow + reach * random.nextGaussian()))
                    .toArray();
            if (allowed.test(q)) {
                assertThat(dot(margins, q) - cost.applyAsDouble(q)).as(firm).isLessThanOrEqualTo(profit + 1e-5);
            }
        }
    }

    /** The most of xᵀB(y + scale·Mu) over ‖u‖ ≤ 1. */
    private static double worst(double[] x, double[][] b, double[] y, double[][] m, double scale) {
        double[] pressure = new double[y.length];
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < y.length; j++) {
                pressure[j] += x[i] * b[i][j];
            }
        }
        double[] exposure =
                Arrays.stream(m).mapToDouble(row -> dot(row, pressure)).toArray();
        return dot(pressure, y) + scale * Math.sqrt(dot(exposure, exposure));
    }

    private static LinkResult link(Equilibrium e, String ends) {
        return e.link(ends.substring(0, ends.indexOf(' ')), ends.substring(ends.indexOf(' ') + 1));
    }

    private static double[] flows(Equilibrium e, String... links) {
        return Arrays.stream(links).mapToDouble(link -> link(e, link).flow()).toArray();
    }

    private static double sum(double[] v) {
        return Arrays.stream(v).sum();
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
