package org.equicone.scne.table;

import java.math.BigDecimal;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.jspecify.annotations.Nullable;

/**
 * The decimal mark of a set of numbers. A number such as 12,5 proves it, and then decides those such as 1.234 that could
 * be read in two ways. Numbers that prove different marks can all be read, but decide nothing.
 */
final class DecimalMark {
    /** Looks through the whole table for the first number that proves a mark; 0 if none does. */
    private final IntSupplier lookAhead;

    private char mark;
    private boolean lookedAhead;
    private @Nullable String dissent;
    private @Nullable String firstDecided;

    DecimalMark(IntSupplier lookAhead) {
        this.lookAhead = lookAhead;
    }

    /** The mark that the first telling number proves, or 0. */
    char proven() {
        if (mark == 0 && !lookedAhead) {
            lookedAhead = true;
            mark = (char) lookAhead.getAsInt();
        }
        return mark;
    }

    /** The value of a number, or NaN if it has two readings and no other number tells which is meant. */
    double read(Numeral numeral, String text, Supplier<String> place) {
        char own = numeral.provenMark();
        if (own != 0 && mark == 0) {
            mark = own;
        } else if (own != 0 && own != mark && dissent == null) {
            dissent = Messages.quote(text) + " in " + place.get();
        } else if (numeral.isAmbiguous()) {
            if (proven() == 0) {
                return Double.NaN;
            } else if (firstDecided == null) {
                firstDecided = place.get() + ": " + readings(numeral, text);
            }
        }
        if (dissent != null && firstDecided != null) {
            throw new InvalidInputException(firstDecided + ", as the table has both decimal points and decimal commas"
                    + " (see " + dissent + "); use one kind");
        }
        return numeral.value(own == 0 ? mark : own);
    }

    /** The refusal of a number that nothing decides. */
    static InvalidInputException undecided(Numeral numeral, String text, String place) {
        return new InvalidInputException(place + ": " + readings(numeral, text) + "; " + remedy(text));
    }

    static String remedy(String text) {
        return "write " + text.replaceAll("[.,]", "") + " for the one, or " + text.replaceFirst("([.,]\\d{3})", "$10")
                + " for the other";
    }

    private static String readings(Numeral numeral, String text) {
        boolean pointIsLarger = Math.abs(numeral.withPoint()) > Math.abs(numeral.withComma());
        return Messages.quote(text) + " may mean " + plain(numeral.value(pointIsLarger ? '.' : ',')) + " or "
                + plain(numeral.value(pointIsLarger ? ',' : '.'));
    }

    /** A finite number with no exponent and no trailing zeros. */
    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
