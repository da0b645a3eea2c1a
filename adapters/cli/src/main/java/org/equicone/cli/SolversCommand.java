package org.equicone.cli;

import java.io.PrintWriter;
import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.cli.console.ExitCode;
import org.equicone.cli.line.Flag;
import org.equicone.cli.run.Command;
import org.equicone.cli.run.Invocation;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Text;
import org.equicone.report.text.TextTable;
import org.equicone.spi.InstalledProvider;
import org.equicone.spi.Option;
import org.equicone.spi.SolverProvider;

/** {@code equicone solvers}: the providers, highest priority first. */
final class SolversCommand implements Command {
    @Override
    public ExitCode run(Invocation invocation) {
        if (!invocation.arguments().operands().isEmpty()) {
            throw new InvalidInputException("solvers takes no file; to solve one, use 'equicone solve'");
        }
        List<InstalledProvider> providers = invocation.solvers().providers();
        PrintWriter out = invocation.console().out();
        if (invocation.has(Flag.JSON)) {
            JsonOutput json = new JsonOutput(out).beginArray();
            providers.forEach(provider -> writeJson(provider, json));
            json.endArray().endLine();
        } else {
            providers.forEach(provider -> print(provider, out));
        }
        // After the list, which helps to mend it: a missing provider or a wrong setting is an error here too.
        invocation.solver();
        return ExitCode.SOLVED;
    }

    private static void print(InstalledProvider installed, PrintWriter out) {
        SolverProvider provider = installed.provider();
        out.println(Text.printable(provider.id() + ": " + provider.description()));
        TextTable table = new TextTable(2, "  priority", Integer.toString(provider.priority()))
                .row("  problems", String.join(", ", problemKinds(provider)))
                .row("  cones", String.join(", ", coneKinds(provider)))
                .row("  origin", installed.origin());
        for (Option option : provider.options()) {
            table.row("  option", option.key() + ": " + option.validValues() + "; by default " + option.defaultValue());
            table.row("", "  " + option.description());
        }
        table.print(out);
        out.println();
    }

    private static void writeJson(InstalledProvider installed, JsonOutput json) {
        SolverProvider provider = installed.provider();
        json.beginObject()
                .put("id", provider.id())
                .put("description", provider.description())
                .put("priority", provider.priority())
                .put("origin", installed.origin())
                .put("problemKinds", problemKinds(provider))
                .put("coneKinds", coneKinds(provider))
                .beginArray("options");
        for (Option option : provider.options()) {
            json.beginObject()
                    .put("key", option.key())
                    .put("description", option.description())
                    .put("values", option.validValues())
                    .put("default", option.defaultValue())
                    .endObject();
        }
        json.endArray().endObject();
    }

    private static List<String> problemKinds(SolverProvider provider) {
        return provider.problemKinds().stream()
                .map(Class::getSimpleName)
                .sorted()
                .toList();
    }

    private static List<String> coneKinds(SolverProvider provider) {
        return provider.coneKinds().stream().map(String::valueOf).sorted().toList();
    }
}
