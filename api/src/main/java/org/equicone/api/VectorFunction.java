package org.equicone.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A function from vectors to vectors, with whatever is known of its derivatives. Without a Jacobian, finite differences
 * serve; a pattern makes those cheap.
 *
 * <p>Outside its domain a function gives NaN, and the solver takes a shorter step. An exception that it throws ends the
 * solve, as the cause of an {@link EvaluationException}. The code must not change or keep its input, and must be safe
 * for threads if the problem is solved by several at once.
 */
public final class VectorFunction {
    private final int inputs;
    private final int outputs;
    private final SmoothedFormula values;
    private final boolean smoothed;
    private final @Nullable Affine affine;
    private final @Nullable SparsePattern pattern;
    private final @Nullable SmoothedFormula jacobian;
    private final @Nullable Hessian hessian;

    /** Computes numbers at a point: a function's values, or its Jacobian's entries. */
    @FunctionalInterface
    public interface Formula {
        /**
         * Computes the numbers.
         *
         * @param x the point
         * @param out receives the numbers; it is all zero on entry
         */
        void compute(double[] x, double[] out);
    }

    /** A {@link Formula} that also takes the solver's smoothing parameter, to round off kinks of its own. */
    @FunctionalInterface
    public interface SmoothedFormula {
        /**
         * Computes the numbers.
         *
         * @param t the smoothing parameter, in the units of the function's values; 0 gives the true function
         * @param x the point
         * @param out receives the numbers; it is all zero on entry
         */
        void compute(double t, double[] x, double[] out);
    }

    /** Computes a small Jacobian as a table. */
    @FunctionalInterface
    public interface DenseJacobian {
        /**
         * Computes the Jacobian.
         *
         * @param x the point
         * @param out receives ∂fᵢ/∂xⱼ in {@code out[i][j]}; it is all zero on entry
         */
        void compute(double[] x, double[][] out);
    }

    /** The data of x ↦ Mx + q. */
    public static final class Affine {
        final double[] constant;
        private final SparseMatrix matrix;

        private Affine(SparseMatrix matrix, double[] constant) {
            this.matrix = matrix;
            this.constant = constant;
        }

        /** {@return the matrix M} */
        public SparseMatrix matrix() {
            return matrix;
        }

        /** {@return the vector q} */
        public double[] constant() {
            return constant.clone();
        }
    }

    private VectorFunction(
            int inputs,
            int outputs,
            SmoothedFormula values,
            boolean smoothed,
            @Nullable Affine affine,
            @Nullable SparsePattern pattern,
            @Nullable SmoothedFormula jacobian,
            @Nullable Hessian hessian) {
        this.inputs = Require.atLeast("the number of inputs", inputs, 0);
        this.outputs = Require.atLeast("the number of outputs", outputs, 0);
        if (pattern != null) {
            Require.size("the number of rows in the pattern", pattern.rows(), outputs);
            Require.size("the number of columns in the pattern", pattern.columns(), inputs);
        }
        this.values = Objects.requireNonNull(values);
        this.smoothed = smoothed;
        this.affine = affine;
        this.pattern = pattern;
        this.jacobian = jacobian;
        this.hessian = hessian;
    }

    /**
     * {@return a function known by its values}
     *
     * @param inputs the length of its argument
     * @param outputs the length of its value
     * @param values computes the value
     */
    public static VectorFunction of(int inputs, int outputs, Formula values) {
        return new VectorFunction(inputs, outputs, unsmoothed(values), false, null, null, null, null);
    }

    /**
     * {@return a function that smooths its own kinks} The solver drives the parameter to zero, and judges its answer
     * by the function at zero.
     *
     * @param inputs the length of its argument
     * @param outputs the length of its value
     * @param values computes the value
     */
    public static VectorFunction smoothed(int inputs, int outputs, SmoothedFormula values) {
        return new VectorFunction(inputs, outputs, values, true, null, null, null, null);
    }

