package org.equicone.cli.starter;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.cli.console.ExitCode;
import org.equicone.cli.line.Arguments;
import org.equicone.cli.line.Flag;
import org.equicone.cli.run.Command;
import org.equicone.cli.run.Invocation;
import org.equicone.report.text.JsonOutput;

/** {@code equicone new NAME}: writes the starting model. It writes all of its files or none, and replaces none. */
public final class NewCommand implements Command {
    @Override
    public ExitCode run(Invocation invocation) throws IOException {
        List<String> operands = invocation.arguments().operands();
        if (operands.size() != 1 || operands.get(0).isBlank()) {
            throw new InvalidInputException("new takes one name, such as 'equicone new chain' for a folder with CSV"
                    + " tables, or 'equicone new chain.xlsx' for a workbook");
        }
        Map<Path, byte[]> files = plan(Arguments.toPath(operands.get(0)));
        create(files);
        List<String> names = files.keySet().stream().map(Path::toString).toList();
        PrintWriter out = invocation.console().out();
        if (invocation.has(Flag.JSON)) {
            JsonOutput json = new JsonOutput(out).beginObject();
            json.put("model", names.get(0)).put("files", names).endObject().endLine();
        } else {
            String model = names.get(0).matches("[\\p{L}\\d_./\\\\:-]+") ? names.get(0) : '"' + names.get(0) + '"';
            names.forEach(name -> out.println("Wrote " + name));
            out.println("Solve it with: equicone solve " + model);
        }
        return ExitCode.SOLVED;
    }

    /** The files with their contents, the model first. */
    private static Map<Path, byte[]> plan(Path target) throws IOException {
        String name = target.getFileName() == null ? "" : target.getFileName().toString();
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.endsWith(".xlsx")) {
            return Map.of(target, StarterModel.workbook());
        } else if (lower.matches(".*\\.(xls[mb]?|ods|csv|gz)")) {
            throw new InvalidInputException(
                    target + ": the name must end in .xlsx for a workbook, or in .json, or be that of a folder");
        }
        boolean folder = !lower.endsWith(".json");
        Path model = folder ? target.resolve("model.json") : target;
        String prefix = folder ? "" : name.substring(0, name.length() - ".json".length()) + "-";
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(model, StarterModel.json(prefix));
        for (String list : StarterModel.LISTS) {
            files.put(model.resolveSibling(prefix + list + ".csv"), StarterModel.table(list));
        }
        return files;
    }

    private static void create(Map<Path, byte[]> files) throws IOException {
        for (Path file : files.keySet()) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new InvalidInputException(file + " exists already, so nothing was written; choose another name");
            }
        }
        List<Path> created = new ArrayList<>();
        try {
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                Path folder = file.getKey().getParent();
                if (folder != null && !Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                // CREATE_NEW also spares a file that has appeared since the check.
                try (OutputStream out = Files.newOutputStream(file.getKey(), StandardOpenOption.CREATE_NEW)) {
                    created.add(file.getKey());
                    out.write(file.getValue());
                }
            }
        } catch (IOException failure) {
            for (Path file : created) {
                Files.deleteIfExists(file);
            }
            throw failure;
        }
    }
}
