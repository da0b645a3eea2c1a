package org.equicone.scne.document;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A whole model as it is written, before any name is resolved. One source fills it, and then nothing changes it. */
public final class NetworkDocument {
    /** The keys of a model's {@code units}. */
    public static final List<String> UNITS = List.of("quantity", "money");

    public Format format = Format.NETWORK;

    /** The {@code description}, and the units under keys such as {@code units.money}. */
    public final Map<String, String> texts = new HashMap<>();

    /** The goods; empty for a model of one nameless good. */
    public final List<String> goods = new ArrayList<>();

    public final Map<String, Double> parameters = new LinkedHashMap<>();

    /** For each scenario, the parameters that it changes. */
    public final Map<String, Map<String, Double>> scenarios = new LinkedHashMap<>();

    /** The lists that the model has. */
    public final Map<Section, Rows> lists = new EnumMap<>(Section.class);

    /** For some lists, one row with the cells that fill their entries' empty ones. */
    public final Map<Section, Rows> defaults = new EnumMap<>(Section.class);

    public final List<InteractionCells> interactions = new ArrayList<>();

    /** Whole sentences, each with its place, on what the source found doubtful. Every result repeats them. */
    public final List<String> warnings = new ArrayList<>();

    /**
     * An interaction of the firm in a row of a list.
     *
     * @param own the names of the activities whose levels are x; empty if they are all of the firm's
     * @param rival the names of those whose levels are y; or else the one name of their firm
     */
    public record InteractionCells(
            Section list,
            int row,
            List<String> own,
            List<String> rival,
            GivenMatrix matrix,
            @Nullable GivenMatrix uncertainty,
            @Nullable String scale) {}

    /** One of the {@link #texts}; empty if it is not given. */
    public String text(String key) {
        return texts.getOrDefault(key, "");
    }

    /** Adds an entry to its list. Each cell is a Double, or else a text. */
    public void add(Section section, Map<String, ?> cells) {
        Rows rows = lists.computeIfAbsent(section, list -> new Rows(list, new Rows.JsonPath(list, false)));
        rows.addRow(0);
        for (Map.Entry<String, ?> cell : cells.entrySet()) {
            if (cell.getValue() instanceof Double number) {
                rows.column(cell.getKey()).set(number);
            } else {
                rows.column(cell.getKey()).set(cell.getValue().toString());
            }
        }
    }
}
