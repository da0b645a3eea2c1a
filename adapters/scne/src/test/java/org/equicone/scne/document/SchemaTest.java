package org.equicone.scne.document;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.equicone.scne.Network;
import org.equicone.scne.SupplyChain;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The definitions in each JSON Schema are generated from the {@link Key}s. If they differ, the right file is written. */
class SchemaTest {
    private static final String DEFINITIONS = "  \"definitions\": {\n";
    private static final String FORMULA = "\"type\": [\"number\", \"string\"]";

    @ParameterizedTest
    @EnumSource(Format.class)
    void theSchemaFollowsFromTheKeys(Format format) throws IOException {
        String schema = format == Format.NETWORK ? Network.jsonSchema() : SupplyChain.jsonSchema();
        String generated = schema.substring(0, schema.indexOf(DEFINITIONS)) + definitions(format);
        Path copy = Path.of(
                System.getProperty("test.root"), "adapters/scne/target", format.id.replace('/', '-') + ".schema.json");
        if (!generated.equals(schema)) {
            Files.writeString(copy, generated);
        }

        assertThat(schema).as("replace the schema by %s", copy).isEqualTo(generated);
        try (JsonReader reader = Json.createReader(new StringReader(schema))) {
            JsonObject top = reader.readObject().getJsonObject("properties");
            assertThat(top.keySet()).hasSameElementsAs(format.keys());
            format.lists()
                    .forEach(list ->
                            assertThat(top.getJsonObject(list).toString()).contains("#/definitions/" + list));
        }
    }

    private static String definitions(Format format) {
        StringJoiner all = new StringJoiner(",\n", DEFINITIONS, "\n  }\n}\n");
        for (Section section : Section.values()) {
            if (section.format == format) {
                all.add(definition(section));
            }
        }
        return all.toString();
    }

    /** The required keys of a table's entries may come from the defaults, so only the reader can check those. */
    private static String definition(Section section) {
        StringJoiner properties = new StringJoiner(",\n");
        for (Key key : Key.values()) {
            if (key.isIn(section)) {
                properties.add("        \"%s\": {\"description\": \"%s\", %s}"
                        .formatted(key.word, key.meaning, type(key.type)));
            }
        }
        List<String> required = section.format.hasTables && section.isList() ? List.of() : section.required;
        String further = "{\"description\": \"A further number for the entry's formulas.\", \"type\": \"number\"}";
        return """
                    "%s": {
                      "type": "object",
                      "required": %s,
                      "properties": {
                %s
                      },
                      "additionalProperties": %s
                    }\
                """.formatted(
                        section.key(),
                        Json.createArrayBuilder(required).build(),
                        properties,
                        section.hasFurtherNumbers() ? further : "false");
    }

    private static String type(ValueType type) {
        return switch (type) {
            case TEXT -> "\"type\": \"string\"";
            case NUMBER -> "\"type\": \"number\"";
            case NAMES -> "\"type\": \"array\", \"minItems\": 1, \"items\": {\"type\": \"string\"}";
            case MATRIX ->
                "\"type\": [\"number\", \"array\"], \"items\": {\"type\": \"array\", \"items\": {\"type\": \"number\"}}";
            case AMOUNTS -> "\"type\": \"object\", \"additionalProperties\": {" + FORMULA + "}";
            case ENTRIES -> "\"type\": \"array\", \"items\": {\"$ref\": \"#/definitions/interactions\"}";
            default -> FORMULA + (type.isConstant() && !type.requirement(-0.5).isEmpty() ? ", \"minimum\": 0" : "");
        };
    }
}
