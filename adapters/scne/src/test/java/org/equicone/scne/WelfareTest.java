package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.WelfareChange;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Welfare and its change against closed forms. M is the unit of money, and Q that of amounts. */
class WelfareTest {
    private static final String TWO_GOODS = """
            'goods': ['red', 'blue'],
            'supplies': [{'at': 'Farm', 'good': 'red', 'unitCost': '10*M'}, {'at': 'Farm', 'good': 'blue', 'unitCost': '10*M'}],
            'links': [{'from': 'Farm', 'to': 'Town', 'good': 'red', 'duty': 't*M'}, {'from': 'Farm', 'to': 'Town', 'good': 'blue'}],
            'demands': [{'name': 'R', 'at': 'Town', 'good': 'red', RED}, {'name': 'B', 'at': 'Town', 'good': 'blue', BLUE}]""";

    private static final String ONE_GOOD = """
            'supplies': [{'at': 'Farm', 'unitCost': '10*M'}], 'links': [{'from': 'Farm', 'to': 'Town', 'duty': 't*M'}],
            'demands': [{'at': 'Town', CURVE}]""";

    private static final String RED = "'quantity': 'Q*(40 + g - 3*p/M + 2*p[Town, blue]/M)'";
    private static final String BLUE = "'quantity': 'Q*(100 - 3*p/M + 2*p[Town, red]/M)'";

    static Stream<Arguments> units() {
        return Stream.of(Arguments.of(1, 1), Arguments.of(1e6, 1e6), Arguments.of(1e-6, 1e-6), Arguments.of(1e6, 1e-6));
    }

    private static Network model(String lists, double money, double amount) {
        return Models.network("'parameters': {'t': 0, 'g': 0, 'M': " + money + ", 'Q': " + amount + "}, " + lists);
    }

    private static Network twoGoods(String red, String blue, double money, double amount) {
        return model(TWO_GOODS.replace("RED", red).replace("BLUE", blue), money, amount);
    }

    private static NetworkResult solve(Network model) {
        return model.solve(Solvers.named("nr"));
    }

    private static WelfareChange change(Network model, Map<String, Double> values) {
        return Network.welfareChange(solve(model), solve(model.withParameters(values)));
    }

    private static void assertIs(OptionalDouble figure, double expected) {
        assertThat(figure).hasValueCloseTo(expected, withinPercentage(1e-3));
    }

    /** One utility in three forms. Buyers take 30 and 90, and would stop at prices of 64 and 76; the duty cuts red to 15. */
    @ParameterizedTest
    @MethodSource("units")
    void aDutyOnOneOfTwoSubstitutesCostsItsTriangle(double money, double amount) {
        String redPrice = "'price': 'M*(64 - 0.6*q/Q - 0.4*q[B]/Q)'";
        String bluePrice = "'price': 'M*(76 - 0.6*q/Q - 0.4*q[R]/Q)'";

        for (List<String> curves : List.of(List.of(RED, BLUE), List.of(redPrice, bluePrice), List.of(RED, bluePrice))) {
            Network model = twoGoods(curves.get(0), curves.get(1), money, amount);
            WelfareChange change = change(model, Map.of("t", 5.0));

            assertIs(solve(model).welfare().total(), (30 * 54 + 90 * 66) / 2.0 * money * amount);
            assertIs(change.consumers(), -112.5 * money * amount);
            assertIs(change.total(), -37.5 * money * amount);
        }
    }

    @Test
    void equalCrossEffectsNeedNoPath() {
        assertThat(solve(twoGoods(RED, BLUE, 1, 1)).welfare().dependsOnPath()).isFalse();
    }

    /** The utility is 40·(red·blue)^¼, whose prices are infinite at no trade. At costs of 10 buyers take one of each. */
    @Test
    void curvesThatAreSingularAtNoTradeHaveTheirUtility() {
        Network model = twoGoods("'price': '10*q^-0.75*q[B]^0.25'", "'price': '10*q^-0.75*q[R]^0.25'", 1, 1);

        assertIs(solve(model).welfare().total(), 20);
        // At four times the price, red is 1/8 and blue 1/2.
        assertIs(change(model, Map.of("t", 30.0)).total(), 20 - 10 * (0.125 + 0.5) - 20);
    }

    /** A duty of 20 drives red out at a price of 20, where blue's buyers take 110. */
    @Test
    void aGoodThatIsDrivenOutStopsCountingWhereItEnds() {
        assertIs(change(twoGoods(RED, BLUE, 1, 1), Map.of("t", 20.0)).total(), -150);
    }

    /** Buyers take 90 of each, and would stop at 100. */
    @Test
    void closeSubstitutesHaveALevel() {
        Network model = twoGoods(
                "'quantity': '100 - 1000*p + 999*p[Town, blue]'",
                "'quantity': '100 - 1000*p + 999*p[Town, red]'",
                1,
                1);

        assertIs(solve(model).welfare().total(), 8100);
    }

    /** With g = 5, red's buyers take 35, and the prices at which both stop are 67 and 78. */
    @Test
    void aShiftOfACoupledCurveCountsAsTheChangeOfItsLevel() {
        assertIs(change(twoGoods(RED, BLUE, 1, 1), Map.of("g", 5.0)).total(), (35 * 57 + 90 * 68) / 2.0 - 3780);
        assertIs(
                change(twoGoods(RED, BLUE, 1, 1), Map.of("g", 5.0, "t", 5.0)).total(),
                (20 * 52 + 100 * 68) / 2.0 + 100 - 3780);
    }

