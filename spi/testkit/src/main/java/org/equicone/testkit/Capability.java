package org.equicone.testkit;

/** Something that a correct provider may lack. Later releases may add capabilities, so this is not an enum. */
public final class Capability {
    /** Proving problems infeasible or unbounded. Without it, a provider must still never call them solved. */
    public static final Capability CERTIFICATES = new Capability("certificates");

    /** Solving problems that are not monotone, some of which need a restart. */
    public static final Capability NON_MONOTONE = new Capability("non-monotone problems");

    /** Solving complementarity problems in the general form H(x, y, η) = 0. */
    public static final Capability GENERAL_FORM = new Capability("the general form");

    /** Taking fewer steps from a neighbouring solution. Without it, a provider must still accept a start. */
    public static final Capability WARM_STARTS = new Capability("warm starts");

    /** Reaching a tolerance of 1e-12 on a regular problem in at most three steps more than 1e-8. */
    public static final Capability SUPERLINEAR_TAIL = new Capability("a superlinear tail");

    private final String name;

    private Capability(String name) {
        this.name = name;
    }

    @Override
    public String toString() {
        return name;
    }
}
