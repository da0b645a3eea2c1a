package org.equicone.spi;

/** Reads the numbers in settings, the same in every locale. */
final class Values {
    private Values() {}

    /** A finite decimal number, or NaN; Java's own spellings, such as 1f and 0x1p3, are not numbers here. */
    static double number(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("0123456789+-.eE".indexOf(text.charAt(i)) < 0) {
                return Double.NaN;
            }
        }
        try {
            double value = Double.parseDouble(text);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }

    static boolean isWhole(double value) {
        return value == (int) value;
    }

    static String text(double value) {

        return isWhole(value) ? Integer.toString((int) value) : Double.toString(value);
    }
}
