package org.equicone.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equicone.api.Data.vector;

import org.junit.jupiter.api.Test;

class MixedComplementarityTest {
    /** F = x + (−3, 1, −7), with x₀ free, x₁ ≥ 0 and x₂ ≤ 5. The solution is (3, 0, 5). */
    private static final VariationalInequality MARKET = VariationalInequality.mcp(
            VectorFunction.affine(SparseMatrix.identity(3), vector(-3, 1, -7)),
            vector(-1e20, 0, -1e20),
            vector(1e20, 1e20, 5));

    @Test
    void aResultGivesTheFunctionsValue() {
        Point solution = Point.of(vector(3, 0, 5), vector(1, 2));
        Result result = Result.builder(MARKET, Settings.defaults(), Status.SOLVED, solution)
                .build();
        assertThat(result.isSolved()).isTrue();
        assertThat(result.functionValue()).containsExactly(0, 1, -2);
    }

    @Test
    void aHugePointDoesNotRoundAwayTheConstants() {
        Problem infeasible = VariationalInequality.lcp(Data.matrix(vector(1, -1), vector(-1, 1)), vector(-1, -1));
        assertThat(infeasible.check(Point.of(vector(1e50, 1e50), vector(0, 0))).dual())
                .isEqualTo(1e-4);
    }

    @Test
    void pairNamesReachTheEquationsAndTheBounds() {
        VariationalInequality named =
                MARKET.withPairNames(j -> "price " + j, j -> "market " + j).withScale(1);
        assertThat(named.conditionName(1)).isEqualTo("upper bound of price 2, paired with market 2");
        assertThat(named.check(Point.of(vector(9, 0, 5), vector(1, 2))).worst())
                .extracting(Residuals.Violation::name)
                .containsExactly("market 0");
        assertThat(MARKET.functionName(0)).isEqualTo("balance in x[0]");
    }
}
