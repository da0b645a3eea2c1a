package org.equicone.io;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** Quotations of a user's text, and suggestions for misspelt words, fit for a message of one line. */
public final class Messages {
    private static final int LONGEST_QUOTE = 80;

    private Messages() {}

    /** The text in quotation marks and shortened, with invisible characters spelt out, as in {@code <U+00a0>}. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        int at = 0;
        while (at < text.length() && at < LONGEST_QUOTE) {
            int c = text.codePointAt(at);
            if (isInvisible(c)) {
                quoted.append(String.format(Locale.ROOT, "<U+%04x>", c));
            } else {
                quoted.appendCodePoint(c);
            }
            at += Character.charCount(c);
        }
        return quoted.append(at < text.length() ? "...\"" : "\"").toString();
    }

    /** {@code ; did you mean "x"?} for the {@link #nearest} candidate, or nothing if none is near. */
    public static String suggestion(String word, Iterable<String> candidates) {
        return nearest(word, candidates)
                .map(near -> "; did you mean " + quote(near) + "?")
                .orElse("");
    }

    /** The candidate of which a word is most likely a slip. Case is ignored, and a longer word may have more slips. */
    public static Optional<String> nearest(String word, Iterable<String> candidates) {
        String plain = plain(word);
        String best = null;
        int least = plain.length() / 3 + 2;
        for (String candidate : candidates) {
            String other = plain(candidate);
            if (Math.abs(other.length() - plain.length()) < least && plain.length() <= LONGEST_QUOTE) {
                int distance = editDistance(plain, other);
                if (distance < least && distance < Math.max(plain.length(), other.length())) {
                    least = distance;
                    best = candidate;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    public static int editDistance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }

    private static boolean isInvisible(int c) {
        return Character.isISOControl(c)
                || (c != ' ' && Character.isSpaceChar(c))
                || Character.getType(c) == Character.FORMAT;
    }

    private static String plain(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }
}
