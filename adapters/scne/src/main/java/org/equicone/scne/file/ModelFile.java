package org.equicone.scne.file;

import jakarta.json.stream.JsonParser.Event;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.equicone.io.Messages;
import org.equicone.scne.document.Format;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.Section;
import org.equicone.scne.model.Instance;
import org.equicone.scne.table.Tables;
import org.equicone.scne.tiers.TierTranslation;
import org.equicone.scne.translate.NetworkTranslation;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of a model of any format, read in one pass. Keys may come in any order, so the format is that of the key
 * {@code format}, or of the first key before it that only one format has.
 */
public final class ModelFile {
    public final NetworkDocument document = new NetworkDocument();

    /** The tables that were read. */
    public final List<Path> tables = new ArrayList<>();

    private final JsonCursor json;
    private final ListReader lists;
    private final @Nullable Path folder;

    /** The formats that fit the keys so far. */
    private final List<Format> formats = new ArrayList<>(List.of(Format.values()));

    private ModelFile(Reader text, @Nullable Path folder) {
        json = new JsonCursor(text);
        lists = new ListReader(json, document);
        this.folder = folder;
    }

    /** Reads a text to its end, and leaves it open. The folder, if there is one, holds the tables that it may name. */
    public static ModelFile read(Reader text, @Nullable Path folder) throws IOException {
        ModelFile file = new ModelFile(text, folder);
        try {
            file.readMembers();
        } catch (JsonFault fault) {
            throw fault.of(file.lists.ownerOfFault());
        }
        return file;
    }

    /** The valid model of a document; a refusal names the place. */
    public static Instance translate(NetworkDocument document) {
        return switch (document.format) {
            case THREE_TIERS -> TierTranslation.translate(document);
            case NETWORK -> NetworkTranslation.translate(document);
        };
    }

    private void readMembers() throws IOException {
        json.next();
        boolean hasFormat = false;
        List<String> known = new ArrayList<>();
        for (Members members = new Members(json, known, List.of()); next(members, known); ) {
            hasFormat |= members.key.equals("format");
            switch (members.key) {
                case "format" -> readFormat();
                case "$schema" -> json.string();
                case "description" -> document.texts.put(members.key, json.string());
                case "units" -> readUnits();
                case "goods" -> document.goods.addAll(json.strings());
                case "parameters" -> document.parameters.putAll(json.namedNumbers());
                case "scenarios" -> readScenarios();
                case "defaults" -> readDefaults();
                default -> readList(section(members.key));
            }
        }
        if (!hasFormat) {
            throw json.fault("the key \"format\" is missing; a model has \"format\": \"" + document.format.id + "\"");
        }
        json.requireEnd();
    }

    /** Moves to the next member, which must be one of a format that is left; those that lack it drop out. */
    private boolean next(Members members, List<String> known) throws IOException {
        known.clear();
        for (Format format : formats) {
            known.removeAll(format.keys());
            known.addAll(format.keys());
        }
        boolean found = members.next();
        for (Format format : Format.values()) {
            if (found && !format.keys().contains(members.key)) {
                formats.remove(format);
            }
        }
        document.format = formats.get(formats.size() - 1);
        return found;
    }

    private void readFormat() {
        String given = json.string();
        StringJoiner all = new StringJoiner(" and ");
        for (Format format : Format.values()) {
            all.add(Messages.quote(format.id));
            if (format.id.equals(given)) {
                formats.retainAll(List.of(format));
                if (formats.isEmpty()) {
                    throw json.fault("the format is \"" + given + "\", but the keys before it are those of \""
                            + document.format.id + "\"");
                }
                return;
            }
        }
        throw json.fault("the format is " + Messages.quote(given) + ", but this release reads " + all);
    }

    private void readUnits() throws IOException {
        for (Members units = new Members(json, NetworkDocument.UNITS, List.of()); units.next(); ) {
            document.texts.put("units." + units.key, json.string());
        }
    }

    private void readScenarios() throws IOException {
        for (Members scenarios = new Members(json, null, List.of()); scenarios.next(); ) {
            document.scenarios.put(scenarios.key, json.namedNumbers());
        }
    }

    private void readDefaults() throws IOException {
        for (Members defaults = new Members(json, document.format.lists(), List.of()); defaults.next(); ) {
            document.defaults.put(section(defaults.key), lists.defaults(section(defaults.key)));
        }
    }

    private void readList(Section section) throws IOException {
        if (json.event() != Event.VALUE_STRING || !section.format.hasTables) {
            document.lists.put(section, lists.list(section));
            return;
        }
        String name = json.string();
        if (folder == null) {
            throw json.fault("a model that is not read from a file cannot name the table " + Messages.quote(name));
        }
        try {
            tables.add(folder.resolve(name));
        } catch (InvalidPathException invalid) {
            throw json.fault(Messages.quote(name) + " is not the name of a file");
        }
        document.lists.put(section, Tables.readCsv(tables.get(tables.size() - 1), section, document.warnings));
    }

    private Section section(String key) {
        return Objects.requireNonNull(Section.withKey(document.format, key));
    }
}
