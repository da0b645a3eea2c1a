package org.equicone.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.equicone.api.Solver;
import org.equicone.cli.console.ExitCode;
import org.equicone.cli.console.Failure;
import org.equicone.cli.format.Job;
import org.equicone.cli.line.Flag;
import org.equicone.cli.run.Command;
import org.equicone.cli.run.Invocation;
import org.equicone.cli.solve.Sniffer;
import org.equicone.cli.solve.TimedOutcome;

/** {@code equicone bench}: times many files in one JVM, and goes on after a bad one. */
public final class BenchCommand implements Command {
    /** A file that is solved in less time than this is solved {@link #RUNS} times, and its best time counts. */
    private static final double BRIEF_SECONDS = 0.3;

    private static final int RUNS = 3;

    private long memory;

    @Override
    public ExitCode run(Invocation invocation) throws IOException {
        List<Path> files = BenchFiles.find(invocation.arguments().operands(), invocation.console());
        Solver solver = invocation.solver();
        SolutionFolder solutions = new SolutionFolder(invocation);
        new WarmUp(invocation).run(files, solver);

        BenchRows rows = new BenchRows(files, invocation);
        boolean verbose = invocation.has(Flag.VERBOSE);
        ExitCode code = ExitCode.SOLVED;
        for (Path file : files) {
            if (Thread.currentThread().isInterrupted()) {
                invocation.console().note("equicone: cancelled before " + file);
                code = code.worse(ExitCode.NOT_SOLVED);
                break;
            } else if (invocation.console().out().checkError()) {
                break;
            }
            List<TimedOutcome> answers = List.of();
            try {
                String label = file.getFileName() + ": ";
                answers = measure(
                        file,
                        invocation,
                        solver.withListener(invocation.console().listener(label, verbose)));
                for (TimedOutcome answer : answers) {
                    rows.add(file, answer);
                    code = code.worse(answer.code());
                    solutions.write(file, answer);
                }
            } catch (IOException | RuntimeException | VirtualMachineError | LinkageError thrown) {
                Failure failure = Failure.of(
                        thrown instanceof OutOfMemoryError full ? Failure.outOfMemory(file, full, memory) : thrown);
                failure.report(invocation.console(), verbose);
                code = code.worse(failure.code());
                if (answers.isEmpty()) {
                    rows.add(file, failure);
                }
            }
        }
        rows.finish();
        return code;
    }

    private List<TimedOutcome> measure(Path file, Invocation invocation, Solver solver) throws IOException {
        memory = 0;
        Job job = Sniffer.kindOf(file).format().read(file, invocation);
        memory = job.memory();
        // The garbage of reading, and of the file before, is no part of this solve.
        System.gc();
        List<TimedOutcome> best = solve(job, solver);
        boolean brief = seconds(best) < BRIEF_SECONDS;
        for (int run = 1; brief && run < RUNS; run++) {
            List<TimedOutcome> again = solve(job, solver);
            if (Thread.currentThread().isInterrupted()) {
                break;
            } else if (seconds(again) < seconds(best)) {
                best = again;
            }
        }
        return best;
    }

    private static List<TimedOutcome> solve(Job job, Solver solver) {
        List<TimedOutcome> answers = new ArrayList<>();
        TimedOutcome.solve(job, solver, answers::add);
        return answers;
    }

    private static double seconds(List<TimedOutcome> answers) {
        return answers.stream()
                .mapToDouble(answer -> answer.summary().seconds())
                .sum();
    }
}
