package org.equicone.sparse.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import org.equicone.sparse.TestMatrix;
import org.junit.jupiter.api.Test;

class FillReducingOrderingTest {
    @Test
    void ordersDenseRowsLast() {
        TestMatrix m = new TestMatrix("arrow", 100, true, 3);
        AdjacencyGraph graph = AdjacencyGraph.of(m.size, m.first, m.second, m.first.length);
        int[] order = FillReducingOrdering.of(graph, () -> {});
        assertThat(order).doesNotHaveDuplicates();
        assertThat(graph.degree(order[m.size - 1])).isEqualTo(10_000);
        assertThat(graph.degree(order[m.size - 2])).isEqualTo(10_000);
    }
}
