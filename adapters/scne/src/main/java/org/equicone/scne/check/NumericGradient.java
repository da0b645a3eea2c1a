package org.equicone.scne.check;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.model.expr.Expr;
import org.equicone.scne.model.Binding;
import org.equicone.scne.model.Instance;

/** The gradient of a sum of true formulas at one point, by the chain rule on their values. It can be cleared and reused. */
final class NumericGradient {
    /** The slots whose slopes may be other than zero. */
    final IntArrayList touched = new IntArrayList();

    private final Binding binding;
    private final double[] point;
    private final double[] slopes;
    private final double[] terms;
    private final boolean[] isTouched;

    NumericGradient(Instance instance, double[] point) {
        this.point = point;
        binding = instance.binding(point);
        slopes = new double[point.length];
        terms = new double[point.length];
        isTouched = new boolean[point.length];
    }

    /** The derivative in one slot, with all others held fixed, totals too. */
    double slope(int slot) {
        return slopes[slot];
    }

    /** The sum of the absolute terms of that derivative. */
    double terms(int slot) {
        return terms[slot];
    }

    /** Σ|x · ∂f/∂x|: how much the value moves with a relative change of its variables. */
    double sensitivity() {
        double sum = 0;
        for (int k = 0; k < touched.size(); k++) {
            sum += Math.abs(slopes[touched.get(k)] * point[touched.get(k)]);
        }
        return sum;
    }

    NumericGradient clear() {
        for (int k = 0; k < touched.size(); k++) {
            slopes[touched.get(k)] = 0;
            terms[touched.get(k)] = 0;
            isTouched[touched.get(k)] = false;
        }
        touched.clear();
        return this;
    }

    /** Adds the gradient of an entry's formula. */
    NumericGradient add(Expr formula, int entry) {
        binding.at(entry);
        chain(formula, 1);
        return this;
    }

    void addSlope(int slot, double slope) {
        if (!isTouched[slot]) {
            isTouched[slot] = true;
            touched.add(slot);
        }
        slopes[slot] += slope;
        terms[slot] += Math.abs(slope);
    }

    private void chain(Expr e, double weight) {
        if (e.isConstant()) {
            return;
        }
        switch (e.operator()) {
            case SUM -> {
                chain(e.left(), weight);
                chain(e.right(), weight);
            }
            case PRODUCT -> {
                if (!e.left().isConstant()) {
                    chain(e.left(), weight * binding.value(e.right()));
                }
                chain(e.right(), weight * binding.value(e.left()));
            }
            case POWER -> {
                double a = binding.value(e.right());
                double base = binding.value(e.left());
                chain(e.left(), a == 0 ? 0 : weight * a * (a == 2 ? base : Math.pow(base, a - 1)));
            }
            case EXP -> chain(e.left(), weight * binding.value(e));
            case LOG -> {
                double argument = binding.value(e.left());
                chain(e.left(), argument > 0 ? weight / argument : Double.NaN);
            }
            case VARIABLE -> addSlope(binding.slot(e.index()), weight);
            default -> throw new IllegalStateException("no formula has the operator " + e.operator());
        }
    }
}
