package org.equicone.scne.formula;

/**
 * A power, a logarithm or an exponential, continued to the whole line with a continuous, finite slope, and monotone if
 * it is so on its domain. Newton iterates leave the cone, so they ask for these where the true function has no value.
 * An answer that relies on a continuation fails the equilibrium check, which knows the true function alone.
 */
public final class ContinuedFunction {
    /** Beyond this argument the exponential goes on straight, so that its square is still finite. */
    private static final double STEEPEST = 200;

    private enum Shape {
        /** An integer power of a base that may be negative at a solution. */
        PLAIN,
        /** sign(z)|z|ᵃ. A root becomes a parabola below the knee: it keeps its value at 0, and loses its infinite slope. */
        ODD,
        /** A negative power, which follows its tangent from the knee towards the pole and beyond. */
        POLE,
        /** The logarithm, continued like a pole. */
        LOG,
        EXP
    }

    private final Shape shape;
    private final double exponent;
    private final double knee;

    private ContinuedFunction(Shape shape, double exponent, double knee) {
        this.shape = shape;
        this.exponent = exponent;
        this.knee = knee;
    }

    /**
     * The power with a constant exponent.
     *
     * @param knee where the continuation takes over: a tiny number, on the side of zero where the base belongs
     * @param ofQuantity whether the base is a bare quantity, so never negative at a solution
     */
    public static ContinuedFunction power(double exponent, double knee, boolean ofQuantity) {
        boolean whole = exponent == Math.rint(exponent);
        if (exponent < 0) {
            return new ContinuedFunction(Shape.POLE, exponent, whole ? knee : Math.abs(knee));
        }
        return new ContinuedFunction(
                exponent == 0 || (whole && !ofQuantity) ? Shape.PLAIN : Shape.ODD, exponent, Math.abs(knee));
    }

    public static ContinuedFunction log(double knee) {
        return new ContinuedFunction(Shape.LOG, 0, Math.abs(knee));
    }

    public static ContinuedFunction exp() {
        return new ContinuedFunction(Shape.EXP, 0, STEEPEST);
    }

    public double value(double z) {
        double a = exponent;
        return switch (shape) {
            case PLAIN -> Math.pow(z, a);
            case ODD -> {
                double r = Math.abs(z) / knee;
                yield Math.signum(z)
                        * (a < 1 && r < 1 ? Math.pow(knee, a) * r * (2 - a + (a - 1) * r) : Math.pow(Math.abs(z), a));
            }
            case POLE -> z / knee >= 1 ? Math.pow(z, a) : Math.pow(knee, a) * (1 + a * (z / knee - 1));
            case LOG -> z >= knee ? Math.log(z) : Math.log(knee) + z / knee - 1;
            case EXP -> z <= knee ? Math.exp(z) : Math.exp(knee) * (1 + z - knee);
        };
    }

    public double slope(double z) {
        double a = exponent;
        return switch (shape) {
            case PLAIN -> a == 0 ? 0 : a * Math.pow(z, a - 1);
            case ODD -> {
                double r = Math.abs(z) / knee;
                yield a < 1 && r < 1
                        ? Math.pow(knee, a - 1) * (2 - a + 2 * (a - 1) * r)
                        : a * Math.pow(Math.abs(z), a - 1);
            }
            case POLE -> a * Math.pow(z / knee >= 1 ? z : knee, a - 1);
            case LOG -> 1 / Math.max(z, knee);
            case EXP -> Math.exp(Math.min(z, knee));
        };
    }
}
