package org.equicone.cli.scne;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.equicone.api.Progress;
import org.equicone.api.Status;
import org.equicone.cli.kit.Summary;
import org.equicone.io.AtomicFile;
import org.equicone.report.text.Numbers;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.FirmResult;
import org.equicone.scne.LinkResult;

/** The page for one solve: the main figures, the network, the tables and the convergence. */
record SolveReport(String title, Equilibrium equilibrium, Summary summary, List<Progress> history)
        implements AtomicFile.Content {
    /** Keeps the page of a huge network small enough to open. */
    private static final int MAX_ROWS = 2000;

    @Override
    public void writeTo(Writer out) throws IOException {
        String parameters = ScneOutcome.describe(equilibrium.parameters());
        Page page = new Page(
                out,
                title + (parameters.isEmpty() ? "" : " at " + parameters),
                summary.headline(equilibrium.seconds()));
        if (equilibrium.status() == Status.INFEASIBLE) {
            page.element("p", "alert", equilibrium.advice());
            page.close();
            return;
        } else if (!equilibrium.isSolved()) {
            page.element("p", "alert", "This is not an equilibrium, but the best point found. " + equilibrium.advice());
        }
        for (String warning : equilibrium.warnings()) {
            page.element("p", "warning", warning);
        }
        page.figures(
                "Total flow", Numbers.significant(equilibrium.totalFlow(), 6),
                "Manufacturers' profit", profit(equilibrium.manufacturers()),
                "Retailers' profit", profit(equilibrium.retailers()),
                "Supply links used", used(equilibrium.supplyLinks()),
                "Sales links used", used(equilibrium.salesLinks()));
        page.element("h2", "", "Network");
        new NetworkPicture(equilibrium).writeTo(page);
        page.element("h2", "", "Flows, prices and profits");
        page.element("p", "note", "A dash stands for a price that no trade determines.");
        page.html("<div class=\"grid\">\n");
        List<Sheet> sheets = Sheet.of(equilibrium);
        for (int k : new int[] {0, 1, 3, 4, 2}) {
            page.table(sheets.get(k).largest(MAX_ROWS));
        }
        page.html("</div>\n");
        writeConvergence(page);
        page.close();
    }

    private void writeConvergence(Page page) throws IOException {
        page.element("h2", "", "Convergence");
        double[] steps =
                IntStream.rangeClosed(1, history.size()).asDoubleStream().toArray();
        Chart chart = Chart.ofSteps("The solver's own measures", steps);
        chart.add("residual", logarithms(Progress::residual));
        chart.add("smoothing", logarithms(Progress::smoothing));
        page.element(
                "p",
                "note",
                "Checked afterwards in the model's own terms, the largest error in the equilibrium conditions is "
                        + Numbers.scientific(equilibrium.residual()) + ".");
        page.html("<div class=\"grid\">\n");
        chart.writeTo(page);
        page.html("</div>\n");
    }

    private double[] logarithms(ToDoubleFunction<Progress> measure) {
        return history.stream().mapToDouble(measure).map(Math::log10).toArray();
    }

    private static String profit(List<FirmResult> firms) {
        return Numbers.significant(
                firms.stream().mapToDouble(FirmResult::profit).sum(), 6);
    }

    private static String used(List<LinkResult> links) {
        return links.stream().filter(link -> link.flow() > 0).count() + " of " + links.size();
    }
}
