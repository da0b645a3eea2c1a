package org.equicone.scne.document;

import static org.equicone.scne.document.Section.DEMANDS;
import static org.equicone.scne.document.Section.FIRMS;
import static org.equicone.scne.document.Section.LIMITS;
import static org.equicone.scne.document.Section.LINKS;
import static org.equicone.scne.document.Section.MANUFACTURERS;
import static org.equicone.scne.document.Section.MARKETS;
import static org.equicone.scne.document.Section.NODES;
import static org.equicone.scne.document.Section.PROCESSES;
import static org.equicone.scne.document.Section.RETAILERS;
import static org.equicone.scne.document.Section.SALES_LINKS;
import static org.equicone.scne.document.Section.SUPPLIES;
import static org.equicone.scne.document.Section.SUPPLY_LINKS;
import static org.equicone.scne.document.Section.TIER_INTERACTIONS;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Every key that an entry may have, in the order of writing, with its type, its meaning and its sections. The readers of
 * JSON and of tables, the builder, the writer, the check of values and the JSON Schemas all follow from this list.
 */
public enum Key {
    NAME(
            "name",
            ValueType.TEXT,
            "The name; a supply, a link and a demand have one by default.",
            NODES,
            FIRMS,
            LIMITS,
            SUPPLIES,
            LINKS,
            PROCESSES,
            DEMANDS,
            MANUFACTURERS,
            RETAILERS,
            MARKETS),
    X("x", ValueType.NUMBER, "The position from west to east.", NODES),
    Y("y", ValueType.NUMBER, "The position from south to north.", NODES),
    AT("at", ValueType.TEXT, "The node at which it takes or gives.", SUPPLIES, PROCESSES, DEMANDS),
    FROM("from", ValueType.TEXT, "Where it takes; in scne/1, * is a whole tier.", LINKS, SUPPLY_LINKS, SALES_LINKS),
    TO("to", ValueType.TEXT, "Where it gives; in scne/1, * is a whole tier.", LINKS, SUPPLY_LINKS, SALES_LINKS),
    GOOD("good", ValueType.TEXT, "The good, in a model with goods.", SUPPLIES, LINKS, DEMANDS),
    DEMAND("demand", ValueType.IN_PRICES, "The amount wanted, in prices p and p[K].", MARKETS),
    QUANTITY(
            "quantity",
            ValueType.IN_PRICES,
            "The amount offered or wanted, in place of costs or a price.",
            SUPPLIES,
            DEMANDS),
    PRICE("price", ValueType.IN_LEVELS, "What buyers pay, in quantities q; or give quantity.", DEMANDS),
    PRICE_UNCERTAINTY("priceUncertainty", ValueType.SIZE, "How far the price may be off, for the sellers.", DEMANDS),
    LOSS("loss", ValueType.SHARE, "The share that does not arrive.", LINKS),
    DUTY("duty", ValueType.SIGNED, "A tax on each unit.", LINKS),
    TARIFF("tariff", ValueType.RATE, "A tax as a share of the price at the origin.", LINKS),
    MARKET_POWER("marketPower", ValueType.POWER, "0, the default, takes prices as given; 1 is Cournot.", FIRMS),
    CAUTION("caution", ValueType.FACTOR, "The factor on its uncertainties; 1 by default.", FIRMS),
    OWNER("owner", ValueType.TEXT, "The firm that chooses the level and keeps the profit.", SUPPLIES, LINKS, PROCESSES),
    CAPACITY(
            "capacity",
            ValueType.CAPACITY,
            "The most that a level, a firm's total or a limit's use can be.",
            LIMITS,
            SUPPLIES,
            LINKS,
            PROCESSES,
            MANUFACTURERS,
            RETAILERS,
            SUPPLY_LINKS,
            SALES_LINKS),
    COST(
            "cost",
            ValueType.IN_LEVELS_AND_PRICES,
            "A total cost, in levels q. A plain number is a fixed charge.",
            FIRMS,
            SUPPLIES,
            LINKS,
            PROCESSES,
            MANUFACTURERS,
            RETAILERS,
            SUPPLY_LINKS),
    MARGINAL_COST(
            "marginalCost",
            ValueType.IN_LEVELS_AND_PRICES,
            "The cost of one more unit: a supply curve in q.",
            SUPPLIES,
            LINKS,
            PROCESSES),
    UNIT_COST(
            "unitCost",
            ValueType.IN_LEVELS_AND_PRICES,
            "A rate that is paid on every unit and taken as given.",
            SUPPLIES,
            LINKS,
            PROCESSES,
            SALES_LINKS),
    COST_UNCERTAINTY(
            "costUncertainty",
            ValueType.SIZE,
            "How far the cost of a unit may be off; it needs an owner.",
            SUPPLIES,
            LINKS,
            PROCESSES),
    INPUTS("inputs", ValueType.AMOUNTS, "The amounts of goods that a unit takes.", PROCESSES),
    OUTPUTS("outputs", ValueType.AMOUNTS, "The amounts of goods that a unit gives.", PROCESSES),
    USES("uses", ValueType.AMOUNTS, "The amounts of limits that a unit uses.", SUPPLIES, LINKS, PROCESSES),
    INTERACTIONS(
            "interactions",
            ValueType.ENTRIES,
            "Costs x'By in its own levels x and a rival's y.",
            FIRMS,
            MANUFACTURERS,
            RETAILERS),
    WITH("with", ValueType.TEXT, "A firm of the same tier, or the firm itself.", TIER_INTERACTIONS),
    OWN("own", ValueType.NAMES, "The firm's activities, whose levels are x.", Section.INTERACTIONS),
    RIVAL("rival", ValueType.NAMES, "The activities whose levels are y.", Section.INTERACTIONS),
    MATRIX("matrix", ValueType.MATRIX, "B; a number b is b times all ones.", Section.INTERACTIONS, TIER_INTERACTIONS),
    UNCERTAINTY(
            "uncertainty",
            ValueType.MATRIX,
            "M, symmetric positive definite; a number r is r times the identity.",
            Section.INTERACTIONS,
            TIER_INTERACTIONS),
    SCALE("scale", ValueType.FACTOR, "A factor on M.", Section.INTERACTIONS, TIER_INTERACTIONS),
    NOTE(
            "note",
            ValueType.TEXT,
            "A remark for readers; it has no effect.",
            NODES,
            FIRMS,
            LIMITS,
            SUPPLIES,
            LINKS,
            PROCESSES,
            DEMANDS,
            Section.INTERACTIONS);

    private static final Map<String, Key> BY_WORD = byWord();

    public final String word;
    public final ValueType type;

    /** A sentence for the JSON Schema. */
    public final String meaning;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable copy.
    private final Set<Section> sections;

    Key(String word, ValueType type, String meaning, Section... sections) {
        this.word = word;
        this.type = type;
        this.meaning = meaning;
        this.sections = Set.of(sections);
    }

    /** The key of a word, or null. */
    public static @Nullable Key withWord(String word) {
        return BY_WORD.get(word);
    }

    public boolean isIn(Section section) {
        return sections.contains(section);
    }

    private static Map<String, Key> byWord() {
        Map<String, Key> keys = new HashMap<>();
        for (Key key : values()) {
            keys.put(key.word, key);
        }
        return Map.copyOf(keys);
    }
}
