package org.equicone.model;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.equicone.spi.Solvers;

/** A solver that keeps the problems it is given. */
record RecordingSolver(Solver inner, List<Problem> problems) implements Solver {
    RecordingSolver() {
        this(Solvers.named("nr"), new ArrayList<>());
    }

    Problem last() {
        return problems.get(problems.size() - 1);
    }

    @Override
    public Session openSession() {
        Session session = inner.openSession();
        return new Session() {
            @Override
            public Result solve(Problem problem) {
                problems.add(problem);
                return session.solve(problem);
            }

            @Override
            public Result solve(Problem problem, Point start) {
                problems.add(problem);
                return session.solve(problem, start);
            }
        };
    }

    @Override
    public Settings settings() {
        return inner.settings();
    }

    @Override
    public Solver withSettings(Settings settings) {
        return new RecordingSolver(inner.withSettings(settings), problems);
    }
}
