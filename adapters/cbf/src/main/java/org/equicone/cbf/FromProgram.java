package org.equicone.cbf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.cbf.Structure.Block;
import org.equicone.cbf.Structure.Blocks;

/** A conic program as an instance: its variables are free, and its rows and cones are those of CON. */
final class FromProgram {
    private FromProgram() {}

    static CbfInstance convert(ConicProgram program) {
        for (int k = 0; k < program.p().pattern().entries(); k++) {
            if (program.p().value(k) != 0) {
                throw new InvalidInputException(
                        "CBF has no quadratic objective; bound the quadratic term by a rotated cone instead");
            }
        }
        int n = program.variables();
        Cones cones = program.cones();
        List<Block> rows = new ArrayList<>();
        for (int block = 0; block < cones.blocks(); block++) {
            rows.add(new Block(Domain.of(cones.kind(block)), cones.size(block)));
        }
        Blocks variables = n == 0 ? Blocks.NONE : new Blocks(List.of(new Block(Domain.FREE, n)), n);
        return new CbfInstance(
                new Structure(program.maximizes(), variables, new Blocks(rows, cones.dimension()), List.of()),
                Map.of(
                        Item.OBJACOORD, vector(program.c()),
                        Item.OBJBCOORD, vector(program.c0()),
                        Item.ACOORD, matrix(program.a()),
                        Item.BCOORD, vector(program.b())),
                0);
    }

    private static Coefficients vector(double... values) {
        Coordinates coordinates = new Coordinates();
        for (int i = 0; i < values.length; i++) {
            coordinates.add(i, 0, values[i], 0);
        }
        return Coefficients.of(coordinates, values.length, 1);
    }

    private static Coefficients matrix(SparseMatrix a) {
        Coordinates coordinates = new Coordinates();
        SparsePattern pattern = a.pattern();
        for (int j = 0; j < a.columns(); j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                coordinates.add(pattern.row(k), j, a.value(k), 0);
            }
        }
        return Coefficients.of(coordinates, a.rows(), a.columns());
    }
}
