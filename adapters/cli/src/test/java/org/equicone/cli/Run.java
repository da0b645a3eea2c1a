package org.equicone.cli;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.equicone.cli.console.Console;

/** What a command line printed, and its exit code. */
public record Run(int code, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("test.root"));
    static final Path NEAREST = ROOT.resolve("examples/nearest-point.cbf");
    static final Path GARDEN = ROOT.resolve("examples/garden.cbf");
    static final Path INFEASIBLE = ROOT.resolve("examples/infeasible.cbf");

    /** Runs in this JVM. */
    public static Run of(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                Arrays.stream(words).map(String::valueOf).toList(),
                new Console(new PrintWriter(out), new PrintWriter(err), false));
        return new Run(code, out.toString(), err.toString());
    }

    /** Standard output, every line of which must be a JSON object. */
    public List<JsonObject> rows() {
        return out.lines().map(Run::parse).toList();
    }

    static JsonObject parse(String line) {
        try (JsonReader reader = Json.createReader(new StringReader(line))) {
            return reader.readObject();
        }
    }

    static double number(JsonObject row, String key) {
        return row.getJsonNumber(key).doubleValue();
    }

    static double[] numbers(JsonObject row, String key) {
        return row.getJsonArray(key).stream()
                .mapToDouble(value -> Double.parseDouble(value.toString()))
                .toArray();
    }
}
