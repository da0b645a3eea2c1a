package org.equicone.scne;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.scne.document.Key;
import org.equicone.scne.document.Section;
import org.equicone.scne.document.ValueType;

/**
 * An immutable entry of one of the lists of scne/2, for a {@link NetworkBuilder}. Its keys are those of the format, as a
 * table's columns spell them: {@code owner}, {@code unitCost}, {@code uses.CO2}, {@code inputs.ore}.
 *
 * @since 1.1
 */
public final class NetworkEntry {
    final Section section;

    /** Each value is a String or a Double. */
    final Map<String, Object> cells;

    private NetworkEntry(Section section, Map<String, Object> cells) {
        this.section = section;
        this.cells = cells;
    }

    /**
     * {@return a supply with no cost and no capacity}
     *
     * @param at its node
     */
    public static NetworkEntry supply(String at) {
        return empty(Section.SUPPLIES).with("at", at);
    }

    /**
     * {@return a link with no cost and no capacity}
     *
     * @param from the node at which it takes
     * @param to the node at which it gives
     */
    public static NetworkEntry link(String from, String to) {
        return empty(Section.LINKS).with("from", from).with("to", to);
    }

    /**
     * {@return a process, which still needs its inputs and outputs}
     *
     * @param name its name
     * @param at its node
     */
    public static NetworkEntry process(String name, String at) {
        return empty(Section.PROCESSES).with("name", name).with("at", at);
    }

    /**
     * {@return a demand, which still needs its {@code quantity} or its {@code price}}
     *
     * @param at its node
     */
    public static NetworkEntry demand(String at) {
        return empty(Section.DEMANDS).with("at", at);
    }

    /**
     * {@return a shared limit, which still needs its {@code capacity}}
     *
     * @param name its name
     */
    public static NetworkEntry limit(String name) {
        return empty(Section.LIMITS).with("name", name);
    }

    /**
     * {@return a firm that takes prices as given}
     *
     * @param name its name
     */
    public static NetworkEntry firm(String name) {
        return empty(Section.FIRMS).with("name", name);
    }

    /**
     * {@return a node; a model that lists one must list all}
     *
     * @param name its name
     */
    public static NetworkEntry node(String name) {
        return empty(Section.NODES).with("name", name);
    }

    /**
     * {@return this entry with a name or a formula under a key}
     *
     * @param key one of the list's keys
     * @param text the name or the formula
     */
    public NetworkEntry with(String key, String text) {
        if (!section.knows(key)) {
            throw new InvalidInputException(
                    section.key() + ": unknown key " + Messages.quote(key) + Messages.suggestion(key, section.keys()));
        }
        return put(key, text);
    }

    /**
     * {@return this entry with a number under a key}
     *
     * @param key one of the list's keys, or a word by which the entry's formulas may use the number
     * @param number a finite number
     */
    public NetworkEntry with(String key, double number) {
        boolean isText = section.type(key) == ValueType.TEXT;
        if (isText || !Double.isFinite(number)) {
            throw new InvalidInputException(section.key() + ": the key " + Messages.quote(key) + " takes "
                    + (isText ? "a text" : "a finite number") + ", not " + number);
        }
        return put(key, number);
    }

    @Override
    public String toString() {
        return section.key() + " " + cells;
    }

    static NetworkEntry empty(Section section) {
        return new NetworkEntry(section, Map.of());
    }

    NetworkEntry put(String key, Object value) {
        Map<String, Object> copy = new LinkedHashMap<>(cells);
        copy.put(key, Objects.requireNonNull(value));
        return new NetworkEntry(section, copy);
    }

    /** The same cells as an entry of another list, in which the cost may go by another key. */
    NetworkEntry in(Section list, Key cost) {
        Map<String, Object> copy = new LinkedHashMap<>();
        cells.forEach((key, value) -> copy.put(key.equals(Key.COST.word) ? cost.word : key, value));
        return new NetworkEntry(list, copy);
    }
}
