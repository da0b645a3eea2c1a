package org.equicone.cli.scne;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.cli.line.Arguments;

/** The {@code --param} flags of a sweep: the one or two parameters that vary, and the others, which are fixed. */
record SweepGrid(Map<String, double[]> axes, Map<String, Double> fixed) {
    private static final int MAX_POINTS = 100_000;

    static SweepGrid of(Map<String, String> pairs) {
        Map<String, double[]> axes = new LinkedHashMap<>();
        Map<String, Double> fixed = new LinkedHashMap<>();
        pairs.forEach((name, text) -> {
            String flag = "--param " + name + "=" + text;
            if (text.contains(":")) {
                axes.put(name, range(flag, text.split(":", -1)));
            } else if (text.contains(",")) {
                axes.put(
                        name,
                        Arrays.stream(text.split(",", -1))
                                .mapToDouble(value -> Arguments.number("a value in " + flag, value))
                                .toArray());
            } else {
                fixed.put(name, Arguments.number("--param " + name, text));
            }
        });
        if (axes.isEmpty()) {
            throw new InvalidInputException(
                    "sweep needs a range or a list, such as --param alpha=0:4:0.25 (FROM:TO:STEP) or alpha=0,1,4");
        } else if (axes.size() > 2) {
            throw new InvalidInputException("sweep varies at most two parameters, but "
                    + String.join(", ", axes.keySet()) + " have several values");
        } else if (axes.values().stream().mapToLong(axis -> axis.length).reduce(1, (a, b) -> a * b) > MAX_POINTS) {
            throw new InvalidInputException("the sweep has more than " + MAX_POINTS + " points; take fewer values");
        }
        return new SweepGrid(axes, fixed);
    }

    /** The values of each point; the last parameter varies fastest. */
    List<Map<String, Double>> points() {
        List<Map<String, Double>> points = List.of(Map.of());
        for (Map.Entry<String, double[]> axis : axes.entrySet()) {
            List<Map<String, Double>> longer = new ArrayList<>();
            for (Map<String, Double> start : points) {
                for (double value : axis.getValue()) {
                    Map<String, Double> point = new LinkedHashMap<>(start);
                    point.put(axis.getKey(), value);
                    longer.add(point);
                }
            }
            points = longer;
        }
        return points;
    }

    /** Counts in decimals, so that 0:0.3:0.1 ends at 0.3 exactly. */
    private static double[] range(String flag, String[] parts) {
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
        double[] values = new double[steps.intValue() + 1];
        Arrays.setAll(
                values, k -> from.add(step.multiply(BigDecimal.valueOf(k))).doubleValue());
        return values;
    }
}
