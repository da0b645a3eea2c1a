package org.equicone.scne.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One of the lists of scne/2, with the keys of its entries. The JSON Schema is tested against these. */
public enum Section {
    NODES(false, "name", "x", "y"),
    FIRMS(false, "name", "marketPower", "caution", "cost"),
    LIMITS(false, "name", "capacity"),
    SUPPLIES(true, "name", "at", "good", "quantity"),
    LINKS(true, "name", "from", "to", "good", "loss", "duty", "tariff"),
    PROCESSES(true, "name", "at"),
    DEMANDS(false, "name", "at", "good", "quantity", "price", "priceUncertainty");

    private final boolean activities;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable copy.
    private final List<String> keys;

    Section(boolean activities, String... own) {
        this.activities = activities;
        List<String> all = new ArrayList<>(List.of(own));
        if (activities) {
            all.addAll(List.of("owner", "capacity", "cost", "marginalCost", "unitCost", "costUncertainty"));
        }
        all.add("note");
        keys = List.copyOf(all);
    }

    /** The list with this key in a model, or null. */
    public static @Nullable Section withKey(String key) {
        for (Section section : values()) {
            if (section.key().equals(key)) {
                return section;
            }
        }
        return null;
    }

    /** Whether a key holds text, such as a name, and not a number or a formula. */
    public static boolean isText(String key) {
        return switch (key) {
            case "name", "at", "from", "to", "good", "owner", "note" -> true;
            default -> false;
        };
    }

    /** The list's key in a model, and the name of its sheet in a workbook. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The keys that hold one value. */
    public List<String> keys() {
        return keys;
    }

    /** The keys that hold maps from names to amounts. The column {@code uses.CO2} is one amount of the map uses. */
    public List<String> maps() {
        return this == PROCESSES ? List.of("inputs", "outputs", "uses") : activities ? List.of("uses") : List.of();
    }

    /** Whether a column is one of the format's, and not a further column such as km. */
    public boolean knows(String column) {
        int dot = column.indexOf('.');
        return dot < 0 ? keys.contains(column) : maps().contains(column.substring(0, dot));
    }
}
