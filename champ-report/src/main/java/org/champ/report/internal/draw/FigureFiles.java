package org.champ.report.internal.draw;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Writes drawings into a folder: always as SVG, and as PNG where this machine can paint. Threads may share it. */
public final class FigureFiles {
    private final Path folder;
    private final CompletableFuture<Optional<String>> obstacle =
            CompletableFuture.supplyAsync(FigureFiles::tryPainting);

    /** Starts to load Java's graphics and fonts in the background, which takes a while. */
    public FigureFiles(Path folder) {
        this.folder = folder;
    }

    /** A sentence on why there are no PNG files; empty if there are. */
    public Optional<String> whyNoPng() {
        return obstacle.join();
    }

    /** Returns the files written. */
    @CanIgnoreReturnValue
    public List<Path> write(String name, Drawing drawing) {
        Path svg = WholeFile.write(folder.resolve(name + ".svg"), Svg.file(drawing));
        return whyNoPng().isEmpty()
                ? List.of(svg, WholeFile.write(folder.resolve(name + ".png"), Png.of(drawing)))
                : List.of(svg);
    }

    /** Removes the named figures if this class wrote them, and their folder if they were all that it held. */
    public static void remove(Path folder, List<String> names) {
        boolean removed = false;
        for (String name : names) {
            Path svg = folder.resolve(name + ".svg");
            if (isOurs(svg)) {
                WholeFile.remove(folder.resolve(name + ".png"));
                WholeFile.remove(svg);
                removed = true;
            }
        }
        String[] left = folder.toFile().list();
        if (removed && !Files.isSymbolicLink(folder) && left != null && left.length == 0) {
            WholeFile.remove(folder);
        }
    }

    /** The files that are not ours, but that writing the named figures would replace. A PNG is ours if its SVG is. */
    public static List<Path> foreign(Path folder, List<String> names) {
        return names.stream()
                .filter(name -> !isOurs(folder.resolve(name + ".svg")))
                .flatMap(name -> Stream.of(folder.resolve(name + ".svg"), folder.resolve(name + ".png")))
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    private static boolean isOurs(Path svg) {
        return WholeFile.head(svg, Svg.PROLOGUE.length()).equals(Svg.PROLOGUE);
    }

    private static Optional<String> tryPainting() {
        Drawing sample = new Drawing("");
        sample.disc(5, 5, 3, Style.filled(Palette.BLUE).outlined(Palette.INK, 1), Tag.NONE);
        sample.text(20, 5, "γ", Lettering.SMALL);
        try {
            Png.of(sample);
            return Optional.empty();
        } catch (RuntimeException | Error failure) {
            // A missing font, library or display surfaces as one of many unrelated errors, depending on the JDK.
            return Optional.of("the figures are SVG only: Java cannot paint text here ("
                    + failure.getClass().getSimpleName()
                    + "); for PNG, install fontconfig and a font, and run Java with -Djava.awt.headless=true");
        }
    }
}
