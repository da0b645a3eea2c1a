package org.equicone.newton.certificate;

import java.util.Arrays;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.StandardForm;

/**
 * The program that measures how infeasible Az + b ∈ K is:
 *
 * <pre>minimise τ subject to Az + b + τp ∈ K and τ ≥ 0,</pre>
 *
 * where p makes z = 0, τ = 1 feasible. If the least τ is positive, the multiplier y has Aᵀy = 0 and bᵀy = −τ. In the
 * tight form p only cancels what zero violates. The loose form relaxes every row a little, and each equation both ways,
 * so that it has an interior and its multipliers are bounded.
 */
final class PhaseOne {
    private static final double LOOSENESS = 1e-3;

    final StandardForm program;
    private final int unknowns;
    private final int rows;
    private final int mirrored;

    /** The unknowns are z and τ. The rows are those of A, then τ ≥ 0, then any mirrored equations. */
    PhaseOne(AffineMapping system, ConeLayout layout, boolean loose) {
        unknowns = system.matrix.columns;
        rows = layout.rows;
        mirrored = loose ? layout.equations : 0;
        double[] p = relaxation(system.constant, layout, loose);
        double[] constant = Arrays.copyOf(system.constant, rows + 1 + mirrored);
        CsrBuilder matrix = new CsrBuilder(constant.length, unknowns + 1, system.matrix.entries() + constant.length);
        for (int i = 0; i < rows; i++) {
            matrix.addRow(system.matrix, i, 1).add(unknowns, p[i]).endRow();
        }
        matrix.add(unknowns, 1).endRow();
        for (int i = 0; i < mirrored; i++) {
            matrix.addRow(system.matrix, i, -1).add(unknowns, p[i]).endRow();
            constant[rows + 1 + i] = -constant[i];
        }
        double[] c = new double[unknowns + 1];
        c[unknowns] = 1;
        Cones cones = layout.asCones(loose ? ConeKind.NONNEGATIVE : ConeKind.ZERO);
        program = StandardForm.linearProgram(
                c, new AffineMapping(matrix.build(), constant), Cones.product(cones, Cones.nonnegative(1 + mirrored)));
    }

    double tau(double[] point) {
        return point[unknowns];
    }

    /** The multiplier of each row of A. */
    double[] multiplier(double[] point) {
        double[] y = Arrays.copyOfRange(point, unknowns + 1, unknowns + 1 + rows);
        for (int i = 0; i < mirrored; i++) {
            y[i] = Vectors.sumOrZero(y[i], -point[unknowns + 2 + rows + i]);
        }
        return y;
    }

    private static double[] relaxation(double[] b, ConeLayout layout, boolean loose) {
        double margin = loose ? LOOSENESS : 0;
        double[] p = layout.shiftInside(b, margin);
        for (int i = 0; i < layout.equations; i++) {
            p[i] = loose ? margin + Math.abs(b[i]) : -b[i];
        }
        return p;
    }
}
