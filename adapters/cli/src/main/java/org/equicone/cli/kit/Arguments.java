package org.equicone.cli.kit;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equicone.api.InvalidInputException;

/** A command line: the command's name, its operands, and the values of its flags. */
public final class Arguments {
    private final List<String> words;
    private final Map<Flag, List<String>> flags = new EnumMap<>(Flag.class);

    public Arguments(List<String> line) {
        SortedWords sorted = SortedWords.of(line);
        words = List.copyOf(sorted.words());
        for (Map.Entry<Flag, List<String>> flag : sorted.flags().entrySet()) {
            add(flag.getKey(), flag.getValue(), line);
        }
    }

    private void add(Flag flag, List<String> values, List<String> line) {
        for (String value : values) {
            // In '--output --jsno' the second word is a mistyped flag, not the name of a file.
            if (flag.takesValue() && (value.isEmpty() || (value.startsWith("--") && line.contains(value)))) {
                throw new InvalidInputException(flag + " needs a value: " + flag.synopsis());
            }
        }
        if (values.size() > 1 && !flag.isRepeatable()) {
            throw new InvalidInputException(flag + " is given twice");
        }
        flags.put(flag, List.copyOf(values));
    }

    /** The command's name, if there is one. */
    public Optional<String> command() {
        return words.isEmpty() ? Optional.empty() : Optional.of(words.get(0));
    }

    /** The words after the command's name that are not flags. */
    public List<String> operands() {
        return words.isEmpty() ? List.of() : List.copyOf(words.subList(1, words.size()));
    }

    public boolean has(Flag flag) {
        return flags.containsKey(flag);
    }

    public List<String> values(Flag flag) {
        return flags.getOrDefault(flag, List.of());
    }

    public Optional<String> value(Flag flag) {
        return has(flag) ? Optional.of(values(flag).get(0)) : Optional.empty();
    }

    public Optional<Path> path(Flag flag) {
        return has(flag) ? Optional.of(toPath(values(flag).get(0))) : Optional.empty();
    }

    /** The {@code NAME=VALUE} pairs of a flag, in their order. */
    public Map<String, String> pairs(Flag flag) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : values(flag)) {
            int equals = pair.indexOf('=');
            if (equals <= 0) {
                throw new InvalidInputException(flag + " " + pair + " must have the form " + flag.synopsis());
            }
            String name = pair.substring(0, equals).strip();
            if (pairs.put(name, pair.substring(equals + 1).strip()) != null) {
                throw new InvalidInputException(flag + " gives " + name + " twice");
            }
        }
        return pairs;
    }

    /** A finite decimal number that a user typed; {@code what} names it in the error. */
    public static double number(String what, String text) {
        try {
            double value = new BigDecimal(text.strip()).doubleValue();
            if (Double.isFinite(value)) {
                return value;
            }
            throw new InvalidInputException(what + " is " + text + ", which is too large");
        } catch (NumberFormatException notDecimal) {
            String hint = text.indexOf(',') >= 0 ? " with a decimal point and no comma" : "";
            throw new InvalidInputException(what + " is '" + text + "', but must be a number" + hint, notDecimal);
        }
    }

    public static Path toPath(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException cause) {
            throw new InvalidInputException(
                    name + ": this system, in its present locale, does not allow such a file name", cause);
        }
    }
}
