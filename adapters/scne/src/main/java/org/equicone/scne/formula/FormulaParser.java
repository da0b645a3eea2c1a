package org.equicone.scne.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.model.expr.Expr;

/**
 * Reads a formula by recursive descent.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed }
 * signed  = ("+" | "-") signed | atom [ "^" signed ]
 * atom    = number | parameter | function "(" sum ")" | "(" sum ")" | letter [ "[" names "]" ]
 * </pre>
 */
public final class FormulaParser {
    /** The words that no parameter may take. */
    public static final List<String> RESERVED = List.of("q", "w", "p", "exp", "ln", "sqrt");

    /** Keeps recursion off the end of the stack, and derivatives, which grow with the depth, small. */
    public static final int MAX_DEPTH = 100;

    /** How many closing brackets are tried as the end of a name that may itself contain some. */
    private static final int MAX_BRACKETS = 8;

    private static final int END = -1;

    private final String text;
    private final Vocabulary vocabulary;
    private int at;
    private int nesting;

    private FormulaParser(String text, Vocabulary vocabulary) {
        this.text = text;
        this.vocabulary = vocabulary;
    }

    /** The expression; a refusal gives the cause, the character's position and the formula. */
    public static Expr parse(String text, Vocabulary vocabulary) {
        FormulaParser parser = new FormulaParser(text, vocabulary);
        Expr e = parser.sum();
        if (parser.peek() != END) {
            throw parser.unexpected("an operator");
        } else if (isDeeperThan(e, MAX_DEPTH)) {
            throw parser.tooDeep();
        } else if (!hasFiniteNumbers(e)) {
            throw new InvalidInputException("a part of " + Messages.quote(text)
                    + " is not a finite number; look for a division by zero, or a root or logarithm of a negative");
        }
        return e;
    }

    /** Whether a formula could use the text as a parameter's name. */
    public static boolean isWord(String text) {
        return !text.isEmpty() && wordEnd(text, 0) == text.length();
    }

    private Expr sum() {
        List<Expr> terms = new ArrayList<>(4);
        terms.add(product());
        for (int c = peek(); c == '+' || c == '-'; c = peek()) {
            at++;
            terms.add(c == '+' ? product() : Expr.times(Expr.MINUS_ONE, product()));
        }
        return balanced(terms, 0, terms.size());
    }

    /** A balanced tree keeps a sum of thousands of terms shallow. */
    private static Expr balanced(List<Expr> terms, int from, int to) {
        int middle = (from + to + 1) / 2;
        return to - from == 1 ? terms.get(from) : Expr.plus(balanced(terms, from, middle), balanced(terms, middle, to));
    }

    private Expr product() {
        Expr e = signed();
        int outside = nesting;
        for (int c = peek(); c == '*' || c == '/'; c = peek()) {
            at++;
            nesting++; // A product is a chain, which each factor deepens.
            e = Expr.times(e, c == '*' ? signed() : Expr.power(signed(), Expr.MINUS_ONE));
        }
        nesting = outside;
        return e;
    }

    private Expr signed() {
        if (++nesting > MAX_DEPTH) {
            throw tooDeep();
        }
        int c = peek();
        Expr e;
        if (c == '+' || c == '-') {
            at++;
            e = c == '+' ? signed() : Expr.times(Expr.MINUS_ONE, signed());
        } else {
            e = atom();
            if (peek() == '^') {
                at++;
                e = Expr.power(e, signed());
            }
        }
        nesting--;
        return e;
    }

    private Expr atom() {
        int c = peek();
        if (c == '(') {
            return parenthesized();
        } else if (isDigit(at) || (c == '.' && isDigit(at + 1))) {
            return number();
        }
        int start = at;
        at = wordEnd(text, at);
        if (at == start) {
            throw unexpected("a number, a name or \"(\"");
        }
        String word = text.substring(start, at);
        return switch (word) {
            case "q", "w", "p" -> quantity(word.charAt(0), start);
            case "exp" -> Expr.exp(parenthesized());
            case "ln" -> Expr.log(parenthesized());
            case "sqrt" -> Expr.power(parenthesized(), Expr.number(0.5));
            default -> parameter(word, start);
        };
    }

    private Expr parenthesized() {
        expect('(');
        Expr e = sum();
        expect(')');
        return e;
    }

