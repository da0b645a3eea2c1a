package org.equicone.scne.file;

import java.util.List;

/** The keys of one kind of object, of which the first few are required. The JSON Schema is tested against these. */
record Keys(int required, List<String> all) {
    static final String FORMAT = "scne/1";

    static final Keys MODEL = new Keys(
            4,
            List.of(
                    "format",
                    "manufacturers",
                    "retailers",
                    "markets",
                    "parameters",
                    "supplyLinks",
                    "salesLinks",
                    "$schema"));
    static final Keys FIRM = new Keys(1, List.of("name", "cost", "capacity", "interactions"));
    static final Keys INTERACTION = new Keys(2, List.of("with", "matrix", "uncertainty", "scale"));
    static final Keys MARKET = new Keys(2, List.of("name", "demand"));
    static final Keys SUPPLY_LINK = new Keys(2, List.of("from", "to", "cost", "capacity"));
    static final Keys SALES_LINK = new Keys(2, List.of("from", "to", "unitCost", "capacity"));
}
