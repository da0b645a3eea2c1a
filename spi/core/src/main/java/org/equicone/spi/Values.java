package org.equicone.spi;

/** Reads the numbers in settings, the same in every locale. */
final class Values {
    /** Longer text is cut short in messages. */
    private static final int QUOTED = 60;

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

    /** The user's text, fit for a message of one line. */
    static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < Math.min(text.length(), QUOTED); i++) {
            quoted.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
        }
        return quoted.append(text.length() > QUOTED ? "...\"" : "\"").toString();
    }
}
