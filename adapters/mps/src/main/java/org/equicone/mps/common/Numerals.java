package org.equicone.mps.common;

import static org.equicone.io.Messages.quote;
import static org.equicone.mps.common.DeclaredProgram.error;

/** Numbers as these files write them: decimals, with Fortran's exponent D too, and the word for infinity. */
public final class Numerals {
    /** Stands for infinity, as it does in these formats. */
    public static final double HUGE = 1e30;

    private Numerals() {}

    public static boolean isNumber(String word) {
        return isDecimal(word) || isInfinity(word);
    }

    public static boolean isInfinity(String word) {
        String unsigned = word.substring(afterSign(word, 0));
        return unsigned.equalsIgnoreCase("inf") || unsigned.equalsIgnoreCase("infinity");
    }

    /** A bound or a right-hand side, which may be infinite. */
    public static double limit(String word, int line) {
        return Math.max(-HUGE, Math.min(HUGE, parse(word, line)));
    }

    /** A finite number. */
    public static double coefficient(String word, int line) {
        double value = parse(word, line);
        if (!Double.isFinite(value)) {
            throw error(line, "the coefficient " + quote(word) + " is too large");
        }
        return value;
    }

    /** Where the unsigned decimal that begins at a position ends; that position if there is none. */
    public static int endOfDecimal(String text, int from, String exponentLetters) {
        int point = afterDigits(text, from);
        int end = has(text, point, ".") ? afterDigits(text, point + 1) : point;
        if (point == from && end <= from + 1) {
            return from;
        } else if (has(text, end, exponentLetters)) {
            int digits = afterSign(text, end + 1);
            int last = afterDigits(text, digits);
            return last > digits ? last : end;
        }
        return end;
    }

    private static double parse(String word, int line) {
        if (isDecimal(word)) {
            return Double.parseDouble(word.replace('d', 'e').replace('D', 'e'));
        } else if (isInfinity(word)) {
            return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        String hint = word.contains(",") ? "; use a decimal point and no comma" : "";
        throw error(line, quote(word) + " is not a number" + hint);
    }

    private static boolean isDecimal(String word) {
        int from = afterSign(word, 0);
        return from < word.length() && endOfDecimal(word, from, "eEdD") == word.length();
    }

    private static int afterSign(String text, int at) {
        return has(text, at, "+-") ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    private static boolean has(String text, int at, String characters) {
        return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
    }
}
