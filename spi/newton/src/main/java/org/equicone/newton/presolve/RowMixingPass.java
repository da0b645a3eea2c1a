package org.equicone.newton.presolve;

import java.util.Arrays;
import org.equicone.api.Cones;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.StandardForm;

/** Replaces G by TG, for an invertible T that maps each cone onto a cone. The multipliers go back as x = Tᵀx⁺. */
final class RowMixingPass implements PresolvePass {
    private final StandardForm reduced;
    private final CsrMatrix transform;
    private final CsrMatrix dualTransform;

    /** The dual transform is T⁻ᵀ, and the cones are those of TG. */
    RowMixingPass(StandardForm program, CsrMatrix transform, CsrMatrix dualTransform, Cones cones) {
        this.transform = transform;
        this.dualTransform = dualTransform;
        AffineMapping g = program.affineG().combineRows(transform);
        reduced = new StandardForm(
                program.f(), new AffineMapping(g.matrix.withoutZeros(), g.constant), cones, program.kind());
    }

    @Override
    public StandardForm reduced() {
        return reduced;
    }

    @Override
    public double[] reduce(double[] point) {
        int n = reduced.unknowns();
        double[] x = Arrays.copyOfRange(point, n, point.length);
        double[] mixed = point.clone();
        for (int i = 0; i < x.length; i++) {
            mixed[n + i] = dualTransform.dot(i, x);
        }
        return mixed;
    }

    @Override
    public double[] postsolve(double[] point) {
        int n = reduced.unknowns();
        double[] x = new double[transform.rows];
        for (int i = 0; i < x.length; i++) {
            transform.addRow(i, point[n + i], x);
        }
        double[] original = point.clone();
        System.arraycopy(x, 0, original, n, x.length);
        return original;
    }
}
