package org.equicone.ojalgo.file;

import static org.equicone.ojalgo.file.Restatement.HUGE;
import static org.equicone.ojalgo.file.Restatement.quoted;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.equicone.ojalgo.file.LpTokens.Kind;
import org.equicone.ojalgo.file.LpTokens.Token;
import org.equicone.ojalgo.file.Restatement.Column;

/** Checks and restates a file in the LP format of CPLEX. */
final class LpFile {
    private final LpTokens tokens;
    private final Restatement out;
    private final Set<String> labels = new HashSet<>();
    private final StringBuilder constraints = new StringBuilder("Subject To\n");

    private LpFile(BufferedReader in, Restatement out) {
        tokens = new LpTokens(in);
        this.out = out;
    }

    /** Returns the objective's constant, for which ojAlgo's reader has no place. */
    static double restate(BufferedReader in, Restatement out) throws IOException {
        return new LpFile(in, out).restate();
    }

    private double restate() throws IOException {
        Token sense = tokens.next();
        if (!sense.text().matches("(?i)(max|min)(imi[sz]e|imum)?")) {
            throw sense.unexpected("Minimize or Maximize, as in the LP format of CPLEX");
        } else if (tokens.peek().is(":")) {
            throw sense.error("this looks like lp_solve's format, but only the LP format of CPLEX is read");
        }
        label();
        LpExpression objective = new LpExpression(tokens, out);
        sections();
        out.text.append(sense.text().matches("(?i)max.*") ? "Maximize\n" : "Minimize\n");
        // ojAlgo numbers the variables as it meets them.
        out.text.append(" obj:");
        out.columns.values().forEach(column -> out.text.append(" + 0 ").append(column.alias));
        objective.writeTo(out.text);
        out.text.append('\n').append(constraints).append("Bounds\n");
        out.columns.values().forEach(this::writeBounds);
        out.text.append("End\n");
        return objective.constant();
    }

    private void sections() throws IOException {
        for (LpSection section = LpSection.at(tokens); section != LpSection.END; section = LpSection.at(tokens)) {
            Token heading = tokens.next();
            if (section == LpSection.NONE) {
                throw heading.unexpected("+, - or a heading such as Subject To");
            } else if (section == LpSection.UNSUPPORTED && LpSection.at(tokens) == LpSection.NONE) {
                // Some writers put every heading in, so an empty section is passed over.
                throw heading.error("the section that begins with " + quoted(heading.text()) + " is not supported");
            } else if (heading.is("subject") || heading.is("such")) {
                tokens.next();
            }
            tokens.skip(":");
            while (LpSection.at(tokens) == LpSection.NONE) {
                switch (section) {
                    case CONSTRAINTS -> constraint();
                    case BOUNDS -> bound();
                    default -> integer(section == LpSection.BINARIES);
                }
            }
        }
        tokens.next();
        if (tokens.peek().kind() != Kind.END_OF_FILE) {
            throw tokens.peek().error("there is more after End");
        }
    }

    /** The name before a colon, or an empty one. */
    private String label() throws IOException {
        if (!tokens.peek(1).is(":") || tokens.peek().kind() == Kind.OPERATOR) {
            return "";
        }
        Token name = tokens.next();
        tokens.next();
        if (!labels.add(name.text())) {
            throw name.error("row " + quoted(name.text()) + " is declared twice");
        }
        return name.text();
    }

