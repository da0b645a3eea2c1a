package org.equicone.fclib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equicone.api.Solver;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;

/** Settings, starts, bad input, and problems that have no solution. */
class LimitsTest {
    private final Solver solver = Solvers.named("nr");
    private final SplittableRandom random = new SplittableRandom(3);
    private final double[][] h = Coulomb.touches(random, 40, 20, 3);
    private final double[] f = random.doubles(120, -1, 1).toArray();
    private final double[] mu = random.doubles(20, 0.1, 0.6).toArray();

    @Test
    void toleranceBoundsTheError() {
        FrictionResult result =
                problem(1).solve(solver.withSettings(solver.settings().withTolerance(1e-13)));
        assertThat(result.isSolved()).isTrue();
        assertThat(result.error()).isLessThanOrEqualTo(1e-13);
    }

    /** The error counts a reaction as a velocity, so for heavy bodies it is far above the solver's own residual. */
    @Test
    void heavyBodiesNeedTheStageWithATighterTolerance() {
        List<String> stages = new ArrayList<>();
        double[] q = SparseMatrix.of(h).transposeTimes(f);
        FrictionProblem heavy = FrictionProblem.local(Coulomb.gram(h, 1e-6), q, mu);
        for (double tolerance : new double[] {1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6}) {
            Solver loose = solver.withSettings(solver.settings().withTolerance(tolerance));
            FrictionResult result = heavy.solve(loose.withListener(step -> stages.add(step.restart())));
            assertThat(result.error()).isLessThanOrEqualTo(tolerance);
        }
        assertThat(stages).contains("tighter tolerance");
    }

    @Test
    void reactionsOfANeighbourSaveSteps() {
        FrictionResult first = problem(1).solve(solver);
        FrictionResult warm = problem(1.001).solve(solver, first.reactions());
        assertThat(warm.isSolved()).isTrue();
        assertThat(warm.iterations()).isLessThan(first.iterations());
    }

    @Test
    void wrongGuessForALightBodyIsCorrected() {
        SparseMatrix w = SparseMatrix.of(new double[][] {{1e12, 0}, {0, 1e12}});
        FrictionResult result = FrictionProblem.local(w, new double[] {-1, 0}, new double[] {0.3})
                .solve(solver, new double[] {5e-12, 0});
        assertThat(result.velocities()).containsExactly(new double[] {0, 0}, within(1e-7));
    }

    @Test
    void limitsEndTheSolve() {
        FrictionResult few =
                problem(1).solve(solver.withSettings(solver.settings().withIterationLimit(2)));
        assertThat(few.status()).isSameAs(Status.ITERATION_LIMIT);
        assertThat(few.iterations()).isEqualTo(2);
        assertThat(few.advice()).contains("contact ");
        FrictionResult late =
                problem(1).solve(solver.withSettings(solver.settings().withTimeLimit(Duration.ZERO)));
        assertThat(late.status()).isSameAs(Status.TIME_LIMIT);
        assertThat(late.solver()).isEqualTo("nr");
    }

    @Test
    void interruptionCancels() {
        FrictionResult result = problem(1)
                .solve(solver.withListener(step -> Thread.currentThread().interrupt()));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isSameAs(Status.CANCELLED);
    }

    /** Two walls close in on a particle. */
    @Test
    void problemWithoutASolutionIsNotSolvedAndCountsItsStepsOnce() {
        SparseMatrix w = Coulomb.gram(new double[][] {{1, 0, -1, 0}, {0, 1, 0, 1}}, 1);
        List<Integer> steps = new ArrayList<>();
        FrictionResult result = FrictionProblem.local(w, new double[] {-1, 0, -1, 0}, new double[] {0.2, 0.2})
                .solve(solver.withListener(step -> steps.add(step.iteration())));
        assertThat(result.status().isVerdict()).isFalse();
        assertThat(result.error()).isBetween(0.1, 2.0);
        assertThat(steps)
                .isEqualTo(IntStream.rangeClosed(1, result.iterations()).boxed().toList());
    }

    @Test
    void singularMassIsReported() {
        FrictionResult result = FrictionProblem.global(
                        SparseMatrix.of(new double[][] {{1, 1}, {1, 1}}),
                        SparseMatrix.identity(2),
                        new double[] {-1, 2},
                        new double[2],
                        new double[] {0.2})
                .solve(solver);
        assertThat(result.status()).isSameAs(Status.STALLED);
        assertThat(result.advice()).contains("singular");
    }

    @Test
    void badInputNamesItsPlace() {
        SparseMatrix w = SparseMatrix.identity(3);
        double[] one = {0.3};
        assertThatThrownBy(() -> FrictionProblem.local(w, new double[4], one)).hasMessageStartingWith("q has 4");
        assertThatThrownBy(() -> FrictionProblem.local(w, new double[2], one)).hasMessageStartingWith("W is 3 by 3");
        assertThatThrownBy(() -> FrictionProblem.local(w, new double[3], new double[] {-1}))
                .hasMessageStartingWith("mu[0] is -1.0");
        assertThatThrownBy(() -> FrictionProblem.local(w, new double[] {0, Double.NaN, 0}, one))
                .hasMessageStartingWith("q[1] is NaN");
        assertThatThrownBy(() -> FrictionProblem.local(w, new double[3], one).solve(solver, one))
                .hasMessageStartingWith("reactions has 1");
        assertThatThrownBy(() -> FrictionProblem.global(
                        SparseMatrix.builder(3, 3).build(), w, new double[3], new double[3], one))
                .hasMessageStartingWith("M must be positive definite");
    }

    private FrictionProblem problem(double load) {
        return FrictionProblem.global(
                SparseMatrix.identity(120), SparseMatrix.of(h), Coulomb.times(load, f), new double[60], mu);
    }
}
