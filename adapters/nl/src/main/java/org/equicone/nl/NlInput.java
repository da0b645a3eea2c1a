package org.equicone.nl;

import java.io.IOException;
import java.io.InputStream;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;

/** The items of an .nl file: first as text, and after {@link #beginBinary} as bytes. */
final class NlInput {
    /** No number or suffix has a longer spelling. */
    private static final int LONGEST_WORD = 400;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 14];
    private final StringBuilder word = new StringBuilder();
    private int at;
    private int filled;
    private long offset;
    private long line = 1;
    private boolean binary;
    private boolean bigEndian;

    /** Whether the last item ended a line, whose number a fault then still names. */
    private boolean atLineStart;

    NlInput(InputStream in) {
        this.in = in;
    }

    void beginBinary(boolean isBigEndian) {
        binary = true;
        bigEndian = isBigEndian;
    }

    /** Whether anything follows. In text this passes over empty lines and comments. */
    boolean hasMore() throws IOException {
        while (!binary && !hasWord() && peek() >= 0) {
            skipLine();
        }
        return peek() >= 0;
    }

    /** Whether a line of text has another word. */
    boolean hasWord() throws IOException {
        while (peek() == ' ' || peek() == '\t' || peek() == '\r') {
            at++;
        }
        return peek() >= 0 && peek() != '\n' && peek() != '#';
    }

    /** The letter or digit that begins a segment, a node or a range. */
    int key() throws IOException {
        hasMore();
        return take();
    }

    /** Ends an item. A last line without its end may have lost digits, so it counts as truncated. */
    void endLine() throws IOException {
        if (binary) {
            return;
        } else if (hasWord()) {
            throw fault("the line should end before " + Messages.quote(word()));
        }
        skipLine();
    }

    int integer() throws IOException {
        if (binary) {
            return (int) bytes(Integer.BYTES);
        }
        String text = word();
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException notInteger) {
            throw fault(Messages.quote(text) + " should be a whole number");
        }
    }

    /** A number from 0 to one less than a limit. */
    int index(String what, long limit) throws IOException {
        int index = integer();
        if (index < 0 || index >= limit) {
            throw fault("there is no " + what + " " + index + "; the header gives " + limit + ", numbered from 0");
        }
        return index;
    }

    int count() throws IOException {
        int count = integer();
        if (count < 0) {
            throw fault("the count " + count + " is negative");
        }
        return count;
    }

    /** The constant after the key s, which has two bytes. */
    int shortInteger() throws IOException {
        return binary ? (short) bytes(Short.BYTES) : integer();
    }

    double finite() throws IOException {
        double value = limit();
        if (Double.isInfinite(value)) {
            throw fault("a number is " + value + ", which only a bound may be");
        }
        return value;
    }

    /** A real number, which may be infinite. */
    double limit() throws IOException {
        double value = binary ? Double.longBitsToDouble(bytes(Double.BYTES)) : parse(word());
        if (Double.isNaN(value)) {
            throw fault((binary ? "NaN" : Messages.quote(word.toString())) + " should be a number");
        }
        return value;
    }

    String name() throws IOException {
        if (!binary) {
            return word();
        }
        int length = count();
        word.setLength(0);
        while (word.length() < length) {
            append(take());
        }
        return word.toString();
    }

    InvalidInputException fault(String problem) {
        return new InvalidInputException(
                (binary ? "byte " + (offset + at) : "line " + (atLineStart ? line - 1 : line)) + ": " + problem);
    }

    private static double parse(String text) {
        char last = text.charAt(text.length() - 1);
        if (last != '.' && !Character.isDigit(last)) {
            boolean infinite = text.matches("(?i)[+-]?inf(inity)?");
            return !infinite ? Double.NaN : text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException notNumber) {
            return Double.NaN;
        }
    }

    private String word() throws IOException {
        if (atLineStart) {
            hasMore();
        }
        word.setLength(0);
        if (!hasWord()) {
            throw peek() < 0 ? truncated() : fault("the line ends where a number should follow");
        }
        do {
            append(take());
        } while (peek() > ' ' && peek() != '#');
        if (peek() < 0) {
            throw truncated();
        }
        return word.toString();
    }

    private void append(int character) {
        if (word.length() == LONGEST_WORD) {
            throw fault("a word is longer than " + LONGEST_WORD + " characters");
        }
        word.append((char) character);
    }

    private long bytes(int count) throws IOException {
        long value = 0;
        for (int k = 0; k < count; k++) {
            value |= (long) take() << (Byte.SIZE * (bigEndian ? count - 1 - k : k));
        }
        return value;
    }

    private void skipLine() throws IOException {
        int character = take();
        while (character != '\n') {
            character = take();
        }
        line++;
        atLineStart = true;
    }

    private int take() throws IOException {
        int next = peek();
        if (next < 0) {
            throw truncated();
        }
        at++;
        atLineStart = false;
        return next;
    }

    private int peek() throws IOException {
        if (at == filled) {
            offset += filled;
            at = 0;
            filled = in.readNBytes(buffer, 0, buffer.length);
        }
        return at < filled ? buffer[at] & 0xff : -1;
    }

    private InvalidInputException truncated() {
        return fault("the file ends early, so it is truncated");
    }
}
