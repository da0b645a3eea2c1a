package org.equicone.search.tree;

import org.equicone.api.Status;
import org.equicone.search.SolveSeries;

/** A convex program in which some variables must be whole numbers. Several threads may ask at once. */
public interface IntegerProgram {
    /** How a relaxation ended, and all its variables. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Relaxation(Status status, double[] x) {}

    /** The numbers of the integer variables. */
    int[] integers();

    /** Solves the program without its integrality, with each of the {@link #integers()} between two bounds. */
    Relaxation relax(double[] lower, double[] upper, SolveSeries series);

    /** The objective, with the sign that makes it a minimum. */
    double cost(double[] x);

    /** Whether a point costs no more than another, up to the gap at which the search stops. */
    boolean isAsGood(double[] x, double[] other);
}
