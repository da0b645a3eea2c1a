package org.equicone.cli.format;

import java.util.function.Consumer;
import org.equicone.api.Solver;

/** A file that has been read. */
@FunctionalInterface
public interface Job {
    /** Solves from nothing, as often as it is called, and hands over the outcome of each instance in turn. */
    void solve(Solver solver, Consumer<Outcome> outcomes);

    /** The number of problems in the file. */
    default int instances() {
        return 1;
    }

    /** A rough figure for the heap that a solve needs, in bytes, or 0 if there is none. */
    default long memory() {
        return 0;
    }
}
