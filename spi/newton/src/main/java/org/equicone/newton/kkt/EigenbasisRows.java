package org.equicone.newton.kkt;

import java.util.Arrays;
import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.cone.ScalingBlocks;
import org.equicone.newton.cone.SmoothingJacobian;
import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;

/**
 * The matrix R = QᵀG′, where the orthogonal Q holds the eigenvectors of each small block of W. The rows of such a block
 * all list the union of their columns, in the same order.
 */
final class EigenbasisRows {
    final CsrMatrix matrix;

    /** The entries of the entrywise rows, which come first and are the same in G′ and R. */
    private final int unchanged;

    /** Where each later entry of G′ lies in R. */
    private final int[] entryOf;

    EigenbasisRows(CsrMatrix g, ConeLayout layout) {
        int firstCoupled = 0;
        while (layout.isEntrywise(firstCoupled)) {
            firstCoupled++;
        }
        unchanged = g.start[firstCoupled];
        entryOf = new int[g.entries() - unchanged];
        CsrBuilder builder = new CsrBuilder(g.rows, g.columns, g.entries() + 2 * entryOf.length);
        for (int i = 0; i < firstCoupled; i++) {
            builder.addRow(g, i, 1).endRow();
        }
        for (int head = firstCoupled, end; head < g.rows; head = end) {
            end = layout.blockEnd(head);
            boolean small = ScalingBlocks.isSmall(end - head);
            for (int i = head; i < end; i++) {
                for (int source = small ? head : i; source < (small ? end : i + 1); source++) {
                    builder.addRow(g, source, 0);
                }
                builder.endRow();
            }
        }
        matrix = builder.build();
        int[] entryOfColumn = new int[g.columns];
        for (int i = firstCoupled; i < g.rows; i++) {
            for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                entryOfColumn[matrix.column[k]] = k;
            }
            for (int k = g.start[i]; k < g.start[i + 1]; k++) {
                entryOf[k - unchanged] = entryOfColumn[g.column[k]];
            }
        }
    }

    void update(CsrMatrix g, SmoothingJacobian jacobian) {
        double[] value = matrix.value;
        System.arraycopy(g.value, 0, value, 0, unchanged);
        Arrays.fill(value, unchanged, matrix.entries(), 0);
        for (int k = 0; k < entryOf.length; k++) {
            value[entryOf[k]] = g.value[unchanged + k];
        }
        jacobian.rowsToEigenbasis(matrix);
    }
}
