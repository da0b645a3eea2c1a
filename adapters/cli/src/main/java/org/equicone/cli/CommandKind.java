package org.equicone.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.equicone.api.InvalidInputException;
import org.equicone.cli.bench.BenchCommand;
import org.equicone.cli.console.ExitCode;
import org.equicone.cli.line.Flag;
import org.equicone.cli.run.Command;
import org.equicone.cli.scne.CompareCommand;
import org.equicone.cli.scne.SweepCommand;
import org.equicone.cli.solve.SolveCommand;
import org.equicone.cli.starter.NewCommand;

/** The commands. A command's classes are loaded only when it runs. */
enum CommandKind {
    SOLVE(
            "FILE [--output F] [--report F.html] [--param NAME=VALUE]... [--scenario NAME] [--sensitivity]",
            "Solves a supply chain model (.json, .xlsx), or a CBF, MPS, QPS, LP, AMPL (.nl) or FCLIB (.hdf5) file.",
            Flag.OUTPUT,
            Flag.REPORT,
            Flag.PARAM,
            Flag.SCENARIO,
            Flag.SENSITIVITY),
    COMPARE(
            "MODEL [MODEL...] [--scenario NAME]... [--output F] [--report F.html]",
            "Solves a supply chain model's scenarios, or several models, and sets them beside the base.",
            Flag.SCENARIO,
            Flag.PARAM,
            Flag.OUTPUT,
            Flag.CSV,
            Flag.REPORT),
    SWEEP(
            "MODEL --param NAME=FROM:TO:STEP [--param NAME=A,B,C] [--output F] [--report F.html]",
            "Solves a supply chain model for each value of one or two parameters.",
            Flag.PARAM,
            Flag.SCENARIO,
            Flag.OUTPUT,
            Flag.CSV,
            Flag.REPORT),
    BENCH("PATH... [--solutions DIR]", "Times files, and the files in folders, in one warmed-up JVM.", Flag.SOLUTIONS),
    NEW("NAME", "Writes a supply chain model to start from: a folder with CSV tables, or the workbook NAME.xlsx."),
    SOLVERS("", "Lists the providers, with their problem kinds, options and origin."),
    COMPLETION("", "Prints the completion script for bash and zsh: source <(equicone completion)");

    final String operands;
    final String description;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    final List<Flag> flags;

    CommandKind(String operands, String description, Flag... flags) {
        this.operands = operands;
        this.description = description;
        this.flags = List.of(flags);
    }

    static CommandKind named(String name) {
        List<String> names = new ArrayList<>();
        for (CommandKind kind : values()) {
            if (kind.toString().equals(name)) {
                return kind;
            }
            names.add(kind.toString());
        }
        String hint =
                name.contains(".") ? " Did you mean 'equicone solve " + name + "'?" : Flag.suggestion(name, names);
        throw new InvalidInputException(
                "unknown command " + name + "." + hint + " The commands are " + String.join(", ", names) + ".");
    }

    Command command() {
        return switch (this) {
            case SOLVE -> new SolveCommand();
            case BENCH -> new BenchCommand();
            case NEW -> new NewCommand();
            case SOLVERS -> new SolversCommand();
            case COMPARE -> new CompareCommand();
            case SWEEP -> new SweepCommand();
            case COMPLETION ->
                invocation -> {
                    invocation.console().out().print(Help.completion());
                    return ExitCode.SOLVED;
                };
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
