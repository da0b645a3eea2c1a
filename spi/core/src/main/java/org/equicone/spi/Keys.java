package org.equicone.spi;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.equicone.io.Messages;

/** The names of settings, and their spellings. */
final class Keys {
    static final String SOLVER = "solver";
    static final String TOLERANCE = "tolerance";
    static final String ITERATION_LIMIT = "iterationLimit";
    static final String TIME_LIMIT = "timeLimit";
    static final String THREADS = "threads";
    static final String CONFIG = "config";
    static final String PROVIDER_PATH = "providerPath";

    /** What every provider honours. */
    static final List<String> COMMON = List.of(SOLVER, TOLERANCE, ITERATION_LIMIT, TIME_LIMIT, THREADS);

    /** Where to look. A file cannot set these: one found in the working folder must not be able to load code. */
    static final List<String> LOCATIONS = List.of(CONFIG, PROVIDER_PATH);

    private Keys() {}

    /** What timeLimit, time-limit and TIME_LIMIT have in common. */
    static String normal(String key) {
        return key.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
    }

    /** The candidate that a key spells. */
    static Optional<String> find(String key, Collection<String> candidates) {
        String normal = normal(key);
        for (String candidate : candidates) {
            if (normal(candidate).equals(normal)) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    /** The candidate of which a key is most likely a slip: one edit away, or two in a long word. */
    static Optional<String> nearest(String key, Collection<String> candidates) {
        String normal = normal(key);
        String nearest = null;
        int least = normal.length() > 5 ? 3 : 2;
        for (String candidate : candidates) {
            int distance = Messages.editDistance(normal, normal(candidate));
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Whether a word can be an id or a key: it must survive a shell, a property's name and a variable's name. */
    static boolean isWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 127 || !(Character.isLetterOrDigit(c) || (i > 0 && (c == '-' || c == '_')))) {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
