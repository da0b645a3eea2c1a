package org.equicone.ojalgo.file;

import static org.equicone.ojalgo.file.Restatement.HUGE;
import static org.equicone.ojalgo.file.Restatement.quoted;

import java.util.List;
import java.util.Locale;
import org.equicone.ojalgo.file.Restatement.Column;

/** The section BOUNDS of an MPS file. It is restated with FR, LO and UP alone: ojAlgo's MI and LI change both bounds. */
final class MpsBounds {
    private static final List<String> WITH_VALUE = List.of("LO", "UP", "FX", "LI", "UI");
    private static final List<String> WITHOUT_VALUE = List.of("FR", "MI", "PL", "BV");

    private final Restatement out;
    private final MpsSets sets;

    MpsBounds(Restatement out, MpsSets sets) {
        this.out = out;
        this.sets = sets;
    }

    void bound(MpsLine line) {
        String type = line.words().get(0).toUpperCase(Locale.ROOT);
        boolean valued = WITH_VALUE.contains(type);
        if (type.equals("SC")) {
            throw line.error("semi-continuous bounds (SC) are not supported");
        } else if (!valued && !WITHOUT_VALUE.contains(type)) {
            throw line.error(quoted(type) + " is not a type of bound");
        }
        List<String> fields = line.fields(candidate -> {
            int at = columnField(candidate, valued);
            return at > 0 && out.columns.containsKey(candidate.get(at));
        });
        int at = columnField(fields, valued);
        if (at < 0) {
            throw line.error("a bound of type " + type + " needs a column" + (valued ? " and a value" : ""));
        }
        Column column = MpsFile.column(out, line, fields.get(at));
        double value = at + 1 < fields.size() ? Restatement.limit(fields.get(at + 1), line.number()) : 0;
        if (!sets.isInUse(line, "BOUNDS", at == 2 ? fields.get(1) : "")) {
            return;
        }
        if (List.of("LI", "UI", "BV").contains(type)) {
            out.declareInteger(column, line.number());
        }
        switch (type) {
            case "LO", "LI" -> column.lower(value);
            case "UP", "UI" -> column.upper = value;
            case "MI" -> column.lower(-HUGE);
            case "PL" -> column.upper = HUGE;
            case "FX" -> set(column, value, value);
            case "BV" -> set(column, 0, 1);
            default -> set(column, -HUGE, HUGE);
        }
    }

    void finish() {
        out.text.append("BOUNDS\n");
        for (Column column : out.columns.values()) {
            if (column.upper < 0 && !column.lowerGiven) {
                column.lower(-HUGE);
                out.warnings.add("column " + quoted(column.name)
                        + " has a negative upper bound and no lower one, so its lower bound is minus infinity");
            }
            if (column.lower != 0) {
                write(column.lower > -HUGE ? "LO" : "FR", column, column.lower);
            }
            if (column.upper < HUGE) {
                write("UP", column, column.upper);
            }
        }
    }

    /** Where the column stands in "type [set] column [value]", or −1. A type that needs no value may have one. */
    private int columnField(List<String> fields, boolean valued) {
        return switch (fields.size()) {
            case 2 -> valued ? -1 : 1;
            case 3 -> {
                boolean endsInColumn = out.columns.containsKey(fields.get(2));
                if (Restatement.isNumber(fields.get(2))) {
                    yield valued || !endsInColumn ? 1 : 2;
                }
                yield !valued ? 2 : endsInColumn ? -1 : 1;
            }
            case 4 -> 2;
            default -> -1;
        };
    }

    private static void set(Column column, double lower, double upper) {
        column.lower(lower);
        column.upper = upper;
    }

    private void write(String type, Column column, double value) {
        out.text.append(' ').append(type).append(" BOUNDS    ").append(column.alias);
        out.text.append("  ").append(value).append('\n');
    }
}
