package org.equicone.fclib;

import org.equicone.api.InvalidInputException;

/** The check of a caller's arrays. */
final class FiniteArrays {
    private FiniteArrays() {}

    static double[] copy(String name, double[] values) {
        double[] copy = values.clone();
        for (int i = 0; i < copy.length; i++) {
            if (!Double.isFinite(copy[i])) {
                throw new InvalidInputException(name + "[" + i + "] is " + copy[i] + ", but must be finite");
            }
        }
        return copy;
    }
}
