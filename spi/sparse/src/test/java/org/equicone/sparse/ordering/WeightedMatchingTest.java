package org.equicone.sparse.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeightedMatchingTest {
    private static final int SIZE = 6;

    @Test
    void findsTheLargestProductAndScalesItsEntriesToLeadTheirColumns() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] a = random.doubles(SIZE * SIZE)
                    .map(u -> u < 0.5 ? 0 : Math.scalb(u < 0.75 ? 1.0 : -1.0, random.nextInt(41) - 20))
                    .toArray();
            int[] rows = IntStream.range(0, a.length).map(k -> k / SIZE).toArray();
            CscMatrix matrix = new CscMatrix(
                    SIZE, rows, IntStream.range(0, a.length).map(k -> k % SIZE).toArray());
            matrix.load(a);
            WeightedMatching matching = new WeightedMatching(matrix, () -> {});
            assertThat(matching.columnOfRow).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
            double product = 1;
            for (int i = 0; i < SIZE; i++) {
                product *= Math.abs(a[i * SIZE + matching.columnOfRow[i]]);
            }
            assertThat(product).isEqualTo(largestProduct(a, 0, 0));
            for (int i = 0; i < SIZE && product > 0; i++) {
                int j = matching.columnOfRow[i];
                for (int other = 0; other < SIZE; other++) {
                    assertThat(Math.abs(a[other * SIZE + j]) * matching.rowScale[other])
                            .isLessThanOrEqualTo(Math.abs(a[i * SIZE + j]) * matching.rowScale[i]);
                }
            }
        }
    }

    /** By trying every permutation. */
    private static double largestProduct(double[] a, int row, int usedColumns) {
        double best = row == SIZE ? 1 : 0;
        for (int j = 0; j < SIZE; j++) {
            if ((usedColumns & (1 << j)) == 0) {
                best = Math.max(best, Math.abs(a[row * SIZE + j]) * largestProduct(a, row + 1, usedColumns | (1 << j)));
            }
        }
        return best;
    }
}
