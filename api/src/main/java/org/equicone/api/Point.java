package org.equicone.api;

/**
 * A point of a problem: a start, or an answer.
 *
 * <table>
 * <caption>What the parts hold</caption>
 * <tr><th>Problem</th><th>x</th><th>y</th><th>η</th></tr>
 * <tr><td>{@link Soccp}</td><td>x</td><td>y</td><td>the free unknowns of the general form</td></tr>
 * <tr><td>{@link VariationalInequality}</td><td>the unknowns</td><td>the multipliers of G</td><td>empty</td></tr>
 * <tr><td>{@link ConicProgram}</td><td>the variables</td><td>the duals of the rows</td><td>empty</td></tr>
 * </table>
 *
 * <p>In a start, the solver chooses the parts that are left empty.
 */
public final class Point {
    final double[] x;
    final double[] y;
    final double[] eta;

    private Point(double[] x, double[] y, double[] eta) {
        this.x = Require.finiteCopy("x", x);
        this.y = Require.finiteCopy("y", y);
        this.eta = Require.finiteCopy("eta", eta);
    }

    /**
     * {@return a point with x alone}
     *
     * @param x finite numbers
     */
    public static Point of(double[] x) {
        return of(x, new double[0]);
    }

    /**
     * {@return a point with x and y}
     *
     * @param x finite numbers
     * @param y finite numbers
     */
    public static Point of(double[] x, double[] y) {
        return of(x, y, new double[0]);
    }

    /**
     * {@return a point with all three parts}
     *
     * @param x finite numbers
     * @param y finite numbers
     * @param eta finite numbers
     */
    public static Point of(double[] x, double[] y, double[] eta) {
        return new Point(x, y, eta);
    }

    /** {@return the part x} */
    public double[] x() {
        return x.clone();
    }

    /** {@return the part y} */
    public double[] y() {
        return y.clone();
    }

    /** {@return the part η} */
    public double[] eta() {
        return eta.clone();
    }
}
