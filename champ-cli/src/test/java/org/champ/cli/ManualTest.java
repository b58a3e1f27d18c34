package org.champ.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.champ.cli.internal.command.ChampCommand;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Follows the manual as a reader would. */
class ManualTest {
    private static final Path ROOT = ManualPage.ROOT;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the pages give their commands for a POSIX shell")
    @ValueSource(
            strings = {
                "README.md",
                "docs/tutorial.md",
                "docs/library.md",
                "docs/network.md",
                "docs/cells.md",
                "docs/contacts.md",
                "docs/brain.md",
                "docs/comparing.md",
                "docs/first-heuristic.md"
            })
    @Tag("slow")
    void aPagesCommandsAndJavaPrintWhatItShows(String page) throws IOException, InterruptedException {
        ManualPage text = ManualPage.today(page);

        assertThat(text.run(folder).lines()).containsAll(text.linesOf("text"));
        assertThat(text.linesOf("text")).isNotEmpty();
    }

    @Test
    void everyLinkLeadsToAFileAndEveryPageIsListed() throws IOException {
        List<Path> pages;
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            pages = files.filter(file -> file.toString().endsWith(".md")).toList();
        }
        assertThat(linksOf(ROOT.resolve("README.md"))).containsAll(pages).allMatch(Files::exists);
        for (Path page : pages) {
            assertThat(linksOf(page)).as("%s", page).allMatch(Files::exists);
        }
    }

    @Test
    void everyCommandIsDescribed() throws IOException {
        assertThat(Files.readString(ROOT.resolve("docs/commands.md")))
                .contains(ChampCommand.whole().getSubcommands().keySet().stream()
                        .map(name -> "`" + name)
                        .toList());
    }

    private static List<Path> linksOf(Path page) throws IOException {
        return Pattern.compile("]\\(([^)#:]+)[)#]")
                .matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1)).normalize())
                .toList();
    }
}
