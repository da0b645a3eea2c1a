package org.equicone.newton;

/** The arrays that a {@link SmoothingFunction} fills. They are work space, so the accessors do not copy. */
public final class SmoothingTerms {
    private final double[] psi;
    private final double[] a;
    private final double[] b;
    private final double[] w;

    /**
     * Makes the arrays.
     *
     * @param length the length of each
     */
    public SmoothingTerms(int length) {
        psi = new double[length];
        a = new double[length];
        b = new double[length];
        w = new double[length];
    }

    /** {@return the value ψ} */
    public double[] psi() {
        return psi;
    }

    /** {@return the vector that multiplies dx} */
    public double[] a() {
        return a;
    }

    /** {@return the vector that multiplies dy} */
    public double[] b() {
        return b;
    }

    /** {@return the vector that multiplies dψ} */
    public double[] w() {
        return w;
    }
}
