package org.equicone.scne.model;

import org.equicone.api.Problem;

/** What an entry may have a formula for: numbers, which depend on parameters alone, and then functions. */
public enum Attribute {
    CAPACITY("capacity", Double.POSITIVE_INFINITY),
    LOSS("loss", 0),
    DUTY("duty", 0),
    TARIFF("tariff", 0),
    COST_UNCERTAINTY("costUncertainty", 0),
    PRICE_UNCERTAINTY("priceUncertainty", 0),
    MARKET_POWER("marketPower", 0),
    CAUTION("caution", 1),
    COST("cost", 0),
    MARGINAL_COST("marginalCost", 0),
    UNIT_COST("unitCost", 0),
    QUANTITY("quantity", 0),
    PRICE("price", 0);

    private final String key;
    private final double absent;

    Attribute(String key, double absent) {
        this.key = key;
        this.absent = absent;
    }

    /** The key in scne/2. */
    public String key() {
        return key;
    }

    public boolean isNumber() {
        return compareTo(COST) < 0;
    }

    /** The value for an entry that has no formula. */
    double absent() {
        return absent;
    }

    /** What a number must be, if it is not; else empty. A negative duty or tariff is a subsidy. */
    String requirement(double value) {
        if (!Double.isFinite(value)) {
            return "be finite";
        }
        return switch (this) {
            case DUTY -> "";
            case TARIFF -> value > -1 ? "" : "be more than -1; write 10% as 0.1";
            case LOSS -> value >= 0 && value < 1 ? "" : "be at least 0 and less than 1; write 3% as 0.03";
            case MARKET_POWER -> value >= 0 ? "" : "not be negative; 0 takes prices as given, and 1 is Cournot";
            default -> value >= 0 ? "" : "not be negative";
        };
    }

    /** A capacity so large that it stands for none becomes infinite. */
    double effective(double value) {
        return this == CAPACITY && value >= Problem.NO_BOUND ? Double.POSITIVE_INFINITY : value;
    }
}
