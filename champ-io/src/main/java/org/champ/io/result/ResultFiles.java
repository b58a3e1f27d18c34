package org.champ.io.result;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.champ.core.BadInputException;
import org.champ.core.Notes;
import org.champ.core.parameter.Coefficients;
import org.champ.core.parameter.Formula;
import org.champ.core.result.ResultTables;
import org.champ.internal.FileContent;
import org.champ.internal.FileGroup;
import org.champ.internal.OutputFolder;
import org.champ.internal.ProtectedInputs;
import org.champ.io.InputFile;
import org.champ.io.internal.table.CoefficientTable;

/** Writes a result's tables and {@code result.json} without a store, and reads coefficients back. Each file appears whole or not at all. */
public final class ResultFiles {
    private ResultFiles() {}

    /**
     * Writes the files into a folder, which is made if need be, in place of those of an earlier result. A file that the folder has
     * no record of is first copied to the subfolder {@code earlier-files}.
     *
     * @return the files written
     * @throws BadInputException if a file that must change was edited after CHAMP wrote it
     * @throws UncheckedIOException if one cannot be written
     */
    @CanIgnoreReturnValue
    public static List<Path> write(ResultTables tables, Path folder) {
        Map<String, FileContent> contents = FileContent.of(tables);
        return new OutputFolder(folder, false, ProtectedInputs.NONE, Notes.IGNORED)
                .write(
                        new FileGroup(
                                ResultTables.FILE_NAMES,
                                file -> contents.containsKey(String.valueOf(file.getFileName()))),
                        contents);
    }

    /** Reads a table of coefficients, such as {@code domains.csv}. It has the columns {@code A} and {@code P}, and may have {@code P_minus}, {@code C} and {@code C_ASPECT}. */
    public static CoefficientRows readCoefficients(Path file, Notes notes) {
        return CoefficientTable.read(file, notes);
    }

    /** The coefficients of one partition in each row. */
    public record CoefficientRows(Formula formula, List<Coefficients> rows, InputFile input) {
        public CoefficientRows {
            rows = List.copyOf(rows);
        }
    }
}
