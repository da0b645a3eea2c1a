package org.equicone.fclib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.equicone.api.InvalidInputException;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files written here. Each holds one sticking contact in the plane, with the reaction (2, −1). */
class FclibTest {
    private final TreeMap<String, Object> datasets = new TreeMap<>();

    @TempDir
    Path folder;

    /** W = [2 1; 0.5 3], with unsorted indices and spare capacity. */
    @Test
    void allThreeLayoutsGiveOneUnsymmetricMatrix() throws IOException {
        local();
        assertSticks(write());
        matrix("fclib_local/W", -2, new int[] {0, 2, 4}, new int[] {1, 0, 0, 1, 99}, 1, 2, 0.5, 3, Double.NaN);
        assertSticks(write());
        matrix("fclib_local/W", 5, new int[] {1, 0, 0, 1, 1, 99}, new int[] {0, 0, 1, 1, 1, 99}, 1, 2, 0.5, 1, 2, 7);
        assertSticks(write());
    }

    /** A third body, which touches nothing, comes first; so H has a row index that is no column's. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void tripletsOfAGlobalFileMayHaveTheirRowsInEitherArray(boolean rowsInP) throws IOException {
        int[][] m = {{0, 1, 1, 2, 2}, {0, 1, 2, 1, 2}};
        int[][] h = {{1, 2}, {0, 1}};
        int inP = rowsInP ? 0 : 1;
        matrix("fclib_global/M", 5, m[inP], m[1 - inP], 1, 2, 1, 0.5, 3);
        matrix("fclib_global/H", 2, h[inP], h[1 - inP], 1, 1);
        for (String size : new String[] {"M/m", "M/n", "H/m"}) {
            datasets.put("fclib_global/" + size, new int[] {3});
        }
        datasets.put("fclib_global/spacedim", new int[] {2});
        datasets.put("fclib_global/vectors/mu", new double[] {1});
        // At v = (0, 1, 1) the contact sticks, and Mv = (0, 3, 3.5).
        datasets.put("fclib_global/vectors/w", new double[] {-1, -1});
        datasets.put("fclib_global/vectors/f", new double[] {0, 1, 4.5});
        assertSticks(write());
    }

    @Test
    void otherTypesOfNumbersAreRead() throws IOException {
        local();
        datasets.put("fclib_local/spacedim", 2L);
        datasets.put("fclib_local/W/p", new long[] {0, 2, 4});
        datasets.put("fclib_local/vectors/q", new float[][] {{-3}, {2}});
        datasets.put("fclib_local/vectors/mu", new int[] {1});
        datasets.put("fclib_local/info/description", new byte[] {(byte) 0xe9, (byte) 0xff});
        assertSticks(write());
    }

    @Test
    void gzipIsKnownByItsContent() throws IOException {
        local();
        Path zipped = folder.resolve("zipped.hdf5");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
            Files.copy(write(), out);
        }
        assertSticks(zipped);
        Files.write(zipped, Arrays.copyOf(Files.readAllBytes(zipped), 100));
        assertThatThrownBy(() -> Fclib.read(zipped)).hasMessageContaining("truncated");
    }

    /** jHDF cannot write these; make_files.py beside them does, with the HDF5 library. */
    @Test
    void compressedAndUnwrittenDatasets() throws IOException, URISyntaxException {
        Path compressed =
                Path.of(FclibTest.class.getResource("/compressed.hdf5").toURI());
        assertSticks(compressed);
        assertDamageIsHandled(Files.readAllBytes(compressed), folder);
        assertThatThrownBy(() -> Fclib.read(compressed.resolveSibling("unwritten.hdf5")))
                .hasMessageEndingWith("/fclib_local/vectors/mu is declared, but was never written");
        assertThatThrownBy(() -> Fclib.read(compressed.resolveSibling("oversized.hdf5")))
                .hasMessageEndingWith(
                        "/fclib_local/vectors/mu declares 200000000 entries, more than the file can hold");
    }

