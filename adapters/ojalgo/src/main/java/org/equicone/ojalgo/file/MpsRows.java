package org.equicone.ojalgo.file;

import static org.equicone.ojalgo.file.Restatement.quoted;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The sections ROWS, COLUMNS, RHS and RANGES of an MPS file. */
final class MpsRows {
    private static final String OBJECTIVE = "OBJECTIV";

    private static final Pattern MARKER = Pattern.compile("MARKER'?+\\s++'?+([A-Z]++)'?+\\s*+$");

    /** The alias of a free row other than the objective. ojAlgo would add its right-hand side to the objective. */
    private static final String DROPPED = "";

    private final Restatement out;
    private final Map<String, String> aliases = new HashMap<>();
    private final Set<String> positions = new HashSet<>();
    private final StringBuilder rows = new StringBuilder("ROWS\n N  " + OBJECTIVE + "\n");
    private final StringBuilder columns = new StringBuilder("COLUMNS\n");
    private final StringBuilder sides = new StringBuilder("RHS\n");
    private final StringBuilder ranges = new StringBuilder("RANGES\n");
    private final MpsSets sets;
    private String objectiveName = "";
    private boolean hasObjective;
    private boolean integers;

    MpsRows(Restatement out, MpsSets sets) {
        this.out = out;
        this.sets = sets;
    }

    void nameObjective(MpsLine line, String name) {
        if (!aliases.isEmpty()) {
            throw line.error("OBJNAME must come before ROWS");
        }
        objectiveName = name;
    }

    void row(MpsLine line) {
        List<String> fields = line.fields(candidate -> candidate.size() == 2);
        String type = fields.get(0).toUpperCase(Locale.ROOT);
        if (fields.size() != 2 || !List.of("N", "E", "L", "G").contains(type)) {
            throw line.error("a line of ROWS needs a type (N, E, L or G) and a name");
        }
        String name = fields.get(1);
        if (aliases.containsKey(name)) {
            throw line.error("row " + quoted(name) + " is declared twice");
        } else if (!type.equals("N")) {
            String alias = out.addRow(name);
            aliases.put(name, alias);
            rows.append(' ').append(type).append("  ").append(alias).append('\n');
        } else if (!hasObjective && (objectiveName.isEmpty() || objectiveName.equals(name))) {
            hasObjective = true;
            aliases.put(name, OBJECTIVE);
        } else {
            aliases.put(name, DROPPED);
        }
    }

    void column(MpsLine line) {
        Matcher marker = MARKER.matcher(line.text());
        if (marker.find()) {
            integers = marker.group(1).equals("INTORG");
            if (!integers && !marker.group(1).equals("INTEND")) {
                throw line.error("markers other than 'INTORG' and 'INTEND' are not supported");
            }
            return;
        }
        List<String> fields = line.fields(candidate -> candidate.size() % 2 == 1 && hasPairs(candidate));
        if (fields.size() != 3 && fields.size() != 5) {
            throw line.error("a line of COLUMNS needs a column, and one or two pairs of a row and a value");
        }
        boolean isNew = !out.columns.containsKey(fields.get(0));
        Restatement.Column column = out.column(fields.get(0));
        if (integers) {
            out.declareInteger(column, line.number());
        }
        if (isNew) {
            // Declares the column even if all its entries are in rows that are dropped.
            entry(columns, column.alias, OBJECTIVE, 0);
        }
        for (int k = 1; k < fields.size(); k += 2) {
            String row = position(line, column.alias, "column " + quoted(column.name), fields.get(k));
            entry(columns, column.alias, row, Restatement.coefficient(fields.get(k + 1), line.number()));
        }
    }

    /** A line of RHS or of RANGES; the name of its set may be left out. */
    void limits(MpsLine line, String section) {
        List<String> fields = line.fields(this::hasPairs);
        if (fields.size() < 2 || fields.size() > 5) {
            throw line.error("a line of " + section + " needs one or two pairs of a row and a value");
        }
        int first = fields.size() % 2;
        boolean inUse = sets.isInUse(line, section, first == 1 ? fields.get(0) : "");
        for (int k = first; k < fields.size(); k += 2) {
            String row = inUse ? position(line, section, section, fields.get(k)) : alias(line, fields.get(k));
            double value = Restatement.limit(fields.get(k + 1), line.number());
            if (inUse) {
                entry(section.equals("RHS") ? sides : ranges, section, row, value);
            }
        }
    }

    /** The alias of a row with limits. */
    String constraint(MpsLine line, String name) {
        String alias = alias(line, name);
        if (!out.rows.containsKey(alias)) {
            throw line.error("row " + quoted(name) + " is of type N, but must be a constraint here");
        }
        return alias;
    }

    /** RANGES come last whatever the file's order, since ojAlgo adds them to the right-hand sides that it has seen. */
    void finish(MpsLine end) {
        if (!hasObjective && !objectiveName.isEmpty()) {
            throw end.error("OBJNAME names " + quoted(objectiveName) + ", but there is no such row of type N");
        }
        out.text.append(rows).append(columns).append(sides).append(ranges);
    }

    private boolean hasPairs(List<String> fields) {
        for (int k = fields.size() % 2; k < fields.size(); k += 2) {
            if (!aliases.containsKey(fields.get(k)) || !Restatement.isNumber(fields.get(k + 1))) {
                return false;
            }
        }
        return fields.size() >= 2 && fields.size() <= 5;
    }

    private String alias(MpsLine line, String name) {
        String alias = aliases.get(name);
        if (alias == null) {
            throw line.error("row " + quoted(name) + " is not declared in ROWS");
        }
        return alias;
    }

    private String position(MpsLine line, String owner, String ownerName, String name) {
        String alias = alias(line, name);
        if (!alias.equals(DROPPED) && !positions.add(owner + alias)) {
            throw line.error(ownerName + " has a second value for row " + quoted(name));
        }
        return alias;
    }

    private static void entry(StringBuilder section, String owner, String row, double value) {
        if (!row.equals(DROPPED)) {
            section.append("    ").append(owner).append(" ".repeat(Math.max(2, 10 - owner.length())));
            section.append(row).append("  ").append(value).append('\n');
        }
    }
}
