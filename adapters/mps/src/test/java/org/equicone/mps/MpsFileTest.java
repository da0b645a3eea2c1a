package org.equicone.mps;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equicone.mps.Programs.describe;
import static org.equicone.mps.Programs.mps;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.model.conic.ConicSolution;
import org.equicone.mps.common.DeclaredProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsFileTest {
    static final String TEXT = """
            NAME          TEST
            ROWS
             N  cost
             L  cap
             G  need
             E  mix
            COLUMNS
                x         cost               1.5   cap                  1
                x         need                 2
                y         cost                -1   cap                  1
                y         mix                  3
            RHS
                rhs       cap                  4   need                 1
                rhs       cost               -10
            RANGES
                rng       mix                  6
            BOUNDS
             UP bnd       x                    3
            QUADOBJ
                x         x                    2
                x         y                    1
                y         y                    2
            ENDATA
            """;

    @Test
    void readsEverySection() throws IOException {
        assertThat(describe(mps(TEXT)))
                .isEqualTo(Map.of(
                        "objective", "{x=1.5, x*x=1, x*y=1, y=-1, y*y=1} + 10",
                        "row cap", "{x=1, y=1} ..4",
                        "row need", "{x=2} 1..",
                        "row mix", "{y=3} 0..6",
                        "x", "0..3",
                        "y", "0.."));
    }

    @Test
    void solutionIsInTheFilesTerms() throws IOException {
        DeclaredProgram file = mps(TEXT);
        ConicSolution solution = Programs.solve(file);
        assertThat(file.columns.keySet()).containsExactly("x", "y");
        assertThat(file.rows).extracting(row -> row.name).containsExactly("cap", "need", "mix");
        assertThat(solution.objective()).isCloseTo(10.9375, within(1e-7));
        assertThat(solution.x()).containsExactly(new double[] {0.5, 0.25}, within(1e-6));
        assertThat(solution.prices()).containsExactly(new double[] {0, 1.375, 0}, within(1e-6));
    }

    @Test
    void ordinaryVariationsReadAlike() throws IOException {
        String ranges = "RANGES\n    rng       mix                  6\n";
        for (String text : List.of(
                TEXT.replace("\n", "\r\n"),
                TEXT.replace("\n", "\r"),
                TEXT.replaceAll(" +", "\t"),
                TEXT.replaceAll(" +", " "),
                TEXT.replaceAll("(?m)^ +", ""),
                TEXT.replace("\n", "  \n* a comment\n\n"),
                TEXT.strip() + "\n\u001a",
                TEXT.replace("ROWS", "rows").replace(" UP", " up").replace("1.5", "15D-1"),
                TEXT.replaceAll("rhs|rng|bnd", "   "),
                TEXT.replace(ranges, "").replace("RHS\n", ranges + "RHS\n"),
                TEXT.replace(" L  cap", " N  spare\n L  cap").replace("RANGES", " rhs spare 7\nRANGES"),
                TEXT.replace("ROWS\n", "OBJNAME cost\nROWS\n N  spare\n"),
                TEXT.replace(' ', '\u00a0'),
                TEXT.replace("\n", " $ a note on cap 4\n"),
                TEXT.replace("RHS\n", "$ a note\nRHS rhs\n")
                        .replace("ROWS\n", "ROWS")
                        .replace("BOUNDS\n", "BOUNDS"),
                TEXT.replace("x         need", "          need").replace("x         y", "          y"),
                TEXT.lines()
                        .map(line -> "%-72s%08d\n".formatted(line, line.length()))
                        .collect(joining()),
                TEXT.replace(" G  need", "LAZYCONS\n G  need").replace("ENDATA", "SOS\nENDATA"),
                TEXT.replace("COLUMNS", "USERCUTS\n L  cut\nCOLUMNS\n x cut 1"),
                TEXT.replace("QUADOBJ", "QSECTION      cost"),
                TEXT.replace("QUADOBJ", "QSECTION\n y x 1"),
                TEXT.replace("QUADOBJ", "QMATRIX\n y x 1"))) {
            assertThat(describe(mps(text))).as(text).isEqualTo(describe(mps(TEXT)));
        }
    }

    @Test
    void fixedFormAllowsSpacesInNames() throws IOException {
        String text = TEXT.replace(" x   ", " x 1 ").replace("need  ", "ne ed ").replace("need\n", "ne ed\n");
        assertThat(describe(mps(text)))
                .containsEntry("row ne ed", "{x 1=2} 1..")
                .containsEntry("x 1", "0..3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MI bnd y         | ..
            FR bnd y         | ..
            FR y             | ..
            MI bnd y 0       | ..
            LO bnd y -Inf    | ..
            UP bnd y 1e30    | 0..
            UP bnd y -2      | ..-2
            FX bnd y 2       | 2..2
            LO y -1          | -1..
            BV bnd y         | 0..1
            LI bnd y 2       | 2..
            UI bnd y 2       | 0..2
            """)
    void bounds(String line, String limits) throws IOException {
        String text = TEXT.replace("QUADOBJ", " " + line + "\nQUADOBJ");
        assertThat(describe(mps(text, true))).containsEntry("y", limits);
    }

    @Test
    void senseMayStandOnEitherLine() throws IOException {
        for (String sense : List.of("OBJSENSE MAX\n", "OBJSENSE\n    maximize\n", "OBJSENSE\nMAX\n")) {
            assertThat(mps(TEXT.replace("ROWS", sense + "ROWS")).maximizes).isTrue();
        }
    }

    @Test
    void quadraticRowsHaveNoFactorOfAHalf() throws IOException {
        assertThat(describe(mps(TEXT.replace("ENDATA", "QCMATRIX cap\n x x 3\nENDATA"))))
                .containsEntry("row cap", "{x=1, x*x=3, y=1} ..4");
    }

    @Test
    void qsectionOfARowHasAFactorOfAHalf() throws IOException {
        assertThat(describe(mps(TEXT.replace("ENDATA", "QSECTION cap\n x x 4\n y x 1\nENDATA"))))
                .containsEntry("row cap", "{x=1, x*x=2, x*y=1, y=1} ..4");
    }

    @Test
    void namesMayBeginWithADollarSign() throws IOException {
        assertThat(describe(mps(TEXT.replace("cap", "$cap").replace(" y ", " $y "))))
                .containsEntry("row $cap", "{$y=1, x=1} ..4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UP bnd x 3 | 0..1
            LO bnd z 0 | 0..
            UP bnd z 7 | 0..7
            PL bnd z   | 0..
            """)
    void markedIntegerIsBinaryUnlessItHasABound(String bound, String limits) throws IOException {
        String text = TEXT.replace("RHS", " m 'MARKER' 'INTORG' $ note\n z cap 1\n m 'MARKER' 'INTEND'\nRHS")
                .replace("QUADOBJ", " " + bound + "\nQUADOBJ");
        assertThat(describe(mps(text, true))).containsEntry("z", limits).containsEntry("y", "0..");
    }

    @Test
    void senseCommentIsFollowedWithANoteUnlessASectionOverrulesIt() throws IOException {
        DeclaredProgram commented = mps("*SENSE:Maximize\n" + TEXT);
        assertThat(commented.maximizes).isTrue();
        assertThat(commented.warnings).singleElement().asString().startsWith("line 1: the objective is maximised");
        assertThat(mps("*SENSE:Maximize\n" + TEXT.replace("ROWS", "OBJSENSE MIN\nROWS")).maximizes)
                .isFalse();
        assertThat(mps("*SENSE:Minimize\n" + TEXT).warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"QUAD, 5", "RQUAD, 2.666666667", "PEXP, 11.381003684", "PPOW, 9.481481481"})
    void coneSections(String type, double optimum) throws IOException {
        String text = "NAME\nROWS\n N c\nCOLUMNS\n t c 1\n x c 0\n y c 0\nBOUNDS\n FX b x 3\n FX b y 4\n"
                + "CSECTION k 0.25 " + type + "\n t\nx\n y\nENDATA";
        assertThat(Programs.solve(mps(text)).objective()).isCloseTo(optimum, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"cap, 1..4", "need, 1..4", "mix, -3..0"})
    void negativeRangeGivesItsSignOnlyToAnEquation(String row, String limits) throws IOException {
        String text = TEXT.replace("rng       mix                  6", "rng " + row + " -3");
        assertThat(describe(mps(text)).get("row " + row)).endsWith(" " + limits);
    }

    @Test
    void notesAfterTheEndGetOneWarning() throws IOException {
        DeclaredProgram file = mps(TEXT + "IMPORTANCES\nx 2\n y 1\n");
        assertThat(describe(file)).isEqualTo(describe(mps(TEXT)));
        assertThat(file.warnings).containsExactly("line 24: the text after ENDATA is not read");
    }

    @Test
    void secondSetIsPassedOverWithAWarning() throws IOException {
        DeclaredProgram file = mps(TEXT.replace("RANGES", " other cap 9\nRANGES"));
        assertThat(describe(file)).isEqualTo(describe(mps(TEXT)));
        assertThat(file.warnings).singleElement().asString().startsWith("line 15: RHS has more than one set");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            BOUNDS  | BONUDS                             | line 17: "BONUDS" is not a section
            ENDATA  | SOS~ S1 s                          | line 23: the section SOS is not supported
            ENDATA  | ENDATA~QMATRIX                     | line 24: the section QMATRIX stands after ENDATA
            ENDATA  | y x 1~ENDATA                       | line 23: QUADOBJ has a second value for ("y", "x")
            QUADOBJ | QMATRIX                            | line 21: QMATRIX needs both triangles
            1.5     | 1,5                                | line 8: "1,5" is not a number; use a decimal point
            1.5     | 1e999                              | line 8: the coefficient "1e999" is too large
            1.5     | NaN                                | line 8: "NaN" is not a number
            RHS     | y cap 2~RHS                        | line 12: column "y" has a second value for row "cap"
            RHS     | y cup 2~RHS                        | line 12: row "cup" is not declared
            RHS     | y need~RHS                         | line 12: a line of COLUMNS needs
            RHS     | m 'MARKER' 'INTORG'~z cap 1~RHS    | line 13: variable "z" is an integer
            RHS     | m MARKER INTORG~z cap 1~RHS        | line 13: variable "z" is an integer
            QUADOBJ | BV bnd y~QUADOBJ                   | --relax-integers
            QUADOBJ | SC bnd y 4~QUADOBJ                 | line 19: semi-continuous
            QUADOBJ | UP bnd z 4~QUADOBJ                 | line 19: column "z" is not declared
            QUADOBJ | UP bnd y~QUADOBJ                   | line 19: a bound of type UP needs a column and a value
            COLUMNS | L cap~COLUMNS                      | line 7: row "cap" is declared twice
            ROWS    | OBJSENSE BEST~ROWS                 | line 2: the sense is "BEST"
            """)
    void faultsNameTheirLine(String old, String replacement, String message) {
        assertThatThrownBy(() -> mps(TEXT.replace(old, replacement.replace('~', '\n'))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
