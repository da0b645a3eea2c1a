package org.equicone.cli.scne;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.equicone.cli.scne.SweepLog.Entry;
import org.equicone.io.AtomicFile;
import org.jspecify.annotations.Nullable;

/** The page for a sweep: flows, total flow, prices and profits against the parameter. */
record SweepReport(String title, SweepLog log, Map<String, Double> fixed, List<String> warnings)
        implements AtomicFile.Content {
    private static final int CHANGES = 8;
    private static final int MAX_ALERTS = 5;

    @Override
    public void writeTo(Writer out) throws IOException {
        List<Entry> entries = log.entries;
        Page page = new Page(
                out,
                title + ", " + log.parameter + " from "
                        + Range.text(entries.get(0).value()) + " to "
                        + Range.text(entries.get(entries.size() - 1).value()),
                log.tally() + "." + (fixed.isEmpty() ? "" : " Fixed: " + ScneOutcome.describe(fixed) + "."));
        writeAlerts(page);
        if (!log.conclusion("→").isEmpty()) {
            page.element("p", "lead", log.conclusion("→"));
        }
        open(page, "Flows");
        chart(page, "Supply flows, manufacturer to retailer", Measure.SUPPLY, null);
        chart(page, "Total flow", Measure.TOTAL, null);
        chart(page, "Sales flows, retailer to market", Measure.SALES, null);
        Sheet changes = log.changes("→", CHANGES);
        if (changes.size() > 0) {
            page.table(changes);
        }
        chart(page, "Manufacturers' output", Measure.OUTPUT, null);
        chart(page, "Retailers' intake", Measure.INTAKE, null);
        page.html("</div>\n");
        open(page, "Prices");
        chart(page, "Wholesale prices", Measure.WHOLESALE, null);
        chart(page, "Retail prices", Measure.RETAIL, null);
        chart(page, "Market prices", Measure.MARKET, null);
        chart(page, "Demand", Measure.DEMAND, null);
        page.html("</div>\n");
        open(page, "Profits");
        chart(page, "Manufacturers' profits", Measure.MAKER_PROFIT, Measure.MAKER_WORST);
        chart(page, "Retailers' profits", Measure.SELLER_PROFIT, Measure.SELLER_WORST);
        page.html("</div>\n");
        open(page, "Points");
        Sheet points = new Sheet("Each value of " + log.parameter, 3, log.parameter, "status", "steps", "total flow");
        for (Entry entry : entries) {
            String[] words = {
                Range.text(entry.value()),
                entry.summary().status().toString(),
                Integer.toString(entry.summary().iterations())
            };
            points.add(words, entry.number(Measure.TOTAL, 0));
        }
        page.table(points);
        page.html("</div>\n");
        page.close();
    }

    private void writeAlerts(Page page) throws IOException {
        List<String> failed = log.failures();
        for (String failure : failed.subList(0, Math.min(MAX_ALERTS, failed.size()))) {
            page.element("p", "alert", failure);
        }
        if (!failed.isEmpty()) {
            page.element(
                    "p",
                    "note",
                    "A dotted red line marks each point that was not solved; the last table lists them all.");
        }
        for (String warning : warnings) {
            page.element("p", "warning", warning);
        }
        if (!log.keepsLinks()) {
            page.element(
                    "p",
                    "note",
                    "The network has too many links to chart, so the charts follow its firms and markets.");
        }
    }

    private static void open(Page page, String heading) throws IOException {
        page.element("h2", "", heading);
        page.html("<div class=\"grid\">\n");
    }

    private void chart(Page page, String heading, Measure measure, @Nullable Measure worstCase) throws IOException {
        Chart chart = new Chart(
                heading,
                log.parameter,
                log.entries.stream().mapToDouble(Entry::value).toArray());
        List<String> names = log.measures().contains(measure) ? log.names(measure, "→") : List.of();
        for (int owner = 0; owner < names.size(); owner++) {
            chart.add(
                    measure == Measure.TOTAL ? "total" : names.get(owner),
                    log.series(measure, owner),
                    worstCase == null ? new double[0] : log.series(worstCase, owner));
        }
        log.entries.stream().filter(entry -> !entry.isSolved()).forEach(entry -> chart.markFailure(entry.value()));
        chart.writeTo(page);
    }
}
