package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.LimitResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.PriceResult;
import org.equicone.spi.Solvers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The units of goods, limits and money, and the sizes of single markets, change no answer. */
class RescaledNetworksTest {
    private static final int SEEDS = Integer.getInteger("seeds", 100);
    private static final double ACCURACY = 1e-4;

    @ParameterizedTest
    @ValueSource(strings = {"nr", "fb"})
    void factorsUpToABillionChangeNoAnswer(String id) {
        int verdicts = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomNetwork plain = new RandomNetwork(seed, 0);
            RandomNetwork rescaled = new RandomNetwork(seed, 9);
            NetworkResult expected = plain.build().solve(Solvers.named(id));
            NetworkResult found = rescaled.build().solve(Solvers.named(id));
            if (expected.status().isVerdict() && found.status().isVerdict()) {
                verdicts++;
                assertThat(differences(figures(expected, plain), figures(found, rescaled)))
                        .as("seed %d", seed)
                        .isEmpty();
            }
        }
        assertThat(100 * verdicts).isGreaterThanOrEqualTo(97 * SEEDS);
    }

    static List<String> differences(Map<String, Double> expected, Map<String, Double> found) {
        List<String> differences = new ArrayList<>();
        Set<String> names = new TreeSet<>(expected.keySet());
        names.addAll(found.keySet());
        for (String name : names) {
            double right = expected.getOrDefault(name, Double.NaN);
            double value = found.getOrDefault(name, Double.NaN);
            if (!(Math.abs(value - right) <= ACCURACY * (1 + Math.abs(right)))) {
                differences.add(name + " is " + value + ", not " + right);
            }
        }
        return differences;
    }

    /** The verdict, and every figure that is not marked, in the plain network's units. */
    static Map<String, Double> figures(NetworkResult result, RandomNetwork network) {
        Map<String, Double> figures = new HashMap<>(Map.of(result.status().toString(), 1.0));
        if (!result.isSolved()) {
            figures.put("a shortage is named", result.shortages().isEmpty() ? Double.NaN : 1);
            return figures;
        }
        for (List<ActivityResult> list : List.of(result.supplies(), result.links(), result.processes())) {
            for (ActivityResult activity : list) {
                RandomNetwork.Factors unit = network.factors.get(activity.name());
                if (unit != null && activity.isFlowUnique()) {
                    figures.put("flow " + activity.name(), activity.flow() / unit.amount());
                }
                if (unit != null && activity.isFlowUnique() && !activity.to().equals("Village")) {
                    figures.put("gap " + activity.name(), activity.gap().orElse(0) / unit.price());
                    if (activity.isRentUnique()) {
                        activity.rent().ifPresent(rent -> figures.put("rent " + activity.name(), rent / unit.price()));
                    }
                }
            }
        }
        for (DemandResult demand : result.demands()) {
            figures.put(
                    "flow " + demand.name(),
                    demand.flow()
                            / Objects.requireNonNull(network.factors.get(demand.name()))
                                    .amount());
        }
        for (PriceResult price : result.prices()) {
            RandomNetwork.Factors unit = network.factors.get(price.node() + price.good());
            if (unit != null && price.isPriceUnique()) {
                figures.put(
                        "price " + price.node() + price.good(), price.price().orElseThrow() / unit.price());
            }
        }
        for (LimitResult limit : result.limits()) {
            if (limit.isPriceUnique()) {
                figures.put(
                        "price " + limit.name(),
                        limit.price()
                                / Objects.requireNonNull(network.factors.get(limit.name()))
                                        .price());
            }
        }
        return figures;
    }
}
