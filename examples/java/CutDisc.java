import java.util.Locale;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.SparseMatrix;
import org.equicone.spi.Solvers;

/** Minimises x over the unit disc cut by x + y ≥ h, for rising h, until a certificate proves that nothing is left. */
public class CutDisc {
    public static void main(String[] args) {
        // The rows of Ax + b: (1, x, y) in the second-order cone, and x + y − h ≥ 0.
        SparseMatrix a = SparseMatrix.of(new double[][] {{0, 0}, {1, 0}, {0, 1}, {1, 1}});
        Cones cones = Cones.product(Cones.secondOrder(3), Cones.nonnegative(1));

        // A session keeps the analysis of the pattern, and starts each solve from the last answer.
        Session session = Solvers.fromConfiguration().openSession();
        for (double h : new double[] {0.2, 1.4, 1.5}) {
            Result result =
                    session.solve(ConicProgram.minimize(new double[] {1, 0}, a, new double[] {1, 0, 0, -h}, cones));
            System.out.printf(Locale.ROOT, "h = %.1f: %s", h, result.status());
            if (result.isSolved()) {
                System.out.printf(Locale.ROOT, " at (%.3f, %.3f)", result.x()[0], result.x()[1]);
            }
            System.out.println(result.certificate().isPresent() ? ", with a certificate" : "");
        }
    }
}
