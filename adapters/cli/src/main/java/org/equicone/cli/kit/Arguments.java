package org.equicone.cli.kit;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equicone.api.InvalidInputException;

/** The words of a command line, sorted into flags and the rest. Flags may stand anywhere before a lone {@code --}. */
public final class Arguments {
    private final List<String> words = new ArrayList<>();
    private final Map<Flag, List<String>> flags = new EnumMap<>(Flag.class);

    public Arguments(List<String> line) {
        int next = 0;
        while (next < line.size()) {
            String word = line.get(next++);
            if (word.equals("--")) {
                words.addAll(line.subList(next, line.size()));
                break;
            } else if (!word.startsWith("-") || word.equals("-")) {
                words.add(word);
                continue;
            }
            int equals = word.indexOf('=');
            Flag flag = flag(equals < 0 ? word : word.substring(0, equals));
            String value = equals < 0 ? "" : word.substring(equals + 1);
            if (equals >= 0 && !flag.takesValue()) {
                throw new InvalidInputException(flag + " takes no value");
            }
            if (equals < 0
                    && flag.takesValue()
                    && next < line.size()
                    && !line.get(next).startsWith("--")) {
                value = line.get(next++);
            }
            add(flag, value);
        }
    }

    private static Flag flag(String spelling) {
        List<String> spellings = new ArrayList<>();
        for (Flag flag : Flag.values()) {
            if (flag.toString().equals(spelling) || (flag == Flag.HELP && spelling.equals("-h"))) {
                return flag;
            }
            spellings.add(flag.toString());
        }
        throw new InvalidInputException("unknown option " + spelling + "." + Text.suggestion(spelling, spellings)
                + " 'equicone --help' lists the options.");
    }

    private void add(Flag flag, String value) {
        if (flag.takesValue() && value.isEmpty()) {
            throw new InvalidInputException(flag + " needs a value: " + flag.synopsis());
        }
        if (has(flag) && !flag.isRepeatable()) {
            throw new InvalidInputException(flag + " is given twice");
        }
        List<String> values = new ArrayList<>(values(flag));
        values.add(value);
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

    public static Path toPath(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException cause) {
            throw new InvalidInputException(
                    name + ": this system, in its present locale, does not allow such a file name", cause);
        }
    }
}
