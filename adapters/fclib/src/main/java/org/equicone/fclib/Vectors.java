package org.equicone.fclib;

import org.equicone.api.InvalidInputException;

/** Small operations on arrays of numbers. */
final class Vectors {
    private Vectors() {}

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
        return norm(v, 0, v.length);
    }

    /** The Euclidean norm of a range, safe from overflow and underflow. */
    static double norm(double[] v, int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, Math.abs(v[i]));
        }
        if (largest == 0 || !Double.isFinite(largest)) {
            return largest;
        }
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += (v[i] / largest) * (v[i] / largest);
        }
        return largest * Math.sqrt(sum);
    }

    /** Adds factor·v to a sum, and returns that array. */
    static double[] add(double[] sum, double factor, double[] v) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * v[i];
        }
        return sum;
    }
}
