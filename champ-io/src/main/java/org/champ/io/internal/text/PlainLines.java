package org.champ.io.internal.text;

/**
 * The short way through a long list: takes a line of bare names and numbers in one pass, which finds its end, its cells and their whole
 * values together. Any other line is left to {@link Lines#next} and {@link Cells#split}, which would read these alike.
 */
public final class PlainLines {
    private static final int MOST_CELLS = 8;

    private final Lines lines;
    private final Cells cells;
    private final char delimiter;
    private final char otherDelimiter;
    private final long[] indices = new long[MOST_CELLS];

    public PlainLines(Lines lines, Cells cells, char delimiter) {
        this.lines = lines;
        this.cells = cells;
        this.delimiter = delimiter;
        otherDelimiter = delimiter == Cells.BLANKS ? '\t' : delimiter;
    }

    /** Moves to the next line and splits it, if it is of that kind and does not start with a mark. Else the cells are spoilt. */
    public boolean next() {
        int start = lines.startOfNext();
        cells.clear();
        int at = start;
        while (at < lines.filled && cells.size() < MOST_CELLS) {
            int end = readCell(start, at);
            if (end == at || end == lines.filled || isSpecial(lines.buffer, at, at == start)) {
                return false;
            }
            byte after = lines.buffer[end];
            if (after == '\n' || after == '\r') {
                lines.moveToNext(start, end);
                return true;
            }
            if (after != delimiter && after != otherDelimiter) {
                return false;
            }
            at = end + 1;
        }
        return false;
    }

    /** As {@link Cells#index}, for a line that {@link #next} took. */
    public long index(int cell) {
        return cell < cells.size() ? indices[cell] : Numerals.NOT_AN_INDEX;
    }

    private int readCell(int lineStart, int start) {
        byte[] bytes = lines.buffer;
        int limit = lines.filled;
        int at = start;
        long value = 0;
        while (at < limit && Numerals.isDigit(bytes[at])) {
            value = 10 * value + (bytes[at++] - '0');
        }
        int digitsEnd = at;
        while (at < limit && (bytes[at] & 0xff) > ' ' && bytes[at] != delimiter) {
            at++;
        }
        boolean whole = at == digitsEnd && Numerals.digitsMakeAnIndex(bytes, start, at);
        indices[cells.size()] = whole ? value : Numerals.NOT_AN_INDEX;
        cells.add(start - lineStart, at - lineStart);
        return at;
    }

    /** Whether a cell that starts so may be quoted, in brackets, a comment or a ruler. */
    private static boolean isSpecial(byte[] bytes, int at, boolean startsLine) {
        byte first = bytes[at];
        boolean ruler = (first == '-' || first == '=') && bytes[at + 1] == first;
        return first == '"' || first == '(' || first == '{' || first == '#' || ((first == '%' || ruler) && startsLine);
    }
}
