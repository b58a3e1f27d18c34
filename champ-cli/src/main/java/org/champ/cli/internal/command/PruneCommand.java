package org.champ.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.champ.analysis.CoefficientPruning;
import org.champ.analysis.Result;
import org.champ.cli.internal.option.AnalysisOptions;
import org.champ.cli.internal.option.JobOptions;
import org.champ.cli.internal.option.OutputOptions;
import org.champ.cli.internal.option.ThreadOptions;
import org.champ.cli.internal.terminal.Console;
import org.champ.core.BadInputException;
import org.champ.core.parameter.Range;
import org.champ.folder.ResultDirectory;
import org.champ.folder.StoredResult;
import org.champ.io.result.ResultFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "prune", description = "Keeps those of the given partitions that are best somewhere, with no search.")
final class PruneCommand implements Runnable {
    private static final Set<String> OPTIONS_OF_COEFFICIENTS = Set.of(
            "--coefficients",
            "--output",
            "--overwrite",
            "--no-report",
            "--gamma",
            "--omega",
            "--param",
            "--plugins",
            "--threads",
            "--json",
            "--quiet",
            "--debug");

    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "0..*",
            paramLabel = "NETWORK|DIR",
            description = "A network file, a file for each layer, or a result folder to prune again.")
    private List<Path> networkFiles = new ArrayList<>();

    @Option(
            names = "--coefficients",
            order = 121,
            paramLabel = "FILE",
            description = "A table with the columns A,P or A,P,C, in place of a network.")
    private @Nullable Path coefficientFile;

    @Mixin
    private OutputOptions output;

    @Mixin
    private JobOptions options;

    @Mixin
    private AnalysisOptions analysis;

    @Mixin
    private ThreadOptions threads;

    @Mixin
    private Console console;

    @Override
    public void run() {
        analysis.check();
        if (networkFiles.isEmpty() == (coefficientFile == null)) {
            throw new BadInputException(
                    "prune takes a network with --partitions, a result folder, or --coefficients FILE");
        }
        try (ResultDirectory destination = output.destination(options.parts, console)) {
            Publication publication = new Publication(destination, output.wantsReport(), threads.count(), console);
            if (coefficientFile != null) {
                publication.of(readCoefficients(coefficientFile, destination));
            } else if (networkFiles.stream().anyMatch(StoredResult::existsIn)) {
                pruneAgain(publication);
            } else {
                publication.of(analysis.applyTo(prunePartitions(destination), threads, console));
            }
        }
    }

    private Result prunePartitions(ResultDirectory destination) {
        JobOptions.Job job = options.load(networkFiles, false, threads.count(), console);
        options.parts.requireAllUsed();
        output.checkPage(job.network(), console);
        if (job.suppliedCount() == 0) {
            throw new BadInputException(
                    "there are no partitions to prune; give --partitions FILE, or search with 'champ run'");
        }
        destination
                .inputs(Stream.concat(job.inputs().stream(), options.parts.usedJars().stream())
                        .toList())
                .derivation(options.reading.derivation())
                .labels(Optional.ofNullable(options.reading.labels()));
        return job.champ().store(destination::store).prune();
    }

    private CoefficientPruning readCoefficients(Path file, ResultDirectory destination) {
        JobOptions.refuseAllBut(command, OPTIONS_OF_COEFFICIENTS::contains, "bare coefficients");
        List<Range> ranges = options.view.ranges.ranges();
        ResultFiles.CoefficientRows table = ResultFiles.readCoefficients(file, console);
        destination.inputs(List.of(table.input()));
        return CoefficientPruning.of(table.formula(), table.rows(), ranges);
    }

    private void pruneAgain(Publication publication) {
        if (networkFiles.size() > 1) {
            throw new BadInputException(
                    "prune takes one result folder and nothing beside it; 'champ merge' unites several");
        }
        try (StoredSources sources = new StoredSources()) {
            StoredResult source = sources.open(networkFiles.get(0), output, options.parts);
            if (source.isBare() && source.pruning() instanceof CoefficientPruning table) {
                JobOptions.refuseAllBut(command, OPTIONS_OF_COEFFICIENTS::contains, "bare coefficients");
                publication.folder().derivedFrom(List.of(source));
                publication.of(table.within(options.view.ranges.ranges()));
                return;
            }
            JobOptions.refuseAllBut(
                    command,
                    name -> !JobOptions.describesInput(name) && !name.equals("--quality") && !name.equals("--option"),
                    "a result folder, whose network, quality function and partitions are settled");
            Result merged = sources.mergeInto(
                    publication.folder(), options.view, options.reading.labels(), options.parts.catalog(), console);
            publication.of(analysis.applyTo(merged, threads, console));
        }
    }
}
