package org.equicone.newton.scaling;

import java.util.Arrays;
import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.mapping.Mapping;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.problem.StandardForm.Kind;
import org.equicone.sparse.parallel.Workers;

/** A {@link StandardForm} in the engine's row order and units, with the way there and back for points. */
public final class ScaledProblem {
    public final ConeLayout layout;
    public final Mapping f;
    public final Mapping g;
    public final Kind kind;
    public final int unknowns;

    /** The length of a point (z, x). */
    public final int size;

    private final RuizEquilibration scaling;

    /** Scales by the derivatives at a point. */
    public static ScaledProblem equilibrated(
            StandardForm standard, double[] point, ScalingMethod method, Workers workers) {
        return new ScaledProblem(standard, new ConeLayout(standard, workers), point, method);
    }

    /** Leaves the units alone, and works on one thread. */
    public static ScaledProblem plain(StandardForm standard) {
        return new ScaledProblem(standard, new ConeLayout(standard, new Workers(1)), new double[0], ScalingMethod.NONE);
    }

    private ScaledProblem(StandardForm standard, ConeLayout layout, double[] point, ScalingMethod method) {
        this.layout = layout;
        kind = standard.kind();
        unknowns = standard.unknowns();
        size = unknowns + layout.rows;
        Mapping ordered = standard.g().combineRows(layout.transform);
        Mapping function = standard.f();
        if (method != ScalingMethod.NONE && kind == Kind.EQUATIONS) {
            function = withUnitRows(function, point);
        }
        scaling = method != ScalingMethod.NONE
                ? RuizEquilibration.at(function, ordered, layout, point, method)
                : new RuizEquilibration(unknowns, layout.rows);
        double[] rowsOfF = new double[unknowns];
        Vectors.scale(1 / scaling.objective, scaling.column, rowsOfF);
        f = function.scale(rowsOfF, scaling.column);
        g = ordered.scale(scaling.row, scaling.column);
    }

    /** This problem with another F, which is in scaled units already. */
    public ScaledProblem(ScaledProblem other, Mapping f) {
        this.f = f;
        layout = other.layout;
        g = other.g;
        kind = other.kind;
        unknowns = other.unknowns;
        size = other.size;
        scaling = other.scaling;
    }

    /** Arbitrary equations may each be scaled freely, which a symmetric scaling would not do. */
    private static Mapping withUnitRows(Mapping f, double[] point) {
        f.linearize(0, point);
        CsrMatrix jacobian = f.jacobian();
        RuizEquilibration units = new RuizEquilibration(jacobian.columns, jacobian.rows);
        for (int i = 0; i < jacobian.rows; i++) {
            double size = Vectors.normInf(jacobian.value, jacobian.start[i], jacobian.start[i + 1]);
            units.row[i] = size > 0 ? 1 / size : 1;
        }
        return f.scale(units.row, units.column);
    }

    public boolean isAffine() {
        return f instanceof AffineMapping && g instanceof AffineMapping;
    }

    /** Whether the scaling left out a bound as too far away to matter. */
    public boolean hasLooseBounds() {
        return scaling.hasLooseBounds;
    }

    /** One unit of the unscaled objective, in scaled units. */
    public double unitOfObjective() {
        return 1 / scaling.objective;
    }

    /** Scales a vector in the units of F, such as the residual F − G′ᵀx, into the first entries of out. */
    public void scaleGradient(double[] gradient, double[] out) {
        for (int j = 0; j < unknowns; j++) {
            out[j] = gradient[j] * scaling.column[j] / scaling.objective;
        }
    }

    public double[] scaled(double[] point) {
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

    public double[] unscaled(double[] scaled) {
        CsrMatrix transform = layout.transform;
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
