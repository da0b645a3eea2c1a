package org.equicone.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.equicone.api.Settings;
import org.equicone.spi.SolverProvider;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.opentest4j.TestAbortedException;

/**
 * The conformance suite. A provider inherits it:
 *
 * <pre>{@code
 * class MyProviderTest extends ProviderConformance {
 *     protected SolverProvider provider() {
 *         return new MyProvider();
 *     }
 * }
 * }</pre>
 *
 * <p>Answers are verified by the suite's own arithmetic, not by the residuals in a result. A case that needs a kind of
 * problem, a kind of cone or a {@link Capability} that the provider lacks is reported as skipped, with the reason.
 * Later releases may add cases.
 */
public abstract class ProviderConformance {
    /** For JUnit. */
    protected ProviderConformance() {}

    /** {@return the provider to test} */
    protected abstract SolverProvider provider();

    /** {@return what the provider does not claim to do; by default nothing} */
    protected Set<Capability> missingCapabilities() {
        return Set.of();
    }

    /** {@return settings, such as another strategy, that must also solve a nonlinear problem from 100 starts} */
    protected List<Settings> otherSettings() {
        return List.of();
    }

    /** {@return the cases, in groups} */
    @TestFactory
    public final List<DynamicNode> conformance() {
        return List.of(
                group("the provider", ContractCases.all()),
                group("second-order cones", ConeCases.all(otherSettings())),
                group("exponential and power cones", NonsymmetricCases.all()),
                group("variational inequalities", InequalityCases.all()),
                group("LCP, NCP and MCP", OrthantCases.all()),
                group("games", GameCases.all()),
                group("faults known from other solvers", FaultCases.all()),
                group("forms of problem", FormCases.all()),
                group("planted solutions", PlantedCases.all()),
                group("problems with no solution", VerdictCases.all()),
                group("limits and errors", ControlCases.all()),
                group("sessions and threads", SessionCases.all()));
    }

    private DynamicNode group(String name, List<Case> cases) {
        List<DynamicTest> tests = new ArrayList<>();
        for (Case each : cases) {
            tests.add(DynamicTest.dynamicTest(each.name(), () -> run(each)));
        }
        return DynamicContainer.dynamicContainer(name, tests);
    }

    /** Build tools show a dynamic test by its number alone, so each failure and skip carries the case's name. */
    private void run(Case each) {
        try {
            each.body().accept(new Trial(provider(), missingCapabilities()));
        } catch (TestAbortedException skip) {
            throw new TestAbortedException(each.name() + ": " + skip.getMessage(), skip);
        } catch (AssertionError failure) {
            throw new AssertionError(each.name() + ": " + failure.getMessage(), failure);
        } catch (RuntimeException failure) {
            throw new AssertionError(each.name() + ": " + failure, failure);
        }
    }
}
