package org.equicone.mps.lp;

import static org.equicone.io.Messages.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.mps.common.DeclaredProgram;
import org.equicone.mps.common.FileLines;
import org.equicone.mps.common.Numerals;

/** The tokens of an LP file, read a line at a time. */
final class LpTokens {
    private static final List<String> LONG_OPERATORS = List.of("<=", "=<", ">=", "=>", "==", "->");
    private static final String OPERATORS = "-+*/^:[]<>=";
    private static final String NOT_IN_NAMES = "+-*^:<>=\\";

    private final FileLines in;
    private final List<LpToken> ahead = new ArrayList<>();
    private int position;
    private int line;

    enum Kind {
        NAME,
        NUMBER,
        COMPARISON,
        OPERATOR,
        END_OF_FILE
    }

    record LpToken(Kind kind, String text, int line, boolean startsLine) {
        boolean is(String word) {
            return text.equalsIgnoreCase(word);
        }

        boolean isSign() {
            return is("+") || is("-");
        }

        InvalidInputException error(String cause) {
            return DeclaredProgram.error(line, cause);
        }

        InvalidInputException unexpected(String expected) {
            return error(
                    kind == Kind.END_OF_FILE
                            ? "the file ends without End; it may be truncated"
                            : "expected " + expected + ", but found " + quote(text));
        }
    }

    LpTokens(FileLines in) {
        this.in = in;
    }

    LpToken peek() throws IOException {
        return peek(0);
    }

    LpToken peek(int distance) throws IOException {
        while (position + distance >= ahead.size()) {
            ahead.subList(0, position).clear();
            position = 0;
            String text = in.next();
            line = in.number();
            if (text == null) {
                ahead.add(new LpToken(Kind.END_OF_FILE, "", line, true));
            } else {
                split(text);
            }
        }
        return ahead.get(position + distance);
    }

    LpToken next() throws IOException {
        LpToken token = peek();
        position++;
        return token;
    }

    /** Passes over the next token if it is this word. */
    boolean skip(String word) throws IOException {
        boolean found = peek().is(word);
        position += found ? 1 : 0;
        return found;
    }

    LpToken expect(Kind kind, String expected) throws IOException {
        if (peek().kind() != kind) {
            throw peek().unexpected(expected);
        }
        return next();
    }

    /** Whether a comparison stands on the rest of the next token's line. */
    boolean lineHasComparison() throws IOException {
        for (int distance = 1; !peek(distance).startsLine(); distance++) {
            if (peek(distance).kind() == Kind.COMPARISON) {
                return true;
            }
        }
        return false;
    }

    private void split(String text) {
        boolean first = true;
        int at = 0;
        while (at < text.length() && text.charAt(at) != '\\') {
            if (isBlank(text.charAt(at))) {
                at++;
                continue;
            }
            Kind kind = Kind.NAME;
            int end = Numerals.endOfDecimal(text, at, "eE");
            if (end > at) {
                kind = Kind.NUMBER;
                if (end < text.length() && ",.".indexOf(text.charAt(end)) >= 0) {
                    throw DeclaredProgram.error(
                            line,
                            quote(text.substring(at, endOfName(text, end)))
                                    + " is not a number; use one decimal point and no comma");
                }
            } else if (OPERATORS.indexOf(text.charAt(at)) >= 0) {
                kind = "<>=".indexOf(text.charAt(at)) >= 0 ? Kind.COMPARISON : Kind.OPERATOR;
                end = at + 1 < text.length() && LONG_OPERATORS.contains(text.substring(at, at + 2)) ? at + 2 : at + 1;
            } else {
                end = endOfName(text, at);
            }
            ahead.add(new LpToken(kind, text.substring(at, end), line, first));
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
                throw DeclaredProgram.error(line, "a dash stands in place of a minus sign");
            } else if (c > '~' && Character.getType(c) == Character.MATH_SYMBOL) {
                throw DeclaredProgram.error(line, "the symbol " + c + " must be written with +, -, *, <= or >=");
            }
            depth += c == '[' ? 1 : c == ']' ? -1 : 0;
        }
        return end;
    }

    private static boolean isBlank(char c) {
        return c <= ' ';
    }
}
