package org.champ.io.internal.time;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.core.Message;
import org.champ.core.network.Series;
import org.champ.internal.Numbers;
import org.champ.internal.core.Setting;
import org.champ.io.internal.neighbours.FeatureTable;
import org.champ.io.internal.shape.Dates;
import org.champ.io.internal.shape.NodeIndex;
import org.champ.io.internal.table.Heading;
import org.champ.io.internal.table.Readings;
import org.champ.io.internal.table.Table;
import org.champ.io.internal.table.ValueTable;
import org.champ.io.internal.text.Numerals;
import org.champ.io.internal.text.Text;
import org.champ.io.network.ReadOptions;

/**
 * A table of time series. They lie in its columns, in its rows, or in one long column beside a time and a name.
 * Columns that tell the time, and totals, are no series.
 */
public final class SeriesTable {
    private static final Pattern CLOCK = Pattern.compile(
            "t|tr|frame|sample|index|volume|year|month|day|times?|time(stamp|point|step|s|ms)|date(time)?");
    private static final Pattern CALENDAR_PART = Pattern.compile("month|day");
    private static final int LAST_DAY = 31;
    private static final Message DOUBT = Message.plain("the series could lie in the rows or in the columns.");
    private static final Message AS_FEATURES = Message.of(
            "{}, in place of {}: the rows are nodes and the columns are features",
            Setting.NEIGHBOURS.with("15"),
            Setting.CORRELATE);

    private final ValueTable table;

    /** The columns that name the rows, and those that hold values. */
    private final int[] labels;

    private final int[] values;

    private SeriesTable(ValueTable table) {
        this.table = table;
        int width = table.table().width();
        labels = IntStream.range(0, width).filter(this::namesRows).toArray();
        values = IntStream.range(0, width)
                .filter(column -> !Ints.contains(labels, column))
                .toArray();
    }

    public static Series.Recording read(Table found, ReadOptions options) throws IOException {
        SeriesTable series = new SeriesTable(ValueTable.read(found, options));
        boolean isWide = !series.hasOneValueForEachTimeAndName();
        boolean saysRows = options.series().equals(Optional.of(ReadOptions.SeriesLayout.ROWS));
        int rows = series.table.rowCount();
        int columns = series.values.length;
        return series.withoutIncompleteEnds(new Readings<Series.Recording>()
                .add(!isWide, series::inLongForm)
                .add(
                        isWide && (saysRows || (options.series().isEmpty() && series.mayLieInRows())),
                        answer("rows", rows, columns),
                        series::inRows)
                .add(isWide && !saysRows, answer("columns", columns, rows), series::inColumns)
                .mention(true, AS_FEATURES)
                .read(found.input(), () -> DOUBT));
    }

    /** The question for an array of this shape. */
    public static Message question(int rows, int columns) {
        return Readings.question(
                DOUBT, List.of(answer("rows", rows, columns), answer("columns", columns, rows), AS_FEATURES));
    }

    private static Message answer(String layout, int series, int samples) {
        return Message.of(
                "{}: {} series of {} each", Setting.SERIES.with(layout), series, Numbers.counted(samples, "sample"));
    }

    private boolean hasOneValueForEachTimeAndName() {
        return values.length == 1 && labels.length == 2;
    }

    /** A heading alone does not make a clock, since a share may be called T or DAY. */
    private boolean namesRows(int column) {
        if (!table.isNumeric(column)
                || (column == 0 && (table.table().hasIndexColumn() || Heading.NODE.matches(table.heading(0))))) {
            return true;
        }
        String key = Text.key(table.heading(column));
        List<Double> numbers = Arrays.stream(table.numbers(column))
                .filter(Double::isFinite)
                .boxed()
                .toList();
        boolean isOrdered = Comparators.isInOrder(numbers, Comparator.naturalOrder())
                || Comparators.isInOrder(numbers, Comparator.reverseOrder());
        boolean cycles = (CALENDAR_PART.matcher(key).matches()
                        && numbers.stream()
                                .allMatch(value -> Numerals.isWhole(value) && value >= 1 && value <= LAST_DAY))
                || (table.table().width() == 3
                        && IntStream.range(0, 3)
                                .anyMatch(other -> !table.isNumeric(other) && !Text.areDistinct(table.texts(other))));
        return (CLOCK.matcher(key).matches() && (isOrdered || cycles))
                || (column == 0 && numbers.size() > 5 && Numerals.isCounter(table.texts(0)));
    }

