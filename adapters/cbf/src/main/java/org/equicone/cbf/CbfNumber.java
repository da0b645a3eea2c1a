package org.equicone.cbf;

/** Reads the numbers that CBF allows, which are fewer than {@link Double#parseDouble} takes. */
final class CbfNumber {
    /** Whole numbers below this are exact as doubles. */
    private static final long EXACT = 1L << 53;

    /** The powers of ten that are exact as doubles. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    /** Keeps an absurd exponent from overflowing; such a number takes the slow path. */
    private static final int HUGE_EXPONENT = 1_000_000;

    private CbfNumber() {}

    /** The nearest double to chars[from, to), which is not empty, or NaN if that is no decimal number. */
    static double parse(char[] chars, int from, int to) {
        int k = isSign(chars[from]) ? from + 1 : from;
        long significand = 0;
        int digits = 0;
        int point = -1;
        for (; k < to; k++) {
            if (isDigit(chars[k])) {
                significand = Math.min(10 * significand + (chars[k] - '0'), EXACT);
                digits++;
            } else if (chars[k] == '.' && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        int exponent = k == to ? 0 : exponent(chars, k, to);
        if (digits == 0 || exponent == Integer.MIN_VALUE) {
            return Double.NaN;
        }
        exponent -= point < 0 ? 0 : digits - point;
        if (significand == EXACT || Math.abs(exponent) >= POWERS.length) {
            return Double.parseDouble(new String(chars, from, to - from));
        }
        // One operation on two exact operands is rounded correctly.
        double size = exponent < 0 ? significand / POWERS[-exponent] : significand * POWERS[exponent];
        return chars[from] == '-' ? -size : size;
    }

    /** The value of a tail such as e-07, or the least int if it is anything else. */
    private static int exponent(char[] chars, int from, int to) {
        int first = from + 1 < to && isSign(chars[from + 1]) ? from + 2 : from + 1;
        if ((chars[from] != 'e' && chars[from] != 'E') || first == to) {
            return Integer.MIN_VALUE;
        }
        int size = 0;
        for (int k = first; k < to; k++) {
            if (!isDigit(chars[k])) {
                return Integer.MIN_VALUE;
            }
            size = Math.min(10 * size + (chars[k] - '0'), HUGE_EXPONENT);
        }
        return chars[from + 1] == '-' ? -size : size;
    }

    private static boolean isSign(char c) {
        return c == '-' || c == '+';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
