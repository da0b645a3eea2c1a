package org.equicone.model.conic;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.equicone.api.ConicProgram;
import org.equicone.api.Point;
import org.equicone.api.Residuals;
import org.equicone.api.Result;
import org.equicone.api.Status;
import org.equicone.model.conic.BlockCollector.Entry;
import org.jspecify.annotations.Nullable;

/** A program's result in its model's terms. The quadratic rows are checked again here, as the model states them. */
public final class ConicSolution {
    private final ConicForm form;
    private final Result result;

    private final double tolerance;
    private final double[] x;
    private double worstMiss;
    private String worstRow = "a row";
    private @Nullable Multipliers multipliers;

    /**
     * The multiplier of a side of a row, or of a bound.
     *
     * @param limit the side or the bound
     * @param value λ, as {@link Limit} defines it; NaN for a quadratic row that is met where it has no gradient
     */
    public record Dual(Limit limit, double value) {}

    ConicSolution(ConicForm form, Result result, double tolerance) {
        this.form = form;
        this.result = result;

        this.tolerance = tolerance;
        x = new double[form.model.variables()];
        for (int j = 0; j < x.length; j++) {
            x[j] = form.model.isFixed(j) ? form.model.lower(j) : 0;
        }
        boolean clamps = result.isSolved()
                || (form.model.clampsToBounds && result.certificate().isEmpty());
        spread(clamps ? withinBounds(result.x()) : result.x(), x);
        for (Entry entry : form.entries) {
            if (entry.quadratic()) {
                check(entry.limit());
            }
        }
    }

    /** The status: a verdict only if it holds for the model's own rows too. */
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

    /** The objective's value. */
    public double objective() {
        return form.program().objective(form.columns(x));
    }

    /** The values of all the model's variables. */
    public double[] x() {
        return x.clone();
    }

    /** For an unbounded model, the direction in which the objective improves without end; else zeros. */
    public double[] ray() {
        double[] ray = new double[x.length];
        if (result.status() == Status.UNBOUNDED) {
            spread(result.certificate().orElseThrow().x(), ray);
        }
        return ray;
    }

    /** The multiplier of each side of a row, and of each bound of a variable that is not fixed. */
    public List<Dual> duals() {
        return multipliers().duals();
    }

    /** For each row, the rate at which the objective changes with its right-hand side; 0 for a cone. */
    public double[] prices() {
        return multipliers().prices();
    }

    /** For each variable, fixed ones included, the rate at which the objective changes with its active bound. */
    public double[] reducedCosts() {
        return multipliers().reducedCosts(x);
    }

    /** The dual vector of a cone, which lies in the dual cone whatever the objective's sense. */
    public double[] coneDual(int row) {
        return multipliers().coneDual(row);
    }

    /** The price of each row, with a cone's dual vector in the place of that cone. */
    public double[] pricesAndConeDuals() {
        double[] prices = prices();
        DoubleArrayList all = new DoubleArrayList();
        for (int i = 0; i < prices.length; i++) {
            all.addAll(form.model.rows.get(i).cones() == null ? new double[] {prices[i]} : coneDual(i));
        }
        return all.toArray();
    }

    private Multipliers multipliers() {
        if (multipliers == null) {
            multipliers = new Multipliers(form, result);
        }
        return multipliers;
    }

    /** Moves a point into the variables' bounds; see {@link ConicModel#clampToBounds}. */
    private double[] withinBounds(double[] columns) {
        double[] clamped = new double[columns.length];
        for (int column = 0; column < columns.length; column++) {
            int j = form.variableOf[column];
            clamped[column] = Math.max(form.model.lower(j), Math.min(form.model.upper(j), columns[column]));
        }
        if (Arrays.equals(clamped, columns)) {
            return columns;
        }
        ConicProgram program = form.program();
        Residuals moved = program.check(Point.of(clamped, result.y()));
        if (moved.largest() > tolerance && !form.model.clampsToBounds) {
            return columns;
        }
        recordMiss(moved.primal(), () -> "a row");
        return clamped;
    }

    private void spread(double[] columns, double[] all) {
        for (int column = 0; column < columns.length; column++) {
            all[form.variableOf[column]] = columns[column];
        }
    }

    private void check(Limit limit) {
        QuadraticFunction f = form.model.rows.get(limit.index()).function();
        double miss = limit.sign() * (f.value(x) - limit.value()) / f.size(x, limit.value());
        recordMiss(miss, () -> limit.name(form.model));
    }

    private void recordMiss(double miss, Supplier<String> row) {
        if (!(miss <= worstMiss)) {
            worstMiss = Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss;
            worstRow = row.get();
        }
    }
}
