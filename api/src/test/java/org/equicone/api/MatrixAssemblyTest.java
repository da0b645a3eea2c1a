package org.equicone.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equicone.api.Data.matrix;
import static org.equicone.api.Data.vector;

import org.junit.jupiter.api.Test;

class MatrixAssemblyTest {
    private static final SparseMatrix A = matrix(vector(1, 0, 2), vector(3, 0, 4));

    @Test
    void compressedColumnsMayBeUnsortedAndRepeated() {
        assertThat(SparseMatrix.ofColumns(2, new int[] {0, 2, 2, 5}, new int[] {1, 0, 1, 0, 1}, vector(3, 1, 1, 2, 3)))
                .isEqualTo(A);
        assertThat(SparsePattern.ofColumns(2, new int[] {0, 2, 2, 4}, new int[] {0, 1, 0, 1}))
                .isEqualTo(A.pattern());
    }

    @Test
    void faultsInCompressedColumnsAreNamed() {
        int[] rows = {1, 0};
        assertThatThrownBy(() -> SparseMatrix.ofColumns(2, new int[] {1, 3}, rows, vector(1, 1)))
                .hasMessage("the first column start is 1, but must be 0");
        assertThatThrownBy(() -> SparseMatrix.ofColumns(2, new int[] {0, 3, 2}, rows, vector(1, 1)))
                .hasMessage("columnStarts[2] is 2, but must be at least 3");
        assertThatThrownBy(() -> SparseMatrix.ofColumns(1, new int[] {0, 2}, rows, vector(1, 1)))
                .hasMessageContaining("entry (1, 0) lies outside");
        assertThatThrownBy(() -> SparsePattern.ofColumns(2, new int[] {0, 2}, rows))
                .hasMessageContaining("row 0 follows row 1 in column 0");
    }

    @Test
    void blocksStack() {
        assertThat(SparseMatrix.stackVertically(A, matrix(vector(0, 5, 0))))
                .isEqualTo(matrix(vector(1, 0, 2), vector(3, 0, 4), vector(0, 5, 0)));
        assertThat(SparseMatrix.stackHorizontally(SparseMatrix.identity(2), A))
                .isEqualTo(matrix(vector(1, 0, 1, 0, 2), vector(0, 1, 3, 0, 4)));
        assertThatThrownBy(() -> SparseMatrix.stackVertically(A, SparseMatrix.identity(2)))
                .hasMessage("the number of columns in block 1 is 2, but must be 3");
    }
}
