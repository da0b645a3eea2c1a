package org.equicone.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equicone.mps.Programs.describe;
import static org.equicone.mps.Programs.lp;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Status;
import org.equicone.model.conic.ConicSolution;
import org.equicone.mps.common.DeclaredProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpFileTest {
    static final String TEXT = """
            Maximize
             gain: 3 x + 2 y - [ 2 x ^ 2 ] / 2 + 7
            Subject To
             cap: x + y <= 4
             disc: [ x^2 + y^2 + 0.5 x * y ] <= 25
            Bounds
             -1 <= x <= 3
             y free
            End
            """;

    @Test
    void readsEverySection() throws IOException {
        assertThat(describe(lp(TEXT)))
                .isEqualTo(Map.of(
                        "objective", "{x=3, x*x=-1, y=2} + 7",
                        "row cap", "{x=1, y=1} ..4",
                        "row disc", "{x*x=1, x*y=0.5, y*y=1} ..25",
                        "x", "-1..3",
                        "y", ".."));
    }

    @Test
    void solutionHasTheConstantAndThePricesOfAMaximum() throws IOException {
        ConicSolution solution = Programs.solve(lp(TEXT));
        assertThat(solution.objective()).isCloseTo(15.25, within(1e-7));
        assertThat(solution.x()).containsExactly(new double[] {0.5, 3.5}, within(1e-6));
        assertThat(solution.prices()).containsExactly(new double[] {2, 0}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min~x~st~c: x >= 2~d: x <= 1~end                               | infeasible
            min~x~bounds~2 <= x <= 1~end                                   | infeasible
            min~x~st~c: x >= 2~bounds~x = 1~end                            | infeasible
            min~x~st~c: x <= 2~bounds~x = 1~end                            | solved
            max~x~end                                                      | unbounded
            min~t~st~c: [ x^2 - t^2 ] <= 0~t >= 0~x >= 1~bounds~t free~end | solved
            """)
    void verdictsNeedNoPresolve(String text, String status) throws IOException {
        Status found = Programs.solve(lp(text.replace('~', '\n'))).status();
        assertThat(found).hasToString(status);
    }

    @Test
    void ordinaryVariationsReadAlike() throws IOException {
        for (String text : List.of(
                TEXT.replace("\n", "\r\n").replace(' ', '\t'),
                TEXT.replace("\n", " \\ a comment\n\n"),
                TEXT.replace("Maximize", "MAXIMISE").replace("Subject To", "s.t."),
                TEXT.replace("3 x", "x + 2x").replace("<= 4", "=< +4").replace("gain:", ""),
                TEXT.replace("x + y <= 4", "x\n + 1 - -y\n < 5"),
                TEXT.replace("x + y <= 4", "4 >= x + y"),
                TEXT.replace("- [ 2 x ^ 2 ] / 2", "+ [-x*x - x^2]/2"),
                TEXT.replace("End", "bin\ngen\nsemi\nend"),
                TEXT.replace("End", "bin\nsemi-continuous\nsos\nUser Cuts\nint\nend"),
                TEXT.replace("gain:", "cap:").replace("0.5 x * y", "0.5 * x * y"),
                TEXT.replace("Subject To\n", "st ").replace("Bounds\n", "bounds "),
                TEXT.replace("Subject To", "st:"),
                TEXT.replace(" disc", "Lazy Constraints\n disc"),
                TEXT.replace(" disc", "Lazy Constraints 2\n disc"),
                TEXT.replace("Bounds", "User Cuts\n cut: x + y <= 1\nBounds"),
                TEXT.replace("y free", "y >= -inf"),
                TEXT.replace("y free", "-Infinity <= y <= +1e30"),
                TEXT.replace("-1 <= x <= 3", "3 >= x >= -1"))) {
            assertThat(describe(lp(text))).as(text).isEqualTo(describe(lp(TEXT)));
        }
    }

    @Test
    void namesKeepTheirPunctuationAndMayLookLikeHeadings() throws IOException {
        DeclaredProgram file =
                lp("min\n f[1,2] + f[1,3] + g(a#1) + bin\nst\n obj: f[1,2] >= 1\n bin + größe >= 2\nend");
        assertThat(file.columns.keySet()).containsExactly("f[1,2]", "f[1,3]", "g(a#1)", "bin", "größe");
        assertThat(describe(file))
                .containsEntry("row obj", "{f[1,2]=1} 1..")
                .containsEntry("row R2", "{bin=1, größe=1} 2..");
    }

    @Test
    void signedTextMayFollowAHeadingOnItsLine() throws IOException {
        assertThat(describe(lp("min x + 2\nst - x - y <= -4\nbounds -2 <= x <= 5\nend")))
                .isEqualTo(Map.of("objective", "{x=1} + 2", "row R1", "{x=-1, y=-1} ..-4", "x", "-2..5", "y", "0.."));
        assertThat(describe(lp("min\n st - int\nst\n st - int <= 4\n bounds - 2 <= 1\ngen\n int\nend", true)))
                .containsEntry("objective", "{int=-1, st=1} + 0")
                .containsEntry("row R1", "{int=-1, st=1} ..4")
                .containsEntry("row R2", "{bounds=1} ..3");
    }

    @Test
    void intIsAHeadingUnlessItNamesAVariable() throws IOException {
        assertThat(describe(lp("max\n x + y\nst\n x + y <= 12.5\nbin\n x\nint\n y\nend", true)))
                .containsEntry("x", "0..1")
                .containsEntry("y", "0..")
                .doesNotContainKey("int");
        assertThat(describe(lp("max\n int\nbin\n int\nend", true))).containsEntry("int", "0..1");
    }

    @Test
    void namesThatLookAlikeAreOneVariable() throws IOException {
        assertThat(lp("min\n caf\u00e9\nst\n cafe\u0301\u200b >=\u00a01\nend").columns)
                .containsOnlyKeys("café");
    }

    @Test
    void rangesAndEqualities() throws IOException {
        assertThat(describe(lp("min\nst\n a: -2 <= x - y + 1 <= 5\n b: x = -3\n c: 0 x >= 1\nend")))
                .containsEntry("row a", "{x=1, y=-1} -3..4")
                .containsEntry("row b", "{x=1} -3..-3")
                .containsEntry("row c", "{} 1..");
    }

    @Test
    void relaxedBinariesKeepTheirBounds() throws IOException {
        String text = TEXT.replace("End", "Binaries\n y\nGenerals\n x\nEnd");
        assertThat(describe(lp(text, true))).containsEntry("y", "0..1").containsEntry("x", "-1..3");
    }

    @Test
    void likelyMistakesGetAWarning() throws IOException {
        assertThat(lp(TEXT.replace("y free", "z <= 1")).warnings.get(0)).startsWith("line 8: variable \"z\"");
        assertThat(lp(TEXT.replace("y free", "y <= -1")).warnings.get(0)).contains("keeps the lower bound 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Maximize   | max:                   | line 1: this looks like lp_solve's format
            Maximize   | Best                   | line 1: expected Minimize or Maximize
            3 x        | 3,5 x                  | line 2: "3,5" is not a number
            3 x        | 3e999 x                | line 2: the coefficient "3e999" is too large
            3 x +      | 3 x                    | line 2: expected +, - or a heading
            3 x        | 3 x^2                  | line 2: quadratic terms must stand in square brackets
            + y <= 4   | + y <= 4 + y           | line 4: expected the end of the constraint
            + y <= 4   | <= y                   | line 4: expected a number, but found "y"
            + y <= 4   | + y ≤ 4                | line 4: the symbol ≤
            + y <= 4   | = 1 -> y <= 4          | line 4: indicator constraints
            x + y <= 4 | 1 <= x >= 2            | line 4: the two comparisons
            disc       | cap                    | line 5: row "cap" is declared twice
            y^2        | y^3                    | line 5: expected ^ 2
            End        | Generals~x~End         | line 10: variable "x" is an integer
            End        | Semi-Continuous~x~End  | line 9: the section that begins with "Semi"
            End        | SOS~s: S1:: x:1~End    | line 9: the section that begins with "SOS"
            End        | End~x <= 1             | line 10: there is more after End
            """)
    void faultsNameTheirLine(String old, String replacement, String message) {
        assertThatThrownBy(() -> lp(TEXT.replace(old, replacement.replace('~', '\n'))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
