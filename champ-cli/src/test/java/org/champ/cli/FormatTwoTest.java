package org.champ.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens one job on many categorical layers in both formats. The script {@code make-format-2} made the folders. */
class FormatTwoTest {
    private static final Path FIXTURES = Path.of("src", "test", "fixtures");
    private static final String JOB =
            "run src/test/fixtures/many-layers.csv --coupling categorical --gamma 0.5:1.5 --omega 0:0.1 --no-report --runs ";

    private Workspace work;

    @BeforeEach
    void copyTheStores(@TempDir Path folder) throws IOException {
        work = new Workspace(folder);
        for (String fixture : List.of("format-2", "format-1-categorical")) {
            Files.copy(
                    FIXTURES.resolve(fixture + "/ensemble.db"),
                    Files.createDirectory(work.file(fixture)).resolve("ensemble.db"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-2", "format-1-categorical"})
    void itsStoreGivesItsPartitionsAndItsJobCanBeExtended(String fixture) {
        work.run("show @" + fixture);
        work.run("prune @" + fixture + " --no-report -o @pruned");
        assertThat(work.file("pruned/partitions.csv"))
                .hasSameBinaryContentAs(FIXTURES.resolve(fixture + "/partitions.csv"));

        assertThat(work.run(JOB + "30 -o @" + fixture).out()).contains("from 30 runs");
        work.run("verify @" + fixture + " --no-replay");
    }

    @Test
    void bothFormatsHoldTheSameNetwork() {
        work.run(JOB + "10 --seed 2 -o @new");

        assertThat(work.run("merge @format-1-categorical @new --no-report -o @both")
                        .out())
                .contains("from 30 runs");
        work.run("verify @both --no-replay");
    }
}
