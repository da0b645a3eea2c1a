package org.equicone.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.equicone.api.InvalidInputException;
import org.equicone.cli.console.Console;
import org.equicone.cli.console.ExitCode;
import org.equicone.cli.console.Failure;
import org.equicone.cli.line.Arguments;
import org.equicone.cli.line.Flag;
import org.equicone.cli.nl.AmplCommand;
import org.equicone.cli.run.Invocation;

/** The command line's entry point. */
public final class Main {
    /** Set by the launcher when standard error is a terminal, which Java cannot find out. */
    private static final String TERMINAL = "org.equicone.terminal";

    private Main() {}

    public static void main(String[] line) {
        Locale.setDefault(Locale.ROOT);

        // Whatever a library or a provider prints must not get among the results.
        System.setOut(System.err);
        Console console = new Console(utf8(FileDescriptor.out), utf8(FileDescriptor.err), Boolean.getBoolean(TERMINAL));
        Interruption interruption = Interruption.watch(Thread.currentThread());
        interruption.exit(run(List.of(line), console));
    }

    /** Runs a command line, and returns its exit code. */
    public static int run(List<String> line, Console console) {
        ExitCode code;
        try {
            code = route(line, console);
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError thrown) {
            Failure failure = Failure.of(thrown);
            failure.report(console, line.contains(Flag.VERBOSE.toString()));
            code = failure.code();
        }
        if (console.out().checkError()) {
            console.note("equicone: standard output is closed or full, so the results are incomplete");
            code = ExitCode.BAD_INPUT;
        }
        return code.code();
    }

    /** Modelling languages call by AMPL's conventions, which are not those of the commands. */
    private static ExitCode route(List<String> line, Console console) throws IOException {
        if (line.equals(List.of("-v"))) {
            console.out().println("equicone " + Help.version());
            return ExitCode.SOLVED;
        } else if (line.indexOf("-AMPL") == 1) {
            return AmplCommand.run(line, "equicone " + Help.version(), console);
        }
        return dispatch(new Arguments(line), console);
    }

    private static ExitCode dispatch(Arguments arguments, Console console) throws IOException {
        String name = arguments.command().orElse("");
        if (arguments.has(Flag.VERSION)) {
            console.out().println("equicone " + Help.version());
        } else if (name.equals("help") && !arguments.operands().isEmpty()) {
            Help.print(CommandKind.named(arguments.operands().get(0)), console.out());
        } else if (name.equals("help") || (name.isEmpty() && arguments.has(Flag.HELP))) {
            Help.print(console.out());
        } else if (name.isEmpty()) {
            Help.overview().forEach(console::note);
            return ExitCode.BAD_INPUT;
        } else if (arguments.has(Flag.HELP)) {
            Help.print(CommandKind.named(name), console.out());
        } else {
            CommandKind kind = CommandKind.named(name);
            for (Flag flag : Flag.values()) {
                if (arguments.has(flag) && !flag.isCommon() && !kind.flags.contains(flag)) {
                    throw new InvalidInputException(
                            kind + " does not take " + flag + "; see 'equicone " + kind + " --help'");
                }
            }
            return kind.command().run(new Invocation(arguments, console));
        }
        return ExitCode.SOLVED;
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}
