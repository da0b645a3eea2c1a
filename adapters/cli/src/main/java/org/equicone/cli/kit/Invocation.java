package org.equicone.cli.kit;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.io.AtomicFile;

/** One run of a command: what was typed, where to print, and what to solve with. */
public final class Invocation {
    private final Arguments arguments;
    private final Console console;
    private final Supplier<Solver> solver;
    private final List<Path> tables = new ArrayList<>();

    public Invocation(Arguments arguments, Console console, Supplier<Solver> solver) {
        this.arguments = arguments;
        this.console = console;
        this.solver = solver;
    }

    public Arguments arguments() {
        return arguments;
    }

    public Console console() {
        return console;
    }

    /** This run with nothing printed. */
    public Invocation silent() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return new Invocation(arguments, new Console(nowhere, nowhere, false), solver);
    }

    public boolean has(Flag flag) {
        return arguments.has(flag);
    }

    /** Builds the solver that the flags and the configuration ask for, with no listener. */
    public Solver solver() {
        return solver.get();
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
        for (Map.Entry<String, String> pair : arguments.pairs(Flag.PARAM).entrySet()) {
            parameters.put(pair.getKey(), Arguments.number("--param " + pair.getKey(), pair.getValue()));
        }
        return parameters;
    }

    /**
     * The file that a flag asks to have written. Call this before solving: it refuses a file that cannot be written,
     * and one that is an input or another output.
     */
    public Optional<Path> target(Flag flag) throws IOException {
        Optional<Path> target = arguments.path(flag);
        if (target.isPresent()) {
            requireNoInput(target.get());
            for (Flag other : List.of(Flag.OUTPUT, Flag.REPORT, Flag.CSV)) {
                Optional<Path> taken = arguments.path(other);
                if (other != flag && taken.isPresent() && isSame(taken.get(), target.get())) {
                    throw new InvalidInputException(flag + " and " + other + " both name " + target.get());
                }
            }
            AtomicFile.requireWritable(target.get());
        }
        return target;
    }

    /** The file of {@code --output}, as {@link #target} gives it, with a warning if its ending is none of those known. */
    public Optional<Path> output(List<String> endings) throws IOException {
        Optional<Path> output = target(Flag.OUTPUT);
        String ending = output.isPresent() ? FileNames.ending(output.get()) : "";
        if (!ending.isEmpty() && !ending.equals(".json") && !endings.contains(ending)) {
            List<String> known = new ArrayList<>(List.of(".json"));
            known.addAll(endings);
            console.warn("--output knows only " + String.join(", ", known) + " here, so " + output.orElseThrow()
                    + " gets " + (endings.contains(".sol") ? "a solution file" : "JSON"));
        }
        return output;
    }

    /** Declares the files that a model was read from, such as its tables, and refuses outputs that would replace them. */
    public void reads(List<Path> files) throws IOException {
        tables.addAll(files);
        for (Flag flag : List.of(Flag.OUTPUT, Flag.REPORT, Flag.CSV)) {
            target(flag);
        }
    }

    /** Refuses to let an output replace a file that this run reads. */
    public void requireNoInput(Path target) throws IOException {
        List<String> inputs = new ArrayList<>(arguments.operands());
        inputs.add(arguments.value(Flag.CONFIG).orElse("equicone.json"));
        for (Path table : tables) {
            inputs.add(table.toString());
        }
        for (String input : inputs) {
            Path path = Arguments.toPath(input);
            if (Files.isRegularFile(path) && isSame(path, target)) {
                throw new InvalidInputException(target + " is an input of this run; choose another name to write to");
            }
        }
    }

    private static boolean isSame(Path a, Path b) throws IOException {
        return (Files.exists(a) && Files.exists(b))
                ? Files.isSameFile(a, b)
                : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }
}
