package org.equicone.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equicone.api.InvalidInputException;
import org.equicone.cli.console.Console;
import org.equicone.cli.line.Arguments;
import org.equicone.cli.solve.FileKind;
import org.equicone.cli.solve.Sniffer;
import org.equicone.io.FileErrors;
import org.equicone.io.FileNames;

/** The files that {@code bench} runs: those named, and the problem files in and below the folders named. */
final class BenchFiles {
    private BenchFiles() {}

    static List<Path> find(List<String> names, Console console) {
        if (names.isEmpty()) {
            throw new InvalidInputException("bench needs files or folders; see 'equicone bench --help'");
        }
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            Path path = Arguments.toPath(name);
            int before = files.size();
            if (Files.isDirectory(path)) {
                addFolder(path, files, console);
            } else {
                files.add(path);
            }
            if (files.size() == before) {
                console.warn(path + " holds no problem file");
            }
        }
        if (files.isEmpty()) {
            throw new InvalidInputException("there is no file to run");
        }
        return files;
    }

    private static void addFolder(Path folder, List<Path> files, Console console) {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.filter(entry -> !FileNames.plain(entry).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            console.warn("skipped " + FileErrors.describe(failure));
            return;
        }
        for (Path entry : entries) {
            Optional<FileKind> kind = Files.isRegularFile(entry) ? FileKind.byName(entry) : Optional.empty();
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                addFolder(entry, files, console);
            } else if (kind.isPresent() && FileNames.ending(entry).equals(".xlsx")) {
                console.note("equicone: skipped " + entry + ": a workbook is run only when it is named");
            } else if (kind.equals(Optional.of(FileKind.SCNE)) && Sniffer.isOtherJson(entry)) {
                console.note("equicone: skipped " + entry + ": it has no \"format\", so it is no model");
            } else if (kind.isPresent()) {
                files.add(entry);
            }
        }
    }
}
