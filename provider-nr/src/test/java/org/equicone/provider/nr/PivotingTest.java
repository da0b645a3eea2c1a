package org.equicone.provider.nr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.equicone.api.Cones;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Soccp;
import org.equicone.api.Solver;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the engine's factorizations promise to a user. */
class PivotingTest {
    private static final int WIDTH = 20;
    private static final int N = WIDTH * WIDTH;

    private final Solver solver = Solvers.named("nr");

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theOrderAndSignOfTheEquationsDoNotMatter(boolean general) {
        Result plain = solver.solve(obstacle(general, false));
        Result shuffled = solver.solve(obstacle(general, true));
        assertThat(plain.status()).isEqualTo(Status.SOLVED);
        assertThat(shuffled.status()).isEqualTo(Status.SOLVED);
        assertThat(shuffled.x()).containsExactly(plain.x(), within(1e-6));
        assertThat(shuffled.iterations()).isCloseTo(plain.iterations(), within(3));
    }

    @Test
    void anInterruptionEndsTheStepBeforeItsFactorizationDoes() {
        try {
            assertEndsInTheSecondStep(solver, Thread.currentThread()::interrupt, Status.CANCELLED);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void soDoesTheTimeLimit() {
        Duration limit = Duration.ofSeconds(2);
        Runnable outlast = () -> {
            for (long end = System.nanoTime() + limit.toNanos(); System.nanoTime() - end < 0; ) {
                LockSupport.parkNanos(10_000_000);
            }
        };
        assertEndsInTheSecondStep(
                solver.withSettings(solver.settings().withTimeLimit(limit)), outlast, Status.TIME_LIMIT);
    }

    /** The event happens while the second step takes its Jacobian; that step must not be completed. */
    private static void assertEndsInTheSecondStep(Solver solver, Runnable event, Status status) {
        AtomicInteger steps = new AtomicInteger();
        SparsePattern pattern = SparsePattern.builder(3, 6)
                .add(0, 0)
                .add(1, 1)
                .add(2, 2)
                .add(0, 3)
                .add(1, 4)
                .add(2, 5)
                .build();
        VectorFunction h = VectorFunction.of(
                        6, 3, (z, out) -> Arrays.setAll(out, i -> Math.exp(z[i]) - i - 2 - z[3 + i]))
                .withJacobian(pattern, (z, out) -> {
                    Arrays.setAll(out, k -> k < 3 ? Math.exp(z[k]) : -1);
                    if (steps.compareAndSet(1, 2)) {
                        event.run();
                    }
                });
        Problem problem = Soccp.general(h, Cones.secondOrder(3));
        Result result = solver.withListener(progress -> steps.incrementAndGet()).solve(problem);
        assertThat(result.status()).isEqualTo(status);
        assertThat(steps.get()).isEqualTo(2);
    }

    /** Mx − y + q = 0 on a grid, with 0 ≤ x ⊥ y ≥ 0: in the general form, or as a box problem in which y is free. */
    private static Problem obstacle(boolean general, boolean shuffled) {
        List<Integer> place = new ArrayList<>(IntStream.range(0, N).boxed().toList());
        Random random = new Random(1);
        if (shuffled) {
            Collections.shuffle(place, random);
        }
        int first = general ? 0 : N;
        SparseMatrix.Builder h = SparseMatrix.builder(first + N, 2 * N);
        double[] q = new double[first + N];
        for (int i = 0; i < N; i++) {
            int row = first + place.get(i);
            double sign = shuffled && random.nextBoolean() ? 1 : -1;
            h.add(row, i, 4.1 * sign).add(row, N + i, -sign);
            for (int j : new int[] {i - 1, i + 1, i - WIDTH, i + WIDTH}) {
                if (j >= 0 && j < N) {
                    h.add(row, j, -sign);
                }
            }
            q[row] = sign * Math.sin(i);
            if (!general) {
                h.add(i, N + i, 1);
            }
        }
        VectorFunction f = VectorFunction.affine(h.build(), q);
        double[] lower = new double[2 * N];
        double[] upper = new double[2 * N];
        Arrays.fill(lower, N, 2 * N, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        return general ? Soccp.general(f, Cones.nonnegative(N)) : VariationalInequality.mcp(f, lower, upper);
    }
}
