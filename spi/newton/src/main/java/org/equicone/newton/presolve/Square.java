package org.equicone.newton.presolve;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.StandardForm;

/**
 * A rotated cone with a positive constant on one side, which says that ‖w‖²/(2·constant) ≤ the other side.
 *
 * @param constantRow the row of the constant
 * @param boundRow the row of the other side
 * @param from the first row of w
 * @param to the row after its last
 */
record Square(int constantRow, int boundRow, int from, int to) {
    /** Every such cone of a program, in the order of their rows. */
    static List<Square> allOf(StandardForm program) {
        Cones cones = program.cones();
        AffineMapping g = program.affineG();
        List<Square> squares = new ArrayList<>();
        for (int block = 0; block < cones.blocks(); block++) {
            if (cones.kind(block) == ConeKind.ROTATED) {
                int head = cones.start(block);
                int constant = g.matrix.length(head) == 0 ? head : head + 1;
                int bound = 2 * head + 1 - constant;
                if (g.matrix.length(constant) == 0 && g.constant[constant] > 0 && g.matrix.length(bound) > 0) {
                    squares.add(new Square(constant, bound, head + 2, cones.start(block + 1)));
                }
            }
        }
        return squares;
    }
}
