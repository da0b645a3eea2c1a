package org.equicone.mps.lp;

import static org.equicone.io.Messages.quote;
import static org.equicone.mps.common.Numerals.HUGE;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.equicone.model.conic.QuadraticFunction;
import org.equicone.mps.common.DeclaredProgram;
import org.equicone.mps.common.DeclaredProgram.Column;
import org.equicone.mps.common.DeclaredProgram.Row;
import org.equicone.mps.common.FileLines;
import org.equicone.mps.common.Numerals;
import org.equicone.mps.lp.LpSection.Heading;
import org.equicone.mps.lp.LpTokens.Kind;
import org.equicone.mps.lp.LpTokens.LpToken;

/** Reads a file in the LP format of CPLEX. */
public final class LpParser {
    private final LpTokens tokens;
    private final DeclaredProgram program;
    private final Set<String> rowNames = new HashSet<>();

    private LpParser(FileLines in, DeclaredProgram program) {
        tokens = new LpTokens(in);
        this.program = program;
    }

    public static void parse(FileLines in, DeclaredProgram program) throws IOException {
        LpParser parser = new LpParser(in, program);
        parser.objective();
        parser.sections();
        for (Column column : program.columns.values()) {
            if (column.upper < 0 && !column.hasLower) {
                program.warnings.add("variable " + quote(column.name)
                        + " has a negative upper bound, but keeps the lower bound 0 that this format gives it");
            }
        }
    }

    private void objective() throws IOException {
        LpToken sense = tokens.next();
        if (!sense.text().matches("(?i)(max|min)(imi[sz]e|imum)?")) {
            throw sense.unexpected("Minimize or Maximize, as in the LP format of CPLEX");
        } else if (tokens.peek().is(":")) {
            throw sense.error("this looks like lp_solve's format, but only the LP format of CPLEX is read");
        }
        program.maximizes = sense.text().matches("(?i)max.*");
        label();
        LpExpression terms = new LpExpression(tokens, program, LpSection.OBJECTIVE, program.objective);
        program.objective.addConstant(terms.constant());
    }

    private void sections() throws IOException {
        Heading heading = LpSection.NONE.next(tokens, program);
        if (!heading.isPresent()) {
            throw tokens.peek().unexpected("+, - or a heading such as Subject To");
        }
        while (heading.section() != LpSection.END) {
            heading = section(heading);
        }
        tokens.next();
        if (tokens.peek().kind() != Kind.END_OF_FILE) {
            throw tokens.peek().error("there is more after End");
        }
    }

    /** Reads a section, and returns the heading after it. Some writers put every heading in, so any may be empty. */
    private Heading section(Heading heading) throws IOException {
        LpToken first = tokens.peek();
        for (int k = 0; k < heading.tokens(); k++) {
            tokens.next();
        }
        tokens.skip(":");
        LpSection section = heading.section();
        Heading next = section.next(tokens, program);
        if (section == LpSection.CUTS && !next.isPresent()) {
            program.warn(first.line(), "user cuts are left out");
        }
        for (; !next.isPresent(); next = section.next(tokens, program)) {
            switch (section) {
                case CONSTRAINTS -> program.rows.add(constraint());
                case CUTS -> constraint();
                case BOUNDS -> bound();
                case GENERALS, BINARIES -> integer(section == LpSection.BINARIES);
                default ->
                    throw first.error("the section that begins with " + quote(first.text()) + " is not supported");
            }
        }
        return next;
    }

    /** The name before a colon, or an empty one. */
    private String label() throws IOException {
        if (!tokens.peek(1).is(":") || tokens.peek().kind() == Kind.OPERATOR) {
            return "";
        }
        LpToken name = tokens.next();
        tokens.next();
        return name.text();
    }

    /** [name:] [limit comparison] terms [comparison limit], with one limit at least. */
    private Row constraint() throws IOException {
        LpToken first = tokens.peek();
        String name = label();
        if (!name.isEmpty() && !rowNames.add(name)) {
            throw first.error("row " + quote(name) + " is declared twice");
        }
        Row row = new Row(name.isEmpty() ? "R" + (program.rows.size() + 1) : name, new QuadraticFunction());
        double[] limits = {-HUGE, HUGE};
        boolean leading = startsWithLimit();
        if (leading) {
            double limit = limit();
            compare(limits, tokens.next(), limit, true);
        }
        LpExpression terms = new LpExpression(tokens, program, LpSection.CONSTRAINTS, row.terms);
        if (!leading || tokens.peek().kind() == Kind.COMPARISON) {
            LpToken comparison = tokens.expect(Kind.COMPARISON, "+, -, <=, >= or =");
            compare(limits, comparison, limit(), false);
        }
        LpToken next = tokens.peek();
        if (next.is("->")) {
            throw next.error("indicator constraints are not supported");
        } else if (!next.startsLine() && !tokens.peek(1).is(":")) {
            throw next.unexpected("the end of the constraint, whose right-hand side is one number");
        }
        row.lower = shifted(limits[0], terms);
        row.upper = shifted(limits[1], terms);
        return row;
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
            LpToken comparison = tokens.expect(Kind.COMPARISON, "<=, >=, = or free");
            compare(limits, comparison, limit(), false);
        }
        if (!Double.isNaN(limits[0])) {
            column.setLower(limits[0]);
        }
        if (!Double.isNaN(limits[1])) {
            column.setUpper(limits[1]);
        }
    }

    private void integer(boolean binary) throws IOException {
        int line = tokens.peek().line();
        Column column = variable();
        program.declareInteger(column, line);
        if (binary) {
            column.setLower(Math.max(0, column.lower));
            column.setUpper(Math.min(1, column.upper));
        }
    }

    private Column variable() throws IOException {
        LpToken name = tokens.expect(Kind.NAME, "a variable");
        if (!program.columns.containsKey(name.text())) {
            program.warn(
                    name.line(), "variable " + quote(name.text()) + " is in neither the objective nor a constraint");
        }
        return program.column(name.text());
    }

    private boolean startsWithLimit() throws IOException {
        int at = tokens.peek().isSign() ? 1 : 0;
        return Numerals.isNumber(tokens.peek(at).text()) && tokens.peek(at + 1).kind() == Kind.COMPARISON;
    }

    private double limit() throws IOException {
        double sign = LpExpression.sign(tokens);
        LpToken token = tokens.next();
        if (!Numerals.isNumber(token.text())) {
            throw token.unexpected("a number");
        }
        return sign * Numerals.limit(token.text(), token.line());
    }

    /** Enters a comparison in the lower and the upper limit; {@code leading} says that the limit stood on the left. */
    private static void compare(double[] limits, LpToken comparison, double limit, boolean leading) {
        boolean less = comparison.text().contains(leading ? ">" : "<");
        boolean greater = comparison.text().contains(leading ? "<" : ">");
        if ((!less && limits[0] > -HUGE) || (!greater && limits[1] < HUGE)) {
            throw comparison.error("the two comparisons of a range must point the same way");
        }
        limits[0] = less ? limits[0] : limit;
        limits[1] = greater ? limits[1] : limit;
    }
}
