package org.equicone.model.form;

import org.equicone.api.Problem;

/** A variable. A bound whose magnitude is {@link Problem#NO_BOUND} or more becomes infinite. */
public record Unknown(String name, double lower, double upper, double start) {
    public Unknown {
        lower = lower <= -Problem.NO_BOUND ? Double.NEGATIVE_INFINITY : lower;
        upper = upper >= Problem.NO_BOUND ? Double.POSITIVE_INFINITY : upper;
    }

    public static Unknown free(String name) {
        return new Unknown(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
    }

    public Unknown withBounds(double lower, double upper) {
        return new Unknown(name, lower, upper, start);
    }

    public Unknown withStart(double start) {
        return new Unknown(name, lower, upper, start);
    }

    public boolean isFree() {
        return lower == Double.NEGATIVE_INFINITY && upper == Double.POSITIVE_INFINITY;
    }

    public boolean isFixed() {
        return lower == upper;
    }

    /** The value within the bounds that is nearest to a given one. */
    public double nearest(double value) {
        return Math.max(lower, Math.min(upper, value));
    }
}
