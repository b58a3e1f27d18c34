package org.champ.report;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.champ.core.BadInputException;
import org.champ.core.Notes;
import org.champ.report.internal.draw.Drawing;
import org.champ.report.internal.draw.FigureFiles;
import org.champ.report.internal.draw.RowChart;

/**
 * A plain figure of named values, as bars or as dots, in the style of the report's figures.
 *
 * <pre>{@code
 * Chart.bars("Share of the region", "Percent").add("leiden", 71).add("louvain", 29).write(folder, "share");
 * }</pre>
 */
public final class Chart {
    private final String title;
    private final String valueTitle;
    private final Function<RowChart, Drawing> kind;
    private final Map<String, List<Double>> rows = new LinkedHashMap<>();
    private Notes notes = Notes.IGNORED;

    private Chart(String title, String valueTitle, Function<RowChart, Drawing> kind) {
        this.title = title;
        this.valueTitle = valueTitle;
        this.kind = kind;
    }

    /** A bar from 0 to the mean of each name's values, with a dot for each value where it has several. */
    public static Chart bars(String title, String valueTitle) {
        return new Chart(title, valueTitle, RowChart::bars);
    }

    /** A dot for each value, on an axis that need not reach 0. */
    public static Chart dots(String title, String valueTitle) {
        return new Chart(title, valueTitle, RowChart::dots);
    }

    /**
     * Adds a value to a name's row. Rows stand in the order in which they were first named.
     *
     * @throws BadInputException if the value is not finite
     */
    @CanIgnoreReturnValue
    public Chart add(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new BadInputException("a chart cannot show the value " + value + " of '" + name + "'");
        }
        rows.computeIfAbsent(name, unseen -> new ArrayList<>()).add(value);
        return this;
    }

    /** Where to say that there is no PNG file. */
    @CanIgnoreReturnValue
    public Chart notes(Notes listener) {
        notes = listener;
        return this;
    }

    /**
     * Writes {@code NAME.svg} into a folder, which is made if need be, and {@code NAME.png} if this machine has a font.
     *
     * @return the files written
     * @throws BadInputException if there are no values
     * @throws UncheckedIOException if a file cannot be written
     */
    @CanIgnoreReturnValue
    public List<Path> write(Path folder, String name) {
        if (rows.isEmpty()) {
            throw new BadInputException("the chart '" + title + "' has no values");
        }
        FigureFiles files = new FigureFiles(folder);
        List<Path> written = files.write(name, kind.apply(new RowChart(title, valueTitle, rows)));
        files.whyNoPng().ifPresent(notes::note);
        return written;
    }
}
