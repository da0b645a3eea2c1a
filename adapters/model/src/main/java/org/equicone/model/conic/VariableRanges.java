package org.equicone.model.conic;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.equicone.model.conic.squares.AffineForm;
import org.equicone.model.conic.squares.Rounding;
import org.jspecify.annotations.Nullable;

/** An interval for each variable, from its bounds and from rows on it alone, and what these intervals imply. */
final class VariableRanges {
    private final ConicModel model;

    /** The ends that a row has tightened, under the key 2·variable for a lower end and one more for an upper one. */
    private @Nullable IntObjectHashMap<End> tightened;

    private record End(double value, Limit source) {}

    VariableRanges(ConicModel model) {
        this.model = model;
    }

    /** The end of a variable's interval in a direction: the upper one for a positive direction. */
    double limit(int variable, double direction) {
        End end = tightened == null ? null : tightened.get(key(variable, direction));
        if (end != null) {
            return end.value();
        }
        return direction > 0 ? model.upper(variable) : model.lower(variable);
    }

    /** Takes in the constraint g ≤ 0 if it is on one variable. */
    void tighten(AffineForm g, Limit source) {
        if (g.variables.length == 1) {
            double direction = Math.signum(g.coefficients[0]);
            double value = -g.constant / g.coefficients[0];
            if (direction * value < direction * limit(g.variables[0], direction)) {
                tightened = tightened == null ? new IntObjectHashMap<>() : tightened;
                tightened.put(key(g.variables[0], direction), new End(value, source));
            }
        }
    }

    /** Whether g ≤ 0 throughout the intervals, up to rounding. */
    boolean implies(AffineForm g) {
        double largest = g.constant;
        double terms = Math.abs(g.constant);
        for (int k = 0; k < g.variables.length; k++) {
            double term = g.coefficients[k] * limit(g.variables[k], g.coefficients[k]);
            largest += term;
            terms += Math.abs(term);
        }
        return Double.isFinite(terms) && Rounding.cleared(largest, terms) <= 0;
    }

    /** The limits from which {@link #implies} concludes that g ≤ 0. */
    List<Limit> premises(AffineForm g) {
        List<Limit> premises = new ArrayList<>();
        for (int k = 0; k < g.variables.length; k++) {
            int j = g.variables[k];
            double direction = g.coefficients[k];
            End end = tightened == null ? null : tightened.get(key(j, direction));
            Limit.Side side = direction > 0 ? Limit.Side.UPPER : Limit.Side.LOWER;
            premises.add(end != null ? end.source() : new Limit(true, j, side, limit(j, direction)));
        }
        return premises;
    }

    /** Numbers the two ends of all intervals. */
    static int key(int variable, double direction) {
        return 2 * variable + (direction > 0 ? 1 : 0);
    }
}
