package org.equicone.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Problem;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.equicone.api.SparseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolversTest {
    private final Properties properties = new Properties();
    private final Map<String, String> environment = new HashMap<>();

    @TempDir
    Path folder;

    private Solvers.Builder builder() {
        return new Solvers.Builder(new Surroundings(properties, environment, folder));
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void theDefaultIsTheHighestPriorityThatTakesTheProblemAndItsCones() {
        Solver solver = builder().build();
        assertThat(solver.solve(Fakes.ORTHANT).solver()).isEqualTo("orthant{}");
        assertThat(solver.solve(Fakes.ROUND).solver()).isEqualTo("general{}");
        assertThat(solver.settings().tolerance()).isEqualTo(1e-8);
    }

    @Test
    void codeBeatsAPropertyBeatsTheEnvironmentBeatsTheFile() throws IOException {
        file("equicone.json", "{\"tolerance\": 1e-1, \"threads\": 11, \"iterationLimit\": 21, \"timeLimit\": 31.5}");
        environment.putAll(
                Map.of("EQUICONE_TOLERANCE", "1e-2", "EQUICONE_THREADS", "12", "EQUICONE_ITERATION_LIMIT", "22"));
        properties.putAll(Map.of("equicone.tolerance", "1e-3", "equicone.threads", "13"));
        Settings settings = builder().tolerance(1e-4).build().settings();
        assertThat(settings.tolerance()).isEqualTo(1e-4);
        assertThat(settings.threads()).isEqualTo(13);
        assertThat(settings.iterationLimit()).isEqualTo(22);
        assertThat(settings.timeLimit()).contains(Duration.ofMillis(31_500));
    }

    @Test
    void theSolverResolvesTheSameWay() throws IOException {
        file("equicone.json", "{\"solver\": \"general\"}");
        assertThat(builder().build().solve(Fakes.ORTHANT).solver()).startsWith("general");
        environment.put("EQUICONE_SOLVER", "ORTHANT");
        assertThat(builder().build().solve(Fakes.ORTHANT).solver()).startsWith("orthant");
        properties.put("equicone.solver", "general");
        assertThat(builder().build().solve(Fakes.ORTHANT).solver()).startsWith("general");
        assertThat(builder().solver("orthant").build().solve(Fakes.ORTHANT).solver())
                .startsWith("orthant");
    }

    @Test
    void theFileItselfResolvesTheSameWay() throws IOException {
        file("equicone.json", "{\"threads\": 1, \"tolerance\": 1}");
        environment.put("EQUICONE_CONFIG", file("b.json", "{\"threads\": 2}").toString());
        assertThat(builder().build().settings().threads()).isEqualTo(2);
        assertThat(builder().build().settings().tolerance()).isEqualTo(1e-8);
        properties.put("equicone.config", file("c.json", "{\"threads\": 3}").toString());
        assertThat(builder().build().settings().threads()).isEqualTo(3);
        assertThat(builder()
                        .configFile(file("d.json", "{\"threads\": 4}"))
                        .build()
                        .settings()
                        .threads())
                .isEqualTo(4);
    }

    @Test
    void aNamedFileMustExist() {
        assertThatThrownBy(builder().configFile(folder.resolve("no.json"))::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no.json");
        environment.put("EQUICONE_CONFIG", "no.json");
        assertThatThrownBy(builder()::build).hasMessageContainingAll("EQUICONE_CONFIG", "no.json does not exist");
    }

    @ParameterizedTest
    @ValueSource(strings = {"iterationLimit", "iteration-limit", "iteration_limit", "ITERATION_LIMIT"})
    void keysHaveSeveralSpellings(String key) {
        assertThat(builder()
                        .iterationLimit(1)
                        .set(key, " 1e3 ")
                        .build()
                        .settings()
                        .iterationLimit())
                .isEqualTo(1000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solver | FB | depend on org.equicone:equicone-provider-fb",
                "solver | cplex | unknown solver \"cplex\"; the installed ones are orthant, general",
                "tolerence | 1 | (did you mean tolerance?); the valid ones are solver, tolerance, iterationLimit,"
                        + " timeLimit, threads, strategy, presolve, stepShare",
                "tolerance | 0 | tolerance is \"0\", but must be a positive number",
                "tolerance | NaN | must be a positive number",
                "tolerance | 1e999 | must be a positive number",
                "tolerance | 1e-999 | must be a positive number",
                "tolerance | 1f | must be a positive number",
                "tolerance | 0,001 | decimal point",
                "threads | 0 | a whole number from 1",
                "threads | 1.5 | a whole number from 1",
                "iterationLimit | 3000000000 | a whole number from 0 to 2147483647",
                "timeLimit | -1 | a number of seconds",
                "timeLimit | 5s | a number of seconds",
                "strategy | fast | must be adaptive or pivot, or adaptive or classic",
                "step-share | 2 | stepShare is \"2\", but must be a number from 0 to 1",
                "presolve | yes | must be true or false"
            })
    void aMistakeNamesItsPlaceAndWhatIsValid(String key, String value, String message) throws IOException {
        assertThatThrownBy(builder().set(key, value)::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
        file("equicone.json", "{\n\"" + key + "\": \"" + value + "\"}");
        assertThatThrownBy(builder()::build).hasMessageContainingAll("equicone.json, line 2: ", message);
        Files.delete(folder.resolve("equicone.json"));
        properties.put("equicone." + key, value);
        assertThatThrownBy(builder()::build).hasMessageContainingAll("system property equicone." + key, message);
    }

    @Test
    void foreignAndEmptyVariablesAreIgnoredButASlipIsNot() {
        environment.putAll(Map.of("EQUICONE_OPTS", "-Xmx1g", "EQUICONE_SERVICE_PORT", "80", "EQUICONE_SOLVER", ""));
        assertThat(builder().build().solve(Fakes.ORTHANT).solver()).isEqualTo("orthant{}");
        environment.put("EQUICONE_THREAD", "1");
        assertThatThrownBy(builder()::build).hasMessageContainingAll("EQUICONE_THREAD:", "did you mean threads?");
    }

    @Test
    void aFileCannotLoadCode() throws IOException {
        file("equicone.json", "{\"providerPath\": \".\"}");
        assertThatThrownBy(builder()::build).hasMessageContaining("unknown setting \"providerPath\"");
    }

    @Test
    void eachProviderGetsItsOwnOptionsUnderItsOwnKeys() {
        environment.put("EQUICONE_STEP_SHARE", "0.5");
        Solver solver = builder().set("presolve", "false").build();
        assertThat(solver.solve(Fakes.ORTHANT).solver()).isEqualTo("orthant{presolve=false}");
        assertThat(solver.solve(Fakes.ROUND).solver()).isEqualTo("general{stepShare=0.5}");
    }

    @Test
    void aValueThatTheChosenProviderDoesNotTakeIsAnError() {
        Solver solver = builder().set("strategy", "classic").build();
        assertThat(solver.solve(Fakes.ROUND).solver()).isEqualTo("general{strategy=classic}");
        assertThatThrownBy(() -> solver.solve(Fakes.ORTHANT))
                .hasMessageContaining("adaptive or pivot for the solver orthant");
    }

    @Test
    void theOptionsOfAReplacedSolverArePassedOver() throws IOException {
        file("equicone.json", "{\"solver\": \"orthant\", \"presolve\": false}");
        assertThat(builder().solver("general").build().solve(Fakes.ROUND).solver())
                .isEqualTo("general{}");
        assertThatThrownBy(builder().solver("general").set("presolve", "false")::build)
                .hasMessageContaining("unknown setting \"presolve\" for the solver general");
    }

    @Test
    void aProblemThatTheSolverDoesNotTakeSaysWhichDoes() {
        assertThatThrownBy(() -> builder().solver("orthant").build().solve(Fakes.ROUND))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("orthant takes no second-order cone", "Choose general");
        Problem program = ConicProgram.minimize(new double[1], SparseMatrix.identity(1), new double[1], Cones.zero(1));
        assertThatThrownBy(() -> builder().build().solve(program))
                .hasMessageContainingAll("general takes no ConicProgram", "Install a provider");
    }

    @Test
    void aSessionKeepsEachProvidersSession() {
        Solver solver = builder().build();
        Session session = solver.openSession();
        session.solve(Fakes.ORTHANT);
        assertThat(session.solve(Fakes.ROUND).iterations()).isEqualTo(1);
        assertThat(session.solve(Fakes.ORTHANT).iterations()).isEqualTo(2);
        assertThat(solver.solve(Fakes.ORTHANT).iterations()).isEqualTo(1);
    }

    @Test
    void changedSettingsAreCheckedToo() {
        Solver solver = builder()
                .solver("general")
                .set("stepShare", "0.1")
                .timeLimit(Duration.ofMillis(1500))
                .build();
        Solver changed = solver.withSettings(solver.settings().withOption("step-share", "0.2"));
        assertThat(changed.solve(Fakes.ROUND).solver()).isEqualTo("general{stepShare=0.2}");
        assertThat(changed.settings().timeLimit()).contains(Duration.ofMillis(1500));
        assertThatThrownBy(() -> solver.withSettings(solver.settings().withOption("strategy", "pivot")))
                .hasMessageContaining("adaptive or classic");
        assertThatThrownBy(() -> solver.withSettings(solver.settings().withOption("tolerance", "1")))
                .hasMessageContaining("not a provider's option");
    }

    @Test
    void anEndlessTimeLimitStillFitsInNanoseconds() {
        Duration limit = builder()
                .set("timeLimit", "1e300")
                .build()
                .settings()
                .timeLimit()
                .orElseThrow();
        assertThat(Duration.ofNanos(limit.toNanos())).isGreaterThan(Duration.ofDays(3650));
    }

    @Test
    void withNoProviderTheMessageSaysWhatToAdd() {
        assertThatThrownBy(() -> SettingResolution.solver(List.of(), List.of()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("no solver is installed", "equicone-provider-nr");
    }

    @Test
    void aGivenProviderNeedsNoDiscovery() {
        assertThat(Solvers.of(new Fakes.General()).solve(Fakes.ORTHANT).solver())
                .isEqualTo("general{}");
    }
}
