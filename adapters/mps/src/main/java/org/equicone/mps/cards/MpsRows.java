package org.equicone.mps.cards;

import static org.equicone.io.Messages.quote;
import static org.equicone.mps.common.Numerals.HUGE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.equicone.model.conic.QuadraticFunction;
import org.equicone.mps.common.DeclaredProgram;
import org.equicone.mps.common.DeclaredProgram.Row;
import org.equicone.mps.common.Numerals;
import org.jspecify.annotations.Nullable;

/** The rows of an MPS file: their declarations in ROWS, LAZYCONS and USERCUTS, and their limits in RHS and RANGES. */
final class MpsRows {
    private final DeclaredProgram program;
    private final MpsSets sets;
    private final Map<String, Declared> byName = new LinkedHashMap<>();
    private String objectiveName = "";
    private @Nullable Declared objective;
    private boolean hasCuts;

    /** A row of type N, E, L or G. Of those of type N, only the objective's terms reach the program. */
    static final class Declared {
        final int index;
        final char type;
        final Row row;
        double rightSide = Double.NaN;
        double range = Double.NaN;

        private Declared(int index, char type, Row row) {
            this.index = index;
            this.type = type;
            this.row = row;
        }
    }

    MpsRows(DeclaredProgram program, MpsSets sets) {
        this.program = program;
        this.sets = sets;
    }

    static boolean isType(String word) {
        return word.length() == 1 && "NELGnelg".contains(word);
    }

    boolean hasBegun() {
        return !byName.isEmpty();
    }

    void nameObjective(MpsLine line) {
        if (hasBegun()) {
            throw line.error("OBJNAME must come before ROWS");
        }
        objectiveName = String.join(" ", line.fields(candidate -> candidate.size() == 1));
    }

    /** A lazy constraint is a row like any other. A user cut is no part of the model, and so not of its relaxation. */
    void declare(MpsLine line, String section) {
        List<String> fields = line.fields(
                candidate -> candidate.size() == 2 && !candidate.get(1).contains(" $"));
        String type = fields.get(0).toUpperCase(Locale.ROOT);
        if (section.equals("LAZYCONS") && type.matches("[ELG][123]")) {
            // The digit says how lazy the constraint is.
            type = type.substring(0, 1);
        }
        if (fields.size() != 2 || !isType(type)) {
            throw line.error("a line of " + section + " needs a type (N, E, L or G) and a name");
        }
        String name = fields.get(1);
        boolean isCut = section.equals("USERCUTS");
        boolean isObjective =
                type.equals("N") && objective == null && (objectiveName.isEmpty() || objectiveName.equals(name));
        Row row = new Row(name, isObjective ? program.objective : new QuadraticFunction());
        Declared declared = new Declared(byName.size(), isCut ? 'N' : type.charAt(0), row);
        if (byName.put(name, declared) != null) {
            throw line.error("row " + quote(name) + " is declared twice");
        } else if (isObjective) {
            objective = declared;
        } else if (declared.type != 'N') {
            program.rows.add(row);
        } else if (isCut && !hasCuts) {
            hasCuts = true;
            program.warn(line.number(), "user cuts are left out");
        }
    }

    /** A line of RHS or of RANGES; the name of its set may be left out. */
    void limits(MpsLine line, String section) {
        List<String> fields = line.fields(this::endsInPairs);
        if (fields.size() < 2 || fields.size() > 5) {
            throw line.error("a line of " + section + " needs one or two pairs of a row and a value");
        }
        int first = fields.size() % 2;
        boolean inUse = sets.isInUse(line, section, first == 1 ? fields.get(0) : "");
        boolean isRange = section.equals("RANGES");
        for (int k = first; k < fields.size(); k += 2) {
            Declared row = named(line, fields.get(k));
            double value = Numerals.limit(fields.get(k + 1), line.number());
            if (!inUse || isDropped(row)) {
                continue;
            }
            if (!Double.isNaN(isRange ? row.range : row.rightSide)) {
                throw line.error(section + " has a second value for row " + quote(fields.get(k)));
            } else if (isRange) {
                row.range = value;
            } else {
                row.rightSide = value;
            }
        }
    }

    /** The terms of the row that a quadratic section names. */
    QuadraticFunction quadraticOwner(MpsLine line, String name, boolean mayBeObjective) {
        Declared row = named(line, name);
        if (row.type == 'N' && !mayBeObjective) {
            throw line.error("row " + quote(name) + " is of type N, but must be a constraint here");
        }
        return row.row.terms;
    }

    /** Turns right-hand sides and ranges into limits, whichever of the two came first. */
    void finish(MpsLine end) {
        if (objective == null && !objectiveName.isEmpty()) {
            throw end.error("OBJNAME names " + quote(objectiveName) + ", but there is no such row of type N");
        }
        for (Declared declared : byName.values()) {
            double side = Double.isNaN(declared.rightSide) ? 0 : declared.rightSide;
            double range = declared.range;
            double width =
                    Double.isNaN(range) ? (declared.type == 'E' ? 0 : Double.POSITIVE_INFINITY) : Math.abs(range);
            boolean reachesDown = declared.type == 'L' || (declared.type == 'E' && range < 0);
            if (declared.type == 'N') {
                declared.row.terms.addConstant(-side);
            } else {
                declared.row.lower = reachesDown ? Math.max(-HUGE, side - width) : side;
                declared.row.upper = reachesDown ? side : Math.min(HUGE, side + width);
            }
        }
    }

    /** Whether some fields are one or two pairs of a row and a number, after at most one name. */
    boolean endsInPairs(List<String> fields) {
        for (int k = fields.size() % 2; k < fields.size(); k += 2) {
            if (!byName.containsKey(fields.get(k)) || !Numerals.isNumber(fields.get(k + 1))) {
                return false;
            }
        }
        return fields.size() >= 2 && fields.size() <= 5;
    }

    Declared named(MpsLine line, String name) {
        Declared row = byName.get(name);
        if (row == null) {
            throw line.error("row " + quote(name) + " is not declared in ROWS");
        }
        return row;
    }

    boolean isDropped(Declared row) {
        return row.type == 'N' && (objective == null || row.index != objective.index);
    }
}
