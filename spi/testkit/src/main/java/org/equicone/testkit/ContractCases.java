package org.equicone.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.equicone.api.Problem;
import org.equicone.api.Settings;
import org.equicone.spi.Option;

/** What a provider says about itself. */
final class ContractCases {
    private ContractCases() {}

    static List<Case> all() {
        return List.of(
                new Case("it describes itself and its options in a line each", ContractCases::descriptions),
                new Case("its options' defaults are what it does unasked", ContractCases::defaults));
    }

    private static void descriptions(Trial trial) {
        assertEquals(1, trial.provider().description().lines().count(), "lines in the description");
        for (Option option : trial.provider().options()) {
            assertEquals(1, option.description().lines().count(), "lines in the description of " + option.key());
        }
    }

    private static void defaults(Trial trial) {
        Settings explicit = Settings.defaults();
        for (Option option : trial.provider().options()) {
            explicit = explicit.withOption(option.key(), option.defaultValue());
        }
        for (Sample sample : Sample.values()) {
            Problem problem = sample.problem(trial);
            if (trial.provider().problemKinds().contains(problem.getClass())) {
                assertArrayEquals(
                        trial.solve(problem).x(),
                        trial.with(explicit).solve(problem).x());
            }
        }
    }
}
