package org.equicone.scne.document;

import org.equicone.api.Problem;

/** What a {@link Key} holds. The types from {@link #CAPACITY} to {@link #SHARE} are formulas in parameters alone. */
public enum ValueType {
    TEXT,
    NAMES,
    /** A plain number, in which no parameter may stand. */
    NUMBER,
    MATRIX,
    /** A map from names to formulas in parameters. */
    AMOUNTS,
    /** A list of entries inside an entry. */
    ENTRIES,
    /** Not negative, and infinite if absent or at least {@link Problem#NO_BOUND}. */
    CAPACITY,
    /** Not negative, and 1 if absent. */
    FACTOR,
    /** Not negative, and 0 if absent. */
    SIZE,
    /** A firm's market power: 0 takes prices as given, and 1 is Cournot. */
    POWER,
    /** Of either sign. */
    SIGNED,
    /** A share on top of a price; a negative one is a subsidy. */
    RATE,
    /** At least 0 and less than 1. */
    SHARE,
    IN_LEVELS,
    IN_PRICES,
    IN_LEVELS_AND_PRICES;

    /** Whether it has one value for given parameters. */
    public boolean isConstant() {
        return compareTo(CAPACITY) >= 0 && compareTo(SHARE) <= 0;
    }

    public boolean isFormula() {
        return compareTo(CAPACITY) >= 0;
    }

    /** The variables that a formula may use. */
    public String letters() {
        return isConstant() ? "" : this == IN_LEVELS ? "q" : this == IN_PRICES ? "p" : "qp";
    }

    /** The value for an entry that has none. */
    public double absent() {
        return this == CAPACITY ? Double.POSITIVE_INFINITY : this == FACTOR ? 1 : 0;
    }

    /** What a constant must be, if it is not; else empty. */
    public String requirement(double value) {
        if (!Double.isFinite(value)) {
            return "be finite";
        }
        return switch (this) {
            case SIGNED -> "";
            case RATE -> value > -1 ? "" : "be more than -1; write 10% as 0.1";
            case SHARE -> value >= 0 && value < 1 ? "" : "be at least 0 and less than 1; write 3% as 0.03";
            case POWER -> value >= 0 ? "" : "not be negative; 0 takes prices as given, and 1 is Cournot";
            default -> value >= 0 ? "" : "not be negative";
        };
    }
}
