package org.equicone.scne.check;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.Key;
import org.equicone.scne.model.Binding;

/**
 * One of an activity's curves as a function of its own level or price alone, with all else as in the trade. A quantity is
 * never negative, and is zero where its formula has no value. One thread may use a section.
 */
final class CurveSection implements DoubleUnaryOperator {
    private static final int BISECTIONS = 100;

    /** A price beyond any that a model means. */
    private static final double DEAREST = 1e30;

    private final Evaluation evaluation;
    private final Binding binding;
    private Expr formula = Expr.ZERO;
    private int slot;
    private boolean isQuantity;

    CurveSection(Evaluation evaluation) {
        this.evaluation = evaluation;
        binding = evaluation.instance.binding(evaluation.inside);
    }

    /** Turns to a curve. */
    CurveSection of(Key key, int activity) {
        binding.at(activity);
        formula = evaluation.economy.formulas.get(key, activity);
        isQuantity = key == Key.QUANTITY;
        slot = isQuantity ? evaluation.economy.priceSlot(evaluation.economy.activities.market[activity]) : activity;
        return this;
    }

    @Override
    public double applyAsDouble(double argument) {
        double value = unclipped(argument);
        return isQuantity && !(value > 0) ? 0 : value;
    }

    /** The integral from zero; NaN if it is infinite. */
    double areaUpTo(double end) {
        return isAffine() ? end * affineMean(unclipped(0), unclipped(end), isQuantity) : Quadrature.fromZero(this, end);
    }

    /** The mean of an affine curve between two of its values; if it is clipped, it counts only where it is positive. */
    static double affineMean(double first, double last, boolean clipped) {
        if (clipped && Math.min(first, last) < 0) {
            double top = Math.max(0, Math.max(first, last));
            return top == 0 ? 0 : top * top / (2 * Math.abs(last - first));
        }
        return (first + last) / 2;
    }

    /** The integral of a quantity from a price on; NaN if it is infinite. */
    double areaBeyond(double price) {
        double first = applyAsDouble(price);
        if (first == 0 || !isAffine()) {
            return first == 0 ? 0 : Quadrature.toInfinity(this, price);
        }
        double slope = evaluation.curveSlopes[slot - evaluation.economy.priceSlot(0)];
        return slope < 0 ? first * first / (-2 * slope) : Double.NaN;
    }

    /** The least price at which a supply curve is positive; infinite if it never is. */
    double start() {
        return applyAsDouble(0) > 0 ? 0 : applyAsDouble(DEAREST) > 0 ? edge(DEAREST, true) : Double.POSITIVE_INFINITY;
    }

    /** The price, up to the given one, at which a demand curve ends. */
    double end(double price) {
        return applyAsDouble(price) > 0 ? price : edge(price, false);
    }

    /** Bisects geometrically between nearly zero and a price, at which the quantity is positive or is not. */
    private double edge(double price, boolean positive) {
        double low = 1 / DEAREST;
        double high = price;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = Math.sqrt(low * high);
            if ((applyAsDouble(middle) > 0) == positive) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private double unclipped(double argument) {
        return binding.value(formula, slot, argument);
    }

    private boolean isAffine() {
        return degree(formula, variable -> binding.slot(variable) == slot) <= 1;
    }

    /** The degree in the variables that move, with 2 for anything that is not affine. */
    static int degree(Expr e, IntPredicate moves) {
        if (e.isConstant() || e.isVariable()) {
            return e.isVariable() && moves.test(e.index()) ? 1 : 0;
        }
        int left = degree(e.left(), moves);
        return switch (e.operator()) {
            case SUM -> Math.max(left, degree(e.right(), moves));
            case PRODUCT -> Math.min(2, left + degree(e.right(), moves));
            default -> left == 0 ? 0 : 2;
        };
    }
}
