package org.equicone.newton.run;

import org.equicone.newton.cone.ConeLayout;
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

    /** The offset is the constant of the objective, in the inequality's units. */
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
        double gap = Vectors.dot(at.residual, at.point, 0, n);
        for (int i = 0; i < layout.rows; i++) {
            gap += at.point[n + i] * at.y[i];
        }
        return Math.max(error / sizeOfPoint(at), Math.abs(gap) / sizeOfObjective(at));
    }

    /** How far the multipliers lie outside their cones, relative to the point. */
    double multipliersOutside(Iterate at) {
        return outside(at.point, form.unknowns) / sizeOfPoint(at);
    }

    double slacksOutside(Iterate at) {
        return outside(at.y, 0) / sizeOfPoint(at);
    }

    /** The largest entry of x − Proj(x − y). */
    double naturalResidual(Iterate at) {
        double error = 0;
        for (int i = layout.equations; i < layout.scalarEnd; i++) {
            double x = at.point[form.unknowns + i];
            double miss = Math.abs(x < at.y[i] ? x : at.y[i]);
            error = miss > error ? miss : error;
        }
        for (int cone = 0; cone < layout.cones; cone++) {
            error = Math.max(error, natural(at, cone));
        }
        return error;
    }

    private static double sizeOfPoint(Iterate at) {
        return Math.max(1, Vectors.normInf(at.point));
    }

    /** The t at which a program's path, with a gap of about t² for each pair, meets a tolerance; 0 for other problems. */
    double tForGap(Iterate at, double tolerance) {
        return form.kind == Kind.PROGRAM ? Math.sqrt(tolerance * sizeOfObjective(at) / layout.pairs()) : 0;
    }

    private double sizeOfObjective(Iterate at) {
        double objective = Vectors.dot(((AffineMapping) form.f).constant, at.point, 0, form.unknowns) + offset;
        return Math.max(Math.abs(objective), Math.max(LEAST_OBJECTIVE, Math.min(1, form.unitOfObjective())));
    }

    static boolean diverges(Iterate at) {
        return Vectors.normInf(at.point) > DIVERGED;
    }

    private double outside(double[] v, int offset) {
        double error = 0;
        for (int i = offset + layout.equations; i < offset + layout.scalarEnd; i++) {
            error = -v[i] > error ? -v[i] : error;
        }
        for (int cone = 0; cone < layout.cones; cone++) {
            int head = offset + layout.coneStart[cone];
            double square = 0;
            for (int i = head + 1; i < offset + layout.coneStart[cone + 1]; i++) {
                square += v[i] * v[i];
            }
            double miss = Math.sqrt(square) - v[head];
            error = miss > error ? miss : error;
        }
        return error;
    }

    /** In one cone; the projection's tail is a share of the tail of x − y. */
    private double natural(Iterate at, int cone) {
        int head = layout.coneStart[cone];
        int end = layout.coneStart[cone + 1];
        int n = form.unknowns;
        double square = 0;
        for (int i = head + 1; i < end; i++) {
            square += (at.point[n + i] - at.y[i]) * (at.point[n + i] - at.y[i]);
        }
        double v = at.point[n + head] - at.y[head];
        double tail = Math.sqrt(square);
        double share = tail <= Math.abs(v) ? (v > 0 ? 1 : 0) : 0.5 * (1 + v / tail);
        double largest = Math.abs(at.point[n + head] - share * Math.max(v, tail));
        for (int i = head + 1; i < end; i++) {
            largest = Math.max(largest, Math.abs((1 - share) * at.point[n + i] + share * at.y[i]));
        }
        return largest;
    }
}
