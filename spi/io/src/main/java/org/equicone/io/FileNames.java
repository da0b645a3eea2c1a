package org.equicone.io;

import java.nio.file.Path;
import java.util.Locale;

/** The parts of a file's name. */
public final class FileNames {
    private FileNames() {}

    /** The name without {@code .gz}. */
    public static String plain(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.toLowerCase(Locale.ROOT).endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    }

    /** The ending before any {@code .gz}, in lower case, such as ".csv"; empty if there is none. */
    public static String ending(Path file) {
        String name = plain(file);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot).toLowerCase(Locale.ROOT);
    }
}
