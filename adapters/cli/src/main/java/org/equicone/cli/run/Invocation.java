package org.equicone.cli.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.cli.console.Console;
import org.equicone.cli.line.Arguments;
import org.equicone.cli.line.Flag;
import org.equicone.spi.Solvers;

/** One run of a command: what was typed, where to print, what to solve with, and which files to write. */
public record Invocation(Arguments arguments, Console console, OutputFiles outputs) {
    public Invocation(Arguments arguments, Console console) {
        this(arguments, console, new OutputFiles(arguments, console));
    }

    public boolean has(Flag flag) {
        return arguments.has(flag);
    }

    /** Builds the solver that the flags and the configuration ask for, with no listener. */
    public Solver solver() {
        return solvers().build();
    }

    /** Hands the common flags to the configuration, which checks their values. */
    public Solvers.Builder solvers() {
        Solvers.Builder builder = Solvers.builder();
        Map<String, String> settings = arguments.pairs(Flag.SET);
        settings.forEach(builder::set);
        for (Flag flag : List.of(Flag.SOLVER, Flag.TOLERANCE, Flag.TIME_LIMIT, Flag.THREADS)) {
            if (arguments.has(flag)) {
                String key = flag.toString().substring("--".length());
                for (String other : settings.keySet()) {
                    if (other.replace("-", "").replace("_", "").equalsIgnoreCase(key.replace("-", ""))) {
                        throw new InvalidInputException(flag + " and --set " + other + " give the same setting");
                    }
                }
                builder.set(key, arguments.values(flag).get(0));
            }
        }
        arguments.path(Flag.CONFIG).ifPresent(builder::configFile);
        arguments.values(Flag.PROVIDER_PATH).forEach(folder -> builder.providerPath(Arguments.toPath(folder)));
        return builder;
    }

    /** The one file that the command was given. */
    public Path file() {
        List<String> operands = arguments.operands();
        String command = arguments.command().orElse("");
        if (operands.isEmpty()) {
            throw new InvalidInputException(command + " needs a file; see 'equicone " + command + " --help'");
        } else if (operands.size() > 1) {
            throw new InvalidInputException(command + " takes one file, but got " + String.join(", ", operands)
                    + "; 'equicone bench' takes many");
        }
        return Arguments.toPath(operands.get(0));
    }

    /** The numbers given by {@code --param NAME=VALUE}. */
    public Map<String, Double> parameters() {
        Map<String, Double> parameters = new LinkedHashMap<>();
        arguments
                .pairs(Flag.PARAM)
                .forEach((name, text) -> parameters.put(name, Arguments.number("--param " + name, text)));
        return parameters;
    }
}
