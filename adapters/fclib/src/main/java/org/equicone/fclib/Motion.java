package org.equicone.fclib;

/** Reactions, the velocities that they cause, and how far the two are from Coulomb's law. */
final class Motion {
    final double[] r;
    final double[] u;
    final double[] v;
    final double error;

    Motion(double[] r, double[] u, double[] v, double error) {
        this.r = r;
        this.u = u;
        this.v = v;
        this.error = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }
}
