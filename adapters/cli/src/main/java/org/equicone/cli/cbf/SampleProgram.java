package org.equicone.cli.cbf;

import java.util.Random;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.SparseMatrix;

/**
 * A random program on a square mesh, with every kind of cone. It has a solution by construction: b lies inside K, so
 * x = 0 is feasible, and c = Aᵀy for a y inside K*.
 */
final class SampleProgram {
    private static final ConeKind[] KINDS = {
        ConeKind.SECOND_ORDER, ConeKind.NONNEGATIVE, ConeKind.ROTATED, ConeKind.SECOND_ORDER, ConeKind.ZERO
    };

    /** One cone in this many is a long one. */
    private static final int RARE = 200;

    private static final int LONG_CONE = 40;

    private SampleProgram() {}

    static ConicProgram of(int seed) {
        Random random = new Random(seed);
        int side = 12 + 10 * (seed % 6);
        int n = side * side;
        Cones.Builder blocks = Cones.builder();
        for (int node = 0; node < n; node++) {
            ConeKind kind = KINDS[node % KINDS.length];
            boolean entrywise = kind == ConeKind.ZERO || kind == ConeKind.NONNEGATIVE;
            blocks.add(kind, entrywise ? 1 : random.nextInt(RARE) == 0 ? LONG_CONE : 3 + random.nextInt(2));
        }
        Cones cones = blocks.build();
        SparseMatrix.Builder a = SparseMatrix.builder(cones.dimension(), n);
        double[] b = new double[cones.dimension()];
        double[] y = new double[cones.dimension()];
        for (int node = 0; node < n; node++) {
            int head = cones.start(node);
            for (int row = head; row < head + cones.size(node); row++) {
                a.add(row, node, 1 + random.nextDouble())
                        .add(row, Math.min(node + 1, n - 1), random.nextGaussian())
                        .add(row, Math.min(node + side, n - 1), random.nextGaussian());
                if (row == head || (row == head + 1 && cones.kind(node) == ConeKind.ROTATED)) {
                    b[row] = cones.kind(node) == ConeKind.ZERO ? 0 : 1 + random.nextDouble();
                    y[row] = 1 + random.nextDouble();
                }
            }
        }
        SparseMatrix matrix = a.build();
        return ConicProgram.minimize(matrix.transposeTimes(y), matrix, b, cones);
    }
}
