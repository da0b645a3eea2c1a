package org.equicone.cbf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.collections.api.list.primitive.DoubleList;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.equicone.api.InvalidInputException;
import org.equicone.cbf.CbfStructure.ConeEntry;
import org.equicone.cbf.CbfStructure.ConeList;

/** The grammar of CBF: reads one item after another into a {@link CbfDraft}, and refuses what is not supported. */
final class CbfParser {
    private static final int LATEST_VERSION = 4;
    private static final List<String> KEYWORDS = List.of(
            "VER",
            "POWCONES",
            "POW*CONES",
            "OBJSENSE",
            "VAR",
            "INT",
            "CON",
            "OBJACOORD",
            "OBJBCOORD",
            "ACOORD",
            "BCOORD",
            "CHANGE");

    private final CbfLines lines;
    private final CbfDraft draft;

    /** The item being read, and the line of its keyword. */
    private String keyword = "";

    private int keywordLine;

    CbfParser(CbfLines lines, CbfDraft draft) {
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
            case "OBJACOORD", "OBJBCOORD", "ACOORD", "BCOORD" -> data(DataItem.valueOf(word));
            case "CHANGE" -> change();
            case "PSDVAR", "PSDCON", "FCOORD", "OBJFCOORD", "HCOORD", "DCOORD" -> semidefinite();
            case "POWCONES" -> weights(draft.powerWeights);
            case "POW*CONES" -> weights(draft.dualPowerWeights);
            default -> throw notKeyword(word);
        }
    }

    private InvalidInputException notKeyword(String word) {
        String upper = word.toUpperCase(Locale.ROOT);
        if (KEYWORDS.contains(upper)) {
            return lines.error(
                    "found " + lines.quoted() + ", but " + upper + " must stand alone on its line, in capitals");
        } else if (keyword.equals("CHANGE")
                || (Character.isLetter(word.charAt(0)) && CbfCone.named(word).isEmpty())) {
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

    private ConeList cones() throws IOException {
        begin(true);
        header(2, "the total size and the number of cones");
        int headerLine = lines.line();
        int total = lines.whole(0, "the total size");
        int count = lines.whole(1, "the number of cones");
        List<ConeEntry> blocks = new ArrayList<>();
        long sum = 0;
        for (int k = 0; k < count; k++) {
            entry(k, count, 2, "a cone and its size");
            ConeEntry entry = cone();
            if (entry.size() > 0) {
                blocks.add(entry);
            }
            sum += entry.size();
        }
        if (sum != total) {
            throw lines.error(
                    headerLine, keyword + " declares a total size of " + total + ", but its cones add up to " + sum);
        }
        return new ConeList(blocks, total);
    }

    /** The cone of the present line. A power cone is written @k:POW, where k picks its weights. */
    private ConeEntry cone() {
        String word = lines.word(0);
        int colon = word.startsWith("@") ? word.indexOf(':') : -1;
        CbfCone cone = CbfCone.named(word.substring(colon + 1)).orElse(null);
        if (cone == null || cone.hasWeights() != (colon >= 0)) {
            throw lines.error("the cone " + CbfLines.quote(word) + " is not supported"
                    + (word.contains("PSD") ? ": Equicone has no semidefinite cones" : "")
                    + "; the supported cones are F, L+, L-, L=, Q, QR, EXP, EXP*, @k:POW and @k:POW*");
        }
        int index = colon < 0 ? 0 : lines.wholeWithin(0, 1, colon, "the index of the power cone");
        int size = lines.whole(1, "the size of the cone");
        if (size < cone.leastSize || (cone.hasFixedSize() && size != cone.leastSize)) {
            throw lines.error("a cone " + cone.spelling + " needs a size of " + (cone.hasFixedSize() ? "" : "at least ")
                    + cone.leastSize);
        }
        ConeEntry entry = new ConeEntry(cone, size, index);
        if (cone.hasWeights()) {
            draft.expectWeights(entry);
        }
        return entry;
    }

    private void weights(List<DoubleList> table) throws IOException {
        begin(true);
        if (!lines.next()) {
            throw truncated("its count");
        }
        int headerLine = lines.line();
        int count = lines.whole(0, "the number of cones");
        // Some writers give an empty table as a lone 0.
        if (lines.fields() != 2 && count + lines.fields() != 1) {
            throw lines.error(
                    keyword + " must be followed by the numbers of cones and of weights, but found " + lines.quoted());
        }
        int total = lines.fields() == 2 ? lines.whole(1, "the number of weights") : 0;
        long sum = 0;
        for (int k = 0; k < count; k++) {
            entry(k, count, 1, "a count of weights");
            table.add(weightsOfCone(lines.whole(0, "the count of weights")));
            sum += table.get(k).size();
        }
        if (sum != total) {
            throw lines.error(headerLine, keyword + " declares " + total + " weights, but its cones have " + sum);
        }
    }

    private DoubleList weightsOfCone(int count) throws IOException {
        if (count == 0) {
            throw lines.error("a power cone needs at least one weight");
        }
        DoubleArrayList weights = new DoubleArrayList();
        double sum = 0;
        for (int k = 0; k < count; k++) {
            entry(k, count, 1, "one weight");
            double weight = lines.number(0);
            sum += weight;
            if (!(weight > 0 && sum < Double.MAX_VALUE)) {
                throw lines.error(
                        "the weight is " + lines.quoted() + ", but weights must be positive, with a finite sum");
            }
            weights.add(weight);
        }
        return weights;
    }

    private void integers() throws IOException {
        begin(true);
        int count = count();
        for (int k = 0; k < count; k++) {
            entry(k, count, 1, "a variable");
            draft.integers.add(lines.whole(0, "the variable"), 0, 1, lines.line());
        }
    }

    private void data(DataItem item) throws IOException {
        begin(false);
        Coordinates coordinates = draft.coordinates(item);
        int count = item == DataItem.OBJBCOORD ? 1 : count();
        for (int k = 0; k < count; k++) {
            entry(k, count, item.indices + 1, item.layout);
            int row = item.indices > 0 ? lines.whole(0, item == DataItem.OBJACOORD ? "the variable" : "the row") : 0;
            int column = item.indices > 1 ? lines.whole(1, "the variable") : 0;
            coordinates.add(row, column, lines.number(item.indices), lines.line());
        }
    }

    /** Writers emit these items with a count of zero, which does no harm. */
    private void semidefinite() throws IOException {
        begin(false);
        if (!lines.next()) {
            throw truncated("its count");
        } else if (lines.whole(0, "the count of " + keyword) > 0) {
            throw lines.error(
                    keywordLine, keyword + " is not supported: Equicone has no semidefinite variables and constraints");
        }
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
