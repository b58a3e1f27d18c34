package org.champ.folder;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.champ.analysis.PruningResult;
import org.champ.analysis.Result;
import org.champ.analysis.Verification;
import org.champ.core.BadInputException;
import org.champ.core.Notes;
import org.champ.core.job.JobStore;
import org.champ.core.network.Network;
import org.champ.core.network.NodePosition;
import org.champ.core.partition.PartitionId;
import org.champ.core.plugin.Catalog;
import org.champ.core.result.ResultTables;
import org.champ.core.search.Budget;
import org.champ.folder.internal.FolderRecords;
import org.champ.folder.internal.FolderStore;
import org.champ.folder.internal.FolderWriter;
import org.champ.internal.FileContent;
import org.champ.internal.OutputFolder;
import org.champ.internal.ProtectedInputs;
import org.champ.internal.ShareablePaths;
import org.champ.internal.Threads;
import org.champ.internal.core.ProductVersion;
import org.champ.io.InputFile;
import org.champ.io.store.SqliteStore;
import org.champ.report.Report;
import org.jspecify.annotations.Nullable;

/**
 * A result folder that is open for writing: its store, tables, report and provenance. It is the same whether Java or the command
 * wrote it.
 *
 * <pre>{@code
 * try (ResultDirectory out = ResultDirectory.create(Path.of("out")).inputs(loaded.inputs())) {
 *     out.publish(Champ.on(loaded.network()).store(out::store).run());
 *     out.report().write(out.path());
 * }
 * }</pre>
 *
 * <p>It replaces only files that are still as CHAMP wrote them, unless it was opened by {@link #overwrite}, and never an input.
 * Results read memberships from the store, so the folder must stay open while they are in use. For one thread at a time.
 */
public final class ResultDirectory implements AutoCloseable {
    private final Path path;
    private final boolean overwrite;
    private final List<Path> protectedFiles = new ArrayList<>();

    /** What is to be recorded of the job's origin, once there is a store. */
    private final List<Consumer<FolderRecords>> origin = new ArrayList<>();

    private final List<String> earlierCommands = new ArrayList<>();
    private final List<String> commands = new ArrayList<>();
    private Function<Network, Map<String, NodePosition>> positions = network -> Map.of();
    private Supplier<Catalog> catalog = Catalog::discover;
    private Notes notes = Notes.IGNORED;
    private int threads = Threads.allCores();
    private boolean reservesReport;
    private Optional<PruningResult> published = Optional.empty();
    private @Nullable FolderStore opened;

    private ResultDirectory(Path path, boolean overwrite) {
        OutputFolder.requireWritable(path);
        this.path = path;
        this.overwrite = overwrite;
        SqliteStore.preload();
    }

    /**
     * The folder for a job. If it holds that job already, the job resumes; another job is refused.
     *
     * @throws BadInputException if it cannot be written to
     */
    public static ResultDirectory create(Path path) {
        return new ResultDirectory(path, false);
    }

    /**
     * The folder for a job that replaces any result there. The old result stays whole until the new one is published, and a
     * replacement that was stopped resumes.
     */
    public static ResultDirectory overwrite(Path path) {
        return new ResultDirectory(path, true);
    }

    /** A result that is to be proved or drawn again. One that another process is writing to is refused. */
    public static ResultDirectory update(Path path) {
        FolderStore.existing(path);
        ResultDirectory folder = new ResultDirectory(path, false);
        folder.opened = FolderStore.inPlace(path);
        return folder;
    }

    /** A result, for reading alone, whose parts are found by {@link Catalog#discover()}. */
    public static StoredResult read(Path path) {
        return StoredResult.open(path, Catalog::discover);
    }

    /** Where the stored job's parts are found. The default is {@link Catalog#discover()}. */
    @CanIgnoreReturnValue
    public ResultDirectory catalog(Supplier<Catalog> parts) {
        catalog = parts;
        return this;
    }

    /** The most threads that draw the report and analyse the stored result. The default is all cores. */
    @CanIgnoreReturnValue
    public ResultDirectory threads(int count) {
        threads = Threads.checked(count);
        return this;
    }

