package org.equicone.cbf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.equicone.cbf.Texts.FULL;
import static org.equicone.cbf.Texts.assertSame;
import static org.equicone.cbf.Texts.read;
import static org.equicone.cbf.Texts.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.SparseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CbfWriterTest {
    @Test
    void aSequenceReadsBack() throws IOException {
        List<CbfInstance> instances = read(FULL);
        assertSame(read(write(instances)), instances);
        List<CbfInstance> shuffled = List.of(instances.get(2), instances.get(0), instances.get(0), instances.get(1));
        assertSame(read(write(shuffled)), shuffled);
    }

    @Test
    void structureComesFirstAndAChangeGivesOnlyWhatDiffers() throws IOException {
        CbfInstance first = instance(new double[][] {{1, 2}});
        CbfInstance second = instance(new double[][] {{0, 2}});
        assertThat(write(List.of(first, second)))
                .isEqualTo(Texts.lines("VER;1;;OBJSENSE;MIN;;VAR;2 1;F 2;;CON;1 1;L+ 1;;OBJACOORD;1;1 3.0;;"
                        + "ACOORD;2;0 0 1.0;0 1 2.0;;BCOORD;1;0 4.0;;CHANGE;;ACOORD;1;0 0 0.0;"));
    }

    @Test
    void everyDoubleReadsBackExactly() throws IOException {
        double[] c = DoubleStream.concat(
                        DoubleStream.of(Double.MIN_VALUE, Double.MAX_VALUE, Double.MIN_NORMAL, 1.0 / 3, 0.1),
                        new Random(2).longs(20_000).mapToDouble(Double::longBitsToDouble))
                .filter(Double::isFinite)
                .toArray();
        ConicProgram program = ConicProgram.maximize(c, SparseMatrix.identity(c.length), c, Cones.rotated(c.length))
                .withConstant(Math.PI);
        assertSame(read(write(List.of(CbfInstance.of(program)))).get(0).program(), program);
    }

    @Test
    void whatCbfCannotHoldIsRefusedAndNoFileIsDamaged(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.cbf"), "old");
        CbfInstance small = instance(new double[][] {{1, 2}});
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> CbfWriter.write(List.of(small, read(FULL).get(0)), file))
                .withMessageContaining("instances[1] differs");
        assertThatExceptionOfType(InvalidInputException.class).isThrownBy(() -> CbfWriter.write(List.of(), file));
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> CbfInstance.of(small.program().withQuadratic(SparseMatrix.identity(2))))
                .withMessageContaining("quadratic");
        assertThat(file).hasContent("old");
    }

    private static CbfInstance instance(double[][] a) {
        return CbfInstance.of(
                ConicProgram.minimize(new double[] {0, 3}, SparseMatrix.of(a), new double[] {4}, Cones.nonnegative(1)));
    }
}
