package org.equicone.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;

/** An empty model for each test, and a solver for it. */
abstract class ModelTestBase {
    static final Offset<Double> CLOSE = within(1e-6);
    final Model model = new Model();
    final RecordingSolver solver = new RecordingSolver();

    Solution solved() {
        Solution solution = model.solve(solver);
        assertThat(solution.isSolved()).as(solution.toString()).isTrue();
        return solution;
    }
}
