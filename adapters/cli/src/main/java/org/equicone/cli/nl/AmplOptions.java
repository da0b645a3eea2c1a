package org.equicone.cli.nl;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equicone.api.InvalidInputException;
import org.equicone.cli.line.Arguments;
import org.equicone.io.Messages;
import org.equicone.io.TextInput;
import org.equicone.spi.Solvers;

/** The options of a call by a modelling language: Equicone's own settings, and the names that PATH scripts use. */
final class AmplOptions {
    /** PATH's options that tune its own method or its log, which have no counterpart. Those of whole families end in *. */
    private static final List<String> WITHOUT_EFFECT = List.of(
            "crash_*",
            "factorization_*",
            "gradient_*",
            "lemke_*",
            "nms*",
            "output_*",
            "preprocess",
            "proximal_*",
            "chen_lambda",
            "cumulative_iteration_limit",
            "minor_iteration_limit",
            "restart_limit",
            "merit_function",
            "return_best_point",
            "logfile",
            "statusfile",
            "sqwarn",
            "sideineq",
            "debug",
            "functimes",
            "timing");

    final Solvers.Builder solver = Solvers.builder();
    final Set<String> ignored = new LinkedHashSet<>();
    boolean relaxesIntegers;

    /** 0 prints nothing, 1 the result, and 2 every step too. */
    int outputLevel = 1;

    private boolean inFile;

    /** Takes the text of the environment variable, and then the arguments, which override it. */
    AmplOptions(String variable, List<String> arguments) throws IOException {
        take(words(variable));
        take(arguments);
    }

    /** Options are key=value or key value, and there may be spaces around the equals sign. */
    private void take(List<String> given) throws IOException {
        Deque<String> words = new ArrayDeque<>(given);
        while (!words.isEmpty()) {
            String word = words.pop();
            if (!word.contains("=") && !words.isEmpty() && words.getFirst().startsWith("=")) {
                word += words.pop();
            }
            int equals = word.indexOf('=');
            String key = equals < 0 ? word : word.substring(0, equals);
            String value = equals < 0 ? "" : word.substring(equals + 1);
            if (value.isEmpty() && !words.isEmpty() && !words.getFirst().contains("=")) {
                value = words.pop();
            }
            set(key, value.replaceFirst("^([\"'])(.*)\\1$", "$2"));
        }
    }

    private void set(String key, String value) throws IOException {
        String name = key.toLowerCase(Locale.ROOT);
        switch (name.replace("_", "").replace("-", "")) {
            case "convergencetolerance", "tol" -> solver.set("tolerance", value);
            case "majoriterationlimit", "maxiter" -> solver.set("iterationLimit", value);
            case "provider" -> solver.set("solver", value);
            case "relaxintegers", "relaxintegrality" -> relaxesIntegers = isYes(key, value);
            case "output" -> outputLevel = isYes(key, value) ? 2 : 0;
            case "outlev" -> outputLevel = (int) Arguments.number(key, value);
            case "optfile" -> readFile(value);
            case "config" -> solver.configFile(Arguments.toPath(value));
            case "wantsol" -> {}
            default -> {
                if (isWithoutEffect(name)) {
                    ignored.add(key);
                } else {
                    solver.set(key, value);
                }
            }
        }
    }

    /** A file as PATH reads it: an option a line, with or without a semicolon, and comments after * or #. */
    private void readFile(String name) throws IOException {
        if (inFile) {
            throw new InvalidInputException(
                    "a file of options cannot name another, as " + Messages.quote(name) + " is");
        }
        inFile = true;
        try (BufferedReader text = new BufferedReader(TextInput.open(Arguments.toPath(name)))) {
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                take(words(line.replaceFirst("(^|\\s|;)[*#].*", "").replace(';', ' ')));
            }
        }
        inFile = false;
    }

    private static boolean isWithoutEffect(String name) {
        for (String known : WITHOUT_EFFECT) {
            if (known.endsWith("*") ? name.startsWith(known.substring(0, known.length() - 1)) : name.equals(known)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isYes(String key, String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "", "1", "yes", "true", "on" -> true;
            case "0", "no", "false", "off" -> false;
            default ->
                throw new InvalidInputException(
                        "the option " + key + " is " + Messages.quote(value) + ", but must be yes or no");
        };
    }

    /** Splits at white space outside quotation marks. */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        Matcher word = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|\\S)++").matcher(text);
        while (word.find()) {
            words.add(word.group());
        }
        return words;
    }
}