    /** Where to say that a file was left as it is, or was set aside. */
    @CanIgnoreReturnValue
    public ResultDirectory notes(Notes listener) {
        notes = listener;
        return this;
    }

    /** Has the job refused at its start, and not after its search, if a file of the user's has a name of the report's. */
    @CanIgnoreReturnValue
    public ResultDirectory reserveReport() {
        reservesReport = true;
        if (opened != null) {
            writer().requireRoom(true);
        }
        return this;
    }

    /** Where this and every later report draws the nodes, found from the network of the next result that is published. */
    @CanIgnoreReturnValue
    public ResultDirectory positions(Function<Network, Map<String, NodePosition>> finder) {
        positions = finder;
        return this;
    }

    /** The files that the job read. Their hashes are recorded, and no output takes their place. */
    @CanIgnoreReturnValue
    public ResultDirectory inputs(List<InputFile> files) {
        return recordInputs(files.stream().map(FolderRecords.Input::of).toList());
    }

    /** Further files whose place no output may take. */
    @CanIgnoreReturnValue
    public ResultDirectory protect(List<Path> files) {
        protectedFiles.addAll(files);
        return this;
    }

    /** How the network was worked out from the inputs, as {@code ReadOptions.derivation} gives it. */
    @CanIgnoreReturnValue
    public ResultDirectory derivation(Map<String, String> settings) {
        origin.add(records -> records.saveDerivation(settings));
        return this;
    }

    /** The node attribute that gave the job's labels; empty for none. */
    @CanIgnoreReturnValue
    public ResultDirectory labels(Optional<String> attribute) {
        origin.add(records -> records.saveLabels(attribute));
        return this;
    }

    /** The heading of this and every later report. */
    @CanIgnoreReturnValue
    public ResultDirectory title(String heading) {
        origin.add(records -> records.saveTitle(heading));
        return this;
    }

    /** What {@link Report#attributes} is for this and every later report. */
    @CanIgnoreReturnValue
    public ResultDirectory attributes(List<String> names) {
        origin.add(records -> records.savePageAttributes(names));
        return this;
    }

    /** Takes over the inputs, the positions and the commands of the results that this one is made from. */
    @CanIgnoreReturnValue
    public ResultDirectory derivedFrom(List<StoredResult> sources) {
        Map<String, FolderRecords.Input> byHash = new LinkedHashMap<>();
        for (StoredResult source : sources) {
            source.records()
                    .inputs()
                    .forEach(input -> byHash.putIfAbsent(input.file().sha256(), input));
            earlierCommands.addAll(source.records().commands());
            protect(source.sourceFiles());
        }
        sources.stream()
                .map(source -> source.records().positions())
                .filter(stored -> !stored.isEmpty())
                .findFirst()
                .ifPresent(stored -> origin.add(records -> records.savePositions(stored)));
        return recordInputs(List.copyOf(byHash.values()))
                .derivation(sources.get(0).records().derivation());
    }

    /**
     * Records that this job is on one community of another result, whose inputs and commands it takes over.
     *
     * @param community its index, from 0
     */
    @CanIgnoreReturnValue
    public ResultDirectory within(StoredResult source, PartitionId partition, int community) {
        String name = ShareablePaths.fileName(source.path().toString());
        origin.add(records ->
                records.saveWithin(new ResultTables.Provenance.Within(name, partition.toString(), community + 1)));
        return derivedFrom(List.of(source));
    }

    /** A line that the next publication adds to those that the report gives for reproducing the result. */
    @CanIgnoreReturnValue
    public ResultDirectory command(String line) {
        commands.add(line);
        return this;
    }

    public Path path() {
        return path;
    }

    /**
     * The store for a job, as a {@link JobStore.Opener}. The first call opens it.
     *
     * @throws BadInputException if an input or a file of the user's has the name of a result's file
     */
    public JobStore store(Map<String, String> identity, Optional<Budget> budget) {
        if (opened == null) {
            writer().requireRoom(reservesReport);
            opened = overwrite ? FolderStore.replacing(path, identity, budget) : FolderStore.resuming(path, identity);
            if (opened.isNew()) {
                origin.forEach(step -> step.accept(records()));
                records().addCommands(earlierCommands);
            }
        }
        return opened.store();
    }

