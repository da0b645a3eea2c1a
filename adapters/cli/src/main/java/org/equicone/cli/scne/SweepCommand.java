package org.equicone.cli.scne;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.cli.kit.Command;
import org.equicone.cli.kit.Console;
import org.equicone.cli.kit.ExitCode;
import org.equicone.cli.kit.Flag;
import org.equicone.cli.kit.Invocation;
import org.equicone.report.series.SweepDocument;
import org.equicone.report.series.SweepLog;
import org.equicone.report.series.SweepRows;
import org.equicone.report.text.StatusLine;
import org.equicone.report.text.Text;
import org.equicone.scne.Network;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.SweepPoint;

/** {@code equicone sweep}: a model at each point of a grid. A point that fails is marked, and the sweep goes on. */
public final class SweepCommand implements Command {
    private static final int MAX_WARNINGS = 5;

    /** Takes the points of one sweep as they come. */
    private static final class Receiver implements Consumer<SweepPoint> {
        final SweepLog log;
        final List<SweepPoint> kept = new ArrayList<>();
        ExitCode code = ExitCode.SOLVED;

        private final Invocation invocation;
        private final Map<String, Double> parameters;
        private final int points;
        private final boolean keepsPoints;
        private final SweepRows rows;
        private final Set<String> warnings = new HashSet<>();
        private String solverId;
        private int count;

        Receiver(Invocation invocation, Network model, List<Map<String, Double>> planned, boolean keepsPoints) {
            this.invocation = invocation;
            this.keepsPoints = keepsPoints;
            parameters = model.parameters();
            points = planned.size();
            log = new SweepLog(points);
            rows = new SweepRows(log, planned);
            solverId = invocation.arguments().value(Flag.SOLVER).orElse("");
        }

        @Override
        public void accept(SweepPoint point) {
            Console console = invocation.console();
            StatusLine status = SweepLog.status(point, solverId);
            solverId = status.solver();
            code = code.worse(ExitCode.of(status.status()));
            for (String warning : point.result().map(NetworkResult::warnings).orElse(List.of())) {
                if (warnings.size() < MAX_WARNINGS && warnings.add(warning)) {
                    console.warn("at " + Text.assignments(point.values()) + ": " + warning);
                }
            }
            log.add(point);
            if (keepsPoints) {
                kept.add(point);
            }
            boolean stop = status.status() == Status.CANCELLED
                    || Thread.currentThread().isInterrupted();
            count++;
            if (invocation.has(Flag.JSON)) {
                SweepLog.writeJson(point, parameters, solverId, console.out());
            } else {
                rows.update(console.out(), stop || count == points);
            }
            if (stop || console.out().checkError()) {
                throw new CancellationException();
            }
            console.progress(count + " of " + points + " points");
        }
    }

    @Override
    public ExitCode run(Invocation invocation) throws IOException {
        Path file = invocation.file();
        SweepGrid grid = SweepGrid.of(invocation.arguments().pairs(Flag.PARAM));
        DocumentFiles files = new DocumentFiles(invocation);
        Solver solver = invocation.solver();
        List<Map<String, Double>> points = grid.points();
        ModelSource source =
                firstValid(ModelSource.read(file, invocation).inScenarioOf(invocation), grid.fixed(), points);
        Console console = invocation.console();
        if (invocation.has(Flag.VERBOSE)) {
            // On one thread the steps of a point are logged together, before its row.
            solver = solver.withSettings(solver.settings().withThreads(1)).withListener(console.listener("", true));
        }
        Receiver receiver = new Receiver(invocation, source.model(), points, files.needsJson());
        try {
            source.model().sweep(solver, grid.axes(), receiver);
        } catch (CancellationException stopped) {
            return ExitCode.NOT_SOLVED;
        }
        if (Thread.currentThread().isInterrupted()) {
            console.note("equicone: cancelled");
            return ExitCode.NOT_SOLVED;
        }
        SweepDocument document = new SweepDocument(receiver.log, receiver.kept);
        if (!invocation.has(Flag.JSON)) {
            document.conclude(console.out(), invocation.has(Flag.VERBOSE));
        }
        files.write(document, source.title(), source.model().description());
        if (files.needsTables() && !document.fitsASpreadsheet()) {
            console.warn("the longest lists are left out, as a spreadsheet has only " + SweepDocument.MAX_COLUMNS
                    + " columns; --json gives them all");
        }
        return receiver.code;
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
