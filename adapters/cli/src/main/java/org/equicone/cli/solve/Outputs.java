package org.equicone.cli.solve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.equicone.cli.kit.FileNames;
import org.equicone.cli.kit.Invocation;
import org.equicone.io.AtomicFile;

/** Writes the files of answers. The first instance gets the name asked for, and the others that name with a number. */
public final class Outputs {
    private Outputs() {}

    public static void write(Path target, TimedOutcome answer, AtomicFile.Bytes content, Invocation invocation) {
        try {
            Path file = numbered(target, answer.instance());
            invocation.requireNoInput(file);
            AtomicFile.writeBytes(file, content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** For instance 2, x.sol becomes x.2.sol, and x.sol.gz becomes x.2.sol.gz. A device keeps its name. */
    public static Path numbered(Path target, int instance) {
        if (instance == 1 || AtomicFile.isStream(target)) {
            return target;
        }
        String name = String.valueOf(target.getFileName());
        String plain = FileNames.plain(target);
        int dot = plain.lastIndexOf('.') > 0 ? plain.lastIndexOf('.') : plain.length();
        return target.resolveSibling(name.substring(0, dot) + "." + instance + name.substring(dot));
    }
}
