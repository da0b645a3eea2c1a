package org.equicone.fclib.mass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.equicone.api.SparseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MassMatrixTest {
    private static final int SIDE = 30;

    private final List<Integer> labels =
            new ArrayList<>(IntStream.range(0, SIDE * SIDE).boxed().toList());

    MassMatrixTest() {
        Collections.shuffle(labels, new Random(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5, 0})
    void meshIsSolvedToRoundingWhetherSymmetricOrNot(double mirror) {
        SparseMatrix m = mesh(mirror);
        double[] v = new Random(2).doubles(m.rows(), -1, 1).toArray();
        assertThat(new MassMatrix(m).solve(m.times(v)).orElseThrow()).containsExactly(v, within(1e-13));
    }

    @Test
    void orderingRecoversTheBandOfAShuffledMesh() {
        int[] positions = ReverseCuthillMcKee.positions(mesh(1).pattern());
        assertThat(positions).doesNotHaveDuplicates();
        for (int k = SIDE; k < labels.size(); k++) {
            assertThat(positions[labels.get(k)]).isCloseTo(positions[labels.get(k - SIDE)], within(SIDE + 1));
        }
    }

    @Test
    void matrixThatIsSingularUpToRoundingHasNoSolution() {
        SparseMatrix m = SparseMatrix.of(new double[][] {{0.1, 0.3}, {0.3, 0.9}});
        assertThat(new MassMatrix(m).solve(new double[] {-1, 2})).isEmpty();
    }

    /** A grid of springs with shuffled nodes. Each link's second entry is a multiple of its first. */
    private SparseMatrix mesh(double mirror) {
        SparseMatrix.Builder m = SparseMatrix.builder(labels.size(), labels.size());
        for (int k = 0; k < labels.size(); k++) {
            m.add(labels.get(k), labels.get(k), 4.1 + k % 3);
            for (int other : new int[] {k % SIDE > 0 ? k - 1 : -1, k - SIDE}) {
                if (other >= 0) {
                    m.add(labels.get(k), labels.get(other), -1);
                }
                if (other >= 0 && mirror > 0) {
                    m.add(labels.get(other), labels.get(k), -mirror);
                }
            }
        }
        return m.build();
    }
}
