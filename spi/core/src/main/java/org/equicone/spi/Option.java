package org.equicone.spi;

import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Settings;
import org.equicone.io.Messages;

/**
 * An option that a provider declares, so that a wrong key or value is an error that lists the valid ones. A key is made
 * of ASCII letters, digits, hyphens and underscores; users may spell it in any case, with or without the last two.
 */
public final class Option {
    private final String key;
    private final String description;
    private final String defaultValue;
    private final List<String> choices;
    private final double least;
    private final double most;
    private final boolean whole;

    private Option(
            String key,
            String description,
            String defaultValue,
            List<String> choices,
            double least,
            double most,
            boolean whole) {
        this.key = key;
        this.description = description;
        this.defaultValue = defaultValue;
        this.choices = choices;
        this.least = least;
        this.most = most;
        this.whole = whole;
        if (!Keys.isWord(key)) {
            throw new InvalidInputException("the option's key " + Messages.quote(key)
                    + " must be made of ASCII letters, digits, hyphens and underscores");
        }
        if (!accepts(defaultValue)) {
            throw new InvalidInputException(
                    "the default of " + key + " is " + defaultValue + ", but must be " + validValues());
        }
    }

    /**
     * {@return an option that takes one of a few words}
     *
     * @param key its name
     * @param description one line on what it does
     * @param choices the words, the default first
     */
    public static Option choice(String key, String description, String... choices) {
        if (choices.length == 0) {
            throw new InvalidInputException("the option " + key + " needs at least one choice");
        }
        return new Option(key, description, choices[0], List.of(choices), 0, 0, false);
    }

    /**
     * {@return an option that is true or false}
     *
     * @param key its name
     * @param description one line on what it does
     * @param defaultValue its value when it is not set
     */
    public static Option flag(String key, String description, boolean defaultValue) {
        return choice(key, description, Boolean.toString(defaultValue), Boolean.toString(!defaultValue));
    }

    /**
     * {@return an option that takes a finite number}
     *
     * @param key its name
     * @param description one line on what it does
     * @param defaultValue its value when it is not set
     * @param least the least valid value, or negative infinity
     * @param most the greatest valid value, or infinity
     */
    public static Option number(String key, String description, double defaultValue, double least, double most) {
        return new Option(key, description, Values.text(defaultValue), List.of(), least, most, false);
    }

    /**
     * {@return an option that takes a whole number}
     *
     * @param key its name
     * @param description one line on what it does
     * @param defaultValue its value when it is not set
     * @param least the least valid value
     * @param most the greatest valid value
     */
    public static Option integer(String key, String description, int defaultValue, int least, int most) {
        return new Option(key, description, Integer.toString(defaultValue), List.of(), least, most, true);
    }

    /** {@return the option's name} */
    public String key() {
        return key;
    }

    /** {@return one line on what it does} */
    public String description() {
        return description;
    }

    /** {@return the value when the option is not set} */
    public String defaultValue() {
        return defaultValue;
    }

    /** {@return for people: the valid values, such as "adaptive or classic" or "a number from 0 to 4"} */
    public String validValues() {
        if (!choices.isEmpty()) {
            int last = choices.size() - 1;
            return (last == 0 ? "" : String.join(", ", choices.subList(0, last)) + " or ") + choices.get(last);
        }
        String noun = whole ? "a whole number" : "a number";
        boolean hasLeast = least > (whole ? Integer.MIN_VALUE : Double.NEGATIVE_INFINITY);
        boolean hasMost = most < (whole ? Integer.MAX_VALUE : Double.POSITIVE_INFINITY);
        if (hasLeast && hasMost) {
            return noun + " from " + Values.text(least) + " to " + Values.text(most);
        } else if (hasLeast) {
            return noun + " of at least " + Values.text(least);
        }
        return hasMost ? noun + " of at most " + Values.text(most) : noun;
    }

    /**
     * {@return the option's value in some settings, or its default}
     *
     * @param settings the settings
     */
    public String valueIn(Settings settings) {
        return settings.options().getOrDefault(key, defaultValue);
    }

    /**
     * {@return the value of a {@link #number} or an {@link #integer} in some settings, or its default}
     *
     * @param settings the settings
     */
    public double numberIn(Settings settings) {
        return Double.parseDouble(valueIn(settings));
    }

    /**
     * {@return the value of a {@link #flag} in some settings, or its default}
     *
     * @param settings the settings
     */
    public boolean flagIn(Settings settings) {
        return Boolean.parseBoolean(valueIn(settings));
    }

    boolean accepts(String value) {
        if (!choices.isEmpty()) {
            return choices.contains(value);
        }
        double number = Values.number(value);
        return least <= number && number <= most && (!whole || Values.isWhole(number));
    }

    @Override
    public String toString() {
        return key + ": " + validValues() + " (default " + defaultValue + ")";
    }
}
