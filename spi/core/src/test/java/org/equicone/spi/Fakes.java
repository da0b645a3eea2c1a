package org.equicone.spi;

import java.util.List;
import java.util.Set;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Soccp;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;

/** Providers that solve nothing. A result names the provider and its options, and counts its session's solves. */
public final class Fakes {
    static final Problem ORTHANT = Soccp.linear(SparseMatrix.identity(2), new double[2], Cones.nonnegative(2));
    static final Problem ROUND = Soccp.linear(SparseMatrix.identity(2), new double[2], Cones.secondOrder(2));

    private Fakes() {}

    /** Takes every cone, at a low priority. */
    public static class General implements SolverProvider {
        @Override
        public String id() {
            return "general";
        }

        @Override
        public String description() {
            return "a fake";
        }

        @Override
        public Set<Class<? extends Problem>> problemKinds() {
            return Set.of(Soccp.class, VariationalInequality.class);
        }

        @Override
        public List<Option> options() {
            return List.of(
                    Option.choice("strategy", "how", "adaptive", "classic"),
                    Option.number("stepShare", "how far", 1, 0, 1));
        }

        @Override
        public Session openSession(Settings settings) {
            return new Session() {
                private int solves;

                @Override
                public Result solve(Problem problem) {
                    return solve(problem, Point.of(new double[2], new double[2]));
                }

                @Override
                public Result solve(Problem problem, Point start) {
                    return Result.builder(problem, settings, Status.STALLED, start)
                            .solver(id() + settings.options())
                            .iterations(++solves)
                            .build();
                }
            };
        }
    }

    /** Takes the orthant alone, at a high priority. */
    public static class Orthant extends General {
        @Override
        public String id() {
            return "orthant";
        }

        @Override
        public int priority() {
            return 5;
        }

        @Override
        public Set<ConeKind> coneKinds() {
            return Set.of(ConeKind.NONNEGATIVE);
        }

        @Override
        public List<Option> options() {
            return List.of(
                    Option.choice("strategy", "how", "adaptive", "pivot"), Option.flag("presolve", "first", true));
        }
    }
}
