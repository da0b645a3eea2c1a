package org.equicone.cli.scne;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.equicone.api.Progress;
import org.equicone.api.Status;
import org.equicone.cli.kit.Outcome;
import org.equicone.cli.kit.Summary;
import org.equicone.io.AtomicFile;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.FirmResult;
import org.equicone.scne.LinkResult;
import org.equicone.scne.MarketResult;

/** An equilibrium, as the commands show it. */
record ScneOutcome(String title, Equilibrium equilibrium) implements Outcome {
    /** If a table has more rows than this, the terminal shows only the largest few of each. */
    private static final int WHOLE = 30;

    private static final int FEW = 10;

    @Override
    public Summary summary() {
        return new Summary(
                equilibrium.status(),
                equilibrium.solver(),
                equilibrium.iterations(),
                equilibrium.residual(),
                OptionalDouble.empty(),
                equilibrium.advice());
    }

    @Override
    public void writeJson(JsonOutput json) {
        writeParameters(json, equilibrium.parameters());
        writeLinks(json, "supplyLinks", equilibrium.supplyLinks(), true);
        writeLinks(json, "salesLinks", equilibrium.salesLinks(), false);
        json.beginArray("markets");
        for (MarketResult market : equilibrium.markets()) {
            json.beginObject()
                    .put("name", market.name())
                    .put("price", market.price())
                    .put("demand", market.demand())
                    .endObject();
        }
        json.endArray();
        writeFirms(json, "manufacturers", equilibrium.manufacturers(), false);
        writeFirms(json, "retailers", equilibrium.retailers(), true);
        json.put("totalFlow", equilibrium.totalFlow()).beginArray("warnings");
        for (String warning : equilibrium.warnings()) {
            json.value(warning);
        }
        json.endArray();
    }

    static void writeParameters(JsonOutput json, Map<String, Double> parameters) {
        json.beginObject("parameters");
        for (Map.Entry<String, Double> parameter : parameters.entrySet()) {
            json.put(parameter.getKey(), parameter.getValue().doubleValue());
        }
        json.endObject();
    }

    private static void writeLinks(JsonOutput json, String key, List<LinkResult> links, boolean priced) {
        json.beginArray(key);
        for (LinkResult link : links) {
            json.beginObject().put("from", link.from()).put("to", link.to()).put("flow", link.flow());
            if (priced) {
                json.put("price", link.price());
            }
            json.endObject();
        }
        json.endArray();
    }

    private static void writeFirms(JsonOutput json, String key, List<FirmResult> firms, boolean priced) {
        json.beginArray(key);
        for (FirmResult firm : firms) {
            json.beginObject().put("name", firm.name()).put("total", firm.total());
            if (priced) {
                json.put("price", firm.price());
            }
            json.put("profit", firm.profit())
                    .put("worstCaseProfit", firm.worstCaseProfit())
                    .endObject();
        }
        json.endArray();
    }

    @Override
    public void print(PrintWriter out, boolean verbose) {
        if (equilibrium.status() == Status.INFEASIBLE) {
            return;
        } else if (!equilibrium.isSolved()) {
            out.println("The tables show the best point found, which is not an equilibrium.");
        }
        out.println("Total flow " + Numbers.significant(equilibrium.totalFlow(), 6)
                + (equilibrium.parameters().isEmpty() ? "" : " at " + describe(equilibrium.parameters())));
        List<Sheet> sheets = Sheet.of(equilibrium);
        boolean cut = false;
        for (Sheet sheet : sheets) {
            cut |= !verbose && sheet.size() > WHOLE;
        }
        for (Sheet sheet : sheets) {
            out.println();
            (cut ? sheet.largest(FEW) : sheet).print(out);
        }
        if (cut) {
            out.println();
            out.println("For every row, use --verbose, --json or --output FILE.csv.");
        }
    }

    static String describe(Map<String, Double> parameters) {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, Double> parameter : parameters.entrySet()) {
            text.append(text.length() == 0 ? "" : ", ")
                    .append(parameter.getKey())
                    .append(" = ");
            text.append(Numbers.significant(parameter.getValue(), 15));
        }
        return text.toString();
    }

    @Override
    public Optional<AtomicFile.Content> output(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".csv")
                ? Optional.of(new SolveCsv(equilibrium))
                : Optional.empty();
    }

    @Override
    public Optional<AtomicFile.Content> report(List<Progress> history) {
        return Optional.of(new SolveReport(title, equilibrium, summary(), history));
    }
}
