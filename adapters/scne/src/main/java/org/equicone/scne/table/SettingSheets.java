package org.equicone.scne.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.equicone.io.Messages;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.Rows;
import org.equicone.scne.document.Section;
import org.equicone.scne.document.ValueType;
import org.equicone.scne.table.TableHeader.Heading;
import org.equicone.scne.table.grid.Grid;

/** Reads the sheets of a workbook that are no lists: model, goods, parameters, scenarios and defaults. */
final class SettingSheets {
    private static final List<String> MODEL_KEYS = Stream.concat(
                    Stream.of("format", "description"),
                    NetworkDocument.UNITS.stream().map(unit -> "units." + unit))
            .toList();

    private final NetworkDocument document;

    SettingSheets(NetworkDocument document) {
        this.document = document;
    }

    /** Rows of key and value, for the keys of a model that hold one text. */
    void readModel(Grid grid) throws IOException {

        read(grid, List.of("key", "value"), List.of("key", "value"), table -> {
            while (table.next()) {
                String key = oneOf(table, "key", MODEL_KEYS);
                String value = table.text("value");
                if (document.texts.put(key, value) != null) {
                    throw table.error("key", Messages.quote(key) + " is given twice");
                } else if (key.equals("format") && !value.equals(document.format.id)) {
                    throw table.error(
                            "value",
                            "a workbook's format is \"" + document.format.id + "\", not " + Messages.quote(value));
                }
            }
        });
    }

    void readGoods(Grid grid) throws IOException {
        read(grid, List.of("name"), List.of("name"), table -> {
            while (table.next()) {
                document.goods.add(table.requireText("name"));
            }
        });
    }

    /** Rows of name and value. */
    void readParameters(Grid grid) throws IOException {
        read(grid, List.of("name", "value"), List.of("name"), table -> {
            Heading value = table.require("value");
            while (table.next()) {
                String name = table.requireText("name");
                if (document.parameters.put(name, table.requireNumber(value)) != null) {
                    throw table.error("name", "the parameter " + Messages.quote(name) + " is given twice");
                }
            }
        });
    }

    /** A row for each scenario and a column for each parameter; an empty cell leaves the parameter as it is. */
    void readScenarios(Grid grid) throws IOException {
        read(grid, List.of("name"), List.of("name"), table -> {
            Map<String, Heading> columns = new LinkedHashMap<>();
            for (Heading heading : table.header.headings) {
                if (!heading.known() && columns.put(parameter(table, heading), asValues(heading)) != null) {
                    throw table.error(heading.key(), "the parameter has two columns");
                }
            }
            while (table.next()) {
                Map<String, Double> values = new LinkedHashMap<>();
                columns.forEach((parameter, heading) -> {
                    if (!table.row().cell(heading.column()).isEmpty()) {
                        values.put(parameter, table.requireNumber(heading));
                    }
                });
                String name = table.requireText("name");
                if (document.scenarios.put(name, values) != null) {
                    throw table.error("name", "the scenario " + Messages.quote(name) + " is given twice");
                }
            }
        });
    }

    /** Rows of list, key and value. */
    void readDefaults(Grid grid) throws IOException {
        List<String> lists = document.format.lists();
        Map<Section, Map<String, String>> places = new EnumMap<>(Section.class);
        read(grid, List.of("list", "key", "value"), List.of("list", "key"), table -> {
            Heading value = table.require("value");
            while (table.next()) {
                Section section = Objects.requireNonNull(Section.withKey(document.format, oneOf(table, "list", lists)));
                String key = TableShape.of(section).key(table.requireText("key"));
                Map<String, String> placeOfKey = places.computeIfAbsent(section, absent -> new HashMap<>());
                if (placeOfKey.put(key, table.header.place(table.row().number(), "value")) != null) {
                    throw table.error(
                            "key", "the default " + Messages.quote(key) + " of " + section.key() + " is given twice");
                }
                Rows row = document.defaults.computeIfAbsent(section, absent -> {
                    Rows rows = new Rows(section, (index, line, cell) -> placeOfKey.getOrDefault(cell, grid.name()));
                    rows.addRow(table.row().number());
                    return rows;
                });
                Heading meaning = new Heading(
                        value.column(),
                        table.text("key"),
                        value.key(),
                        section.knows(key),
                        section.type(key) == ValueType.TEXT);
                ListTable.copy(table, meaning, row.column(key));
            }
        });
    }

    /** Reads a sheet that has the given columns, and may have notes. */
    private void read(Grid grid, List<String> required, List<String> texts, TableCursor.EntryReader reader)
            throws IOException {
        List<String> keys = new ArrayList<>(required);
        keys.add("note");
        List<String> textKeys = new ArrayList<>(texts);
        textKeys.add("note");
        TableCursor.read(grid, new TableShape(required, keys, List.of(), textKeys), document.warnings, reader);
    }

    /** The parameter that heads a column: the one of that name, or else the only one that differs in case or spacing. */
    private String parameter(TableCursor table, Heading heading) {
        String folded = TableShape.fold(heading.key());
        List<String> alike = document.parameters.keySet().stream()
                .filter(name -> TableShape.fold(name).equals(folded))
                .toList();
        if (alike.contains(heading.key())) {
            return heading.key();
        } else if (alike.size() != 1) {
            throw table.error(
                    heading.key(),
                    "the sheet \"parameters\" has no " + Messages.quote(heading.key())
                            + Messages.suggestion(heading.key(), document.parameters.keySet()));
        }
        return alike.get(0);
    }

    private static Heading asValues(Heading heading) {
        return new Heading(heading.column(), heading.text(), heading.key(), true, false);
    }

    private static String oneOf(TableCursor table, String key, List<String> choices) {
        String text = table.requireText(key);
        for (String choice : choices) {
            if (TableShape.fold(choice).equals(TableShape.fold(text))) {
                return choice;
            }
        }
        throw table.error(
                key,
                Messages.quote(text) + " is none of " + String.join(", ", choices)
                        + Messages.suggestion(text, choices));
    }
}
