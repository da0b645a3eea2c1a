package org.equicone.api.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.explain.FarkasSystem.Member;

/**
 * Some members of a system as a program, in the unknowns that they use and with the background on those unknowns.
 *
 * <p>The plain program has no objective, and asks whether they can hold. The elastic one minimises the t for which they
 * hold when each is relaxed by t times a weight. Its duals are the Farkas rays of unit weight, and for generic weights
 * the optimal one is extreme. For linear rows the support of an extreme ray is an irreducible conflict (Gleeson and Ryan,
 * "Identifying minimally infeasible subsystems of inequalities", 1990).
 */
final class Subsystem {
    final ConicProgram program;
    private final FarkasSystem system;
    private final int[] columnOf;
    private final List<Row> rows = new ArrayList<>();
    private final Cones.Builder cones = Cones.builder();
    private int columns;

    /** The program's row sign·(Gz + h)[source] + relaxation·t. */
    private record Row(int source, double sign, double relaxation) {}

    Subsystem(FarkasSystem system, List<Member> members, boolean elastic) {
        this.system = system;
        columnOf = new int[system.transposed.rows()];
        Arrays.fill(columnOf, -1);
        SplittableRandom random = new SplittableRandom(0);
        for (Member member : members) {
            add(member, elastic ? system.scale(member) * random.nextDouble(1, 1.5) : 0);
        }
        for (Member member : system.background) {
            if (usesAnUnknown(member)) {
                add(member, 0);
            }
        }
        program = assemble(elastic);
    }

    /** The system's ray for duals, or a certificate, of the program. */
    double[] ray(double[] y) {
        double[] u = new double[system.h.length];
        for (int i = 0; i < y.length; i++) {
            u[rows.get(i).source] += rows.get(i).sign * y[i];
        }
        return u;
    }

    private void add(Member member, double relaxation) {
        SparsePattern pattern = system.transposed.pattern();
        int start = member.start();
        for (int k = pattern.columnStart(start); k < pattern.columnStart(start + member.size()); k++) {
            if (columnOf[pattern.row(k)] < 0) {
                columnOf[pattern.row(k)] = columns++;
            }
        }
        if (relaxation > 0 && member.kind() == ConeKind.ZERO) {
            cones.add(ConeKind.NONNEGATIVE, 2);
            rows.add(new Row(start, 1, relaxation));
            rows.add(new Row(start, -1, relaxation));
            return;
        }
        cones.add(member.kind(), member.size(), member.exponent());
        for (int k = 0; k < member.size(); k++) {
            rows.add(new Row(start + k, 1, k < heads(member.kind()) ? relaxation : 0));
        }
    }

    /** The number of leading entries whose growth leads into a cone. Other cones are not relaxed. */
    private static int heads(ConeKind kind) {
        if (kind == ConeKind.ROTATED || kind == ConeKind.POWER || kind == ConeKind.DUAL_POWER) {
            return 2;
        }
        return kind == ConeKind.NONNEGATIVE || kind == ConeKind.SECOND_ORDER ? 1 : 0;
    }

    private boolean usesAnUnknown(Member member) {
        SparsePattern pattern = system.transposed.pattern();
        for (int k = pattern.columnStart(member.start());
                k < pattern.columnStart(member.start() + member.size());
                k++) {
            if (columnOf[pattern.row(k)] >= 0) {
                return true;
            }
        }
        return false;
    }

    private ConicProgram assemble(boolean elastic) {
        double[] c = new double[elastic ? columns + 1 : columns];
        double[] b = new double[rows.size()];
        SparseMatrix.Builder a = SparseMatrix.builder(b.length, c.length);
        SparsePattern pattern = system.transposed.pattern();
        for (int i = 0; i < b.length; i++) {
            Row row = rows.get(i);
            b[i] = row.sign * system.h[row.source];
            for (int k = pattern.columnStart(row.source); k < pattern.columnStart(row.source + 1); k++) {
                a.add(i, columnOf[pattern.row(k)], row.sign * system.transposed.value(k));
            }
            if (row.relaxation > 0) {
                a.add(i, columns, row.relaxation);
                c[columns] = 1;
            }
        }
        return ConicProgram.minimize(c, a.build(), b, cones.build());
    }
}
