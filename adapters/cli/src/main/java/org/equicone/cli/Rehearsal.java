package org.equicone.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.equicone.cli.cbf.CbfFormat;
import org.equicone.cli.kit.Console;
import org.equicone.cli.nl.NlFormat;
import org.equicone.io.AtomicFile;
import org.equicone.spi.Solvers;

/** Runs the usual commands once, so that the launcher can keep their classes in an archive that loads quickly. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Works in the scratch folder given, which the caller removes. */
    public static void main(String[] line) throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Console console = new Console(nowhere, nowhere, false);
        for (String name : List.of("rehearsal.json", "rehearsal-network.json", "rehearsal.cbf", "rehearsal.mps")) {
            Path file = Path.of(line[0], name + ".gz");
            try (InputStream text = Objects.requireNonNull(Rehearsal.class.getResourceAsStream(name), name)) {
                AtomicFile.writeBytes(file, text::transferTo);
            }
            Main.run(List.of("solve", file.toString(), "--report", file + ".html"), console);
            Main.run(
                    List.of("solve", file.toString(), "--json", "--solver", "fb", "--output", file + ".json"), console);
        }
        String network = Path.of(line[0], "rehearsal-network.json.gz").toString();
        Main.run(List.of("sweep", network, "--param", "a=1:2:1"), console);
        Main.run(List.of("compare", network), console);
        // A larger problem reaches the supernodal factorization and its threads.
        new CbfFormat().sample(2).orElseThrow().solve(Solvers.builder().build(), outcome -> {});
        Path stub = Files.writeString(Path.of(line[0], "rehearsal.nl"), NlFormat.sampleText(1));
        Main.run(List.of(stub.toString(), "-AMPL", "tol=1e-8"), console);
        Main.run(List.of("solvers"), console);
        Main.main(new String[] {"--version"});
    }
}
