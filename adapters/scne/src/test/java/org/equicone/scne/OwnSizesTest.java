package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.equicone.api.Status;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.LimitResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small things beside large ones, what is idle or closed, and networks without an equilibrium, worked out on paper. */
class OwnSizesTest {
    /** A mine sells 1e9 at a world price, and its depot may be one node with it. */
    private static final String VILLAGE = """
            'supplies': [{'at': 'Mine', 'unitCost': 10, 'capacity': 1e9}, {'at': 'Depot', 'unitCost': 12}],
            'links': [{'name': 'Road', 'from': '%s', 'to': 'Village', 'unitCost': 1, 'capacity': %s}],
            'demands': [{'at': 'Mine', 'price': 12}, {'at': 'Village', 'quantity': 12}]""";

    private static NetworkResult solve(String solver, String members) {
        return Models.network(members).solve(Solvers.named(solver));
    }

    @ParameterizedTest
    @CsvSource({"nr, Mine", "fb, Mine", "nr, Depot", "fb, Depot"})
    void aVillageBesideAVastMarketIsServedOrIsShort(String solver, String origin) {
        NetworkResult served = solve(solver, VILLAGE.formatted(origin, 20));
        NetworkResult starved = solve(solver, VILLAGE.formatted(origin, 10));

        assertThat(served.activity("Road").flow()).isCloseTo(12, within(1e-6));
        assertThat(served.activity("Road").isFlowUnique()).isTrue();
        assertThat(served.activity("Road").resolution().flow()).isLessThan(1e-5);
        assertThat(served.price("Village", "").price()).hasValueCloseTo(13.0, within(1e-6));
        assertThat(starved.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(starved.advice()).contains("\"Village\" is short by 2 ", "\"Road\" is used up");
        assertThat(starved.totalFlow()).isZero();
        assertThat(starved.demands())
                .allMatch(demand -> demand.flow() == 0 && demand.price().isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"nr, 1e6, 50", "fb, 1e9, 50", "nr, 1e9, 5", "fb, 1e6, 5"})
    void aPenaltyPriceLeavesTheRestItsDigits(String solver, double penalty, double capacity) {
        NetworkResult e = solve(solver, """
                'supplies': [{'at': 'A', 'marginalCost': 'q/2'}, {'name': 'Unserved', 'at': 'B', 'unitCost': %s}],
                'links': [{'from': 'A', 'to': 'B', 'capacity': %s}],
                'demands': [{'at': 'A', 'quantity': '1000/p^2'}, {'at': 'B', 'quantity': 10}]""".formatted(penalty, capacity));
        assertThat(e.status()).as(e.advice()).isEqualTo(Status.SOLVED);
        double price = e.price("A", "").price().orElseThrow();

        assertThat(e.activity("Unserved").flow()).isCloseTo(Math.max(0, 10 - capacity), within(1e-6));
        assertThat(2 * price).isCloseTo(1000 / (price * price) + Math.min(10, capacity), within(1e-6));
        assertThat(e.price("B", "").price()).hasValueCloseTo(capacity < 10 ? penalty : price, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"nr, 2, 18", "fb, 2, 18", "nr, 25, 0"})
    void theRentOfAClosedLinkIsWhatItsFirstUnitEarns(String solver, double freight, double rent) {
        ActivityResult link = solve(solver, """
                'supplies': [{'at': 'Abroad', 'unitCost': 10}, {'at': 'Town', 'unitCost': 30}],
                'links': [{'from': 'Abroad', 'to': 'Town', 'unitCost': %s, 'capacity': 0}],
                'demands': [{'at': 'Town', 'price': '50 - q'}]""".formatted(freight)).links().get(0);

        assertThat(link.rent()).hasValueCloseTo(rent, within(1e-6));
        assertThat(link.isRentUnique()).isTrue();
        assertThat(link.gap()).isEmpty();
    }

    @Test
    void aClosedLinkToADemandThatNeverEndsHasNoRentThatIsHighEnough() {
        NetworkResult e = solve("nr", """
                'supplies': [{'at': 'A', 'unitCost': 10}], 'links': [{'from': 'A', 'to': 'B', 'capacity': 0}],
                'demands': [{'at': 'A', 'price': '50 - q'}, {'at': 'B', 'quantity': '900/p^2'}]""");

        assertThat(e.isSolved()).isTrue();
        assertThat(e.links().get(0).isRentUnique()).isFalse();
        assertThat(e.demand("B demand").flow()).isZero();
        assertThat(e.demand("B demand").price()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"nr", "fb"})
    void theGapOfAProjectIsItsCostLessWhatItWouldEarnInAllSeasons(String solver) {
        NetworkResult e = solve(solver, """
                'limits': [{'name': 'Summer', 'capacity': 0}, {'name': 'Winter', 'capacity': 0}],
                'supplies': [{'at': 'A1', 'unitCost': 10}, {'at': 'A2', 'unitCost': 10}, {'at': 'B1', 'unitCost': 15},
                             {'at': 'B2', 'unitCost': 20},
                             {'name': 'Build', 'at': 'Site', 'unitCost': 20, 'uses': {'Summer': -1, 'Winter': -1}}],
                'links': [{'from': 'A1', 'to': 'B1', 'unitCost': 2, 'uses': {'Summer': 1}},
                          {'from': 'A2', 'to': 'B2', 'unitCost': 2, 'uses': {'Winter': 1}}],
                'demands': [{'at': 'B1', 'price': '50 - q'}, {'at': 'B2', 'price': '80 - q'}]""");

        assertThat(e.activity("Build").gap()).hasValueCloseTo(20.0 - 3 - 8, within(1e-6));
        assertThat(e.limits()).noneMatch(LimitResult::isPriceUnique);
    }

    @Test
    void anExportFromAFullMarketMustPayForTheNextSupply() {
        NetworkResult e = solve("nr", """
                'supplies': [{'at': 'A', 'unitCost': 10, 'capacity': 50}, {'name': 'Next', 'at': 'A', 'unitCost': 15},
                             {'at': 'B', 'unitCost': 11}],
                'links': [{'from': 'A', 'to': 'B', 'unitCost': 3}],
                'demands': [{'at': 'A', 'quantity': 50}, {'at': 'B', 'price': '50 - q'}]""");

        assertThat(e.price("A", "").price()).hasValueCloseTo(10.0, within(1e-6));
        assertThat(e.activity("A -> B").gap()).hasValueCloseTo(15.0 + 3 - 11, within(1e-6));
        assertThat(e.activity("Next").gap()).hasValueCloseTo(5.0, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'price': 12                  | 1e20 | "Mine supply", "Mine -> Port" and "Port demand" pays at any size
            'quantity': '20 + p[Mine] - 0*p' | 15 | "Port"
            """)
    void everyNetworkWithoutAnEquilibriumNamesAPlace(String demand, double capacity, String advice) {
        NetworkResult e = solve("nr", """
                'supplies': [{'at': 'Mine', 'unitCost': 10}],
                'links': [{'from': 'Mine', 'to': 'Port', 'unitCost': 1, 'capacity': %s}],
                'demands': [{'at': 'Port', %s}]""".formatted(capacity, demand));

        assertThat(e.advice()).contains(advice);
        assertThat(e.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(e.totalFlow()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"nr", "fb"})
    void demandsThatFallOffACliffAreSolved(String solver) {
        NetworkResult e = solve(solver, """
                'defaults': {'demands': {'price': '35 - 39/(1 + exp(-8.51*(q - edge)))'}},
                'supplies': [{'at': 'F', 'marginalCost': '8 + 0.02*q'}],
                'links': [{'from': 'F', 'to': 'A', 'unitCost': 1}, {'from': 'F', 'to': 'B', 'unitCost': 2},
                          {'from': 'F', 'to': 'C', 'unitCost': 9}],
                'demands': [{'at': 'A', 'edge': 100}, {'at': 'B', 'edge': 200}, {'at': 'C', 'edge': 60}]""");

        assertThat(e.isSolved()).isTrue();
        assertThat(e.price("F", "").price()).hasValueCloseTo(15.197167, within(1e-3));
    }
}
