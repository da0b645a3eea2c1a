package org.equicone.ojalgo.file;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.equicone.api.InvalidInputException;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** A checked file in plain form, with numbered aliases for names, and the facts that this form cannot carry. */
final class Restatement {
    /** Stands for infinity, as it does in these formats. */
    static final double HUGE = 1e30;

    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][+-]?\\d++)?");
    private static final Pattern INFINITY = Pattern.compile("[+-]?inf(?:inity)?", Pattern.CASE_INSENSITIVE);
    private static final int QUOTED = 40;

    final StringBuilder text = new StringBuilder();
    final Map<String, Column> columns = new LinkedHashMap<>();

    /** The names of the constraints, by their aliases. */
    final Map<String, String> rows = new LinkedHashMap<>();

    final List<String> warnings = new ArrayList<>();
    final List<Consumer<ExpressionsBasedModel>> additions = new ArrayList<>();
    private final boolean relaxIntegers;

    /** A variable, with its bounds so far. */
    static final class Column {
        final String name;
        final int index;
        final String alias;
        double lower;
        double upper = HUGE;
        boolean lowerGiven;

        private Column(String name, int index) {
            this.name = name;
            this.index = index;
            alias = alias('C', index);
        }

        void lower(double bound) {
            lower = bound;
            lowerGiven = true;
        }
    }

    Restatement(boolean relaxIntegers) {
        this.relaxIntegers = relaxIntegers;
    }

    /** A name that fills a field of a fixed MPS file. */
    static String alias(char letter, int index) {
        String digits = Integer.toString(index);
        return letter + "0".repeat(Math.max(0, 7 - digits.length())) + digits;
    }

    Column column(String name) {
        return columns.computeIfAbsent(name, key -> new Column(key, columns.size()));
    }

    /** Registers a constraint, and returns its alias. */
    String addRow(String name) {
        String alias = alias('R', rows.size());
        rows.put(alias, name);
        return alias;
    }

    void declareInteger(Column column, int line) {
        if (!relaxIntegers) {
            throw error(
                    line,
                    "variable " + quoted(column.name) + " is an integer, but only continuous problems are solved;"
                            + " --relax-integers solves the relaxation");
        }
    }

    /** Has ojAlgo read the text. The model has no presolve, so every verdict on it is the solver's, and is checked. */
    ExpressionsBasedModel parse(ExpressionsBasedModel.FileFormat format) {
        if (columns.isEmpty()) {
            throw new InvalidInputException("the file has no variables");
        }
        List<Column> inOrder = List.copyOf(columns.values());
        Optimisation.Environment environment = Optimisation.newEnvironment();
        environment.clearPresolvers();
        environment.setVariableFactory((alias, index) -> new Variable(inOrder.get(index).name, index) {});
        environment.setExpressionFactory((alias, model) -> new Expression(rows.getOrDefault(alias, alias), model) {});
        ExpressionsBasedModel model = environment.parse(
                new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.US_ASCII)), format);
        additions.forEach(addition -> addition.accept(model));
        return model;
    }

    static boolean isNumber(String word) {
        return NUMBER.matcher(word).matches() || isInfinity(word);
    }

    static boolean isInfinity(String word) {
        return INFINITY.matcher(word).matches();
    }

    /** A bound or a right-hand side, which may be infinite. */
    static double limit(String word, int line) {
        if (isInfinity(word)) {
            return word.startsWith("-") ? -HUGE : HUGE;
        }
        return Math.max(-HUGE, Math.min(HUGE, parse(word, line)));
    }

    static double coefficient(String word, int line) {
        double value = isInfinity(word) ? Double.POSITIVE_INFINITY : parse(word, line);
        if (!Double.isFinite(value)) {
            throw error(line, "the coefficient " + quoted(word) + " is too large");
        }
        return value;
    }

    private static double parse(String word, int line) {
        if (!NUMBER.matcher(word).matches()) {
            String hint = word.contains(",") ? "; use a decimal point and no comma" : "";
            throw error(line, quoted(word) + " is not a number" + hint);
        }
        return Double.parseDouble(word.toLowerCase(Locale.ROOT).replace('d', 'e'));
    }

    static String quoted(String word) {
        String shown = word.length() > QUOTED ? word.substring(0, QUOTED) + "..." : word;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    static InvalidInputException error(int line, String cause) {
        return new InvalidInputException("line " + line + ": " + cause);
    }
}
