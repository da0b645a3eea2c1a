package org.equicone.report.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Summary;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.LimitResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.OwnerResult;
import org.equicone.scne.result.PriceResult;
import org.equicone.scne.result.Shortage;
import org.equicone.scne.result.Welfare;

/** The members of a result's JSON object, with all digits. A three-tier model has its own lists as well. */
public final class ResultJson {
    private ResultJson() {}

    public static Summary status(NetworkResult r) {
        return new Summary(
                r.status(), r.solver(), r.iterations(), r.seconds(), r.residual(), OptionalDouble.empty(), r.advice());
    }

    /** Adds all but the members of {@link #status} to an open object. */
    public static void write(NetworkResult result, JsonOutput json) {
        writeParameters(result.parameters(), json);
        Optional<Equilibrium> threeTier = Equilibrium.of(result);
        if (threeTier.isPresent()) {
            ThreeTierOutput.writeJson(threeTier.get(), result, json);
        }
        json.put("totalFlow", result.totalFlow()).put("warnings", result.warnings());
        if (!result.quantityUnit().isEmpty() || !result.moneyUnit().isEmpty()) {
            json.beginObject("units")
                    .put("quantity", result.quantityUnit())
                    .put("money", result.moneyUnit())
                    .endObject();
        }
        writeActivities("supplies", result.supplies(), false, json);
        writeActivities("links", result.links(), true, json);
        writeActivities("processes", result.processes(), false, json);
        writeDemandsAndPrices(result, json);
        writeLimitsAndFirms(result, json);
        Welfare welfare = result.welfare();
        json.beginObject("welfare")
                .put("consumers", welfare.consumers())
                .put("firms", welfare.firms())
                .put("unowned", welfare.unowned())
                .put("taxes", welfare.taxes())
                .put("limits", welfare.limits())
                .put("total", welfare.total())
                .endObject();
        if (!result.shortages().isEmpty()) {
            writeShortages(result.shortages(), json);
        }
    }

    public static void writeParameters(Map<String, Double> parameters, JsonOutput json) {
        json.beginObject("parameters");
        for (Map.Entry<String, Double> parameter : parameters.entrySet()) {
            json.put(parameter.getKey(), parameter.getValue().doubleValue());
        }
        json.endObject();
    }

    private static void writeActivities(String key, List<ActivityResult> activities, boolean links, JsonOutput json) {
        json.beginArray(key);
        for (ActivityResult activity : activities) {
            json.beginObject().put("name", activity.name());
            if (links) {
                json.put("from", activity.from());
            }
            json.put(links ? "to" : "at", activity.to());
            putUnlessEmpty("good", activity.good(), json);
            putUnlessEmpty("owner", activity.owner(), json);
            json.put("flow", activity.flow());
            if (activity.capacity().isPresent()) {
                json.put("capacity", activity.capacity())
                        .put("utilisation", activity.utilisation())
                        .put("rent", activity.rent());
            }
            OptionalDouble gap = activity.gap();
            if (gap.isPresent() || activity.flow() == 0) {
                json.put("gap", gap);
            }
            if (activity.taxes() != 0) {
                json.put("taxes", activity.taxes());
            }
            end(activity.isFlowUnique() && activity.isRentUnique(), json);
        }
        json.endArray();
    }

    private static void writeDemandsAndPrices(NetworkResult result, JsonOutput json) {
        json.beginArray("demands");
        for (DemandResult demand : result.demands()) {
            json.beginObject().put("name", demand.name()).put("at", demand.node());
            putUnlessEmpty("good", demand.good(), json);
            json.put("flow", demand.flow()).put("price", demand.price()).put("surplus", demand.surplus());
            end(demand.isFlowUnique() && demand.isPriceUnique(), json);
        }
        json.endArray().beginArray("prices");
        for (PriceResult price : result.prices()) {
            json.beginObject().put("node", price.node());
            putUnlessEmpty("good", price.good(), json);
            json.put("price", price.price()).put("volume", price.volume());
            end(price.isPriceUnique(), json);
        }
        json.endArray();
    }

    private static void writeLimitsAndFirms(NetworkResult result, JsonOutput json) {
        json.beginArray("limits");
        for (LimitResult limit : result.limits()) {
            json.beginObject()
                    .put("name", limit.name())
                    .put("capacity", limit.capacity())
                    .put("used", limit.used())
                    .put("utilisation", limit.utilisation())
                    .put("price", limit.price());
            end(limit.isPriceUnique(), json);
        }
        json.endArray().beginArray("firms");
        for (OwnerResult firm : result.owners()) {
            json.beginObject()
                    .put("name", firm.name())
                    .put("profit", firm.profit())
                    .put("worstCaseProfit", firm.worstCaseProfit());
            end(firm.isProfitUnique(), json);
        }
        json.endArray();
    }

    private static void writeShortages(List<Shortage> shortages, JsonOutput json) {
        json.beginArray("shortages");
        for (Shortage shortage : shortages) {
            json.beginObject().put("name", shortage.demand()).put("at", shortage.node());
            putUnlessEmpty("good", shortage.good(), json);
            json.put("amount", shortage.amount())
                    .put("bottlenecks", shortage.bottlenecks())
                    .endObject();
        }
        json.endArray();
    }

    private static void putUnlessEmpty(String key, String text, JsonOutput json) {
        if (!text.isEmpty()) {
            json.put(key, text);
        }
    }

    /** Ends an entry, with a mark if one of its numbers is one of many. */
    static void end(boolean unique, JsonOutput json) {
        (unique ? json : json.put("unique", false)).endObject();
    }
}
