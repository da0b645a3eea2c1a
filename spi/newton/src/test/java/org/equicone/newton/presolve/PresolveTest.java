package org.equicone.newton.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Point;
import org.equicone.api.SparseMatrix;
import org.equicone.newton.problem.Reformulation;
import org.equicone.newton.problem.StandardForm;
import org.junit.jupiter.api.Test;

class PresolveTest {
    /** Each row holds its coefficients and then its constant. */
    private static ConicProgram program(double[] c, Cones cones, double[]... rows) {
        double[][] a =
                Arrays.stream(rows).map(row -> Arrays.copyOf(row, c.length)).toArray(double[][]::new);
        return ConicProgram.minimize(
                c,
                SparseMatrix.of(a),
                Arrays.stream(rows).mapToDouble(row -> row[c.length]).toArray(),
                cones);
    }

    private static double[] of(double... entries) {
        return entries;
    }

    private static Presolve presolve(ConicProgram program) {
        return new Presolve(new Reformulation(program).standard, true);
    }

    /** Postsolves an optimum of the reduced program, and checks the result on the original. */
    private static double[] optimum(ConicProgram program, double... reduced) {
        Presolve presolve = presolve(program);
        assertThat(presolve.reduced().size()).isEqualTo(reduced.length);
        Point point = new Reformulation(program).point(presolve.postsolve(reduced));
        assertThat(program.check(point).largest()).isLessThan(1e-14);
        return point.x();
    }

    @Test
    void fixedVariablesAndTheirCopiesAreSolvedFor() {
        ConicProgram program = program(of(1, 2, 3), Cones.zero(3), of(2, 0, 0, -4), of(1, -1, 0, 1), of(0, 1, 4, -11));
        assertThat(optimum(program)).containsExactly(2, 3, 2);
        assertThat(presolve(program).offset()).isEqualTo(14);
    }

    @Test
    void aForcingRowGetsTheMultiplierThatKeepsTheBoundsDualFeasible() {
        ConicProgram program = program(of(-1, -5), Cones.nonnegative(3), of(1, 0, 0), of(0, 1, -1), of(-1, -2, 2));
        assertThat(optimum(program)).containsExactly(0, 1);
    }

    @Test
    void twoBoundsThatMeetAreAnEquationWithEitherSignOfCost() {
        for (double cost : of(1, -1)) {
            assertThat(optimum(program(of(cost), Cones.nonnegative(3), of(2, -6), of(-1, 3), of(1, -1))))
                    .containsExactly(3);
        }
    }

    @Test
    void aDominatedColumnGoesToItsBoundAndLeavesItsRowRedundant() {
        ConicProgram program = program(of(1, 2), Cones.nonnegative(3), of(1, 0, -1), of(0, 1, 0), of(-1, -1, 10));
        assertThat(optimum(program)).containsExactly(1, 0);
    }

    @Test
    void theCheaperOfParallelColumnsDoesAllTheWork() {
        ConicProgram program = program(of(3, 4), Cones.nonnegative(3), of(1, 0, 0), of(0, 1, 0), of(1, 2, -6));
        assertThat(optimum(program)).containsExactly(0, 3);
    }

    @Test
    void aSquareWrittenAsAConeReturnsToTheObjective() {
        // min t − 6x with (x − 1)² ≤ t becomes min x² − 8x + 1.
        ConicProgram program = program(of(1, -6), Cones.secondOrder(3), of(1, 0, 1), of(0, 2, -2), of(-1, 0, 1));
        Presolve presolve = presolve(program);
        assertThat(presolve.reduced().affineF().matrix.value[0]).isEqualTo(2);
        assertThat(presolve.reduced().affineF().constant).containsExactly(-8);
        assertThat(presolve.offset()).isEqualTo(1);
        assertThat(optimum(program, 4)).containsExactly(9, 4);
    }

    @Test
    void aSquareInAConstraintIsRotatedAndBalancedAndItsPointsComeBack() {
        // x² ≤ t ≤ 1e12, with x ≥ 5e5.
        Cones cones = Cones.product(Cones.nonnegative(2), Cones.secondOrder(3));
        Presolve presolve = presolve(
                program(of(0, -1), cones, of(-1, 0, 1e12), of(0, 1, -5e5), of(1, 0, 1), of(-1, 0, 1), of(0, 2, 0)));
        StandardForm reduced = presolve.reduced();
        assertThat(reduced.cones().kind(reduced.cones().blocks() - 1)).isSameAs(ConeKind.ROTATED);
        double[] point = {1e12, 1e6, 1, 0, 5, 3, -4};
        double[] y = new double[reduced.rows()];
        reduced.g().evaluate(0, presolve.reduce(point), y);
        assertThat(y[y.length - 3] / y[y.length - 2]).isBetween(0.1, 10.0);
        assertThat(presolve.postsolve(presolve.reduce(point))).endsWith(of(5, 3, -4), within(1e-14));
    }

    @Test
    void aParallelColumnWithoutCostIsSentToOneBoundOnly() {
        // x ± y ≥ 1 with x ≥ 0 and 0 ≤ ±y ≤ 3.
        for (double sign : of(1, -1)) {
            ConicProgram program = program(
                    of(0, 0), Cones.nonnegative(4), of(1, 0, 0), of(0, sign, 0), of(0, -sign, 3), of(1, sign, -1));
            assertThat(optimum(program)).containsExactly(1, 0);
        }
    }
}
