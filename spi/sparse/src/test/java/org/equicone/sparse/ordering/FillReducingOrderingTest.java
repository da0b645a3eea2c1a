package org.equicone.sparse.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equicone.sparse.TestMatrix;
import org.equicone.sparse.parallel.Workers;
import org.equicone.sparse.symbolic.EliminationTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FillReducingOrderingTest {
    @Test
    void ordersDenseRowsLast() {
        AdjacencyGraph graph = graph(new TestMatrix("arrow", 100, true, 3));
        int[] order = greedy(graph).order;
        assertThat(order).doesNotHaveDuplicates();
        assertThat(graph.degree(order[graph.nodes - 1])).isEqualTo(10_000);
        assertThat(graph.degree(order[graph.nodes - 2])).isEqualTo(10_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "random", "cube"})
    void theQuotientGraphPredictsTheWork(String shape) {
        AdjacencyGraph graph = graph(new TestMatrix(shape, shape.equals("cube") ? 12 : 40, true, 3));
        QuotientGraph greedy = greedy(graph);
        assertThat(greedy.work / work(graph, greedy.order)).isBetween(0.9, 1.05);
    }

    @Test
    void dissectsASolidMeshAndSavesAThirdOfTheWork() {
        AdjacencyGraph graph = graph(new TestMatrix("cube", 24, true, 3));
        int[] order = FillReducingOrdering.of(graph, new Workers(1), () -> {});
        assertThat(IntStream.of(order).sorted().toArray())
                .isEqualTo(IntStream.range(0, graph.nodes).toArray());
        assertThat(work(graph, order)).isLessThan(0.67 * work(graph, greedy(graph).order));
        assertThat(FillReducingOrdering.of(graph, new Workers(2), () -> {}))
                .as("ordered on two threads")
                .isEqualTo(order);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "random", "arrow", "network", "tall"})
    void noEdgeCrossesASeparator(String shape) {
        QuotientGraph quotient = new QuotientGraph(graph(new TestMatrix(shape, 30, true, 3)));
        WeightedGraph graph = WeightedGraph.of(quotient, quotient.variables());
        VertexSeparator separator = VertexSeparator.of(graph, new SplittableRandom(1), () -> {});
        for (int node : separator.members(0)) {
            for (int k = graph.starts[node]; k < graph.starts[node + 1]; k++) {
                assertThat(separator.part[graph.neighbours[k]]).isNotEqualTo((byte) 1);
            }
        }
        assertThat(IntStream.range(0, 3)
                        .map(part -> separator.members(part).length)
                        .toArray())
                .isEqualTo(separator.weight);
        if (shape.equals("grid")) {
            assertThat(separator.weight[VertexSeparator.SEPARATOR]).isLessThanOrEqualTo(30);
            assertThat(Math.min(separator.weight[0], separator.weight[1])).isGreaterThan(220);
        }
    }

    private static AdjacencyGraph graph(TestMatrix m) {
        return AdjacencyGraph.of(m.size, m.first, m.second, m.first.length);
    }

    private static QuotientGraph greedy(AdjacencyGraph graph) {
        QuotientGraph quotient = new QuotientGraph(graph);
        new MinimumFill(quotient, () -> {}).eliminateUpTo(Float.POSITIVE_INFINITY);
        return quotient;
    }

    private static double work(AdjacencyGraph graph, int[] order) {
        return IntStream.of(new EliminationTree(graph, order, true, () -> {}).length)
                .mapToDouble(c -> c * (c + 2.0))
                .sum();
    }
}