    private boolean tellsTime(int column) {
        return CLOCK.matcher(Text.key(table.heading(column))).matches()
                || (!table.isNumeric(column) && isTime(table.texts(column).get(0)));
    }

    private static boolean isTime(String text) {
        return text.matches("(?i)(?:19|20)\\d\\d|(?:t|tr|time|day|week)[ _]?\\d+")
                || (Dates.otherLetters(text).isEmpty()
                        && Dates.moment(text, ReadOptions.DateOrder.DMY)
                                .or(() -> Dates.moment(text, ReadOptions.DateOrder.MDY))
                                .isPresent());
    }

    /** The rows may be the series if no column tells the time, and the headings or the shape speak for them. */
    private boolean mayLieInRows() {
        if (table.rowCount() == 0 || Arrays.stream(labels).anyMatch(this::tellsTime)) {
            return false;
        }
        List<String> headings = Arrays.stream(values).mapToObj(table::heading).toList();
        boolean namesRows = Arrays.stream(labels)
                .anyMatch(column -> !table.isNumeric(column) || Heading.NODE.matches(table.heading(column)));
        boolean namesColumns =
                headings.stream().anyMatch(heading -> !heading.isEmpty() && !heading.matches("(?i)[vx]?[-.\\d]+"));
        return (values.length > table.rowCount() && (namesRows || !namesColumns))
                || (namesRows
                        && (headings.stream().allMatch(SeriesTable::isTime)
                                || FeatureTable.hasNumberedHeadings(table.table())));
    }

    private Series.Recording inColumns() {
        Arrays.stream(labels)
                .forEach(column -> table.table()
                        .note(Message.of(
                                "left out {}, which names the rows",
                                table.table().describe(column))));
        int[] rows = rowsWithoutTotals();
        int[] columns = columnsWithoutTotals();
        return new Series.Recording(
                IntStream.range(0, columns.length)
                        .mapToObj(k -> table.heading(columns[k]).isEmpty()
                                ? Integer.toString(k + 1)
                                : table.heading(columns[k]))
                        .toList(),
                Arrays.stream(columns)
                        .mapToObj(column -> Arrays.stream(rows)
                                .mapToDouble(row -> table.number(row, column))
                                .toArray())
                        .toArray(double[][]::new));
    }

    private Series.Recording inRows() {
        int[] rows = rowsWithoutTotals();
        int[] columns = columnsWithoutTotals();
        OptionalInt names = Arrays.stream(labels)
                .filter(column -> Text.areDistinct(table.texts(column))
                        && !table.texts(column).isEmpty())
                .findFirst();
        return new Series.Recording(
                Arrays.stream(rows)
                        .mapToObj(row -> names.isPresent()
                                ? table.texts(names.getAsInt()).get(row)
                                : Integer.toString(row + 1))
                        .toList(),
                Arrays.stream(rows)
                        .mapToObj(row -> Arrays.stream(columns)
                                .mapToDouble(column -> table.number(row, column))
                                .toArray())
                        .toArray(double[][]::new));
    }

