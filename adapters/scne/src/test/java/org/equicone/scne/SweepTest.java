package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private final Solver solver = Solvers.named("nr");

    @ParameterizedTest
    @CsvSource({"nr, alpha, 0, 0.5", "fb, alpha, 6, -0.5", "nr, limit, 0, 2", "fb, k, 1, 0.25", "nr, k, 3, -0.25"})
    void everyPointIsThatOfASolveFromNothing(String id, String parameter, double from, double step) {
        SupplyChain model = Models.parse(Models.MIXED);
        Sweep sweep = model.sweep(Solvers.named(id), parameter);
        for (int k = 0; k < 9; k++) {
            Equilibrium warm = sweep.solveAt(from + k * step);
            Equilibrium cold = model.withParameter(parameter, from + k * step).solve(solver);

            assertThat(List.of(warm, cold)).allMatch(Equilibrium::isSolved);
            assertThat(warm.parameters()).isEqualTo(cold.parameters());
            assertThat(warm.link("A", "Y").flow()).isCloseTo(cold.link("A", "Y").flow(), within(1e-5));
        }
    }

    @Test
    void nearValuesTakeFewSteps() {
        Sweep sweep = Models.generated(6, 10, 20, 2).sweep(solver, "alpha");
        assertThat(sweep.solveAt(1).isSolved()).isTrue();
        int steps = 0;
        for (int k = 1; k <= 20; k++) {
            Equilibrium e = sweep.solveAt(1 + 0.25 * k);
            assertThat(e.isSolved()).isTrue();
            steps += e.iterations();
        }
        assertThat(steps).isLessThanOrEqualTo(4 * 20);
    }

    @Test
    void goesOnAfterPointsThatFail() {
        Sweep sweep = Models.chain("q^2", "50")
                .parameter("limit", 60)
                .supplyLink(Link.between("M", "R").withCapacity("limit"))
                .build()
                .sweep(solver, "limit");

        assertThat(sweep.solveAt(60).isSolved()).isTrue();
        assertThat(sweep.solveAt(40).isSolved()).isFalse();
        assertThatThrownBy(() -> sweep.solveAt(-1)).hasMessageContaining("must not be negative");
        for (double limit : new double[] {70, 70, 1e30, 55}) {
            assertThat(sweep.solveAt(limit).market("K").price()).hasValueCloseTo(100.0, within(1e-5));
        }
    }

    @Test
    void followsAParameterThroughOrdersOfMagnitude() {
        Sweep sweep =
                Models.chain("q^2", "size - p").parameter("size", 1).build().sweep(solver, "size");
        for (double size : new double[] {3e6, 3e3, 3, 3e-3, 3e9}) {
            assertThat(sweep.solveAt(size).totalFlow()).isCloseTo(size / 3, within(1e-7 * size));
        }
    }

    @Test
    void refusesAnUnknownParameter() {
        assertThatThrownBy(() -> Models.parse(Models.MIXED).sweep(solver, "alhpa"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("unknown parameter \"alhpa\"; did you mean \"alpha\"?");
    }
}
