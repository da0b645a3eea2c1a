package org.equicone.mps.lp;

import java.io.IOException;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.model.conic.QuadraticFunction;
import org.equicone.mps.common.DeclaredProgram;
import org.equicone.mps.common.Numerals;
import org.equicone.mps.lp.LpTokens.Kind;
import org.equicone.mps.lp.LpTokens.LpToken;

/** Reads a sum of terms in an LP file: constants, linear terms, and quadratic ones in square brackets. */
final class LpExpression {
    private final LpTokens tokens;
    private final DeclaredProgram program;
    private final LpSection section;
    private final QuadraticFunction terms;
    private double constant;

    /** Adds the variable terms to a function for as long as signs join them; there may be none. */
    LpExpression(LpTokens tokens, DeclaredProgram program, LpSection section, QuadraticFunction terms)
            throws IOException {
        this.tokens = tokens;
        this.program = program;
        this.section = section;
        this.terms = terms;
        LpToken first = tokens.peek();
        if (first.kind() != Kind.COMPARISON && !section.next(tokens, program).isPresent()) {
            do {
                term();
            } while (tokens.peek().isSign());
        }
        if (!Double.isFinite(constant)) {
            throw first.error("a constant is too large");
        }
    }

    /** The sum of the constant terms. */
    double constant() {
        return constant;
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
            terms.add(variable(), sign);
        } else {
            double value = sign * number();
            if (tokens.skip("*") || namesVariable()) {
                terms.add(variable(), value);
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
                && !section.next(tokens, program).isPresent()
                && !tokens.peek(1).is(":");
    }

    private void brackets(double sign) throws IOException {
        IntArrayList factors = new IntArrayList();
        DoubleArrayList weights = new DoubleArrayList();
        while (!tokens.skip("]")) {
            if (!weights.isEmpty() && !tokens.peek().isSign()) {
                throw tokens.peek().unexpected("+, - or ]");
            }
            double weight = sign(tokens);
            if (tokens.peek().kind() == Kind.NUMBER) {
                weight *= number();
                tokens.skip("*");
            }
            int first = variable();
            factors.add(first);
            if (tokens.skip("*")) {
                factors.add(variable());
            } else if (tokens.skip("^") && tokens.skip("2")) {
                factors.add(first);
            } else {
                throw tokens.peek().unexpected("^ 2, or * and a variable");
            }
            weights.add(weight);
        }
        LpToken after = tokens.peek();
        double divisor = tokens.skip("/") ? number() : 1;
        for (int k = 0; k < weights.size(); k++) {
            double weight = sign * weights.get(k) / divisor;
            if (!Double.isFinite(weight)) {
                throw after.error("a coefficient is too large after this division");
            }
            terms.add(factors.get(2 * k), factors.get(2 * k + 1), weight);
        }
    }

    private double number() throws IOException {
        LpToken token = tokens.expect(Kind.NUMBER, "a number");
        return Numerals.coefficient(token.text(), token.line());
    }

    private int variable() throws IOException {
        LpToken token = tokens.expect(Kind.NAME, "a variable");
        if (Numerals.isInfinity(token.text()) || token.is("nan")) {
            throw token.unexpected("a variable or a finite coefficient");
        }
        return program.column(token.text()).index;
    }
}
