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

        assertThat(run.out())
                .contains("Sales links: the largest 10 of 100, of which 100 are used")
                .doesNotContain("K0 ");
        assertThat(run("solve", model, "--verbose").out()).contains("K0 ");
        assertThat(Files.readString(folder.resolve("r.html"))).contains(">41 others<", "<td>K0</td>");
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
            assertThat(Files.readString(folder.resolve(page)))
                    .contains("&lt;b&gt;&quot;大阪&quot;, &amp; co")
                    .doesNotContain("<b>", "<script", "http:", "https:", "src=", "href=", "url(", "NaN", "Infinity");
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
        assertThat(count(page, "class=\"unused\"")).isOne();
        assertThat(count(page, "<table")).isEqualTo(5);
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
                        "M2 -> R1 15.4078 21.3801 5.9723",
                        "total flow 83.5619 79.5728 -3.9891",
                        "M1 -> R1 falls most, by 11.52; M2 -> R1 rises most, by 5.972; the total flow falls by 3.989.");
        assertThat(rows).hasSize(18).allMatch(row -> count(row, ",") == count(rows.get(0), ","));
        assertThat(rows.get(0)).startsWith("alpha,status,iterations,residual,totalFlow,flow M1 -> R1,");
        assertThat(rows.get(2)).startsWith("0.25,solved,");
        assertThat(Files.readString(folder.resolve("s.html")))
                .contains("Supply flows", "Total flow", "Market prices", "Manufacturers' profits", ">M1→R1</text>");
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
    void theWarmUpModelsAreSolvable() {
        for (int seed = 0; seed < 4; seed++) {
            assertThat(SampleModel.of(seed).solve(Solvers.named("nr")).isSolved())
                    .isTrue();
        }
    }
}
