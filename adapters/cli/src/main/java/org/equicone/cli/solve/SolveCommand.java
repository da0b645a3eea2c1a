package org.equicone.cli.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Progress;
import org.equicone.api.Solver;
import org.equicone.cli.console.ExitCode;
import org.equicone.cli.console.Failure;
import org.equicone.cli.format.Format;
import org.equicone.cli.format.Job;
import org.equicone.cli.line.Flag;
import org.equicone.cli.run.Command;
import org.equicone.cli.run.Invocation;
import org.equicone.io.AtomicFile;
import org.equicone.report.Report;
import org.equicone.report.Report.Form;

/** {@code equicone solve}: one file, with a result for each of its instances. */
public final class SolveCommand implements Command {
    private final List<Progress> history = new ArrayList<>();
    private ExitCode code = ExitCode.SOLVED;
    private long memory;

    @Override
    public ExitCode run(Invocation invocation) throws IOException {
        Path file = invocation.file();
        try {
            solve(file, invocation);
        } catch (OutOfMemoryError failure) {
            throw Failure.outOfMemory(file, failure, memory);
        }
        return code;
    }

    private void solve(Path file, Invocation invocation) throws IOException {
        Format format = Sniffer.kindOf(file).format();
        for (Flag flag : List.of(Flag.PARAM, Flag.SCENARIO, Flag.SENSITIVITY)) {
            if (invocation.has(flag) && !format.hasParameters()) {
                throw new InvalidInputException(
                        flag + " is for supply chain models, and " + file + " has no parameters");
            }
        }
        invocation.outputs().prepare(format.outputEndings());
        Map<Path, Form> files = invocation.outputs().forms();
        boolean verbose = invocation.has(Flag.VERBOSE);
        Consumer<Progress> shown = invocation.console().listener("", verbose);

        HeadStart headStart = new HeadStart(file, format, invocation);
        Job job = headStart.read();
        Solver solver =
                headStart.solver().withListener(invocation.has(Flag.REPORT) ? shown.andThen(history::add) : shown);
        memory = job.memory();
        TimedOutcome.solve(job, solver, answer -> {
            code = code.worse(answer.code());
            if (invocation.has(Flag.JSON)) {
                answer.writeJson(invocation.console().out());
            } else {
                answer.print(invocation.console().out(), verbose);
            }
            if (!answer.isCancelled()) {
                files.forEach((target, form) ->
                        invocation.outputs().write(target, answer.instance(), content(answer, file, target, form)));
            }
            history.clear();
        });
    }

    /** JSON is the command's own, with its time. A solution file takes its place under any name but .json. */
    private AtomicFile.Bytes content(TimedOutcome answer, Path file, Path target, Form form) {
        Optional<Report> report =
                form == Form.JSON ? Optional.empty() : answer.outcome().report(history);
        if (report.isPresent()) {
            return out -> report.get().write(form, out);
        } else if (form == Form.HTML) {
            return AtomicFile.utf8(out -> answer.writeHtml(out, String.valueOf(file.getFileName()), history));
        }
        boolean json = Form.of(target).orElse(null) == Form.JSON;
        return AtomicFile.utf8(
                answer.outcome().solutionFile().filter(own -> !json).orElse(answer::writeJson));
    }
}
