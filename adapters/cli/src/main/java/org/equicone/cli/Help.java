package org.equicone.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.equicone.cli.line.Flag;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Help and shell completion, which picocli makes from the commands and their flags. */
final class Help {
    private static final int WIDTH = 100;
    private static final int OPTION_WIDTH = 24;

    private Help() {}

    static String version() {
        return Objects.requireNonNullElse(Help.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    static List<String> overview() {
        List<String> lines = new ArrayList<>(List.of("Usage:"));
        for (CommandKind command : CommandKind.values()) {
            lines.add("  " + synopsis(command));
            lines.add("      " + command.description);
        }
        lines.add("  equicone STUB -AMPL [KEY=VALUE...]");
        lines.add("      Solves STUB.nl and writes STUB.sol, as Pyomo, AMPL and JuMP call a solver.");
        lines.add("'equicone COMMAND --help' shows a command's options.");
        return lines;
    }

    static void print(PrintWriter out) {
        out.println("Equicone solves second-order cone complementarity problems and variational inequalities.");
        out.println();
        overview().forEach(out::println);
        printCommon(out);
    }

    static void print(CommandKind command, PrintWriter out) {
        out.println("Usage: " + synopsis(command));
        out.println(command.description);
        if (!command.flags.isEmpty()) {
            printFlags("Options:", command.flags, out);
        }
        printCommon(out);
    }

    /** The script for bash and zsh. */
    static String completion() {
        CommandSpec root = spec(common()).name("equicone");
        for (CommandKind command : CommandKind.values()) {
            List<Flag> flags = new ArrayList<>(command.flags);
            flags.addAll(common());
            CommandSpec spec = spec(flags);
            if (!command.operands.isEmpty()) {
                spec.addPositional(PositionalParamSpec.builder()
                        .index("0..*")
                        .paramLabel("FILE")
                        .type(Path.class)
                        .build());
            }
            root.addSubcommand(command.toString(), spec);
        }
        return AutoComplete.bash("equicone", new CommandLine(root));
    }

    private static String synopsis(CommandKind command) {
        return ("equicone " + command + " " + command.operands).strip();
    }

    private static List<Flag> common() {
        return Arrays.stream(Flag.values()).filter(Flag::isCommon).toList();
    }

    private static void printCommon(PrintWriter out) {
        printFlags("Common options:", common(), out);
        out.println();
        out.println("Exit codes: 0 solved; 1 not solved; 2 bad input or usage; 3 proven infeasible or unbounded.");
        out.println("EQUICONE_OPTS holds options for the JVM, such as -Xmx8g for a heap of 8 GiB.");
    }

    private static void printFlags(String heading, List<Flag> flags, PrintWriter out) {
        CommandSpec spec = spec(flags);
        spec.parser().separator(" ");
        spec.usageMessage().sortOptions(false).width(WIDTH).longOptionsMaxWidth(OPTION_WIDTH);
        out.println();
        out.println(heading);
        out.print(new CommandLine.Help(spec, CommandLine.Help.defaultColorScheme(Ansi.OFF)).optionList());
    }

    private static CommandSpec spec(List<Flag> flags) {
        CommandSpec spec = CommandSpec.create();
        for (Flag flag : flags) {
            String name = flag.toString();
            OptionSpec.Builder option =
                    flag == Flag.HELP ? OptionSpec.builder(Flag.SHORT_HELP, name) : OptionSpec.builder(name);
            option.arity(flag.takesValue() ? "1" : "0")
                    .description(flag.description())
                    .paramLabel(flag.placeholder());
            // Completion offers the names of files for an option whose type is a path.
            boolean file = List.of("F", "F.html", "DIR").contains(flag.placeholder());
            spec.addOption(option.type(file ? Path.class : flag.takesValue() ? String.class : boolean.class)
                    .build());
        }
        return spec;
    }
}
