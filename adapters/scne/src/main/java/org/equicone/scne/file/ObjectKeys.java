package org.equicone.scne.file;

import java.util.List;

/** The keys of one kind of object, of which the first few are required. The JSON Schema is tested against these. */
record ObjectKeys(int required, List<String> all) {
    static final ObjectKeys MODEL = new ObjectKeys(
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
    static final ObjectKeys FIRM = new ObjectKeys(1, List.of("name", "cost", "capacity", "interactions"));
    static final ObjectKeys INTERACTION = new ObjectKeys(2, List.of("with", "matrix", "uncertainty", "scale"));
    static final ObjectKeys MARKET = new ObjectKeys(2, List.of("name", "demand"));
    static final ObjectKeys SUPPLY_LINK = new ObjectKeys(2, List.of("from", "to", "cost", "capacity"));
    static final ObjectKeys SALES_LINK = new ObjectKeys(2, List.of("from", "to", "unitCost", "capacity"));

    /** The lists of scne/2. */
    static final ObjectKeys DEFAULTS =
            new ObjectKeys(0, List.of("nodes", "firms", "limits", "supplies", "links", "processes", "demands"));

    static final ObjectKeys NETWORK = new ObjectKeys(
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
    static final ObjectKeys UNITS = new ObjectKeys(0, List.of("quantity", "money"));
    static final ObjectKeys NETWORK_INTERACTION =
            new ObjectKeys(3, List.of("own", "rival", "matrix", "uncertainty", "scale", "note"));
}
