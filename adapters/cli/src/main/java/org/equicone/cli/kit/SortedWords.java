package org.equicone.cli.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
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
 * The words of a command line, sorted into flags and the rest. Flags may stand anywhere before a lone {@code --}, even
 * before the command's name, so picocli is given no subcommands.
 */
public record SortedWords(List<String> words, Map<Flag, List<String>> flags) {
    /** picocli is compiled for Java 5, so the JVM verifies it at every start, which takes longer than a small solve. */
    static SortedWords of(List<String> line) {
        Optional<SortedWords> plain = ifPlain(line);
        return plain.isPresent() ? plain.get() : Picocli.parse(line);
    }

    /** Sorts a line that has only operands and well-formed flags, as picocli would. Any other line is left to it. */
    static Optional<SortedWords> ifPlain(List<String> line) {
        List<String> words = new ArrayList<>();
        Map<Flag, List<String>> flags = new EnumMap<>(Flag.class);
        for (Iterator<String> rest = line.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            Flag flag = Flag.spelt(word);
            if (flag != null && (!flag.takesValue() || rest.hasNext())) {
                word = flag.takesValue() ? rest.next() : "true";
                List<String> values = new ArrayList<>(flags.getOrDefault(flag, List.of()));
                values.add(word);
                flags.put(flag, values);
            } else {
                words.add(word);
            }
            if (word.startsWith("-")) {
                return Optional.empty();
            }
        }
        return Optional.of(new SortedWords(words, flags));
    }

    /** A sentence, after a space, that offers the word that was cut short or mistyped; empty if none is near. */
    public static String suggestion(String typed, List<String> words) {
        return words.stream()
                .filter(word -> typed.length() > 3 && word.startsWith(typed))
                .findFirst()
                .or(() -> Messages.nearest(typed, words))
                .map(word -> " Did you mean " + word + "?")
                .orElse("");
    }

    /** A class of its own, so that a plain line loads none of the library. */
    public static final class Picocli {
        private Picocli() {}

        public static OptionSpec.Builder option(Flag flag) {
            OptionSpec.Builder option =
                    flag == Flag.HELP ? OptionSpec.builder("-h", flag.toString()) : OptionSpec.builder(flag.toString());
            return flag.takesValue()
                    ? option.arity("1").type(String.class)
                    : option.arity("0").type(boolean.class);
        }

        static SortedWords parse(List<String> line) {
            PositionalParamSpec operands = PositionalParamSpec.builder()
                    .arity("0..*")
                    .type(String[].class)
                    .build();
            CommandSpec spec = CommandSpec.create().interpolateVariables(false).addPositional(operands);
            spec.parser()
                    .expandAtFiles(false)
                    .posixClusteredShortOptionsAllowed(false)
                    .overwrittenOptionsAllowed(true);
            Map<Flag, OptionSpec> options = new EnumMap<>(Flag.class);
            for (Flag flag : Flag.values()) {
                OptionSpec option = option(flag).build();
                options.put(flag, option);
                spec.addOption(option);
            }
            ParseResult parsed;
            try {
                parsed = new CommandLine(spec).parseArgs(line.toArray(new String[0]));
            } catch (ParameterException mistake) {
                throw new InvalidInputException(explain(mistake, line), mistake);
            }
            Map<Flag, List<String>> flags = new EnumMap<>(Flag.class);
            for (Map.Entry<Flag, OptionSpec> option : options.entrySet()) {
                if (parsed.hasMatchedOption(option.getValue())) {
                    flags.put(option.getKey(), option.getValue().originalStringValues());
                }
            }
            return new SortedWords(operands.originalStringValues(), flags);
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
                return "unknown option " + spelling + "." + suggestion(spelling, known)
                        + " 'equicone --help' lists the options.";
            }
            return String.valueOf(mistake.getMessage());
        }
    }
}
