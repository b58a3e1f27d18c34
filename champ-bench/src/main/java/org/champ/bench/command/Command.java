package org.champ.bench.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.champ.bench.support.Answers;
import org.champ.bench.support.Size;

/**
 * Runs a {@code champ} script as a user does, and times it.
 *
 * @param fewestDomains a result with fewer domains is a wrong answer
 */
record Command(Path script, String heap, int fewestDomains) {
    /** The wall and CPU seconds of a process. */
    record Cost(double wall, double cpu) {}

    /** The script at the project's root, where the benchmarks are started. */
    static Command current(String heap) {
        return new Command(Path.of(".", "champ"), heap, 2);
    }

    /** Release 1.1.0, in the folder that {@code .ci/release} builds, or that {@code CHAMP_RELEASE} names. */
    static Command release(String heap) {
        Path script = Path.of(Objects.requireNonNullElse(System.getenv("CHAMP_RELEASE"), ".release/1.1.0"), "champ");
        if (!Files.exists(script)) {
            throw new IllegalStateException(script + " is missing; run .ci/release first");
        }
        return new Command(script, heap, 2);
    }

    /** For a search of so few runs that all may find the same partition. */
    Command allowingOneDomain() {
        return new Command(script, heap, 1);
    }

    /** Makes the main job. At the small size, one without a budget gets a few runs. */
    Cost run(Path network, Path out, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(script.toString(), "run", network.toString(), "-o", out.toString(), "--overwrite"));
        command.addAll(List.of(options));
        if (Size.isSmall() && !command.contains("--runs")) {
            command.addAll(List.of("--runs", "40"));
        }
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", "-Xmx" + heap);
        long start = System.nanoTime();
        Process process = builder.start();
        Duration cpu = Duration.ZERO;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            cpu = process.info().totalCpuDuration().orElse(cpu);
        }
        double wall = (double) (System.nanoTime() - start) / 1e9;
        Answers.require(
                process.exitValue() == 0
                        && Files.readAllLines(out.resolve("domains.csv")).size() > fewestDomains,
                command + " failed, or gave too few domains");
        return new Cost(wall, (double) cpu.toMillis() / 1000);
    }
}
