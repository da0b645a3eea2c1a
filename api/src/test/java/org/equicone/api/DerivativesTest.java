package org.equicone.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equicone.api.Data.vector;

import org.junit.jupiter.api.Test;

class DerivativesTest {
    private static final SparsePattern LOWER =
            SparsePattern.builder(2, 2).add(0, 0).add(1, 0).add(1, 1).build();

    /** (x²y, y³). */
    private static final VectorFunction CUBICS = VectorFunction.of(2, 2, (x, out) -> {
                out[0] = x[0] * x[0] * x[1];
                out[1] = x[1] * x[1] * x[1];
            })
            .withJacobianEntries(
                    SparsePattern.builder(2, 2).add(1, 1).add(0, 1).add(0, 0).build(),
                    (x, out) -> out.add(1, 1, 3 * x[1] * x[1])
                            .add(0, 0, x[0] * x[1])
                            .add(0, 1, x[0] * x[0])
                            .add(0, 0, x[0] * x[1]));

    @Test
    void entriesComeInAnyOrderAndAddUp() {
        double[] entries = {9, 9, 9};
        CUBICS.jacobian().evaluate(0, vector(2, 3), entries);
        assertThat(entries).containsExactly(12, 4, 27);
    }

    @Test
    void anEntryOutsideThePatternIsNamed() {
        VectorFunction f = CUBICS.withJacobianEntries(LOWER, (x, out) -> out.add(0, 1, 1));
        assertThatThrownBy(() -> f.jacobian().evaluate(0, vector(2, 3), new double[3]))
                .hasRootCauseMessage("Jacobian entry (row 0, column 1) is missing from the pattern");
    }

    @Test
    void aHessianIsWeightedAndChecked() {
        VectorFunction f = CUBICS.withHessian(LOWER, (x, w, out) -> {
            out[0] += 2 * w[0] * x[1];
            out[1] += 2 * w[0] * x[0];
            out[2] += 6 * w[1] * x[1];
        });
        double[] entries = {9, 9, 9};
        f.hessian().orElseThrow().evaluate(vector(2, 3), vector(10, 1), entries);
        assertThat(entries).containsExactly(60, 40, 18);
        assertThat(f.checkJacobian(vector(2, 3))).isEmpty();
        assertThat(f.withPattern(SparsePattern.dense(2, 2)).hessian()).isPresent();
        assertThat(CUBICS.hessian()).isEmpty();
    }

    @Test
    void aWrongHessianEntryIsNamed() {
        VectorFunction f = CUBICS.withHessian(LOWER, (x, w, out) -> {
            out[0] = 2 * w[0] * x[1];
            out[2] = 6 * w[1] * x[1];
        });
        assertThat(f.checkJacobian(vector(2, 3)))
                .containsExactly("Hessian entry (row 1, column 0) is 0.000000, but differences give 4.000000");
    }

    @Test
    void aHessianAboveTheDiagonalIsRefused() {
        assertThatThrownBy(() -> CUBICS.withHessian(SparsePattern.dense(2, 2), (x, w, out) -> {}))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("(row 0, column 1) lies above the diagonal");
    }

    @Test
    void differencesStayWithinBounds() {
        double[] lower = {0, 0, 5, 1};
        double[] upper = {1, 1, 5, 1 + 1e-9};
        VectorFunction f = VectorFunction.of(4, 4, (x, out) -> {
                    for (int j = 0; j < 4; j++) {
                        assertThat(x[j]).isBetween(lower[j], upper[j]);
                        out[j] = 2 * x[j];
                    }
                })
                .withPattern(SparseMatrix.identity(4).pattern());
        double[] entries = new double[4];
        f.jacobianWithin(lower, upper).evaluate(0, vector(0, 1, 5, 1), entries);
        assertThat(entries).containsExactly(vector(2, 2, 0, 2), within(1e-6));
        f.accurateJacobianWithin(lower, upper).evaluate(0, vector(0, 1, 5, 1), entries);
        assertThat(entries).containsExactly(vector(2, 2, 0, 2), within(1e-9));
        Point corner = Point.of(vector(0, 1, 5, 1), new double[7]);
        assertThat(VariationalInequality.mcp(f, lower, upper).check(corner).dual())
                .isEqualTo(10);
    }
}
