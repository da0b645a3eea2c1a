package org.equicone.cbf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.equicone.api.InvalidInputException;
import org.equicone.cbf.Structure.Block;
import org.equicone.cbf.Structure.Blocks;

/** The grammar of CBF: reads one item after another into a {@link Draft}, and refuses what is not supported. */
final class Parser {
    private static final int LATEST_VERSION = 4;
    private static final String SEMIDEFINITE = "semidefinite variables and constraints";
    private static final String POWER = "power cones";
    private static final List<String> KEYWORDS =
            List.of("VER", "OBJSENSE", "VAR", "INT", "CON", "OBJACOORD", "OBJBCOORD", "ACOORD", "BCOORD", "CHANGE");

    private final Lines lines;
    private final Draft draft;

    /** The item being read, and the line of its keyword. */
    private String keyword = "";

    private int keywordLine;

    Parser(Lines lines, Draft draft) {
        this.lines = lines;
        this.draft = draft;
    }

    void parse() throws IOException {
        if (!lines.next()) {
            throw lines.error("the file is empty, or holds comments alone");
        } else if (!lines.word(0).equalsIgnoreCase("VER")) {
            throw lines.error("a CBF file begins with VER, but this one begins with " + lines.quoted());
        }
        do {
            item();
        } while (lines.next());
    }

    private void item() throws IOException {
        String word = lines.word(0);
        if (lines.fields() > 1) {
            throw notKeyword(word);
        }
        switch (word) {
            case "VER" -> version();
            case "OBJSENSE" -> sense();
            case "VAR" -> draft.variables = cones();
            case "CON" -> draft.constraints = cones();
            case "INT" -> integers();
            case "OBJACOORD", "OBJBCOORD", "ACOORD", "BCOORD" -> data(Item.valueOf(word));
            case "CHANGE" -> change();
            case "PSDVAR", "PSDCON", "FCOORD", "OBJFCOORD", "HCOORD", "DCOORD" -> unsupported(SEMIDEFINITE);
            case "POWCONES", "POW*CONES" -> unsupported(POWER);
            default -> throw notKeyword(word);
        }
    }

    private InvalidInputException notKeyword(String word) {
        String upper = word.toUpperCase(Locale.ROOT);
        if (KEYWORDS.contains(upper)) {
            return lines.error(
                    "found " + lines.quoted() + ", but " + upper + " must stand alone on its line, in capitals");
        } else if (keyword.equals("CHANGE")
                || (Character.isLetter(word.charAt(0)) && Domain.named(word).isEmpty())) {
            return lines.error(
                    "unknown keyword " + lines.quoted() + "; those supported are " + String.join(", ", KEYWORDS));
        }
        return lines.error("expected a keyword, but found " + lines.quoted() + "; " + item(keywordLine)
                + " has more lines than it declares");
    }

    private String item(int line) {
        return keyword + " of line " + line;
    }

    private void begin(boolean structural) {
        keyword = lines.word(0);
        keywordLine = lines.line();
        draft.begin(keyword, structural);
    }

    private void change() {
        keyword = "CHANGE";
        draft.change();
    }

    private void version() throws IOException {
        begin(true);
        header(1, "the version");
        int version = lines.whole(0, "the version");
        if (version < 1 || version > LATEST_VERSION) {
            throw lines.error("VER " + version + " is not supported; versions 1 to " + LATEST_VERSION + " are");
        }
    }

    private void sense() throws IOException {
        begin(true);
        header(1, "MIN or MAX");
        draft.maximizes = lines.word(0).equals("MAX");
        if (!draft.maximizes && !lines.word(0).equals("MIN")) {
            throw lines.error("OBJSENSE is " + lines.quoted() + ", but must be MIN or MAX");
        }
    }

