package org.equicone.scne.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equicone.scne.document.Section;
import org.equicone.scne.document.ValueType;
import org.equicone.scne.table.grid.GridCell;
import org.equicone.scne.table.grid.GridRow;

/**
 * The columns that one kind of table may have.
 *
 * @param required the keys that mark a row as the header
 * @param keys all keys that hold one value
 * @param maps the keys that hold maps, whose columns are such as {@code uses.CO2}
 * @param textKeys the keys whose cells are never numbers
 */
record TableShape(List<String> required, List<String> keys, List<String> maps, List<String> textKeys) {
    /** A heading that ends in a unit: "capacity (t)", "capacity [t]" or "loss %". */
    private static final Pattern WITH_UNIT = Pattern.compile("([^(\\[%]+)(?:\\([^()]*\\)|\\[[^\\[\\]]*]|%)");

    private static final Pattern MAP_ENTRY = Pattern.compile("(\\p{Alpha}+)(?: *[.:] *|[ _]+)(.+)");
    private static final Pattern SPACING = Pattern.compile("[ _-]");

    static TableShape of(Section section) {
        List<String> keys = section.keys();
        return new TableShape(
                section.required,
                keys.stream().filter(section::knows).toList(),
                keys.stream()
                        .filter(key -> section.type(key) == ValueType.AMOUNTS)
                        .toList(),
                keys.stream()
                        .filter(key -> section.type(key) == ValueType.TEXT || section.type(key) == ValueType.NAMES)
                        .toList());
    }

    /** This shape with a further column of names, which the header must have, in front. */
    TableShape after(String key) {
        UnaryOperator<List<String>> longer =
                rest -> Stream.concat(Stream.of(key), rest.stream()).toList();
        return new TableShape(longer.apply(required), longer.apply(keys), maps, longer.apply(textKeys));
    }

    /** A word without its case and spacing, so that "Unit cost" and "unit_cost" equal "unitCost". */
    static String fold(String word) {
        String plain = Normalizer.normalize(word, Normalizer.Form.NFKC);
        return SPACING.matcher(plain).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** The key that a heading stands for: one of the format's in its own spelling, or else the heading less its unit. */
    String key(String heading) {
        Matcher entry = MAP_ENTRY.matcher(heading);
        if (entry.matches() && maps.contains(fold(entry.group(1)))) {
            return fold(entry.group(1)) + "." + entry.group(2);
        }
        Matcher unit = WITH_UNIT.matcher(heading);
        String bare = unit.matches() ? unit.group(1).strip() : heading;
        String folded = fold(bare);
        for (String key : keys) {
            if (key.equalsIgnoreCase(folded)) {
                return key;
            }
        }
        return bare;
    }

    /** Whether a key is one of the format's, and not that of a further column. */
    boolean knows(String key) {
        int dot = key.indexOf('.');
        return dot < 0 ? keys.contains(key) : maps.contains(key.substring(0, dot));
    }

    /** The number of a row's cells that are keys of the format. */
    int keysIn(GridRow row) {
        return knownKeys(row).size();
    }

    /** How many keys a row has if it can be the header, else 0. Defaults may stand in for a required column. */
    int headerScore(GridRow row) {
        List<String> found = knownKeys(row);
        boolean possible = found.containsAll(required)
                || (found.size() >= 2 && row.cells().stream().allMatch(cell -> Numeral.parse(cell.text()) == null));
        return possible ? found.size() : 0;
    }

    private List<String> knownKeys(GridRow row) {
        return row.cells().stream()
                .filter(cell -> !cell.isEmpty() && cell.kind() != GridCell.Kind.UNUSABLE)
                .map(cell -> key(cell.text()))
                .filter(this::knows)
                .toList();
    }
}
