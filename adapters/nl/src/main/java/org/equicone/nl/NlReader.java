package org.equicone.nl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.model.expr.Expr;
import org.equicone.model.form.Unknown;

/** Reads the segments of an .nl file, in any order. Memory grows with what was read, never with the header's counts. */
final class NlReader {
    /** The bit of a suffix's kind that says its values are real. */
    private static final int REAL_SUFFIX = 4;

    private final NlInput in;
    private final NlHeader header;
    private final NlExpressions expressions;
    private final IntObjectHashMap<NlRow> rows = new IntObjectHashMap<>();
    private final IntObjectHashMap<NlRow> objectives = new IntObjectHashMap<>();
    private final List<Unknown> variables = new ArrayList<>();
    private final IntDoubleHashMap starts = new IntDoubleHashMap();

    /** The keys of the segments that a file has once at most. */
    private final BitSet seen = new BitSet();

    private int sense;
    private long rowExpressions;
    private long objectiveExpressions;
    private long definedVariables;
    private long jacobianEntries;
    private long gradientEntries;

    NlReader(NlInput in, NlHeader header) {
        this.in = in;
        this.header = header;
        expressions = new NlExpressions(in, header);
    }

    NlContents read() throws IOException {
        while (in.hasMore()) {
            segment(in.key());
        }
        require("C segments", rowExpressions, header.rows());
        require("O segments", objectiveExpressions, header.objectives());
        require("V segments", definedVariables, header.definedVariables());
        require("bounds of variables (the b segment)", variables.size(), header.variables());
        require("limits of rows (the r segment)", seen.get('r') ? header.rows() : 0, header.rows());
        require("entries in J segments", jacobianEntries, header.jacobianEntries());
        require("entries in G segments", gradientEntries, header.gradientEntries());
        List<NlRow> ordered = new ArrayList<>();
        BitSet paired = new BitSet();
        for (int i = 0; i < header.rows(); i++) {
            NlRow row = rows.get(i);
            ordered.add(row);
            if (row.partner >= 0) {
                if (paired.get(row.partner)) {
                    throw new InvalidInputException(
                            "row " + i + " complements the variable " + row.partner + ", as an earlier row does");
                }
                paired.set(row.partner);
            }
        }
        BitSet inExpressions = new BitSet();
        BitSet started = new BitSet();
        List<Expr> leaves = new ArrayList<>();
        for (int j = 0; j < variables.size(); j++) {
            inExpressions.set(j, expressions.uses(j));
            started.set(j, starts.containsKey(j));
            variables.set(j, variables.get(j).withStart(starts.get(j)));
            leaves.add(Expr.variable(j));
        }
        return new NlContents(variables, leaves, ordered, row(objectives, 0), sense, inExpressions, started);
    }

    private void segment(int key) throws IOException {
        if (seen.get(key)) {
            throw in.fault("there is a second " + (char) key + " segment");
        }
        seen.set(key, "rbxdk".indexOf(key) >= 0);
        switch (key) {
            case 'C' -> {
                expression(row(rows, in.index("row", header.rows())));
                rowExpressions++;
            }
            case 'O' -> objective();
            case 'V' -> definedVariable();
            case 'J' -> jacobianEntries += terms(row(rows, in.index("row", header.rows())));
            case 'G' -> gradientEntries += terms(row(objectives, in.index("objective", header.objectives())));
            case 'r' -> rowLimits();
            case 'b' -> bounds();
            case 'x' -> values(in.count(), "variable", header.variables(), starts);
            case 'd' -> values(in.count(), "row", header.rows(), new IntDoubleHashMap());
            case 'k' -> columnLengths();
            case 'S' -> suffix();
            case 'F' -> importedFunction();
            default -> throw in.fault(spelt(key) + " begins no segment; a count before it may be wrong");
        }
    }

    private void expression(NlRow row) throws IOException {
        if (row.hasExpression) {
            throw in.fault("this row or objective already has its expression");
        }
        in.endLine();
        row.hasExpression = true;
        row.expression = expressions.read();
    }

    private void objective() throws IOException {
        int index = in.index("objective", header.objectives());
        int maximizes = in.integer();
        if (maximizes != 0 && maximizes != 1) {
            throw in.fault("an objective's sense is " + maximizes + ", but must be 0 or 1");
        }
        sense = index == 0 ? 1 - 2 * maximizes : sense;
        expression(row(objectives, index));
        objectiveExpressions++;
    }

