package org.equicone.report.solve;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import org.equicone.report.table.Dimensions;
import org.equicone.report.text.CsvOutput;
import org.equicone.report.text.JsonOutput;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.FirmResult;
import org.equicone.scne.LinkResult;
import org.equicone.scne.MarketResult;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.NetworkNode;
import org.equicone.scne.result.NetworkResult;

/** The JSON lists and the CSV table that are particular to the format scne/1. */
final class ThreeTierOutput {
    private static final double NONE = Double.NaN;

    private ThreeTierOutput() {}

    static void writeJson(Equilibrium equilibrium, NetworkResult result, JsonOutput json) {
        List<ActivityResult> links = result.links();
        int supplies = equilibrium.supplyLinks().size();
        writeLinks("supplyLinks", equilibrium.supplyLinks(), links.subList(0, supplies), true, json);
        writeLinks("salesLinks", equilibrium.salesLinks(), links.subList(supplies, links.size()), false, json);
        json.beginArray("markets");
        for (int k = 0; k < equilibrium.markets().size(); k++) {
            MarketResult market = equilibrium.markets().get(k);
            json.beginObject()
                    .put("name", market.name())
                    .put("price", market.price())
                    .put("demand", market.demand());
            ResultJson.end(result.demands().get(k).isPriceUnique(), json);
        }
        json.endArray();
        writeFirms("manufacturers", equilibrium.manufacturers(), result, false, json);
        writeFirms("retailers", equilibrium.retailers(), result, true, json);
    }

    private static void writeLinks(
            String key, List<LinkResult> links, List<ActivityResult> activities, boolean priced, JsonOutput json) {
        json.beginArray(key);
        for (int k = 0; k < links.size(); k++) {
            LinkResult link = links.get(k);
            json.beginObject().put("from", link.from()).put("to", link.to()).put("flow", link.flow());
            if (priced) {
                json.put("price", link.price());
            }
            ResultJson.end(activities.get(k).isFlowUnique(), json);
        }
        json.endArray();
    }

    private static void writeFirms(
            String key, List<FirmResult> firms, NetworkResult result, boolean priced, JsonOutput json) {
        json.beginArray(key);
        for (FirmResult firm : firms) {
            json.beginObject().put("name", firm.name()).put("total", firm.total());
            if (priced) {
                json.put("price", firm.price());
            }
            json.put("profit", firm.profit()).put("worstCaseProfit", firm.worstCaseProfit());
            ResultJson.end(result.owner(firm.name()).isProfitUnique(), json);
        }
        json.endArray();
    }

    /** A row for each firm, market and link, and one for the total. */
    static void writeCsv(Equilibrium equilibrium, NetworkResult result, Writer out) throws IOException {
        Dimensions in = Dimensions.of(result);
        String status = equilibrium.status().toString();
        CsvOutput csv = new CsvOutput(out, result.nodes().stream().map(NetworkNode::name));
        csv.text("kind", "name", "from", "to", "flow", "price", "profit", "worstCaseProfit", "status")
                .endRow();
        for (String kind : List.of("manufacturer", "retailer")) {
            for (FirmResult firm : kind.equals("retailer") ? equilibrium.retailers() : equilibrium.manufacturers()) {
                trade(csv.text(kind, firm.name(), "", ""), firm.total(), firm.price(), in)
                        .numbers(in.money().clean(firm.profit()), in.money().clean(firm.worstCaseProfit()))
                        .text(status)
                        .endRow();
            }
        }
        for (MarketResult market : equilibrium.markets()) {
            trade(csv.text("market", market.name(), "", ""), market.demand(), market.price(), in)
                    .text("", "", status)
                    .endRow();
        }
        for (String kind : List.of("supplyLink", "salesLink")) {
            for (LinkResult link : kind.equals("salesLink") ? equilibrium.salesLinks() : equilibrium.supplyLinks()) {
                trade(csv.text(kind, "", link.from(), link.to()), link.flow(), link.price(), in)
                        .text("", "", status)
                        .endRow();
            }
        }
        trade(csv.text("total", "", "", ""), equilibrium.totalFlow(), OptionalDouble.empty(), in)
                .text("", "", status)
                .endRow();
    }

    private static CsvOutput trade(CsvOutput csv, double flow, OptionalDouble price, Dimensions in) throws IOException {
        return csv.numbers(in.flow().clean(flow), in.price().clean(price.orElse(NONE)));
    }
}
