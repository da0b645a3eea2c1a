package org.equicone.sparse.numeric;

/**
 * The rank-k updates, where nearly all dense work is done. The loops are as large as the JIT compiler
 * still turns into vector instructions: each indexes all its arrays by the loop variable alone.
 */
public final class DenseKernel {
    /** Column q of a triangle must have this many spare entries after place q; what lands in them is never read. */
    public static final int PADDING = 3;

    /** An update of fewer floating-point operations is not worth sharing between threads. */
    static final double LEAST_SHARED_WORK = 2e5;

    /** The columns in one item of a shared update. */
    static final int COLUMNS_IN_ITEM = 16;

    /** Without the instruction, {@link Math#fma} falls back on BigDecimal and is thousands of times slower. */
    private static final boolean FUSED = hasFusedMultiplyAdd();

    private DenseKernel() {}

    /**
     * target[q][p] −= Σₖ left[k][p] · right[k][q] · scale[k], for q in [from, to), p in [0, q] and k in [first, last).
     * The arrays of left and right need at least {@code to} entries. An entry's bits do not depend on how the range of q
     * is divided among calls.
     */
    public static void update(
            double[][] target,
            int from,
            int to,
            double[][] left,
            double[][] right,
            double[] scale,
            int first,
            int last) {
        int q = from;
        for (; q + 4 <= to; q += 4) {
            int k = first;
            for (; k + 2 <= last; k += 2) {
                fourByTwo(target, q, q + 4, left, right, k, -scale[k], -scale[k + 1]);
            }
            for (int column = q; column < q + 4 && k < last; column++) {
                axpy(target[column], column + 1, left[k], right[k][column] * -scale[k]);
            }
        }
        for (; q < to; q++) {
            int k = first;
            for (; k + 2 <= last; k += 2) {
                oneByTwo(
                        target[q],
                        q + 1,
                        left[k],
                        left[k + 1],
                        right[k][q] * -scale[k],
                        right[k + 1][q] * -scale[k + 1]);
            }
            if (k < last) {
                axpy(target[q], q + 1, left[k], right[k][q] * -scale[k]);
            }
        }
    }

    /** target[q][p] −= Σₖ left[k][p] · right[k][q], for q in [from, to), p in [0, rows) and k in [0, rank). */
    static void updateRectangle(
            double[][] target, int from, int to, int rows, double[][] left, double[][] right, int rank) {
        int even = rank & -2;
        int q = from;
        for (; q + 4 <= to; q += 4) {
            for (int k = 0; k < even; k += 2) {
                fourByTwo(target, q, rows, left, right, k, -1, -1);
            }
        }
        for (; q < to; q++) {
            for (int k = 0; k < even; k += 2) {
                oneByTwo(target[q], rows, left[k], left[k + 1], -right[k][q], -right[k + 1][q]);
            }
        }
        for (int column = from; column < to && even < rank; column++) {
            axpy(target[column], rows, left[even], -right[even][column]);
        }
    }

    /** Adds the outer products k and k + 1, times sa and sb, to the first entries of the columns q to q + 3. */
    private static void fourByTwo(
            double[][] target, int q, int length, double[][] left, double[][] right, int k, double sa, double sb) {
        double[] a = left[k];
        double[] b = left[k + 1];
        double[] rightA = right[k];
        double[] rightB = right[k + 1];
        double[] c0 = target[q];
        double[] c1 = target[q + 1];
        double[] c2 = target[q + 2];
        double[] c3 = target[q + 3];
        double a0 = rightA[q] * sa;
        double a1 = rightA[q + 1] * sa;
        double a2 = rightA[q + 2] * sa;
        double a3 = rightA[q + 3] * sa;
        double b0 = rightB[q] * sb;
        double b1 = rightB[q + 1] * sb;
        double b2 = rightB[q + 2] * sb;
        double b3 = rightB[q + 3] * sb;
        for (int p = 0; p < length; p++) {
            double x = a[p];
            double y = b[p];
            c0[p] = multiplyAdd(y, b0, multiplyAdd(x, a0, c0[p]));
            c1[p] = multiplyAdd(y, b1, multiplyAdd(x, a1, c1[p]));
            c2[p] = multiplyAdd(y, b2, multiplyAdd(x, a2, c2[p]));
            c3[p] = multiplyAdd(y, b3, multiplyAdd(x, a3, c3[p]));
        }
    }

    private static void oneByTwo(double[] c, int length, double[] a, double[] b, double ma, double mb) {
        for (int p = 0; p < length; p++) {
            c[p] = multiplyAdd(b[p], mb, multiplyAdd(a[p], ma, c[p]));
        }
    }

    /** c[0, length) += multiple · a[0, length). */
    static void axpy(double[] c, int length, double[] a, double multiple) {
        for (int p = 0; p < length; p++) {
            c[p] = multiplyAdd(a[p], multiple, c[p]);
        }
    }

    private static double multiplyAdd(double a, double b, double c) {
        return FUSED ? Math.fma(a, b, c) : a * b + c;
    }

    /**
     * Asks the JVM which {@link Math#fma} it runs. The instruction passes on the payload of a NaN, while the library's
     * fall-back returns the canonical NaN. Reading the option UseFMA would say the same, but would first load the
     * management classes, which takes longer than a small solve.
     */
    static boolean hasFusedMultiplyAdd() {
        long marked = Double.doubleToRawLongBits(Double.NaN) | 1;
        return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 1)) == marked;
    }
}
