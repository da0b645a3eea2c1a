package org.equicone.newton.presolve;

import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.problem.StandardForm;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the rotated cones that modelling tools write as ordinary ones, such as ‖(1 − s, 2w)‖ ≤ 1 + s for w² ≤ s. In
 * that form a large s rounds the 1 away. The head h and the entry k with the same coefficients, up to sign, become
 *
 * <pre>u = h + k,   v = (h − k)/2,   so that 2uv = h² − k²,</pre>
 *
 * where the terms that cancel are gone from the matrix.
 */
final class Rotation {
    private Rotation() {}

    private static PresolvePass rotate(StandardForm program, int[] partners) {
        Cones given = program.cones();
        int rows = program.rows();
        Cones.Builder cones = Cones.builder();
        CsrBuilder primal = new CsrBuilder(rows, rows, 2 * rows);
        CsrBuilder dual = new CsrBuilder(rows, rows, 2 * rows);
        for (int block = 0; block < given.blocks(); block++) {
            int head = given.start(block);
            int partner = partners[block];
            boolean rotated = partner > 0;
            cones.add(rotated ? ConeKind.ROTATED : given.kind(block), given.size(block), given.exponent(block));
            if (rotated) {
                primal.add(head, 1).add(partner, 1).endRow();
                primal.add(head, 0.5).add(partner, -0.5).endRow();
                dual.add(head, 0.5).add(partner, 0.5).endRow();
                dual.add(head, 1).add(partner, -1).endRow();
            }
            for (int i = head; i < given.start(block + 1); i++) {
                if (!rotated || (i != head && i != partner)) {
                    primal.add(i, 1).endRow();
                    dual.add(i, 1).endRow();
                }
            }
        }
        return new RowMixingPass(program, primal.build(), dual.build(), cones.build());
    }

    /** The pass, or null if no cone has the pattern. */
    static @Nullable PresolvePass of(StandardForm program) {
        Cones cones = program.cones();
        CsrMatrix a = program.affineG().matrix;
        int[] partners = new int[cones.blocks()];
        double[] head = new double[a.columns];
        boolean found = false;
        for (int block = 0; block < cones.blocks(); block++) {
            int from = cones.start(block);
            if (cones.kind(block) == ConeKind.SECOND_ORDER && cones.size(block) > 2 && a.length(from) > 0) {
                a.addRow(from, 1, head);
                for (int i = from + 1; i < cones.start(block + 1) && partners[block] == 0; i++) {
                    partners[block] = a.length(i) == a.length(from) && mirrors(a, i, head) ? i : 0;
                }
                a.addRow(from, -1, head);
                found |= partners[block] > 0;
            }
        }
        return found ? rotate(program, partners) : null;
    }

    /** Whether each coefficient of a row is plus or minus that of the head. */
    private static boolean mirrors(CsrMatrix a, int row, double[] head) {
        for (int k = a.start[row]; k < a.start[row + 1]; k++) {
            if (Vectors.sumOrZero(Math.abs(a.value[k]), -Math.abs(head[a.column[k]])) != 0) {
                return false;
            }
        }
        return true;
    }
}
