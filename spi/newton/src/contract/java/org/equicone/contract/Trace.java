package org.equicone.contract;

import java.util.LinkedHashSet;
import java.util.ServiceLoader;
import java.util.Set;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.spi.SolverProvider;

/** A solve by the provider under test, with the names of the restarts that it took, in order. */
record Trace(Result result, Set<String> restarts) {
    /** Solves from a guess of x, or with no start if the guess is empty. */
    static Trace of(Problem problem, double... guess) {
        return of(Settings.defaults(), problem, guess);
    }

    static Trace of(Settings settings, Problem problem, double... guess) {
        Set<String> restarts = new LinkedHashSet<>();
        Session session = ServiceLoader.load(SolverProvider.class)
                .findFirst()
                .orElseThrow()
                .openSession(settings.withListener(step -> restarts.add(step.restart())));
        Result result = guess.length == 0 ? session.solve(problem) : session.solve(problem, Point.of(guess));
        restarts.remove("");
        return new Trace(result, restarts);
    }

    /** The solution; this fails if there is none. */
    double[] x() {
        if (!result.isSolved()) {
            throw new AssertionError(result + " after " + restarts);
        }
        return result.x();
    }

    int steps() {
        return result.iterations();
    }

    /** The restart that ended the solve. */
    String lastRestart() {
        return restarts.stream().reduce("", (earlier, later) -> later);
    }
}
