package org.equicone.scne.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.Rows;
import org.equicone.scne.document.Section;
import org.equicone.scne.table.grid.Grid;
import org.equicone.scne.table.grid.XlsxFile;

/** Reads a whole model from a workbook, whose sheets are told by their names. */
final class ModelWorkbook {
    private final Path file;
    private final XlsxFile workbook;
    private final NetworkDocument document = new NetworkDocument();

    /** The sheets' own names, by the key that each stands for. */
    private final Map<String, String> sheets = new HashMap<>();

    /** In the order of reading: scenarios name parameters, and interactions name firms. */
    private final List<String> keys = new ArrayList<>(List.of("model", "goods", "parameters", "scenarios", "defaults"));

    private ModelWorkbook(Path file, XlsxFile workbook) {
        this.file = file;
        this.workbook = workbook;
        keys.addAll(document.format.lists());
        keys.add("interactions");
    }

    static NetworkDocument read(Path file) throws IOException {
        try (XlsxFile workbook = new XlsxFile(file)) {
            return new ModelWorkbook(file, workbook).read();
        }
    }

    private NetworkDocument read() throws IOException {
        List<String> others = matchSheets();
        // A result has sheets of links and demands too, and would pass for a model with no costs.
        if (workbook.sheetNames().indexOf("Summary") == 0 && others.containsAll(List.of("Welfare", "Prices"))) {
            throw new InvalidInputException(file + ": with its sheets Summary, Welfare and Prices, this looks like a"
                    + " result and not a model; if it is a model, begin their names with #");
        }
        for (String key : keys) {
            String name = sheets.get(key);
            if (name != null) {
                readSheet(key, workbook.sheet(name));
            }
        }
        String unread = others.stream().map(Messages::quote).collect(Collectors.joining(", "));
        if (document.lists.isEmpty()) {
            throw new InvalidInputException(file + ": found no list in the workbook; the sheets must have names such as"
                    + " supplies, links and demands" + (others.isEmpty() ? ", and entries" : ", but it has " + unread));
        }
        List<String> absent =
                keys.stream().filter(key -> !sheets.containsKey(key)).toList();
        for (String name : others) {
            String suggestion = Messages.suggestion(name, absent);
            document.warnings.add(file + ": the sheet " + Messages.quote(name) + " is not read"
                    + (suggestion.isEmpty() ? "; if that is meant, begin its name with #." : suggestion));
        }
        if (document.goods.isEmpty()) {
            collectGoods();
        }
        return document;
    }

    /** Returns the sheets that stand for no key, but for those that are plainly the user's own. */
    private List<String> matchSheets() {
        List<String> others = new ArrayList<>();
        for (String name : workbook.sheetNames()) {
            String folded = TableShape.fold(name);
            String key = keys.stream()
                    .filter(plural -> plural.equals(folded) || singular(plural).equals(folded))
                    .findFirst()
                    .orElse(null);
            String earlier = key == null ? null : sheets.put(key, name);
            if (earlier != null) {
                throw new InvalidInputException(file + ": the sheets " + Messages.quote(earlier) + " and "
                        + Messages.quote(name) + " both hold the " + key + "; rename one");
            } else if (key == null && !folded.matches("#.*|notes?|readme|about")) {
                others.add(name);
            }
        }
        return others;
    }

    private static String singular(String plural) {
        return plural.replaceFirst("ies$", "y").replaceFirst("(?<=ss)es$|s$", "");
    }

    private void readSheet(String key, Grid grid) throws IOException {
        SettingSheets settings = new SettingSheets(document);
        Section section = Section.withKey(document.format, key);
        if (section != null && section.isList()) {
            Rows rows = ListTable.read(grid, section, document.warnings);
            if (rows != null && rows.size() > 0) {
                document.lists.put(section, rows);
            }
            return;
        }
        switch (key) {
            case "model" -> settings.readModel(grid);
            case "goods" -> settings.readGoods(grid);
            case "parameters" -> settings.readParameters(grid);
            case "scenarios" -> settings.readScenarios(grid);
            case "defaults" -> settings.readDefaults(grid);
            default -> InteractionSheet.read(grid, document);
        }
    }

    /** Without a sheet of goods, they are those that entries name, and then those that only processes take or give. */
    private void collectGoods() {
        Set<String> goods = new LinkedHashSet<>();
        List<Rows> tables = new ArrayList<>(document.lists.values());
        tables.addAll(document.defaults.values());
        for (Rows rows : tables) {
            Rows.Column column = rows.section.knows("good") ? rows.find("good") : null;
            for (int row = 0; column != null && row < rows.size(); row++) {
                String good = column.text(row);
                if (good != null) {
                    goods.add(good);
                }
            }
        }
        for (Rows rows : tables) {
            for (Rows.Column column : rows.columns) {
                String key = column.key;
                String good = key.substring(key.indexOf('.') + 1);
                boolean recipe = rows.section.knows(key) && (key.startsWith("inputs.") || key.startsWith("outputs."));
                if (recipe && goods.stream().noneMatch(good::equalsIgnoreCase)) {
                    goods.add(good);
                }
            }
        }
        document.goods.addAll(goods);
    }
}
