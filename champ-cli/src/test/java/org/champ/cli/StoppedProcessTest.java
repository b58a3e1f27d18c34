package org.champ.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.champ.core.source.RandomStream;
import org.champ.io.store.SqliteStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqlite.JDBC;
import org.sqlite.util.OSInfo;

/** Stops real processes, and takes their jobs up again. */
@Timeout(300)
class StoppedProcessTest {
    private static final String JOB = "run @net.csv --no-report --runs 3000 ";
    private static final String PACED = " --threads 1 --plugins @plugins --heuristic paced -o @stopped";
    private static final String UNINTERRUPTED = " --plugins @plugins --heuristic paced -o @whole";

    private final List<Process> started = new ArrayList<>();
    private Workspace work;

    @BeforeEach
    void prepare(@TempDir Path folder) throws IOException {
        work = Workspace.in(folder);
    }

    @AfterEach
    void endProcesses() throws InterruptedException {
        for (Process process : started) {
            process.destroyForcibly().waitFor();
        }
    }

    @ParameterizedTest
    @CsvSource({"steer,all,1", "steer,admissible,2", "grid,admissible,3", "random,all,4"})
    @Tag("slow")
    void aJobKilledAtSeededMomentsEndsWithTheBytesOfOneThatWasNot(String search, String keep, long seed)
            throws Exception {
        String job = JOB + "--search " + search;
        String paced = job + " --keep " + keep + PACED;
        RandomStream moments = RandomStream.of(seed, 0);
        for (String language : List.of("tr", "ar")) {
            long before = work.storedRuns("stopped");
            Process process = start(work.process(paced, PacedLeiden.SLOWLY, "-Duser.language=" + language));
            if (language.equals("tr") || moments.nextBoolean()) {
                awaitMoreRunsThan(before, process);
            }
            Thread.sleep(moments.nextInt(1200));
            process.destroyForcibly().waitFor();
        }
        long survived = work.storedRuns("stopped");
        assertThat(survived).isBetween(1L, 2999L);

        assertThat(work.run(paced).err()).contains("resuming", "after " + survived + " runs");

        work.run(job + UNINTERRUPTED);
        work.assertSameTables("stopped", "whole");
        assertThat(work.run("verify @stopped --plugins @plugins").out()).contains("3,000 runs replayed");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot send a process a signal there")
    void aRunningJobKeepsOtherWritersOutAndOnASignalWritesItsTables() throws Exception {
        Process process = start(work.process(JOB + "--seed 3" + PACED, PacedLeiden.SLOWLY));
        awaitMoreRunsThan(0, process);
        work.assertRefused(JOB + "--seed 3" + PACED, "another process is writing");
        work.assertRefused(JOB + "--overwrite" + PACED, "another process is writing");
        assertThat(work.run("show @stopped").out()).contains("admissible");

        process.destroy();

        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(work.file("log")).content().contains("the same command resumes");
        assertThat(work.storedRuns("stopped")).isBetween(1L, 2999L);
        assertThat(work.run("verify @stopped --plugins @plugins").out()).doesNotContain("tables are not checked");
        work.run(JOB + "--seed 3" + PACED);
        work.run(JOB + "--seed 3" + UNINTERRUPTED);
        work.assertSameTables("stopped", "whole");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aStoreThatCannotGrowSaysSoAndKeepsItsEarlierWork() throws Exception {
        String job = "run @net.csv --no-report --search random --heuristic louvain -o @full --runs ";
        work.run(job + 100);
        ProcessBuilder limited = work.process(job + 1_000_000);
        limited.command().addAll(0, List.of("bash", "-c", "ulimit -f 1500 && exec \"$@\"", "limited"));

        assertThat(start(limited).waitFor()).isEqualTo(1);

        assertThat(work.file("log")).content().contains("is full", "intact").doesNotContain("Exception");
        assertThat(work.storedRuns("full")).isGreaterThanOrEqualTo(100);
        work.run("verify @full");
    }

    @ParameterizedTest
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot send a process a signal there")
    @CsvSource({"true,' --overwrite'", "true,''", "false,' --overwrite'"})
    void aStoppedReplacementLeavesTheOldResultAndResumes(boolean killed, String again) throws Exception {
        work.run("run @net.csv --no-report --runs 20 --seed 9 -o @stopped");
        Map<Path, String> before = work.hashes("stopped");

        Process process = start(work.process(JOB + "--overwrite" + PACED, PacedLeiden.SLOWLY));
        while (!SqliteStore.holds(work.file("stopped/ensemble.db.new"), store -> store.runCount() > 0)) {
            assertThat(process.isAlive()).as(Files.readString(work.file("log"))).isTrue();
            Thread.sleep(50);
        }
        work.assertRefused("report @stopped", "another process is writing");
        if (killed) {
            process.destroyForcibly();
        } else {
            process.destroy();
        }
        process.waitFor();

        assertThat(work.hashes("stopped")).isEqualTo(before);
        assertThat(work.run("verify @stopped").out())
                .contains("20 runs replayed")
                .doesNotContain("not checked");
        assertThat(work.run(JOB.strip() + PACED + again).err()).contains("resuming");
        work.run(JOB.strip() + UNINTERRUPTED);
        work.assertSameTables("stopped", "whole");
        assertThat(work.file("stopped/ensemble.db.new")).doesNotExist();
    }

    /** The limit on a file's size lets the new store and the tables be written, but not the page. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aReplacementWhoseReportCannotBeWrittenLeavesTheOldResult() throws Exception {
        work.run("run @net.csv --no-report --runs 20 --seed 9 -o @full");
        Map<Path, String> before = work.hashes("full");
        String job = "run @net.csv --runs 30 --overwrite -o @full";
        Path library = work.file("sqlite");
        String name = System.mapLibraryName("sqlitejdbc");
        try (InputStream packed =
                JDBC.class.getResourceAsStream("native/" + OSInfo.getNativeLibFolderPathForCurrentOS() + "/" + name)) {
            Files.copy(packed, Files.createDirectory(library).resolve(name));
        }
        ProcessBuilder limited = work.process(job, "-Dorg.sqlite.lib.path=" + library);
        limited.command().addAll(0, List.of("bash", "-c", "ulimit -f 300 && exec \"$@\"", "limited"));

        assertThat(start(limited).waitFor()).isEqualTo(1);

        assertThat(work.file("log")).content().contains("cannot write", "File too large");
        assertThat(work.hashes("full")).isEqualTo(before);
        assertThat(work.run(job).err()).contains("is complete after 30 runs");
        assertThat(work.run("verify @full").out()).contains("30 runs replayed").doesNotContain("not checked");
    }

    private Process start(ProcessBuilder builder) throws IOException {
        Process process = builder.start();
        started.add(process);
        return process;
    }

    private void awaitMoreRunsThan(long runs, Process process) throws IOException, InterruptedException {
        while (work.storedRuns("stopped") <= runs) {
            assertThat(process.isAlive()).as(Files.readString(work.file("log"))).isTrue();
            Thread.sleep(50);
        }
    }
}
