package org.equicone.model.conic.squares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equicone.api.SparseMatrix;
import org.equicone.model.conic.squares.LagrangeReduction.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LagrangeReductionTest {
    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void singularMatricesInWildUnitsKeepTheirForm(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] units = random.doubles(60, -6, 6).map(e -> Math.pow(10, e)).toArray();
        SparseMatrix q = squares(random, units, 1 + seed, 0);
        List<Term> terms = terms(q).orElseThrow();
        assertThat(terms).allMatch(Term::isConvex);
        assertSameForm(terms, q, random, units);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void negativeCurvatureIsNeverMissed(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] units = random.doubles(60, -6, 6).map(e -> Math.pow(10, e)).toArray();
        assertThat(terms(squares(random, units, 10, 2))).isEmpty();
        SparseMatrix q = squares(random, units, 10, 1);
        List<Term> terms = terms(q).orElseThrow();
        assertThat(terms).filteredOn(term -> !term.isConvex()).hasSize(1);
        assertSameForm(terms, q, random, units);
    }

    @Test
    void productWithASumIsOneTerm() {
        SparseMatrix q = SparseMatrix.of(new double[][] {{0, -1, -3, 0}, {-1, 0, 0, 0}, {-3, 0, 0, 0}, {0, 0, 0, 2}});
        List<Term> terms = terms(q).orElseThrow();
        assertThat(terms).extracting(Term::isSquare).containsExactly(true, false);
        assertSameForm(terms, q, new SplittableRandom(0), new double[] {1, 1, 1, 1});
    }

    @Test
    void chainWithADenseRowStaysSparse() {
        int n = 100_000;
        SparseMatrix.Builder q = SparseMatrix.builder(n, n);
        for (int i = 1; i < n; i++) {
            for (int j : new int[] {0, i - 1}) {
                q.add(i, i, 1).add(j, j, 1).add(i, j, -1).add(j, i, -1);
            }
        }
        List<Term> terms = terms(q.build()).orElseThrow();
        assertThat(terms.stream().allMatch(Term::isConvex)).isTrue();
        assertThat(terms.stream().mapToInt(term -> term.u().variables.length).sum())
                .isBetween(2 * n, 4 * n);
    }

    private static Optional<List<Term>> terms(SparseMatrix q) {
        return LagrangeReduction.of(q, () -> {});
    }

    private static SparseMatrix squares(SplittableRandom random, double[] units, int positive, int negative) {
        int n = units.length;
        SparseMatrix.Builder q = SparseMatrix.builder(n, n);
        for (int k = 0; k < positive + negative; k++) {
            double[] v = random.doubles(n, -1, 1)
                    .map(value -> random.nextInt(4) == 0 ? value : 0)
                    .toArray();
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    q.add(i, j, (k < positive ? 1 : -1) * (v[i] * units[i]) * (v[j] * units[j]));
                }
            }
        }
        return q.build();
    }

    private static void assertSameForm(List<Term> terms, SparseMatrix q, SplittableRandom random, double[] units) {
        double[] x = IntStream.range(0, units.length)
                .mapToDouble(j -> random.nextDouble(-1, 1) / units[j])
                .toArray();
        double[] qx = q.times(x);
        double form =
                IntStream.range(0, x.length).mapToDouble(j -> x[j] * qx[j]).sum();
        assertThat(terms.stream()
                        .mapToDouble(term -> term.weight() * at(term.u(), x) * at(term.v(), x))
                        .sum())
                .isCloseTo(form, within(1e-9));
    }

    private static double at(AffineForm factor, double[] x) {
        return IntStream.range(0, factor.variables.length)
                .mapToDouble(k -> factor.coefficients[k] * x[factor.variables[k]])
                .sum();
    }
}