    /** M = [2 1; 1 3]: with v = (1, 1) = −w, Mv − r = (1, 5). */
    @ParameterizedTest
    @ValueSource(strings = {"upper", "lower", "both"})
    void massMayBeStoredByHalves(String stored) throws IOException {
        global();
        int[] rows = {0, 1, stored.equals("lower") ? 1 : 0, 1};
        int[] columns = {0, 1, 1 - rows[2], 0};
        matrix("fclib_global/M", stored.equals("both") ? 4 : 3, columns, rows, 2, 3, 1, 1);
        assertSticks(write());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fclib_local/V/m          | 1       | /fclib_local/V: equality constraints are not supported
            fclib_local/R/m          | 1       | /fclib_local/R: equality constraints are not supported
            fclib_global/G/m         | 1       | /fclib_global/G: equality constraints are not supported
            fclib_global_rolling/x   | 1       | /fclib_global_rolling: rolling friction is not supported
            fclib_local/vectors/mu_r | 1       | /fclib_local/vectors/mu_r: rolling friction is not supported
            other/x                  | 1       | the file is HDF5, but has neither
            fclib_local/spacedim     | 4       | /fclib_local/spacedim is 4
            fclib_local/spacedim     | 3       | /fclib_local/vectors/q has 2 entries, but spacedim and mu call for 3
            fclib_local/spacedim     | 2 2     | /fclib_local/spacedim has 2 entries
            fclib_local/W/m          | 2e9     | /fclib_local/W is 2000000000 by 2
            fclib_local/W/nz         | 2e9     | /fclib_local/W/p has 3 written entries
            fclib_local/W/nz         | -3      | /fclib_local/W/nz is -3
            fclib_local/W/p          | 0 3 2   | /fclib_local/W/p[2] is 2
            fclib_local/W/p          | 1 3 5   | /fclib_local/W/p[0] is 1
            fclib_local/W/p          | 0 2 9   | /fclib_local/W/i has 4 written entries
            fclib_local/W/i          | 0 1 2 1 | /fclib_local/W/i[2] is 2, but must be from 0 to 1
            fclib_local/W/i          | 0 1 .5 1 | /fclib_local/W/i[2] is 0.5
            fclib_local/W/x          | 1 NaN 1 1 | /fclib_local/W/x[1] is NaN
            fclib_local/vectors/mu   | -1      | mu[0] is -1.0
            fclib_global/vectors/f   | 1 2 3   | /fclib_global/M is 2 by 2, but the vectors call for 3 by 3
            """)
    void faultsAreNamed(String path, String numbers, String message) {
        if (path.startsWith("fclib_local/")) {
            local();
        } else if (path.startsWith("fclib_global/")) {
            global();
        }
        datasets.put(
                path,
                Arrays.stream(numbers.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
        assertThatThrownBy(() -> Fclib.read(write()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("problem.hdf5: " + message);
    }

    @Test
    void missingAndForeignThingsAreNamed() throws IOException {
        local();
        datasets.put("fclib_local/vectors/q", new String[] {"a", "b"});
        assertThatThrownBy(() -> Fclib.read(write()))
                .hasMessageEndingWith("/fclib_local/vectors/q does not hold numbers");
        datasets.remove("fclib_local/vectors/q");
        assertThatThrownBy(() -> Fclib.read(write())).hasMessageEndingWith("/fclib_local/vectors/q is missing");
        Path text = Files.writeString(folder.resolve("text.hdf5"), "version https://git-lfs");
        assertThatThrownBy(() -> Fclib.read(text)).hasMessageEndingWith("the file is not HDF5");
        assertThatThrownBy(() -> Fclib.read(folder.resolve("none"))).isInstanceOf(NoSuchFileException.class);
    }

    @Test
    void damagedFilesAreReadOrRefusedWithAMessage() throws IOException {
        global();
        assertDamageIsHandled(Files.readAllBytes(write()), folder);
    }

    static void assertDamageIsHandled(byte[] original, Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(5);
        Path file = folder.resolve("mutant.hdf5");
        for (int round = 0; round < 500; round++) {
            byte[] bytes =
                    Arrays.copyOf(original, round % 10 == 0 ? 1 + random.nextInt(original.length) : original.length);
            for (int change = random.nextInt(12); change > 0; change--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            }
            Files.write(file, bytes);
            Throwable thrown = catchThrowable(() -> Fclib.read(file));
            assertThat(thrown == null || thrown instanceof InvalidInputException)
                    .as("%s in round %d", thrown, round)
                    .isTrue();
        }
    }

    private static void assertSticks(Path file) throws IOException {
        FrictionResult result = Fclib.read(file).solve(Solvers.named("nr"));
        assertThat(result.reactions()).containsExactly(new double[] {2, -1}, within(1e-7));
    }

    private void local() {
        datasets.put("fclib_local/spacedim", new int[] {2});
        datasets.put("fclib_local/vectors/q", new double[] {-3, 2});
        datasets.put("fclib_local/vectors/mu", new double[] {0.9});
        matrix("fclib_local/W", -1, new int[] {0, 2, 4}, new int[] {1, 0, 0, 1}, 0.5, 2, 1, 3);
    }

    private void global() {
        datasets.put("fclib_global/spacedim", new int[] {2});
        datasets.put("fclib_global/vectors/f", new double[] {1, 5});
        datasets.put("fclib_global/vectors/w", new double[] {-1, -1});
        datasets.put("fclib_global/vectors/mu", new double[] {0.9});
        matrix("fclib_global/M", 2, new int[] {0, 1}, new int[] {0, 1}, 1, 1);
        matrix("fclib_global/H", 2, new int[] {0, 1}, new int[] {0, 1}, 1, 1);
    }

    private void matrix(String path, int nz, int[] p, int[] i, double... x) {
        datasets.putAll(Map.of(path + "/p", p, path + "/i", i, path + "/x", x));
        Map.of("m", 2, "n", 2, "nz", nz, "nzmax", 1000)
                .forEach((name, value) -> datasets.put(path + "/" + name, new int[] {value}));
    }

    private Path write() throws IOException {
        Path file = folder.resolve("problem.hdf5");
        Files.deleteIfExists(file);
        try (WritableHdfFile hdf5 = HdfFile.write(file)) {
            Map<String, WritableGroup> groups = new HashMap<>();
            datasets.forEach((path, data) -> {
                WritableGroup group = hdf5;
                int from = 0;
                for (int end = path.indexOf('/'); end >= 0; from = end + 1, end = path.indexOf('/', from)) {
                    WritableGroup parent = group;
                    String name = path.substring(from, end);
                    group = groups.computeIfAbsent(path.substring(0, end), key -> parent.putGroup(name));
                }
                group.putDataset(path.substring(from), data);
            });
        }
        return file;
    }
}
