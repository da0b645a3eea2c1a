package org.equicone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.equicone.scne.Network;
import org.equicone.scne.result.NetworkResult;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewCommandTest {
    @TempDir
    Path folder;

    @Test
    void everyFormIsTheSameModelAndSolvesWithNoWarning() throws IOException {
        Network tables = created("deep/chain");
        NetworkResult expected = tables.solve(Solvers.named("nr"));
        assertThat(expected.isSolved()).isTrue();
        assertThat(expected.warnings()).isEmpty();
        for (String name : new String[] {"my chain.json", "chain.XLSX"}) {
            Network other = created(name);
            NetworkResult result = other.solve(Solvers.named("nr"));
            assertThat(result.links()).hasToString(expected.links().toString());
            assertThat(result.owners()).hasToString(expected.owners().toString());
            assertThat(result.warnings()).isEmpty();
            assertThat(other.scenarios()).isEqualTo(tables.scenarios());
        }
        assertThat(folder.resolve("my chain-links.csv")).exists();
    }

    @Test
    void writesNothingIfAnyFileExists() throws IOException {
        Path table = Files.writeString(folder.resolve("demands.csv"), "mine");
        Path workbook = Files.writeString(folder.resolve("chain.xlsx"), "mine");
        for (Path target : new Path[] {folder, workbook, table.resolve("below")}) {
            assertThat(Run.of("new", target).code()).isEqualTo(2);
        }
        assertThat(Run.of("new", folder).err()).contains("demands.csv exists already");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("demands.csv", "chain.xlsx");
        assertThat(table).hasContent("mine");
        assertThat(workbook).hasContent("mine");
    }

    @Test
    void theResultsWorkbookIsNotTakenForAModel() {
        Path model = folder.resolve("chain.xlsx");
        Path result = folder.resolve("result.xlsx");
        assertThat(Run.of("new", model).code()).isZero();
        assertThat(Run.of("solve", model, "--output", result).code()).isZero();
        assertThat(Run.of("solve", result).err()).contains("looks like a result");
    }

    @Test
    void saysWhichNamesItTakes() {
        assertThat(Run.of("new").err()).contains("new takes one name");
        assertThat(Run.of("new", folder.resolve("chain.ods")).err()).contains("must end in .xlsx");
        assertThat(folder).isEmptyDirectory();
    }

    private Network created(String name) throws IOException {
        Run run = Run.of("new", folder.resolve(name), "--json");
        assertThat(run.code()).as(run.err()).isZero();
        return Network.read(Path.of(Run.parse(run.out()).getString("model")));
    }
}
