package org.equicone.scne;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Welfare;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No firm gains by deviating, and welfare adds up. Profits and costs are written out apart from the product's code. */
class NetworkEconomicsTest {
    private static NetworkResult solved(Network model) {
        NetworkResult result = model.solve(Solvers.named("nr"));
        assertThat(result.isSolved()).as(result.toString()).isTrue();
        return result;
    }

    @ParameterizedTest
    @ValueSource(strings = {"certain", "anxious", "trade war", "tight cap"})
    void aCautiousCournotFirmInAChainCannotDoBetter(String scenario) {
        NetworkResult e = solved(Models.reference("batteries").withScenario(scenario));
        double[] best = flows(
                e,
                "North -> East works (ore)",
                "South -> East works (ore)",
                "East cells",
                "East packs",
                "East works -> Asia (pack)",
                "East works -> Europe (pack)");
        double[] rival = flows(e, "West works -> Asia (pack)", "West works -> Europe (pack)");
        double ore = price(e, "East works", "ore");
        double cell = price(e, "East works", "cell");
        double pack = price(e, "East works", "pack");
        double north = price(e, "North", "ore");
        double south = price(e, "South", "ore");
        double carbon = e.limit("CO2").price();
        double rate = e.parameters().get("rate");
        double alpha = e.parameters().get("alpha");

        assertBest(e, "East", best, q -> {
            double europe = 0.99 * q[5];
            double risk = Math.sqrt(square(0.8 * q[0]) + square(0.3 * q[1]) + square(6 * q[4]) + square(4 * europe));
            return (ore - north - 0.5) * q[0]
                    + (ore - south - 0.9) * q[1]
                    + (cell - 1.5 * ore - carbon - 4 - 0.01 * q[2]) * q[2]
                    + (pack - 4 * cell - 10 - 0.1 * q[3]) * q[3]
                    + (160 - 2 * (q[4] + rival[0]) - pack - 2) * q[4]
                    + (190 - 2.5 * (europe + rival[1])) * europe
                    - (pack * (1 + rate) + 5) * q[5]
                    - alpha * risk;
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 12})
    void norCanRivalBrands(double alpha) {
        NetworkResult e = solved(Models.reference("brands").withParameter("alpha", alpha));
        double[] a = flows(e, "A1", "A2");
        double[] b = flows(e, "B1", "B2");

        assertBest(e, "A", a, q -> {
            double[] pressure = {0.4 * q[0] + 0.2 * q[1], 0.1 * q[0] + 0.3 * q[1]};
            return (400 - q[0] - q[1] - 0.2 * (b[0] + b[1])) * (q[0] + q[1])
                    - (2 * q[0] + 5) * q[0]
                    - (0.5 * q[1] + 9) * q[1]
                    - pressure[0] * b[0]
                    - pressure[1] * b[1]
                    - alpha * Math.hypot(3 * pressure[0] + pressure[1], pressure[0] + 3 * pressure[1]);
        });
        assertBest(
                e,
                "B",
                b,
                q -> (400 - 2 * (q[0] + q[1]) - 0.6 * (a[0] + a[1])) * (q[0] + q[1])
                        - (3 * q[0] + 4) * q[0]
                        - (0.8 * q[1] + 12) * q[1]);
    }

    @Test
    void norCanAFirmThatFacesAQuantityCurve() {
        NetworkResult e = solved(Models.reference("ten-firms"));
        double others = e.totalFlow() - e.activity("Plant 4").flow();

        assertBest(
                e,
                "F4",
                flows(e, "Plant 4"),
                q -> Math.pow(5000 / (others + q[0]), 1 / 1.2) * q[0]
                        - 5 * q[0]
                        - Math.pow(10 * q[0], 1 / 0.6) * q[0] / (1 + 1 / 0.6));
    }

    @Test
    void aFirmWithTwoBrandsWeighsWhatOneTakesFromTheOther() {
        NetworkResult e = solved(Models.network("""
                'firms': [{'name': 'F', 'marketPower': 1,
                           'interactions': [{'own': ['a', 'b'], 'rival': ['b', 'c'], 'matrix': 0.1, 'uncertainty': 2}]}],
                'supplies': [{'name': 'a', 'at': 'A', 'owner': 'F', 'unitCost': 10},
                             {'name': 'b', 'at': 'B', 'owner': 'F', 'cost': 'q^2'},
                             {'name': 'c', 'at': 'B', 'marginalCost': '3*q'}],
                'demands': [{'at': 'A', 'price': '100 - q - 0.3*q[B demand]'}, {'at': 'B', 'price': '90 - 2*q - 0.6*q[A demand]'}]"""));
        double c = e.activity("c").flow();

        assertBest(
                e,
                "F",
                flows(e, "a", "b"),
                q -> (90 - q[0] - 0.3 * (q[1] + c)) * q[0]
                        + (90 - 2 * (q[1] + c) - 0.6 * q[0] - q[1]) * q[1]
                        - 0.1 * (q[0] + q[1]) * (q[1] + c + 2 * Math.sqrt(2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nr", "fb"})
    void steepMarkUpsAreSolved(String solver) throws IOException {
        try (Reader text = new InputStreamReader(getClass().getResourceAsStream("/steep-mark-ups.json"), UTF_8)) {
            assertThat(Network.read(text).solve(Solvers.named(solver)).residual())
                    .isLessThanOrEqualTo(1e-8);
        }
    }

    @ParameterizedTest
    @CsvSource({"nr, 4.99, false", "fb, 4.99, false", "nr, 5.01, true"})
    void theGapOfAFirmThatStaysOutIncludesItsRisk(String solver, double cut, boolean runs) {
        NetworkResult e = Models.network("""
                'parameters': {'cut': 0},
                'supplies': [{'at': 'K', 'unitCost': 10},
                             {'name': 'a', 'at': 'K', 'owner': 'F', 'unitCost': '10 - cut', 'costUncertainty': 3},
                             {'name': 'b', 'at': 'K', 'owner': 'F', 'unitCost': 40, 'costUncertainty': 1}],
                'demands': [{'at': 'K', 'price': '50 - q', 'priceUncertainty': 4}]""").withParameter("cut", cut).solve(Solvers.named(solver));

        assertThat(e.activity("a").flow() > 0).isEqualTo(runs);
        assertThat(e.activity("a").gap().orElse(0.01)).isCloseTo(0.01, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"anxious", "trade war", "tight cap"})
    void welfareIsTheWorthOfWhatIsConsumedLessAllCosts(String scenario) {
        NetworkResult e = solved(Models.reference("batteries").withScenario(scenario));
        double asia = e.demand("Asia demand (pack)").flow();
        double europe = e.demand("Europe demand (pack)").flow();
        double[] s = flows(e, "North mine", "South mine");
        double[] m = flows(e, "East cells", "West cells", "East packs", "West packs");
        double[] l = e.links().stream().mapToDouble(link -> link.flow()).toArray();
        double[] rates = {0.5, 0.9, 1.1, 0.3, 0.6 + 0.004 * l[4], 2, 5, 2, 6};
        double costs = (2 + 0.01 * s[0]) * s[0]
                + (3 + 0.005 * s[1]) * s[1]
                + (4 + 0.01 * m[0]) * m[0]
                + (6 + 0.01 * m[1]) * m[1]
                + (10 + 0.1 * m[2]) * m[2]
                + (8 + 0.15 * m[3]) * m[3];
        for (int k = 0; k < l.length; k++) {
            costs += rates[k] * l[k];
        }
        Welfare welfare = e.welfare();

        assertThat(welfare.total())
                .hasValueCloseTo((160 - asia) * asia + (190 - 1.25 * europe) * europe - costs, within(1e-4));
        assertThat(welfare.consumers()).hasValueCloseTo(asia * asia + 1.25 * europe * europe, within(1e-4));
        assertThat(welfare.firms())
                .isEqualTo(e.owner("East").profit() + e.owner("West").profit());
        assertThat(welfare.taxes())
                .isCloseTo(e.parameters().get("rate") * price(e, "East works", "pack") * l[6] + 3 * l[8], within(1e-6));
        assertThat(welfare.limits())
                .isCloseTo(e.limit("CO2").price() * e.parameters().get("cap"), within(1e-4));
    }

    /** Each market clears at the price 4 and the quantity 8. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'marginalCost': 'q/2'          | 'price': '12 - q'               | 16           | 32
            'quantity': '4*p - 8'          | 'quantity': '12 - p'            | 8            | 32
            'quantity': 'p^1.5'            | 'quantity': '128/p^2'           | 12.8         | 32
            'marginalCost': '2*q^(1/3)'    | 'price': '16*q^(-2/3)'          | 8            | 64
            'marginalCost': '4/(9 - q)'    | 'quantity': '8*exp(4 - p)'      | 23.21110169  | 8
            'quantity': 8                  | 'quantity': '(80 - p^2)/8'      | 32           | 22.295146067
            'cost': 'q^2/4'                | 'quantity': 'sqrt(68 - p)'      | 16           | 341.33333333
            'unitCost': 1, 'capacity': 8   | 'quantity': '16/(1 + exp(p-4))' | 24           | 11.090354889
            'quantity': '4*p', 'capacity': 8 | 'quantity': '8*(p/4)^-1.05'   | 24           | 640
            'unitCost': 4                  | 'quantity': 8                   | 0            |
            'unitCost': 4                  | 'quantity': '32/p'              | 0            |
            'unitCost': 4                  | 'price': '32/q'                 | 0            |
            'unitCost': 4                  | 'quantity': '16*p^-0.5'         | 0            |
            """)
    void surplusesAreTheAreasAtTheCurves(String supply, String demand, double producers, Double consumers) {
        NetworkResult e = solved(
                Models.network("'supplies': [{'at': 'A', " + supply + "}], 'demands': [{'at': 'A', " + demand + "}]"));

        assertThat(e.totalFlow()).isCloseTo(8, within(1e-6));
        assertThat(e.welfare().unowned()).isCloseTo(producers, within(1e-5));
        if (consumers == null) {
            assertThat(e.demand("A demand").surplus()).isEmpty();
            assertThat(e.welfare().total()).isEmpty();
        } else {
            assertThat(e.demand("A demand").surplus()).hasValueCloseTo(consumers, withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"nr, 1e-9", "fb, 1e-2", "nr, 1e2", "fb, 1e9"})
    void eachGoodMayHaveAUnitOfItsOwn(String solver, double unit) {
        Network model = Models.network("""
                'goods': ['ore', 'metal', 'salt'], 'parameters': {'u': 1},
                'supplies': [{'at': 'A', 'good': 'ore', 'cost': '100*exp(q/u/30)'}, {'at': 'A', 'good': 'salt', 'cost': '50*exp(q*u/20)'}],
                'processes': [{'name': 'Smelter', 'at': 'A', 'inputs': {'ore': '2*u'}, 'outputs': {'metal': 1}}],
                'demands': [{'at': 'A', 'good': 'metal', 'quantity': '80*exp(-p/20)'}, {'at': 'A', 'good': 'salt', 'quantity': '60/u*exp(-p/u/9)'}]""");
        NetworkResult plain = solved(model);
        NetworkResult e = model.withParameter("u", unit).solve(Solvers.named(solver));

        assertThat(e.iterations()).isLessThanOrEqualTo(40);
        assertThat(e.warnings()).isEmpty();

        assertThat(e.welfare().total()).hasValueCloseTo(plain.welfare().total().orElseThrow(), withinPercentage(1e-4));
        assertThat(price(e, "A", "salt")).isCloseTo(unit * price(plain, "A", "salt"), withinPercentage(1e-4));
        assertThat(price(e, "A", "ore")).isCloseTo(price(plain, "A", "ore") / unit, withinPercentage(1e-4));
    }

    @Test
    void aCurveThatGoesNegativeMeansNoTradeAlsoWhereGoodsPassThrough() {
        NetworkResult e = solved(Models.network("""
                'supplies': [{'at': 'A', 'unitCost': 20}, {'name': 'dear', 'at': 'B', 'quantity': 'p - 50'}],
                'links': [{'from': 'A', 'to': 'B', 'unitCost': 1}],
                'demands': [{'at': 'A', 'quantity': '10 - p'}, {'at': 'B', 'quantity': '30 - p'}]"""));

        assertThat(e.demand("A demand").flow()).isZero();
        assertThat(e.activity("A supply").flow()).isCloseTo(9, within(1e-6));
        assertThat(e.activity("dear").flow()).isZero();
        assertThat(e.activity("dear").gap()).hasValueCloseTo(29.0, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nr", "fb"})
    void theGapOfALinkIsTheCutThatStartsItsWholeRoute(String solver) {
        Network model = Models.network("""
                'parameters': {'cut': 0},
                'supplies': [{'at': 'A', 'unitCost': 10}],
                'links': [{'from': 'A', 'to': 'K', 'unitCost': 2}, {'from': 'A', 'to': 'Hub', 'unitCost': 3},
                          {'from': 'Hub', 'to': 'Depot', 'unitCost': '6 - cut'}, {'from': 'Depot', 'to': 'K', 'unitCost': 1},
                          {'from': 'Island', 'to': 'K'}],
                'demands': [{'at': 'K', 'price': '50 - q'}]""");
        NetworkResult e = model.solve(Solvers.named(solver));

        assertThat(e.activity("A -> K").gap()).isEmpty();
        assertThat(e.activity("Island -> K").gap()).isEmpty();
        assertThat(e.price("Hub", "").price()).isEmpty();
        e.links().subList(1, 4).forEach(link -> assertThat(link.gap()).hasValueCloseTo(8.0, within(1e-6)));
        assertThat(solved(model.withParameter("cut", 7.99)).activity("A -> Hub").flow())
                .isZero();
        assertThat(solved(model.withParameter("cut", 8.01)).activity("A -> Hub").flow())
                .isGreaterThan(1);
    }

    /** Tries near and far changes of a firm's levels. */
    private static void assertBest(NetworkResult e, String firm, double[] best, ToDoubleFunction<double[]> profit) {
        double most = profit.applyAsDouble(best);
        assertThat(e.owner(firm).worstCaseProfit()).as(firm).isCloseTo(most, within(1e-3));
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double reach = Math.pow(10, random.nextInt(-2, 2));
            double[] q = Arrays.stream(best)
                    .map(level -> Math.max(0, level + reach * random.nextGaussian()))
                    .toArray();
            assertThat(profit.applyAsDouble(q)).as(firm).isLessThanOrEqualTo(most + 1e-5 * reach);
        }
    }

    private static double[] flows(NetworkResult e, String... names) {
        return Arrays.stream(names).mapToDouble(name -> e.activity(name).flow()).toArray();
    }

    private static double price(NetworkResult e, String node, String good) {
        return e.price(node, good).price().orElseThrow();
    }

    private static double square(double x) {
        return x * x;
    }
}
