package org.equicone.ojalgo.file;

import static org.equicone.ojalgo.file.Restatement.quoted;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equicone.api.InvalidInputException;

/** The tokens of an LP file, read a line at a time. */
final class LpTokens {
    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern OPERATOR = Pattern.compile("<=|=<|>=|=>|==|->|[-+*/^:\\[\\]<>=]");
    private static final String NOT_IN_NAMES = "+-*^:<>=\\";

    private final BufferedReader in;
    private final List<Token> ahead = new ArrayList<>();
    private int position;
    private int line;

    enum Kind {
        NAME,
        NUMBER,
        COMPARISON,
        OPERATOR,
        END_OF_FILE
    }

    record Token(Kind kind, String text, int line, boolean startsLine) {
        boolean is(String word) {
            return text.equalsIgnoreCase(word);
        }

        boolean isSign() {
            return is("+") || is("-");
        }

        InvalidInputException error(String cause) {
            return Restatement.error(line, cause);
        }

        InvalidInputException unexpected(String expected) {
            return error(
                    kind == Kind.END_OF_FILE
                            ? "the file ends without End; it may be truncated"
                            : "expected " + expected + ", but found " + quoted(text));
        }
    }

    LpTokens(BufferedReader in) {
        this.in = in;
    }

    Token peek() throws IOException {
        return peek(0);
    }

    Token peek(int distance) throws IOException {
        while (position + distance >= ahead.size()) {
            ahead.subList(0, position).clear();
            position = 0;
            String text = in.readLine();
            if (text == null) {
                ahead.add(new Token(Kind.END_OF_FILE, "", Math.max(1, line), true));
            } else {
                line++;
                split(text);
            }
        }
        return ahead.get(position + distance);
    }

    Token next() throws IOException {
        Token token = peek();
        position++;
        return token;
    }

    /** Passes over the next token if it is this word. */
    boolean skip(String word) throws IOException {
        boolean found = peek().is(word);
        position += found ? 1 : 0;
        return found;
    }

    Token expect(Kind kind, String expected) throws IOException {
        if (peek().kind() != kind) {
            throw peek().unexpected(expected);
        }
        return next();
    }

    private void split(String text) {
        Matcher number = NUMBER.matcher(text);
        Matcher operator = OPERATOR.matcher(text);
        boolean first = true;
        int at = 0;
        while (at < text.length() && text.charAt(at) != '\\') {
            if (isBlank(text.charAt(at))) {
                at++;
                continue;
            }
            Kind kind = Kind.NAME;
            int end;
            if (number.region(at, text.length()).lookingAt()) {
                kind = Kind.NUMBER;
                end = number.end();
                if (end < text.length() && ",.".indexOf(text.charAt(end)) >= 0) {
                    throw Restatement.error(
                            line,
                            quoted(text.substring(at, endOfName(text, end)))
                                    + " is not a number; use one decimal point and no comma");
                }
            } else if (operator.region(at, text.length()).lookingAt()) {
                kind = "<>=".indexOf(text.charAt(at)) >= 0 ? Kind.COMPARISON : Kind.OPERATOR;
                end = operator.end();
            } else {
                end = endOfName(text, at);
            }
            ahead.add(new Token(kind, text.substring(at, end), line, first));
            first = false;
            at = end;
        }
    }

    /** A name may have indices, as in x[1,2]; a bracket that it did not open closes the quadratic terms. */
    private int endOfName(String text, int from) {
        int depth = 0;
        int end = from;
        for (; end < text.length(); end++) {
            char c = text.charAt(end);
            if (isBlank(c) || (depth == 0 && (c == ']' || NOT_IN_NAMES.indexOf(c) >= 0))) {
                break;
            } else if (Character.getType(c) == Character.DASH_PUNCTUATION && c != '-') {
                throw Restatement.error(line, "a dash stands in place of a minus sign");
            } else if (c > '~' && Character.getType(c) == Character.MATH_SYMBOL) {
                throw Restatement.error(line, "the symbol " + c + " must be written with +, -, *, <= or >=");
            }
            depth += c == '[' ? 1 : c == ']' ? -1 : 0;
        }
        return end;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || Character.isSpaceChar(c);
    }
}
