package org.equicone.scne.file;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.equicone.scne.tiers.TierDescription;
import org.equicone.scne.tiers.TierDescription.FirmEntry;
import org.equicone.scne.tiers.TierDescription.InteractionEntry;
import org.equicone.scne.tiers.TierDescription.LinkEntry;
import org.equicone.scne.tiers.TierDescription.MarketEntry;
import org.jspecify.annotations.Nullable;

/** Writes scne/1. Formulas and wildcards stay as they were given. */
public final class TierWriter {
    private final JsonLines json;

    private TierWriter(JsonLines json) {
        this.json = json;
    }

    public static void write(TierDescription model, Writer out) throws IOException {
        JsonLines json = new JsonLines(out, ModelFile.THREE_TIERS);
        TierWriter writer = new TierWriter(json);
        if (!model.parameters().isEmpty()) {
            json.member("parameters", json.numbers(model.parameters()));
        }
        writer.firms("manufacturers", model.manufacturers());
        writer.firms("retailers", model.retailers());
        json.openList("markets");
        for (MarketEntry market : model.markets()) {
            StringJoiner entry = writer.starting("name", market.name());
            json.addFormula(entry, "demand", market.demand());
            json.entry(entry);
        }
        json.closeList();
        writer.links("supplyLinks", "cost", model.supplyLinks());
        writer.links("salesLinks", "unitCost", model.salesLinks());
        json.end();
    }

    private void firms(String key, List<FirmEntry> firms) throws IOException {
        json.openList(key);
        for (FirmEntry firm : firms) {
            StringJoiner entry = starting("name", firm.name());
            json.addFormula(entry, "cost", firm.cost());
            json.addFormula(entry, "capacity", firm.capacity());
            StringJoiner interactions = JsonLines.nestedList();
            for (InteractionEntry interaction : firm.interactions()) {
                StringJoiner object = starting("with", interaction.with());
                json.addMatrix(object, "matrix", interaction.matrix());
                json.addMatrix(object, "uncertainty", interaction.uncertainty());
                json.addFormula(object, "scale", interaction.scale());
                interactions.add(object.toString());
            }
            json.entry(firm.interactions().isEmpty() ? entry : entry.add(json.pair("interactions", interactions)));
        }
        json.closeList();
    }

    private void links(String key, String costKey, @Nullable List<LinkEntry> links) throws IOException {
        if (links != null) {
            json.openList(key);
            for (LinkEntry link : links) {
                StringJoiner entry = starting("from", link.from()).add(json.pair("to", json.string(link.to())));
                json.addFormula(entry, costKey, link.cost());
                json.addFormula(entry, "capacity", link.capacity());
                json.entry(entry);
            }
            json.closeList();
        }
    }

    private StringJoiner starting(String key, String name) {
        return JsonLines.object().add(json.pair(key, json.string(name)));
    }
}
