package org.equicone.cbf;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.equicone.io.AtomicFile;

/**
 * A result in the terms of its CBF file. The status and the objective are those of the result.
 *
 * <p>For {@code MIN}, y ∈ K_con* and c − Aᵀy ∈ K_var*; for {@code MAX}, their negatives are. The dual objective is
 * c₀ − bᵀy for both. For an infeasible instance y is the ray that proves it and x is empty; for an unbounded one x is
 * the improving ray and y is empty.
 */
public final class CbfSolution {
    private final double[] x;
    private final double[] y;

    CbfSolution(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    /** {@return a value for each variable} */
    public double[] x() {
        return x.clone();
    }

    /** {@return a dual value for each row of {@code CON}} */
    public double[] y() {
        return y.clone();
    }

    /**
     * Writes a solution file, whole or not at all.
     *
     * @param file the file, which is gzipped if its name ends in {@code .gz}
     * @throws IOException if it cannot be written
     */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, this::write);
    }

    /**
     * Writes the text of a solution file: x under {@code PRIMVAR} and y under {@code DUALVAR}, one number a line.
     *
     * @param out where to write; it is left open
     * @throws IOException if the writer fails
     */
    public void write(Writer out) throws IOException {
        block(out, "PRIMVAR\n", x);
        block(out, "\nDUALVAR\n", y);
    }

    private static void block(Writer out, String heading, double[] values) throws IOException {
        out.write(heading);
        for (double value : values) {
            out.write(Double.toString(value));
            out.write('\n');
        }
    }
}
