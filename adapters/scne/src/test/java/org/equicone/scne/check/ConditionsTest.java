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
import org.equicone.scne.model.Candidate;
import org.equicone.scne.model.Instance;
import org.equicone.scne.vi.NetworkReformulation;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionsTest {
    private static Conditions check(Instance instance, Candidate candidate) {
        return new Conditions(new Evaluation(instance, candidate, 1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "batteries", "brands", "two-goods", "ten-firms"})
    void noticesASmallChangeOfAnyNumber(String example) {
        Instance instance = example.isEmpty()
                ? Models.instance(Models.parse(Models.MIXED))
                : Models.instance(Models.reference(example));
        NetworkReformulation form = Models.form(instance);
        Candidate candidate = form.candidate(form.rounded(
                Solvers.named("nr").solve(form.problem(), form.start()).point(), 1e-7, form.units().sizes));
        assertThat(check(instance, candidate).error()).isLessThan(1e-7);

        List<double[]> parts =
                new ArrayList<>(List.of(candidate.levels, candidate.prices, candidate.rents, candidate.limitPrices));

        for (double[] part : parts) {
            // The demands follow from the prices, and have no capacity.
            int end = part == candidate.levels || part == candidate.rents
                    ? instance.economy.activities.firstDemand
                    : part.length;
            for (int i = 0; i < end; i++) {
                double right = part[i];
                for (double wrong : new double[] {right + 1e-2, right - 1e-2, Double.NaN}) {
                    part[i] = wrong;
                    assertThat(check(instance, candidate).error()).isGreaterThan(1e-6);
                }
                part[i] = right;
            }
        }
    }

    @Test
    void namesTheWorstCondition() {
        Instance instance = Models.instance(Models.chain("q^2", "90 - p").build());
        Candidate candidate = new Candidate(instance.economy);
        candidate.levels[0] = candidate.levels[1] = 30;
        candidate.prices[0] = candidate.prices[1] = 60;
        assertThat(check(instance, candidate).error()).isZero();

        candidate.levels[0] = candidate.levels[1] = 20;
        candidate.prices[0] = candidate.prices[1] = 40;
        assertThat(check(instance, candidate).worst()).isEqualTo("the sales to K do not match its demand");
    }

    @Test
    void aHugePriceInOneMarketHidesNoErrorInAnother() {
        Instance instance = Models.instance(Models.chain("q^2", "90 - p")
                .market("L", "10")
                .salesLink(Link.between("R", "K"))
                .salesLink(Link.between("R", "L").withCapacity(10))
                .build());
        Candidate candidate = new Candidate(instance.economy);
        System.arraycopy(new double[] {40, 30, 10}, 0, candidate.levels, 0, 3);
        System.arraycopy(new double[] {60, 60, 1e13}, 0, candidate.prices, 0, 3);
        candidate.rents[2] = 1e13 - 60;

        assertThat(check(instance, candidate).error()).isGreaterThan(1e-4);
        assertThat(check(instance, candidate).worst()).contains("M -> R");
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
