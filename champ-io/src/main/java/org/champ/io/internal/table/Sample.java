package org.champ.io.internal.table;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.champ.io.internal.text.Cells;
import org.champ.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * The start of a table.
 *
 * @param comments the comment lines above the first row, with their marks
 * @param rows the first rows that are neither empty nor comments
 * @param whole whether the table has no further rows
 * @param shape by which a marked line is a row; none while that is being worked out
 */
record Sample(
        char delimiter,
        List<String> comments,
        List<Row> rows,
        boolean whole,
        @Nullable RowShape shape) {
    private static final int MAX_ROWS = 200;
    private static final int MIN_ROWS = 4;
    private static final int MAX_CHARACTERS = 1 << 18;
    private static final int MAX_TAGS = 10_000;
    private static final int SNIFFED_LINE_LENGTH = 1 << 16;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?");

    /** The lines without a mark give the separator and the shape. Where there are hardly any, those that start with a hashtag do. */
    static Sample of(TableSource source) throws IOException {
        List<String> plain = new ArrayList<>();
        List<String> marked = new ArrayList<>();
        try (Lines lines = source.lines()) {
            for (int characters = 0;
                    !isEnough(plain.size(), characters) && marked.size() < MAX_TAGS && lines.next(); ) {
                String text = Ascii.truncate(lines.rawText(), SNIFFED_LINE_LENGTH, "");
                if (lines.first() != 0 && !RowShape.isMarked(lines)) {
                    plain.add(text);
                    characters += lines.length();
                } else if (RowShape.mayBeName(text) && lines.length() < SNIFFED_LINE_LENGTH) {
                    marked.add(text);
                }
            }
        }
        List<String> tags = marked.stream().filter(RowShape::isTag).toList();
        boolean tagged = tags.size() >= plain.size()
                && plain.size() < MIN_ROWS
                && plain.stream().noneMatch(line -> Character.isDigit(line.charAt(0)));
        Matcher hint = EXCEL_HINT.matcher(plain.isEmpty() ? "" : plain.get(0));
        char delimiter = hint.matches()
                ? hint.group(1).charAt(0)
                : Delimiters.of(
                        tagged && plain.size() < 2
                                ? Stream.concat(plain.stream(), tags.stream()).toList()
                                : plain);
        Sample first = read(source, delimiter, null, tagged);
        if (first.rows.isEmpty()) {
            throw source.input().error("the file holds no data, only comments or empty lines");
        }
        boolean padded = !plain.isEmpty() && plain.get(plain.size() - 1).contains(delimiter + " ");
        return read(source, delimiter, RowShape.of(first, padded, marked), false);
    }

    /** The most frequent number of cells in a row; among equals, that of the later row. */
    int usualSize() {
        Map<Integer, Integer> frequencies = new HashMap<>();
        int usual = 0;
        for (Row row : rows) {
            if (frequencies.merge(row.size(), 1, Integer::sum) >= frequencies.getOrDefault(usual, 0)) {
                usual = row.size();
            }
        }
        return usual;
    }

    private static Sample read(TableSource source, char delimiter, @Nullable RowShape shape, boolean tagged)
            throws IOException {
        List<String> comments = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        try (Lines lines = source.lines()) {
            Cells cells = new Cells(lines, delimiter);
            for (int characters = 0; lines.next(); ) {
                if (lines.first() == 0
                        || (lines.number() == 1
                                && EXCEL_HINT.matcher(lines.text()).matches())) {
                    continue;
                }
                if (RowShape.isMarked(lines)
                        && !(shape == null ? tagged && RowShape.isTag(lines.text()) : shape.fits(lines, cells))) {
                    if (rows.isEmpty() && comments.size() < MAX_ROWS) {
                        comments.add(lines.text());
                    }
                } else if (isEnough(rows.size(), characters)) {
                    return new Sample(delimiter, comments, rows, false, shape);
                } else {
                    cells.split();
                    if (cells.filledSize() > 0) {
                        rows.add(new Row(lines.number(), cells.texts()));
                        characters += lines.length();
                    }
                }
            }
        }
        return new Sample(delimiter, comments, rows, true, shape);
    }

    private static boolean isEnough(int rows, int characters) {
        return rows >= MAX_ROWS || characters > (rows >= MIN_ROWS ? MAX_CHARACTERS : 16 * MAX_CHARACTERS);
    }
}
