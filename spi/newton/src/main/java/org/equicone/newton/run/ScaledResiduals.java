package org.equicone.newton.run;

import java.util.Arrays;
import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.StandardForm.Kind;
import org.equicone.newton.scaling.ScaledProblem;
import org.equicone.newton.step.Iterate;

/** Cheap measures of an iterate in scaled units. They say when the real check, or a search for a ray, is worth its cost. */
final class ScaledResiduals {
    /** The least size, in scaled units, that a gap is measured against. */
    private static final double LEAST_OBJECTIVE = 1e-5;

    /** A point that has grown this far beyond the scaled data may be turning into a ray. */
    private static final double DIVERGED = 1e7;

    private final ScaledProblem form;
    private final ConeLayout layout;
    private final double offset;

    /** The offset is the constant of the objective, in the standard form's units. */
    ScaledResiduals(ScaledProblem form, double offset) {
        this.form = form;
        this.layout = form.layout;
        this.offset = offset * form.unitOfObjective();
    }

    /** The error in the equations; for a program, relative to the point, and at least its relative gap. */
    double equationError(Iterate at) {
        int n = form.unknowns;
        double error = Vectors.normInf(at.residual, 0, n + layout.equations);
        if (form.kind != Kind.PROGRAM) {
            return error;
        }
        double size = sizeOfPoint(at);
        // With a stiff P, rounding in Pz alone can exceed the gap; only the polish's exact residuals remove it.
        boolean noise = form.f.jacobian().entries() > 0 && error <= 10 * Vectors.ROUNDING * size;
        double gap = noise ? 0 : Vectors.dot(at.residual, at.point, 0, n);
        for (int i = 0; i < layout.rows; i++) {
            gap += at.point[n + i] * at.y[i];
        }
        return Math.max(error / size, Math.abs(gap) / sizeOfObjective(at));
    }

    /** How far the multipliers lie outside their cones, relative to the point. */
    double multipliersOutside(Iterate at) {
        return layout.violation(at.point, form.unknowns, true) / sizeOfPoint(at);
    }

    double slacksOutside(Iterate at) {
        return layout.violation(at.y, 0, false) / sizeOfPoint(at);
    }

    /** The largest entry of x − Proj(x − y). */
    double naturalResidual(Iterate at) {
        return layout.naturalResidual(at.point, form.unknowns, at.y);
    }

    /**
     * How unclear the active set of an affine problem is: the natural residual, with the multipliers measured against
     * the least cost rather than the typical one. A large penalty makes the other costs tiny in scaled units, and a
     * pair that they govern is undecided long after the gap is small.
     */
    double ambiguity(Iterate at) {
        double[] c = ((AffineMapping) form.f).constant;
        CsrMatrix p = form.f.jacobian();
        double least = 1;
        for (int j = 0; j < form.unknowns; j++) {
            double cost = Math.abs(c[j]) + Vectors.normInf(p.value, p.start[j], p.start[j + 1]);
            least = cost > 0 && cost < least ? cost : least;
        }
        double[] x = Arrays.copyOfRange(at.point, form.unknowns, form.size);
        Vectors.scale(1 / least, x, x);
        double largest = 0;
        for (int i = layout.equations; layout.isNonnegative(i); i++) {
            largest = Math.max(largest, Math.min(x[i], at.y[i]));
        }
        return largest;
    }

    private static double sizeOfPoint(Iterate at) {
        return Math.max(1, Vectors.normInf(at.point));
    }

    /** The t at which a program's path, with a gap of about t² for each pair, meets a tolerance; 0 for other problems. */
    double tForGap(Iterate at, double tolerance) {
        return form.kind == Kind.PROGRAM ? Math.sqrt(tolerance * sizeOfObjective(at) / layout.pairs()) : 0;
    }

    private double sizeOfObjective(Iterate at) {
        double[] c = ((AffineMapping) form.f).constant;
        double objective = Vectors.dot(c, at.point, 0, form.unknowns) + offset;
        CsrMatrix p = form.f.jacobian();
        for (int j = 0; j < form.unknowns && p.entries() > 0; j++) {
            objective += 0.5 * at.point[j] * p.dot(j, at.point);
        }
        return Math.max(Math.abs(objective), Math.max(LEAST_OBJECTIVE, Math.min(1, form.unitOfObjective())));
    }

    /** A cheap sign of infeasibility: the dual objective −bᵀx, or its last step, is far above the size of the data. */
    boolean suggestsInfeasibility(Iterate at, double[] step) {
        double[] b = ((AffineMapping) form.g).constant;
        double gain = 0;
        double growth = 0;
        for (int i = 0; i < b.length; i++) {
            gain -= b[i] * at.point[form.unknowns + i];
            growth -= b[i] * step[form.unknowns + i];
        }
        return growth > Math.max(10, 0.1 * gain) || diverges(at);
    }

    static boolean diverges(Iterate at) {
        return Vectors.normInf(at.point) > DIVERGED;
    }
}
