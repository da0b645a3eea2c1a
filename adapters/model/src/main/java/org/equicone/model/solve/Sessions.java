package org.equicone.model.solve;

import org.equicone.api.Session;
import org.equicone.api.Solver;
import org.jspecify.annotations.Nullable;

/** A solver's sessions, kept between solves for their analyses: one with its own settings, and the last with others. */
public final class Sessions {
    private final Solver solver;
    private @Nullable Session plain;
    private @Nullable Session limited;
    private int limitedSteps;

    public Sessions(Solver solver) {
        this.solver = solver;
    }

    public Solver solver() {
        return solver;
    }

    Session withIterationLimit(int steps) {
        if (steps == solver.settings().iterationLimit()) {
            plain = plain == null ? solver.openSession() : plain;
            return plain;
        } else if (limited == null || steps != limitedSteps) {
            limited = solver.withSettings(solver.settings().withIterationLimit(steps))
                    .openSession();
            limitedSteps = steps;
        }
        return limited;
    }
}
