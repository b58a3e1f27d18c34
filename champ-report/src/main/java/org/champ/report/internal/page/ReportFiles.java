package org.champ.report.internal.page;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.champ.report.internal.draw.FigureFiles;
import org.champ.report.internal.draw.WholeFile;
import org.champ.report.internal.figure.Topic;

/** The report's files in a folder. Their content tells them from a user's files of the same names. */
public record ReportFiles(Path folder) {
    /** Part of the content security policy, with which the page of every version begins. */
    private static final String PAGE_SIGNATURE = "img-src data:; style-src 'unsafe-inline'; script-src 'sha256-";

    private static final int SIGNATURE_WITHIN_BYTES = 1024;

    public Path page() {
        return folder.resolve("report.html");
    }

    public Path figures() {
        return folder.resolve("figures");
    }

    /** The files that are not ours, but that a report with these figures would replace. */
    public List<Path> foreign(List<Topic> topics) {
        Stream<Path> page =
                Stream.of(page()).filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isOurPage());
        return Stream.concat(page, FigureFiles.foreign(figures(), names(topics)).stream())
                .toList();
    }

    /** Removes the files that are ours. */
    public void remove() {
        if (isOurPage()) {
            WholeFile.remove(page());
        }
        FigureFiles.remove(figures(), names(List.of(Topic.values())));
    }

    private boolean isOurPage() {
        return WholeFile.head(page(), SIGNATURE_WITHIN_BYTES).contains(PAGE_SIGNATURE);
    }

    private static List<String> names(List<Topic> topics) {
        return topics.stream().map(Topic::fileName).toList();
    }
}
