package org.equicone.scne.file;

import java.util.List;

/** The keys of one kind of object, of which the first few are required. The JSON Schema is tested against these. */
record Keys(int required, List<String> all) {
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

    /** The lists of scne/2. */
    static final Keys DEFAULTS =
            new Keys(0, List.of("nodes", "firms", "limits", "supplies", "links", "processes", "demands"));

    static final Keys NETWORK = new Keys(
            1,
            List.of(
                    "format",
                    "description",
                    "units",
                    "goods",
                    "parameters",
                    "scenarios",
                    "defaults",
                    "nodes",
                    "firms",
                    "limits",
                    "supplies",
                    "links",
                    "processes",
                    "demands",
                    "$schema"));
    static final Keys UNITS = new Keys(0, List.of("quantity", "money"));
    static final Keys NETWORK_INTERACTION =
            new Keys(3, List.of("own", "rival", "matrix", "uncertainty", "scale", "note"));
}