    private Series.Recording inLongForm() {
        int time = Arrays.stream(labels)
                .filter(this::tellsTime)
                .findFirst()
                .orElseThrow(
                        () -> table.table()
                                .error(
                                        "this looks like series in long form, but no column tells the time; save it with one headed 'time'"));
        List<String> names = table.texts(labels[0] == time ? labels[1] : labels[0]);
        List<String> times = table.isNumeric(time)
                ? Lists.transform(Doubles.asList(table.numbers(time)), Numerals::label)
                : table.texts(time);
        Map<String, Integer> placeOfTime =
                NodeIndex.positions(inOrder(times.stream().distinct().toList()));
        Map<String, double[]> series = new LinkedHashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            double[] own = series.computeIfAbsent(
                    names.get(row),
                    name -> DoubleStream.generate(() -> Double.NaN)
                            .limit(placeOfTime.size())
                            .toArray());
            int place = Objects.requireNonNull(placeOfTime.get(times.get(row)));
            if (!Double.isNaN(own[place])) {
                throw table.error(
                        row,
                        "the series " + Text.quote(names.get(row)) + " has a second value at "
                                + Text.quote(times.get(row)));
            }
            own[place] = table.number(row, values[0]);
        }
        table.table()
                .note(Message.of(
                        "read in long form: {} series, with the time in {}",
                        series.size(),
                        table.table().describe(time)));
        return new Series.Recording(
                List.copyOf(series.keySet()), series.values().toArray(double[][]::new));
    }

    /** Numbers and dates with the year first are sorted. Any other times keep the order of the file. */
    private static List<String> inOrder(List<String> times) {
        if (times.stream().noneMatch(time -> Double.isNaN(Numerals.parse(time)))) {
            return times.stream()
                    .sorted(Comparator.comparingDouble(Numerals::parse))
                    .toList();
        }
        return times.stream().allMatch(time -> time.matches("\\d{4}-\\d\\d.*"))
                ? times.stream().sorted().toList()
                : times;
    }

    private int[] rowsWithoutTotals() {
        int last = table.rowCount() - 1;
        int[] rows = IntStream.rangeClosed(0, last)
                .filter(row -> Arrays.stream(labels)
                        .noneMatch(column -> !table.texts(column).isEmpty()
                                && Heading.SUMMARY.matches(table.texts(column).get(row))))
                .filter(row -> row < last
                        || last < 3
                        || !Arrays.stream(values)
                                .allMatch(column -> isSum(
                                        table.number(last, column), Arrays.stream(table.numbers(column), 0, last))))
                .toArray();
        Text.tally(table.table()::note, "left out {} of totals", table.rowCount() - (long) rows.length, "row");
        return rows;
    }

    private int[] columnsWithoutTotals() {
        int[] columns = Arrays.stream(values)
                .filter(column -> !Heading.SUMMARY.matches(table.heading(column))
                        || !IntStream.range(0, table.rowCount())
                                .allMatch(row -> isSum(
                                        table.number(row, column),
                                        Arrays.stream(values)
                                                .filter(other -> other != column)
                                                .mapToDouble(other -> table.number(row, other)))))
                .toArray();
        Text.tally(table.table()::note, "left out {} of totals", values.length - (long) columns.length, "column");
        return columns;
    }

    private static boolean isSum(double total, DoubleStream terms) {
        return total != 0 && Math.abs(terms.sum() - total) <= 1e-3 * Math.abs(total);
    }

    /** Keeps the stretch in which every series has begun and none has ended. A gap within it is an error. */
    private Series.Recording withoutIncompleteEnds(Series.Recording all) {
        int length = all.values().length == 0 ? 0 : all.values()[0].length;
        int[] complete = IntStream.range(0, length)
                .filter(time -> Stream.of(all.values()).noneMatch(series -> Double.isNaN(series[time])))
                .toArray();
        int start = complete.length == 0 ? 0 : complete[0];
        int end = complete.length == 0 ? length : complete[complete.length - 1] + 1;
        for (int series = 0; series < all.values().length; series++) {
            for (int time = start; time < end; time++) {
                if (Double.isNaN(all.values()[series][time])) {
                    String problem = "the series " + Text.quote(all.names().get(series)) + " has no value at sample "
                            + (time + 1) + "; fill the gap, or save the table without that sample or series";
                    throw length == table.rowCount()
                            ? table.error(time, problem)
                            : table.table().error(problem);
                }
            }
        }
        Text.tally(
                table.table()::note,
                "left out {} at the start or the end, where some series has no value",
                length - (long) (end - start),
                "sample");
        return new Series.Recording(
                all.names(),
                Stream.of(all.values())
                        .map(series -> Arrays.copyOfRange(series, start, end))
                        .toArray(double[][]::new));
    }
}
