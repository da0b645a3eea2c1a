package org.equicone.api;

/** Bad input: a problem, a file or a setting that cannot be used. The message names the place and the cause. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /**
     * Reports bad input.
     *
     * @param message the place and the cause, fit to show to a user
     */
    public InvalidInputException(String message) {
        super(message);
    }

    /**
     * Reports bad input that another exception revealed.
     *
     * @param message the place and the cause, fit to show to a user
     * @param cause the exception that revealed it
     */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
