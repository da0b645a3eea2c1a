package org.equicone.cli.starter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import org.equicone.report.text.JsonOutput;

/** The texts of the starting model, which are resources of this package. No cell of their tables has a comma. */
final class StarterModel {
    /** The tables that both forms of the model have. */
    static final List<String> LISTS = List.of("supplies", "links", "demands", "firms");

    /** The sheets that hold what the other form has in its JSON file. */
    static final List<String> SETTINGS = List.of("parameters", "scenarios", "defaults", "model");

    private StarterModel() {}

    /** The JSON file; the prefix begins the names of its tables, where the resource has an @. */
    static byte[] json(String prefix) throws IOException {
        StringWriter text = new StringWriter();
        new JsonOutput(text).value(prefix).endLine();
        String quoted = text.toString().strip();
        return new String(resource("model.json"), UTF_8)
                .replace("\"@", quoted.substring(0, quoted.length() - 1))
                .getBytes(UTF_8);
    }

    static byte[] table(String name) throws IOException {
        return resource(name + ".csv");
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(StarterModel.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }
}
