package org.equicone.sparse.ordering;

import java.util.Arrays;

/** A square matrix in compressed columns, with a fixed pattern: column j has the entries [start[j], start[j + 1]). */
public final class CscMatrix {
    public final int size;
    public final int[] start;

    /** The row of each entry; they are distinct within a column, and in no particular order. */
    public final int[] row;

    public final double[] value;
    private final int[] entryOfTriplet;

    /** The pattern of the triplets (rows[k], columns[k]), which come in any order and may repeat. */
    public CscMatrix(int size, int[] rows, int[] columns) {
        this.size = size;
        int[] firstTriplet = new int[size];
        int[] nextTriplet = new int[rows.length];
        Arrays.fill(firstTriplet, -1);
        for (int k = rows.length - 1; k >= 0; k--) {
            nextTriplet[k] = firstTriplet[columns[k]];
            firstTriplet[columns[k]] = k;
        }
        start = new int[size + 1];
        entryOfTriplet = new int[rows.length];
        int[] distinct = new int[rows.length];
        int[] entryOfRow = new int[size];
        Arrays.fill(entryOfRow, -1);
        int count = 0;
        for (int j = 0; j < size; j++) {
            for (int k = firstTriplet[j]; k >= 0; k = nextTriplet[k]) {
                if (entryOfRow[rows[k]] < start[j]) {
                    entryOfRow[rows[k]] = count;
                    distinct[count++] = rows[k];
                }
                entryOfTriplet[k] = entryOfRow[rows[k]];
            }
            start[j + 1] = count;
        }
        row = Arrays.copyOf(distinct, count);
        value = new double[count];
    }

    /** Takes the values of the triplets; those of repeated ones add up. */
    public void load(double[] triplets) {
        Arrays.fill(value, 0);
        for (int k = 0; k < entryOfTriplet.length; k++) {
            value[entryOfTriplet[k]] += triplets[k];
        }
    }

    /** The graph of PA + (PA)ᵀ, where P moves row i to the position positionOfRow[i]. */
    public AdjacencyGraph graph(int[] positionOfRow) {
        int[] first = new int[row.length];
        int[] second = new int[row.length];
        int count = 0;
        for (int j = 0; j < size; j++) {
            for (int k = start[j]; k < start[j + 1]; k++) {
                if (positionOfRow[row[k]] != j) {
                    first[count] = positionOfRow[row[k]];
                    second[count++] = j;
                }
            }
        }
        return AdjacencyGraph.of(size, first, second, count);
    }
}
