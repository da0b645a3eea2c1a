package org.equicone.newton.kkt;

import java.util.Arrays;
import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.cone.NesterovToddScaling;
import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;

/** G′ with each small cone turned into the eigenvectors of its W. The rows of such a cone share one list of columns. */
final class EigenbasisRows {
    final CsrMatrix matrix;
    private final ConeLayout layout;

    /** Where each entry of G′ in the cones' rows lies in the matrix. */
    private final int[] entryOf;

    EigenbasisRows(CsrMatrix g, ConeLayout layout) {
        this.layout = layout;
        CsrBuilder builder =
                new CsrBuilder(g.rows, g.columns, g.entries() + 2 * (g.entries() - g.start[layout.scalarEnd]));
        for (int i = 0; i < layout.scalarEnd; i++) {
            builder.addRow(g, i, 1).endRow();
        }
        for (int cone = 0; cone < layout.cones; cone++) {
            int head = layout.coneStart[cone];
            int end = layout.coneStart[cone + 1];
            boolean turned = end - head <= NesterovToddScaling.LARGEST_TURNED;
            for (int i = head; i < end; i++) {
                for (int source = turned ? head : i; source < (turned ? end : i + 1); source++) {
                    builder.addRow(g, source, 0);
                }
                builder.endRow();
            }
        }
        matrix = builder.build();
        int base = g.start[layout.scalarEnd];
        entryOf = new int[g.entries() - base];
        int[] entryOfColumn = new int[g.columns];
        for (int i = layout.scalarEnd; i < g.rows; i++) {
            for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                entryOfColumn[matrix.column[k]] = k;
            }
            for (int k = g.start[i]; k < g.start[i + 1]; k++) {
                entryOf[k - base] = entryOfColumn[g.column[k]];
            }
        }
    }

    void update(CsrMatrix g, NesterovToddScaling scaling) {
        int base = g.start[layout.scalarEnd];
        double[] value = matrix.value;
        System.arraycopy(g.value, 0, value, 0, base);
        Arrays.fill(value, base, matrix.entries(), 0);
        for (int k = 0; k < entryOf.length; k++) {
            value[entryOf[k]] = g.value[base + k];
        }
        for (int cone = 0; cone < layout.cones; cone++) {
            int head = layout.coneStart[cone];
            int size = layout.coneStart[cone + 1] - head;
            if (size <= NesterovToddScaling.LARGEST_TURNED) {
                int columns = matrix.length(head);
                for (int k = matrix.start[head]; k < matrix.start[head + 1]; k++) {
                    scaling.turn(head, size, value, k, columns);
                }
            }
        }
    }
}
