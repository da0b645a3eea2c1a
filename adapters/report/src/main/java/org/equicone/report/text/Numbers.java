package org.equicone.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers to and from text, the same in every locale, and without the start-up cost of {@code String.format}. */
public final class Numbers {
    private Numbers() {}

    /** Such as {@code 12.500}; never {@code -0.000}. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** With thousands separators, such as {@code 1,234.50}. */
    public static String grouped(double value, int decimals) {
        StringBuilder text = new StringBuilder(fixed(value, decimals));
        if (Double.isFinite(value)) {
            int first = text.charAt(0) == '-' ? 1 : 0;
            for (int at = text.length() - (decimals > 0 ? decimals + 1 : 0) - 3; at > first; at -= 3) {
                text.insert(at, ',');
            }
        }
        return text.toString();
    }

    /** As a user would type it: with the 15 digits that survive the trip from decimal to binary. */
    public static String typed(double value) {
        return significant(value, 15);
    }

    /** Two digits, such as {@code 3.2e-9}. */
    public static String scientific(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return significant(value, 2);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(2));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).setScale(1, RoundingMode.HALF_UP) + "e" + exponent;
    }

    /** At most so many digits, without trailing zeros, and with an exponent only where the number is tiny or huge. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < Math.max(digits, 10)) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
