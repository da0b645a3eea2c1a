package org.equicone.cli.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.equicone.cli.Main;
import org.equicone.cli.console.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MpsFormatTest {
    private static final String MPS =
            "NAME\nROWS\n N cost\n G need\nCOLUMNS\n größe cost 3 need 2\nRHS\n rhs need 5\nENDATA\n";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void exampleGivesTheEfficientPortfolio() {
        assertThat(run("solve", Path.of(System.getProperty("test.root"), "examples", "portfolio.lp")))
                .isZero();
        assertThat(out.toString())
                .contains("0.072092")
                .containsPattern("bonds +0.161")
                .containsPattern("risk +2.28");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void encodingAndCompressionChangeNothing(String charset) throws IOException {
        Path file = folder.resolve("MODEL.MPS.GZ");
        try (OutputStream bytes = new GZIPOutputStream(Files.newOutputStream(file))) {
            bytes.write(("\ufeff" + MPS.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
        }
        assertThat(run("solve", file, "--json")).isZero();
        assertThat(number("objective")).isCloseTo(7.5, within(1e-7));
        assertThat(number("x")).isCloseTo(2.5, within(1e-7));
        assertThat(number("y")).isCloseTo(1.5, within(1e-7));
        assertThat(out.toString()).contains("\"variables\":[\"größe\"]", "\"rows\":[\"need\"]");

        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
        assertThat(run("solve", file)).isEqualTo(2);
        assertThat(err.toString()).contains("MODEL.MPS.GZ: ", "truncated");
    }

    @Test
    void namesInALegacyCodePageStayApart() throws IOException {
        String text = "min\n größe + 2 grüße\nst\n größe + grüße >= 4\nbounds\n größe <= 1\nend";
        Path file = Files.write(folder.resolve("a.lp"), text.getBytes(Charset.forName("windows-1252")));
        assertThat(run("solve", file, "--json")).isZero();
        assertThat(number("objective")).isCloseTo(7, within(1e-7));
        assertThat(out.toString()).contains("\"variables\":[\"größe\",\"grüße\"]");
    }

    @Test
    void integersNeedTheFlag() throws IOException {
        Path file = Files.writeString(folder.resolve("a.lp"), "max\n x\nst\n 2 x <= 3\ngeneral\n x\nend");
        assertThat(run("solve", file)).isEqualTo(2);
        assertThat(err.toString()).contains("a.lp: line 6", "--relax-integers");
        assertThat(run("solve", file, "--relax-integers", "--json")).isZero();
        assertThat(number("objective")).isCloseTo(1.5, within(1e-7));
    }

    @Test
    void nonconvexModelIsBadInput() throws IOException {
        Path file = Files.writeString(folder.resolve("a.lp"), "min\n [ - x * y ]\nbounds\n x <= 1\n y <= 1\nend");
        assertThat(run("solve", file)).isEqualTo(2);
        assertThat(err.toString()).contains("a.lp: the objective is not convex");
    }

    @Test
    void infeasibleModelHasAConflictAndNoObjective() throws IOException {
        Path file = Files.writeString(folder.resolve("a.lp"), "min\n x\nst\n x + y <= -1\nend");
        assertThat(run("solve", file, "--json")).isEqualTo(3);
        assertThat(out.toString())
                .contains("\"status\":\"infeasible\"", "\"objective\":null")
                .contains(
                        "\"conflict\":{\"conditions\":[\"row R1 <= -1\",\"bound x >= 0\",\"bound y >= 0\"],\"irreducible\":true}");
        assertThat(run("solve", file)).isEqualTo(3);
        assertThat(out.toString()).contains("These 3 conditions cannot hold together", "  bound y >= 0");
    }

    @Test
    void unboundedModelNamesItsRunawaysButNotInBench() throws IOException {
        Path file = Files.writeString(folder.resolve("a.lp"), "max\n x - z\nst\n x - y <= 1\nend");
        run("bench", file, "--json");
        assertThat(out.toString()).contains("unbounded").doesNotContain("runaway");
        run("solve", file, "--json");
        assertThat(out.toString()).contains("\"runaway\":{\"variables\":[\"x\",\"y\"],\"direction\":[");
    }

    @Test
    void cbfFileIsExplainedInTheSameWords() {
        assertThat(run("solve", Path.of(System.getProperty("test.root"), "examples", "infeasible.cbf"), "--json"))
                .isEqualTo(3);
        assertThat(out.toString()).contains("\"conflict\":{\"conditions\":[\"CON row ", "\"irreducible\":true");
    }

    @Test
    void benchGoesOnAfterABadFile() throws IOException {
        Files.writeString(folder.resolve("a.qps"), MPS.replace("ENDATA", ""));
        Files.writeString(folder.resolve("b.mps"), MPS);
        assertThat(run("bench", folder, "--json")).isEqualTo(2);
        assertThat(out.toString().lines()).hasSize(2);
        assertThat(number("objective")).isCloseTo(7.5, within(1e-7));
    }

    private int run(String command, Path file, String... flags) {
        List<String> line = new ArrayList<>(List.of(command, file.toString()));
        line.addAll(List.of(flags));
        return Main.run(line, new Console(new PrintWriter(out), new PrintWriter(err), false));
    }

    private double number(String key) {
        Matcher matcher = Pattern.compile("\"" + key + "\":\\[?([-0-9.E]+)").matcher(out.toString());
        assertThat(matcher.find()).as(out.toString()).isTrue();
        return Double.parseDouble(matcher.group(1));
    }
}
