package org.equicone.scne.translate;

import java.util.List;

/** Passes on the first few warnings of one kind, and then says how many more there are. */
public final class WarningGroup {
    private static final int SHOWN = 3;

    private final List<String> warnings;
    private final String kind;
    private int count;

    /** The kind completes the sentence "Further …: 12 more." */
    public WarningGroup(List<String> warnings, String kind) {
        this.warnings = warnings;
        this.kind = kind;
    }

    /** Counts one more case, and says whether it is to be {@linkplain #add added}. */
    public boolean admits() {
        return ++count <= SHOWN;
    }

    public void add(String warning) {
        warnings.add(warning);
    }

    public void close() {
        if (count > SHOWN) {
            warnings.add("Further " + kind + ": " + (count - SHOWN) + " more.");
        }
    }
}
