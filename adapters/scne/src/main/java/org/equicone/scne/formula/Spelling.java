package org.equicone.scne.formula;

import java.text.Normalizer;
import java.util.Locale;

/** Suggestions for misspelt words, and quotations fit for a one-line message. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 80;

    private Spelling() {}

    /** {@code ; did you mean "x"?} for the nearest candidate, or nothing if none is near. */
    public static String suggestion(String word, Iterable<String> candidates) {
        String plain = plain(word);
        String best = null;
        int least = plain.length() / 3 + 2;
        for (String candidate : candidates) {
            String other = plain(candidate);
            if (Math.abs(other.length() - plain.length()) < least && plain.length() <= LONGEST_QUOTE) {
                int distance = distance(plain, other);
                if (distance < least && distance < Math.max(plain.length(), other.length())) {
                    least = distance;
                    best = candidate;
                }
            }
        }
        return best == null ? "" : "; did you mean " + quote(best) + "?";
    }

    /** The text in quotation marks, shortened, and with control characters spelt out. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        int at = 0;
        while (at < text.length() && at < LONGEST_QUOTE) {
            int c = text.codePointAt(at);
            if (Character.isISOControl(c)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                quoted.appendCodePoint(c);
            }
            at += Character.charCount(c);
        }
        return quoted.append(at < text.length() ? "...\"" : "\"").toString();
    }

    private static String plain(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }

    /** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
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
}
