package org.equicone.cbf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.equicone.cbf.Texts.read;

import java.io.IOException;
import java.io.StringWriter;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.Settings;
import org.equicone.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The program's answers are worked out by hand, and pass the API's own check before they are mapped back. */
class CbfSolutionTest {
    /** The optimum is at x = 2 ≥ 0, and the file's dual objective −by must equal cx. */
    @ParameterizedTest
    @CsvSource({"MIN, 3, L+, 1, 3", "MIN, 3, L-, -1, -3", "MAX, -3, L+, 1, -3", "MAX, -3, L-, -1, 3"})
    void dualsHaveTheSignsOfTheFile(String sense, int c, String cone, int a, double y) throws IOException {
        CbfInstance instance = read("VER;1;OBJSENSE;" + sense + ";VAR;1 1;L+ 1;CON;1 1;" + cone + " 1;OBJACOORD;1;0 "
                        + c + ";ACOORD;1;0 0 " + a + ";BCOORD;1;0 " + -2 * a)
                .get(0);
        Point point = Point.of(new double[] {2}, new double[] {3, 0});
        CbfSolution solution = instance.solution(claim(instance, Status.SOLVED, point, point));
        assertThat(solution.x()).containsExactly(2);
        assertThat(solution.y()).containsExactly(y);
        assertThat(2 * a * solution.y()[0]).isEqualTo(2.0 * c);
        assertThat(text(solution)).isEqualTo("PRIMVAR\n2.0\n\nDUALVAR\n" + y + "\n");
    }

    @ParameterizedTest
    @CsvSource({"MIN, -1", "MAX, 1"})
    void aFarkasRayGoesUnderDualvar(String sense, double y) throws IOException {
        CbfInstance instance = read("VER;1;OBJSENSE;" + sense
                        + ";VAR;1 1;L+ 1;CON;1 1;L- 1;ACOORD;1;0 0 1;BCOORD;1;0 1")
                .get(0);
        Point ray = Point.of(new double[0], new double[] {1, 1});
        Result result = claim(instance, Status.INFEASIBLE, Point.of(new double[1], new double[2]), ray);
        assertThat(text(instance.solution(result))).isEqualTo("PRIMVAR\n\nDUALVAR\n" + y + "\n");
    }

    @Test
    void anImprovingRayGoesUnderPrimvar() throws IOException {
        CbfInstance instance = read("VER;1;OBJSENSE;MAX;VAR;1 1;F 1;CON;1 1;L+ 1;OBJACOORD;1;0 1;ACOORD;1;0 0 1")
                .get(0);
        Result result =
                claim(instance, Status.UNBOUNDED, Point.of(new double[1], new double[1]), Point.of(new double[] {5}));
        assertThat(text(instance.solution(result))).isEqualTo("PRIMVAR\n5.0\n\nDUALVAR\n");
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> read(Texts.FULL).get(0).solution(result))
                .withMessageContaining("not for this instance");
    }

    private static Result claim(CbfInstance instance, Status status, Point point, Point ray) {
        Result result = Result.builder(instance.program(), Settings.defaults(), status, point)
                .certificate(ray)
                .build();
        assertThat(result.status()).isEqualTo(status);
        return result;
    }

    private static String text(CbfSolution solution) throws IOException {
        StringWriter text = new StringWriter();
        solution.write(text);
        return text.toString();
    }
}
