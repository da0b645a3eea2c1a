package org.equicone.mps.cards;

import static org.equicone.io.Messages.quote;
import static org.equicone.mps.common.Numerals.HUGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.equicone.mps.common.DeclaredProgram;
import org.equicone.mps.common.DeclaredProgram.Column;
import org.equicone.mps.common.Numerals;

/** The section BOUNDS of an MPS file, and the bounds that the format implies where it is silent. */
final class MpsBounds implements MpsSection {
    private static final List<String> WITH_VALUE = List.of("LO", "UP", "FX", "LI", "UI");
    private static final List<String> WITHOUT_VALUE = List.of("FR", "MI", "PL", "BV");

    private final DeclaredProgram program;
    private final MpsColumns columns;
    private final MpsSets sets;

    MpsBounds(DeclaredProgram program, MpsColumns columns, MpsSets sets) {
        this.program = program;
        this.columns = columns;
        this.sets = sets;
    }

    static boolean isType(String word) {
        String type = word.toUpperCase(Locale.ROOT);
        return WITH_VALUE.contains(type) || WITHOUT_VALUE.contains(type);
    }

    /** Whether some words are the heading BOUNDS, followed on its line by a first bound. */
    static boolean isBoundAfterHeading(List<String> words) {
        return words.size() > 3 && words.get(0).equalsIgnoreCase("BOUNDS") && isType(words.get(1));
    }

    @Override
    public void read(MpsLine line) {
        String type = line.words().get(0).toUpperCase(Locale.ROOT);
        boolean valued = WITH_VALUE.contains(type);
        if (type.equals("SC")) {
            throw line.error("semi-continuous bounds (SC) are not supported");
        } else if (!isType(type)) {
            throw line.error(quote(type) + " is not a type of bound");
        }
        List<String> fields = line.fields(candidate -> {
            int at = columnField(candidate, valued);
            return at > 0
                    && columns.has(candidate.get(at))
                    && (at + 1 == candidate.size() || Numerals.isNumber(candidate.get(at + 1)));
        });
        int at = columnField(fields, valued);
        if (at < 0) {
            throw line.error("a bound of type " + type + " needs a column" + (valued ? " and a value" : ""));
        }
        Column column = columns.named(line, fields.get(at));
        double value = at + 1 < fields.size() ? Numerals.limit(fields.get(at + 1), line.number()) : 0;
        if (!sets.isInUse(line, "BOUNDS", at == 2 ? fields.get(1) : "")) {
            return;
        }
        if (type.equals("LI") || type.equals("UI") || type.equals("BV")) {
            program.declareInteger(column, line.number());
        }
        switch (type) {
            case "LO", "LI" -> column.setLower(value);
            case "UP", "UI" -> column.setUpper(value);
            case "MI" -> column.setLower(-HUGE);
            case "PL" -> column.setUpper(HUGE);
            case "FX" -> set(column, value, value);
            case "BV" -> set(column, 0, 1);
            default -> set(column, -HUGE, HUGE);
        }
    }

    void finish() {
        List<Column> binary = new ArrayList<>();
        for (Column column : program.columns.values()) {
            if (column.upper < 0 && !column.hasLower) {
                column.setLower(-HUGE);
                program.warnings.add("column " + quote(column.name)
                        + " has a negative upper bound and no lower one, so its lower bound is minus infinity");
            } else if (column.isInteger && !column.hasLower && !column.hasUpper) {
                column.setUpper(1);
                binary.add(column);
            }
        }
        if (!binary.isEmpty()) {
            program.warnings.add("a marked integer with no bound lies between 0 and 1; this applies to "
                    + quote(binary.get(0).name)
                    + (binary.size() > 1 ? " and " + (binary.size() - 1) + " more" : ""));
        }
    }

    /** Where the column stands in "type [set] column [value]", or −1. A type that needs no value may have one. */
    private int columnField(List<String> fields, boolean valued) {
        return switch (fields.size()) {
            case 2 -> valued ? -1 : 1;
            case 3 -> {
                boolean endsInColumn = columns.has(fields.get(2));
                if (Numerals.isNumber(fields.get(2))) {
                    yield valued || !endsInColumn ? 1 : 2;
                }
                yield !valued ? 2 : endsInColumn ? -1 : 1;
            }
            case 4 -> 2;
            default -> -1;
        };
    }

    private static void set(Column column, double lower, double upper) {
        column.setLower(lower);
        column.setUpper(upper);
    }
}
