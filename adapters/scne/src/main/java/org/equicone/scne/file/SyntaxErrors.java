package org.equicone.scne.file;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts Parsson's complaints into the words of someone who types a model by hand. Others pass through unchanged. */
final class SyntaxErrors {
    private static final Pattern CHARACTER = Pattern.compile("Unexpected char (\\d[\\d\\p{Punct}\\p{Z}’]*?) at");
    private static final Pattern TOKEN = Pattern.compile("Invalid token=(\\w+) at .*Expected tokens are: (.*)");
    private static final Map<String, String> TOKENS = Map.of(
            "CURLYOPEN",
            "{",
            "CURLYCLOSE",
            "}",
            "SQUAREOPEN",
            "[",
            "SQUARECLOSE",
            "]",
            "COMMA",
            "a comma",
            "COLON",
            "a colon");

    private SyntaxErrors() {}

    static String explain(String complaint) {
        Matcher character = CHARACTER.matcher(complaint);
        if (character.lookingAt()) {
            return unexpected(Integer.parseInt(character.group(1).replaceAll("\\D", "")));
        }
        Matcher token = TOKEN.matcher(complaint);
        if (!token.lookingAt()) {
            return complaint;
        }
        String name = token.group(1);
        String found = "found " + TOKENS.getOrDefault(name, "a " + name.toLowerCase(Locale.ROOT));
        if (token.group(2).contains("COMMA")) {
            return found + " where a comma or the closing bracket should be";
        } else if (token.group(2).contains("COLON")) {
            return found + " where a colon should be";
        }
        found +=
                " where " + (token.group(2).equals("[STRING]") ? "a key in quotation marks" : "a value") + " should be";
        if (name.equals("NUMBER")) {
            return found + "; write numbers with a decimal point";
        }
        return name.endsWith("CLOSE") ? found + "; no comma may follow the last item" : found;
    }

    private static String unexpected(int c) {
        String found = "unexpected character "
                + (c > ' ' && c < 127 ? Character.toString(c) : String.format(Locale.ROOT, "U+%04X", c));
        if (c == '/' || c == '#') {
            return found + "; JSON has no comments, and a formula goes in quotation marks";
        } else if (c == '\'' || c == '“' || c == '”' || c == '„') {
            return found + "; use straight double quotation marks";
        } else if (c == '\n' || c == '\r' || c == '\t') {
            return found + "; a string must not hold a line break or a tab, so a quotation mark may be missing";
        }
        return Character.isLetter(c) ? found + "; keys, names and formulas go in quotation marks" : found;
    }
}
