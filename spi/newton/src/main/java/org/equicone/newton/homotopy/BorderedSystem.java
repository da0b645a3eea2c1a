package org.equicone.newton.homotopy;

import java.util.Arrays;
import org.equicone.newton.kkt.SymbolicCache;
import org.equicone.newton.linalg.Krylov;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.step.NewtonSystem;

/**
 * The derivative [J c] of a {@link Curve}, with a last row τ that fixes the position along the curve. J is the usual
 * Newton matrix, and c = ∂H/∂ln λ. The border costs one more solve with the factors of J. Those are nearly singular at
 * a turning point, where the bordered matrix is not, so each solution is refined on the whole.
 */
final class BorderedSystem implements Krylov.Operator {
    /** The weight of ln λ in lengths and angles. */
    private static final double WEIGHT = 0.1;

    /** The step in ln λ of the difference that gives c. */
    private static final double DIFFERENCE = 1e-3;

    /** Gives factors to a J with dependent equations; refinement then solves with J itself. */
    private static final double SHIFT = 1e-12;

    private static final double ACCURACY = 1e-5;

    private final Curve curve;
    private final NewtonSystem system;
    private final Krylov krylov;
    private final int last;
    private final double[] column;
    private final double[] solvedColumn;
    private final double[] row;
    private final double[] metric;
    private final double[] right;

    /** The Schur complement of J, which is the last pivot. */
    private double pivot;

    BorderedSystem(Curve curve, SymbolicCache cache) {
        this.curve = curve;
        system = new NewtonSystem(curve.evaluator, cache);
        last = curve.evaluator.form.size;
        krylov = new Krylov(this, last + 1, last + 1);
        column = new double[last];
        solvedColumn = new double[last];
        row = new double[last + 1];
        metric = new double[last + 1];
        right = new double[last + 1];
    }

    /** From here on, a change in an entry is measured against 1 + its size in v, so that growth takes few steps. */
    void measureAt(double[] v) {
        Arrays.setAll(metric, i -> i == last ? WEIGHT * WEIGHT : 1 / ((1 + Math.abs(v[i])) * (1 + Math.abs(v[i]))));
    }

    double length(double[] d) {
        return Math.sqrt(dot(d, d));
    }

    double angle(double[] d, double[] e) {
        return Math.acos(Math.min(1, dot(d, e) / (length(d) * length(e))));
    }

    /** Factors at v, where it leaves the curve evaluated. Corrections will be orthogonal to the direction. */
    void factor(double[] v, double[] direction) {
        double[] before = v.clone();
        before[last] -= DIFFERENCE;
        curve.evaluate(before);
        System.arraycopy(curve.at.residual, 0, column, 0, last);
        curve.evaluate(v);
        Arrays.setAll(column, i -> (column[i] - curve.at.residual[i]) / DIFFERENCE);
        system.linearize(curve.at);
        system.assemble(SHIFT, SHIFT);
        system.factorWithPivoting();
        // This changes the sign back, and writes the cones' rows as J has them.
        system.rightSide(column, 0, column);
        system.precondition(column, solvedColumn);
        Arrays.setAll(row, i -> metric[i] * direction[i]);
        pivot = row[last] - Vectors.dot(row, solvedColumn, 0, last);
    }

    /** The sign of the determinant. It stays the same along a curve, as long as the direction points forward. */
    int orientation() {
        return pivot > 0 ? system.determinantSign() : -system.determinantSign();
    }

    /** The tangent that makes an acute angle with the direction. */
    double[] tangent() {
        Arrays.fill(right, 0);
        right[last] = 1;
        return solve();
    }

    /** The step, by these factors, that removes the H of the curve's last evaluation. */
    double[] correction() {
        system.rightSide(curve.at.residual, 0, right);
        right[last] = 0;
        return solve();
    }

    private double[] solve() {
        double[] step = new double[last + 1];
        krylov.solve(right, step, 1, ACCURACY * Math.sqrt(Vectors.dot(right, right)));
        return step;
    }

    @Override
    public void multiply(double[] step, double[] out) {
        system.multiply(step, out);
        for (int i = 0; i < last; i++) {
            out[i] += step[last] * column[i];
        }
        out[last] = Vectors.dot(row, step);
    }

    @Override
    public void precondition(double[] side, double[] step) {
        system.precondition(side, step);
        step[last] = (side[last] - Vectors.dot(row, step, 0, last)) / pivot;
        for (int i = 0; i < last; i++) {
            step[i] -= step[last] * solvedColumn[i];
        }
    }

    private double dot(double[] d, double[] e) {
        double sum = 0;
        for (int i = 0; i <= last; i++) {
            sum += metric[i] * d[i] * e[i];
        }
        return sum;
    }
}
