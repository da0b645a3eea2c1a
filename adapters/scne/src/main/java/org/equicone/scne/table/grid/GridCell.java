package org.equicone.scne.table.grid;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.equicone.io.Messages;

/**
 * A cell as its file stores it.
 *
 * @param kind how to read the text
 * @param text the content, trimmed
 */
public record GridCell(Kind kind, String text) {
    public static final GridCell EMPTY = new GridCell(Kind.TEXT, "");

    /** Error values, such as #REF! and #N/A in several languages, and the ### of a column that is too narrow. */
    private static final Pattern ERROR_VALUE =
            Pattern.compile("#[¡¿]?[\\p{Lu}/0_]+[!?]|#N/[AD]|#NV|#N/B|#{3,}|Err:\\d{3}");

    private static final Pattern ZERO_WIDTH = Pattern.compile("[\\u200b\\u200e\\u200f\\u2060\\ufeff]");
    private static final Pattern ODD_SPACE = Pattern.compile("\\r\\n|[\\h\\v]");

    /** What a cell holds. */
    public enum Kind {
        /** Typed text, which may spell a number. Every cell of a CSV file is one. */
        TEXT,
        /** A number that a workbook stores as such, in the syntax of {@link Double#parseDouble}. */
        NUMBER,
        /** Such a number, shown as a percentage: 0.05 for 5%. */
        PERCENTAGE,
        /** The lower part of cells that are merged downwards; the text is that of the top cell. */
        MERGED,
        /** Something with no usable value; the text says what, as in "a date". */
        UNUSABLE
    }

    /** Typed text, without the differences that no one can see: kinds of space, and accents stored separately. */
    static GridCell typed(String raw) {
        String text = raw;
        if (!isPrintableAscii(text)) {
            text = ODD_SPACE.matcher(ZERO_WIDTH.matcher(text).replaceAll("")).replaceAll(" ");
            text = Normalizer.normalize(text, Normalizer.Form.NFC);
        }
        text = text.trim();
        if (text.isEmpty()) {
            return EMPTY;
        }
        boolean error = (text.charAt(0) == '#' || text.startsWith("Err:"))
                && ERROR_VALUE.matcher(text).matches();
        return error ? unusable("the spreadsheet error " + Messages.quote(text)) : new GridCell(Kind.TEXT, text);
    }

    static GridCell unusable(String what) {
        return new GridCell(Kind.UNUSABLE, what);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether a workbook stores the cell as a number. */
    public boolean isStoredNumber() {
        return kind == Kind.NUMBER || kind == Kind.PERCENTAGE;
    }

    private static boolean isPrintableAscii(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) < ' ' || text.charAt(k) > '~') {
                return false;
            }
        }
        return true;
    }
}
