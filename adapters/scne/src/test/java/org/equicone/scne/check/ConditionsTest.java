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
import org.equicone.scne.model.Network;
import org.equicone.scne.model.Trade;
import org.equicone.scne.vi.Reformulation;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;

class ConditionsTest {
    private static Conditions check(Network network, Trade trade) {
        return new Conditions(new Accounts(network, trade));
    }

    @Test
    void noticesASmallChangeOfAnyNumber() {
        Network network = Models.network(Models.parse(Models.MIXED));
        Reformulation form = new Reformulation(network, null);
        Trade trade = form.trade(
                Solvers.named("nr").solve(form.problem(), form.start()).point());
        assertThat(check(network, trade).error()).isLessThan(1e-7);

        List<double[]> parts = new ArrayList<>(List.of(trade.flows, trade.prices, trade.linkRents, trade.firmRents));
        parts.addAll(List.of(trade.worstCases));
        for (double[] part : parts) {
            // Manufacturers have no price of their own.
            for (int i = part == trade.prices ? 2 : 0; i < part.length; i++) {
                double right = part[i];
                for (double wrong : new double[] {right + 1e-2, right - 1e-2, Double.NaN}) {
                    part[i] = wrong;
                    assertThat(check(network, trade).error()).isGreaterThan(1e-6);
                }
                part[i] = right;
            }
        }
    }

    @Test
    void namesTheWorstCondition() {
        Network network = Models.network(Models.chain("q^2", "90 - p").build());
        Trade trade = new Trade(network);
        trade.flows[0] = trade.flows[1] = 30;
        trade.prices[1] = trade.prices[2] = 60;
        assertThat(check(network, trade).error()).isZero();

        trade.flows[0] = trade.flows[1] = 20;
        trade.prices[1] = trade.prices[2] = 40;
        assertThat(check(network, trade).worst()).isEqualTo("the sales to K do not match its demand");
    }

    @Test
    void aHugePriceInOneMarketHidesNoErrorInAnother() {
        Network network = Models.network(Models.chain("q^2", "90 - p")
                .market("L", "10")
                .salesLink(Link.between("R", "K"))
                .salesLink(Link.between("R", "L").withCapacity(10))
                .build());
        Trade trade = new Trade(network);
        System.arraycopy(new double[] {40, 30, 10}, 0, trade.flows, 0, 3);
        System.arraycopy(new double[] {0, 60, 60, 1e13}, 0, trade.prices, 0, 4);
        trade.linkRents[2] = 1e13 - 60;

        assertThat(check(network, trade).error()).isGreaterThan(1e-4);
        assertThat(check(network, trade).worst()).contains("M -> R");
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
                assertThat(Files.readString(file)).doesNotContain("scne.vi", "Partials");
            }
        }
    }
}
