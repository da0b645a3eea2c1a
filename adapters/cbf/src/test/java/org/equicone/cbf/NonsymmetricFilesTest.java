package org.equicone.cbf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equicone.cbf.Texts.assertSame;
import static org.equicone.cbf.Texts.read;
import static org.equicone.cbf.Texts.write;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Result;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exponential cones, and power cones of every shape. */
class NonsymmetricFilesTest {
    /**
     * Maximises the sum of the tail z under (p, z) in the cone, for a constant p. With m the cone's mean of p, the
     * optimum is m√|z|, and the dual of pᵢ is its derivative, negated for MAX.
     */
    @ParameterizedTest
    @CsvSource({
        "POW, 1 3, 1",
        "POW*, 1 3, 1",
        "POW, 2, 3",
        "POW*, 2, 1",
        "POW, 1 1, 4",
        "POW*, 5 1, 2",
        "POW, 1 2 3, 1",
        "POW*, 1 2 3, 1",
        "POW, .5 4 1 2 3 1 9, 3",
        "POW*, .5 4 1 2 3 1 9, 3"
    })
    void aPowerConeOfAnySizeGivesItsValueAndDuals(String name, String list, int tail) throws IOException {
        double[] weights = Arrays.stream(list.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        int k = weights.length;
        double total = Arrays.stream(weights).sum();
        StringBuilder costs = new StringBuilder();
        StringBuilder entries = new StringBuilder();
        StringBuilder constants = new StringBuilder();
        for (int j = 0; j < tail; j++) {
            costs.append(";" + j + " 1");
            entries.append(";" + (k + j) + " " + j + " 1");
        }
        double optimum = Math.sqrt(tail);
        for (int i = 0; i < k; i++) {
            constants.append(";" + i + " " + (i + 2));
            optimum *= Math.pow((i + 2) / (name.equals("POW") ? 1 : weights[i] / total), weights[i] / total);
        }
        List<CbfInstance> instances = read("VER;3;" + name + "CONES;2 " + (k + 1) + ";1;7;" + k + ";"
                + list.replace(' ', ';') + ";OBJSENSE;MAX;VAR;" + tail + " 1;F " + tail + ";CON;" + (k + tail)
                + " 1;@1:" + name + " " + (k + tail) + ";OBJACOORD;" + tail + costs + ";ACOORD;" + tail + entries
                + ";BCOORD;" + k + constants);
        assertSame(read(write(instances)), instances);
        Result result = Solvers.named("nr").solve(instances.get(0).program());
        assertThat(result.status()).isSameAs(Status.SOLVED);
        CbfSolution solution = instances.get(0).solution(result);
        assertThat(solution.x()).hasSize(tail);
        assertThat(Arrays.stream(solution.x()).sum()).isCloseTo(optimum, within(1e-6));
        double[] duals = new double[k + tail];
        for (int i = 0; i < duals.length; i++) {
            duals[i] = i < k ? -optimum * weights[i] / total / (i + 2) : 1;
        }
        assertThat(solution.y()).containsExactly(duals, within(1e-3));
    }

    @Test
    void variablesMayLieInALargePowerConeWhoseWeightsComeLast() throws IOException {
        CbfInstance instance = read("VER;3;OBJSENSE;MAX;VAR;4 1;@0:POW 4;CON;1 1;L- 1;OBJACOORD;1;3 1;"
                        + "ACOORD;3;0 0 1;0 1 1;0 2 1;BCOORD;1;0 -6;POWCONES;1 3;3;1;2;3")
                .get(0);
        CbfSolution solution = instance.solution(Solvers.named("fb").solve(instance.program()));
        assertThat(solution.x()).containsExactly(new double[] {1, 2, 3, Math.cbrt(2) * Math.sqrt(3)}, within(1e-3));
    }

    @Test
    void aPowerConeWithoutATailIsAnOrthant() throws IOException {
        assertThat(read("VER;3;POWCONES;1 2;2;1;1;OBJSENSE;MIN;VAR;2 1;@0:POW 2")
                        .get(0)
                        .program()
                        .cones())
                .isEqualTo(Cones.nonnegative(2));
    }

    @Test
    void aProgramReadsBackWithItsExponents() throws IOException {
        Cones primal = Cones.product(Cones.power(0.1), Cones.exponential(), Cones.power(1e-9), Cones.power(0.1));
        Cones cones = Cones.product(primal, primal.dual());
        ConicProgram program = ConicProgram.minimize(new double[24], SparseMatrix.identity(24), new double[24], cones);
        String text = write(List.of(CbfInstance.of(program)));
        assertThat(text).startsWith("VER\n3\n\nPOWCONES\n2 4\n2\n0.1\n0.9\n").contains("\nEXP* 3\n@1:POW* 3\n");
        assertSame(read(text).get(0).program(), program);
        assertThat(write(read("VER;4;OBJSENSE;MIN;VAR;3 1;EXP 3"))).startsWith("VER\n2\n");
    }
}
