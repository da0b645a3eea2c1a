import java.util.Locale;
import org.equicone.api.Result;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.spi.Solvers;

/**
 * A loaded membrane that sags onto a floor: a sparse nonlinear complementarity problem. The argument is the number of
 * grid points along a side; 317 gives 100,489 unknowns.
 */
public class Obstacle {
    public static void main(String[] args) {
        int side = args.length > 0 ? Integer.parseInt(args[0]) : 41;
        int n = side * side;
        double h2 = 1.0 / ((side + 1.0) * (side + 1.0));

        // The height u is 1 on the rim of the unit square, and u ≥ 0 ⟂ −Δu + u³ + 40 ≥ 0 inside.
        SparseMatrix.Builder stencil = SparseMatrix.builder(n, n);
        double[] load = new double[n];
        for (int k = 0; k < n; k++) {
            stencil.add(k, k, 4 / h2);
            load[k] = 40;
            for (int[] step : new int[][] {{-1, 0}, {1, 0}, {0, -1}, {0, 1}}) {
                int i = k / side + step[0];
                int j = k % side + step[1];
                if (i < 0 || i == side || j < 0 || j == side) {
                    load[k] -= 1 / h2;
                } else {
                    stencil.add(k, i * side + j, -1 / h2);
                }
            }
        }
        SparseMatrix laplacian = stencil.build();
        VectorFunction force = VectorFunction.of(n, n, (u, out) -> {
                    double[] tension = laplacian.times(u);
                    for (int k = 0; k < n; k++) {
                        out[k] = tension[k] + u[k] * u[k] * u[k] + load[k];
                    }
                })
                .withJacobian(laplacian.pattern(), (u, out) -> {
                    for (int entry = 0; entry < out.length; entry++) {
                        out[entry] = laplacian.value(entry);
                    }
                    for (int k = 0; k < n; k++) {
                        out[laplacian.pattern().entry(k, k)] += 3 * u[k] * u[k];
                    }
                });

        Result result = Solvers.fromConfiguration().solve(VariationalInequality.ncp(force));

        double[] u = result.x();
        double[] support = force.apply(u);
        int touching = 0;
        double error = 0;
        for (int k = 0; k < n; k++) {
            touching += u[k] < support[k] ? 1 : 0;
            error = Math.max(error, Math.abs(Math.min(u[k], support[k])));
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %d unknowns, a share of %.1f on the floor, and a largest error of %.5f%n",
                result.status(),
                n,
                (double) touching / n,
                error);
    }
}
