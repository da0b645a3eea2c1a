package org.equicone.cli.scne;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.cli.kit.Arguments;
import org.equicone.report.text.Numbers;

/** The {@code --param} flags of a sweep: the one parameter that varies, its values, and the others, which are fixed. */
record Range(String parameter, List<Double> values, Map<String, Double> fixed) {
    static final int MAX_POINTS = 100_000;

    static Range of(Map<String, String> pairs) {
        Map<String, Double> fixed = new LinkedHashMap<>();
        List<String> varied = new ArrayList<>();
        List<Double> values = List.of();
        for (Map.Entry<String, String> pair : pairs.entrySet()) {
            if (pair.getValue().contains(":")) {
                varied.add(pair.getKey());
                values = values(
                        "--param " + pair.getKey() + "=" + pair.getValue(),
                        pair.getValue().split(":", -1));
            } else {
                fixed.put(pair.getKey(), Arguments.number("--param " + pair.getKey(), pair.getValue()));
            }
        }
        if (varied.isEmpty()) {
            throw new InvalidInputException("sweep needs a range: --param NAME=FROM:TO:STEP, such as alpha=0:4:0.25");
        } else if (varied.size() > 1) {
            throw new InvalidInputException(
                    "sweep varies one parameter, but " + String.join(" and ", varied) + " have ranges");
        }
        return new Range(varied.get(0), values, fixed);
    }

    /** Counts in decimals, so that 0:0.3:0.1 ends at 0.3 exactly. */
    private static List<Double> values(String flag, String[] parts) {
        if (parts.length != 3) {
            throw new InvalidInputException(flag + " must have the form NAME=FROM:TO:STEP");
        }
        BigDecimal from = BigDecimal.valueOf(Arguments.number("FROM in " + flag, parts[0]));
        BigDecimal span =
                BigDecimal.valueOf(Arguments.number("TO in " + flag, parts[1])).subtract(from);
        BigDecimal step = BigDecimal.valueOf(Arguments.number("STEP in " + flag, parts[2]));
        if (step.signum() == 0 || step.signum() * span.signum() < 0) {
            throw new InvalidInputException(
                    flag + " never reaches its end: STEP must be " + (span.signum() < 0 ? "negative" : "positive"));
        }
        BigDecimal steps = span.divide(step, 0, RoundingMode.DOWN);
        if (steps.compareTo(BigDecimal.valueOf(MAX_POINTS)) >= 0) {
            throw new InvalidInputException(flag + " has more than " + MAX_POINTS + " points; take a larger STEP");
        }
        List<Double> values = new ArrayList<>();
        for (int k = 0; k <= steps.intValue(); k++) {
            values.add(from.add(step.multiply(BigDecimal.valueOf(k))).doubleValue());
        }
        return values;
    }

    static String text(double value) {
        return Numbers.significant(value, 15);
    }
}
