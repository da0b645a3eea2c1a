package org.equicone.spi;

import jakarta.json.Json;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParser.Event;
import jakarta.json.stream.JsonParsingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.io.FileErrors;
import org.equicone.io.Messages;
import org.equicone.io.TextInput;

/** Reads a configuration file: one flat JSON object. Only this class touches JSON-P, so without a file none is loaded. */
final class ConfigFile {
    /** The most characters in a file, after decompression; real ones have a few hundred. */
    static final int LONGEST = 1 << 20;

    private static final String EXAMPLE = "{\"solver\": \"fb\", \"tolerance\": 1e-9}";

    private final String name;
    private final String text;

    private ConfigFile(String name, String text) {
        this.name = name;
        this.text = text;
    }

    static List<Setting> read(Path file) {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new InvalidInputException(
                    "the configuration file " + file + (Files.exists(file) ? " is a folder" : " does not exist"));
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return read(file.toString(), bytes);
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    static List<Setting> read(String name, InputStream bytes) {
        StringBuilder text = new StringBuilder();
        try (Reader reader = TextInput.openStrict(bytes)) {
            char[] buffer = new char[4096];
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                if (text.append(buffer, 0, count).length() > LONGEST) {
                    throw new InvalidInputException(
                            name + ": a configuration file may have at most " + LONGEST + " characters");
                }
            }
        } catch (IOException e) {
            throw unreadable(name, e);
        }
        return new ConfigFile(name, text.toString().replace("\r\n", "\n").replace('\r', '\n')).settings();
    }

    private static InvalidInputException unreadable(String name, IOException cause) {
        return new InvalidInputException(name + ": " + FileErrors.reason(cause), cause);
    }

    private List<Setting> settings() {
        if (text.isBlank()) {
            throw new InvalidInputException(name + ": the file is empty; write a JSON object such as " + EXAMPLE);
        }
        try (JsonParser parser = Json.createParser(new StringReader(text))) {
            if (parser.next() != Event.START_OBJECT) {
                throw error(parser, "expected a JSON object such as " + EXAMPLE);
            }
            Map<String, Setting> settings = new LinkedHashMap<>();
            while (parser.next() == Event.KEY_NAME) {
                Setting setting = member(parser);
                if (settings.put(Keys.normal(setting.key()), setting) != null) {
                    throw setting.error(Messages.quote(setting.key()) + " is set twice");
                }
            }
            if (parser.hasNext()) {
                throw error(parser, "there is text after the closing brace");
            }
            return new ArrayList<>(settings.values());
        } catch (JsonParsingException e) {
            throw malformed(e);
        }
    }

    private Setting member(JsonParser parser) {
        String key = parser.getString();
        String place = place(parser.getLocation().getLineNumber());
        String value = switch (parser.next()) {
            case VALUE_STRING, VALUE_NUMBER -> parser.getString().strip();
            case VALUE_TRUE -> "true";
            case VALUE_FALSE -> "false";
            default -> throw error(parser, Messages.quote(key) + " must be a string, a number, true or false");
        };
        return new Setting(Setting.Source.FILE, place, key, value);
    }

    private InvalidInputException malformed(JsonParsingException e) {
        int lines = (int) text.stripTrailing().lines().count();
        int line = (int) Math.max(1, Math.min(e.getLocation().getLineNumber(), lines));
        String shown = text.lines().skip(line - 1L).findFirst().orElse("").strip();
        return new InvalidInputException(
                place(line) + ": not valid JSON, in " + Messages.quote(shown) + "; " + likelyCause(shown), e);
    }

    private String likelyCause(String line) {
        String bare = text.replaceAll("\"[^\"\n]*+\"", "\"\"").strip();
        if (line.startsWith("#") || bare.contains("//") || bare.contains("/*")) {
            return "JSON has no comments";
        } else if (bare.matches("(?s).*\\d,\\d.*")) {
            return "write numbers with a decimal point and no comma";
        } else if (bare.matches("(?s).*,\\s*+}.*")) {
            return "no comma may follow the last setting";
        } else if (bare.matches("(?s).*['\u2018\u2019\u201c\u201d].*")) {
            return "keys and words need straight double quotes";
        } else if (bare.startsWith("{") && !bare.contains("}")) {
            return "the file ends before its closing brace";
        } else if (bare.startsWith("{") && bare.indexOf('}') < bare.length() - 1) {
            return "there is text after the closing brace";
        }
        return "expected the form " + EXAMPLE;
    }

    private InvalidInputException error(JsonParser parser, String cause) {
        return new InvalidInputException(place(parser.getLocation().getLineNumber()) + ": " + cause);
    }

    private String place(long line) {
        return name + ", line " + line;
    }
}
