package org.equicone.api.cone;

/** The cones that confine each entry to an interval whose ends are 0 or infinite. */
public enum LinearCone implements ConeGeometry {
    FREE("free", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
    ZERO("zero", 0, 0),
    NONNEGATIVE("nonnegative", 0, Double.POSITIVE_INFINITY);

    private final String label;
    private final double lower;
    private final double upper;

    LinearCone(String label, double lower, double upper) {
        this.label = label;
        this.lower = lower;
        this.upper = upper;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public ConeGeometry dual() {
        return this == NONNEGATIVE ? this : this == FREE ? ZERO : FREE;
    }

    @Override
    public boolean isEntrywise() {
        return true;
    }

    @Override
    public int leastSize() {
        return 0;
    }

    @Override
    public void project(double[] v, int from, int to) {
        for (int i = from; i < to; i++) {
            v[i] = nearest(v[i]);
        }
    }

    @Override
    public double backwardError(double[] v, double[] terms, int from, int to) {
        double error = 0;
        for (int i = from; i < to && this != FREE; i++) {
            error = Math.max(error, Norms.relative(Math.abs(v[i] - nearest(v[i])), terms[i]));
        }
        return error;
    }

    private double nearest(double value) {
        return lower == upper ? 0 : Math.max(value, lower);
    }
}
