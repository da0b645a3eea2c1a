package org.equicone.cli.console;

import org.equicone.api.Status;

/** How the process ends, from best to worst. */
public enum ExitCode {
    SOLVED(0),
    NO_SOLUTION(3),
    NOT_SOLVED(1),
    BAD_INPUT(2);

    private final int code;

    ExitCode(int code) {
        this.code = code;
    }

    public static ExitCode of(Status status) {
        if (status == Status.SOLVED) {
            return SOLVED;
        }
        return status.isVerdict() ? NO_SOLUTION : NOT_SOLVED;
    }

    /** The code of a run with both results. */
    public ExitCode worse(ExitCode other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public int code() {
        return code;
    }
}
