package org.equicone.nl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Offset;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NlModelTest {
    private static final Offset<Double> CLOSE = within(1e-6);
    private static final Solver SOLVER = Solvers.named("nr");

    private static AlgebraicModel reduced(String text) throws IOException {
        NlInput in = new NlInput(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        NlModel named = NlText.read(text);
        return new AuxiliaryVariables(new NlReader(in, NlHeader.read(in)).read())
                .model(named.variables(), named.rows());
    }

    private static String text(SolFile file) throws IOException {
        StringWriter text = new StringWriter();
        file.writeTo(text);
        return text.toString();
    }

    @Test
    void pyomosVariableForAPairIsSubstitutedAndGivenBack() throws IOException {
        assertThat(reduced(NlText.PYOMO_PAIR).variables()).hasSize(1);
        assertThat(NlText.solve(NlText.PYOMO_PAIR).x()).containsExactly(new double[] {2, 0}, CLOSE);
        assertThat(NlText.solve(NlText.PYOMO_PAIR.replace("4 -4", "4 4")).x())
                .containsExactly(new double[] {0, 4}, CLOSE);
    }

    @Test
    void aPairMovesFromPyomosCopyToTheVariableItself() throws IOException {
        // v = 3 − 2x ≥ 0 complements b = 5 − x.
        String text = NlText.of(
                3, 3, 0, 5, 0, 0, "C0,n0,C1,n0,C2,n0,r,4 3,4 5,5 1 2,b,3,2 0,3,J0 2,0 2,1 1,J1 2,0 1,2 1,J2 1,2 1");
        assertThat(reduced(text).variables()).hasSize(1);
        assertThat(NlText.solve(text).x()).containsExactly(new double[] {1.5, 0, 3.5}, CLOSE);
        String withTighterBound = text.replace("b\n3\n", "b\n1 1\n");
        assertThat(NlText.solve(withTighterBound).code()).isGreaterThanOrEqualTo(200);
    }

    @Test
    void binaryFilesOfBothByteOrdersAndTextFromWindowsAreRead() {
        byte[] windows =
                ("\ufeff" + NlText.PYOMO_PAIR.replace("\n", "\t# note\r\n") + "\r\n").getBytes(StandardCharsets.UTF_8);
        for (byte[] file :
                List.of(NlText.binaryPair(ByteOrder.LITTLE_ENDIAN), NlText.binaryPair(ByteOrder.BIG_ENDIAN), windows)) {
            assertThat(NlText.read(file).solve(SOLVER).x()).containsExactly(new double[] {2, 0}, CLOSE);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "o1,v0,n3;-2.5",
                "o3,n3,v0;6",
                "o4,n1.7,v0;0.2",
                "o5,n4,v0;2",
                "o6,v0,n3;0",
                "o11,3,n2,v0,n1;0.5",
                "o12,2,v0,n1;1",
                "o13,v0;0",
                "o14,v0;1",
                "o15,o16,v0;0.5",
                "o20,n0,v0;1",
                "o21,v0,n0;0",
                "o22,v0,n0.5;0",
                "o23,v0,n0.5;1",
                "o24,v0,n0.5;1",
                "o28,v0,n1;0",
                "o29,n1,v0;1",
                "o30,v0,n1;1",
                "o34,v0;0",
                "o35,o22,v0,n0,o43,o16,v0,n7;7",
                "o37,v0;0.462117",
                "o38,v0;0.546302",
                "o39,v0;0.707107",
                "o40,v0;0.521095",
                "o41,v0;0.479426",
                "o42,v0;-0.301030",
                "o45,v0;1.127626",
                "o46,v0;0.877583",
                "o47,v0;0.549306",
                "o48,v0,n-1;2.677945",
                "o49,v0;0.463648",
                "o50,v0;0.481212",
                "o51,v0;0.523599",
                "o52,o0,v0,n1;0.962424",
                "o53,v0;1.047198",
                "o54,0;0"
            })
    void eachOpcodeHasItsValueAtOneHalf(String expression, double value) throws IOException {
        AlgebraicModel model = reduced(NlText.of(1, 0, 1, 0, 0, 0, "O0 0," + expression + ",b,3"));
        assertThat(model.objective().value(new double[0], j -> 0.5)).isCloseTo(value, CLOSE);
    }

    @Test
    void deepNestingIsRead() {
        String text = NlText.of(1, 1, 0, 0, 0, 0, "C0," + "o0,n1,".repeat(100_000) + "v0,r,4 0,b,3");
        assertThat(NlText.solve(text).x()[0]).isCloseTo(-100_000, within(1e-3));
    }

    @Test
    void aProgramsAnswerHasDualsThenValuesThenSuffixes() throws IOException {
        NlModel model = NlText.read(NlText.PROGRAM);
        List<String> lines =
                text(model.solFile("name 1.2", model.solve(SOLVER))).lines().toList();
        assertThat(lines.get(0)).startsWith("name 1.2: solved").contains("objective 2.302585");
        assertThat(lines.subList(1, 11)).containsExactly("", "Options", "3", "1", "1", "0", "1", "1", "2", "2");
        assertThat(lines.subList(11, 14).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(new double[] {0.2, 1, Math.log(5)}, CLOSE);
        assertThat(lines.subList(14, 17)).containsExactly("objno 0 0", "suffix 4 2 3 0 0", "rc");
        assertThat(lines.get(20)).isEqualTo("upper_bound_duals");
        assertThat(Double.parseDouble(lines.get(21).substring(2))).isCloseTo(0.8, CLOSE);
    }

    @Test
    void theBoundToleranceIsRepeated() throws IOException {
        NlModel model = NlText.read(NlText.PYOMO_PAIR.replace("g3 1 1 0", "g3 1 3 0 0.25"));
        assertThat(text(model.solFile("", model.solve(SOLVER)))).contains("Options\n5\n1\n3\n0\n2\n0\n2\n2\n0.25\n");
    }

    @Test
    void onlyASolutionHasACodeUnder200() {
        String saddle = NlText.of(1, 0, 1, 0, 0, 0, "O0 0,o5,v0,n3,b,3");
        assertThat(NlText.solve(saddle).code()).isGreaterThanOrEqualTo(400);
        NlSolution bounded = NlText.solve(saddle.replace("b\n3", "b\n0 -1 1"));
        assertThat(bounded.code()).isZero();
        assertThat(bounded.x()[0]).isCloseTo(-1, CLOSE);
        assertThat(bounded.message()).contains("only stationary");
        assertThat(NlText.solve(saddle.replace("b\n3", "b\n0 1 -1")).code()).isEqualTo(200);
        assertThat(NlText.solve(NlText.of(1, 0, 1, 0, 1, 0, "O0 0,n0,b,3,G0 1,0 1"))
                        .code())
                .isEqualTo(300);
        assertThat(NlText.solve(NlText.of(1, 1, 1, 1, 0, 0, "C0,n0,O0 0,v0,r,2 3,b,1 2,J0 1,0 1"))
                        .message())
                .contains("cannot hold together", "c0 >= 3", "v0 <= 2");
        Solver hurried = SOLVER.withSettings(SOLVER.settings().withIterationLimit(1));
        assertThat(NlText.read(NlText.PROGRAM).solve(hurried).code()).isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "5 1 1;3;not square: it has 2 variables, but 0 complementarity pairs and 1 equation;504",
                "0 0 0 0 0,3 0;0 1 0 0 0,3 0;integer variables;501",
                "C0;F0 1 2 gamma,C0;imported function \"gamma\";501",
                "C0;S0 1 sosno,0 1,C0;special ordered sets;501",
                "2 2 0 0 0;2 2 0 0 0 1;logical constraints;501",
                "o16;o64;piecewise-linear;501"
            })
    void whatCannotBeSolvedIsRefusedByName(String from, String to, String reason, int code) throws IOException {
        NlModel model = NlText.read(NlText.PYOMO_PAIR.replace(from.replace(',', '\n'), to.replace(',', '\n')));
        InvalidInputException refused = catchThrowableOfType(InvalidInputException.class, () -> model.solve(SOLVER));
        assertThat(text(model.solFile("", refused))).contains(reason).endsWith("objno 0 " + code + "\n");
    }

    @Test
    void aPairAdmitsAConstantObjectiveAlone() {
        String jump = NlText.of(1, 1, 1, 1, 0, 0, "C0,n1,O0 0,n5,r,5 3 1,b,0 0 2,J0 1,0 1");
        assertThat(NlText.solve(jump).x()).containsExactly(new double[] {0}, CLOSE);
        assertThatThrownBy(() -> NlText.solve(jump.replace("n5", "v0"))).hasMessageContaining("MPEC");
    }

    @Test
    void namesComeFromTheFilesBesideTheModelIfTheyFit(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.nl.nl"), NlText.PROGRAM);
        Files.writeString(folder.resolve("a.nl.row"), "budget['a b']\r\nutility\r\n");
        Files.writeString(folder.resolve("a.nl.col"), "x\ny\nz\n");
        NlModel model = NlModel.read(file, false);
        assertThat(model.rows()).containsExactly("budget['a b']");
        assertThat(model.variables()).containsExactly("v0", "v1");
        assertThat(model.warnings()).singleElement().asString().contains("a.nl.col is not used");
    }
}
