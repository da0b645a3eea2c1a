package org.equicone.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equicone.api.Data.dot;
import static org.equicone.api.Data.gaussian;
import static org.equicone.api.Data.matrix;
import static org.equicone.api.Data.vector;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SparseMatrixTest {
    @Test
    void entriesInAnyOrderAddUpAndMultiplyAsTheDenseMatrixDoes() {
        Random random = new Random(3);
        double[][] dense = new double[7][11];
        SparseMatrix.Builder builder = SparseMatrix.builder(7, 11);
        for (int k = 0; k < 60; k++) {
            int i = random.nextInt(7);
            int j = random.nextInt(11);
            dense[i][j] += k + 1;
            builder.add(i, j, k + 1);
        }
        SparseMatrix a = builder.build();
        assertThat(a).isEqualTo(SparseMatrix.of(dense)).hasSameHashCodeAs(SparseMatrix.of(dense));
        double[] x = gaussian(random, 11);
        double[] y = gaussian(random, 7);
        for (int i = 0; i < 7; i++) {
            assertThat(a.times(x)[i]).isCloseTo(dot(dense[i], x), within(1e-12));
            for (int j = 0; j < 11; j++) {
                assertThat(a.get(i, j)).isEqualTo(dense[i][j]);
            }
        }
        assertThat(dot(a.transposeTimes(y), x)).isCloseTo(dot(y, a.times(x)), within(1e-11));
    }

    @Test
    void entriesAreNumberedByColumnAndThenRow() {
        SparsePattern pattern = SparsePattern.builder(3, 3)
                .add(2, 2)
                .add(1, 0)
                .add(0, 2)
                .add(1, 0)
                .build();
        assertThat(pattern.entries()).isEqualTo(3);
        assertThat(List.of(pattern.entry(1, 0), pattern.entry(0, 2), pattern.entry(2, 2), pattern.entry(1, 2)))
                .containsExactly(0, 1, 2, -1);
        assertThat(List.of(pattern.columnStart(1), pattern.columnStart(2), pattern.columnStart(3)))
                .containsExactly(1, 1, 3);
        assertThat(SparsePattern.dense(2, 3).entry(1, 2)).isEqualTo(5);
    }

    @Test
    void anAddedZeroStaysInThePattern() {
        assertThat(SparseMatrix.builder(1, 1)
                        .add(0, 0, 1)
                        .add(0, 0, -1)
                        .build()
                        .pattern()
                        .entries())
                .isEqualTo(1);
        assertThat(matrix(vector(0)).pattern().entries()).isZero();
    }

    @Test
    void emptyShapesWork() {
        assertThat(SparseMatrix.builder(0, 2).build().transposeTimes(vector())).containsExactly(0, 0);
        assertThat(SparseMatrix.builder(2, 0).build().times(vector())).containsExactly(0, 0);
        assertThat(SparsePattern.dense(0, 3).entries()).isZero();
    }

    @Test
    void theCallersArrayIsCopied() {
        double[] values = {1};
        SparseMatrix a = SparseMatrix.of(SparsePattern.dense(1, 1), values);
        values[0] = 2;
        assertThat(a.value(0)).isEqualTo(1);
    }
}
