package org.equicone.fclib.hdf5;

import java.util.Arrays;
import org.equicone.api.InvalidInputException;
import org.equicone.api.SparseMatrix;

/** Reads a matrix in any of FCLIB's three layouts. Its {@code nzmax} is a capacity, and is not used. */
public final class StoredMatrix {
    private static final int COMPRESSED_COLUMNS = -1;
    private static final int COMPRESSED_ROWS = -2;

    private final String path;
    private final int[] p;
    private final int[] i;
    private final double[] x;
    private final SparseMatrix.Builder entries;

    private StoredMatrix(Hdf5 file, String path, int rows, int columns) {
        this.path = path;
        p = file.isUnwritten(path + "/p") ? new int[0] : file.integers(path + "/p");
        i = file.isUnwritten(path + "/i") ? new int[0] : file.integers(path + "/i");
        x = file.isUnwritten(path + "/x") ? new double[0] : file.numbers(path + "/x");
        entries = SparseMatrix.builder(rows, columns);
    }

    /**
     * Whether a matrix's triplets fit its size only with the rows in p. FCLIB's header asks for that, but nearly all
     * files have the rows in i.
     */
    public static boolean hasRowsInP(Hdf5 file, String path, int rows, int columns) {
        int count = file.integer(path + "/nz");
        if (count <= 0) {
            return false;
        }
        StoredMatrix stored = new StoredMatrix(file, path, rows, columns);
        return !(fits(stored.i, count, rows) && fits(stored.p, count, columns))
                && fits(stored.p, count, rows)
                && fits(stored.i, count, columns);
    }

    /** The matrix of a group, which must have the size that the file's vectors call for. */
    public static SparseMatrix read(Hdf5 file, String path, int rows, int columns, boolean rowsInP) {
        int m = file.integer(path + "/m");
        int n = file.integer(path + "/n");
        if (m != rows || n != columns) {
            throw new InvalidInputException(
                    path + " is " + m + " by " + n + ", but the vectors call for " + rows + " by " + columns);
        }
        int nz = file.integer(path + "/nz");
        StoredMatrix stored = new StoredMatrix(file, path, rows, columns);
        if (nz >= 0) {
            stored.triplets(nz, rows, columns, rowsInP);
        } else if (nz == COMPRESSED_COLUMNS) {
            stored.compressed(columns, rows, true);
        } else if (nz == COMPRESSED_ROWS) {
            stored.compressed(rows, columns, false);
        } else {
            throw new InvalidInputException(path + "/nz is " + nz + ", but must be -1, -2 or a number of triplets");
        }
        return stored.entries.build();
    }

    private static boolean fits(int[] indices, int count, int limit) {
        return Arrays.stream(indices).limit(count).allMatch(index -> index >= 0 && index < limit);
    }

    private void triplets(int count, int rows, int columns, boolean rowsInP) {
        requireLength("p", p.length, count);
        requireLength("i", i.length, count);
        requireLength("x", x.length, count);
        for (int k = 0; k < count; k++) {
            int inI = index("i", i, k, rowsInP ? columns : rows);
            int inP = index("p", p, k, rowsInP ? rows : columns);
            add(rowsInP ? inP : inI, rowsInP ? inI : inP, k);
        }
    }

    private void compressed(int lines, int length, boolean byColumns) {
        requireLength("p", p.length, lines + 1);
        for (int line = 0; line <= lines; line++) {
            if (line == 0 ? p[0] != 0 : p[line] < p[line - 1]) {
                throw new InvalidInputException(
                        path + "/p[" + line + "] is " + p[line] + ", but the starts must rise from 0");
            }
        }
        requireLength("i", i.length, p[lines]);
        requireLength("x", x.length, p[lines]);
        for (int line = 0; line < lines; line++) {
            for (int k = p[line]; k < p[line + 1]; k++) {
                int index = index("i", i, k, length);
                add(byColumns ? index : line, byColumns ? line : index, k);
            }
        }
    }

    private void add(int row, int column, int k) {
        if (!Double.isFinite(x[k])) {
            throw new InvalidInputException(path + "/x[" + k + "] is " + x[k] + ", but must be finite");
        } else if (x[k] != 0) {
            entries.add(row, column, x[k]);
        }
    }

    private int index(String name, int[] indices, int k, int limit) {
        if (indices[k] < 0 || indices[k] >= limit) {
            throw new InvalidInputException(
                    path + "/" + name + "[" + k + "] is " + indices[k] + ", but must be from 0 to " + (limit - 1));
        }
        return indices[k];
    }

    private void requireLength(String name, int length, int needed) {
        if (length < needed) {
            throw new InvalidInputException(
                    path + "/" + name + " has " + length + " written entries, but the matrix needs " + needed);
        }
    }
}
