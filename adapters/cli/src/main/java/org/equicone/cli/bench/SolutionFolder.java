package org.equicone.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.equicone.api.InvalidInputException;
import org.equicone.cli.line.Flag;
import org.equicone.cli.run.Invocation;
import org.equicone.cli.solve.TimedOutcome;
import org.equicone.io.AtomicFile;
import org.equicone.io.FileErrors;
import org.equicone.io.FileNames;

/** The folder of {@code --solutions}: NAME.sol for a file NAME or NAME.gz, or JSON in NAME.sol.json. */
final class SolutionFolder {
    private final Invocation invocation;
    private final Optional<Path> folder;

    /** The problem file that each name was used for. */
    private final Map<String, Path> sources = new HashMap<>();

    SolutionFolder(Invocation invocation) throws IOException {
        this.invocation = invocation;
        folder = invocation.arguments().path(Flag.SOLUTIONS);
        if (folder.isPresent() && !Files.isDirectory(folder.get())) {
            try {
                Files.createDirectories(folder.get());
            } catch (IOException failure) {
                throw new IOException(
                        "cannot make the folder " + folder.get() + ": " + FileErrors.reason(failure), failure);
            }
        }
    }

    void write(Path file, TimedOutcome answer) throws IOException {
        if (folder.isEmpty() || answer.isCancelled()) {
            return;
        }
        String name = FileNames.plain(file) + ".sol";
        Path earlier = sources.putIfAbsent(name, file);
        if (earlier != null && !Files.isSameFile(earlier, file)) {
            throw new InvalidInputException(
                    "the solution of " + file + " is not written, since " + earlier + " has the same name");
        }
        Optional<AtomicFile.Content> text = answer.outcome().solutionFile();
        Path target = folder.get().resolve(text.isPresent() ? name : name + ".json");
        invocation.outputs().write(target, answer.instance(), AtomicFile.utf8(text.orElse(answer::writeJson)));
    }
}
