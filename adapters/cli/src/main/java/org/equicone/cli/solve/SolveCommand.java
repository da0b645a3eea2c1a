package org.equicone.cli.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Progress;
import org.equicone.api.Solver;
import org.equicone.cli.failure.Memory;
import org.equicone.cli.kit.Command;
import org.equicone.cli.kit.ExitCode;
import org.equicone.cli.kit.FileNames;
import org.equicone.cli.kit.Flag;
import org.equicone.cli.kit.Format;
import org.equicone.cli.kit.Invocation;
import org.equicone.cli.kit.Job;
import org.equicone.io.AtomicFile;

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
            throw Memory.exhausted(file, failure, memory);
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
        Optional<Path> output = invocation.output(format.outputEndings());
        Optional<Path> report = invocation.target(Flag.REPORT);
        boolean verbose = invocation.has(Flag.VERBOSE);
        Consumer<Progress> shown = invocation.console().listener("", verbose);

        HeadStart headStart = new HeadStart(file, format, invocation);
        Job job = headStart.read();
        Solver solver = headStart.solver().withListener(report.isPresent() ? shown.andThen(history::add) : shown);
        memory = job.memory();
        TimedOutcome.solve(job, solver, answer -> {
            code = code.worse(answer.code());
            if (invocation.has(Flag.JSON)) {
                answer.writeJson(invocation.console().out());
            } else {
                answer.print(invocation.console().out(), verbose);
            }
            if (!answer.isCancelled()) {
                output.ifPresent(target -> Outputs.write(target, answer, solution(answer, target), invocation));
                report.ifPresent(
                        target -> Outputs.write(target, answer, AtomicFile.utf8(page(answer, file)), invocation));
            }
            history.clear();
        });
    }

    private static AtomicFile.Bytes solution(TimedOutcome answer, Path target) {
        String ending = FileNames.ending(target);
        Optional<AtomicFile.Bytes> workbook =
                ending.equals(".xlsx") ? answer.outcome().workbook() : Optional.empty();
        Optional<AtomicFile.Content> text =
                ending.equals(".json") ? Optional.empty() : answer.outcome().output(FileNames.plain(target));
        return workbook.orElse(AtomicFile.utf8(text.orElse(answer::writeJson)));
    }

    private AtomicFile.Content page(TimedOutcome answer, Path file) {
        List<Progress> steps = List.copyOf(history);
        return answer.outcome().report(steps).orElseGet(() -> new PlainReport(file, answer, steps));
    }
}
