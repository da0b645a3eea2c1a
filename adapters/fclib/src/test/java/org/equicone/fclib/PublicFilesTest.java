package org.equicone.fclib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems from real simulations, in files that the HDF5 library wrote. */
class PublicFilesTest {
    private final Path data = Path.of(System.getProperty("test.shared"), "data", "fclib");

    @BeforeEach
    void needsTheFiles() {
        assumeTrue(Files.isDirectory(data) || Boolean.getBoolean("test.shared.required"), "no folder " + data);
    }

    @ParameterizedTest
    @CsvSource({"nr, 2", "fb, 4"})
    void nearlyAllAreSolved(String provider, int allowed) throws IOException {
        List<String> unsolved = new ArrayList<>();
        try (Stream<Path> listing = Files.list(data)) {
            List<Path> files = listing.sorted().toList();
            assertThat(files).isNotEmpty();
            for (Path file : files) {
                FrictionResult result = Fclib.read(file).solve(Solvers.named(provider));
                if (!result.isSolved()) {
                    unsolved.add(file.getFileName() + ": " + result);
                }
            }
        }
        assertThat(unsolved).hasSizeLessThanOrEqualTo(allowed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GFC3D_OneContact.hdf5", "NESpheres_30_1.hdf5"})
    void damagedCopiesAreReadOrRefusedWithAMessage(String name, @TempDir Path folder) throws IOException {
        FclibTest.assertDamageIsHandled(Files.readAllBytes(data.resolve(name)), folder);
    }
}
