package org.equicone.mps.cards;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import org.equicone.api.InvalidInputException;
import org.equicone.mps.common.DeclaredProgram;

/** A line of an MPS file, in free or fixed form. No file says which form it has, so each line is tried in both. */
record MpsLine(int number, String text) {
    /** The start and the end of each field of the fixed form, counted from zero. */
    private static final int[] FIELDS = {1, 3, 4, 12, 14, 22, 24, 36, 39, 47, 49, 61};

    /** A punched card has its sequence number between these columns, counted from zero. */
    private static final int CARD_TEXT = 72;

    private static final int CARD_END = 80;

    List<String> words() {
        List<String> words = new ArrayList<>(6);
        StringTokenizer tokens = new StringTokenizer(text);
        while (tokens.hasMoreTokens()) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    /**
     * The first reading of this line that makes sense, or else its words. The readings are the words; the words before
     * a {@code $} comment; the fixed fields, in which a name may have spaces; and all these without a sequence number.
     * A name may begin with {@code $} too, so only the sense can tell it from a comment.
     */
    List<String> fields(Predicate<List<String>> makesSense) {
        List<String> words = words();
        if (makesSense.test(words)) {
            return words;
        }
        for (int at = text.indexOf('$', 1); at > 0; at = text.indexOf('$', at + 1)) {
            if (text.charAt(at - 1) <= ' ' && !part(0, at).isEmpty()) {
                MpsLine before = new MpsLine(number, text.substring(0, at));
                for (List<String> fields : List.of(before.words(), before.fixedFields())) {
                    if (makesSense.test(fields)) {
                        return fields;
                    }
                }
            }
        }
        if (makesSense.test(fixedFields())) {
            return fixedFields();
        }
        return hasSequenceNumber() && !part(0, CARD_TEXT).isEmpty() ? cardText().fields(makesSense) : words;
    }

    /** Whether the field for the first name is left blank, which repeats the name of the line before. */
    boolean omitsName() {
        return text.startsWith("\t") || part(0, FIELDS[3]).isEmpty();
    }

    boolean hasSequenceNumber() {
        return !part(CARD_TEXT, CARD_END).isEmpty()
                && part(FIELDS[FIELDS.length - 1], CARD_TEXT).isEmpty()
                && part(CARD_END, text.length()).isEmpty();
    }

    /** The line without the columns of a sequence number. */
    MpsLine cardText() {
        return new MpsLine(number, text.substring(0, Math.min(CARD_TEXT, text.length())));
    }

    InvalidInputException error(String cause) {
        return DeclaredProgram.error(number, cause);
    }

    /** The fields that are not blank, or the words if there is text between the fields. */
    private List<String> fixedFields() {
        List<String> fields = new ArrayList<>(6);
        int end = 0;
        for (int k = 0; k < FIELDS.length; k += 2) {
            if (!part(end, FIELDS[k]).isEmpty()) {
                return words();
            }
            end = FIELDS[k + 1];
            String field = part(FIELDS[k], end);
            if (!field.isEmpty()) {
                fields.add(field);
            }
        }
        return part(end, text.length()).isEmpty() ? fields : words();
    }

    private String part(int from, int to) {
        int end = Math.min(to, text.length());
        return from >= end ? "" : text.substring(from, end).strip();
    }
}
