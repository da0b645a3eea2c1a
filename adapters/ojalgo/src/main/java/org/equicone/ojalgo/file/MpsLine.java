package org.equicone.ojalgo.file;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import org.equicone.api.InvalidInputException;

/** A line of an MPS file, in free or fixed form. */
record MpsLine(int number, String text) {
    /** The first column and the end of each field of the fixed form, counted from zero. */
    private static final List<Integer> FIELDS = List.of(1, 3, 4, 12, 14, 22, 24, 36, 39, 47, 49, 61);

    List<String> words() {
        List<String> words = new ArrayList<>(6);
        StringTokenizer tokens = new StringTokenizer(text);
        while (tokens.hasMoreTokens()) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    /** The words, unless only the fixed form makes sense of the line: there a name may have spaces. */
    List<String> fields(Predicate<List<String>> makesSense) {
        List<String> words = words();
        if (makesSense.test(words)) {
            return words;
        }
        List<String> fields = new ArrayList<>(6);
        int end = 0;
        for (int k = 0; k < FIELDS.size(); k += 2) {
            if (!part(end, FIELDS.get(k)).isEmpty()) {
                return words;
            }
            end = FIELDS.get(k + 1);
            String field = part(FIELDS.get(k), end);
            if (!field.isEmpty()) {
                fields.add(field);
            }
        }
        return part(end, text.length()).isEmpty() && makesSense.test(fields) ? fields : words;
    }

    InvalidInputException error(String cause) {
        return Restatement.error(number, cause);
    }

    private String part(int from, int to) {
        return from >= Math.min(to, text.length())
                ? ""
                : text.substring(from, Math.min(to, text.length())).strip();
    }
}
