package org.equicone.ojalgo.conic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.equicone.api.ConeKind;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.Status;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation.ConstraintType;

/** A program's result in the model's terms. The quadratic rows are checked again here, as the model states them. */
public final class Answer {
    private final Result result;
    private final int earlierIterations;
    private final double tolerance;
    private final double objective;
    private final double[] x;
    private final double[] reducedGradient;
    private final List<Dual> duals = new ArrayList<>();
    private double worstMiss;
    private String worstRow = "a row";

    /** The multiplier of one limit. It is NaN for a quadratic row that is met at a point with no gradient. */
    public record Dual(ModelEntity<?> entity, ConstraintType type, double value) {}

    Answer(Translation translation, Result result, int earlierIterations, double tolerance, boolean clamp) {
        this.result = result;
        this.earlierIterations = earlierIterations;
        this.tolerance = tolerance;
        double[] columns = result.x();
        if (clamp && result.certificate().isEmpty()) {
            columns = translation.columns.clamp(columns);
            worstMiss = translation.program.check(Point.of(columns, result.y())).primal();
        }
        x = translation.columns.expand(columns);
        objective = translation.program.objective(columns);
        reducedGradient = new double[x.length];
        addGradient(translation.objective, 1);
        double sense = translation.program.maximizes() ? -1 : 1;
        double[] y = result.y();
        double[] slack = translation.program.a().times(result.x());
        double[] b = translation.program.b();
        for (int i = 0; i < b.length; i++) {
            slack[i] += b[i];
        }
        int at = 0;
        for (Constraints.Entry entry : translation.entries) {
            Side side = entry.side();
            double dual = dual(entry, y, slack, at);
            duals.add(new Dual(side.entity(), side.type(), dual));
            if (side.entity() instanceof Expression row) {
                addGradient(row, sense * side.sign() * dual);
                if (entry.quadratic()) {
                    check(row, side);
                }
            }
            at += entry.block().rows().size();
        }
    }

    public Status status() {
        if (result.status() == Status.INFEASIBLE) {
            return Status.INFEASIBLE;
        } else if (result.status() == Status.UNBOUNDED) {
            return worstMiss <= tolerance ? Status.UNBOUNDED : Status.STALLED;
        } else if (residual() <= tolerance) {
            return Status.SOLVED;
        } else if (result.isSolved() || result.status() == Status.ALMOST_SOLVED) {
            return Status.shortOf(tolerance, residual());
        }
        return result.status();
    }

    /** The result of the conic program. */
    public Result result() {
        return result;
    }

    public int iterations() {
        return earlierIterations + result.iterations();
    }

    /** The largest relative error of any sort. */
    public double residual() {
        return Math.max(worstMiss, result.residuals().largest());
    }

    /** The largest relative error in a constraint. */
    public double violation() {
        return Math.max(worstMiss, result.residuals().primal());
    }

    /** For people: what is wrong; empty when there is a verdict. */
    public String advice() {
        if (status().isVerdict()) {
            return "";
        }
        return result.status().isVerdict()
                ? String.format(Locale.ROOT, "The point misses %s by %.1e. Rescaling may help.", worstRow, worstMiss)
                : result.advice();
    }

    public double objective() {
        return objective;
    }

    /** The values of all the model's variables. */
    public double[] x() {
        return x.clone();
    }

    public List<Dual> duals() {
        return List.copyOf(duals);
    }

    /** The objective's gradient less what the rows' duals account for: the price of each variable's bound. */
    public double[] reducedGradient() {
        return reducedGradient.clone();
    }

    /** On a cone's boundary y = 2λ(t, −z), and on a rotated one y = 2λ(v, u, −z), for the λ of the quadratic row. */
    private static double dual(Constraints.Entry entry, double[] y, double[] slack, int at) {
        ConeKind kind = entry.block().kind();
        if (entry.block().rows().isEmpty()) {
            return 0;
        } else if (!entry.quadratic()) {
            return kind == ConeKind.ZERO ? y[at] : Math.max(0, y[at]);
        } else if (kind == ConeKind.SECOND_ORDER) {
            return ratio(y[at], slack[at]);
        } else if (kind == ConeKind.ROTATED) {
            return ratio(y[at] + y[at + 1], slack[at] + slack[at + 1]);
        }
        return Double.NaN;
    }

    private static double ratio(double dual, double slack) {
        return slack > 0 ? Math.max(0, dual) / (2 * slack) : Double.NaN;
    }

    private void addGradient(Expression expression, double factor) {
        for (var entry : expression.getLinearEntrySet()) {
            reducedGradient[entry.getKey().index] += factor * entry.getValue().doubleValue();
        }
        for (var entry : expression.getQuadraticEntrySet()) {
            double value = factor * entry.getValue().doubleValue();
            reducedGradient[entry.getKey().row] += value * x[entry.getKey().column];
            reducedGradient[entry.getKey().column] += value * x[entry.getKey().row];
        }
    }

    /** A miss is relative to the row's terms, or to its largest coefficient where all of them vanish, as at an apex. */
    private void check(Expression row, Side side) {
        double value = -side.limit();
        double terms = Math.abs(side.limit());
        double largest = 0;
        for (var entry : row.getLinearEntrySet()) {
            double coefficient = entry.getValue().doubleValue();
            double term = coefficient * x[entry.getKey().index];
            value += term;
            terms += Math.abs(term);
            largest = Math.max(largest, Math.abs(coefficient));
        }
        for (var entry : row.getQuadraticEntrySet()) {
            double coefficient = entry.getValue().doubleValue();
            double term = coefficient * x[entry.getKey().row] * x[entry.getKey().column];
            value += term;
            terms += Math.abs(term);
            largest = Math.max(largest, Math.abs(coefficient));
        }
        double miss = side.sign() * value / Math.max(terms, largest);
        if (!(miss <= worstMiss)) {
            worstMiss = Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss;
            worstRow = side.name();
        }
    }
}
