package org.equicone.cli.kit;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.OptionSpec;

/** The options of the command line. */
public enum Flag {
    OUTPUT("--output", "F", "write the solution to a file; a name that ends in .json gets the JSON result"),
    REPORT("--report", "F.html", "write a self-contained HTML page"),
    PARAM("--param", "NAME=VALUE", "set a model's parameter; in a sweep, NAME=FROM:TO:STEP varies it"),
    CSV("--csv", "F", "write a table for a spreadsheet"),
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
        return this == PARAM || this == SET || this == PROVIDER_PATH || !takesValue();
    }

    /** Whether every command takes it. */
    public boolean isCommon() {
        return compareTo(SOLVER) >= 0;
    }

    public String synopsis() {
        return takesValue() ? spelling + " " + placeholder : spelling;
    }

    /** This flag for picocli's parser. */
    OptionSpec option() {
        return builder().build();
    }

    /** This flag for picocli's help and completion, which offers the names of files where the type is a path. */
    public OptionSpec describedOption() {
        OptionSpec.Builder option = builder().description(description).paramLabel(placeholder);
        boolean file = List.of("F", "F.html", "DIR").contains(placeholder);
        return (file ? option.type(Path.class) : option).build();
    }

    private OptionSpec.Builder builder() {
        OptionSpec.Builder option = this == HELP ? OptionSpec.builder("-h", spelling) : OptionSpec.builder(spelling);
        return takesValue()
                ? option.arity("1").type(String.class)
                : option.arity("0").type(boolean.class);
    }

    boolean isMentionedIn(List<String> line) {
        for (String word : line) {
            if (word.startsWith(spelling)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
