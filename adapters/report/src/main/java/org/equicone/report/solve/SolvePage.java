package org.equicone.report.solve;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equicone.api.Progress;
import org.equicone.api.Status;
import org.equicone.report.drawing.NetworkDrawing;
import org.equicone.report.html.BarChart;
import org.equicone.report.html.HtmlPage;
import org.equicone.report.html.LineChart;
import org.equicone.report.table.Column;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Dimensions;
import org.equicone.report.table.Ranking;
import org.equicone.report.table.Table;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.Text;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Sensitivity;

/** The page of one result. It opens with the bottlenecks and with who gains; then come the network and the tables. */
final class SolvePage {
    private static final int BOTTLENECKS = 8;
    private static final int MARKETS = 5;
    private static final int EFFECTS = 3;

    private final NetworkResult result;
    private final HtmlPage page;
    private final ResultLists lists;
    private final Dimensions dimensions;

    SolvePage(NetworkResult result, HtmlPage page) {
        this.result = result;
        this.page = page;
        lists = new ResultLists(result, false);
        dimensions = Dimensions.of(result);
    }

    void write(List<Sensitivity> sensitivities, List<Progress> history) throws IOException {
        if (result.status() == Status.INFEASIBLE) {
            page.element("p", "alert", "There is no equilibrium. " + result.advice());
            page.notices("warning", result.warnings());
            page.table(lists.shortages().table(), "");
            return;
        } else if (!result.isSolved()) {
            page.element("p", "alert", "This is not an equilibrium, but the best point found. " + result.advice());
        }
        page.notices("warning", result.warnings());
        writeOpening();
        if (!result.links().isEmpty()) {
            page.element("h2", "", "Network");
            NetworkDrawing.of(result).writeTo(page);
        }
        if (!sensitivities.isEmpty()) {
            writeSensitivities(new SensitivityTables(sensitivities));
        }
        page.openGrid("Flows, prices and profits");
        for (Table<?> table : SolveDocument.tables(lists)) {
            page.table(table, String.join(" ", SolveDocument.notes(table.atMost(HtmlPage.MAX_ROWS))));
        }
        page.closeGrid();
        LineChart.writeConvergence(
                page,
                history,
                "Checked afterwards in the model's own terms, the largest error in the equilibrium conditions is "
                        + Numbers.scientific(result.residual())
                        + ". Numbers within that error of zero are shown as 0.");
    }

    private void writeOpening() throws IOException {
        Table<?> bottlenecks = Bottleneck.table(result);
        page.figures(figures(bottlenecks.size()));
        page.openGrid("");
        page.table(
                bottlenecks.ranked(BOTTLENECKS),
                "These capacities are full. A rent is what one more unit is worth; in all is the rent times the capacity.");
        if (bottlenecks.size() == 0) {
            page.html("<section><h3>Bottlenecks</h3><p>No capacity holds trade back.</p></section>\n");
        }
        writeGains(Gains.of(result));
        page.closeGrid();
    }

    private void writeGains(Gains gains) throws IOException {
        page.html("<section>");
        page.element("h3", "", dimensions.money().label("Who gains from trade"));
        new BarChart(gains.parties(), gains.money(), false).writeTo(page);
        page.element("p", "", gains.parties().isEmpty() ? "No firm makes a profit or a loss." : "");
        if (gains.hasInfiniteSurplus()) {
            page.element("p", "note", "A demand that is fixed, or never ends, has no finite surplus, and is left out.");
            page.element("h3", "next", dimensions.price().label("Who pays most for a unit"));
            new BarChart(dearestMarkets(), dimensions.price().exact(), false).writeTo(page);
        } else {
            page.element("p", "note", "Consumers gain their surplus, and firms their profit.");
        }
        page.element("p", "note", String.join(" ", gains.notes()));
        page.html("</section>\n");
    }

    private Map<String, Double> dearestMarkets() {
        Map<String, Double> dearest = new LinkedHashMap<>();
        for (DemandResult demand :
                Ranking.largest(result.demands(), d -> d.price().orElse(Double.NaN), MARKETS)) {
            String mark = demand.isPriceUnique() ? "" : Column.MARK;
            demand.price().ifPresent(price -> dearest.put(Text.withGood(demand.node(), demand.good()) + mark, price));
        }
        return dearest;
    }

    private Map<String, String> figures(int bottlenecks) {
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put(dimensions.flow().label("Total flow"), dimensions.flow().brief(result.totalFlow()));
        Dimension money = dimensions.money();
        result.welfare().total().ifPresent(total -> figures.put(money.label("Welfare"), money.brief(total)));
        if (!result.owners().isEmpty()) {
            figures.put(
                    money.label("Firms' profits"), money.brief(result.welfare().firms()));
        }
        if (!result.links().isEmpty()) {
            List<ActivityResult> used = result.links().stream()
                    .filter(link -> link.flow() > link.resolution().flow())
                    .toList();
            String all = Numbers.grouped(result.links().size(), 0);
            figures.put("Links used", Numbers.grouped(used.size(), 0) + " of " + all);
        }
        figures.put("Bottlenecks", Numbers.grouped(bottlenecks, 0));
        return figures;
    }

    private void writeSensitivities(SensitivityTables effects) throws IOException {
        page.element("h2", "", "Sensitivity");
        page.element(
                "p", "note", SensitivityTables.NOTE + (effects.hasKink() ? " " + SensitivityTables.KINK_NOTE : ""));
        page.openGrid("");
        page.table(
                effects.ranking(),
                "At an influence of 0.5, one more per cent of a parameter moves some price, flow or profit by 0.5% of the"
                        + " largest of its kind.");
        for (Table<?> table : effects.effects(EFFECTS)) {
            page.table(table, "");
        }
        page.table(effects.allEffects(), "");
        page.closeGrid();
    }
}
