package org.equicone.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.equicone.api.Status;
import org.equicone.model.conic.ConicSolution;
import org.equicone.mps.common.DeclaredProgram;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The unit disc around (c, c), which these formats can only state multiplied out. */
class FarDiscTest {
    private static final String LP = """
            Minimize
             y
            Subject To
             disc: -%1$s x - %1$s y + [ x^2 + y^2 ] <= %2$s
            Bounds
             x >= %3$s
             y free
            End
            """;

    private static final String MPS = """
            NAME disc
            ROWS
             N height
             L disc
            COLUMNS
             x disc -%1$s
             y height 1 disc -%1$s
            RHS
             rhs disc %2$s
            BOUNDS
             LO bound x %3$s
             FR bound y
            QCMATRIX disc
             x x 1
             y y 1
            ENDATA
            """;

    private static List<DeclaredProgram> cutAt(double c, double cut) throws IOException {
        Object[] numbers = {2 * c, 1 - 2 * c * c, c + cut};
        return List.of(Programs.lp(LP.formatted(numbers)), Programs.mps(MPS.formatted(numbers)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 5e3, 5e6, 5e7})
    void aCutDiscHasItsLowestPointAndItsPrice(double c) throws IOException {
        for (DeclaredProgram program : cutAt(c, 0.5)) {
            ConicSolution solution = Programs.solve(program);
            assertThat(solution.status()).isEqualTo(Status.SOLVED);
            assertThat(solution.objective()).isCloseTo(c - Math.sqrt(0.75), within(1e-6));
            assertThat(solution.prices()[0]).isCloseTo(-1 / Math.sqrt(3), within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 5e3, 5e6, 5e7})
    void aBoundJustBeyondTheDiscIsInfeasible(double c) throws IOException {
        for (DeclaredProgram program : cutAt(c, 1.001)) {
            assertThat(Programs.solve(program).status()).isEqualTo(Status.INFEASIBLE);
        }
    }
}
