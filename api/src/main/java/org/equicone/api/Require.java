package org.equicone.api;

/** Argument checks whose messages name the place. */
final class Require {
    private Require() {}

    static void size(String what, int actual, int expected) {
        if (actual != expected) {
            throw new InvalidInputException(what + " is " + actual + ", but must be " + expected);
        }
    }

    static int atLeast(String what, int value, int least) {
        if (value < least) {
            throw new InvalidInputException(what + " is " + value + ", but must be at least " + least);
        }
        return value;
    }

    static double positive(String what, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InvalidInputException(what + " is " + value + ", but must be positive and finite");
        }
        return value;
    }

    static double[] finiteCopy(String what, double[] values) {
        double[] copy = values.clone();
        for (int i = 0; i < copy.length; i++) {
            if (!Double.isFinite(copy[i])) {
                throw new InvalidInputException(what + "[" + i + "] is " + copy[i] + ", but must be finite");
            }
        }
        return copy;
    }

    static void columnStarts(int[] starts, int entries) {
        atLeast("the number of column starts", starts.length, 1);
        size("the first column start", starts[0], 0);
        for (int j = 1; j < starts.length; j++) {
            if (starts[j] < starts[j - 1]) {
                atLeast("columnStarts[" + j + "]", starts[j], starts[j - 1]);
            }
        }
        size("the last column start, which counts the entries,", starts[starts.length - 1], entries);
    }

    static void position(int row, int column, int rows, int columns) {
        if (row < 0 || row >= rows || column < 0 || column >= columns) {
            throw new InvalidInputException(
                    "entry (" + row + ", " + column + ") lies outside a " + rows + " by " + columns + " matrix");
        }
    }
}
