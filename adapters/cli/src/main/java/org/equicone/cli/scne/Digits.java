package org.equicone.cli.scne;

import org.equicone.report.text.Numbers;

/** Rounds numbers for people, so that the decimal points of a column line up. */
final class Digits {
    /** What stands for a price that no trade determines, and for the numbers of a point that failed. */
    static final String ABSENT = "-";

    private static final int SHOWN = 6;
    private static final double SMALLEST = 1e-10;
    private static final double LARGEST = 1e15;

    private Digits() {}

    /** A number with the decimals that show six digits of the largest in its column. */
    static String beside(double value, double largest) {
        if (Double.isNaN(value)) {
            return ABSENT;
        } else if (largest < SMALLEST || largest > LARGEST) {
            return Numbers.significant(value, SHOWN);
        }
        return Numbers.fixed(value, Math.max(0, SHOWN - 1 - (int) Math.floor(Math.log10(largest))));
    }
}
