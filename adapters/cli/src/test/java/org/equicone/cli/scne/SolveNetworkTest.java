package org.equicone.cli.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equicone.cli.scne.Fixtures.BATTERIES;
import static org.equicone.cli.scne.Fixtures.EXAMPLES;
import static org.equicone.cli.scne.Fixtures.ROBUST;
import static org.equicone.cli.scne.Fixtures.awkward;
import static org.equicone.cli.scne.Fixtures.count;
import static org.equicone.cli.scne.Fixtures.file;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equicone.cli.Run;
import org.equicone.scne.Firm;
import org.equicone.scne.SupplyChain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveNetworkTest {
    @TempDir
    Path folder;

    @Test
    void jsonHasTheWholeResult() {
        Run run = Run.of("solve", ROBUST, "--json", "--param", "alpha=8");
        JsonObject result = run.rows().get(0);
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
        assertThat(Run.of("solve", EXAMPLES.resolve("nonlinear.json")).out())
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
        Path model = file(folder, wide.build());
        Run run = Run.of("solve", model, "--report", folder.resolve("r.html"));

        assertThat(run.out()).contains("Links: the largest 10 of 101").doesNotContain("K0 ");
        assertThat(Run.of("solve", model, "--verbose").out()).contains("K0 ");
        assertThat(Files.readString(folder.resolve("r.html"))).contains(" +2</text>", ">K0</td>");
    }

    @Test
    void namesStayTextInCsvAndHtml() throws IOException {
        Path model = awkward(folder);
        Run.of("solve", model, "--output", folder.resolve("r.CSV"), "--report", folder.resolve("solve.html"));
        Run.of("sweep", model, "--param", "limit=60:70:5", "--report", folder.resolve("sweep.html"));

        assertThat(Files.readString(folder.resolve("r.CSV")))
                .startsWith(
                        "\uFEFFkind,name,from,to,flow,price,profit,worstCaseProfit,status,unique\r\nmanufacturer,'=1+1,,,")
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
        Run.of("solve", ROBUST, "--param", "alpha=8", "--report", folder.resolve("r.html"));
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
    void warnsOnceOfAModelThatIsNotMonotone() throws IOException {
        Path model = file(
                folder,
                SupplyChain.builder()
                        .parameter("a", 1)
                        .manufacturer(Firm.named("M").withCost("a*q - 0.1*q^2"))
                        .retailer(Firm.named("R").withCost("0.05*q^2"))
                        .market("K", "90 - p")
                        .build());

        assertThat(Run.of("solve", model, "--json").err()).hasLineCount(1).contains("warning", "not monotone");
        assertThat(Run.of("sweep", model, "--param", "a=20:22:1").err())
                .hasLineCount(1)
                .contains("not monotone");
    }

    @Test
    void sensitivitiesAreRankedAndMatchTwoSolves() {
        JsonObject first = Run.of("solve", BATTERIES, "--sensitivity", "--json")
                .rows()
                .get(0)
                .getJsonArray("sensitivities")
                .getJsonObject(0);
        double[] profits = Stream.of("cap=149.99", "cap=150.01")
                .map(cap -> Run.of("solve", BATTERIES, "--param", cap, "--json")
                        .rows()
                        .get(0))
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
        assertThat(Run.of("solve", ROBUST, "--output", folder.resolve("r.xlsx")).err())
                .isEmpty();
        assertThat(Files.readAllBytes(folder.resolve("r.xlsx"))).startsWith('P', 'K');
        assertThat(Run.of("solve", ROBUST, "--output", folder.resolve("r.ods")).err())
                .contains("warning", "gets JSON");
        assertThat(folder.resolve("r.ods")).content().startsWith("{\"status\":\"solved\"");
    }

    @Test
    void noOutputReplacesATableOfTheModel() throws IOException {
        Path table = Files.writeString(folder.resolve("towns.csv"), "at,quantity\nA,5\n");
        Path model = Files.writeString(
                folder.resolve("m.json"),
                "{\"format\": \"scne/2\", \"supplies\": [{\"at\": \"A\", \"unitCost\": 1}], \"demands\": \"towns.csv\"}");

        assertThat(Run.of("solve", model, "--output", table).err()).contains("is an input");
        assertThat(table).hasContent("at,quantity\nA,5\n");
        assertThat(Run.of("solve", table).err()).contains("solve the JSON model that names it");
    }
}
