package org.equicone.scne.document;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A whole scne/2 model before any name is resolved. One source fills it, and after that nothing changes it. */
public final class NetworkDocument {
    public String description = "";

    /** The unit of amounts, such as "t"; empty if none is given. */
    public String quantityUnit = "";

    /** The unit of money, such as "EUR"; empty if none is given. */
    public String moneyUnit = "";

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
     * An interaction of a firm.
     *
     * @param firm the firm's row
     * @param own the names of the activities whose levels are x
     * @param rival the names of those whose levels are y
     * @param matrix B
     * @param uncertainty M
     * @param scale a formula in parameters
     */
    public record InteractionCells(
            int firm,
            List<String> own,
            List<String> rival,
            GivenMatrix matrix,
            @Nullable GivenMatrix uncertainty,
            @Nullable String scale) {}
}
