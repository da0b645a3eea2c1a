package org.equicone.scne.document;

import java.util.ArrayList;
import java.util.List;

/** A format of models. Its lists are {@link Section}s, and their entries have {@link Key}s. */
public enum Format {
    THREE_TIERS("scne/1", false, "parameters"),
    NETWORK("scne/2", true, "description", "units", "goods", "parameters", "scenarios", "defaults");

    public final String id;

    /** Whether a list may be a table, whose entries may have further numbers, and are named by their lines. */
    public final boolean hasTables;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable copy.
    private final List<String> settings;

    Format(String id, boolean hasTables, String... settings) {
        this.id = id;
        this.hasTables = hasTables;
        this.settings = List.of(settings);
    }

    /** The names of its lists. */
    public List<String> lists() {
        List<String> lists = new ArrayList<>();
        for (Section section : Section.values()) {
            if (section.format == this && section.isList()) {
                lists.add(section.key());
            }
        }
        return lists;
    }

    /** The keys of a whole model. */
    public List<String> keys() {
        List<String> keys = new ArrayList<>(List.of("format"));
        keys.addAll(settings);
        keys.addAll(lists());
        keys.add("$schema");
        return keys;
    }
}
