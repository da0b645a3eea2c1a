package org.equicone.cli.nl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.cli.console.Console;
import org.equicone.cli.console.ExitCode;
import org.equicone.cli.line.Arguments;
import org.equicone.io.AtomicFile;
import org.equicone.nl.NlModel;
import org.equicone.nl.SolFile;

/**
 * {@code equicone STUB[.nl] -AMPL key=value…}, which writes STUB.sol. Callers read that file only after the exit code 0,
 * so the code is 0 whenever it was written, whatever it says.
 */
public final class AmplCommand {
    private AmplCommand() {}

    /** Runs a line whose second word is -AMPL. The banner is the program's name and version. */
    public static ExitCode run(List<String> line, String banner, Console console) throws IOException {
        String variable = Objects.requireNonNullElse(System.getenv("equicone_options"), "");
        AmplOptions options = new AmplOptions(variable, line.subList(2, line.size()));
        Solver solver = options.solver.build().withListener(console.listener("", options.outputLevel > 1));
        if (!options.ignored.isEmpty() && options.outputLevel > 0) {
            console.warn("these options of PATH have no effect here: " + String.join(", ", options.ignored));
        }
        Path file = input(line.get(0));
        Path stub = NlModel.stub(file);
        Path target = stub.resolveSibling(stub.getFileName() + ".sol");
        NlModel model = NlFormat.load(file, options.relaxesIntegers, console);
        AtomicFile.requireWritable(target);
        SolFile answer;
        try {
            answer = model.solFile(banner, model.solve(solver));
        } catch (InvalidInputException refused) {
            answer = model.solFile(banner, refused);
        }
        // After Ctrl-C the point is still written, which an interrupted thread's file channel would refuse.
        Thread.interrupted();
        AtomicFile.write(target, answer::writeTo);
        if (options.outputLevel > 0) {
            answer.message().lines().forEach(console.out()::println);
        }
        return ExitCode.SOLVED;
    }

    /** AMPL leaves the extension out, and Pyomo and JuMP give it. */
    private static Path input(String name) {
        Path given = Arguments.toPath(name);
        Path extended = Arguments.toPath(name + ".nl");
        boolean complete = !NlModel.stub(given).equals(given) || Files.isRegularFile(given);
        return Files.exists(extended) || !complete ? extended : given;
    }
}
