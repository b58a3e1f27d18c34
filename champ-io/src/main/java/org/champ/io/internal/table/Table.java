package org.champ.io.internal.table;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.champ.core.BadInputException;
import org.champ.core.Message;
import org.champ.internal.Numbers;
import org.champ.internal.SpreadsheetText;
import org.champ.io.Input;
import org.champ.io.internal.text.Cells;
import org.champ.io.internal.text.Text;

/** A delimited text or a worksheet, with its layout worked out from the first rows. */
public final class Table {
    private static final int MOST_CELLS_KEPT = 60_000;

    final Sample sample;
    final int margin;
    final TableSource source;
    private final List<String> header;
    private final Profile body;
    private final int width;

    private Table(TableSource source, Sample sample, int margin, List<String> header, List<Row> body, int usualWidth) {
        this.source = source;
        this.sample = sample;
        this.margin = margin;
        this.header = header;
        this.body = new Profile(body);
        width = header.isEmpty() ? usualWidth : header.size();
    }

    /** A table of labels or coefficients, whose header is known by these words or else by its shape. */
    public static Table of(Input input, Predicate<List<String>> isHeader) throws IOException {
        return of(TableSource.of(input, Optional.empty(), Set.of("nodes", "vertices")), isHeader, Optional.empty());
    }

    /** The table that holds a network. It has a header only if that is stated or certain. */
    public static Table ofNetwork(
            Input input, Optional<String> sheet, Predicate<List<String>> isHeader, Optional<Boolean> stated)
            throws IOException {
        return of(TableSource.of(input, sheet, Set.of("edges", "links", "ties")), isHeader, stated);
    }

