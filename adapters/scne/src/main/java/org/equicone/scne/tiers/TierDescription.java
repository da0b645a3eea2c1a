package org.equicone.scne.tiers;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equicone.scne.document.GivenMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A model as it is written, key for key: what the reader and the builder give, and what the writer takes. Formulas are
 * still text, and wildcards are not expanded. A list of links that is absent means every link, at no cost.
 */
public record TierDescription(
        Map<String, Double> parameters,
        List<FirmEntry> manufacturers,
        List<FirmEntry> retailers,
        List<MarketEntry> markets,
        @Nullable List<LinkEntry> supplyLinks,
        @Nullable List<LinkEntry> salesLinks) {
    /** In a link, every name of the tier. */
    public static final String EVERY = "*";

    public TierDescription {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        manufacturers = List.copyOf(manufacturers);
        retailers = List.copyOf(retailers);
        markets = List.copyOf(markets);
        supplyLinks = supplyLinks == null ? null : List.copyOf(supplyLinks);
        salesLinks = salesLinks == null ? null : List.copyOf(salesLinks);
    }

    /** A manufacturer or a retailer. */
    public record FirmEntry(
            String name, @Nullable String cost, @Nullable String capacity, List<InteractionEntry> interactions) {
        public FirmEntry {
            interactions = List.copyOf(interactions);
        }
    }

    /** A firm's cost in a rival's flows. */
    public record InteractionEntry(
            String with,
            GivenMatrix matrix,
            @Nullable GivenMatrix uncertainty,
            @Nullable String scale) {}

    /** A market. */
    public record MarketEntry(String name, String demand) {}

    /** One link, or with wildcards many; the cost of a sales link is its unit cost. */
    public record LinkEntry(
            String from,
            String to,
            @Nullable String cost,
            @Nullable String capacity) {}

    public TierDescription withParameters(Map<String, Double> values) {
        return new TierDescription(values, manufacturers, retailers, markets, supplyLinks, salesLinks);
    }
}
