package org.equicone.api;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The state of a solve after one step, as a listener hears of it. */
public final class Progress {
    private final int iteration;
    private final double residual;
    private final double smoothing;
    private final double stepLength;
    private final double seconds;
    private final String restart;
    private final @Nullable DoubleSupplier check;

    private Progress(
            int iteration,
            double residual,
            double smoothing,
            double stepLength,
            double seconds,
            String restart,
            @Nullable DoubleSupplier check) {
        this.restart = restart;
        this.check = check;
        this.iteration = iteration;
        this.residual = residual;
        this.smoothing = smoothing;
        this.stepLength = stepLength;
        this.seconds = seconds;
    }

    /**
     * {@return a report, for a provider to send}
     *
     * @param iteration the steps so far
     * @param residual the solver's own measure of the error
     * @param smoothing the smoothing parameter, or 0 if the method has none
     * @param stepLength the share of the last step that was taken
     * @param seconds the time so far
     */
    public static Progress of(int iteration, double residual, double smoothing, double stepLength, double seconds) {
        return new Progress(iteration, residual, smoothing, stepLength, seconds, "", null);
    }

    /**
     * {@return this report, for a step of a later run}
     *
     * @param name see {@link #restart()}
     * @since 1.1
     */
    public Progress withRestart(String name) {
        return new Progress(iteration, residual, smoothing, stepLength, seconds, Objects.requireNonNull(name), check);
    }

    /**
     * {@return this report, with a way to check the step's point}
     *
     * @param check computes {@link #checkedResidual()}, or gives NaN if the point is gone
     * @since 1.1
     */
    public Progress withCheckedResidual(DoubleSupplier check) {
        return new Progress(
                iteration, residual, smoothing, stepLength, seconds, restart, Objects.requireNonNull(check));
    }

    /** {@return the steps so far} */
    public int iteration() {
        return iteration;
    }

    /** {@return the solver's own measure of the error, which may be in scaled units} */
    public double residual() {
        return residual;
    }

    /** {@return the smoothing parameter t} */
    public double smoothing() {
        return smoothing;
    }

    /** {@return the share of the last step that was taken, from 0 to 1} */
    public double stepLength() {
        return stepLength;
    }

    /** {@return the time so far, in seconds} */
    public double seconds() {
        return seconds;
    }

    /**
     * {@return for people: the name of the restart or other phase that the step belongs to, such as "polish"; empty in
     * the first run}
     *
     * @since 1.1
     */
    public String restart() {
        return restart;
    }

    /**
     * {@return the residual that decides the status: {@link Residuals#largest()} on the user's own problem} It is empty
     * where the step has no point of that problem, as in the search for a certificate. Each call runs the check, which
     * evaluates the problem's functions, so ask from inside the listener: afterwards it is empty.
     *
     * @since 1.1
     */
    public OptionalDouble checkedResidual() {
        double checked = check == null ? Double.NaN : check.getAsDouble();
        return Double.isNaN(checked) ? OptionalDouble.empty() : OptionalDouble.of(checked);
    }
}
