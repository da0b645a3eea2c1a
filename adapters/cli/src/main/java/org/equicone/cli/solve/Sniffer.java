package org.equicone.cli.solve;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.equicone.api.InvalidInputException;
import org.equicone.io.ByteInput;
import org.equicone.io.FileErrors;
import org.equicone.io.FileNames;
import org.equicone.io.TextInput;

/** Tells a file's kind from its name, or failing that from how it begins. */
public final class Sniffer {
    private static final int HEAD = 1 << 16;

    private Sniffer() {}

    public static FileKind kindOf(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            Path model = file.resolve("model.json");
            throw new InvalidInputException(file + ": it is a folder, not a file; "
                    + (Files.exists(model) ? "did you mean " + model + "?" : "'equicone bench' takes folders"));
        }
        // Opening a pipe here would use it up.
        boolean rereadable = Files.isRegularFile(file) || !Files.exists(file);
        if (rereadable) {
            ByteInput.raw(file).close();
        }
        Optional<FileKind> kind = FileKind.byName(file);
        if (kind.isEmpty() && rereadable) {
            kind = byContent(head(file));
        }
        if (kind.isEmpty() && FileNames.ending(file).equals(".csv")) {
            throw new InvalidInputException(file + ": it is a table; solve the JSON model that names it");
        }
        String known = ".json or .xlsx (a supply chain model), .cbf, .mps, .qps, .lp, .nl or .hdf5 (FCLIB)";
        return kind.orElseThrow(() -> new InvalidInputException(
                file + ": its format is not known; the name must end in " + known + ", with or without .gz"));
    }

    private static Optional<FileKind> byContent(String head) {
        String first = head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .orElse("");
        if (first.startsWith("{")) {
            return Optional.of(FileKind.SCNE);
        } else if (first.equals("VER")) {
            return Optional.of(FileKind.CBF);
        } else if (first.matches("[gb][3-9]( \\d+){3}(\\s.*)?")) {
            return Optional.of(FileKind.NL);
        }
        return first.startsWith("HDF", 1) ? Optional.of(FileKind.FCLIB) : Optional.empty();
    }

    /** Whether a file is plainly other JSON than a model, such as settings or results: complete, and with no format. */
    public static boolean isOtherJson(Path file) {
        try {
            String text = head(file);
            return text.length() < HEAD
                    && text.strip().endsWith("}")
                    && !Pattern.compile("\"format\"\\s*:\\s*\"").matcher(text).find();
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static String head(Path file) throws IOException {
        CharBuffer head = CharBuffer.allocate(HEAD);
        try (Reader text = TextInput.open(file)) {
            int count = 0;
            while (count >= 0 && head.hasRemaining()) {
                count = text.read(head);
            }
        } catch (IOException failure) {
            throw new IOException(file + ": " + FileErrors.reason(failure), failure);
        }
        return head.flip().toString();
    }
}
