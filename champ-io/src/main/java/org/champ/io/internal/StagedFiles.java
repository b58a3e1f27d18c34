package org.champ.io.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;

/** Writes files under temporary names, and gives them their own only when all are complete. */
public final class StagedFiles {
    public static final String SUFFIX = ".champ-partial";

    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private StagedFiles() {}

    /** Writes the contents, which are given by file name, and returns their paths. */
    @CanIgnoreReturnValue
    public static List<Path> write(Path folder, Map<String, Content> contents) {
        Path current = folder;
        try {
            for (Map.Entry<String, Content> content : contents.entrySet()) {
                current = folder.resolve(content.getKey());
                Files.createDirectories(folder);
                try (Writer out = Files.newBufferedWriter(folder.resolve(content.getKey() + SUFFIX))) {
                    content.getValue().writeTo(out);
                }
            }
            for (String name : contents.keySet()) {
                current = folder.resolve(name);
                Files.move(folder.resolve(name + SUFFIX), current, StandardCopyOption.ATOMIC_MOVE);
            }
            return contents.keySet().stream().map(folder::resolve).toList();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + current + ": " + e.getMessage(), e);
        } finally {
            contents.keySet()
                    .forEach(name -> folder.resolve(name + SUFFIX).toFile().delete());
        }
    }
}
