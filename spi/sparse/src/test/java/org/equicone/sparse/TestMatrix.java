package org.equicone.sparse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.equicone.sparse.parallel.Workers;

/** A seeded quasi-definite matrix on a shuffled graph, in the form that the factorizations take. */
public final class TestMatrix {
    public final int size;
    public final int[] first;
    public final int[] second;
    public final double[] diagonal;
    public final double[] forward;
    public final double[] backward;
    public final byte[] signs;
    public final double[] right;

    public TestMatrix(String shape, int scale, boolean symmetric, long seed) {
        Random random = new Random(seed);
        List<int[]> edges = edges(shape, scale, random);
        size = edges.stream().mapToInt(e -> Math.max(e[0], e[1])).max().orElse(0) + 3;
        List<Integer> names = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(names, random);
        first = edges.stream().mapToInt(e -> names.get(e[0])).toArray();
        second = edges.stream().mapToInt(e -> names.get(e[1])).toArray();
        forward = random.doubles(first.length, -1, 1).toArray();
        backward = symmetric ? forward : random.doubles(first.length, -1, 1).toArray();
        right = random.doubles(size, -1, 1).toArray();
        diagonal = random.doubles(size, 0.1, 1).toArray();
        for (int k = 0; k < first.length; k++) {
            diagonal[first[k]] += 1;
            diagonal[second[k]] += 1;
        }
        signs = new byte[size];
        for (int i = 0; i < size; i++) {
            signs[i] = (byte) (random.nextBoolean() ? 1 : -1);
            diagonal[i] *= signs[i];
        }
    }

    static List<int[]> edges(String shape, int n, Random random) {
        List<int[]> edges = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                int node = i * n + j;
                switch (shape) {
                    case "grid" -> {
                        if (j > 0) {
                            edges.add(new int[] {node, node - 1});
                        }
                        if (i > 0) {
                            edges.add(new int[] {node - n, node});
                        }
                    }
                    case "cube" -> {
                        for (int cell = node * n; cell < node * n + n; cell++) {
                            for (int stride = 1; stride <= n * n; stride *= n) {
                                if (cell / stride % n > 0) {
                                    edges.add(new int[] {cell, cell - stride});
                                }
                            }
                        }
                    }
                    case "random" -> {
                        for (int k = 0; k < 3; k++) {
                            edges.add(new int[] {node + 1, random.nextInt(node + 1)});
                        }
                    }
                    case "arrow" -> edges.addAll(List.of(new int[] {0, node + 2}, new int[] {node + 2, 1}));
                    case "network" ->
                        edges.addAll(List.of(new int[] {i, 2 * n + node}, new int[] {n + j, 2 * n + node}));
                    case "tall" -> {
                        for (int k = 0; k < 2 * n; k++) {
                            if (random.nextInt(3) > 0) {
                                edges.add(new int[] {k, 2 * n + node});
                            }
                        }
                    }
                    default -> throw new IllegalArgumentException(shape);
                }
            }
        }
        return edges;
    }

    /** A checkpoint that cancels when it has counted down to zero. */
    static Runnable countdown(AtomicInteger left) {
        return () -> {
            if (left.decrementAndGet() == 0) {
                throw new CancellationException();
            }
        };
    }

    Factorization analyse(int threads) {
        return new Factorization(size, first, second, forward == backward, new Workers(threads), () -> {});
    }

    double[] solveWithEjml() {
        DMatrixRMaj dense = CommonOps_DDRM.diag(diagonal);
        for (int k = 0; k < first.length; k++) {
            dense.add(first[k], second[k], forward[k]);
            dense.add(second[k], first[k], backward[k]);
        }
        DMatrixRMaj solution = new DMatrixRMaj(size, 1);
        CommonOps_DDRM.solve(dense, new DMatrixRMaj(right), solution);
        return solution.data;
    }

    double[] solve(Factorization factorization) {
        factorization.factor(diagonal, forward, backward, signs);
        double[] solution = right.clone();
        factorization.solve(solution);
        return solution;
    }
}