    /** [name:] [limit comparison] terms [comparison limit], with one limit at least. */
    private void constraint() throws IOException {
        String name = label();
        double[] limits = {-HUGE, HUGE};
        boolean leading = startsWithLimit();
        if (leading) {
            double limit = limit();
            compare(limits, tokens.next(), limit, true);
        }
        LpExpression terms = new LpExpression(tokens, out);
        if (!leading || tokens.peek().kind() == Kind.COMPARISON) {
            Token comparison = tokens.expect(Kind.COMPARISON, "+, -, <=, >= or =");
            compare(limits, comparison, limit(), false);
        }
        Token next = tokens.peek();
        if (next.is("->")) {
            throw next.error("indicator constraints are not supported");
        } else if (!next.startsLine() && !tokens.peek(1).is(":")) {
            throw next.unexpected("the end of the constraint, whose right-hand side is one number");
        }
        constraints.append(' ').append(out.addRow(name.isEmpty() ? "R" + (out.rows.size() + 1) : name));
        constraints.append(": ").append(shifted(limits[0], terms)).append(" <=");
        terms.writeTo(constraints);
        constraints.append(" <= ").append(shifted(limits[1], terms)).append('\n');
    }

    private static double shifted(double limit, LpExpression terms) {
        return Math.abs(limit) < HUGE ? limit - terms.constant() : limit;
    }

    /** [limit comparison] variable [comparison limit], or variable free. */
    private void bound() throws IOException {
        double[] limits = {Double.NaN, Double.NaN};
        boolean leading = startsWithLimit();
        if (leading) {
            double limit = limit();
            compare(limits, tokens.next(), limit, true);
        }
        Column column = variable();
        if (!leading && tokens.skip("free")) {
            limits = new double[] {-HUGE, HUGE};
        } else if (!leading || tokens.peek().kind() == Kind.COMPARISON) {
            Token comparison = tokens.expect(Kind.COMPARISON, "<=, >=, = or free");
            compare(limits, comparison, limit(), false);
        }
        if (!Double.isNaN(limits[0])) {
            column.lower(limits[0]);
        }
        if (!Double.isNaN(limits[1])) {
            column.upper = limits[1];
        }
    }

    private void integer(boolean binary) throws IOException {
        int line = tokens.peek().line();
        Column column = variable();
        out.declareInteger(column, line);
        if (binary) {
            column.lower(Math.max(0, column.lower));
            column.upper = Math.min(1, column.upper);
        }
    }

    private Column variable() throws IOException {
        Token name = tokens.expect(Kind.NAME, "a variable");
        if (!out.columns.containsKey(name.text())) {
            out.warnings.add("line " + name.line() + ": variable " + quoted(name.text())
                    + " is in neither the objective nor a constraint");
        }
        return out.column(name.text());
    }

    private boolean startsWithLimit() throws IOException {
        int at = tokens.peek().isSign() ? 1 : 0;
        return Restatement.isNumber(tokens.peek(at).text())
                && tokens.peek(at + 1).kind() == Kind.COMPARISON;
    }

    private double limit() throws IOException {
        double sign = LpExpression.sign(tokens);
        Token token = tokens.next();
        if (!Restatement.isNumber(token.text())) {
            throw token.unexpected("a number");
        }
        return sign * Restatement.limit(token.text(), token.line());
    }

    /** Enters a comparison in the lower and the upper limit; {@code leading} says that the limit stood on the left. */
    private static void compare(double[] limits, Token comparison, double limit, boolean leading) {
        boolean less = comparison.text().contains(leading ? ">" : "<");
        boolean greater = comparison.text().contains(leading ? "<" : ">");
        if ((!less && limits[0] > -HUGE) || (!greater && limits[1] < HUGE)) {
            throw comparison.error("the two comparisons of a range must point the same way");
        }
        limits[0] = less ? limits[0] : limit;
        limits[1] = greater ? limits[1] : limit;
    }

    private void writeBounds(Column column) {
        if (column.upper < 0 && !column.lowerGiven) {
            out.warnings.add("variable " + quoted(column.name)
                    + " has a negative upper bound, but keeps the lower bound 0 that this format gives it");
        }
        out.text.append(' ').append(column.lower > -HUGE ? Double.toString(column.lower) : "-inf");
        out.text.append(" <= ").append(column.alias).append(" <= ");
        out.text
                .append(column.upper < HUGE ? Double.toString(column.upper) : "inf")
                .append('\n');
    }
}
