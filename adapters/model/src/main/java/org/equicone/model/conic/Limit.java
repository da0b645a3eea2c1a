package org.equicone.model.conic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.equicone.api.Problem;

/**
 * One condition of a model: a side of a row, a bound of a variable, or a cone. A side or a bound is written as
 * g = sign·(f − value) ≤ 0, or g = 0, and its multiplier is the λ in ∇φ + Σλ∇g = 0, with φ the objective to minimise.
 *
 * @param isBound whether {@code index} numbers a variable, and not a row
 * @param index the row or the variable
 * @param side which of its limits this is
 * @param value the limit; 0 for a cone
 */
public record Limit(boolean isBound, int index, Side side, double value) {
    /** The kinds of limit. */
    public enum Side {
        /** f ≥ value. */
        LOWER,
        /** f ≤ value. */
        UPPER,
        /** f = value. */
        EQUAL,
        /** Membership of a cone. */
        CONE
    }

    /** The limits that are present. An equation is one limit if it may be joined, and else two. */
    static List<Limit> of(boolean isBound, int index, double lower, double upper, boolean joinEquation) {
        if (joinEquation && lower == upper) {
            return List.of(new Limit(isBound, index, Side.EQUAL, upper));
        }
        List<Limit> limits = new ArrayList<>(2);
        if (lower > -Problem.NO_BOUND) {
            limits.add(new Limit(isBound, index, Side.LOWER, lower));
        }
        if (upper < Problem.NO_BOUND) {
            limits.add(new Limit(isBound, index, Side.UPPER, upper));
        }
        return limits;
    }

    double sign() {
        return side == Side.LOWER ? -1 : 1;
    }

    /** For messages, such as "the lower limit of row demand". */
    String name(ConicModel model) {
        String owner = isBound ? "variable " + model.variableName(index) : "row " + model.rowName(index);
        return switch (side) {
            case LOWER -> "the lower limit of " + owner;
            case UPPER -> "the upper limit of " + owner;
            case EQUAL -> owner;
            case CONE -> "cone " + model.rowName(index);
        };
    }

    /** The condition in short, such as "row demand >= 40" or "bound x <= 3". */
    public String statement(ConicModel model) {
        if (side == Side.CONE) {
            return name(model);
        }
        BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
        return (isBound ? "bound " + model.variableName(index) : "row " + model.rowName(index))
                + (side == Side.LOWER ? " >= " : side == Side.UPPER ? " <= " : " = ")
                + (Math.abs(number.scale()) < 15 ? number.toPlainString() : Double.toString(value));
    }
}
