package org.equicone.mps.common;

import static org.equicone.io.Messages.quote;
import static org.equicone.mps.common.Numerals.HUGE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equicone.api.Cones;
import org.equicone.api.InvalidInputException;
import org.equicone.model.conic.ConicModel;
import org.equicone.model.conic.QuadraticFunction;

/** What a file has declared so far. Later lines may still change the bounds, the limits and the terms. */
public final class DeclaredProgram {
    public final Map<String, Column> columns = new LinkedHashMap<>();
    public final List<Row> rows = new ArrayList<>();
    public final List<DeclaredCone> cones = new ArrayList<>();
    public final QuadraticFunction objective = new QuadraticFunction();
    public final List<String> warnings = new ArrayList<>();
    public boolean maximizes;
    private final boolean relaxIntegers;

    /** A variable. Both formats give it the bounds 0 and ∞ unless they say otherwise. */
    public static final class Column {
        public final String name;
        public final int index;
        public double lower;
        public double upper = HUGE;
        public boolean hasLower;
        public boolean hasUpper;
        public boolean isInteger;

        private Column(String name, int index) {
            this.name = name;
            this.index = index;
        }

        public void setLower(double bound) {
            lower = bound;
            hasLower = true;
        }

        public void setUpper(double bound) {
            upper = bound;
            hasUpper = true;
        }
    }

    /** The constraint lower ≤ terms ≤ upper. */
    public static final class Row {
        public final String name;
        public final QuadraticFunction terms;
        public double lower = -HUGE;
        public double upper = HUGE;

        public Row(String name, QuadraticFunction terms) {
            this.name = name;
            this.terms = terms;
        }
    }

    /** Functions that must lie in a cone. */
    public record DeclaredCone(String name, Cones cone, List<QuadraticFunction> entries) {}

    public DeclaredProgram(boolean relaxIntegers) {
        this.relaxIntegers = relaxIntegers;
    }

    /** The fault of a line of the file. */
    public static InvalidInputException error(int line, String cause) {
        return new InvalidInputException("line " + line + ": " + cause);
    }

    public void warn(int line, String text) {
        warnings.add("line " + line + ": " + text);
    }

    /** The variable of a name, which is declared by its first use. */
    public Column column(String name) {
        Column column = columns.get(name);
        if (column == null) {
            column = new Column(name, columns.size());
            columns.put(name, column);
        }
        return column;
    }

    public void declareInteger(Column column, int line) {
        if (!relaxIntegers) {
            throw error(
                    line,
                    "variable " + quote(column.name) + " is an integer, but only continuous problems are solved;"
                            + " --relax-integers solves the relaxation");
        }
        column.isInteger = true;
    }

    public ConicModel toModel() {
        if (columns.isEmpty()) {
            throw new InvalidInputException("the file has no variables");
        }
        ConicModel model = new ConicModel();
        for (Column column : columns.values()) {
            model.addVariable(column.name, column.lower, column.upper);
        }
        for (Row row : rows) {
            model.addRow(row.name, row.lower, row.terms, row.upper);
        }
        for (DeclaredCone cone : cones) {
            model.addCone(cone.name(), cone.cone(), cone.entries());
        }
        if (maximizes) {
            model.maximize(objective);
        } else {
            model.minimize(objective);
        }
        return model;
    }
}
