package org.equicone.cli.kit;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equicone.api.InvalidInputException;
import org.equicone.report.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.MaxValuesExceededException;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The words of a command line, sorted by picocli into flags and the rest. Flags may stand anywhere before a lone
 * {@code --}, even before the command's name, so the parser has no subcommands. It is given only the flags that the
 * line mentions, since building them all would slow every start.
 */
public final class Arguments {
    private final List<String> words;
    private final Map<Flag, List<String>> flags = new EnumMap<>(Flag.class);

    public Arguments(List<String> line) {
        PositionalParamSpec operands =
                PositionalParamSpec.builder().arity("0..*").type(String[].class).build();
        CommandSpec spec = CommandSpec.create().interpolateVariables(false).addPositional(operands);
        spec.parser()
                .expandAtFiles(false)
                .posixClusteredShortOptionsAllowed(false)
                .overwrittenOptionsAllowed(true);
        Map<Flag, OptionSpec> options = new EnumMap<>(Flag.class);
        for (Flag flag : Flag.values()) {
            if (flag == Flag.HELP || flag.isMentionedIn(line)) {
                OptionSpec option = flag.option();
                options.put(flag, option);
                spec.addOption(option);
            }
        }
        ParseResult parsed;
        try {
            parsed = new CommandLine(spec).parseArgs(line.toArray(new String[0]));
        } catch (ParameterException mistake) {
            throw new InvalidInputException(explain(mistake, line), mistake);
        }
        words = List.copyOf(operands.originalStringValues());
        for (Map.Entry<Flag, OptionSpec> option : options.entrySet()) {
            if (parsed.hasMatchedOption(option.getValue())) {
                add(option.getKey(), option.getValue().originalStringValues(), line);
            }
        }
    }

    private static String explain(ParameterException mistake, List<String> line) {
        for (Flag flag : Flag.values()) {
            if (mistake instanceof MissingParameterException missing
                    && missing.getMissing().get(0) instanceof OptionSpec option
                    && option.longestName().equals(flag.toString())) {
                return flag + " needs a value: " + flag.synopsis();
            } else if (mistake instanceof MaxValuesExceededException
                    && !flag.takesValue()
                    && line.stream().anyMatch(word -> word.startsWith(flag + "="))) {
                return flag + " takes no value";
            }
        }
        if (mistake instanceof UnmatchedArgumentException unknown
                && !unknown.getUnmatched().isEmpty()) {
            String spelling = unknown.getUnmatched().get(0).split("=", 2)[0];
            List<String> known =
                    Arrays.stream(Flag.values()).map(Flag::toString).toList();
            return "unknown option " + spelling + "." + Text.suggestion(spelling, known)
                    + " 'equicone --help' lists the options.";
        }
        return String.valueOf(mistake.getMessage());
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
