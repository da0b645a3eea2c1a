package org.equicone.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equicone.api.Data.matrix;
import static org.equicone.api.Data.scaled;
import static org.equicone.api.Data.vector;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResidualsTest {
    private static final double TOLERANCE = Settings.defaults().tolerance();

    /** Solved by x = (1, 1, 0), y = (1, −1, 0). */
    private static final Soccp CONE = Soccp.linear(SparseMatrix.identity(3), vector(0, -2, 0), Cones.secondOrder(3));

    /** Minimise x₁ + 2x₂ with x₁ + x₂ ≥ 1, x ≥ 0: x = (1, 0), y = (1, 0, 1). */
    private static ConicProgram program(double objective, double row) {
        return ConicProgram.minimize(
                scaled(objective, 1, 2),
                matrix(vector(row, row), vector(1, 0), vector(0, 1)),
                vector(-row, 0, 0),
                Cones.nonnegative(3));
    }

    private static Residuals check(Problem problem, double[] x, double... y) {
        return problem.check(Point.of(x, y));
    }

    @Test
    void aFadedGradientIsMeasuredAgainstItsOwnTerms() {
        // Maximise t with t ≤ −1/w and w ≤ 1e8, in the variables (t, w).
        VectorFunction f = VectorFunction.affine(SparseMatrix.builder(2, 2).build(), vector(-1, 0));
        VectorFunction g = VectorFunction.of(2, 2, (x, out) -> {
            out[0] = -1 / x[1] - x[0];
            out[1] = 1e8 - x[1];
        });
        Problem saver = VariationalInequality.of(f, g, Cones.nonnegative(2));
        assertThat(check(saver, vector(-1e-8, 1e8), 1, 1e-16).largest()).isLessThan(TOLERANCE);
        assertThat(check(saver, vector(-1e-6, 1e6), 1, 0).dual()).isGreaterThan(0.1);
        assertThat(check(saver, vector(-1e-6, 1e6), 1, 1e-12).complementarity()).isGreaterThan(0.1);
    }

    @Test
    void aTinyPriceIsNotAtItsBoundWhileOthersDependOnIt() {
        Problem ratio = VariationalInequality.ncp(VectorFunction.of(2, 2, (p, out) -> {
            out[0] = 2 - p[1] / p[0];
            out[1] = p[1] / p[0] - 2;
        }));
        assertThat(check(ratio, vector(1e-50, 2e-50), 0, 0).largest()).isZero();
        Problem excess = VariationalInequality.ncp(VectorFunction.of(2, 2, (p, out) -> {
            out[0] = 3 - p[1] / p[0];
            out[1] = 1;
        }));
        assertThat(check(excess, vector(1e-50, 2e-50), 1, 1).complementarity()).isGreaterThan(0.1);
    }

    @Test
    void eachSortOfErrorInAConeProblemShowsInItsOwnFigure() {
        assertThat(check(CONE, vector(1, 1, 0), 1, -1, 0).largest()).isZero();
        assertThat(check(CONE, vector(0, 2, 0), 0, 0, 0).primal()).isGreaterThan(0.1);
        Residuals equation = check(CONE, vector(1, 1, 0), 2, -2, 0);
        assertThat(equation.dual()).isGreaterThan(0.1);
        assertThat(equation.complementarity()).isLessThan(1e-15);
        Residuals product = check(CONE, vector(3, 1, 0), 3, -1, 0);
        assertThat(product.complementarity()).isGreaterThan(0.1);
        assertThat(product.primal() + product.dual()).isZero();
    }

    @Test
    void theGeneralFormSeesEta() {
        Soccp problem = Soccp.general(
                VectorFunction.affine(matrix(vector(1, -1, 1), vector(0, 0, 1)), vector(0, 2)), Cones.nonnegative(1));
        assertThat(problem.check(Point.of(vector(2), vector(0), vector(-2))).largest())
                .isZero();
        assertThat(problem.check(Point.of(vector(1), vector(0), vector(-1)))
                        .worst()
                        .get(0)
                        .name())
                .isEqualTo("equation 1");
    }

    @Test
    void aBoxHasRowsForItsFiniteBoundsAlone() {
        double none = Double.POSITIVE_INFINITY;
        VectorFunction f = VectorFunction.affine(SparseMatrix.identity(4), vector(-2, -2, -2, -2));
        VariationalInequality box = VariationalInequality.mcp(f, vector(-none, 0, 5, -1e20), vector(none, 1, 5, 1e20));
        assertThat(box.cones()).hasToString("nonnegative(1) x zero(1) x nonnegative(1)");
        assertThat(box.conditionName(2)).isEqualTo("upper bound of x[1]");
        assertThat(check(box, vector(2, 1, 5, 2), 0, 3, 1).largest()).isZero();
        assertThat(check(box, vector(2, 0, 5, 2), -2, 3, 0).complementarity()).isGreaterThan(0.1);
    }

    @Test
    void anUndefinedValueIsInfinitelyWrong() {
        VectorFunction nan = VectorFunction.of(1, 1, (x, out) -> out[0] = Double.NaN);
        assertThat(check(Soccp.of(nan, Cones.nonnegative(1)), vector(0), 0).largest())
                .isInfinite();
        VectorFunction zero = VectorFunction.affine(matrix(vector(0)), vector(0));
        assertThat(check(VariationalInequality.of(zero, nan, Cones.nonnegative(1)), vector(0), 0)
                        .largest())
                .isInfinite();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-3, 1, 1e3, 1e9})
    void noScaleMakesAWrongPointOfAProgramRightOrARightOneWrong(double scale) {
        assertThat(check(program(scale, 1), vector(1, 0), scale, 0, scale).largest())
                .isLessThan(1e-15);
        assertThat(check(program(scale, 1), vector(0, 1), scale, 0, scale).complementarity())
                .isGreaterThan(0.1);
        assertThat(check(program(scale, 1), vector(1, 0), scale, 0, 0).dual()).isGreaterThan(TOLERANCE);
        assertThat(check(program(1, scale), vector(1, 0), 1 / scale, 0, 1).largest())
                .isLessThan(1e-15);
        assertThat(check(program(1, scale), vector(0.99, 0), 1 / scale, 0, 1).primal())
                .isGreaterThan(1e-3);
    }

    @Test
    void aLargeConstantOrAFarBoundHidesNothing() {
        assertThat(check(program(1, 1).withConstant(1e15), vector(0, 1), 1, 0, 1)
                        .complementarity())
                .isGreaterThan(0.1);
        Problem bounded =
                ConicProgram.minimize(vector(1), matrix(vector(1), vector(-1)), vector(-1, 1e19), Cones.nonnegative(2));
        assertThat(check(bounded, vector(0.999), 1, 0).primal()).isGreaterThan(1e-4);
    }

    @Test
    void dualsLieInTheDualConeForBothSenses() {
        ConicProgram program = ConicProgram.maximize(vector(4), matrix(vector(-1)), vector(1), Cones.nonnegative(1))
                .withQuadratic(matrix(vector(-2)))
                .withConstant(10);
        assertThat(program.objective(vector(1))).isEqualTo(13);
        assertThat(check(program, vector(1), 2).largest()).isZero();
        assertThat(check(program, vector(1), -2).dual()).isGreaterThan(0.1);
    }

    @Test
    void theWorstConditionsComeFirstUnderTheirNames() {
        Soccp problem = Soccp.linear(SparseMatrix.identity(8), new double[8], Cones.free(8))
                .withNames(j -> "v" + j, i -> "c" + i);
        assertThat(check(problem, vector(3, 8, 1, 0, 7, 2, 5, 4), new double[8]).worst())
                .extracting(Residuals.Violation::name)
                .containsExactly("F in c1", "F in c4", "F in c6", "F in c7", "F in c0");
    }

    @Test
    void aHugeEntryCannotHideItsPartnersError() {
        Problem problem = VariationalInequality.ncp(VectorFunction.of(1, 1, (x, out) -> out[0] = -1e-3));
        assertThat(check(problem, vector(1e18), -1e-3).largest()).isGreaterThan(TOLERANCE);
    }
}
