package org.equicone.scne.table;

import org.jspecify.annotations.Nullable;

/**
 * A number as it is typed or shown, such as {@code -1.234,5 €} or {@code 3%}, read under both conventions. A reading is
 * NaN where the text is no number under that convention; 1,234 is one under both.
 *
 * @param withPoint the value if the decimal mark is a point
 * @param withComma the value if it is a comma
 * @param currency the currency symbol, or 0
 * @param percentage whether it has a percent sign, which the values take into account
 */
record Numeral(double withPoint, double withComma, char currency, boolean percentage) {
    /** Beside the mark that is not the decimal one, these separate thousands. */
    private static final String GROUP_SEPARATORS = " '’";

    /** The number that a whole text spells, or null. */
    static @Nullable Numeral parse(String typed) {
        String text = halfWidth(typed);
        int start = 0;
        int end = text.length();
        char sign = 0;
        char currency = 0;
        boolean percentage = false;
        for (; start < end && !isDigit(text.charAt(start)); start++) {
            char c = text.charAt(start);
            if (sign == 0 && (c == '-' || c == '−' || c == '+')) {
                sign = c;
            } else if (currency == 0 && Character.getType(c) == Character.CURRENCY_SYMBOL) {
                currency = c;
            } else if (c != ' ') {
                break;
            }
        }
        for (; end > start && !isDigit(text.charAt(end - 1)); end--) {
            char c = text.charAt(end - 1);
            if (c == '%' && !percentage && currency == 0) {
                percentage = true;
            } else if (!percentage && currency == 0 && Character.getType(c) == Character.CURRENCY_SYMBOL) {
                currency = c;
            } else if (c != ' ') {
                return null;
            }
        }
        String body = text.substring(start, end);
        double factor = sign == 0 || sign == '+' ? 1 : -1;
        double withPoint = factor * value(body, '.', ',', percentage);
        double withComma = factor * value(body, ',', '.', percentage);
        return Double.isNaN(withPoint) && Double.isNaN(withComma)
                ? null
                : new Numeral(withPoint, withComma, currency, percentage);
    }

    /** The decimal mark that this number must have been written with, or 0 if either would do. */
    char provenMark() {
        return Double.isNaN(withComma) ? '.' : Double.isNaN(withPoint) ? ',' : 0;
    }

    boolean isAmbiguous() {
        return provenMark() == 0 && withPoint != withComma;
    }

    double value(char mark) {
        return mark == ',' ? withComma : withPoint;
    }

    /** Digits, with an optional fraction and exponent. A percentage shifts the exponent, so that 7% is exactly 0.07. */
    private static double value(String body, char mark, char otherMark, boolean percentage) {
        int exponent = Math.max(body.indexOf('e'), body.indexOf('E'));
        int end = exponent < 0 ? body.length() : exponent;
        int markAt = body.indexOf(mark);
        int wholeEnd = markAt < 0 ? end : markAt;
        if (end == 0 || (markAt >= 0 && !areDigits(body, markAt + 1, end))) {
            return Double.NaN;
        }
        boolean plain = wholeEnd == 0 || areDigits(body, 0, wholeEnd);
        if (!plain && (exponent >= 0 || !isGrouped(body, wholeEnd, otherMark))) {
            return Double.NaN;
        }
        StringBuilder digits = new StringBuilder(body.length() + 4);
        for (int k = 0; k < end; k++) {
            if (k == markAt || isDigit(body.charAt(k))) {
                digits.append(k == markAt ? '.' : body.charAt(k));
            }
        }
        int power = percentage ? -2 : 0;
        if (exponent >= 0) {
            int first = exponent + (body.startsWith("-", exponent + 1) || body.startsWith("+", exponent + 1) ? 2 : 1);
            if (!areDigits(body, first, body.length()) || body.length() - first > 4) {
                return Double.NaN;
            }
            power += Integer.parseInt(body.substring(exponent + 1));
        }
        return Double.parseDouble((power == 0 ? digits : digits.append('e').append(power)).toString());
    }

    /** Whether the whole part is in groups of three, or in India's groups of two and a last of three. */
    private static boolean isGrouped(String body, int end, char otherMark) {
        char separator = end > 4 ? body.charAt(end - 4) : '0';
        if ((separator != otherMark && GROUP_SEPARATORS.indexOf(separator) < 0)
                || body.charAt(0) == '0'
                || !areDigits(body, end - 3, end)) {
            return false;
        }
        int at = end - 4;
        int size = separator == ',' && at >= 3 && body.charAt(at - 3) == ',' ? 2 : 3;
        while (at > size && body.charAt(at - size - 1) == separator && areDigits(body, at - size, at)) {
            at -= size + 1;
        }
        return at <= size && areDigits(body, 0, at);
    }

    /** Whether the range holds at least one character, and digits only. */
    private static boolean areDigits(String text, int start, int end) {
        for (int k = start; k < end; k++) {
            if (!isDigit(text.charAt(k))) {
                return false;
            }
        }
        return start < end;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Replaces the full-width forms of East Asian keyboards. NFKC would do so too, but would turn 10² into 102. */
    private static String halfWidth(String text) {
        String plain = text;
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c >= '！' && c <= '～') {
                plain = plain.replace(c, (char) (c - '！' + '!'));
            }
        }
        return plain;
    }
}
