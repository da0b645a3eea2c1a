package org.equicone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.cli.console.Console;
import org.equicone.cli.line.Arguments;
import org.equicone.cli.line.Flag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            slove F                                   | Did you mean solve?
            model.json                                | Did you mean 'equicone solve model.json'?
            solve                                     | solve needs a file
            solve F F                                 | takes one file
            solve missing.cbf                         | missing.cbf: no such file
            solve .                                   | 'equicone bench' takes folders
            solve pom.xml                             | its format is not known
            solve F --tolerence 1                     | Did you mean --tolerance?
            solve F -json                             | Did you mean --json?
            solve F --tolerance                       | --tolerance needs a value
            solve F --output --json                   | --output needs a value
            solve F --output --jsno                   | --output needs a value
            solve F --output=                         | --output needs a value
            solve F --json=yes                        | takes no value
            solve F --solver nr --solver fb           | given twice
            solve F --tolerance 1e-6 --set tolerance=1 | the same setting
            solve F --tolerance 0,001                 | decimal point
            solve F --tolerance -1                    | tolerance
            solve F --time-limit soon                 | soon
            solve F --threads 0                       | threads
            solve F --solver ecos                     | nr
            solve F --set strategy                    | KEY=VALUE
            solve F --set colour=red                  | colour
            solve F --config missing.json             | missing.json
            solve F --provider-path missing           | missing
            solve F --param a=1                       | has no parameters
            solve F --csv a.csv                       | solve does not take --csv
            solve F --output missing/a.sol            | there is no folder
            solve F --output a.out --report ./a.out   | both name
            solve F --output F                        | is an input
            bench                                     | needs files or folders
            bench F --solutions F                     | cannot make the folder
            solvers F                                 | takes no file
            """)
    void aMistakeGetsOneMessageAndExitCodeTwo(String line, String message) {
        Run run = Run.of(Arrays.stream(line.split(" ", -1))
                .map(word -> word.equals("F") ? Run.NEAREST : word)
                .toArray());
        assertThat(run.err()).startsWith("equicone: ").contains(message).hasLineCount(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.code()).isEqualTo(2);
    }

    @Test
    void helpGoesToStandardOutputOnlyWhenAskedFor() {
        assertThat(Run.of("-h")).isEqualTo(Run.of("help")).extracting(Run::code).isEqualTo(0);
        assertThat(Run.of("--help").out()).contains("equicone sweep MODEL", "--provider-path DIR", "Exit codes");
        assertThat(Run.of("bench", "--help")).isEqualTo(Run.of("help", "bench"));
        assertThat(Run.of("bench", "--help").out()).contains("--solutions DIR").doesNotContain("--csv");
        assertThat(Run.of("--version").out()).startsWith("equicone ");
        assertThat(Run.of())
                .matches(run ->
                        run.code() == 2 && run.out().isEmpty() && run.err().startsWith("Usage"));
    }

    @Test
    void completionKnowsEveryCommandAndFlag() {
        String script = Run.of("completion").out();
        assertThat(Flag.values()).allSatisfy(flag -> assertThat(script).contains(flag.toString()));
        assertThat(CommandKind.values()).allSatisfy(kind -> assertThat(script).contains("_picocli_equicone_" + kind));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1,5", "1d", "NaN", "0x10", "1e999"})
    void onlyFiniteDecimalsAreTyped(String typed) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> Arguments.number("alpha", typed))
                .withMessageStartingWith("alpha is ");
    }

    @Test
    void wordsAreTakenAsTyped() {
        Arguments arguments = new Arguments(
                List.of("--set", "a=${b}", "solve", "@c", "-", "--json", "--json", "--tolerance=-1", "--", "--help"));
        assertThat(arguments.operands()).containsExactly("@c", "-", "--help");
        assertThat(arguments.values(Flag.SET)).containsExactly("a=${b}");
        assertThat(arguments.value(Flag.TOLERANCE)).contains("-1");
        assertThat(arguments.has(Flag.JSON)).isTrue();
        assertThat(arguments.has(Flag.HELP)).isFalse();
    }

    @Test
    void theManualHasEveryFlag() throws IOException {
        String page = Files.readString(Run.ROOT.resolve("module-info-docs/command-line.md"));
        assertThat(Flag.values()).allSatisfy(flag -> assertThat(page).contains("`" + flag.synopsis() + "`"));
    }

    @Test
    void solversListsKindsOptionsAndOrigin() {
        assertThat(Run.of("solvers").out()).containsSubsequence("nr: ", "ConicProgram", "origin", "strategy", "fb: ");
        try (JsonReader reader =
                Json.createReader(new StringReader(Run.of("solvers", "--json").out()))) {
            List<JsonObject> providers = reader.readArray().getValuesAs(JsonObject.class);
            assertThat(providers)
                    .extracting(provider -> provider.getString("id"))
                    .containsExactly("nr", "fb");
            assertThat(providers.get(0)).containsKeys("description", "priority", "origin", "problemKinds", "options");
        }
    }

    @Test
    void lostOutputIsNoSuccess() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        StringWriter err = new StringWriter();
        assertThat(Main.run(List.of("--help"), new Console(closed, new PrintWriter(err), false)))
                .isEqualTo(2);
        assertThat(err.toString()).contains("incomplete");
    }
}
