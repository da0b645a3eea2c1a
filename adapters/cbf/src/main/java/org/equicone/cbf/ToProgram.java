package org.equicone.cbf;

import java.util.Arrays;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.equicone.cbf.Structure.Block;

/**
 * The reformulation of an instance as a conic program.
 *
 * <p>Source: Ax + b ∈ K_con, x ∈ K_var. Target: S[A; E]x + S[b; 0] ∈ K, where E picks the variables that are not free
 * and the diagonal S is −1 in L- and else 1. The way back: x is the same, and the file's y is Sy in the rows of CON,
 * negated for MAX. A certificate of infeasibility goes back as y does.
 */
final class ToProgram {
    private ToProgram() {}

    static ConicProgram convert(CbfInstance instance) {
        Structure structure = instance.structure;
        int m = instance.constraints();
        int[] bounded = boundedVariables(structure);
        Cones.Builder cones = Cones.builder();
        for (Block block : structure.constraints().list()) {
            cones.add(block.domain().kind(), block.size());
        }
        for (Block block : structure.variables().list()) {
            if (block.domain() != Domain.FREE) {
                cones.add(block.domain().kind(), block.size());
            }
        }

        int[] rowSigns = signs(structure.constraints());
        int[] variableSigns = signs(structure.variables());
        SparseMatrix.Builder a = SparseMatrix.builder(m + bounded.length, instance.variables());
        Coefficients entries = instance.coefficients(Item.ACOORD);
        for (int p = 0; p < entries.positions(); p++) {
            int row = entries.row(p);
            a.add(row, entries.column(p), times(rowSigns[row], entries.value(p, instance.index)));
        }
        for (int k = 0; k < bounded.length; k++) {
            a.add(m + k, bounded[k], variableSigns[bounded[k]]);
        }
        double[] b = instance.vector(Item.BCOORD, m + bounded.length);
        for (int i = 0; i < m; i++) {
            b[i] = times(rowSigns[i], b[i]);
        }
        double[] c = instance.vector(Item.OBJACOORD, instance.variables());
        ConicProgram program = structure.maximizes()
                ? ConicProgram.maximize(c, a.build(), b, cones.build())
                : ConicProgram.minimize(c, a.build(), b, cones.build());
        return program.withConstant(instance.vector(Item.OBJBCOORD, 1)[0])
                .withNames(j -> "x[" + j + "]", i -> i < m ? "CON row " + i : "VAR cone of x[" + bounded[i - m] + "]");
    }

    static CbfSolution recover(Structure structure, Result result) {
        int rows = structure.constraints().total() + boundedVariables(structure).length;
        if (result.x().length != structure.variables().total() || result.y().length != rows) {
            throw new InvalidInputException("the result has " + result.x().length + " variables and "
                    + result.y().length + " rows, so it is not for this instance's program, which has "
                    + structure.variables().total() + " and " + rows);
        }
        Point point = result.certificate().orElse(result.point());
        double[] x = result.status() == Status.INFEASIBLE ? new double[0] : point.x();
        int[] signs = result.status() == Status.UNBOUNDED ? new int[0] : signs(structure.constraints());
        double[] y = Arrays.copyOf(point.y(), signs.length);
        for (int i = 0; i < y.length; i++) {
            y[i] = times(structure.maximizes() ? -signs[i] : signs[i], y[i]);
        }
        return new CbfSolution(x, y);
    }

    /** The product with a sign, which is never −0. */
    private static double times(int sign, double value) {
        return sign * value + 0.0;
    }

    private static int[] signs(Structure.Blocks blocks) {
        int[] signs = new int[blocks.total()];
        int start = 0;
        for (Block block : blocks.list()) {
            Arrays.fill(signs, start, start + block.size(), block.domain().sign());
            start += block.size();
        }
        return signs;
    }

    private static int[] boundedVariables(Structure structure) {
        int[] bounded = new int[structure.variables().total()];
        int count = 0;
        int start = 0;
        for (Block block : structure.variables().list()) {
            for (int k = 0; k < block.size() && block.domain() != Domain.FREE; k++) {
                bounded[count++] = start + k;
            }
            start += block.size();
        }
        return Arrays.copyOf(bounded, count);
    }
}
