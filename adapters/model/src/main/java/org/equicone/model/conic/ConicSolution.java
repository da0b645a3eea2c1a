package org.equicone.model.conic;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.equicone.api.ConeKind;
import org.equicone.api.Point;
import org.equicone.api.Residuals;
import org.equicone.api.Result;
import org.equicone.api.Status;
import org.equicone.api.cone.DenseVectors;
import org.equicone.model.conic.BlockCollector.Entry;
import org.equicone.model.conic.squares.AffineForm;
import org.equicone.model.conic.squares.Rounding;
import org.jspecify.annotations.Nullable;

/** A program's result in its model's terms. The quadratic rows are checked again here, as the model states them. */
public final class ConicSolution {
    /** A function whose terms exceed its squares by this factor is far from the origin. */
    private static final double FAR = 1e4;

    /** The share of |∇f|ᵀ|x| that counts as a row's size: at the default tolerance, the effect of rounding x. */
    private static final double GRADIENT_SHARE = 1e-7;

    /** A cone that is narrower than its row by this share of its squares may hide a better point. */
    private static final double NARROWED = 1e-3;

    final MovedProgram moved;
    private final ConicForm form;
    private final Result result;

    private final double tolerance;
    private final double[] x;
    private final boolean provesInfeasible;
    private double farDetail = Double.POSITIVE_INFINITY;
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

    ConicSolution(ConicForm form, MovedProgram moved, Result result, double tolerance) {
        this.moved = moved;
        this.form = form;
        this.result = result;

        this.tolerance = tolerance;
        x = new double[form.model.variables()];
        for (int j = 0; j < x.length; j++) {
            x[j] = form.model.isFixed(j) ? form.model.lower(j) : 0;
        }
        boolean clamps = result.isSolved()
                || (form.model.clampsToBounds && result.certificate().isEmpty());
        spread(DenseVectors.axpy(1, moved.origin(), result.x()), x);
        if (clamps) {
            moveWithinBounds();
        }
        for (Entry entry : form.entries) {
            if (entry.quadratic()) {
                check(entry.limit(), entry.block());
            } else if (entry.block().kind() == ConeKind.SECOND_ORDER
                    || entry.block().kind() == ConeKind.ROTATED) {
                noteDistance(entry.block());
            }
        }
        QuadraticFunction objective = form.model.objective();
        if (!objective.weights.isEmpty()) {
            noteDistance(
                    objective.largestWeight(),
                    objective.terms(j -> x[j], 0),
                    Math.max(Math.abs(objective.value(x)), objective.largestWeight()));
        }
        provesInfeasible = result.status() == Status.INFEASIBLE
                && holdsForModel(result.certificate().orElseThrow());
    }

    /** The status: a verdict only if it holds for the model's own rows too. */
    public Status status() {
        if (result.status() == Status.INFEASIBLE) {
            return provesInfeasible ? Status.INFEASIBLE : Status.STALLED;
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
        } else if (result.status() == Status.INFEASIBLE) {
            return "The rows seem to conflict, but by no more than the rounding of their data can explain.";
        }
        return result.status().isVerdict()
                ? String.format(Locale.ROOT, "The point misses %s by %.1e. Rescaling may help.", worstRow, worstMiss)
                : result.advice();
    }

    /** The objective's value. */
    public double objective() {
        return form.model.objective().value(x);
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
            multipliers = new Multipliers(form, moved.program(), result);
        }
        return multipliers;
    }

    /** The least length among the squares that are far from the origin; ∞ if there are none. */
    double farDetail() {
        return farDetail;
    }

    /** A conflict counts unless it is within the rounding of the model's own constants, or comes of a narrowed row. */
    private boolean holdsForModel(Point certificate) {
        double[] y = certificate.y();
        return -DenseVectors.dot(moved.program().b(), y)
                        > Rounding.OF_DATA
                                * DenseVectors.sumOfProductSizes(form.program().b(), y)
                && form.entries.stream().noneMatch(entry -> entry.block().narrowing() > 0 && y[entry.start()] != 0);
    }

    /** See {@link ConicModel#clampToBounds}. */
    private void moveWithinBounds() {
        double[] columns = result.x();
        double[] clamped = x.clone();
        for (int column = 0; column < columns.length; column++) {
            int j = form.variableOf[column];
            clamped[j] = Math.max(form.model.lower(j), Math.min(form.model.upper(j), x[j]));
            columns[column] = clamped[j] == x[j] ? columns[column] : clamped[j] - moved.origin()[column];
        }
        if (!Arrays.equals(clamped, x)) {
            Residuals within = moved.program().check(Point.of(columns, result.y()));
            if (within.largest() <= tolerance || form.model.clampsToBounds) {
                recordMiss(within.primal(), () -> "a row");
                System.arraycopy(clamped, 0, x, 0, x.length);
            }
        }
    }

    private void spread(double[] columns, double[] all) {
        for (int column = 0; column < columns.length; column++) {
            all[form.variableOf[column]] = columns[column];
        }
    }

    /** A row is measured against its completed squares, which do not grow with their distance from the origin. */
    private void check(Limit limit, ConeBlock block) {
        QuadraticFunction f = form.model.rows.get(limit.index()).function();
        double terms = f.terms(j -> x[j], limit.value());
        double size = f.size(x, limit.value());
        if (!block.rows().isEmpty()) {
            double squares = Math.max(block.squares(x), block.isBall() ? 0 : f.largestWeight());
            noteDistance(f.largestWeight(), terms, squares);
            recordMiss(
                    block.narrowing() > NARROWED * squares ? block.narrowing() / squares : 0,
                    () -> limit.name(form.model));
            size = Math.min(size, Math.max(squares, GRADIENT_SHARE * Math.sqrt(squares * terms)));
        }
        recordMiss(limit.sign() * f.excess(j -> x[j], limit.value()) / size, () -> limit.name(form.model));
    }

    private void noteDistance(ConeBlock cone) {
        double weight = 0;
        double terms = 0;
        for (AffineForm row : cone.rows()) {
            weight = Math.max(weight, Math.pow(row.largestCoefficient(), 2));
            terms += row.isConstant() ? 0 : row.constant * row.constant;
        }
        noteDistance(weight, terms, Math.max(cone.squares(x), cone.isBall() ? 0 : weight));
    }

    private void noteDistance(double weight, double terms, double squares) {
        if (terms > FAR * squares && squares > 0) {
            farDetail = Math.min(farDetail, Math.sqrt(squares / weight));
        }
    }

    private void recordMiss(double miss, Supplier<String> row) {
        if (!(miss <= worstMiss)) {
            worstMiss = Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss;
            worstRow = row.get();
        }
    }
}
