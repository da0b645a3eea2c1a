package org.equicone.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.equicone.api.Progress;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.junit.jupiter.api.Test;

/** The start is a maximum, so the solve has several stages. */
class LimitsTest extends ModelTestBase {
    private final Variable x = model.variable("x").start(0.1);

    LimitsTest() {
        model.minimize(x.square().minus(1).square());
    }

    @Test
    void aListenerHearsOneRisingCountWithNamedStages() {
        List<Progress> heard = new ArrayList<>();
        Solution solution = model.solve(solver.withListener(heard::add));
        assertThat(solution.objective().orElseThrow()).isCloseTo(0, CLOSE);
        assertThat(heard.stream().map(Progress::iteration))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, solution.iterations()).boxed().toList());
        assertThat(heard.stream().map(Progress::restart)).startsWith("").contains("proximal descent");
    }

    @Test
    void oneLimitOnStepsCoversAllStages() {
        int limit = solved().iterations() - 2;
        x.start(0.1);
        Solution solution = model.solve(solver.withSettings(solver.settings().withIterationLimit(limit)));
        assertThat(solution.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(solution.iterations()).isEqualTo(limit);
    }

    @Test
    void theTimeLimitAndAnInterruptCoverTheTranslation() {
        Solver hurried = solver.withSettings(solver.settings().withTimeLimit(Duration.ZERO));
        assertThat(model.solve(hurried).status()).isEqualTo(Status.TIME_LIMIT);
        Thread.currentThread().interrupt();
        Solution cancelled = model.solve(solver);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(cancelled.status()).isEqualTo(Status.CANCELLED);
        assertThat(cancelled.value(x)).isEqualTo(0.1);
        assertThat(solver.problems()).isEmpty();
        assertThat(solved().objective().orElseThrow()).isCloseTo(0, CLOSE);
    }
}
