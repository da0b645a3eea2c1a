package org.equicone.spi;

import java.util.List;
import org.equicone.api.Settings;

/** An option that a provider declares, so that a wrong key or value is an error that lists the valid ones. */
public final class Option {
    private final String key;
    private final String description;
    private final List<String> choices;

    private Option(String key, String description, List<String> choices) {
        this.key = key;
        this.description = description;
        this.choices = choices;
    }

    /**
     * {@return an option that takes one of a few words}
     *
     * @param key its name
     * @param description one line on what it does
     * @param choices the words, the default first
     */
    public static Option choice(String key, String description, String... choices) {
        return new Option(key, description, List.of(choices));
    }

    /** {@return the option's name} */
    public String key() {
        return key;
    }

    /** {@return one line on what it does} */
    public String description() {
        return description;
    }

    /**
     * {@return the option's value in some settings, or its default}
     *
     * @param settings the settings
     */
    public String valueIn(Settings settings) {
        return settings.options().getOrDefault(key, choices.get(0));
    }
}
