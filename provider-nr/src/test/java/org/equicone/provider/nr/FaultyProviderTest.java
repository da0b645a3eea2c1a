package org.equicone.provider.nr;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.spi.SolverProvider;
import org.equicone.testkit.ProviderConformance;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** The conformance suite fails a provider that is right but for one fault. */
class FaultyProviderTest {
    /** What a faulty provider does in place of a solve; the start is null if none was given. */
    private interface Fault {
        Result solve(Settings settings, Problem problem, Point start);
    }

    private static Result solve(Settings settings, Problem problem, Point start) {
        Session session = new NaturalResidualProvider().openSession(settings);
        return start == null ? session.solve(problem) : session.solve(problem, start);
    }

    private static Fault with(UnaryOperator<Settings> change) {
        return (settings, problem, start) -> solve(change.apply(settings), problem, start);
    }

    private record Faulty(Fault fault) implements SolverProvider {
        @Override
        public String id() {
            return "nr";
        }

        @Override
        public String description() {
            return "nr with a fault";
        }

        @Override
        public Set<Class<? extends Problem>> problemKinds() {
            return new NaturalResidualProvider().problemKinds();
        }

        @Override
        public Session openSession(Settings settings) {
            return new Session() {
                @Override
                public Result solve(Problem problem) {
                    return fault.solve(settings, problem, null);
                }

                @Override
                public Result solve(Problem problem, Point start) {
                    return fault.solve(settings, problem, start);
                }
            };
        }
    }

    private static void assertCaught(Fault fault, String caseName) {
        ProviderConformance suite = new ProviderConformance() {
            @Override
            protected SolverProvider provider() {
                return new Faulty(fault);
            }
        };
        Stream<DynamicTest> cases = suite.conformance().stream()
                .flatMap(group -> ((DynamicContainer) group).getChildren())
                .map(DynamicTest.class::cast);
        DynamicTest named = cases.filter(test -> test.getDisplayName().startsWith(caseName))
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(named.getExecutable()::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith(caseName);
    }

    @Test
    void settingsThatAreIgnored() {
        assertCaught(with(settings -> settings.withTolerance(1e-2)), "problem 1,");
        assertCaught(with(settings -> settings.withIterationLimit(1000)), "the iteration limit");
        assertCaught(with(settings -> settings.withTimeLimit(Duration.ofHours(1))), "the time limit");
        assertCaught(with(settings -> settings.withListener(progress -> {})), "the listener");
    }

    @Test
    void aStartOrASessionThatIsForgotten() {
        assertCaught((settings, problem, start) -> solve(settings, problem, null), "a warm start");
        assertCaught(FaultyProviderTest::solve, "a session of neighbours");
    }

    @Test
    void anAnswerThatDependsOnTheThreads() {
        assertCaught(
                with(settings -> settings.threads() == 7 ? settings.withOption("polish", "false") : settings),
                "the same bits");
    }

    @Test
    void anInterruptFlagThatIsCleared() {
        assertCaught(
                (settings, problem, start) -> {
                    Result result = solve(settings, problem, start);
                    Thread.interrupted();
                    return result;
                },
                "an interrupt");
    }

    @Test
    void anExceptionThatLosesItsCause() {
        assertCaught(
                (settings, problem, start) -> {
                    try {
                        return solve(settings, problem, start);
                    } catch (RuntimeException e) {
                        throw new IllegalStateException(e.getMessage());
                    }
                },
                "an exception in a function");
    }
}
