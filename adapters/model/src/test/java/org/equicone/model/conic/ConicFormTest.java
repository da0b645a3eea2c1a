package org.equicone.model.conic;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.equicone.api.Cones;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Status;
import org.equicone.search.SolveSeries;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConicFormTest {
    private final ConicModel model = new ConicModel();

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void pricesAreRatesOfTheObjectiveInEitherSense(double sense) {
        int x = free("x");
        int y = model.addVariable("y", 0, 3);
        model.addRow("disc", NEGATIVE_INFINITY, f().add(x, x, 1).add(y, y, 1), 25);
        objective(sense, f().add(x, -sense).add(y, -2 * sense).addConstant(sense));
        ConicSolution solution = solved();
        assertThat(solution.x()).containsExactly(new double[] {4, 3}, within(1e-6));
        assertThat(solution.objective()).isCloseTo(-9 * sense, within(1e-6));
        assertThat(solution.prices()).containsExactly(new double[] {-sense / 8}, within(1e-6));
        assertThat(solution.reducedCosts()).containsExactly(new double[] {0, -1.25 * sense}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void conePricesItsFixedVariables(double sense) {
        int t = free("t");
        int x = model.addVariable("x", 3, 3);
        int cone =
                model.addCone("norm", Cones.secondOrder(3), List.of(f().add(t, 1), f().add(x, 1), f().addConstant(4)));
        objective(sense, f().add(t, sense));
        ConicSolution solution = solved();
        assertThat(solution.x()).containsExactly(new double[] {5, 3}, within(1e-6));
        assertThat(solution.coneDual(cone)).containsExactly(new double[] {1, -0.6, -0.8}, within(1e-6));
        assertThat(solution.reducedCosts()).containsExactly(new double[] {0, 0.6 * sense}, within(1e-6));
    }

    @Test
    void rayIsInTheModelsVariables() {
        model.addVariable("fixed", 1, 1);
        model.maximize(f().add(model.addVariable("x", 0, POSITIVE_INFINITY), 1));
        ConicSolution solution = ConicForm.of(model).solve(new SolveSeries(Solvers.named("nr")).stage(""));
        assertThat(solution.status()).isSameAs(Status.UNBOUNDED);
        assertThat(solution.ray()[0]).isZero();
        assertThat(solution.ray()[1]).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 60})
    void singularCovarianceInSinglePrecisionIsConvexAsRowAsConeAndAsObjective(int n) {
        QuadraticFunction exact = covariance(n, 0, false);
        QuadraticFunction rounded = covariance(n, 0, true);
        double best = bestReturn(n, exact, false);
        assertThat(bestReturn(n, rounded, false)).isCloseTo(best, within(1e-5 * best));
        assertThat(bestReturn(n, covariance(n, 0, true), true)).isCloseTo(best, within(1e-5 * best));
        addShares(model, n);
        model.minimize(rounded);
        assertThat(ConicForm.of(model).hasConvexObjective(() -> {})).isTrue();
    }

    @Test
    void refusalSaysHowFarFromConvex() {
        addShares(model, 12);
        model.minimize(covariance(12, -1e-3, false));
        assertThatThrownBy(() -> ConicForm.of(model).requireConvexObjective(() -> {}))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("the objective is not convex")
                .hasMessageContaining("the eigenvalue -1.0e-03");
        model.addRow("risk", NEGATIVE_INFINITY, covariance(12, -1e-3, false), 1);
        assertThatThrownBy(() -> ConicForm.of(model))
                .hasMessageContaining("the upper limit of row risk is not convex")
                .hasMessageContaining("the eigenvalue -1.0e-03");
    }

    /** The best return at a variance of 1, which is a limit or the square of a cone's head. */
    private static double bestReturn(int n, QuadraticFunction variance, boolean asCone) {
        ConicModel portfolio = new ConicModel();
        addShares(portfolio, n);
        if (asCone) {
            int t = portfolio.addVariable("t", 0, 1);
            variance.add(t, t, -1);
        }
        portfolio.addRow("risk", NEGATIVE_INFINITY, variance, asCone ? 0 : 1);
        QuadraticFunction gain = f();
        for (int j = 0; j < n; j++) {
            gain.add(j, 1 + Math.sin(j));
        }
        portfolio.maximize(gain);
        ConicSolution solution = ConicForm.of(portfolio).solve(new SolveSeries(Solvers.named("nr")).stage(""));
        assertThat(solution.status()).isSameAs(Status.SOLVED);
        return solution.objective();
    }

    private static void addShares(ConicModel model, int n) {
        for (int j = 0; j < n; j++) {
            model.addVariable("x" + j, 0, 10);
        }
    }

    /** A matrix of rank 5, with its diagonal multiplied by 1 + shift. */
    private static QuadraticFunction covariance(int n, double shift, boolean rounded) {
        double[] loadings = new SplittableRandom(n).doubles(5L * n, -0.2, 1).toArray();
        QuadraticFunction variance = f();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double entry = 0;
                for (int k = 0; k < 5; k++) {
                    entry += loadings[5 * i + k] * loadings[5 * j + k] * (i == j ? 1 + shift : 1);
                }
                variance.add(i, j, rounded ? (float) entry : entry);
            }
        }
        return variance;
    }

    private ConicSolution solved() {
        ConicSolution solution = ConicForm.of(model).solve(new SolveSeries(Solvers.named("nr")).stage(""));
        assertThat(solution.status()).isSameAs(Status.SOLVED);
        return solution;
    }

    private void objective(double sense, QuadraticFunction f) {
        if (sense > 0) {
            model.minimize(f);
        } else {
            model.maximize(f);
        }
    }

    private int free(String name) {
        return model.addVariable(name, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    }

    private static QuadraticFunction f() {
        return new QuadraticFunction();
    }
}
