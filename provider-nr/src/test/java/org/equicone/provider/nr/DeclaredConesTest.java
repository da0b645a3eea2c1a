package org.equicone.provider.nr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.equicone.api.Cones;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Soccp;
import org.equicone.api.Solver;
import org.equicone.api.SparseMatrix;
import org.equicone.newton.SmoothingNewtonProvider;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;

class DeclaredConesTest {
    @Test
    void aProviderOnTheEngineIsGivenOnlyTheConesThatItDeclares() {
        Solver solver = Solvers.of(new SmoothingNewtonProvider("old", "declares no cones", new NaturalResidual()) {});
        assertThat(solver.solve(projection(Cones.secondOrder(3))).isSolved()).isTrue();
        assertThatThrownBy(() -> solver.solve(projection(Cones.power(0.5).dual())))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("old takes no dual power cone");
    }

    private static Soccp projection(Cones cone) {
        return Soccp.linear(SparseMatrix.identity(3), new double[] {1, -2, 3}, cone);
    }
}