    private Expr number() {
        int start = at;
        skipDigits();
        if (at < text.length() && text.charAt(at) == '.') {
            at++;
            skipDigits();
        }
        if (at + 1 < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            int digits = text.charAt(at + 1) == '+' || text.charAt(at + 1) == '-' ? at + 2 : at + 1;
            if (isDigit(digits)) {
                at = digits;
                skipDigits();
            }
        }
        double value = Double.parseDouble(text.substring(start, at));
        if (Double.isInfinite(value)) {
            throw error(start, "the number is too large");
        }
        return Expr.number(value);
    }

    private Expr parameter(String word, int start) {
        Expr constant = vocabulary.constant(word);
        if (constant != null) {
            return constant;
        } else if (peek() == '(') {
            throw error(start, "unknown function " + Messages.quote(word) + "; there are exp, ln and sqrt");
        }
        List<String> words = new ArrayList<>(vocabulary.constants());
        words.addAll(RESERVED);
        throw error(start, "unknown parameter " + Messages.quote(word) + Messages.suggestion(word, words));
    }

    private Expr quantity(char letter, int start) {
        String subscript = peek() == '[' ? subscript() : null;
        try {
            return subscript == null ? vocabulary.own(letter) : vocabulary.quantity(letter, subscript);
        } catch (InvalidInputException refusal) {
            throw error(start, String.valueOf(refusal.getMessage()));
        }
    }

    private String subscript() {
        int start = at + 1;
        int first = text.indexOf(']', start);
        if (first < 0) {
            throw error(at, "this \"[\" is never closed");
        }
        int end = first;
        for (int tried = 0; end >= 0 && !vocabulary.knows(text.substring(start, end)); tried++) {
            end = tried < MAX_BRACKETS ? text.indexOf(']', end + 1) : -1;
        }
        at = Math.max(first, end) + 1;
        return text.substring(start, at - 1);
    }

    private void expect(char c) {
        if (peek() != c) {
            throw unexpected(c == ')' ? "an operator or \")\"" : "\"(\"");
        }
        at++;
    }

    /** The next character that is not a space of any kind. */
    private int peek() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                return text.codePointAt(at);
            }
            at++;
        }
        return END;
    }

    private static int wordEnd(String text, int start) {
        int end = start;
        while (end < text.length()) {
            int c = text.codePointAt(end);
            if (c != '_' && !Character.isLetter(c) && !(end > start && Character.isDigit(c))) {
                break;
            }
            end += Character.charCount(c);
        }
        return end;
    }

    private boolean isDigit(int index) {
        return index >= 0 && index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private void skipDigits() {
        while (isDigit(at)) {
            at++;
        }
    }

    /** Whether every written number, and every number folded from them, is finite. */
    private static boolean hasFiniteNumbers(Expr e) {
        if (e.isLeaf()) {
            return !e.isNumber() || Double.isFinite(e.numericValue());
        }
        return hasFiniteNumbers(e.left()) && hasFiniteNumbers(e.right());
    }

    private static boolean isDeeperThan(Expr e, int levels) {
        return e.operations() > levels
                && (levels == 0 || isDeeperThan(e.left(), levels - 1) || isDeeperThan(e.right(), levels - 1));
    }

    private InvalidInputException tooDeep() {
        return error(at, "the formula is nested more than " + MAX_DEPTH + " levels deep");
    }

    private InvalidInputException unexpected(String wanted) {
        int c = peek();
        if (c == END) {
            return error(at, "the formula ends where " + wanted + " should follow");
        }
        String found =
                Messages.quote(Character.toString(c)) + (c < 127 ? "" : String.format(Locale.ROOT, " (U+%04X)", c));
        return error(at, "found " + found + " where " + wanted + " should be" + hint(c));
    }

    private String hint(int c) {
        if (c == ',' && isDigit(at - 1) && isDigit(at + 1)) {
            return "; write numbers with a decimal point, and no separator of thousands";
        } else if (c == '²' || c == '³' || (c == '*' && at > 0 && text.charAt(at - 1) == '*')) {
            return "; write powers with ^";
        } else if (c == '−' || c == '–' || c == '—') {
            return "; write minus as -";
        }
        return c == '×' || c == '·' || c == '(' || Character.isLetter(c) ? "; write products with *" : "";
    }

    private InvalidInputException error(int index, String cause) {
        return new InvalidInputException(
                "at character " + (text.codePointCount(0, index) + 1) + " of " + Messages.quote(text) + ": " + cause);
    }
}
