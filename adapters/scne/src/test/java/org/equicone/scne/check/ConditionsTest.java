package org.equicone.scne.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.Link;
import org.equicone.scne.Models;
import org.equicone.scne.model.Scenario;
import org.equicone.scne.model.Trade;
import org.equicone.scne.vi.NetworkReformulation;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionsTest {
    private static Conditions check(Scenario scenario, Trade trade) {
        return new Conditions(new Accounts(scenario, trade));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "batteries", "brands", "two-goods", "ten-firms"})
    void noticesASmallChangeOfAnyNumber(String example) {
        Scenario scenario = example.isEmpty()
                ? Models.scenario(Models.parse(Models.MIXED))
                : Models.scenario(Models.reference(example));
        NetworkReformulation form = new NetworkReformulation(scenario, null);
        Trade trade = form.trade(
                Solvers.named("nr").solve(form.problem(), form.start()).point());
        assertThat(check(scenario, trade).error()).isLessThan(1e-7);

        List<double[]> parts = new ArrayList<>(List.of(trade.levels, trade.prices, trade.rents, trade.limitPrices));
        parts.addAll(List.of(trade.worstCases));
        for (double[] part : parts) {
            // The demands follow from the prices, and have no capacity.
            int end =
                    part == trade.levels || part == trade.rents ? scenario.economy.activities.firstDemand : part.length;
            for (int i = 0; i < end; i++) {
                double right = part[i];
                for (double wrong : new double[] {right + 1e-2, right - 1e-2, Double.NaN}) {
                    part[i] = wrong;
                    assertThat(check(scenario, trade).error()).isGreaterThan(1e-6);
                }
                part[i] = right;
            }
        }
    }

    @Test
    void namesTheWorstCondition() {
        Scenario scenario = Models.scenario(Models.chain("q^2", "90 - p").build());
        Trade trade = new Trade(scenario.economy);
        trade.levels[0] = trade.levels[1] = 30;
        trade.prices[0] = trade.prices[1] = 60;
        assertThat(check(scenario, trade).error()).isZero();

        trade.levels[0] = trade.levels[1] = 20;
        trade.prices[0] = trade.prices[1] = 40;
        assertThat(check(scenario, trade).worst()).isEqualTo("the sales to K do not match its demand");
    }

    @Test
    void aHugePriceInOneMarketHidesNoErrorInAnother() {
        Scenario scenario = Models.scenario(Models.chain("q^2", "90 - p")
                .market("L", "10")
                .salesLink(Link.between("R", "K"))
                .salesLink(Link.between("R", "L").withCapacity(10))
                .build());
        Trade trade = new Trade(scenario.economy);
        System.arraycopy(new double[] {40, 30, 10}, 0, trade.levels, 0, 3);
        System.arraycopy(new double[] {60, 60, 1e13}, 0, trade.prices, 0, 3);
        trade.rents[2] = 1e13 - 60;

        assertThat(check(scenario, trade).error()).isGreaterThan(1e-4);
        assertThat(check(scenario, trade).worst()).contains("M -> R");
    }

    @Test
    void anAnswerOutsideAFormulasDomainIsNotSolved() {
        // The continued root has a solution at q = 15.8, where the true one has no value.
        Equilibrium e = Models.chain("-(10 - q)^1.5 + 3*q^2", "107 - p").build().solve(Solvers.named("nr"));

        assertThat(e.status()).isEqualTo(Status.STALLED);
        assertThat(e.residual()).isInfinite();
        assertThat(e.advice()).contains("the cost of M has no value at these flows");
    }

    @Test
    void anUnfinishedSolveKeepsItsStatus() {
        Solver solver = Solvers.named("nr");
        Equilibrium e = Models.parse(Models.MIXED)
                .solve(solver.withSettings(solver.settings().withIterationLimit(2)));

        assertThat(e.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(e.iterations()).isEqualTo(2);
        assertThat(e.residual()).isGreaterThan(1e-6);
    }

    @Test
    void sharesNoCodeWithTheReformulation() throws IOException {
        Path sources = Path.of(System.getProperty("test.root"), "adapters/scne/src/main/java/org/equicone/scne/check");
        try (Stream<Path> files = Files.list(sources)) {
            for (Path file : files.toList()) {
                assertThat(Files.readString(file)).doesNotContain("scne.vi", "Derivatives", "Continued");
            }
        }
    }
}
