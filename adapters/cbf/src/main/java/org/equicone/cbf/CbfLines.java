package org.equicone.cbf;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.stream.Collectors;
import org.equicone.api.InvalidInputException;
import org.equicone.io.FileErrors;
import org.equicone.io.Messages;

/** Splits text into lines of fields, without comments and blank lines, and reads a field as a word or a number. */
final class CbfLines {
    /** The most characters in a line's fields. The format itself allows 509 bytes. */
    static final int LONGEST = 4096;

    /** No line has more than three fields, so those beyond are only counted. */
    private static final int KEPT_FIELDS = 4;

    private static final int SHOWN = 40;

    private final String name;
    private final Reader text;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int limit;
    private boolean afterReturn;
    private boolean atStartOfLine = true;

    /** The fields of the present line, each followed by one space. */
    private final char[] chars = new char[LONGEST + 1];

    private final int[] starts = new int[KEPT_FIELDS + 1];
    private int length;
    private int fields;
    private int line;

    CbfLines(String name, Reader text) {
        this.name = name;
        this.text = text;
    }

    /** Moves to the next line that has a field; false at the end. */
    boolean next() throws IOException {
        length = 0;
        fields = 0;
        boolean inComment = false;
        boolean inField = false;
        while (position < limit || fill()) {
            char c = buffer[position++];
            if (atStartOfLine) {
                boolean secondHalf = afterReturn && c == '\n';
                afterReturn = false;
                if (secondHalf) {
                    continue;
                }
                startLine();
            }
            if (c == '\n' || c == '\r') {
                atStartOfLine = true;
                afterReturn = c == '\r';
                inComment = false;
                if (length > 0) {
                    break;
                }
            } else if (inComment || c == '#') {
                inComment = true;
            } else if (!isBlank(c)) {
                if (length >= LONGEST) {
                    throw error("the line is longer than the limit of " + LONGEST + " characters; is this a CBF file?");
                }
                chars[length++] = c;
                inField = true;
            } else if (inField) {
                endField();
                inField = false;
            }
        }
        if (inField) {
            endField();
        }
        return fields > 0;
    }

    /** Beside spaces and tabs: what web pages, joined files and DOS editors leave behind. */
    private static boolean isBlank(char c) {
        return c <= ' ' ? c == ' ' || c == '\t' || c == '\f' || c == 0x1a : c == 0xa0 || c == 0x3000 || c == 0xfeff;
    }

    private void startLine() {
        if (line == Integer.MAX_VALUE - 1) {
            throw error("the file has more lines than the limit of " + line);
        }
        line++;
        atStartOfLine = false;
    }

    private void endField() {
        chars[length++] = ' ';
        if (++fields <= KEPT_FIELDS) {
            starts[fields] = length;
        }
    }

    private boolean fill() throws IOException {
        try {
            position = 0;
            limit = Math.max(text.read(buffer), 0);
            return limit > 0;
        } catch (IOException failure) {
            String place = line == 0 ? name : name + ", after line " + line;
            throw new IOException(place + ": " + FileErrors.reason(failure), failure);
        }
    }

    /** The number of the present line, or at the end that of the last one. */
    int line() {
        return line;
    }

    int fields() {
        return fields;
    }

    String word(int field) {
        return new String(chars, starts[field], starts[field + 1] - 1 - starts[field]);
    }

    /** A field as a count, a size or an index. */
    int whole(int field, String what) {
        return wholeWithin(field, 0, starts[field + 1] - 1 - starts[field], what);
    }

    /** The same, for the characters [first, end) of a field. */
    int wholeWithin(int field, int first, int end, String what) {
        int to = starts[field] + end;
        int from = starts[field] + first + (chars[starts[field] + first] == '+' ? 1 : 0);
        long value = from < to ? 0 : -1;
        for (int k = from; k < to && value >= 0; k++) {
            int digit = chars[k] - '0';
            value = digit < 0 || digit > 9 ? -1 : Math.min(10 * value + digit, Integer.MAX_VALUE);
        }
        if (value < 0) {
            throw error(what + " is " + quote(word(field)) + ", but must be a whole number, 0 or more");
        } else if (value == Integer.MAX_VALUE) {
            throw error(what + " is " + quote(word(field)) + ", above the limit of " + (Integer.MAX_VALUE - 1));
        }
        return (int) value;
    }

    /** A field as a finite coefficient. */
    double number(int field) {
        double value = CbfNumber.parse(chars, starts[field], starts[field + 1] - 1);
        if (Double.isFinite(value)) {
            return value;
        }
        String word = word(field);
        if (Double.isInfinite(value)) {
            throw error(quote(word) + " is too large for a double");
        } else if (word.indexOf(',') >= 0) {
            throw error(quote(word) + " has a comma; CBF numbers take a decimal point and no thousands separator");
        }
        throw error(quote(word) + " is not a finite decimal number, such as -1.5 or 2e-3");
    }

    /** The present line, for a message. */
    String quoted() {
        return quote(new String(chars, 0, length - 1));
    }

    /** CBF is ASCII, so any other character is spelt out: it may be a look-alike, such as the minus sign U+2212. */
    static String quote(String text) {
        return Messages.quote(text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text)
                .chars()
                .mapToObj(c -> c > '~' ? String.format(Locale.ROOT, "<U+%04x>", c) : Character.toString(c))
                .collect(Collectors.joining());
    }

    InvalidInputException error(String cause) {
        return error(line, cause);
    }

    InvalidInputException error(int at, String cause) {
        return new InvalidInputException(name + ", line " + Math.max(at, 1) + ": " + cause);
    }
}
