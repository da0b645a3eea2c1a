package org.equicone.cli.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.equicone.cli.cbf.CbfFormat;
import org.equicone.cli.fclib.FrictionFormat;
import org.equicone.cli.format.Format;
import org.equicone.cli.mps.MpsFormat;
import org.equicone.cli.nl.NlFormat;
import org.equicone.cli.scne.ScneFormat;
import org.equicone.io.FileNames;

/** The kinds of problem file. A format's classes and libraries are loaded only when it is asked for. */
public enum FileKind {
    CBF(".cbf"),
    SCNE(".json", ".xlsx"),
    MPS(".mps", ".qps", ".lp"),
    NL(".nl"),
    FCLIB(".hdf5", ".h5");

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> extensions;

    FileKind(String... extensions) {
        this.extensions = List.of(extensions);
    }

    public Format format() {
        return switch (this) {
            case CBF -> new CbfFormat();

            case SCNE -> new ScneFormat();

            case MPS -> new MpsFormat();

            case NL -> new NlFormat();

            case FCLIB -> new FrictionFormat();
        };
    }

    /** The kind that a file's name gives, in any case of letters and with or without {@code .gz}. */
    public static Optional<FileKind> byName(Path file) {
        for (FileKind kind : values()) {
            if (kind.extensions.contains(FileNames.ending(file))) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }

    public String ending() {
        return extensions.get(0);
    }
}
