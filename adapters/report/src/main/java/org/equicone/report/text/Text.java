package org.equicone.report.text;

import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Words on a terminal. */
public final class Text {
    /** The first and last code point of each range that takes two columns: East Asian scripts, and emoji. */
    private static final int[] WIDE = {
        0x1100, 0x115f, 0x2e80, 0xa4cf, 0xac00, 0xd7a3, 0xf900, 0xfaff, 0xfe30, 0xfe6f, 0xff00, 0xff60, 0xffe0, 0xffe6,
        0x1f300, 0x1faff, 0x20000, 0x3fffd
    };

    private Text() {}

    /** Text from a file, without the control characters that would move the cursor or start an escape sequence. */
    public static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int k = 0; k < chars.length; k++) {
            chars[k] = Character.isISOControl(chars[k]) ? ' ' : chars[k];
        }
        return new String(chars);
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Such as "1 link" and "1,200 links". */
    public static String count(int count, String noun) {
        return Numbers.grouped(count, 0) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as "Asia (pack)". */
    public static String withGood(String name, String good) {
        return good.isEmpty() ? name : name + " (" + good + ")";
    }

    /** Such as "alpha = 1, cap = 150". */
    public static String assignments(Map<String, Double> values) {
        StringJoiner text = new StringJoiner(", ");
        for (Map.Entry<String, Double> value : values.entrySet()) {
            text.add(value.getKey() + " = " + Numbers.typed(value.getValue()));
        }
        return text.toString();
    }

    /** The columns that text takes. */
    public static int width(String text) {
        int width = 0;
        for (int k = 0; k < text.length(); k += Character.charCount(text.codePointAt(k))) {
            width += width(text.codePointAt(k));
        }
        return width;
    }

    private static int width(int codePoint) {
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        for (int k = 0; k < WIDE.length && codePoint >= WIDE[k]; k += 2) {
            if (codePoint <= WIDE[k + 1]) {
                return 2;
            }
        }
        return 1;
    }
}
