package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.equicone.api.Solver;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.SweepPoint;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;

class GridSweepTest {
    private final Network model = Models.reference("batteries");
    private final Map<String, double[]> grid = new TreeMap<>(Map.of(
            "cap",
            new double[] {150, -1, 90},
            "rate",
            IntStream.range(0, 19).mapToDouble(k -> k / 20.0).toArray()));

    private static Solver solver(int threads) {
        Solver solver = Solvers.named("nr");
        return solver.withSettings(solver.settings().withThreads(threads));
    }

    private List<SweepPoint> sweep(int threads) {
        List<SweepPoint> points = new ArrayList<>();
        Thread caller = Thread.currentThread();
        model.sweep(solver(threads), grid, point -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            points.add(point);
        });
        return points;
    }

    @Test
    void threadsChangeNoDigit() {
        List<SweepPoint> alone = sweep(1);
        List<SweepPoint> shared = sweep(3);

        assertThat(shared)
                .hasSize(57)
                .extracting(SweepPoint::values)
                .isEqualTo(alone.stream().map(SweepPoint::values).toList());
        for (int k = 0; k < alone.size(); k++) {
            assertThat(shared.get(k).result().map(e -> e.links().toString() + e.prices() + e.iterations()))
                    .isEqualTo(alone.get(k).result().map(e -> e.links().toString() + e.prices() + e.iterations()));
        }
        assertThat(shared.get(20).values()).containsExactly(Map.entry("cap", -1.0), Map.entry("rate", 0.05));
        assertThat(shared.get(20).error()).contains("limits[0].capacity", "must not be negative");
        for (int k : new int[] {7, 18, 56}) {
            NetworkResult cold = model.withParameters(shared.get(k).values()).solve(solver(1));
            assertThat(shared.get(k).result().orElseThrow().owner("East").profit())
                    .isCloseTo(cold.owner("East").profit(), within(1e-3));
        }
    }

    @Test
    void anInterruptOrAFailingConsumerEndsIt() {
        for (int threads : new int[] {1, 3}) {
            List<SweepPoint> points = new ArrayList<>();
            model.sweep(solver(threads), grid, point -> {
                points.add(point);
                Thread.currentThread().interrupt();
            });

            assertThat(Thread.interrupted()).isTrue();
            assertThat(points).hasSize(1);
            assertThatThrownBy(() -> model.sweep(solver(threads), grid, point -> {
                        throw new IllegalStateException("full");
                    }))
                    .hasMessage("full");
        }
    }
}
