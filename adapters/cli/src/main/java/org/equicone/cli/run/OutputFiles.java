package org.equicone.cli.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.cli.console.Console;
import org.equicone.cli.line.Arguments;
import org.equicone.cli.line.Flag;
import org.equicone.io.AtomicFile;
import org.equicone.io.FileNames;
import org.equicone.report.Report;
import org.equicone.report.Report.Form;

/** The files that a run writes. None may replace an input or another output. */
public final class OutputFiles {
    private final Arguments arguments;
    private final Console console;
    private final Map<Flag, Path> targets = new EnumMap<>(Flag.class);
    private final List<String> inputs;

    OutputFiles(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
        inputs = new ArrayList<>(arguments.operands());
        inputs.add(arguments.value(Flag.CONFIG).orElse("equicone.json"));
    }

    /** Call this before solving. It refuses what cannot be written, and warns of an ending that is none of those known. */
    public void prepare(List<String> endings) throws IOException {
        for (Flag flag : List.of(Flag.OUTPUT, Flag.REPORT, Flag.CSV)) {
            if (arguments.has(flag)) {
                Path target = arguments.path(flag).orElseThrow();
                requireNoInput(target);
                for (Map.Entry<Flag, Path> other : targets.entrySet()) {
                    if (isSame(other.getValue(), target)) {
                        throw new InvalidInputException(
                                other.getKey() + " and " + flag + " both name " + other.getValue());
                    }
                }
                AtomicFile.requireWritable(target);
                targets.put(flag, target);
            }
        }
        Path output = targets.get(Flag.OUTPUT);
        String ending = output == null ? "" : FileNames.ending(output);
        if (!ending.isEmpty() && !endings.contains(ending)) {
            console.warn("--output knows only " + String.join(", ", endings) + " here, so " + output + " gets "
                    + (endings.contains(".sol") ? "a solution file" : "JSON"));
        }
    }

    /** Declares further inputs, such as a model's tables. */
    public void protect(List<Path> files) throws IOException {
        files.forEach(file -> inputs.add(file.toString()));
        for (Path target : targets.values()) {
            requireNoInput(target);
        }
    }

    /** Each file with its form. {@code --output} gets JSON, unless its name asks for a table or a workbook. */
    public Map<Path, Form> forms() {
        Map<Path, Form> forms = new LinkedHashMap<>();
        targets.forEach((flag, target) -> {
            Form named = Form.of(target)
                    .filter(form -> form == Form.CSV || form == Form.XLSX)
                    .orElse(Form.JSON);
            forms.put(target, flag == Flag.REPORT ? Form.HTML : flag == Flag.CSV ? Form.CSV : named);
        });
        return forms;
    }

    public void write(Report report) {
        forms().forEach((target, form) -> write(target, 1, out -> report.write(form, out)));
    }

    /** Writes the answer to an instance. For the second, x.sol becomes x.2.sol; a device keeps its name. */
    public void write(Path target, int instance, AtomicFile.Bytes content) {
        String name = String.valueOf(target.getFileName());
        String plain = FileNames.plain(target);
        int dot = plain.lastIndexOf('.') > 0 ? plain.lastIndexOf('.') : plain.length();
        String numbered = name.substring(0, dot) + "." + instance + name.substring(dot);
        Path file = instance == 1 || AtomicFile.isStream(target) ? target : target.resolveSibling(numbered);
        try {
            requireNoInput(file);
            AtomicFile.writeBytes(file, content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void requireNoInput(Path target) throws IOException {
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
