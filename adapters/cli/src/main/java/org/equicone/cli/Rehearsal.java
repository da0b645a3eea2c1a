package org.equicone.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.equicone.cli.console.Console;
import org.equicone.cli.solve.FileKind;
import org.equicone.io.AtomicFile;
import org.equicone.spi.Solvers;

/** Runs the usual commands once, so that the launcher can keep their classes in an archive that loads quickly. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Works in the scratch folder given, which the caller removes. */
    public static void main(String[] line) throws IOException {
        Console console = Console.silent();
        for (FileKind kind : FileKind.values()) {
            for (int seed = 0; seed < 2; seed++) {
                String text = kind.format().sampleText(seed);
                String file = Path.of(line[0], seed + kind.ending() + (seed == 0 ? "" : ".gz"))
                        .toString();
                if (!text.isEmpty()) {
                    AtomicFile.write(Path.of(file), out -> out.write(text));
                    Main.run(List.of("solve", file, "--report", file + ".html"), console);
                    Main.run(List.of("solve", file, "--json", "--solver", "fb", "--output", file + ".json"), console);
                }
            }
        }
        String network = Path.of(line[0], "0.json").toString();
        Main.run(List.of("sweep", network, "--param", "a=1:2:1"), console);
        Main.run(List.of("compare", network, network), console);
        // A larger problem reaches the supernodal factorization and its threads.
        FileKind.CBF.format().sample(2).solve(Solvers.builder().build(), outcome -> {});
        Main.run(List.of(Path.of(line[0], "0.nl").toString(), "-AMPL", "tol=1e-8"), console);
        Main.run(List.of("solvers"), console);
        Main.main(new String[] {"--version"});
    }
}
