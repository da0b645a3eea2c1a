package org.equicone.cli.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equicone.cli.scne.Fixtures.BATTERIES;
import static org.equicone.cli.scne.Fixtures.EXAMPLES;
import static org.equicone.cli.scne.Fixtures.ROBUST;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.equicone.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    @TempDir
    Path folder;

    @Test
    void compareSetsTheScenariosBesideTheBase() {
        Run run = Run.of("compare", BATTERIES, "--json");
        JsonObject alone = Run.of("solve", BATTERIES, "--scenario", "trade war", "--json")
                .rows()
                .get(0);

        assertThat(run.code()).isZero();
        assertThat(run.rows())
                .extracting(each -> each.getString("case"))
                .containsExactly("base", "certain", "anxious", "trade war", "tight cap");
        assertThat(alone.getString("scenario")).isEqualTo("trade war");
        assertThat(run.rows().get(3).get("firms")).isEqualTo(alone.get("firms"));
        assertThat(Run.of("compare", BATTERIES, "--scenario", "trade war").out())
                .contains("trade war (rate = 0.5)", "Welfare falls by 98.6", "East, 58.24", "Who gains: West, 212.7")
                .doesNotContain("anxious");
    }

    @Test
    void compareTakesModelsOfBothFormats() throws IOException {
        Path table = folder.resolve("c.csv");
        Run run = Run.of("compare", ROBUST, BATTERIES, "--param", "cap=90", "--output", table);

        assertThat(run.code()).isZero();
        assertThat(Files.readAllLines(table))
                .startsWith("kind,name,robust.json,batteries.json", "status,,solved,solved")
                .anyMatch(row -> row.startsWith("profit,East,0,349.99"))
                .anyMatch(row -> row.matches("price,K1,273.92\\d*,"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compare                                        | needs a model
            compare canneries.json                         | has no scenarios
            compare batteries.json --scenario anxios       | did you mean "anxious"?
            compare batteries.json gas.json --param rat=1  | did you mean "rate"?
            solve canneries.json --sensitivity             | needs parameters
            solve garden.cbf --scenario a                  | is for supply chain models
            solve batteries.json --scenario a --scenario b | given twice
            sweep batteries.json --param rate=0,1 --param cap=1,2 --param alpha=1,2 | at most two
            """)
    void refusesBadComparisons(String line, String message) {
        Run run = Run.of(Arrays.stream(line.split(" ", -1))
                .map(word -> word.contains(".") ? EXAMPLES.resolve(word) : word)
                .toArray());

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(message);
    }

    @Test
    void aScenarioThatMakesTheModelInvalidIsNamed() throws IOException {
        Path model = Files.writeString(
                folder.resolve("m.json"), Files.readString(BATTERIES).replace("\"cap\": 90", "\"cap\": -1"));

        assertThat(Run.of("compare", model).err()).hasLineCount(1).contains("tight cap", "m.json");
    }
}
