package org.equicone.search;

import java.time.Duration;
import java.util.function.Consumer;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Progress;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a solver's sessions for their symbolic analyses. A session's limits are fixed when it opens, so it serves only
 * solves with the same limits. Two are kept: that of a series' first solve, for the next series, and the latest other.
 */
final class Sessions {
    /** A session still serves if its time limit is within this fraction, 1/100, of the time that is left. */
    private static final int TIME_PARTS = 100;

    private final Solver solver;
    private final @Nullable Open[] kept = new Open[2];
    private Consumer<Progress> listener = step -> {};
    private @Nullable Point last;

    private record Open(Session session, Settings settings) {
        boolean serves(Settings wanted) {
            Duration own = settings.timeLimit().orElse(Duration.ZERO);
            Duration left = wanted.timeLimit().orElse(Duration.ZERO);
            return settings.iterationLimit() == wanted.iterationLimit()
                    && settings.tolerance() == wanted.tolerance()
                    && own.minus(left).abs().compareTo(left.dividedBy(TIME_PARTS)) <= 0;
        }
    }

    Sessions(Solver solver) {
        this.solver = solver;
    }

    Result solve(Problem problem, @Nullable Point start, Settings settings, boolean first) {
        listener = settings.listener();
        // A used session would not take the solver's own start, but its last solution.
        Result result = start == null
                ? open(settings, first).solve(problem)
                : serving(settings, first).solve(problem, start);
        last = result.isSolved() ? result.point() : last;
        return result;
    }

    @Nullable
    Point lastSolution(Problem problem) {
        return last != null
                        && last.x().length == problem.variables()
                        && last.y().length == problem.cones().dimension()
                ? last
                : null;
    }

    private Session serving(Settings settings, boolean first) {
        for (Open open : kept) {
            if (open != null && open.serves(settings)) {
                return open.session();
            }
        }
        return open(settings, first);
    }

    private Session open(Settings settings, boolean first) {
        Session session = solver.withSettings(settings.withListener(step -> listener.accept(step)))
                .openSession();
        kept[first ? 0 : 1] = new Open(session, settings);
        return session;
    }
}
