package org.equicone.api.wording;

import java.util.List;

/** Says in one sentence why a problem has no solution. */
public final class ConflictSentence {
    /** A conflict can span a whole network, and must not flood a log. */
    private static final int SHOWN = 20;

    private ConflictSentence() {}

    /** The sentence for variables that run away, if the problem is unbounded, or else for conditions that conflict. */
    public static String of(boolean unbounded, List<String> names) {
        return (unbounded ? "These variables run away: " : "These conditions cannot hold together: ")
                + String.join("; ", names.subList(0, Math.min(SHOWN, names.size())))
                + (names.size() > SHOWN ? "; and " + (names.size() - SHOWN) + " more." : ".");
    }
}
