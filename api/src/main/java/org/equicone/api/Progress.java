package org.equicone.api;

/** The state of a solve after one step, as a listener hears of it. */
public final class Progress {
    private final int iteration;
    private final double residual;
    private final double smoothing;
    private final double stepLength;
    private final double seconds;

    private Progress(int iteration, double residual, double smoothing, double stepLength, double seconds) {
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
        return new Progress(iteration, residual, smoothing, stepLength, seconds);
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
}
