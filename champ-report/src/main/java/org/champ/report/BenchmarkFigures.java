package org.champ.report;

import java.nio.file.Path;
import java.util.List;
import org.champ.analysis.benchmark.Standings;
import org.champ.core.Notes;
import org.champ.report.internal.draw.FigureFiles;
import org.champ.report.internal.figure.StandingsFigures;

/** Draws the outcome of a benchmark. */
public final class BenchmarkFigures {
    private static final String MEASURES = "benchmark";
    private static final String GAPS = "benchmark-gap";

    private BenchmarkFigures() {}

    /**
     * Writes {@code benchmark} and, where one parameter is free, {@code benchmark-gap} into a folder, each as SVG and PNG.
     *
     * @param notes told if this machine cannot paint PNG files
     */
    public static void write(Standings standings, Path folder, Notes notes) {
        FigureFiles files = new FigureFiles(folder);
        files.write(MEASURES, StandingsFigures.measures(standings));
        StandingsFigures.gaps(standings).ifPresent(drawing -> files.write(GAPS, drawing));
        files.whyNoPng().ifPresent(notes::note);
    }

    /**
     * The files in a folder that CHAMP did not write, and that {@link #write} might replace.
     *
     * @since 1.1
     */
    public static List<Path> foreignFiles(Path folder) {
        return FigureFiles.foreign(folder, List.of(MEASURES, GAPS));
    }

    /** Removes the figures of an earlier benchmark from a folder, and no other files. */
    public static void remove(Path folder) {
        FigureFiles.remove(folder, List.of(MEASURES, GAPS));
    }
}
