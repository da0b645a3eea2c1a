package org.equicone.cli.line;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equicone.api.InvalidInputException;

/**
 * A command line: the command's name, its operands, and the values of its flags. picocli writes the help but parses
 * nothing, since loading it takes longer than a small solve.
 */
public final class Arguments {
    private final List<String> words = new ArrayList<>();
    private final Map<Flag, List<String>> flags = new EnumMap<>(Flag.class);

    /** Flags may stand anywhere before a lone {@code --}, even before the command's name. */
    public Arguments(List<String> line) {
        for (Iterator<String> rest = line.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.equals("--")) {
                rest.forEachRemaining(words::add);
            } else if (word.length() > 1 && word.startsWith("-")) {
                addFlag(word, rest);
            } else {
                words.add(word);
            }
        }
    }

    private void addFlag(String word, Iterator<String> rest) {
        int equals = word.indexOf('=');
        Flag flag = Flag.spelt(equals < 0 ? word : word.substring(0, equals));
        String value =
                equals >= 0 ? word.substring(equals + 1) : flag.takesValue() && rest.hasNext() ? rest.next() : "";
        // In '--output --jsno' the second word is a mistyped flag, not the name of a file.
        boolean isFlag = equals < 0 && (value.startsWith("--") || value.equals(Flag.SHORT_HELP));
        if (flag.takesValue() && (value.isEmpty() || isFlag)) {
            throw new InvalidInputException(flag + " needs a value: " + flag.synopsis());
        } else if (!flag.takesValue() && equals >= 0) {
            throw new InvalidInputException(flag + " takes no value");
        } else if (has(flag) && !flag.isRepeatable()) {
            throw new InvalidInputException(flag + " is given twice");
        }
        flags.putIfAbsent(flag, new ArrayList<>());
        values(flag).add(value);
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