    private void definedVariable() throws IOException {
        int index = in.index("variable", header.variables() + header.definedVariables());
        int count = in.count();
        in.integer();
        in.endLine();
        Expr sum = Expr.ZERO;
        for (int k = 0; k < count; k++) {
            Expr variable = expressions.variable();
            sum = Expr.plus(sum, Expr.times(Expr.number(in.finite()), variable));
            in.endLine();
        }
        expressions.define(index, Expr.plus(sum, expressions.read()));
        definedVariables++;
    }

    private int terms(NlRow row) throws IOException {
        if (row.hasTerms) {
            throw in.fault("this row or objective already has its linear terms");
        }
        row.hasTerms = true;
        int count = in.count();
        in.endLine();
        for (int k = 0; k < count; k++) {
            int variable = in.index("variable", header.variables());
            double coefficient = in.finite();
            in.endLine();
            if (coefficient != 0) {
                row.variables.add(variable);
                row.coefficients.add(coefficient);
            }
        }
        return count;
    }

    private void rowLimits() throws IOException {
        in.endLine();
        for (int i = 0; i < header.rows(); i++) {
            int type = in.key();
            NlRow row = row(rows, i);
            if (type == '5') {
                // The first number repeats which bounds are finite, and writers get it wrong.
                in.integer();
                row.partner = in.integer() - 1;
                if (row.partner < 0 || row.partner >= header.variables()) {
                    throw in.fault("the row complements the variable " + (row.partner + 1)
                            + ", which must be from 1 to " + header.variables());
                }
                in.endLine();
            } else {
                Unknown range = range(type);
                row.lower = range.lower();
                row.upper = range.upper();
            }
        }
    }

    private void bounds() throws IOException {
        in.endLine();
        for (int j = 0; j < header.variables(); j++) {
            variables.add(range(in.key()));
        }
    }

    private Unknown range(int type) throws IOException {
        if (type < '0' || type > '4') {
            throw in.fault(spelt(type) + " is no type of range; the segment may be shorter than the header says");
        }
        double lower = type == '0' || type == '2' || type == '4' ? in.limit() : Double.NEGATIVE_INFINITY;
        double upper = type == '0' || type == '1' ? in.limit() : type == '4' ? lower : Double.POSITIVE_INFINITY;
        in.endLine();
        return new Unknown("", lower, upper, 0);
    }

    private void values(int count, String what, int limit, IntDoubleHashMap values) throws IOException {
        in.endLine();
        for (int k = 0; k < count; k++) {
            values.put(in.index(what, limit), in.finite());
            in.endLine();
        }
    }

    private void columnLengths() throws IOException {
        int count = in.count();
        in.endLine();
        for (int k = 0; k < count; k++) {
            in.count();
            in.endLine();
        }
    }

    /** Suffixes are advice to a solver, except for those that declare special ordered sets. */
    private void suffix() throws IOException {
        int kind = in.count();
        int count = in.count();
        String name = in.name();
        if (name.equals("sosno")) {
            throw new UnsupportedFeatureException("special ordered sets (the suffix sosno) are not supported");
        }
        int limit = switch (kind & 3) {
            case 0 -> header.variables();
            case 1 -> header.rows();
            case 2 -> header.objectives();
            default -> 1;
        };
        in.endLine();
        for (int k = 0; k < count; k++) {
            in.index("owner of a suffix", limit);
            if ((kind & REAL_SUFFIX) != 0) {
                in.limit();
            } else {
                in.integer();
            }
            in.endLine();
        }
    }

    private void importedFunction() throws IOException {
        for (int k = 0; k < 3; k++) {
            in.integer();
        }
        throw new UnsupportedFeatureException(
                "the imported function " + Messages.quote(in.name()) + " is not supported");
    }

    private static NlRow row(IntObjectHashMap<NlRow> rows, int index) {
        NlRow row = rows.get(index);
        if (row == null) {
            row = new NlRow();
            rows.put(index, row);
        }
        return row;
    }

    private static void require(String what, long found, long announced) {
        if (found != announced) {
            throw new InvalidInputException("the file is truncated or inconsistent: of " + what + " it has " + found
                    + ", but its header says " + announced);
        }
    }

    static String spelt(int key) {
        return Messages.quote(String.valueOf((char) key));
    }
}
