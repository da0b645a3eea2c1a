package org.equicone.cbf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.api.list.primitive.DoubleList;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.cbf.CbfStructure.ConeEntry;
import org.equicone.cbf.CbfStructure.ConeList;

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
        List<ConeEntry> rows = new ArrayList<>();
        // Each distinct exponent has one entry in its table of weights.
        Map<DoubleList, Integer> power = new LinkedHashMap<>();
        Map<DoubleList, Integer> dualPower = new LinkedHashMap<>();
        for (int block = 0; block < cones.blocks(); block++) {
            CbfCone cone = CbfCone.of(cones.kind(block));
            int index = 0;
            if (cone.hasWeights()) {
                Map<DoubleList, Integer> table = cone == CbfCone.POWER ? power : dualPower;
                double exponent = cones.exponent(block);
                index = table.computeIfAbsent(DoubleArrayList.newListWith(exponent, 1 - exponent), w -> table.size());
            }
            rows.add(new ConeEntry(cone, cones.size(block), index));
        }
        ConeList variables = n == 0 ? ConeList.NONE : new ConeList(List.of(new ConeEntry(CbfCone.FREE, n, 0)), n);
        return new CbfInstance(
                new CbfStructure(
                        program.maximizes(),
                        variables,
                        new ConeList(rows, cones.dimension()),
                        List.of(),
                        List.copyOf(power.keySet()),
                        List.copyOf(dualPower.keySet())),
                Map.of(
                        DataItem.OBJACOORD, vector(program.c()),
                        DataItem.OBJBCOORD, vector(program.c0()),
                        DataItem.ACOORD, matrix(program.a()),
                        DataItem.BCOORD, vector(program.b())),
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
