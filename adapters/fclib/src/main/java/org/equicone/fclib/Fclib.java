package org.equicone.fclib;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.fclib.hdf5.Hdf5;
import org.equicone.fclib.hdf5.StoredMatrix;
import org.equicone.io.FileErrors;

/** Reads the HDF5 files of FCLIB, the library of frictional contact problems. */
public final class Fclib {
    private static final String LOCAL = "/fclib_local";
    private static final String GLOBAL = "/fclib_global";

    private Fclib() {}

    /**
     * Reads a local or a global problem, in two or three dimensions. A mass matrix of which one triangle is stored is
     * mirrored. Guesses, solutions and descriptions in the file are not read.
     *
     * @param file the file, which may be gzipped
     * @return the problem; the local one if the file has both
     * @throws IOException if the file cannot be read
     * @throws InvalidInputException if it is damaged or inconsistent, or has rolling friction or equality constraints;
     *     the message names the place in the file
     */
    public static FrictionProblem read(Path file) throws IOException {
        try {
            return problem(Hdf5.open(file));
        } catch (InvalidInputException fault) {
            throw FileErrors.in(file, fault);
        } catch (IOException failure) {
            throw FileErrors.in(file, failure);
        }
    }

    private static FrictionProblem problem(Hdf5 hdf5) {
        if (hdf5.has(LOCAL)) {
            return local(hdf5);
        } else if (hdf5.has(GLOBAL)) {
            return global(hdf5);
        }
        for (String group : List.of(GLOBAL + "_rolling", LOCAL + "_rolling")) {
            refuse(hdf5, group, "rolling friction is");
        }
        throw new InvalidInputException("the file is HDF5, but has neither " + LOCAL + " nor " + GLOBAL);
    }

    private static FrictionProblem local(Hdf5 file) {
        refuseExtensions(file, LOCAL, "V", "R");
        double[] mu = file.numbers(LOCAL + "/vectors/mu");
        int size = unknowns(file, LOCAL, mu);
        double[] q = vector(file, LOCAL + "/vectors/q", size);
        return FrictionProblem.local(StoredMatrix.read(file, LOCAL + "/W", size, size, false), q, mu);
    }

    private static FrictionProblem global(Hdf5 file) {
        refuseExtensions(file, GLOBAL, "G");
        double[] mu = file.numbers(GLOBAL + "/vectors/mu");
        int size = unknowns(file, GLOBAL, mu);
        double[] f = file.numbers(GLOBAL + "/vectors/f");
        String offsets = GLOBAL + "/vectors/w";
        double[] w = file.isUnwritten(offsets) ? new double[size] : vector(file, offsets, size);
        // Only H, which is not square, can show the convention of the file's writer.
        boolean rowsInP = StoredMatrix.hasRowsInP(file, GLOBAL + "/H", f.length, size);
        SparseMatrix m = whole(StoredMatrix.read(file, GLOBAL + "/M", f.length, f.length, rowsInP));
        return FrictionProblem.global(m, StoredMatrix.read(file, GLOBAL + "/H", f.length, size, rowsInP), f, w, mu);
    }

    private static void refuseExtensions(Hdf5 file, String group, String... equalities) {
        refuse(file, group + "/vectors/mu_r", "rolling friction is");
        for (String block : equalities) {
            refuse(file, group + "/" + block, "equality constraints are");
        }
    }

    private static void refuse(Hdf5 file, String path, String feature) {
        if (file.has(path)) {
            throw new InvalidInputException(path + ": " + feature + " not supported");
        }
    }

    private static int unknowns(Hdf5 file, String group, double[] mu) {
        int dimension = file.integer(group + "/spacedim");
        if (dimension != 2 && dimension != 3) {
            throw new InvalidInputException(group + "/spacedim is " + dimension + ", but must be 2 or 3"
                    + (dimension == 5 ? "; rolling friction is not supported" : ""));
        }
        return dimension * mu.length;
    }

    private static double[] vector(Hdf5 file, String path, int size) {
        double[] vector = file.numbers(path);
        if (vector.length != size) {
            throw new InvalidInputException(
                    path + " has " + vector.length + " entries, but spacedim and mu call for " + size);
        }
        return vector;
    }

    /** No flag says that a file stores half of M; a mass matrix that is triangular can mean nothing else. */
    private static SparseMatrix whole(SparseMatrix m) {
        SparsePattern pattern = m.pattern();
        SparseMatrix.Builder mirrored = SparseMatrix.builder(m.rows(), m.columns());
        boolean above = false;
        boolean below = false;
        for (int j = 0; j < m.columns(); j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                int i = pattern.row(k);
                above |= i < j;
                below |= i > j;
                mirrored.add(i, j, m.value(k));
                if (i != j) {
                    mirrored.add(j, i, m.value(k));
                }
            }
        }
        return above == below ? m : mirrored.build();
    }
}
