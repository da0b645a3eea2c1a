package org.equicone.newton.linalg;

/**
 * Refines a solution by the generalised conjugate residual method (Eisenstat, Elman and Schultz, 1983), with the
 * regularised factors as preconditioner. Unlike plain refinement, its residual never grows.
 */
public final class Krylov {
    /** Enough where the factors differ from the matrix only by regularisation and rounding. */
    public static final int REFINEMENT_STEPS = 12;

    /** Refinement ends when two steps leave more than this share of the squared residual. */
    private static final double STAGNATION = 0.9;

    /** The exact matrix and its approximate inverse. */
    public interface Operator {
        /** out = A·step. */
        void multiply(double[] step, double[] out);

        /** step ≈ A⁻¹·rhs. */
        void precondition(double[] rhs, double[] step);

        /** Called with the solution before any refinement, and the norm of its residual. */
        default void onFirstSolve(double[] step, double residual) {}
    }

    private final Operator operator;
    private final int linearEnd;
    private final double[] residual;
    private final double[][] directions;
    private final double[][] images;
    private final double[] squares;
    private double linearWeight;

    /** The entries before linearEnd belong to equations without a smoothing function. */
    public Krylov(Operator operator, int size, int linearEnd) {
        this(operator, size, linearEnd, REFINEMENT_STEPS);
    }

    /** Allows another number of steps, each of which keeps two vectors. */
    public Krylov(Operator operator, int size, int linearEnd, int mostSteps) {
        directions = new double[mostSteps][];
        images = new double[mostSteps][];
        squares = new double[mostSteps];
        this.operator = operator;
        this.linearEnd = linearEnd;
        residual = new double[size];
    }

    /** Solves until the residual's norm, with the linear entries weighted, is at most the goal; returns that norm. */
    public double solve(double[] rhs, double[] step, double weight, double goal) {
        operator.precondition(rhs, step);
        return refine(rhs, step, weight, goal);
    }

    /** As {@link #solve}, for a step that already holds the preconditioner's solution. */
    public double refine(double[] rhs, double[] step, double weight, double goal) {
        linearWeight = weight * weight;
        operator.multiply(step, residual);
        Vectors.addScaled(rhs, -1, residual, residual);
        double square = dot(residual, residual);
        operator.onFirstSolve(step, Math.sqrt(square));
        double earlier = Double.POSITIVE_INFINITY;
        for (int k = 0; k < squares.length && square > goal * goal; k++) {
            if (!extend(k)) {
                break;
            }
            double length = dot(residual, images[k]) / squares[k];
            Vectors.addScaled(step, length, directions[k], step);
            Vectors.addScaled(residual, -length, images[k], residual);
            double next = dot(residual, residual);
            boolean stagnates = next > STAGNATION * earlier;
            earlier = square;
            square = next;
            if (stagnates) {
                break;
            }
        }
        return Math.sqrt(square);
    }

    /** Adds a direction whose image is orthogonal to those before. Its storage is made at first need, and kept. */
    private boolean extend(int k) {
        if (directions[k] == null) {
            directions[k] = new double[residual.length];
            images[k] = new double[residual.length];
        }
        operator.precondition(residual, directions[k]);
        operator.multiply(directions[k], images[k]);
        for (int before = 0; before < k; before++) {
            double share = dot(images[k], images[before]) / squares[before];
            Vectors.addScaled(directions[k], -share, directions[before], directions[k]);
            Vectors.addScaled(images[k], -share, images[before], images[k]);
        }
        squares[k] = dot(images[k], images[k]);
        return squares[k] > 0 && Double.isFinite(squares[k]);
    }

    private double dot(double[] a, double[] b) {
        return linearWeight * Vectors.dot(a, b, 0, linearEnd) + Vectors.dot(a, b, linearEnd, a.length);
    }
}
