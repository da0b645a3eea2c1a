package org.equicone.scne.document;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A kind of entry: those of one of a model's lists, or a firm's interactions. Each {@link Key} names its sections. */
public enum Section {
    NODES(Format.NETWORK, "nodes", "name"),
    FIRMS(Format.NETWORK, "firms", "name"),
    LIMITS(Format.NETWORK, "limits", "name"),
    SUPPLIES(Format.NETWORK, "supplies", "at"),
    LINKS(Format.NETWORK, "links", "from", "to"),
    PROCESSES(Format.NETWORK, "processes", "at"),
    DEMANDS(Format.NETWORK, "demands", "at"),
    INTERACTIONS(Format.NETWORK, "interactions", "own", "rival", "matrix"),
    MANUFACTURERS(Format.THREE_TIERS, "manufacturers", "name"),
    RETAILERS(Format.THREE_TIERS, "retailers", "name"),
    MARKETS(Format.THREE_TIERS, "markets", "name", "demand"),
    SUPPLY_LINKS(Format.THREE_TIERS, "supplyLinks", "from", "to"),
    SALES_LINKS(Format.THREE_TIERS, "salesLinks", "from", "to"),
    TIER_INTERACTIONS(Format.THREE_TIERS, "interactions", "with", "matrix");

    public final Format format;

    /** The keys without which an entry is none, and by which a table's header is found. */
    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable copy.
    public final List<String> required;

    private final String key;

    Section(Format format, String key, String... required) {
        this.format = format;
        this.key = key;
        this.required = List.of(required);
    }

    /** The section with this key in a format, or null. */
    public static @Nullable Section withKey(Format format, String key) {
        for (Section section : values()) {
            if (section.format == format && section.key.equals(key)) {
                return section;
            }
        }
        return null;
    }

    /** Its key in a model, and the name of its sheet in a workbook. */
    public String key() {
        return key;
    }

    /** Whether it stands at the top of a model, and not inside an entry. */
    public boolean isList() {
        return !key.equals(Key.INTERACTIONS.word);
    }

    /** Whether an entry may have numbers under other keys, for its formulas. A node has no formulas. */
    public boolean hasFurtherNumbers() {
        return format.hasTables && isList() && this != NODES;
    }

    /** The words of all its keys, in the order in which they are written. */
    public List<String> keys() {
        List<String> words = new ArrayList<>();
        for (Key each : Key.values()) {
            if (each.isIn(this)) {
                words.add(each.word);
            }
        }
        return words;
    }

    /** What a column holds, if it is a key of this section or, as {@code uses.CO2} is, one amount of a key; else null. */
    public @Nullable ValueType type(String column) {
        int dot = column.indexOf('.');
        Key found = Key.withWord(dot < 0 ? column : column.substring(0, dot));
        if (found == null || !found.isIn(this)) {
            return null;
        }
        return dot < 0 ? found.type : found.type == ValueType.AMOUNTS ? ValueType.SIGNED : null;
    }

    /** Whether a column holds one value that the format gives a meaning, and is not a further column such as km. */
    public boolean knows(String column) {
        ValueType type = type(column);
        return type != null && type != ValueType.AMOUNTS && type != ValueType.ENTRIES;
    }
}
