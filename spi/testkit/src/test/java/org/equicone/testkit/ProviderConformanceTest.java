package org.equicone.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.equicone.api.ConeKind;
import org.equicone.api.ConicProgram;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Soccp;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.spi.SolverProvider;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** Runs the suite on providers that are wrong on purpose. */
class ProviderConformanceTest {
    private static final Set<Class<? extends Problem>> ALL =
            Set.of(Soccp.class, VariationalInequality.class, ConicProgram.class);

    private final List<String> failed = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

    private record Wrong(
            Set<Class<? extends Problem>> problemKinds,
            Set<ConeKind> coneKinds,
            BiFunction<Problem, Settings, Result> method)
            implements SolverProvider {
        @Override
        public String id() {
            return "wrong";
        }

        @Override
        public String description() {
            return "wrong on purpose";
        }

        @Override
        public Session openSession(Settings settings) {
            return new Session() {
                @Override
                public Result solve(Problem problem) {
                    return method.apply(problem, settings);
                }

                @Override
                public Result solve(Problem problem, Point start) {
                    return solve(problem);
                }
            };
        }
    }

    private static Result claim(Problem problem, Settings settings, Status status) {
        int free = problem instanceof Soccp soccp && soccp.isGeneral()
                ? soccp.function().outputs() - soccp.variables()
                : 0;
        Point origin = Point.of(
                new double[problem.variables()], new double[problem.cones().dimension()], new double[free]);
        return Result.builder(problem, settings, status, origin).solver("wrong").build();
    }

    private static Wrong taking(BiFunction<Problem, Settings, Result> method) {
        return new Wrong(
                ALL,
                Set.of(ConeKind.FREE, ConeKind.ZERO, ConeKind.NONNEGATIVE, ConeKind.SECOND_ORDER, ConeKind.ROTATED),
                method);
    }

    private void run(SolverProvider provider, Capability... missing) {
        new ProviderConformance() {
            @Override
            protected SolverProvider provider() {
                return provider;
            }

            @Override
            protected Set<Capability> missingCapabilities() {
                return Set.of(missing);
            }
        }.conformance().forEach(this::run);
    }

    private void run(DynamicNode node) {
        if (node instanceof DynamicContainer group) {
            group.getChildren().forEach(this::run);
            return;
        }
        try {
            ((DynamicTest) node).getExecutable().execute();
        } catch (TestAbortedException skip) {
            skipped.add(skip.getMessage());
        } catch (Throwable failure) {
            failed.add(failure.getMessage());
        }
    }

    @Test
    void aProviderThatCallsTheOriginSolvedFailsEveryProblemWithAnotherAnswer() {
        run(taking((problem, settings) -> claim(problem, settings, Status.SOLVED)));
        assertThat(skipped)
                .isNotEmpty()
                .allMatch(reason -> reason.matches(".* takes no (dual )?(exponential|power) cone"));
        for (int number = 1; number <= 26; number++) {
            // The origin solves problem 21, if not its dual; and an honest stall is right for 25.
            String name = "problem " + number + ",";
            assertThat(failed.stream().anyMatch(message -> message.startsWith(name)))
                    .as(name)
                    .isEqualTo(number != 25);
        }
    }

    @Test
    void aProviderThatSlipsPastTheApisCheckIsCaughtByTheSuitesArithmetic() {
        run(taking((problem, settings) -> claim(problem, settings.withTolerance(1e300), Status.SOLVED)));
        assertThat(failed.stream().filter(message -> message.contains("seed")))
                .hasSize(96)
                .allMatch(message -> message.contains("called solved, but"));
        assertThat(failed).anyMatch(message -> message.startsWith("problem 25"));
    }

    @Test
    void whatAProviderLacksIsSkippedWithItsReason() {
        run(
                new Wrong(
                        Set.of(Soccp.class, ConicProgram.class),
                        Set.of(ConeKind.NONNEGATIVE, ConeKind.SECOND_ORDER),
                        (problem, settings) -> claim(problem, settings, Status.STALLED)),
                Capability.CERTIFICATES,
                Capability.NON_MONOTONE);
        assertThat(skipped)
                .contains(
                        "problem 13, Cournot: the provider takes no VariationalInequality",
                        "problem 26, a rotated cone: the provider takes no rotated cone",
                        "problem 4, not monotone: the provider does not claim non-monotone problems",
                        "problem 22, beyond the disc: the certificate: the provider does not claim certificates");
        assertThat(failed)
                .anyMatch(message -> message.startsWith("problem 2,"))
                .noneMatch(message -> message.startsWith("problem 22, beyond"));
    }
}
