package org.champ.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts the shell script with a {@code java} that prints its arguments. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the script is for a POSIX shell")
class LauncherTest {
    private static final Path SCRIPT = Path.of("src/main/scripts/champ").toAbsolutePath();
    private static final String QUICK_COMPILER_ONLY = "-XX:TieredStopAtLevel=1";

    @TempDir
    private Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        for (String name : List.of("small.csv", "two words.csv", "small.csv.gz")) {
            Files.write(folder.resolve(name), new byte[3_000]);
        }
        Files.write(folder.resolve("large.csv"), new byte[5_000]);
    }

    @Test
    void aSmallJobDoesWithoutTheOptimisingCompiler() throws IOException, InterruptedException {
        assertThat(argumentsOfJava("run 'two words.csv' --gamma 0:2 -o out"))
                .contains(QUICK_COMPILER_ONLY)
                .endsWith("run", "two words.csv", "--gamma", "0:2", "-o", "out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "prove small.csv",
                "run missing.csv",
                "run large.csv",
                "run small.csv 'two words.csv'",
                "run small.csv --partitions=large.csv",
                "run small.csv.gz",
                "run - --nodes small.csv",
                "run <(cat large.csv) --nodes small.csv",
                "run small.csv --runs 1000000",
                "run small.csv --grid=600x400",
                "run small.csv --time 1h",
                "run small.csv --significance"
            })
    void aJobThatMayBeLongKeepsIt(String arguments) throws IOException, InterruptedException {
        assertThat(argumentsOfJava(arguments)).contains("-jar").doesNotContain(QUICK_COMPILER_ONLY);
    }

    private List<String> argumentsOfJava(String arguments) throws IOException, InterruptedException {
        ProcessBuilder shell = new ProcessBuilder("bash", "-c", "sh \"$0\" " + arguments, SCRIPT.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment().put("JAVA_HOME", folder.toString());
        shell.environment().remove("JAVA_OPTS");
        Process process = shell.start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed.lines().toList();
    }
}
