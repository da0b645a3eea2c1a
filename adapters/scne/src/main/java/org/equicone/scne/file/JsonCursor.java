package org.equicone.scne.file;

import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.stream.JsonLocation;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParser.Event;
import jakarta.json.stream.JsonParsingException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.scne.document.GivenMatrix;
import org.equicone.scne.document.Rows;
import org.jspecify.annotations.Nullable;

/** Steps through JSON, and knows the line and the path at which it stands. */
final class JsonCursor {
    /** A model is nested seven levels deep. */
    static final int MAX_DEPTH = 32;

    /** Parsson would otherwise stop at 15 million characters, which is a network of 200,000 links. */
    private static final Map<String, Integer> UNLIMITED =
            Map.of("org.eclipse.parsson.maxParsingLimit", Integer.MAX_VALUE);

    private final LimitedReader text;
    private final JsonParser parser;
    private final @Nullable String[] keys = new String[MAX_DEPTH + 1];
    private final int[] indices = new int[MAX_DEPTH + 1];
    private int depth;
    private Event event = Event.VALUE_NULL;

    JsonCursor(Reader source) {
        text = new LimitedReader(source);
        parser = Json.createParserFactory(UNLIMITED).createParser(text);
    }

    /** Moves on; text that is not JSON is refused with its line. */
    Event next() throws IOException {
        text.startToken();
        try {
            event = parser.next();
        } catch (JsonException | NoSuchElementException failure) {
            throw syntaxError(failure);
        } catch (InvalidInputException tooLong) {
            throw new InvalidInputException(line() + ": " + tooLong.getMessage(), tooLong);
        }
        if (event == Event.KEY_NAME) {
            keys[depth] = parser.getString();
        } else if (event == Event.END_OBJECT || event == Event.END_ARRAY) {
            depth--;
        } else {
            indices[depth]++;
            if (isStart()) {
                if (depth == MAX_DEPTH) {
                    throw new InvalidInputException(
                            line() + ": the JSON is nested more than " + MAX_DEPTH + " levels deep");
                }
                keys[++depth] = null;
                indices[depth] = -1;
            }
        }
        return event;
    }

    Event event() {
        return event;
    }

    /** The number of objects and arrays that are open. */
    int depth() {
        return depth;
    }

    /** The last key of the innermost object. */
    String key() {
        return String.valueOf(keys[depth]);
    }

    /** Moves to the next element of an array, if there is one. */
    boolean nextElement() throws IOException {
        return next() != Event.END_ARRAY;
    }

    void require(Event wanted, String noun) {
        if (event != wanted) {
            throw wrongType(noun);
        }
    }

    String string() {
        require(Event.VALUE_STRING, "a string");
        return parser.getString();
    }

    double number() {
        require(Event.VALUE_NUMBER, "a number");
        double value = Double.parseDouble(parser.getString());
        if (Double.isInfinite(value)) {
            throw fault("the number " + Messages.quote(parser.getString()) + " is too large");
        }
        return value;
    }

    /** A number, or the rest of a list of rows of numbers. */
    GivenMatrix matrix() throws IOException {
        if (event == Event.VALUE_NUMBER) {
            return GivenMatrix.of(number());
        }
        require(Event.START_ARRAY, "a number or a list of rows");
        List<double[]> rows = new ArrayList<>();
        while (nextElement()) {
            require(Event.START_ARRAY, "a row of numbers");
            DoubleArrayList row = new DoubleArrayList();
            while (nextElement()) {
                row.add(number());
            }
            rows.add(row.toArray());
        }
        return GivenMatrix.of(rows.toArray(new double[0][]));
    }

    /** The rest of a list of names. */
    List<String> strings() throws IOException {
        require(Event.START_ARRAY, "a list of names in [ ]");
        List<String> strings = new ArrayList<>();
        while (nextElement()) {
            strings.add(string());
        }
        return strings;
    }

    /** The rest of an object of names and numbers. */
    Map<String, Double> namedNumbers() throws IOException {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (Members members = new Members(this, null, List.of()); members.next(); ) {
            numbers.put(members.key, number());
        }
        return numbers;
    }

    /** A number or a string, as the text of a formula. */
    String formula() {
        if (event == Event.VALUE_NUMBER) {
            number();
        } else {
            require(Event.VALUE_STRING, "a number, or a formula in quotation marks");
        }
        return parser.getString();
    }

    /** Requires that only white space follows the model. */
    void requireEnd() throws IOException {
        text.startToken();
        String junk = line() + ": the model ends here, but more text follows";
        try {
            if (parser.hasNext()) {
                throw new InvalidInputException(junk);
            }
        } catch (JsonException failure) {
            rethrowIo(failure);
            throw new InvalidInputException(junk, failure);
        }
    }

    JsonFault wrongType(String wanted) {
        String found = switch (event) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> "the string " + Messages.quote(parser.getString());
            case VALUE_NUMBER -> "a number";
            case VALUE_NULL -> "null";
            default -> event == Event.VALUE_TRUE ? "true" : "false";
        };
        return fault("expected " + wanted + ", but found " + found);
    }

    JsonFault unknownKey(String key, List<String> known) {
        String suggestion = Messages.suggestion(key, known);
        return fault("unknown key " + Messages.quote(key)
                + (suggestion.isEmpty() ? "; the keys here are " + String.join(", ", known) : suggestion));
    }

    JsonFault repeatedKey(String key) {
        return fault("the key " + Messages.quote(key) + " is given twice");
    }

    /** A fault in the current value, or in the object that has the current key or has just ended. */
    JsonFault fault(String cause) {
        return new JsonFault(line(), path(isStart() || event == Event.KEY_NAME ? depth - 1 : depth), cause);
    }

    private boolean isStart() {
        return event == Event.START_OBJECT || event == Event.START_ARRAY;
    }

    int lineNumber() {
        return (int) parser.getLocation().getLineNumber();
    }

    private String line() {
        return "line " + lineNumber();
    }

    private String path(int levels) {
        StringBuilder path = new StringBuilder();
        for (int level = 1; level <= levels; level++) {
            if (keys[level] != null) {
                path.append(level == 1 ? "" : ".").append(Rows.JsonPath.inPath(keys[level]));
            } else if (indices[level] >= 0) {
                path.append('[').append(indices[level]).append(']');
            }
        }
        return path.toString();
    }

    private InvalidInputException syntaxError(RuntimeException failure) throws IOException {
        rethrowIo(failure);
        JsonLocation location =
                failure instanceof JsonParsingException parsing ? parsing.getLocation() : parser.getLocation();
        String near = depth == 0 || path(depth).isEmpty() ? "" : ", near " + path(depth);
        if (text.hasEnded()) {
            return new InvalidInputException(
                    indices[0] == 0
                            ? "line 1: the file is empty, or holds no JSON"
                            : "line " + location.getLineNumber() + near
                                    + ": the text ends before the model does; is the file cut short?",
                    failure);
        }
        return new InvalidInputException(
                "line " + location.getLineNumber() + ", column " + location.getColumnNumber() + near
                        + ": not valid JSON: " + SyntaxErrors.explain(String.valueOf(failure.getMessage())),
                failure);
    }

    private static void rethrowIo(RuntimeException failure) throws IOException {
        if (failure.getCause() instanceof IOException cause) {
            throw cause;
        }
    }
}
