package org.equicone.cli.line;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;

/** The options of the command line. */
public enum Flag {
    OUTPUT("--output", "F", "write the result to a file, as its name asks: .json, .csv, .xlsx or .sol"),
    REPORT("--report", "F.html", "write a self-contained HTML page"),
    PARAM("--param", "NAME=VALUE", "set a model's parameter; in a sweep, FROM:TO:STEP or A,B,C varies it"),
    SCENARIO("--scenario", "NAME", "take the parameters of one of the model's scenarios"),
    SENSITIVITY("--sensitivity", "", "rank the parameters by their effects on prices, flows and profits"),
    CSV("--csv", "F", "write a CSV table, whatever its name"),
    SOLUTIONS("--solutions", "DIR", "write each file's solution into a folder"),
    SOLVER("--solver", "ID", "use this provider; 'equicone solvers' lists them"),
    CONFIG("--config", "F", "read settings from this JSON file instead of equicone.json"),
    SET("--set", "KEY=VALUE", "give a setting, or an option of the provider"),
    TOLERANCE("--tolerance", "T", "the largest residual that counts as solved"),
    TIME_LIMIT("--time-limit", "S", "the most seconds for one solve"),
    THREADS("--threads", "N", "the most threads for one solve"),
    PROVIDER_PATH("--provider-path", "DIR", "also look for providers in the jars of this folder"),
    RELAX_INTEGERS("--relax-integers", "", "treat integer variables as continuous"),
    JSON("--json", "", "print JSON alone on standard output"),
    VERBOSE("--verbose", "", "log every step on standard error, and print whole tables"),
    VERSION("--version", "", "show the version"),
    HELP("--help", "", "show help");

    public static final String SHORT_HELP = "-h";

    private final String spelling;
    private final String placeholder;
    private final String description;

    Flag(String spelling, String placeholder, String description) {
        this.spelling = spelling;
        this.placeholder = placeholder;
        this.description = description;
    }

    public boolean takesValue() {
        return !placeholder.isEmpty();
    }

    public boolean isRepeatable() {
        return this == PARAM || this == SCENARIO || this == SET || this == PROVIDER_PATH || !takesValue();
    }

    /** Whether every command takes it. */
    public boolean isCommon() {
        return compareTo(SOLVER) >= 0;
    }

    public String synopsis() {
        return takesValue() ? spelling + " " + placeholder : spelling;
    }

    public String placeholder() {
        return placeholder;
    }

    public String description() {
        return description;
    }

    static Flag spelt(String word) {
        List<String> known = new ArrayList<>();
        for (Flag flag : values()) {
            if (flag.spelling.equals(word) || (flag == HELP && word.equals(SHORT_HELP))) {
                return flag;
            }
            known.add(flag.spelling);
        }
        throw new InvalidInputException(
                "unknown option " + word + "." + suggestion(word, known) + " 'equicone --help' lists the options.");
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

    @Override
    public String toString() {
        return spelling;
    }
}
