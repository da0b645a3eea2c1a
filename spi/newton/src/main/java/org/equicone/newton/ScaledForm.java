package org.equicone.newton;

import java.util.Arrays;
import org.equicone.newton.Inequality.Kind;
import org.jspecify.annotations.Nullable;

/** An {@link Inequality} in the engine's row order and units, with the way there and back for points. */
final class ScaledForm {
    final Layout layout;
    final Mapping f;
    final Mapping g;
    final Kind kind;
    final int unknowns;

    /** The length of a point (z, x). */
    final int size;

    private final Equilibration scaling;

    /** Equilibrates at a point. See {@link Layout} for the guide; with one, only zero multipliers can be scaled. */
    static ScaledForm equilibrated(Inequality inequality, double[] point, double[] guide, Plan plan) {
        return new ScaledForm(inequality, new Layout(inequality, guide), point, plan);
    }

    /** Leaves the units alone. */
    static ScaledForm plain(Inequality inequality) {
        return new ScaledForm(inequality, new Layout(inequality, new double[0]), null, Plan.COLD);
    }

    private ScaledForm(Inequality inequality, Layout layout, double @Nullable [] point, Plan plan) {
        this.layout = layout;
        kind = inequality.kind();
        unknowns = inequality.unknowns();
        size = unknowns + layout.rows;
        Mapping ordered = inequality.g().combineRows(layout.transform);
        Mapping function = inequality.f();
        if (point != null && kind == Kind.EQUATIONS) {
            function = withUnitRows(function, point);
        }
        scaling = point != null
                ? Equilibration.at(function, ordered, layout, point, plan)
                : new Equilibration(unknowns, layout.rows);
        double[] rowsOfF = new double[unknowns];
        Vectors.scale(1 / scaling.objective, scaling.column, rowsOfF);
        Mapping scaledF = function.scale(rowsOfF, scaling.column);
        if (point != null && plan.is(Plan.Trait.ANCHORED)) {
            double[] anchor = new double[unknowns];
            Arrays.setAll(anchor, j -> point[j] / scaling.column[j]);
            scaledF = new AnchoredMapping(scaledF, anchor);
        }
        f = scaledF;
        g = ordered.scale(scaling.row, scaling.column);
    }

    /** Arbitrary equations may each be scaled freely, which a symmetric scaling would not do. */
    private static Mapping withUnitRows(Mapping f, double[] point) {
        f.linearize(0, point);
        Rows jacobian = f.jacobian();
        Equilibration units = new Equilibration(jacobian.columns, jacobian.rows);
        for (int i = 0; i < jacobian.rows; i++) {
            double size = Vectors.largest(jacobian.value, jacobian.start[i], jacobian.start[i + 1]);
            units.row[i] = size > 0 ? 1 / size : 1;
        }
        return f.scale(units.row, units.column);
    }

    boolean isAffine() {
        return f instanceof AffineMapping && g instanceof AffineMapping;
    }

    /** Whether the scaling left out a bound as too far away to matter. */
    boolean hasLooseBounds() {
        return scaling.hasLooseBounds;
    }

    /** One unit of the inequality's objective, in scaled units. */
    double unitOfObjective() {
        return 1 / scaling.objective;
    }

    double[] scaled(double[] point) {
        double[] x = new double[layout.rows];
        layout.transform.times(Arrays.copyOfRange(point, unknowns, point.length), x);
        double[] scaled = new double[size];
        for (int j = 0; j < unknowns; j++) {
            scaled[j] = point[j] / scaling.column[j];
        }
        for (int i = 0; i < layout.rows; i++) {
            scaled[unknowns + i] = x[i] / (scaling.objective * scaling.row[i]);
        }
        return scaled;
    }

    double[] unscaled(double[] scaled) {
        Rows transform = layout.transform;
        double[] point = new double[unknowns + transform.columns];
        for (int j = 0; j < unknowns; j++) {
            point[j] = scaled[j] * scaling.column[j];
        }
        for (int i = 0; i < layout.rows; i++) {
            double x = scaled[unknowns + i] * scaling.objective * scaling.row[i];
            for (int k = transform.start[i]; k < transform.start[i + 1]; k++) {
                point[unknowns + transform.column[k]] += transform.value[k] * x;
            }
        }
        return point;
    }
}
