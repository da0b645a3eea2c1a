package org.equicone.newton.mapping;

import org.equicone.api.Jacobian;
import org.equicone.api.VectorFunction;
import org.equicone.newton.linalg.CsrMatrix;
import org.jspecify.annotations.Nullable;

/** A user's nonlinear function. */
public final class UserMapping extends NonlinearMapping {
    private final VectorFunction function;
    private Jacobian derivative;
    private final CsrMatrix jacobian;
    private final int[] entryAt;
    private final double[] argument;
    private final double[] values;
    private final double[] entries;

    UserMapping(VectorFunction function, Jacobian derivative) {
        this.function = function;
        this.derivative = derivative;
        entryAt = new int[derivative.pattern().entries()];
        jacobian = CsrMatrix.of(derivative.pattern(), entryAt);
        argument = new double[function.inputs()];
        values = new double[function.outputs()];
        entries = new double[entryAt.length];
    }

    /** Takes the Jacobian from another evaluator of the same function from here on. */
    public void useEvaluator(Jacobian other) {
        derivative = other;
    }

    @Override
    public CsrMatrix jacobian() {
        return jacobian;
    }

    @Override
    public void evaluate(double t, double[] z, double[] out) {
        System.arraycopy(z, 0, argument, 0, argument.length);
        function.evaluate(t, argument, values);
        System.arraycopy(values, 0, out, 0, values.length);
    }

    @Override
    public void linearize(double t, double[] z) {
        System.arraycopy(z, 0, argument, 0, argument.length);
        derivative.evaluate(t, argument, entries);
        copyFinite(entries, entryAt, jacobian);
    }

    @Override
    public @Nullable WeightedHessian hessian() {
        return function.hessian().map(UserHessian::new).orElse(null);
    }

    /** A derivative that is undefined on the edge of the domain counts as zero; the line search judges the step. */
    static void copyFinite(double[] entries, int[] entryAt, CsrMatrix matrix) {
        for (int k = 0; k < entryAt.length; k++) {
            double entry = entries[entryAt[k]];
            matrix.value[k] = Double.isFinite(entry) ? entry : 0;
        }
    }

    @Override
    public boolean isSmoothed() {
        return function.isSmoothed();
    }
}
