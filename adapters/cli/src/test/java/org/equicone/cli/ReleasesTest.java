package org.equicone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the files of each release as it ran them, and finds every JSON key, CSV column, heading of a sheet and line of a
 * solution file that it wrote, with the same type and, for a solution, the same value. Keys and columns may be added.
 */
class ReleasesTest {
    private static final Path STORED = Run.ROOT.resolve("adapters/cli/src/test/resources");
    private static final List<String> RELEASES = List.of("release-1.0.0", "release-1.1.0");

    /** Their values are no part of the promise. */
    private static final Set<String> FREE = Set.of(
            "iterations", "seconds", "residual", "advice", "error", "warnings", "description", "origin", "values");

    /** A residual of 1e-8 leaves an error of up to its root in a point on the boundary of a cone. */
    private static final double TOLERANCE = 1e-4;

    @TempDir
    Path folder;

    /** Whether the numbers at hand are determined; those of a ray, an unfinished point or one of many equilibria are not. */
    private boolean solved;

    /** Such a network has no flows, so null may stand for a number that a release gave. */
    private boolean infeasibleNetwork;

    static List<Arguments> runs() throws IOException {
        List<Arguments> runs = new ArrayList<>();
        for (String release : RELEASES) {
            Files.readAllLines(STORED.resolve(release).resolve("runs.txt")).stream()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(line -> runs.add(Arguments.of(release, line)));
        }
        return runs;
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("runs")
    void writesAllThatTheReleaseWrote(String release, String line) throws IOException {
        String[] words = line.split(" ");
        String name = words[1];
        Run run = Run.of(
                Arrays.stream(words).skip(2).map(word -> argument(word, name)).toArray());
        assertThat(run.code()).as(run.err()).isEqualTo(Integer.parseInt(words[0]));
        solved = run.code() == 0 || words[2].equals("bench");
        if (!line.contains("OUT")) {
            Files.writeString(folder.resolve(name), run.out());
        }
        // The later instances of a CBF file have files of their own, such as garden.2.sol.
        String pattern = name.replace(".", "(\\.\\d)?\\.");
        try (Stream<Path> files = Files.list(STORED.resolve(release).resolve("output"))) {
            List<Path> stored = files.filter(
                            file -> file.getFileName().toString().matches(pattern))
                    .toList();
            assertThat(stored).isNotEmpty();
            for (Path file : stored) {
                Path written = folder.resolve(file.getFileName());
                if (name.endsWith(".xlsx")) {
                    assertThat(headings(written)).containsAll(headings(file));
                } else {
                    compareFile(name, Files.readAllLines(file), Files.readAllLines(written));
                }
            }
        }
    }

    private Object argument(String word, String output) {
        for (String release : RELEASES) {
            Path input = STORED.resolve(release).resolve("input").resolve(word.replace(':', '_'));
            if (Files.exists(input)) {
                return input;
            }
        }
        return word.equals("OUT") ? folder.resolve(output) : word;
    }

    /** Each heading of a workbook, with its sheet and its column. */
    private static List<String> headings(Path file) throws IOException {
        List<String> headings = new ArrayList<>();
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            for (Sheet sheet : book.getSheets().toList()) {
                for (Cell cell : sheet.read().get(0)) {
                    headings.add(sheet.getName() + " " + cell.getAddress() + " " + cell.getText());
                }
            }
        }
        return headings;
    }

    private void compareFile(String name, List<String> old, List<String> now) {
        // A table may gain rows at its end.
        assertThat(now).as(name).hasSizeBetween(old.size(), name.endsWith(".csv") ? Integer.MAX_VALUE : old.size());
        for (int k = 0; k < old.size(); k++) {
            String where = name + ", line " + (k + 1);
            if (name.endsWith(".json")) {
                compareJson(where, "", parse(old.get(k)), parse(now.get(k)));
            } else if (name.endsWith(".csv")) {
                compareRow(where, cells(old.get(0)), cells(old.get(k)), cells(now.get(k)));
            } else {
                compareText(where, old.get(k), now.get(k));
            }
        }
    }

    /** Each column keeps its position, on which a spreadsheet's formulas depend. */
    private void compareRow(String where, List<String> header, List<String> old, List<String> now) {
        assertThat(now.size()).as(where).isGreaterThanOrEqualTo(old.size());
        for (int k = 0; k < old.size(); k++) {
            if (!FREE.contains(header.get(k)) || old.equals(header)) {
                compareText(where + ", " + header.get(k), old.get(k), now.get(k));
            }
        }
    }

    private void compareJson(String where, String key, JsonValue old, JsonValue now) {
        assertThat(now).as(where).isNotNull();
        if (infeasibleNetwork
                && !Set.of("capacity", "amount").contains(key)
                && old instanceof JsonNumber
                && now.equals(JsonValue.NULL)) {
            return;
        }
        assertThat(now.getValueType()).as(where).isEqualTo(old.getValueType());
        if (FREE.contains(key)) {
            return;
        }
        if (old instanceof JsonObject object) {
            boolean outside = solved;
            solved = (solved || object.getString("status", "").equals("solved")) && object.getBoolean("unique", true);
            infeasibleNetwork |= object.containsKey("shortages");
            object.forEach((inner, value) -> compareJson(
                    where + "." + inner, inner, value, now.asJsonObject().get(inner)));
            solved = outside;
        } else if (old instanceof JsonArray array && key.endsWith("Kinds")) {
            assertThat(now.asJsonArray()).as(where).containsAll(array);
        } else if (old instanceof JsonArray array && key.equals("options")) {
            for (JsonValue option : array) {
                JsonValue same = now.asJsonArray().stream()
                        .filter(other -> other.asJsonObject()
                                .get("key")
                                .equals(option.asJsonObject().get("key")))
                        .findFirst()
                        .orElse(null);
                compareJson(where + "[]", "", option, same);
            }
        } else if (old instanceof JsonArray array) {
            assertThat(now.asJsonArray()).as(where).hasSameSizeAs(array);
            for (int k = 0; k < array.size(); k++) {
                compareJson(
                        where + "[" + k + "]",
                        "",
                        array.get(k),
                        now.asJsonArray().get(k));
            }
        } else if (old instanceof JsonString text && key.equals("file")) {
            assertThat(((JsonString) now).getString()).as(where).endsWith(text.getString());
        } else if (solved || !(old instanceof JsonNumber)) {
            compareText(where, old.toString(), now.toString());
        }
    }

    private static void compareText(String where, String old, String now) {
        if (old.matches("-?\\d[\\d.eE+-]*")) {
            double value = Double.parseDouble(old);
            assertThat(now).as(where).isNotEmpty();
            assertThat(Double.parseDouble(now)).as(where).isCloseTo(value, within(TOLERANCE * (1 + Math.abs(value))));
        } else {
            assertThat(now).as(where).isEqualTo(old);
        }
    }

    private static JsonValue parse(String line) {
        return Run.parse("{\"line\": " + line + "}").get("line");
    }

    private static List<String> cells(String line) {
        return List.of(line.split(",", -1));
    }
}