    /**
     * {@return the function x ↦ Mx + q}
     *
     * @param matrix M
     * @param constant q
     */
    public static VectorFunction affine(SparseMatrix matrix, double[] constant) {
        Require.size("the length of the constant vector", constant.length, matrix.rows());
        double[] q = Require.finiteCopy("constant", constant);
        return new VectorFunction(
                matrix.columns(),
                matrix.rows(),
                (t, x, out) -> {
                    System.arraycopy(q, 0, out, 0, q.length);
                    matrix.addProduct(x, out);
                },
                false,
                new Affine(matrix, q),
                matrix.pattern(),
                (t, x, out) -> System.arraycopy(matrix.values, 0, out, 0, out.length),
                null);
    }

    /**
     * {@return this function, differentiated by finite differences on a pattern} Columns that share no row are
     * differenced together.
     *
     * @param pattern every position at which the Jacobian can be nonzero
     */
    public VectorFunction withPattern(SparsePattern pattern) {
        return new VectorFunction(
                inputs, outputs, values, smoothed, null, Objects.requireNonNull(pattern), null, hessian);
    }

    /**
     * {@return this function with a sparse Jacobian}
     *
     * @param pattern every position at which the Jacobian can be nonzero
     * @param entries computes the entries, in the pattern's numbering
     */
    public VectorFunction withJacobian(SparsePattern pattern, Formula entries) {
        return withJacobian(pattern, unsmoothed(entries));
    }

    /**
     * {@return this function with a sparse Jacobian that depends on the smoothing parameter}
     *
     * @param pattern every position at which the Jacobian can be nonzero
     * @param entries computes the derivatives in x, in the pattern's numbering
     */
    public VectorFunction withJacobian(SparsePattern pattern, SmoothedFormula entries) {
        return new VectorFunction(
                inputs,
                outputs,
                values,
                smoothed,
                null,
                Objects.requireNonNull(pattern),
                Objects.requireNonNull(entries),
                hessian);
    }

    /**
     * {@return this function with a dense Jacobian}
     *
     * @param table computes the Jacobian
     */
    public VectorFunction withJacobian(DenseJacobian table) {
        Objects.requireNonNull(table);
        return withJacobian(SparsePattern.dense(outputs, inputs), (x, out) -> {
            double[][] rows = new double[outputs][inputs];
            table.compute(x, rows);
            Arrays.setAll(out, k -> rows[k % outputs][k / outputs]);
        });
    }

    /**
     * {@return this function with a sparse Jacobian whose entries come by row and column, in any order}
     *
     * @param pattern every position at which the Jacobian can be nonzero
     * @param entries computes the entries
     * @since 1.1
     */
    public VectorFunction withJacobianEntries(SparsePattern pattern, Jacobian.EntryFormula entries) {
        Objects.requireNonNull(entries);
        return withJacobian(pattern, (x, out) -> entries.compute(x, new Jacobian.Entries(pattern, out)));
    }

    /**
     * {@return this function with its second derivatives} A solver needs them only of the constraints G of a
     * {@link VariationalInequality}, and takes differences of the Jacobian without them. They have no smoothing
     * parameter: for a smoothed function, they are the second derivatives at t = 0.
     *
     * @param pattern every position on or below the diagonal at which some ∇²fᵢ can be nonzero
     * @param entries computes Σ wᵢ∇²fᵢ(x) at those positions
     * @since 1.1
     */
    public VectorFunction withHessian(SparsePattern pattern, Hessian.Formula entries) {
        Hessian given = new Hessian(inputs, outputs, pattern, entries);
        return new VectorFunction(inputs, outputs, values, smoothed, affine, this.pattern, jacobian, given);
    }

    /** {@return the length of the argument} */
    public int inputs() {
        return inputs;
    }

    /** {@return the length of the value} */
    public int outputs() {
        return outputs;
    }