    private Blocks cones() throws IOException {
        begin(true);
        header(2, "the total size and the number of cones");
        int headerLine = lines.line();
        int total = lines.whole(0, "the total size");
        int count = lines.whole(1, "the number of cones");
        List<Block> blocks = new ArrayList<>();
        long sum = 0;
        for (int k = 0; k < count; k++) {
            entry(k, count, 2, "a cone and its size");
            Domain domain = domain(lines.word(0));
            int size = lines.whole(1, "the size of the cone");
            if (size < domain.leastSize) {
                throw lines.error("a cone " + domain.spelling + " needs a size of at least " + domain.leastSize);
            } else if (size > 0) {
                blocks.add(new Block(domain, size));
            }
            sum += size;
        }
        if (sum != total) {
            throw lines.error(
                    headerLine, keyword + " declares a total size of " + total + ", but its cones add up to " + sum);
        }
        return new Blocks(blocks, total);
    }

    private Domain domain(String word) {
        Optional<Domain> domain = Domain.named(word);
        if (domain.isPresent()) {
            return domain.get();
        }
        String cone = "the cone " + Lines.quote(word);
        if (word.equals("EXP") || word.equals("EXP*")) {
            throw refusal(lines.line(), cone, "exponential cones");
        } else if (word.endsWith("POW") || word.endsWith("POW*")) {
            throw refusal(lines.line(), cone, POWER);
        }
        throw lines.error(cone + " is not supported; the supported cones are F, L+, L-, L=, Q and QR");
    }

    private void integers() throws IOException {
        begin(true);
        int count = count();
        for (int k = 0; k < count; k++) {
            entry(k, count, 1, "a variable");
            draft.integers.add(lines.whole(0, "the variable"), 0, 1, lines.line());
        }
    }

    private void data(Item item) throws IOException {
        begin(false);
        Coordinates coordinates = draft.coordinates(item);
        int count = item == Item.OBJBCOORD ? 1 : count();
        for (int k = 0; k < count; k++) {
            entry(k, count, item.indices + 1, item.layout);
            int row = item.indices > 0 ? lines.whole(0, item == Item.OBJACOORD ? "the variable" : "the row") : 0;
            int column = item.indices > 1 ? lines.whole(1, "the variable") : 0;
            coordinates.add(row, column, lines.number(item.indices), lines.line());
        }
    }

    /** Writers emit these items with a count of zero, which does no harm. */
    private void unsupported(String feature) throws IOException {
        begin(false);
        if (!lines.next()) {
            throw truncated("its count");
        } else if (lines.whole(0, "the count of " + keyword) > 0) {
            throw refusal(keywordLine, keyword, feature);
        }
    }

    private InvalidInputException refusal(int line, String name, String feature) {
        return lines.error(line, name + " is not supported: Equicone has no " + feature);
    }

    private int count() throws IOException {
        header(1, "its count");
        return lines.whole(0, "the count of " + keyword);
    }

    private void header(int fields, String layout) throws IOException {
        if (!lines.next()) {
            throw truncated(layout);
        } else if (lines.fields() != fields) {
            throw lines.error(keyword + " must be followed by " + layout + ", but found " + lines.quoted());
        }
    }

    private InvalidInputException truncated(String missing) {
        return lines.error("the file ends inside " + item(keywordLine) + ", before " + missing + "; is it truncated?");
    }

    private void entry(int index, int count, int fields, String layout) throws IOException {
        if (!lines.next()) {
            throw truncated("entry " + (index + 1) + " of " + count);
        } else if (lines.fields() == fields && (fields > 1 || !KEYWORDS.contains(lines.word(0)))) {
            return;
        } else if (KEYWORDS.contains(lines.word(0))) {
            throw lines.error(item(keywordLine) + " must have " + count + (count == 1 ? " entry" : " entries")
                    + ", but " + lines.word(0) + " comes after " + index);
        }
        throw lines.error("an entry of " + keyword + " is " + layout + (fields > 1 ? ", parted by spaces" : "")
                + ", but found " + lines.quoted());
    }
}
