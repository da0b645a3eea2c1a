package org.equicone.cli.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Progress;
import org.equicone.api.Solver;
import org.equicone.cli.kit.Command;
import org.equicone.cli.kit.ExitCode;
import org.equicone.cli.kit.Flag;
import org.equicone.cli.kit.Format;
import org.equicone.cli.kit.Invocation;
import org.equicone.cli.kit.Job;
import org.equicone.cli.kit.Memory;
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
        if (invocation.has(Flag.PARAM) && !format.hasParameters()) {
            throw new InvalidInputException("--param is for supply chain models, and " + file + " has no parameters");
        }
        Optional<Path> output = invocation.target(Flag.OUTPUT);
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
                report.ifPresent(target -> Outputs.write(target, answer, page(answer, file), invocation));
            }
            history.clear();
        });
    }

    private static AtomicFile.Content solution(TimedOutcome answer, Path target) {
        String name = FileKind.plainName(target);
        boolean json = name.toLowerCase(Locale.ROOT).endsWith(".json");
        return json ? answer::writeJson : answer.outcome().output(name).orElse(answer::writeJson);
    }

    private AtomicFile.Content page(TimedOutcome answer, Path file) {
        List<Progress> steps = List.copyOf(history);
        return answer.outcome().report(steps).orElseGet(() -> new PlainReport(file, answer, steps));
    }
}