    /** {@return whether the function takes the smoothing parameter} */
    public boolean isSmoothed() {
        return smoothed;
    }

    /** {@return the matrix and the constant, if the function was made by {@link #affine}} */
    public Optional<Affine> asAffine() {
        return Optional.ofNullable(affine);
    }

    /**
     * {@return the function's value, without smoothing}
     *
     * @param x the argument
     */
    public double[] apply(double[] x) {
        double[] out = new double[outputs];
        evaluate(0, x, out);
        return out;
    }

    /**
     * Computes the value without allocating.
     *
     * @param t the smoothing parameter, which most functions ignore
     * @param x the argument
     * @param out receives the value
     */
    public void evaluate(double t, double[] x, double[] out) {
        Require.size("the length of the function's argument", x.length, inputs);
        Require.size("the length of the function's value", out.length, outputs);
        run("value", values, t, x, out);
    }

    /** {@return a new evaluator of the Jacobian, for use by one thread} */
    public Jacobian jacobian() {
        return jacobian(false, null);
    }

    /**
     * {@return a new evaluator that takes central differences where it takes any} They cost twice as much, and give ten
     * digits instead of eight. That matters for the Jacobian of constraints, which is part of the conditions to be met.
     */
    public Jacobian accurateJacobian() {
        return jacobian(true, null);
    }

    /**
     * {@return a new evaluator whose differences, if it takes any, stay within bounds} Give it only points within them.
     * The column of a variable whose bounds are equal is then zero.
     *
     * @param lower the lower bounds; −{@link Problem#NO_BOUND} or less for none
     * @param upper the upper bounds; {@link Problem#NO_BOUND} or more for none
     * @since 1.1
     */
    public Jacobian jacobianWithin(double[] lower, double[] upper) {
        return jacobian(false, new Box(inputs, lower, upper));
    }

    /**
     * {@return a new evaluator like {@link #accurateJacobian()}, whose differences stay within bounds} Next to a bound,
     * they are one-sided.
     *
     * @param lower the lower bounds, as for {@link #jacobianWithin}
     * @param upper the upper bounds
     * @since 1.2.0
     */
    public Jacobian accurateJacobianWithin(double[] lower, double[] upper) {
        return jacobian(true, new Box(inputs, lower, upper));
    }

    /**
     * {@return the second derivatives, if {@link #withHessian} gave them}
     *
     * @since 1.1
     */
    public Optional<Hessian> hessian() {
        return Optional.ofNullable(hessian);
    }

    /** A new evaluator; any differences are central or one-sided, and stay within the box. */
    Jacobian jacobian(boolean central, @Nullable Box box) {
        SparsePattern positions = pattern == null ? SparsePattern.dense(outputs, inputs) : pattern;
        SmoothedFormula given = jacobian;
        return new Jacobian(
                positions,
                given != null,
                given == null
                        ? new FiniteDifferences(this, positions, central, box)
                        : (t, x, out) -> run("Jacobian", given, t, x, out));
    }

    /**
     * Compares the Jacobian and its pattern with central differences, and likewise the Hessian if there is one.
     *
     * @param x a point inside the function's domain
     * @return a sentence for each wrong or missing entry, with its row, its column and both values; empty if all agree
     */
    public List<String> checkJacobian(double[] x) {
        return DerivativeCheck.mismatches(this, Require.finiteCopy("x", x));
    }

    private static SmoothedFormula unsmoothed(Formula formula) {
        Objects.requireNonNull(formula);
        return (t, x, out) -> formula.compute(x, out);
    }

    /** Calls the user's code on a cleared array, and wraps what it throws. */
    static void run(String part, SmoothedFormula formula, double t, double[] x, double[] out) {
        Arrays.fill(out, 0);
        try {
            formula.compute(t, x, out);
        } catch (EvaluationException nested) {
            throw nested;
        } catch (RuntimeException cause) {
            throw new EvaluationException(part, cause);
        }
    }
}
