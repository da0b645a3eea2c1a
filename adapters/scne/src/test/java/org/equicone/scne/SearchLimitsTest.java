package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.Progress;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.scne.result.NetworkResult;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;

/** All solves of one search are counted, heard and limited together. */
class SearchLimitsTest {
    /** Its flows are not unique, so programs follow the solve. */
    private final Network model = Models.reference("canneries");

    @Test
    void aListenerHearsOneRisingCountWithNamedStages() {
        List<Progress> heard = new ArrayList<>();
        NetworkResult result = model.solve(Solvers.named("nr").withListener(heard::add));

        assertThat(heard).extracting(Progress::iteration).isSorted().endsWith(result.iterations());
        assertThat(heard).extracting(Progress::restart).contains("", "selection");
    }

    @Test
    void oneLimitOnStepsCoversAllSolves() {
        Solver solver = Solvers.named("nr");
        int all = model.solve(solver).iterations();
        for (int limit = 0; limit < all; limit++) {
            NetworkResult result =
                    model.solve(solver.withSettings(solver.settings().withIterationLimit(limit)));

            assertThat(result.iterations()).isLessThanOrEqualTo(limit);
            assertThat(result.status()).isIn(Status.ITERATION_LIMIT, Status.SOLVED);
        }
    }

    @Test
    void anInterruptInOneSolveEndsTheLaterOnes() {
        int[] steps = {0};
        NetworkResult result = model.solve(Solvers.named("nr").withListener(step -> {
            if (steps[0] == 0 && step.restart().equals("selection")) {
                steps[0] = step.iteration();
                Thread.currentThread().interrupt();
            }
        }));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.iterations()).isBetween(steps[0], steps[0] + 1);
    }
}
