package org.champ.folder.internal;

import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.champ.core.BadInputException;
import org.champ.core.Message;
import org.champ.core.result.ResultTables;
import org.champ.internal.FileContent;
import org.champ.internal.FileGroup;
import org.champ.internal.FolderChange;
import org.champ.internal.OutputFolder;
import org.champ.internal.Threads;
import org.champ.internal.core.Setting;
import org.champ.io.store.SqliteStore;
import org.champ.report.Report;

/** Writes the tables and the report of a result beside its store: all of them, or none. */
public record FolderWriter(OutputFolder folder, List<String> earlierTables, int threads) {
    private static final FileGroup REPORT = new FileGroup(Report.FILE_NAMES, Report::isOwnFile);

    /** Checks, before a job starts, that no input would be written over, and that no file of the user's is in the way. */
    public void requireRoom(boolean forReport) {
        folder.requireNoInputAmong(SqliteStore.fileNames(FolderStore.NAME));
        folder.requireNoInputAmong(REPORT.names());
        folder.requireNoInputAmong(ResultTables.FILE_NAMES);
        if (!folder.overwrite() && Files.notExists(folder.path().resolve(FolderStore.NAME))) {
            requireNoResultWithoutStore();
        }
        folder.requireRoomFor(tableGroup());
        if (forReport) {
            folder.requireRoomFor(REPORT);
        }
    }

    /**
     * Returns the files written. Without a new report, that of a replaced job is removed, and that of the same job is marked if
     * the tables have changed.
     *
     * @param beforeCommit runs once every file is complete under its temporary name
     */
    public List<Path> write(ResultTables tables, Optional<Report> report, boolean isAnotherJob, Runnable beforeCommit) {
        try (FolderChange change = folder.change()) {
            Map<String, byte[]> drawn = new TreeMap<>();
            Threads.runAll(
                    threads,
                    List.of(
                            () -> report.map(Report::files).ifPresent(drawn::putAll),
                            () -> change.replace(tableGroup(), FileContent.of(tables))));
            boolean editedPageIsOutOfDate = false;
            if (report.isPresent() || isAnotherJob) {
                change.replace(REPORT, Maps.transformValues(drawn, FileContent::of));
            } else if (change.altersContent()) {
                editedPageIsOutOfDate = !change.amend(Report.PAGE, REPORT, Report::markedOutOfDate);
            }
            beforeCommit.run();
            List<Path> written = change.commit();
            if (editedPageIsOutOfDate) {
                folder.notes()
                        .note(folder.path().resolve(Report.PAGE)
                                + " was edited, so it is left as it is, but it no longer matches the tables");
            }
            Path page = folder.path().resolve(Report.PAGE);
            return written.stream()
                    .filter(file -> ResultTables.FILE_NAMES.contains(String.valueOf(file.getFileName()))
                            || (report.isPresent() && file.equals(page)))
                    .toList();
        }
    }

    /** Without their store, such files could not be made again. */
    private void requireNoResultWithoutStore() {
        String stray = Stream.concat(ResultTables.FILE_NAMES.stream(), Stream.of(Report.PAGE))
                .filter(name -> Files.exists(folder.path().resolve(name), LinkOption.NOFOLLOW_LINKS))
                .collect(Collectors.joining(", "));
        if (!stray.isEmpty()) {
            throw new BadInputException(Message.of(
                    "{} holds {} already, but no {} to resume; choose another folder, or use {}",
                    folder.path(),
                    stray,
                    FolderStore.NAME,
                    Setting.OVERWRITE));
        }
    }

    private FileGroup tableGroup() {
        return new FileGroup(
                ResultTables.FILE_NAMES, file -> earlierTables.contains(String.valueOf(file.getFileName())));
    }
}
