package org.equicone.scne.check;

import java.util.Arrays;
import org.equicone.scne.formula.Expr;

/** The numerical gradient of a sum of true formulas, by the chain rule on their values. It can be cleared and reused. */
final class Gradient {
    private final double[] parameters;
    private final double[] point;
    private final double[] slopes;
    private int[] touched = new int[16];
    private int count;

    Gradient(double[] parameters, double[] point) {
        this.parameters = parameters;
        this.point = point;
        slopes = new double[point.length];
    }

    /** The derivative in one quantity, with all others held fixed, totals too. */
    double slope(int quantity) {
        return slopes[quantity];
    }

    /** Σ|x · ∂f/∂x|: how much the value moves with a relative change of its quantities. */
    double sensitivity() {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += Math.abs(slopes[touched[k]] * point[touched[k]]);
        }
        return sum;
    }

    void clear() {
        while (count > 0) {
            slopes[touched[--count]] = 0;
        }
    }

    /** Adds the gradient of weight · e, where a bare q or w is the flow on the link own. */
    void add(Expr e, int own, double weight) {
        if (e.isConstant()) {
            return;
        }
        switch (e.kind()) {
            case SUM -> {
                add(e.left(), own, weight);
                add(e.right(), own, weight);
            }
            case PRODUCT -> {
                if (!e.left().isConstant()) {
                    add(e.left(), own, weight * value(e.right(), own));
                }
                add(e.right(), own, weight * value(e.left(), own));
            }
            case POWER -> {
                double a = value(e.right(), own);
                add(e.left(), own, a == 0 ? 0 : weight * a * Math.pow(value(e.left(), own), a - 1));
            }
            case EXP -> add(e.left(), own, weight * value(e, own));
            case LOG -> {
                double argument = value(e.left(), own);
                add(e.left(), own, argument > 0 ? weight / argument : Double.NaN);
            }
            default -> record(e.index(own), weight);
        }
    }

    private void record(int quantity, double slope) {
        if (slopes[quantity] == 0) {
            touched = count < touched.length ? touched : Arrays.copyOf(touched, 2 * count);
            touched[count++] = quantity;
        }
        slopes[quantity] += slope;
    }

    private double value(Expr e, int own) {
        return e.value(parameters, point, own);
    }
}
