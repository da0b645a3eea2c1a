package org.equicone.api;

/** The code behind a {@link VectorFunction} threw; {@link #getCause()} is what it threw. */
public final class EvaluationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    EvaluationException(String part, RuntimeException cause) {
        super("computing a function's " + part + " failed: " + cause, cause);
    }
}
