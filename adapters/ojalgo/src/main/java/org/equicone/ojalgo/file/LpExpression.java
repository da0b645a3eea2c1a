package org.equicone.ojalgo.file;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.equicone.ojalgo.file.LpTokens.Kind;
import org.equicone.ojalgo.file.LpTokens.Token;

/** A sum of terms in an LP file. Like terms are added up here, since ojAlgo would keep only the last of them. */
final class LpExpression {
    private final LpTokens tokens;
    private final Restatement out;
    private final Map<String, Double> linear = new LinkedHashMap<>();
    private final Map<String, Double> quadratic = new LinkedHashMap<>();
    private double constant;

    /** Reads terms for as long as signs join them; there may be none. */
    LpExpression(LpTokens tokens, Restatement out) throws IOException {
        this.tokens = tokens;
        this.out = out;
        Token first = tokens.peek();
        if (first.kind() != Kind.COMPARISON && LpSection.at(tokens) == LpSection.NONE) {
            do {
                term();
            } while (tokens.peek().isSign());
        }
        if (!Double.isFinite(constant)
                || !linear.values().stream().allMatch(Double::isFinite)
                || !quadratic.values().stream().allMatch(Double::isFinite)) {
            throw first.error("a coefficient is too large");
        }
    }

    double constant() {
        return constant;
    }

    /** Writes the terms, without the constant. */
    void writeTo(StringBuilder text) {
        write(linear, text);
        if (!quadratic.isEmpty()) {
            write(quadratic, text.append(" + ["));
            text.append(" ]");
        }
    }

    /** The product of any signs that come next. */
    static double sign(LpTokens tokens) throws IOException {
        double sign = 1;
        while (tokens.peek().isSign()) {
            sign *= tokens.next().is("-") ? -1 : 1;
        }
        return sign;
    }

    private void term() throws IOException {
        double sign = sign(tokens);
        if (tokens.skip("[")) {
            brackets(sign);
            return;
        }
        if (tokens.peek().kind() != Kind.NUMBER) {
            linear.merge(variable(), sign, Double::sum);
        } else {
            double value = sign * number();
            if (tokens.skip("*") || namesVariable()) {
                linear.merge(variable(), value, Double::sum);
            } else {
                constant += value;
            }
        }
        if (tokens.peek().is("^") || tokens.peek().is("*")) {
            throw tokens.peek().error("quadratic terms must stand in square brackets, as in [ x^2 + 2 x * y ]");
        }
    }

    private boolean namesVariable() throws IOException {
        return tokens.peek().kind() == Kind.NAME
                && LpSection.at(tokens) == LpSection.NONE
                && !tokens.peek(1).is(":");
    }

    private void brackets(double sign) throws IOException {
        Map<String, Double> inside = new LinkedHashMap<>();
        while (!tokens.skip("]")) {
            if (!inside.isEmpty() && !tokens.peek().isSign()) {
                throw tokens.peek().unexpected("+, - or ]");
            }
            double value = sign(tokens) * (tokens.peek().kind() == Kind.NUMBER ? number() : 1);
            String first = variable();
            String second = first;
            if (tokens.skip("*")) {
                second = variable();
            } else if (!tokens.skip("^") || !tokens.skip("2")) {
                throw tokens.peek().unexpected("^ 2, or * and a variable");
            }
            inside.merge(first + " * " + second, value, Double::sum);
        }
        double divisor = tokens.skip("/") ? number() : 1;
        inside.forEach((product, value) -> quadratic.merge(product, sign * value / divisor, Double::sum));
    }

    private double number() throws IOException {
        Token token = tokens.expect(Kind.NUMBER, "a number");
        return Restatement.coefficient(token.text(), token.line());
    }

    private String variable() throws IOException {
        Token token = tokens.expect(Kind.NAME, "a variable");
        if (Restatement.isInfinity(token.text()) || token.is("nan")) {
            throw token.unexpected("a variable or a finite coefficient");
        }
        return out.column(token.text()).alias;
    }

    private static void write(Map<String, Double> terms, StringBuilder text) {
        terms.forEach((factors, value) -> text.append(value < 0 ? " - " : " + ")
                .append(Math.abs(value))
                .append(' ')
                .append(factors));
    }
}
