package org.equicone.scne.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.scne.Models;
import org.equicone.scne.Network;
import org.equicone.scne.NetworkBuilder;
import org.equicone.scne.NetworkEntry;
import org.equicone.scne.result.NetworkResult;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading, building and writing scne/2. */
class NetworkFileTest {
    private static final String MODEL = """
            'description': 'A test', 'units': {'quantity': 't', 'money': 'EUR'}, 'goods': ['ore', 'steel'],
            'parameters': {'rate': 0.5}, 'scenarios': {'dear': {'rate': 1}},
            'nodes': [{'name': 'Mine', 'x': 1, 'y': 2}, {'name': 'Works, east'}],
            'firms': [{'name': 'F', 'marketPower': 1, 'interactions': [{'own': ['Mill'], 'rival': ['Rail', 'Road'], 'matrix': [[0.1, 0]]}]}],
            'limits': [{'name': 'CO2', 'capacity': 50}],
            'supplies': [{'at': 'Mine', 'good': 'ore', 'marginalCost': '1 + 0.1*q', 'note': 'open cast'}],
            'links': [{'name': 'Rail', 'from': 'Mine', 'to': 'Works, east', 'good': 'ore', 'unitCost': 'rate*km', 'km': 4, 'capacity': 20},
                      {'name': 'Road', 'from': 'Mine', 'to': 'Works, east', 'good': 'ore', 'loss': 0.02, 'unitCost': '3 + 0.01*p[Works, east, ore]'}],
            'processes': [{'name': 'Mill', 'at': 'Works, east', 'owner': 'F', 'inputs': {'ore': 2}, 'outputs': {'steel': 1}, 'uses': {'CO2': 1.5}}],
            'demands': [{'at': 'Works, east', 'good': 'steel', 'quantity': '100 - p'}]""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'marginalCost'     | 'marginalCots'     | line 6, supplies[0].marginalCots ('Mine'): unknown key 'marginalCots'; did you mean 'marginalCost'?
            'limits'           | 'markets'          | unknown key 'markets'
            'km': 4            | 'km': 4, 'km': 5   | the key 'km' is given twice
            'km': 4            | 'miles': 4         | links[0].unitCost ('Rail'): at character 6 of 'rate*km': unknown parameter 'km'
            'km': 4            | 'km': 4, 'rate': 1 | 'rate' is both a parameter and a column
            '3 + 0.01          | 'km + 0.01         | line 8, links[1].km ('Road'): the unitCost 'km + 0.01*p[Works, east, ore]' needs a number here
            'name': 'Road'     | 'name': 'Rail'     | links[1].name ('Rail'): the name is already that of line 7, links[0]
            'at': 'Mine'       | 'at': 'Mien'       | supplies[0].at: unknown node 'Mien'; did you mean 'Mine'?
            'at': 'Mine',      | ` `                | supplies[0]: the key 'at' is missing
            'good': 'steel'    | 'good': 'steal'    | unknown good 'steal'; did you mean 'steel'?
            'good': 'steel',   | ` `                | demands[0]: the key 'good' is missing
            {'ore': 2}         | {'oar': 2}         | processes[0].inputs.oar ('Mill'): unknown good 'oar'
            {'ore': 2}         | {'ore': -2}        | the amount is -2.0, but must not be negative
            {'CO2': 1.5}       | {'C02': 1.5}       | unknown limit 'C02'; did you mean 'CO2'?
            'loss': 0.02       | 'loss': 2          | links[1].loss ('Road'): the loss is 2.0, but must be at least 0 and less than 1
            'loss': 0.02       | 'loss': 'q'        | this formula takes numbers and parameters only
            'loss': 0.02       | 'costUncertainty': 1 | an uncertain cost needs an 'owner'
            , 'capacity': 50   | ` `                | limits[0]: the key 'capacity' is missing
            p[Works, east, ore] | p                 | it is not clear which price p is
            p[Works, east, ore] | p[Works, east]    | several goods have a price at 'Works, east'
            p[Works, east, ore] | p[Mine, steel]    | there is no price at 'Mine, steel'
            p[Works, east, ore] | q[Rali]           | unknown activity or demand 'Rali'; did you mean 'Rail'?
            '100 - p'          | '100 - q'          | a curve in q is a 'price'
            '100 - p'          | 100                | 'F' has market power here, but a fixed demand does not say
            '100 - p'          | '100 - p + p[Mine]' | a quantity with other prices in it
            '100 - p'          | 1, 'price': 1      | a demand needs either a 'quantity', in prices, or a 'price'
            'note': 'open cast' | 'quantity': 5     | a supply has either a 'quantity' or costs
            {'rate': 1}        | {'rtae': 1}        | scenarios ('dear'): unknown parameter 'rtae'; did you mean 'rate'?
            'own': ['Mill']    | 'own': ['Rail']    | firms[0].interactions[0].own ('F'): 'Rail' is not an activity that this firm owns
            [[0.1, 0]]         | [[0.1]]            | has 1 number, but must have 2
            , 'y': 2           | ` `                | a position needs a number for both
            """)
    void namesThePlaceOfAMistake(String good, String bad, String message) {
        assertThat(MODEL).containsOnlyOnce(good);
        assertThatThrownBy(() -> Models.network(MODEL.replace(good, bad)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message.replace('\'', '"'));
    }

    @Test
    void parallelLinksNeedNames() {
        assertThatThrownBy(() -> Models.network("""
                        'supplies': [{'at': 'A'}], 'links': [{'from': 'A', 'to': 'B'}, {'from': 'A', 'to': 'B'}],
                        'demands': [{'at': 'B', 'quantity': 1}]"""))
                .hasMessageContainingAll("links[1] (\"A -> B\")", "links[0]", "parallel links");
    }

    @Test
    void theFormatMayComeLast() {
        String json = ("{" + MODEL + ", 'format': 'scne/2'}").replace('\'', '"');

        assertThat(Models.parseNetwork(json).format()).isEqualTo("scne/2");
        assertThatThrownBy(() -> Models.parseNetwork(json.replace("scne/2", "scne/1")))
                .hasMessageContaining("the keys before it");
        assertThatThrownBy(() -> Models.parse(json)).hasMessageContaining("read as a Network");
    }

    @Test
    void defaultsFillWhatAnEntryLeavesOutAndYieldToItsOwnKindOfCurve() {
        Network model = Models.network("""
                'defaults': {'supplies': {'marginalCost': 'base + q', 'base': 10}, 'demands': {'quantity': 'size - p'}},
                'supplies': [{'at': 'A'}, {'at': 'B', 'base': 20}, {'at': 'C', 'quantity': 5}],
                'demands': [{'at': 'A', 'size': 30}, {'at': 'B', 'size': 60}, {'at': 'C', 'price': '9 - q'}]""");
        NetworkResult e = Models.parseNetwork(Models.text(model)).solve(Solvers.named("nr"));

        assertThat(e.prices().stream()
                        .mapToDouble(price -> price.price().orElseThrow())
                        .toArray())
                .containsExactly(new double[] {20, 40, 4}, within(1e-6));
        assertThat(e.warnings()).isEmpty();
    }

    @Test
    void theBuilderMakesTheModelOfAFile() {
        NetworkEntry ore = NetworkEntry.link("Mine", "Works, east").with("good", "ore");
        NetworkBuilder builder = Network.builder()
                .description("A test")
                .units("t", "EUR")
                .goods("ore", "steel")
                .parameter("rate", 0.5)
                .scenario("dear", Map.of("rate", 1.0))
                .add(NetworkEntry.node("Mine").with("x", 1).with("y", 2))
                .add(NetworkEntry.node("Works, east"))
                .add(NetworkEntry.firm("F").with("marketPower", 1))
                .interaction("F", List.of("Mill"), List.of("Rail", "Road"), new double[][] {{0.1, 0}})
                .add(NetworkEntry.limit("CO2").with("capacity", 50))
                .add(NetworkEntry.supply("Mine")
                        .with("good", "ore")
                        .with("marginalCost", "1 + 0.1*q")
                        .with("note", "open cast"))
                .add(ore.with("name", "Rail")
                        .with("unitCost", "rate*km")
                        .with("km", 4)
                        .with("capacity", 20))
                .add(ore.with("name", "Road").with("loss", 0.02).with("unitCost", "3 + 0.01*p[Works, east, ore]"))
                .add(NetworkEntry.process("Mill", "Works, east")
                        .with("owner", "F")
                        .with("inputs.ore", 2)
                        .with("outputs.steel", 1)
                        .with("uses.CO2", 1.5))
                .add(NetworkEntry.demand("Works, east").with("good", "steel").with("quantity", "100 - p"));
        Network built = builder.build();
        builder.goods("later").add(NetworkEntry.node("Later"));
        NetworkResult e = built.withScenario("dear").solve(Solvers.named("nr"));

        assertThat(Models.text(built)).isEqualTo(Models.text(Models.network(MODEL)));
        assertThat(e.isSolved()).isTrue();
        assertThat(e.nodes().get(0).y()).hasValue(2);
        assertThat(e.moneyUnit()).isEqualTo("EUR");
        assertThat(e.activity("Mill").inputs()).containsExactly(Map.entry("ore", 2.0));
        assertThatThrownBy(() -> ore.with("ownr", "F")).hasMessageContaining("did you mean \"owner\"?");
        assertThatThrownBy(() -> built.withScenario("daer")).hasMessageContaining("did you mean \"dear\"?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"batteries", "brands", "gas", "two-goods"})
    void whatIsWrittenReadsBack(String name) {
        Network model = Models.reference(name);
        Network read = Models.parseNetwork(Models.text(model));

        assertThat(Models.text(read)).isEqualTo(Models.text(model));
        assertThat(read.scenarios()).isEqualTo(model.scenarios());
        assertThat(read.solve(Solvers.named("nr")).totalFlow())
                .isCloseTo(model.solve(Solvers.named("nr")).totalFlow(), within(1e-6));
    }

    @Test
    void manyLimitsTakeMemoryAndTimeByTheirUses() {
        int limits = 20_000;
        NetworkBuilder model = Network.builder().add(NetworkEntry.demand("K").with("price", 2));
        for (int k = 0; k < limits; k++) {
            model.add(NetworkEntry.limit("L" + k).with("capacity", 3));
            for (int use = 1; use <= 2; use++) {
                // Dense columns would take 6 GB.
                model.add(NetworkEntry.supply("K")
                        .with("name", use + "S" + k)
                        .with("unitCost", 1)
                        .with("uses.L" + (use == 1 ? k : limits - 1 - k), use));
            }
        }
        Network read = Models.parseNetwork(Models.text(model.build()));

        assertThat(Models.instance(read).uses).hasSize(2 * limits);
        assertThat(Models.text(read)).contains("\"2S7\", \"at\": \"K\", \"unitCost\": 1, \"uses\": {\"L19992\": 2}}");
    }
}
