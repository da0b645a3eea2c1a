package org.equicone.api;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equicone.api.Data.matrix;
import static org.equicone.api.Data.vector;

import java.time.Duration;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Bad input throws, and the message names the place. */
class BadInputTest {
    private static final SparseMatrix I2 = SparseMatrix.identity(2);
    private static final VectorFunction F = VectorFunction.affine(I2, vector(0, 0));

    private static void refused(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(message);
    }

    @Test
    void cones() {
        refused(() -> Cones.secondOrder(0), "second-order cone is 0, but must be at least 1");
        refused(() -> Cones.rotated(1), "must be at least 2");
        refused(() -> Cones.nonnegative(-1), "is -1");
        refused(() -> Cones.product(Cones.free(Integer.MAX_VALUE), Cones.zero(1)), "more than 2147483647 entries");
        refused(() -> Cones.free(2).project(vector(1)), "is 1, but must be 2");
    }

    @Test
    void matrices() {
        refused(() -> matrix(vector(1, 2), vector(3)), "the length of row 1 is 1, but must be 2");
        refused(() -> matrix(vector(1, Double.NaN)), "entry (0, 1) is NaN");
        refused(() -> SparseMatrix.builder(2, 3).add(2, 0, 1), "entry (2, 0) lies outside a 2 by 3 matrix");
        refused(
                () -> SparseMatrix.builder(1, 1)
                        .add(0, 0, 1e308)
                        .add(0, 0, 1e308)
                        .build(),
                "entry (0, 0) is Infinity");
        refused(() -> SparsePattern.dense(100_000, 100_000), "give a sparse pattern");
    }

    @Test
    void functions() {
        refused(() -> VectorFunction.affine(I2, vector(0, Double.NaN)), "[1] is NaN");
        refused(() -> F.withPattern(SparsePattern.dense(3, 2)), "rows in the pattern is 3, but must be 2");
        refused(() -> F.apply(vector(1)), "argument is 1, but must be 2");
    }

    @Test
    void complementarityProblems() {
        refused(() -> Soccp.of(F, Cones.secondOrder(3)), "inputs of F is 2, but must be 3");
        refused(() -> Soccp.general(F, Cones.free(2)), "inputs of H is 2, but must be 4");
        refused(() -> VariationalInequality.of(F, F, Cones.free(1)), "outputs of G is 2, but must be 1");
        refused(() -> VariationalInequality.mcp(F, vector(0, 2), vector(1, 1)), "the bounds of x[1]");
        refused(() -> VariationalInequality.mcp(F, vector(Double.NaN, 0), vector(1, 1)), "the bounds of x[0]");
        refused(() -> VariationalInequality.ncp(F).withScale(0), "the scale is 0.0");
        refused(
                () -> VariationalInequality.ncp(F).check(Point.of(vector(0, 0))),
                "the length of y is 0, but must be 2");
    }

    @Test
    void programs() {
        ConicProgram program = ConicProgram.minimize(vector(1, 1), I2, vector(0, 0), Cones.free(2));
        refused(
                () -> ConicProgram.minimize(vector(1), I2, vector(0, 0), Cones.free(2)),
                "columns of A is 2, but must be 1");
        refused(
                () -> ConicProgram.minimize(vector(1, 1), I2, vector(0, Double.POSITIVE_INFINITY), Cones.zero(2)),
                "b[1] is Infinity");
        refused(() -> program.withQuadratic(matrix(vector(1, 2), vector(0, 1))), "P is not symmetric: entry (0, 1)");
        refused(() -> program.withConstant(Double.NaN), "constant is NaN");
    }

    @Test
    void pointsAndSettings() {
        refused(() -> Point.of(vector(0), vector(0, Double.NEGATIVE_INFINITY)), "y[1] is -Infinity");
        refused(() -> Settings.defaults().withTolerance(Double.NaN), "the tolerance is NaN");
        refused(() -> Settings.defaults().withIterationLimit(-1), "the iteration limit is -1");
        refused(() -> Settings.defaults().withThreads(0), "threads is 0");
        refused(() -> Settings.defaults().withTimeLimit(Duration.ofSeconds(-1)), "the time limit");
    }
}
