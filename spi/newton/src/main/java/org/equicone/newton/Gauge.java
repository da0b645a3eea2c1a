package org.equicone.newton;

import org.equicone.newton.Inequality.Kind;

/** Cheap measures of an iterate in scaled units. They say when the real check, or a search for a ray, is worth its cost. */
final class Gauge {
    /** The least size, in scaled units, that a gap is measured against. */
    private static final double LEAST_OBJECTIVE = 1e-5;

    /** A point that has grown this far beyond the scaled data may be turning into a ray. */
    private static final double DIVERGED = 1e7;

    private final ScaledForm form;
    private final Layout layout;
    private final double offset;

    /** The offset is the constant of the objective, in the inequality's units. */
    Gauge(ScaledForm form, double offset) {
        this.form = form;
        this.layout = form.layout;
        this.offset = offset * form.unitOfObjective();
    }

    /** For a program the largest of its infeasibilities and its relative gap; otherwise the natural residual. */
    double error(Iterate at) {
        int n = form.unknowns;
        double error = Vectors.largest(at.residual, 0, n + layout.equations);
        boolean program = form.kind == Kind.PROGRAM;
        double gap = Vectors.dot(at.residual, at.point, 0, n);
        for (int i = 0; i < layout.rows; i++) {
            gap += at.point[n + i] * at.y[i];
        }
        for (int i = layout.equations; i < layout.scalarEnd; i++) {
            double least = at.point[n + i] < at.y[i] ? at.point[n + i] : at.y[i];
            double miss = program ? -least : Math.abs(least);
            error = miss > error ? miss : error;
        }
        for (int cone = 0; cone < layout.cones; cone++) {
            double miss = program ? outside(at, cone) : natural(at, cone);
            error = miss > error ? miss : error;
        }
        if (!program) {
            return error;
        }
        return Math.max(error / Math.max(1, Vectors.largest(at.point)), Math.abs(gap) / sizeOfObjective(at));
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
        return Vectors.largest(at.point) > DIVERGED;
    }

    private double outside(Iterate at, int cone) {
        int head = layout.coneStart[cone];
        int end = layout.coneStart[cone + 1];
        int n = form.unknowns;
        double xx = 0;
        double yy = 0;
        for (int i = head + 1; i < end; i++) {
            xx += at.point[n + i] * at.point[n + i];
            yy += at.y[i] * at.y[i];
        }
        double missX = Math.sqrt(xx) - at.point[n + head];
        double missY = Math.sqrt(yy) - at.y[head];
        return missX > missY ? missX : missY;
    }

    /** The largest entry of x − Proj(x − y), where the projection's tail is a share of the tail of x − y. */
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
