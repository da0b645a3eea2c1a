package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.scne.result.NetworkResult;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Domains, corners and units that a model may have, each with both providers and an answer worked out on paper. */
class AwkwardModelsTest {
    private static List<Equilibrium> solved(SupplyChain.Builder builder) {
        SupplyChain model = builder.build();
        List<Equilibrium> both = List.of(model.solve(Solvers.named("nr")), model.solve(Solvers.named("fb")));
        assertThat(both).allMatch(Equilibrium::isSolved);
        return both;
    }

    @ParameterizedTest
    @CsvSource({
        "marginalCost, 20 + 2*q, 1e20, 90, 32.5",
        "marginalCost, 20 + 2e-6*q, 1e20, 90, 32.5e6",
        "marginalCost, 20 + q^1.5, 1e20, 89, 16",
        "marginalCost, 100 + q, 1e20, 90, 0",
        "quantity, 3*p, 1e20, 90, 255",
        "unitCost, 20, 4e7, 90, 4e7",
        "marginalCost, 20 + 2*q, 1e20, 90 + q, 65"
    })
    void atAWorldPriceTheSupplySetsTheVolume(String key, String curve, double capacity, String price, double flow) {
        Network model = Network.builder()
                .add(NetworkEntry.supply("Mill").with(key, curve))
                .add(NetworkEntry.link("Mill", "Port").with("unitCost", 5).with("capacity", capacity))
                .add(NetworkEntry.demand("Port").with("price", price))
                .build();
        for (String id : List.of("nr", "fb")) {
            NetworkResult result = model.solve(Solvers.named(id));
            assertThat(result.status()).isSameAs(Status.SOLVED);
            assertThat(result.activity("Mill -> Port").flow()).isCloseTo(flow, within(1e-7 * (1 + flow)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "q^2.5",
                "q^1.5",
                "q^1.1",
                "q*sqrt(q)",
                "q^3",
                "q^4",
                "q*ln(1 + q)",
                "q*ln(q) + 20*q",
                "exp(q)",
                "q/(5 - q)",
                "2^q",
                "sqrt(q^3)"
            })
    void aDearManufacturerEndsAtZero(String cost) {
        for (Equilibrium e : solved(
                Models.chain("q^2", "90 - p").manufacturer(Firm.named("N").withCost("80*q + " + cost)))) {
            assertThat(e.firm("N").total()).isZero();
            assertThat(e.firm("N").profit()).isFinite();
            assertThat(e.firm("M").total()).isCloseTo(30, within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqrt(w)", "w^0.2", "w^1.5", "ln(1 + w)", "sqrt(w[L])"})
    void aDearSalesLinkEndsAtZero(String unitCost) {
        for (Equilibrium e : solved(Models.chain("q^2", "90 - p")
                .market("L", "70 - p")
                .salesLink(Link.between("R", "K").withCost("sqrt(w[R,L])"))
                .salesLink(Link.between("R", "L").withCost("20 + " + unitCost)))) {
            assertThat(e.link("R", "L").flow()).isZero();
            assertThat(e.link("R", "K").flow()).isCloseTo(30, within(1e-6));
            assertThat(e.market("L").price()).hasValueCloseTo(70.0, within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "q^2, 2000/p^1.5*sqrt(20)/10, 10, 20",
        "0.001*q, p^-1.3, 7943.28234724, 0.001",
        "1e6*q, 1e9*p^-1.3, 15.8489319246, 1e6",
        "q^2, 10 + 30*ln(20/p), 10, 20",
        "q^2, sqrt(120 - p), 10, 20",
        "q^2, 150/(p - 5), 10, 20",
        "q^2, 20/(1 + exp(p - 20)), 10, 20",
        "200*q, (100 - p)^0.5, 0, 100",
        "400*q/(20 - q), 90 - p, 10, 80",
        "-50*ln(12 - q), 35 - p, 10, 25",
        "q*ln(q) - q, 1, 1, 0",
        "10*q*ln(q), 11 - p, 1, 10",
        "q^2, 10, 10, 20",
        "1000*q, 90*exp(-p/20), 0, 1000",
        "0.5*q^2 + 100*q, 100 - p, 0, 100",
        "500*q, 100 - p, 0, 100",
        "q^2, -5 - p, 0, 0",
        "q^2 - 40*q, 10 - p, 20, 0"
    })
    void oneChain(String cost, String demand, double flow, double price) {
        for (Equilibrium e : solved(Models.chain(cost, demand))) {
            assertThat(e.totalFlow()).isCloseTo(flow, within(1e-6 * Math.max(1, flow)));
            assertThat(e.market("K").price()).hasValueCloseTo(price, within(1e-6 * Math.max(1, price)));
        }
    }

    @ParameterizedTest
    @CsvSource({"1e6, 1e-4", "1e-5, 1e6", "1e-6, 1e-6", "1e8, 1e7"})
    void unitsChangeNothing(double tonne, double euro) {
        String cost = "euro*tonne*((q/tonne)^2 + 6*q/tonne)";
        for (Equilibrium e : solved(Models.chain(cost, "tonne*(96 - p/euro)")
                .manufacturer(Firm.named("N").withCost("euro*66.001*q"))
                .parameter("tonne", tonne)
                .parameter("euro", euro))) {
            assertThat(e.firm("M").total()).isCloseTo(30 * tonne, withinPercentage(1e-5));
            assertThat(e.firm("N").total()).isZero();
            assertThat(e.link("M", "R").price()).hasValueCloseTo(66 * euro, withinPercentage(1e-5));
        }
    }

    @Test
    void aProhibitiveCostOrAHugeCapacityCostsNoAccuracy() {
        for (Equilibrium e : solved(Models.chain("q^2", "90 - p")
                .manufacturer(Firm.named("N").withCost("1e9*q").withCapacity(1e12))
                .manufacturer(Firm.named("O").withCost("70*q").withCapacity(1e30))
                .market("L", "1e-6*(50 - p)"))) {
            assertThat(e.totalFlow()).isCloseTo(30, within(1e-6));
        }
    }

    @Test
    void steepLogitDemandsFarFromEachOtherKeepTheirShapes() {
        // Each link is full, so each price is the one at which the market wants just that much.
        SupplyChain.Builder model = SupplyChain.builder()
                .manufacturer(Firm.named("M").withCost("5*q"))
                .retailer(Firm.named("R"))
                .market("Low", "1000/(1 + exp((p - 36)/2))")
                .market("High", "1000/(1 + exp((p - 165)/2))")
                .salesLink(Link.between("R", "*").withCapacity(200));
        for (Equilibrium e : solved(model)) {
            assertThat(e.markets().get(0).price()).hasValueCloseTo(36 + 2 * Math.log(4), within(1e-5));
            assertThat(e.markets().get(1).price()).hasValueCloseTo(165 + 2 * Math.log(4), within(1e-5));
        }
    }

    @Test
    void aCapacityThatLookedLikePlentyStillBinds() {
        for (Equilibrium e : solved(
                Models.chain("-q", "1 - p").supplyLink(Link.between("M", "R").withCapacity(1e6)))) {
            assertThat(e.totalFlow()).isEqualTo(1e6);
        }
        for (Equilibrium e : solved(Models.chain("1e-8*q^2 - q", "1 - p")
                .supplyLink(Link.between("M", "R").withCapacity(1e6)))) {
            assertThat(e.totalFlow()).isEqualTo(1e6);
        }
    }

    @Test
    void goodsThatCostNothingAreFree() {
        for (Equilibrium e : solved(Models.chain("0", "50 - p"))) {
            assertThat(e.market("K").price()).hasValueCloseTo(0.0, within(1e-6));
            assertThat(e.link("R", "K").flow()).isGreaterThan(50 - 1e-6);
        }
    }

    @Test
    void firmsWithoutTradeHaveNoPrice() {
        for (Equilibrium e : solved(Models.chain("q^2", "90 - p")
                .manufacturer(Firm.named("alone").withCost("7 + q"))
                .retailer(Firm.named("unsupplied").withCost("q^2"))
                .retailer(Firm.named("marketless"))
                .retailer(Firm.named("closed").withCapacity(0))
                .market("unserved", "30 - p")
                .market("empty", "0")
                .supplyLink(Link.between("M", "R"))
                .supplyLink(Link.between("M", "marketless"))
                .supplyLink(Link.between("M", "closed"))
                .salesLink(Link.between("R", "K"))
                .salesLink(Link.between("R", "empty"))
                .salesLink(Link.between("closed", "K"))
                .salesLink(Link.between("unsupplied", "K")))) {
            assertThat(e.totalFlow()).isCloseTo(30, within(1e-6));
            assertThat(e.retailers())
                    .filteredOn(firm -> firm.price().isPresent())
                    .hasSize(1);
            assertThat(e.firm("alone").profit()).isEqualTo(-7);
            assertThat(e.market("unserved").price()).hasValueCloseTo(30.0, within(1e-6));
            assertThat(e.market("empty").price()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"100*exp(-p/20)", "3000/p^2"})
    void anUnservedMarketWhoseDemandOnlyFadesHasNoPrice(String demand) {
        for (Equilibrium e :
                solved(Models.chain("q^2", "90 - p").market("far", demand).salesLink(Link.between("R", "K")))) {
            assertThat(e.totalFlow()).isCloseTo(30, within(1e-6));
            assertThat(e.market("far").price()).isEmpty();
        }
    }

    @Test
    void capacityRentsAreInTheWholesalePrice() {
        for (Equilibrium e : solved(
                Models.chain("q^2", "90 - p").supplyLink(Link.between("M", "R").withCapacity(10)))) {
            assertThat(e.link("M", "R").flow()).isEqualTo(10);
            assertThat(e.link("M", "R").price()).hasValueCloseTo(80.0, within(1e-6));
            assertThat(e.firm("M").profit()).isCloseTo(700, within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 30})
    void aFullMatrixOfOnesIsTheNumberOne(double alpha) {
        String json = Models.exampleText("robust-apex");
        String full = json.replace("\"matrix\": 1", "\"matrix\": [[1, 1, 1], [1, 1, 1], [1, 1, 1]]");
        for (String id : List.of("nr", "fb")) {
            Equilibrium plain = Models.parse(json).withParameter("alpha", alpha).solve(Solvers.named(id));
            Equilibrium coned = Models.parse(full).withParameter("alpha", alpha).solve(Solvers.named(id));

            assertThat(coned.isSolved()).as(coned.toString()).isTrue();
            assertThat(coned.link("M1", "R3").flow())
                    .isCloseTo(plain.link("M1", "R3").flow(), within(1e-5));
            assertThat(coned.firm("M1").worstCaseProfit())
                    .isCloseTo(plain.firm("M1").worstCaseProfit(), within(1e-3));
        }
    }

    @Test
    void aDemandThatCannotBeMetIsNotSolved() {
        Equilibrium e = Models.chain("q^2", "50")
                .supplyLink(Link.between("M", "R").withCapacity(10))
                .build()
                .solve(Solvers.named("nr"));

        assertThat(e.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(e.advice()).contains("no equilibrium");
    }

    @Test
    void aNonlinearModelWithoutEquilibriumIsNotSolved() {
        Equilibrium e = Models.chain("q^2", "50 + 1/p")
                .supplyLink(Link.between("M", "R").withCapacity(10))
                .build()
                .solve(Solvers.named("nr"));

        assertThat(e.isSolved()).isFalse();
        assertThat(e.advice()).contains("\"K\" is short by 40 at any price");
    }

    @Test
    void theDefaultToleranceGivesAccurateFlowsOnAWideNetwork() {
        SupplyChain model = Models.generated(10, 30, 100, 0);
        Solver solver = Solvers.named("nr");
        Equilibrium usual = model.solve(solver);
        Equilibrium exact = model.solve(solver.withSettings(solver.settings().withTolerance(1e-12)));

        assertThat(List.of(usual, exact)).allMatch(Equilibrium::isSolved);
        assertThat(usual.iterations()).isLessThanOrEqualTo(20);
        for (int k = 0; k < exact.salesLinks().size(); k++) {
            assertThat(usual.salesLinks().get(k).flow())
                    .isCloseTo(exact.salesLinks().get(k).flow(), within(1e-5));
        }
    }
}
