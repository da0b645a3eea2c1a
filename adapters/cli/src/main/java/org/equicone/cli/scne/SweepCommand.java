package org.equicone.cli.scne;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.cli.console.Console;
import org.equicone.cli.console.ExitCode;
import org.equicone.cli.line.Flag;
import org.equicone.cli.run.Command;
import org.equicone.cli.run.Invocation;
import org.equicone.report.Report;
import org.equicone.report.series.SweepDocument;
import org.equicone.report.series.SweepLog;
import org.equicone.report.series.SweepRows;
import org.equicone.report.text.Text;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.SweepPoint;

/** {@code equicone sweep}: a model at each point of a grid. A point that fails is marked, and the sweep goes on. */
public final class SweepCommand implements Command {
    private static final int MAX_WARNINGS = 5;

    private final Set<String> warnings = new HashSet<>();
    private ExitCode code = ExitCode.SOLVED;
    private int count;

    @Override
    public ExitCode run(Invocation invocation) throws IOException {
        Path file = invocation.file();
        SweepGrid grid = SweepGrid.of(invocation.arguments().pairs(Flag.PARAM));
        invocation.outputs().prepare(ScneFormat.ENDINGS);
        Collection<Report.Form> forms = invocation.outputs().forms().values();
        Solver solver = invocation.solver();
        List<Map<String, Double>> points = grid.points();
        ModelSource source =
                firstValid(ModelSource.read(file, invocation).inScenarioOf(invocation), grid.fixed(), points);
        Console console = invocation.console();
        if (invocation.has(Flag.VERBOSE)) {
            // On one thread the steps of a point are logged together, before its row.
            solver = solver.withSettings(solver.settings().withThreads(1)).withListener(console.listener("", true));
        }
        SweepLog log = new SweepLog(points.size(), forms.contains(Report.Form.JSON));
        SweepRows rows = new SweepRows(log, points);
        String solverId = invocation.arguments().value(Flag.SOLVER).orElse("");
        try {
            source.model().sweep(solver, grid.axes(), point -> {
                log.add(point);
                boolean stop = note(point, console) == Status.CANCELLED
                        || Thread.currentThread().isInterrupted();
                if (invocation.has(Flag.JSON)) {
                    String id = log.sample().map(NetworkResult::solver).orElse(solverId);
                    log.writeJson(point, source.model().parameters(), id, console.out());
                } else {
                    rows.update(console.out(), stop || count == points.size());
                }
                if (stop || console.out().checkError()) {
                    throw new CancellationException();
                }
                console.progress(count + " of " + points.size() + " points");
            });
        } catch (CancellationException stopped) {
            return ExitCode.NOT_SOLVED;
        }
        if (Thread.currentThread().isInterrupted()) {
            console.note("equicone: cancelled");
            return ExitCode.NOT_SOLVED;
        }
        SweepDocument document = new SweepDocument(log);
        if (!invocation.has(Flag.JSON)) {
            document.conclude(console.out(), invocation.has(Flag.VERBOSE));
        }
        invocation.outputs().write(source.heading(Report.sweep(log)));
        if ((forms.contains(Report.Form.CSV) || forms.contains(Report.Form.XLSX)) && !document.fitsASpreadsheet()) {
            console.warn("the longest lists are left out, as a spreadsheet has only " + SweepDocument.MAX_COLUMNS
                    + " columns; --json gives them all");
        }
        return code;
    }

    /** Counts a point, gives its new warnings, and returns its status. */
    private Status note(SweepPoint point, Console console) {
        for (String warning : point.result().map(NetworkResult::warnings).orElse(List.of())) {
            if (warnings.size() < MAX_WARNINGS && warnings.add(warning)) {
                console.warn("at " + Text.assignments(point.values()) + ": " + warning);
            }
        }
        Status status = SweepLog.status(point, "").status();
        code = code.worse(ExitCode.of(status));
        count++;
        return status;
    }

    /** The model at the first point that is valid. With none, the values themselves are the mistake. */
    private static ModelSource firstValid(
            ModelSource source, Map<String, Double> fixed, List<Map<String, Double>> points) {
        Map<String, Double> values = new LinkedHashMap<>(fixed);
        for (int k = 0; ; k++) {
            values.putAll(points.get(k));
            try {
                return source.with(values);
            } catch (InvalidInputException mistake) {
                if (k + 1 == points.size()
                        || !source.model().parameters().keySet().containsAll(values.keySet())) {
                    throw mistake;
                }
            }
        }
    }
}