    private static Table of(TableSource source, Predicate<List<String>> isHeader, Optional<Boolean> stated)
            throws IOException {
        Sample sample = Sample.of(source);
        int margin = sample.rows().stream()
                .filter(row -> row.filledCount() > 1)
                .mapToInt(row ->
                        (int) row.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        List<Row> rows =
                sample.rows().stream().map(row -> row.withoutFirst(margin)).toList();
        int usual = sample.usualSize() - margin;
        int width = rows.stream()
                .filter(row -> row.size() == usual)
                .mapToInt(Row::filledSize)
                .max()
                .orElse(usual);
        Headers headers = new Headers(rows, width, sample.delimiter() != Cells.BLANKS);
        OptionalInt known = stated.orElse(true) ? headers.known(isHeader, stated.isPresent()) : OptionalInt.empty();
        int start = known.orElseGet(headers::titleRows);
        if (start > 0) {
            source.input()
                    .note(Message.of(
                            "skipped a title of {}, {}",
                            Numbers.counted(start, "line"),
                            Text.quote(String.join(" ", rows.get(0).cells()).strip())));
        }
        List<String> commented = known.isPresent() || !stated.orElse(true)
                ? List.of()
                : headerInComment(sample, isHeader, width, stated.isPresent());
        Table table = new Table(source, sample, margin, commented, rows.subList(start, rows.size()), width);
        return known.isPresent() || (commented.isEmpty() && stated.orElseGet(() -> headers.isHeader(start)))
                ? table.headed()
                : table;
    }

    /** This table with its first row as the header. */
    public Table headed() {
        Row row = firstRows().get(0);
        Profile below = new Profile(firstRows().subList(1, firstRows().size()));
        List<String> headings = new ArrayList<>(row.cells().subList(0, row.filledSize()));
        headings.replaceAll(SpreadsheetText::restore);
        if (new ShortHeader(row.cells(), below).mayLackFirst()) {
            headings.add(0, "");
        }
        while (headings.size() < Math.max(row.size(), width)
                && below.rows().stream().anyMatch(other -> other.filledSize() > headings.size())) {
            headings.add("");
        }
        return new Table(source, sample, margin, List.copyOf(headings), below.rows(), width);
    }

    /** The cells of the row that stands right above the header, or none. */
    public List<String> rowAboveHeader() {
        List<Row> above =
                sample.rows().subList(0, sample.rows().size() - firstRows().size());
        return header.isEmpty() || above.size() < 2
                ? List.of()
                : above.get(above.size() - 2).withoutFirst(margin).cells();
    }

    /** This table with room for a last cell that most rows lack. */
    public Table widened() {
        return new Table(source, sample, margin, header, firstRows(), width + 1);
    }

    public Input input() {
        return source.input();
    }

    public BadInputException error(String problem) {
        return error(Message.plain(problem));
    }

    public BadInputException error(Message problem) {
        return input().error(problem);
    }

    public void note(String line) {
        note(Message.plain(line));
    }

    public void note(Message line) {
        input().note(line);
    }

    /** The comment lines above the table, with their marks. */
    public List<String> comments() {
        return sample.comments();
    }

    public boolean isSpaced() {
        return sample.delimiter() == Cells.BLANKS;
    }

    /** A heading for each column, or none at all. */
    public List<String> header() {
        return header;
    }

    /** The heading of a column, which is empty if there is none. */
    public String heading(int column) {
        return header.isEmpty() ? "" : header.get(column);
    }

    /** The column whose heading has this {@link Text#key}, or −1. */
    public int column(String key) {
        return Lists.transform(header, Text::key).indexOf(key);
    }

    /** A column as a message calls it. */
    public String describe(int column) {
        return heading(column).isEmpty() ? "column " + (column + 1) : Text.quote(heading(column));
    }

    public int width() {
        return width;
    }

    /** The first rows of data. */
    public List<Row> firstRows() {
        return body.rows();
    }

    public Profile profile() {
        return body;
    }

    /** Many more of the first rows, for where the usual few leave a doubt. */
    public Profile longerProfile() {
        List<Row> kept = new ArrayList<>();
        hasRow(row -> kept.add(row.copy(cell -> cell)) && (long) kept.size() * width > MOST_CELLS_KEPT);
        return new Profile(kept);
    }

    /** Whether {@link #firstRows()} are all the rows. */
    public boolean isShort() {
        return sample.whole();
    }

    /** Whether the first column holds row names under no heading, as pandas and R write them. */
    public boolean hasIndexColumn() {
        return width > 1
                && !header.isEmpty()
                && (header.get(0).isEmpty() || Text.key(header.get(0)).equals("unnamed0"));
    }

    /** Whether a header that was taken to lack its first cell, as R's does, may as well lack its last. */
    public boolean mayLackLastHeading() {
        List<String> written = header.stream().skip(1).toList();
        return hasIndexColumn()
                && sample.rows().stream().anyMatch(row -> row.cells().equals(written))
                && new ShortHeader(written, body).mayLackLast();
    }

    /** Visits each row of data, notes the lines that are left out, and returns the number of rows. */
    @CanIgnoreReturnValue
    public long forEachRow(Consumer<Rows> visitor) throws IOException {
        try (Rows rows = new Rows(source.lines(), this)) {
            while (rows.next()) {
                visitor.accept(rows);
            }
            rows.noteLeftOut();
            return rows.position() + 1;
        }
    }

    /** Whether a row anywhere in the file passes a test. Reading stops at the first that does. */
    @CanIgnoreReturnValue
    public boolean hasRow(Predicate<Rows> test) {
        try (Rows rows = new Rows(source.lines(), this)) {
            while (rows.next()) {
                if (test.test(rows)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** NumPy, SNAP, BioGRID and Infomap put the header in the last comment. Infomap names a weight even where most rows lack it. */
    private static List<String> headerInComment(
            Sample sample, Predicate<List<String>> isHeader, int width, boolean stated) {
        String comment =
                Streams.findLast(sample.comments().stream()).orElse("#").substring(1);
        List<String> cells = Splitter.on(sample.delimiter()).trimResults().splitToList(comment);
        if (sample.delimiter() != Cells.BLANKS
                && cells.size() == width
                && width > 1
                && (isHeader.test(cells) || (stated && !comment.startsWith(" ")))) {
            return cells;
        }
        List<String> words = Splitter.onPattern("[\\s,;]+").omitEmptyStrings().splitToList(comment);
        boolean fits = words.size() == width
                || (width == 2
                        && words.size() == 3
                        && sample.delimiter() == Cells.BLANKS
                        && Heading.WEIGHT.matches(words.get(2)));
        return fits && isHeader.test(words) ? words : List.of();
    }

    /** Refuses a row that runs on beyond the header, since its cells may have slipped under the wrong headings. */
    void requireNoCellsBeyondHeader() {
        int headed = new Row(0, header).filledSize();
        if (headed > 0) {
            firstRows().stream()
                    .filter(row -> row.filledSize() > headed
                            && sample.rows().stream()
                                    .noneMatch(above ->
                                            above.line() < firstRows().get(0).line()
                                                    && above.size() >= row.filledSize() + margin))
                    .findFirst()
                    .ifPresent(row -> {
                        throw input().error(
                                        row.line(),
                                        "this row has more cells than the header. If a number has a decimal comma, save the file with decimal points or with quotes");
                    });
        }
    }
}