    @Test
    void unequalCrossEffectsTakeTheStraightLineAndSaySo() {
        WelfareChange change = change(twoGoods(RED, "'quantity': '100 - 3*p + p[Town, red]'", 1, 1), Map.of("t", 5.0));

        assertIs(change.total(), -37.5);
        assertThat(change.dependsOnPath()).isTrue();
    }

    /** The demands are the gradient of the spending 100·√(p₁p₂). */
    @Test
    void coupledCurvesThatNeverEndHaveAChangeButNoLevel() {
        Network model =
                twoGoods("'quantity': '50*(p[Town, blue]/p)^0.5'", "'quantity': '50*(p[Town, red]/p)^0.5'", 1, 1);
        WelfareChange change = change(model, Map.of("t", 30.0));

        assertThat(solve(model).welfare().consumers()).isEmpty();
        assertIs(change.consumers(), -100 * (Math.sqrt(400) - Math.sqrt(100)));
        assertThat(change.dependsOnPath()).isFalse();
    }

    @ParameterizedTest
    @MethodSource("units")
    void anEndlessDemandHasAChangeUnlessItMoves(double money, double amount) {
        Network model = model(ONE_GOOD.replace("CURVE", "'quantity': '100*Q*(p/M/10)^(g - 0.9)'"), money, amount);

        for (double duty : new double[] {10, 1e5}) {
            double ratio = 1 + duty / 10;
            assertIs(change(model, Map.of("t", duty)).consumers(), -1e4 * (Math.pow(ratio, 0.1) - 1) * money * amount);
        }
        // The curve turns about the point of trade, so neither the price nor the amount shows it.
        assertThat(change(model, Map.of("g", 0.2)).total()).isEmpty();
    }

    @Test
    void twoModelsShareADemandThatBothState() {
        String fixed = ONE_GOOD.replace("CURVE", "'quantity': 7");
        NetworkResult base = solve(model(fixed, 1, 1));
        String dearer = fixed.replace("'supplies': [", "'supplies': [{'at': 'Mill', 'unitCost': 1}, ")
                .replace("10*M", "12");

        assertIs(Network.welfareChange(base, solve(model(dearer, 1, 1))).total(), -14);
        assertThat(Network.welfareChange(base, solve(model(dearer.replace("7", "8"), 1, 1)))
                        .total())
                .isEmpty();
    }

    /** The costs are (a² + ab + b²) and the world pays 30 for each: a = b = 10. A tax of 3 gives a = 8 and b = 11. */
    @ParameterizedTest
    @MethodSource("units")
    void supplyCurvesThatDependOnEachOtherCountTheirCrossEffectOnce(double money, double amount) {
        for (List<String> curves : List.of(
                List.of("'marginalCost': 'M*(2*q + q[b])/Q'", "'marginalCost': 'M*(2*q + q[a])/Q'"),
                List.of("'quantity': 'Q*(2*p - p[B])/3/M'", "'quantity': 'Q*(2*p - p[A])/3/M'"))) {
            Network model = twoSupplies(curves.get(0), curves.get(1), money, amount);

            assertIs(solve(model).welfare().total(), 300 * money * amount);
            assertIs(change(model, Map.of("t", 3.0)).total(), -3 * money * amount);
        }
    }

    /** Here a = 10 − t/2 and b = 10; along the line, each unit of a that is lost was worth the tax at that point. */
    @Test
    void unequalSupplyCurvesTakeTheStraightLineToo() {
        Network model = twoSupplies("'marginalCost': '2*q + q[b]'", "'marginalCost': '3*q'", 1, 1);
        Network reversed = twoSupplies("'marginalCost': '3*q'", "'marginalCost': '2*q + q[a]'", 1, 1);

        assertIs(change(model, Map.of("t", 4.0)).total(), -4);
        assertIs(change(reversed, Map.of("t", 6.0)).total(), -6);
        assertThat(solve(model).welfare().dependsOnPath()).isTrue();
    }

    private static Network twoSupplies(String first, String second, double money, double amount) {
        return model(
                "'supplies': [{'name': 'a', 'at': 'A', " + first + "}, {'name': 'b', 'at': 'B', " + second + "}],"
                        + """
            'links': [{'from': 'A', 'to': 'World', 'duty': 't*M'}, {'from': 'B', 'to': 'World'}],
            'demands': [{'at': 'World', 'price': '30*M'}]""",
                money,
                amount);
    }

    /** Both markets buy 40 at the price 20, and would stop at 60. At a cost of 30 they buy 30. */
    @Test
    void threeTiersHaveTheSameWelfare() {
        Network model = Models.chain("c*q", "60 - 2*p + p[L]")
                .parameter("c", 20)
                .market("L", "60 - 2*p + p[K]")
                .build()
                .network();

        assertIs(solve(model).welfare().total(), 1600);
        assertIs(change(model, Map.of("c", 30.0)).total(), -700);
        assertThat(model.sensitivities(Solvers.named("fb")).get(0).welfare().derivative())
                .hasValueCloseTo(-80.0, within(1e-4));
    }
}
