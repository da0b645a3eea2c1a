package org.equicone.scne.file;

import jakarta.json.stream.JsonParser.Event;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.equicone.io.Messages;
import org.equicone.scne.model.Instance;
import org.equicone.scne.tiers.TierTranslation;
import org.equicone.scne.translate.NetworkTranslation;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of a model of either format, read in one pass. Keys may come in any order, so the format is that of the key
 * {@code format}, or of the first key before it that only one format has.
 */
public final class ModelFile {
    public static final String THREE_TIERS = "scne/1";
    public static final String NETWORK = "scne/2";

    private final JsonCursor json;
    private final EntryNames entries;
    private final @Nullable Path folder;
    private final Map<String, Double> parameters = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();
    private @Nullable TierReader tiers;
    private @Nullable NetworkReader network;
    private String format = "";

    private ModelFile(Reader text, @Nullable Path folder) {
        json = new JsonCursor(text);
        entries = new EntryNames(json);
        this.folder = folder;
    }

    /** Reads a text to its end, and leaves it open. The folder, if there is one, holds the tables that it may name. */
    public static ModelFile read(Reader text, @Nullable Path folder) throws IOException {
        ModelFile file = new ModelFile(text, folder);
        try {
            file.readMembers();
        } catch (JsonFault fault) {
            throw fault.of(file.entries.afterFault());
        }
        return file;
    }

    public boolean isThreeTier() {
        return format.equals(THREE_TIERS);
    }

    /** Translates what was read; a refusal names the place. */
    public Instance translate() {
        if (isThreeTier()) {
            return TierTranslation.translate(tiers().description(parameters));
        }
        network().document.parameters.putAll(parameters);
        return NetworkTranslation.translate(network().document);
    }

    /** The tables that were read. */
    public List<Path> tables() {
        return network == null ? List.of() : List.copyOf(network.tables);
    }

    private void readMembers() throws IOException {
        json.next();
        json.require(Event.START_OBJECT, "an object in { }");
        while (json.next() != Event.END_OBJECT) {
            String key = json.key();
            boolean ofTiers = ObjectKeys.MODEL.all().contains(key);
            if (format.isEmpty() && ofTiers != ObjectKeys.NETWORK.all().contains(key)) {
                format = ofTiers ? THREE_TIERS : NETWORK;
            }
            if (!keys().contains(key)) {
                throw json.unknownKey(key, keys());
            } else if (!seen.add(key)) {
                throw json.repeatedKey(key);
            }
            json.next();
            switch (key) {
                case "format" -> readFormat();
                case "parameters" -> parameters.putAll(json.namedNumbers());
                case "$schema" -> json.string();
                default -> {
                    if (isThreeTier()) {
                        tiers().read(key);
                    } else {
                        network().read(key);
                    }
                }
            }
        }
        if (!seen.contains("format")) {
            throw json.fault("the key \"format\" is missing; a model has \"format\": \""
                    + (isThreeTier() ? THREE_TIERS : NETWORK) + "\"");
        }
        for (String key : ObjectKeys.MODEL.all().subList(0, isThreeTier() ? ObjectKeys.MODEL.required() : 0)) {
            if (!seen.contains(key)) {
                throw json.missingKey(key);
            }
        }
        json.requireEnd();
    }

    private void readFormat() {
        String given = json.string();
        if (!given.equals(THREE_TIERS) && !given.equals(NETWORK)) {
            throw json.fault(
                    "the format is " + Messages.quote(given) + ", but this release reads \"scne/1\" and \"scne/2\"");
        } else if (!format.isEmpty() && !format.equals(given)) {
            throw json.fault("the format is \"" + given + "\", but the keys before it are those of \"" + format + "\"");
        }
        format = given;
    }

    private List<String> keys() {
        List<String> keys = new ArrayList<>(isThreeTier() ? ObjectKeys.MODEL.all() : ObjectKeys.NETWORK.all());
        if (format.isEmpty()) {
            keys.removeAll(ObjectKeys.MODEL.all());
            keys.addAll(0, ObjectKeys.MODEL.all());
        }
        return keys;
    }

    private TierReader tiers() {
        if (tiers == null) {
            tiers = new TierReader(json, entries);
        }
        return tiers;
    }

    private NetworkReader network() {
        if (network == null) {
            network = new NetworkReader(json, entries, folder);
        }
        return network;
    }
}
