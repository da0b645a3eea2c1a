package org.equicone.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void replacesAFileAndLeavesNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("n".repeat(250)), "old");
        AtomicFile.write(file, out -> out.write("Köln"));
        assertThat(Files.readString(file)).isEqualTo("Köln");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void aFailureLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write("x".repeat(200_000));
                    throw new IOException("No space left on device");
                }))
                .withMessage("cannot write " + file + ": No space left on device");
        assertThatIllegalStateException()
                .isThrownBy(() -> AtomicFile.write(file, out -> {
                    throw new IllegalStateException();
                }));
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void aNameInGzIsGzipped() throws IOException {
        Path file = folder.resolve("a.sol.GZ");
        AtomicFile.write(file, out -> out.write("text"));
        assertThat(Files.readAllBytes(file)).startsWith(0x1f, 0x8b);
        try (BufferedReader text = new BufferedReader(TextInput.open(file))) {
            assertThat(text.readLine()).isEqualTo("text");
        }
    }

    @Test
    void obstaclesAreNamed() {
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.requireWritable(folder))
                .withMessageEndingWith("a folder");
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.write(folder.resolve("none/a"), out -> {}))
                .withMessageEndingWith("there is no folder " + folder.resolve("none"));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void linksAndPermissionsStay() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
        AtomicFile.write(link, out -> out.write("new"));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));

        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.write(loop, out -> {}))
                .withMessageContaining("a loop");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aPipeIsWrittenToAndNotReplaced() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();
        try {
            AtomicFile.write(pipe, out -> out.write("text"));
            assertThat(Files.isRegularFile(pipe)).isFalse();
            assertThat(reader.getInputStream()).hasContent("text");
        } finally {
            reader.destroy();
        }
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aSignalDuringWritingLeavesNoDraft() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        EndlessWriter.class.getName(),
                        file.toString())
                .start();
        try {
            assertThat(writer.getInputStream().read()).isEqualTo('!');
            assertThat(folder.toFile().list()).hasSize(2);
        } finally {
            writer.destroy();
        }
        writer.waitFor();
        assertThat(folder.toFile().list()).containsExactly("a");
        assertThat(file).hasContent("old");
    }

    static final class EndlessWriter {
        public static void main(String[] line) throws IOException {
            AtomicFile.write(Path.of(line[0]), out -> {
                System.out.println("!");
                try {
                    new CountDownLatch(1).await();
                } catch (InterruptedException interrupted) {
                    throw new IOException(interrupted);
                }
            });
        }

        private EndlessWriter() {}
    }
}