    /** Whether the job is to replace an earlier result, which the folder holds until this one is published. */
    public boolean isReplacing() {
        return opened != null && opened.isReplacement();
    }

    /** The result that was published last, or else the stored one. It is open as long as this folder is. */
    public StoredResult stored() {
        return new StoredResult(path, folderStore().store(), catalog, published, threads);
    }

    /**
     * Writes the tables of a result that was made in this folder's store. A report that no longer matches them is marked so.
     *
     * @return the files written, and the store
     * @throws BadInputException if the store would not give this result again, or a file that must change was edited
     */
    @CanIgnoreReturnValue
    public List<Path> publish(PruningResult made) {
        return publish(made, Optional.empty());
    }

    /** As {@link #publish(PruningResult)}, with the report, which may be adjusted first. */
    @CanIgnoreReturnValue
    public List<Path> publish(PruningResult made, Consumer<Report> adjust) {
        return publish(made, Optional.of(adjust));
    }

    /** Writes the tables if any is missing, out of date or by another version, and returns the files written. */
    @CanIgnoreReturnValue
    public List<Path> restoreTables() {
        FolderRecords records = records();
        boolean areSound = records.tablesAreCurrent()
                && records.version().equals(ProductVersion.current())
                && records.tableNames().stream().map(path::resolve).allMatch(Files::exists);
        published = Optional.of(stored().pruning());
        return areSound ? List.of() : write(Optional.empty());
    }

    /** The report, with the folder's title, labels and commands. */
    public Report report() {
        Report report = stored().report().protect(protectedFiles).notes(notes);
        return overwrite ? report.overwrite() : report;
    }

    /** As {@link StoredResult#verify()}. */
    public Verification verify() {
        return stored().verify();
    }

    @Override
    public void close() {
        if (opened != null) {
            opened.close();
        }
    }

    private List<Path> publish(PruningResult made, Optional<Consumer<Report>> adjust) {
        made.saveIn(this::store);
        published = Optional.of(made);
        origin.forEach(step -> step.accept(records()));
        if (made instanceof Result result) {
            Optional.of(positions.apply(result.network()))
                    .filter(found -> !found.isEmpty())
                    .ifPresent(records()::savePositions);
        }
        records().addCommands(commands);
        commands.clear();
        return Stream.concat(write(adjust).stream(), Stream.of(path.resolve(FolderStore.NAME)))
                .toList();
    }

    private List<Path> write(Optional<Consumer<Report>> adjust) {
        records().beginTables();
        ResultTables tables = stored().tables();
        Optional<Report> report = adjust.map(step -> {
            Report adjusted = report();
            step.accept(adjusted);
            return adjusted;
        });
        FolderStore store = folderStore();
        List<Path> files = writer().write(tables, report, store.isReplacement(), store::moveIntoPlace);
        records().endTables(FileContent.of(tables).keySet());
        return files;
    }

    private FolderWriter writer() {
        List<Path> inputs = new ArrayList<>(protectedFiles);
        List<String> earlierTables = new ArrayList<>();
        if (opened != null && !opened.isReplacement()) {
            inputs.addAll(stored().inputFiles());
            earlierTables.addAll(records().tableNames());
        } else {
            SqliteStore.holds(
                    path.resolve(FolderStore.NAME),
                    earlier -> earlierTables.addAll(new FolderRecords(earlier, path).tableNames()));
        }
        return new FolderWriter(
                new OutputFolder(path, overwrite, new ProtectedInputs(inputs), notes), earlierTables, threads);
    }

    @CanIgnoreReturnValue
    private ResultDirectory recordInputs(List<FolderRecords.Input> inputs) {
        origin.add(records -> records.saveInputs(inputs));
        return protect(inputs.stream().map(FolderRecords.Input::location).toList());
    }

    private FolderStore folderStore() {
        if (opened == null) {
            FolderStore.existing(path);
            opened = FolderStore.inPlace(path);
        }
        return opened;
    }

    private FolderRecords records() {
        return new FolderRecords(folderStore().store(), path);
    }
}
