package org.equicone.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.equicone.cli.kit.Console;
import org.equicone.cli.nl.NlFormat;

/** Runs the usual commands once, so that the launcher can keep their classes in an archive that loads quickly. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Works in the scratch folder given, which the caller removes. */
    public static void main(String[] line) throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Console console = new Console(nowhere, nowhere, false);
        for (String name : List.of("rehearsal.json", "rehearsal.cbf")) {
            Path file = Path.of(line[0], name);
            try (InputStream text = Objects.requireNonNull(Rehearsal.class.getResourceAsStream(name), name)) {
                Files.copy(text, file);
            }
            Main.run(List.of("solve", file.toString()), console);
            Main.run(List.of("solve", file.toString(), "--json", "--solver", "fb", "--output", file + ".out"), console);
        }
        Main.run(List.of("sweep", Path.of(line[0], "rehearsal.json").toString(), "--param", "a=1:2:1"), console);
        Path stub = Files.writeString(Path.of(line[0], "rehearsal.nl"), NlFormat.sampleText(1));
        Main.run(List.of(stub.toString(), "-AMPL", "tol=1e-8"), console);
        Main.run(List.of("solvers"), console);
        Main.main(new String[] {"--version"});
    }
}
