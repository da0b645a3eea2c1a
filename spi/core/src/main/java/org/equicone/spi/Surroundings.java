package org.equicone.spi;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.TreeSet;
import org.equicone.io.Messages;
import org.equicone.spi.Setting.Source;

/** What the process says about solvers: its system properties, its environment and its working folder. */
final class Surroundings {
    private static final String PROPERTY_PREFIX = "equicone.";
    private static final String VARIABLE_PREFIX = "EQUICONE_";
    private static final String DEFAULT_FILE = "equicone.json";

    private final List<Setting> settings = new ArrayList<>();
    private final List<Setting> locations = new ArrayList<>();
    private final Path folder;

    Surroundings(Properties properties, Map<String, String> environment, Path folder) {
        this.folder = folder;
        for (String name : new TreeSet<>(properties.stringPropertyNames())) {
            if (name.startsWith(PROPERTY_PREFIX)) {
                String key = name.substring(PROPERTY_PREFIX.length());
                add(Source.PROPERTY, "system property " + name, key, properties.getProperty(name, ""));
            }
        }
        for (Map.Entry<String, String> variable : new TreeMap<>(environment).entrySet()) {
            String name = variable.getKey();
            if (name.startsWith(VARIABLE_PREFIX)) {
                String key = name.substring(VARIABLE_PREFIX.length());
                add(Source.ENVIRONMENT, "environment variable " + name, key, variable.getValue());
            }
        }
    }

    static Surroundings ofProcess() {
        return new Surroundings(System.getProperties(), System.getenv(), Path.of(""));
    }

    private void add(Source source, String place, String key, String value) {
        // Shells unset a variable by making it empty.
        if (!value.isBlank()) {
            List<Setting> list = Keys.find(key, Keys.LOCATIONS).isPresent() ? locations : settings;
            list.add(new Setting(source, place, key, value.strip()));
        }
    }

    /** The settings, properties first. */
    List<Setting> settings() {
        return List.copyOf(settings);
    }

    /** The file that a property or a variable names, or else the one in the working folder. */
    Optional<Path> configFile() {
        for (Setting location : locations) {
            if (location.hasKey(Keys.CONFIG)) {
                return Optional.of(path(location, location.value()));
            }
        }
        Path file = folder.resolve(DEFAULT_FILE);
        return Files.exists(file) ? Optional.of(file) : Optional.empty();
    }

    /** The folders of both the property and the variable. */
    List<Path> providerPath() {
        List<Path> folders = new ArrayList<>();
        for (Setting location : locations) {
            if (location.hasKey(Keys.PROVIDER_PATH)) {
                for (String entry : location.value().split(File.pathSeparator, -1)) {
                    if (!entry.isBlank()) {
                        folders.add(path(location, entry));
                    }
                }
            }
        }
        return folders;
    }

    private Path path(Setting location, String text) {
        try {
            Path path = folder.resolve(text);
            if (!Files.exists(path)) {
                throw location.error(path + " does not exist");
            }
            return path;
        } catch (InvalidPathException e) {
            throw location.error(Messages.quote(text) + " is not a path: " + e.getReason());
        }
    }
}
