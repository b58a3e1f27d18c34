package org.champ.io.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.champ.io.network.Scratch.entries;
import static org.champ.io.network.Scratch.interlayerEntries;

import com.google.common.base.Splitter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.champ.core.network.Network;
import org.champ.io.network.ReadOptions.Shaping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that allow a wrong reading. Lines are separated by a slash. */
class ReadingsTest {
    private final Scratch scratch;

    ReadingsTest(@TempDir Path folder) {
        scratch = new Scratch(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `#x,#y/#y,z/z,#x`                              | #x-#y:1 #x-z:1 #y-z:1
            from,to/#x,#y/# added later, by Kim/#y,#z      | #x-#y:1 #y-#z:1
            from,to,w/x,y,1/% old,y,2/# x,y,7              | % old-y:2 x-y:1
            Advice, spring/from,to/x,y/y,z                 | x-y:1 y-z:1
            sender,recipient/kim,lou/lou,max               | kim-lou:1 lou-max:1
            from,to/x,y,4/y,z,5                            | x-y:4 y-z:5
            from to/1 x y/2 y z                            | x-y:1 y-z:1
            from,to,when/x,y,1600000000/y,z,1600000500     | x-y:1 y-z:1
            who,whom,room,a,b/x,y,r,1,2/y,z,r,3,4/z,x,s,5,6 | x-y:1 x-z:1 y-z:1
            from,to,calls per day/x,y,4/y,z,5 | x-y:4 y-z:5
            `#1,#2,4/#2,3,5/3,4,6`                         | #1-#2:4 #2-3:5 3-4:6
            `#_x y 2/y #_x 3/y z 1`                        | #_x-y:5 y-z:1
            `#nodes #edges/1 2/2 3`                        | 1-2:1 2-3:1
            from to/---- --/x y/y z/---- --                | x-y:1 y-z:1
            n1,n2/n2,n3                                    | n1-n2:1 n2-n3:1
            ,Z,X,Y/x,2,0,1/y,0,1,0/z,0,2,0                 | x-y:1 x-z:2
            ,a,b,c,d/w,0,1,2,7/x,1,0,4,5/y,2,4,0,6/z,7,5,6,0 | w-x:1 w-y:2 w-z:7 x-y:4 x-z:5 y-z:6
            ,all,x,y,z/all,0,1,0,0/x,1,0,1,0/y,0,1,0,1/z,0,0,1,0 | all-x:1 x-y:1 y-z:1
            x,y,1/x,z,0/y,z,1                              | x-y:1 y-z:1
            `# source target weight/1 2/2 3 0.5/3 4`       | 1-2:1 2-3:0.5 3-4:1
            ,x,y,z,Sum/x,0,1,2,3/y,1,0,0,1/z,2,0,0,2/Sum,3,1,2,6 | x-y:1 x-z:2
            ,x,y,z,all/x,0,1,2,3/y,1,0,0,1/z,2,0,0,2       | x-y:1 x-z:2
            who,p,q,r/71,1,0,0/75,0,1,0/78,0,0,1/90,1,0,0/95,0,1,0 | 71-p:1 75-q:1 78-r:1 90-p:1 95-q:1
            """)
    void theOnlyReadingThatSurvivesIsTaken(String lines, String edges) {
        assertThat(String.join(" ", entries(scratch.read(lines.replace('/', '\n') + "\n"))))
                .isEqualTo(edges);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            giver,taker/kim,lou/lou,max                    | --no-header
            60000 1 2/60000 2 3/60020 1 3/60040 3 4                | --columns time,source,target
            1 2 1600000900/2 3 1600000000                  | --columns source,target,time
            from,to,kin/w,x,0/x,y,1/y,z,1                  | --columns source,target,skip
            60 1 2 A A/60 2 3 A B/80 3 1 B A               | --columns skip,source,target,skip,skip
            0.5,0.7,1,2/0.9,1.5,2,3/1.5,1.6,3,1            | --columns skip,skip,source,target
            0,11,12,13/11,0,1,0/12,1,0,1/13,0,1,0          | --header
            from,to,month/x,y,3/y,z,4                      | --columns source,target,layer
            who,whom,tieType/x,y,2/y,z,1                   | --columns source,target,skip
            x,y,True/y,z,False                             | --columns source,target,skip
            1 2 1600000900000000/2 3 1600000000000000      | --columns source,target,time
            1 2 202103/2 3 202012                          | --columns source,target,time
            id,a,b/1,1,2/2,2,3/3,3,1                       | --columns skip,source,target
            user1,user2/user7,user8/user8,user9            | --header
            nan,11,12,13/11,0,1,0/12,1,0,1/13,0,1,0        | --header
            ,Sum,x,y,z/Sum,6,3,1,2/x,3,0,1,2/y,1,1,0,0/z,2,2,0,0 | holds the sums
            ,x,y,z,Mean/x,0,1,1,0.67/y,1,0,0,0.33/z,1,0,0,0.33/Mean,0.67,0.33,0.33,0.44 | holds the sums or means
            x:y/y:z                                        | separate them by commas
            from,to/11,21,4/12,22,5/14,23,6                  | --columns source,target,weight
            ab cd/ef gh                                    | --no-header
            4 4/1 2/2 3/3 4/4 1                            | --header
            from,to/1,2,8/2,3,9/3,1,7                      | --columns source,target,weight
            from,to,time/x,y,01.02.2021/x,y,02.01.2021     | --date-order mdy
            nodedef>name VARCHAR/x/edgedef>node1,node2/x,x | GDF
            1 kim/2 lou/#/1 2                              | TGF
            <graph xmlns='http:XGMML'></graph>             | XGMML
            """)
    void severalReadingsAreAskedAbout(String lines, String option) {
        scratch.assertRefused(lines.replace('/', '\n'), option);
    }

    @Test
    void optionsSettleTheQuestion() {
        String text = "giver,taker\nkim,lou\nlou,max\n";
        assertThat(entries(scratch.read(text, new ReadOptions().header()))).containsExactly("kim-lou:1", "lou-max:1");
        assertThat(entries(scratch.read(text, new ReadOptions().noHeader()))).contains("giver-taker:1");
        assertThat(entries(scratch.read("0,11,12,13\n11,0,1,0\n12,1,0,1\n13,0,1,0\n", new ReadOptions().header())))
                .containsExactly("11-12:1", "12-13:1");
        Scratch.assertRefused(() -> scratch.read(text, new ReadOptions().columns("source", "target")), "--header");
    }

    @Test
    void columnsArePickedByHeadingOrNumber() {
        String text = "Calls\nday,n,callee,caller,line\n1,5,x,y,p\n2,6,y,z,q\n";
        assertThat(entries(scratch.read(text, new ReadOptions().columns("source=Caller", "target=callee", "weight=2"))))
                .containsExactly("x-y:5", "y-z:6");
        assertThat(scratch.notes()).contains("left out 2 columns: 'day', 'line'");
        assertThat(entries(scratch.read(text, new ReadOptions().columns("source=4", "target=3", "time=1"))))
                .containsExactly("x@1-y@1:1", "y@2-z@2:1");
        Scratch.assertRefused(
                () -> scratch.read(text, new ReadOptions().columns("source=caller", "target=other")),
                "no column 'other'");
    }

    @Test
    void aLongRunOfHashtagsIsKeptAndCommentsAreCounted() {
        assertThat(scratch.read("# tags\n" + lines(500, "#t%d,#u\n") + lines(500, "v%d,#u\n"))
                        .edgeCount())
                .isEqualTo(1000);
        assertThat(scratch.notes()).contains("left out 1 comment line");
        scratch.assertRefused("from,to,weight\nx,y,1\ny,z,2\n#t,x,many\n", "line 4", "'many'");
    }

    @Test
    void aLateNumberCorrectsOrStopsTheReading() {
        String start = "from\tto\tweight\n" + lines(300, "v%d\tu\t1\n");
        assertThat(entries(scratch.read(start + "x\ty\t0,5\nx\tz\t1.500\n"))).contains("x-y:0.5", "x-z:1500");
        scratch.assertRefused(start + "x\tz\t1.500\nx\ty\t0,5\n", "line 303", "'1.500'", "'0,5'");
    }

    @Test
    void namesWithOneHashStayApart() {
        assertThat(entries(scratch.read("from,to\nAa,BB\nBB,C#\nAa,C#\n")))
                .containsExactly("Aa-BB:1", "Aa-C#:1", "BB-C#:1");
    }

    @Test
    void theFirstRowsNamesMayComeAgainLate() {
        assertThat(scratch.read("kim,lou\n" + lines(300, "v%d,u\n") + "u,kim\n").edgeCount())
                .isEqualTo(302);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2019.12|2020.2|2020.10",
                "03/12/2020|15/01/2021|01/02/2021",
                "12/3/20|1/15/21|2/1/21",
                "3 Dec 2020|15 Jan 2021|1 Feb 2021",
                "December 3rd, 2020|January 15th, 2021|February 1st, 2021",
                "Dec 2020|Jan 2021|Feb 2021",
                "12/2020|1/2021|2/2021",
                "Q4 2020|Q1 2021|Q2 2021",
                "Q4-20|Q1-21|Q2-21",
                "9am|11am|1pm",
                "20201231T2300|20210101T0100|20210101T1000",
                "31122020|01012021|15022021",
                "2020-12-03 11:00 PM|2020-12-04 9:00 AM|2020-12-04 1:00 PM",
                "2020-12-03T12:00+09:00|2020-12-03T05:00Z|2020-12-03T01:00-05:00",
                "2020.25|2020.5|2021"
            })
    void datesOrderTheLayers(String inOrder) {
        List<String> dates = Splitter.on('|').splitToList(inOrder);
        Network network = scratch.read("from\tto\ttime\n"
                + IntStream.of(2, 0, 1)
                        .mapToObj(at -> "x\ty\t" + dates.get(at) + "\n")
                        .collect(Collectors.joining()));

        assertThat(network.layerNames()).isEqualTo(dates);
        assertThat(interlayerEntries(network)).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({"Apr Feb Jan Mar,Jan Feb Mar Apr", "Nov Dec Jan Feb,Nov Dec Jan Feb"})
    void monthsFollowTheCalendarFromAnyStart(String listed, String ordered) {
        assertThat(String.join(
                        " ",
                        scratch.read("from,to,time\nx,y," + listed.replace(" ", "\nx,y,") + "\n")
                                .layerNames()))
                .isEqualTo(ordered);
    }

    @Test
    void theOrderOfDayAndMonthMayBeGiven() {
        assertThat(scratch.read(
                                "from,to,time\nx,y,01/02/2021\nx,y,02/01/2021\n",
                                new ReadOptions().dateOrder(ReadOptions.DateOrder.DMY))
                        .layerNames())
                .containsExactly("02/01/2021", "01/02/2021");
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS,山田,山本,高橋", "windows-1251,Иван,Пётр,Анна", "UTF-8,東京,東京都,京都"})
    void namesInAnyScriptStayApart(String charset, String first, String second, String third) {
        String text = "from,to\n" + (first + "," + second + "\n" + second + "," + third + "\n").repeat(20);

        assertThat(scratch.load(new ReadOptions(), scratch.file("net", text.getBytes(Charset.forName(charset))))
                        .network()
                        .nodeNames())
                .containsExactly(first, second, third);
        assertThat(scratch.notes().contains("--encoding")).isEqualTo(!charset.equals("UTF-8"));
    }

    @Test
    void aGivenEncodingMustFit() {
        Charset polish = Charset.forName("windows-1250");
        Path file = scratch.file("net", "from,to\nŁódź,Kraków\n".getBytes(polish));

        assertThat(entries(
                        scratch.load(new ReadOptions().encoding(polish), file).network()))
                .containsExactly("Kraków-Łódź:1");
        Scratch.assertRefused(
                () -> scratch.load(new ReadOptions().encoding(StandardCharsets.UTF_8), file),
                "not UTF-8",
                "--encoding");
    }

    @Test
    void notesAreGivenOnceForManyFiles() {
        scratch.load(
                new ReadOptions(),
                IntStream.rangeClosed(1, 9)
                        .mapToObj(layer -> scratch.file("t" + layer, "1 2 3\n".repeat(layer + 1) + "2 3 5\n3 4 2\n"))
                        .toArray(Path[]::new));

        assertThat(scratch.notes())
                .containsOnlyOnce("repeated edge")
                .contains("likewise in 8 more files")
                .hasLineCount(4);
    }

    @Test
    void aDiagonalOfOnesIsNotedAndAnUndefinedOneDropped() {
        scratch.read("1 0.5 0.2\n0.5 1 0\n0.2 0 1\n");
        assertThat(scratch.notes()).contains("diagonal is all ones", "--drop-loops");
        for (String text : List.of(
                "Inf 2 0\n2 NaN 0\n0 0 -Inf\n",
                "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 nan\n2 1 2\n",
                "from,to,weight\n1,1,Inf\n1,2,2\n")) {
            assertThat(entries(scratch.read(text, new ReadOptions().with(Shaping.DROP_LOOPS))))
                    .containsExactly("1-2:2");
        }
    }

    private static String lines(int count, String form) {
        return IntStream.range(0, count)
                .mapToObj(number -> form.replace("%d", Integer.toString(number)))
                .collect(Collectors.joining());
    }
}
