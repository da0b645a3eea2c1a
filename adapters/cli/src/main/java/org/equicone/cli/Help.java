package org.equicone.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.equicone.cli.kit.Flag;
import org.equicone.cli.kit.Table;

/** The help texts. */
final class Help {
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

    private static String synopsis(CommandKind command) {
        return ("equicone " + command + " " + command.operands).strip();
    }

    private static void printCommon(PrintWriter out) {
        List<Flag> common = new ArrayList<>(List.of(Flag.values()));
        common.removeIf(flag -> !flag.isCommon());
        printFlags("Common options:", common, out);
        out.println();
        out.println("Exit codes: 0 solved; 1 not solved; 2 bad input or usage; 3 proven infeasible or unbounded.");
        out.println("EQUICONE_OPTS holds options for the JVM, such as -Xmx8g for a heap of 8 GiB.");
    }

    private static void printFlags(String heading, List<Flag> flags, PrintWriter out) {
        Table table = new Table(2, heading, "");
        for (Flag flag : flags) {
            table.row("  " + flag.synopsis(), flag.description());
        }
        out.println();
        table.print(out);
    }
}
