package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.equicone.scne.result.Effect;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;

/** A parameter at zero is added to the first supply's cost, in raw units, in random networks and their rescaled twins. */
class RescaledSensitivityTest {
    private static final int NETWORKS = 25;

    @Test
    void factorsUpToAMillionChangeNoEffectOnAFlow() {
        List<String> wrong = new ArrayList<>();
        int compared = 0;
        int unknown = 0;
        for (int seed = 100; seed < 100 + NETWORKS; seed++) {
            RandomNetwork rescaled = new RandomNetwork(seed, 6);
            List<Effect> plain = effects(new RandomNetwork(seed, 0));
            List<Effect> twins = plain.isEmpty() ? plain : effects(rescaled);
            double cause = Objects.requireNonNull(rescaled.factors.get("a0")).price();
            for (int k = 0; k < Math.min(plain.size(), twins.size()); k++) {
                Effect twin = twins.get(k);

                RandomNetwork.Factors unit = rescaled.factors.get(twin.name());
                if (unit != null && plain.get(k).value().isPresent()) {
                    double expected = plain.get(k).right().orElse(Double.NaN);
                    double found = twin.right().orElse(Double.NaN) * cause / unit.amount();
                    compared++;
                    unknown += Double.isNaN(expected + found) ? 1 : 0;
                    if (Math.abs(found - expected) > 1e-2 * Math.abs(expected) + 1e-6) {
                        wrong.add("seed " + seed + ", " + twin.name() + ": " + found + ", not " + expected);
                    }
                }
            }
        }

        assertThat(wrong).isEmpty();
        assertThat(compared).isGreaterThan(10 * NETWORKS);
        assertThat(unknown).isLessThan(compared / 20);
    }

    private static List<Effect> effects(RandomNetwork network) {
        String text = Models.text(network.build())
                .replaceFirst("\\{", "{\"parameters\": {\"t\": 0},")
                .replaceFirst("\"unitCost\": ?([-+\\d.eE]+)", "\"unitCost\": \"$1 + t\"");
        return Models.parseNetwork(text).sensitivities(Solvers.named("nr")).stream()
                .flatMap(each -> each.flows().stream())
                .toList();
    }
}
