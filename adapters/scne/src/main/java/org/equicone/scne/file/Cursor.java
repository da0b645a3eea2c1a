package org.equicone.scne.file;

import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.stream.JsonLocation;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParser.Event;
import jakarta.json.stream.JsonParsingException;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Map;
import java.util.NoSuchElementException;
import org.equicone.api.InvalidInputException;
import org.equicone.scne.formula.Spelling;
import org.jspecify.annotations.Nullable;

/** Steps through JSON, and knows the line and the path at which it stands. */
final class Cursor {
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

    Cursor(Reader source) {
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
            throw fault("the number " + Spelling.quote(parser.getString()) + " is too large");
        }
        return value;
    }

    /** The rest of an array of numbers. */
    double[] numbers() throws IOException {
        require(Event.START_ARRAY, "a row of numbers");
        double[] row = new double[4];
        int count = 0;
        while (nextElement()) {
            row = count < row.length ? row : Arrays.copyOf(row, 2 * count);
            row[count++] = number();
        }
        return Arrays.copyOf(row, count);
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

    Fault wrongType(String wanted) {
        String found = switch (event) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> "the string " + Spelling.quote(parser.getString());
            case VALUE_NUMBER -> "a number";
            case VALUE_NULL -> "null";
            default -> event == Event.VALUE_TRUE ? "true" : "false";
        };
        return fault("expected " + wanted + ", but found " + found);
    }

    /** A fault in the current value, or in the object that has the current key or has just ended. */
    Fault fault(String cause) {
        return new Fault(line(), path(isStart() || event == Event.KEY_NAME ? depth - 1 : depth), cause);
    }

    private boolean isStart() {
        return event == Event.START_OBJECT || event == Event.START_ARRAY;
    }

    private String line() {
        return "line " + parser.getLocation().getLineNumber();
    }

    private String path(int levels) {
        StringBuilder path = new StringBuilder();
        for (int level = 1; level <= levels; level++) {
            if (keys[level] != null) {
                String quoted = Spelling.quote(keys[level]);
                path.append(level == 1 ? "" : ".").append(quoted, 1, quoted.length() - 1);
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
