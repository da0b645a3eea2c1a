package org.equicone.cli.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equicone.cli.Main;
import org.equicone.cli.kit.Console;
import org.equicone.scne.Firm;
import org.equicone.scne.Link;
import org.equicone.scne.SupplyChain;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScneCommandsTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("test.root"), "examples");
    private static final Path ROBUST = EXAMPLES.resolve("robust.json");
    private static final Path BATTERIES = EXAMPLES.resolve("batteries.json");

    @TempDir
    Path folder;

    private record Run(int code, String out, String err) {
        List<JsonObject> json() {
            return out.lines().map(Run::object).toList();
        }

        private static JsonObject object(String line) {
            try (JsonReader reader = Json.createReader(new StringReader(line))) {
                return reader.readObject();
            }
        }
    }

    private static Run run(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(new PrintWriter(out), new PrintWriter(err), false);
        int code = Main.run(Arrays.stream(words).map(String::valueOf).toList(), console);
        return new Run(code, out.toString(), err.toString());
    }

    private Path file(SupplyChain model) throws IOException {
        model.write(folder.resolve("model.json"));
        return folder.resolve("model.json");
    }

    /** A fixed demand of 50 behind a capacity. */
    private Path awkward() throws IOException {
        return file(SupplyChain.builder()
                .parameter("limit", 60)
                .manufacturer(Firm.named("=1+1").withCost("q^2"))
                .retailer(Firm.named("<b>\"大阪\", & co"))
                .market("007", "50")
                .supplyLink(Link.between("*", "*").withCapacity("limit"))
                .build());
    }

    private static long count(String text, String part) {
        return Pattern.compile(part, Pattern.LITERAL).matcher(text).results().count();
    }

    @Test
    void jsonHasTheWholeResult() {
        Run run = run("solve", ROBUST, "--json", "--param", "alpha=8");
        JsonObject result = run.json().get(0);
        JsonObject unused = result.getJsonArray("supplyLinks").getJsonObject(0);

        assertThat(run.code()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(result.getJsonObject("parameters").getInt("alpha")).isEqualTo(8);
        assertThat(unused.getJsonNumber("flow").doubleValue()).isZero();
        assertThat(unused.isNull("price")).isTrue();
        assertThat(result.getJsonNumber("totalFlow").doubleValue()).isCloseTo(76.6471584, within(1e-5));
        assertThat(result.getJsonArray("salesLinks").getJsonObject(5)).containsOnlyKeys("from", "to", "flow");
        assertThat(result.getJsonArray("markets").getJsonObject(1)).containsOnlyKeys("name", "price", "demand");
        assertThat(result.getJsonArray("manufacturers").getJsonObject(1))
                .containsOnlyKeys("name", "total", "profit", "worstCaseProfit");
        assertThat(result.getJsonArray("retailers").getJsonObject(2))
                .containsOnlyKeys("name", "total", "price", "profit", "worstCaseProfit");
    }

    @Test
    void tablesAlignWideNames() {
        assertThat(run("solve", EXAMPLES.resolve("nonlinear.json")).out())
                .contains(
                        "  大阪工場   North hub  14.2232",
                        "  São Paulo  South hub  21.2232",
                        "at alpha = 0.5, elasticity = 1.3");
    }

    @Test
    void aLargeNetworkGetsASummaryAndABoundedPicture() throws IOException {
        SupplyChain.Builder wide = SupplyChain.builder()
                .manufacturer(Firm.named("M").withCost("0.01*q^2"))
                .retailer(Firm.named("R"));
        for (int k = 0; k < 100; k++) {
            wide.market("K" + k, (300 + k) + " - p");
        }
        Path model = file(wide.build());
        Run run = run("solve", model, "--report", folder.resolve("r.html"));

        assertThat(run.out()).contains("Links: the largest 10 of 101").doesNotContain("K0 ");
        assertThat(run("solve", model, "--verbose").out()).contains("K0 ");
        assertThat(Files.readString(folder.resolve("r.html"))).contains(" +2</text>", ">K0</td>");
    }

    @Test
    void namesStayTextInCsvAndHtml() throws IOException {
        Path model = awkward();
        run("solve", model, "--output", folder.resolve("r.CSV"), "--report", folder.resolve("solve.html"));
        run("sweep", model, "--param", "limit=60:70:5", "--report", folder.resolve("sweep.html"));

        assertThat(Files.readString(folder.resolve("r.CSV")))
                .startsWith("\uFEFFkind,name,from,to,flow,price,profit,worstCaseProfit,status\r\nmanufacturer,'=1+1,,,")
                .contains("\r\nretailer,\"<b>\"\"大阪\"\", & co\",,,", "\r\nmarket,'007,,,50,");
        for (String page : List.of("solve.html", "sweep.html")) {
            String html = Files.readString(folder.resolve(page));
            assertThat(count(html, "<script")).isOne();
            assertThat(html.substring(0, html.indexOf("<script")))
                    .contains("&lt;b&gt;&quot;大阪&quot;, &amp; co")
                    .doesNotContain("<b>", "http:", "https:", "src=", "href=", "url(", "NaN", "Infinity");
        }
    }

    @Test
    void thePageOfASolveDrawsEveryLinkByItsFlow() throws IOException {
        run("solve", ROBUST, "--param", "alpha=8", "--report", folder.resolve("r.html"));
        String page = Files.readString(folder.resolve("r.html"));
        double[] perUnit = Pattern.compile("stroke-width=\"([\\d.]+)\"[^>]*><title>[^:]*: ([\\d.]+)<")
                .matcher(page)
                .results()
                .mapToDouble(link -> Double.parseDouble(link.group(1)) / Double.parseDouble(link.group(2)))
                .toArray();

        assertThat(Arrays.stream(perUnit)).hasSize(11).allMatch(width -> Math.abs(width / perUnit[0] - 1) < 1e-2);
        assertThat(count(page, "class=\"link unused\"")).isOne();
        assertThat(page).contains("Convergence", "Newton step");
    }

    @Test
    void theSweepOfTheExampleShowsWhoLosesToUncertainty() throws IOException {
        Run run = run(
                "sweep",
                ROBUST,
                "--param",
                "alpha=0:4:0.25",
                "--csv",
                folder.resolve("s.csv"),
                "--report",
                folder.resolve("s.html"));
        List<String> rows = Files.readAllLines(folder.resolve("s.csv"));

        assertThat(run.code()).isZero();
        assertThat(run.out().replaceAll(" +", " "))
                .containsSubsequence(
                        "Solved 17 of 17 points",
                        "M1 -> R1 11.5215 0.0000 -11.5215",
                        "M2 -> R1 15.4078 21.3801 +5.9723",
                        "M1 -> R1 falls most, by 11.52; M2 -> R1 rises most, by 5.972; the total flow falls by 3.989.");
        assertThat(rows).hasSize(18).allMatch(row -> count(row, ",") == count(rows.get(0), ","));
        assertThat(rows.get(0)).startsWith("alpha,status,iterations,residual,totalFlow,flow M1 -> R1,");
        assertThat(rows.get(2)).startsWith("0.25,solved,");
        assertThat(Files.readString(folder.resolve("s.html")))
                .contains("Supply flows", "Total flow", "Market prices", "Profits", ">M1 → R1</li>");
    }

    @Test
    void aPointThatFailsIsMarkedAndTheSweepGoesOn() throws IOException {
        Path model = awkward();
        Run run = run(
                "sweep",
                model,
                "--param",
                "limit=-30:90:40",
                "--json",
                "--csv",
                folder.resolve("s.csv"),
                "--report",
                folder.resolve("s.html"));

        assertThat(run.code()).isOne();
        assertThat(run.json())
                .extracting(
                        point -> point.getJsonObject("parameters").getInt("limit") + " " + point.getString("status"))
                .containsExactly("-30 evaluation_error", "10 infeasible", "50 solved", "90 solved");
        assertThat(Files.readAllLines(folder.resolve("s.csv")).get(1)).matches("-30,evaluation_error,0,+");
        assertThat(count(Files.readString(folder.resolve("s.html")), "Not solved at limit"))
                .isEqualTo(2);
        assertThat(run("sweep", model, "--param", "limit=-30:90:40").out())
                .contains("FAILED", "Solved 2 of 4 points", "must not be negative");
    }

    @Test
    void aSweepWithNoSolvedPointStillWritesItsFiles() throws IOException {
        Run run = run(
                "sweep",
                ROBUST,
                "--param",
                "alpha=1:2:1",
                "--set",
                "iterationLimit=1",
                "--csv",
                folder.resolve("s.csv"),
                "--report",
                folder.resolve("s.html"));

        assertThat(run.code()).isOne();
        assertThat(Files.readAllLines(folder.resolve("s.csv"))).hasSize(3);
        assertThat(Files.readString(folder.resolve("s.html"))).contains("Solved 0 of 2 points");
    }

    @Test
    void rangesCountInDecimalsAndMayFall() {
        assertThat(run(
                                "sweep",
                                EXAMPLES.resolve("nonlinear.json"),
                                "--param",
                                "alpha=0.3:0:-0.1",
                                "--param",
                                "elasticity=1.5",
                                "--json")
                        .json())
                .extracting(point -> point.get("parameters").toString())
                .containsExactly(
                        "{\"alpha\":0.3,\"elasticity\":1.5}",
                        "{\"alpha\":0.2,\"elasticity\":1.5}",
                        "{\"alpha\":0.1,\"elasticity\":1.5}",
                        "{\"alpha\":0.0,\"elasticity\":1.5}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sweep | alpha=1          | sweep needs a range
            sweep | alpha=0:4        | NAME=FROM:TO:STEP
            sweep | alpha=0:4:0      | STEP must be positive
            sweep | alpha=4:0:1      | STEP must be negative
            sweep | alpha=0:1:1e-300 | more than 100000 points
            sweep | alpha=0:4:0,5    | decimal point
            sweep | alpha=1,,2       | must be a number
            sweep | alhpa=0:4:1      | did you mean "alpha"?
            sweep | alpha=-3:-1:1    | must not be negative
            solve | beta=1           | unknown parameter "beta"; the model has alpha
            solve | alpha=-1         | robust.json: manufacturers[0].interactions[0].scale ("M1")
            """)
    void refusesBadParameters(String command, String parameter, String message) {
        Run run = run(command, ROBUST, "--param", parameter);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(message);
    }

    @Test
    void warnsOnceOfAModelThatIsNotMonotone() throws IOException {
        Path model = file(SupplyChain.builder()
                .parameter("a", 1)
                .manufacturer(Firm.named("M").withCost("a*q - 0.1*q^2"))
                .retailer(Firm.named("R").withCost("0.05*q^2"))
                .market("K", "90 - p")
                .build());

        assertThat(run("solve", model, "--json").err()).hasLineCount(1).contains("warning", "not monotone");
        assertThat(run("sweep", model, "--param", "a=20:22:1").err())
                .hasLineCount(1)
                .contains("not monotone");
    }

    @Test
    void compareSetsTheScenariosBesideTheBase() {
        Run run = run("compare", BATTERIES, "--json");
        JsonObject alone = run("solve", BATTERIES, "--scenario", "trade war", "--json")
                .json()
                .get(0);

        assertThat(run.code()).isZero();
        assertThat(run.json())
                .extracting(each -> each.getString("case"))
                .containsExactly("base", "certain", "anxious", "trade war", "tight cap");
        assertThat(alone.getString("scenario")).isEqualTo("trade war");
        assertThat(run.json().get(3).get("firms")).isEqualTo(alone.get("firms"));
        assertThat(run("compare", BATTERIES, "--scenario", "trade war").out())
                .contains("trade war (rate = 0.5)", "Welfare falls by 98.6", "East, 58.24", "Who gains: West, 212.7")
                .doesNotContain("anxious");
    }

    @Test
    void compareTakesModelsOfBothFormats() throws IOException {
        Path table = folder.resolve("c.csv");
        Run run = run("compare", ROBUST, BATTERIES, "--param", "cap=90", "--output", table);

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
        Run run = run(Arrays.stream(line.split(" ", -1))
                .map(word -> word.contains(".") ? EXAMPLES.resolve(word) : word)
                .toArray());

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(message);
    }

    @Test
    void aSweepOfTwoParametersIsTheSameOnAnyThreads() {
        List<List<String>> runs = Stream.of(1, 3)
                .map(threads -> run(
                        "sweep",
                        BATTERIES,
                        "--param",
                        "rate=0.5,0.1",
                        "--param",
                        "cap=90:150:30",
                        "--threads",
                        threads))
                .map(run -> run.out().lines().toList())
                .toList();

        assertThat(runs.get(0)).isEqualTo(runs.get(1));
        assertThat(runs.get(0).get(0)).startsWith("rate  cap  status").contains("price Europe (pack)");
        assertThat(runs.get(0).get(3)).startsWith("0.5   150  solved").contains("132.342");
    }

    @Test
    void sensitivitiesAreRankedAndMatchTwoSolves() {
        JsonObject first = run("solve", BATTERIES, "--sensitivity", "--json")
                .json()
                .get(0)
                .getJsonArray("sensitivities")
                .getJsonObject(0);
        double[] profits = Stream.of("cap=149.99", "cap=150.01")
                .map(cap ->
                        run("solve", BATTERIES, "--param", cap, "--json").json().get(0))
                .mapToDouble(result -> result.getJsonArray("firms")
                        .getJsonObject(0)
                        .getJsonNumber("profit")
                        .doubleValue())
                .toArray();

        assertThat(first.getString("parameter")).isEqualTo("cap");
        assertThat(first.getJsonArray("profits")
                        .getJsonObject(0)
                        .getJsonNumber("derivative")
                        .doubleValue())
                .isCloseTo((profits[1] - profits[0]) / 0.02, within(1e-3));
    }

    @Test
    void theEndingChoosesTheOutputAndAnUnknownOneGetsAWarning() throws IOException {
        assertThat(run("solve", ROBUST, "--output", folder.resolve("r.xlsx")).err())
                .isEmpty();
        assertThat(Files.readAllBytes(folder.resolve("r.xlsx"))).startsWith('P', 'K');
        assertThat(run("solve", ROBUST, "--output", folder.resolve("r.ods")).err())
                .contains("warning", "gets JSON");
        assertThat(folder.resolve("r.ods")).content().startsWith("{\"status\":\"solved\"");
    }

    @Test
    void noOutputReplacesATableOfTheModel() throws IOException {
        Path table = Files.writeString(folder.resolve("towns.csv"), "at,quantity\nA,5\n");
        Path model = Files.writeString(
                folder.resolve("m.json"),
                "{\"format\": \"scne/2\", \"supplies\": [{\"at\": \"A\", \"unitCost\": 1}], \"demands\": \"towns.csv\"}");

        assertThat(run("solve", model, "--output", table).err()).contains("is an input");
        assertThat(table).hasContent("at,quantity\nA,5\n");
        assertThat(run("solve", table).err()).contains("solve the JSON model that names it");
    }

    @Test
    void aScenarioThatMakesTheModelInvalidIsNamed() throws IOException {
        Path model = Files.writeString(
                folder.resolve("m.json"), Files.readString(BATTERIES).replace("\"cap\": 90", "\"cap\": -1"));

        assertThat(run("compare", model).err()).hasLineCount(1).contains("tight cap", "m.json");
    }

    @Test
    void theWarmUpModelsAreSolvable() {
        for (int seed = 0; seed < 4; seed++) {
            assertThat(SampleModel.of(seed).solve(Solvers.named("nr")).isSolved())
                    .isTrue();
        }
    }
}
