package org.equicone.fclib;

import org.equicone.api.InvalidInputException;
import org.equicone.api.cone.Norms;

/** Small operations on arrays of numbers. */
final class ArrayMath {
    private ArrayMath() {}

    static double[] finiteCopy(String name, double[] values) {
        double[] copy = values.clone();
        for (int i = 0; i < copy.length; i++) {
            if (!Double.isFinite(copy[i])) {
                throw new InvalidInputException(name + "[" + i + "] is " + copy[i] + ", but must be finite");
            }
        }
        return copy;
    }

    static double norm(double[] v) {
        return Norms.euclidean(v, 0, v.length);
    }

    /** Adds factor·v to a sum, and returns that array. */
    static double[] add(double[] sum, double factor, double[] v) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * v[i];
        }
        return sum;
    }
}
