package org.champ.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.testkit.DataFolder;
import org.champ.testkit.Generators;
import org.champ.testkit.PlainCsv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** From a table of measurements to labels. The table has three clouds of 40 rows, each far out along one feature. */
class FeaturesTest {
    private static final String HEADER = "sample,site,height,width,depth";

    private final Workspace work;
    private final Generators draw = new Generators(1);

    FeaturesTest(@TempDir Path folder) throws IOException {
        work = new Workspace(folder);
        write("table.csv", rows("s", 120, row -> row / 40));
    }

    @Test
    void theCloudsAreFoundWithTheirMarkersAndAttributes() {
        JsonNode result = work.result("run @table.csv --neighbours 10");

        assertThat(result.at("/recommendations/0/communities").asInt()).isEqualTo(3);
        assertThat(result.at("/derivation/neighbours").asString()).isEqualTo("10");
        assertThat(PlainCsv.rows(work.file("out/communities.csv")).subList(0, 3))
                .extracting(row -> row.get("markers").split(" \\+", -1)[0])
                .containsExactly("height", "width", "depth");
        assertThat(work.run("show @out").out()).contains("site: site0 100%; height +");
        work.run("verify @out");
    }

    @Test
    void aTableOfFeaturesIsNotReadAsAnythingElse() {
        work.assertRefused("info @table.csv", "--neighbours 15");
    }

    @Test
    void aMissingValueIsNamedByItsRowAndColumn() throws IOException {
        write("gap.csv", Stream.concat(rows("s", 20, row -> 0), Stream.of("last,x,1.5,NA,2")));

        work.assertRefused("info @gap.csv --neighbors 5", "line 22: the row 'last' has no value in 'width'");
    }

    @Test
    void aRowOfTotalsIsNoNode() throws IOException {
        write("summed.csv", Stream.concat(rows("s", 20, row -> 0), Stream.of("Total,,240.5,3.5,2.5")));

        work.assertRefused("info @summed.csv --neighbours 5", "line 22: the row 'Total'");
    }

    @Test
    void identicalRowsAreNoCommunityOfTheirOwn() throws IOException {
        write(
                "copies.csv",
                Stream.concat(
                        rows("s", 120, row -> row / 40),
                        IntStream.range(0, 50).mapToObj(copy -> "c" + copy + ",x,12.2,0.1,0.3")));

        assertThat(work.result("run @copies.csv --neighbours 10")
                        .at("/recommendations/0/communities")
                        .asInt())
                .isEqualTo(3);
    }

    @Test
    void newRowsJoinTheirCloudAndANewCloudIsLeftEmpty() throws IOException {
        write("batch.csv", rows("t", 50, row -> row < 20 ? 1 : 3));
        work.result("run @table.csv --neighbours 10");

        Workspace.Answer answer = work.run("place @out @batch.csv");

        assertThat(answer.out().lines().skip(1).map(line -> line.split(",", -1)[1]))
                .containsExactlyElementsOf(IntStream.range(0, 50)
                        .mapToObj(row -> row < 20 ? "2" : "")
                        .toList());
        assertThat(answer.err()).contains("placed 20 of 50 new nodes");
    }

    @Test
    void aLoneRowFarFromEveryCloudIsLeftEmptyAndThenNotCompared() throws IOException {
        write("batch.csv", Stream.of("far,x,1000,900,800", "near,x,12,0,0", "next,x,0,12,0"));
        Files.writeString(work.file("types.csv"), "node,type\nfar,c\nnear,a\nnext,b\n");
        work.result("run @table.csv --neighbours 10");
        Files.writeString(
                work.file("placed.csv"), work.run("place @out @batch.csv").out());

        assertThat(Files.readAllLines(work.file("placed.csv"))).contains("far,,", "near,1,1.0", "next,2,1.0");
        assertThat(work.run("compare @placed.csv @types.csv").err()).contains("the 2 nodes that the files share");
    }

    @Test
    void aRowWithAKnownNameAndOtherValuesIsNotTakenForTheKnownOne() throws IOException {
        write("batch.csv", rows("s", 5, row -> 2));
        work.result("run @table.csv --neighbours 10");

        work.assertRefused("place @out @batch.csv", "the row 's0' has the name of a known row, but other values");
        assertThat(work.run("place @out @table.csv").err()).contains("placed 0 of 0 new nodes");
    }

    @Test
    void aFeatureThatDrownsTheOthersIsNamed() throws IOException {
        write("units.csv", IntStream.range(0, 20).mapToObj(row -> "s" + row + ",x,1.5," + row % 2 + "," + 100 * row));

        assertThat(work.run("info @units.csv --neighbours 5").err()).contains("'depth'", "--standardise");
        assertThat(work.run("info @units.csv --neighbours 5 --standardise").err())
                .doesNotContain("'depth'");
        assertThat(work.run("info @table.csv --neighbours 5").err()).doesNotContain("--standardise");
    }

    @Test
    void aNumberOfCommunitiesCastsNoDoubtOnTheWeights() {
        assertThat(work.run("run @table.csv --neighbours 10 --communities 10:14 --no-report -o @out")
                        .out())
                .doesNotContain("--binary", "continuum");
    }

    @Test
    void aNewNodeOfANetworkFollowsMostOfItsTies() throws IOException {
        String triangles = "a,b\nb,c\na,c\nd,e\ne,f\nd,f\nc,d\n";
        Files.writeString(work.file("old.csv"), triangles);
        Files.writeString(work.file("new.csv"), triangles + "g,d\ng,e\ng,f\ng,a\nx,y\n");
        work.result("run @old.csv");

        assertThat(work.run("place @out @new.csv").out().lines())
                .contains("node,community,confidence", "g,2,0.75", "x,,")
                .anyMatch(line -> line.startsWith("a,1,"));
    }

    @Test
    void distancesAreAskedAboutAndThenGiveTheirClusters() {
        String file = DataFolder.data("misleading/distances.csv").toString();

        work.assertRefused("info " + file, "--distances");
        work.run("info " + file + " --weight distance");
        assertThat(work.result("run " + file + " --distances")
                        .at("/recommendations/0/communities")
                        .asInt())
                .isEqualTo(3);
    }

    @Test
    void aMatrixOfDistancesIsAskedAboutToo() throws IOException {
        Files.write(
                work.file("line.csv"),
                IntStream.range(0, 12)
                        .mapToObj(row -> IntStream.range(0, 12)
                                .mapToObj(column -> Integer.toString(Math.abs(row * row - column * column)))
                                .collect(Collectors.joining(",")))
                        .toList());

        work.assertRefused("info @line.csv", "--distances");
        assertThat(work.run("info @line.csv --distances --neighbours 1 --json").out())
                .contains("\"edges\": 11,");
    }

    @Test
    void noCommunityIsSmallerThanAskedUnlessItIsAComponent() throws IOException {
        Workspace.in(work.folder());
        Files.writeString(work.file("net.csv"), "x,y,1\n", StandardOpenOption.APPEND);

        work.result("run @net.csv --gamma 0:6 --runs 80 --min-size 7");

        List<Map<String, String>> nodes =
                PlainCsv.rows(work.file("out/partitions.csv")).subList(0, 48);
        assertThat(PlainCsv.rows(work.file("out/domains.csv")))
                .hasSizeGreaterThan(2)
                .allSatisfy(domain -> assertThat(nodes.stream()
                                .collect(Collectors.groupingBy(
                                        node -> node.get(domain.get("partition")), Collectors.counting()))
                                .values())
                        .allMatch(size -> size >= 7));
        work.run("verify @out");
        work.run("prune @out --min-size 13 --no-report -o @larger");
        work.run("verify @larger");
    }

    @Test
    void aRangeOfCountsHoldsWhereverOneCountDoes() throws IOException {
        Workspace.in(work.folder());

        work.result("run @net.csv --runs 80 --communities 5:8");

        assertThat(PlainCsv.rows(work.file("out/domains.csv")))
                .hasSizeGreaterThan(1)
                .allSatisfy(
                        row -> assertThat(PlainCsv.number(row, "communities")).isBetween(5.0, 8.0));
        assertThat(work.run("show @out --communities 2:4").err()).containsPattern("has [234] communities");
        work.run("verify @out");
    }

    @Test
    void aCountThatComponentsForbidSaysSo() {
        work.assertRefused(
                "run " + DataFolder.data("misleading/crumbs.csv")
                        + " --runs 30 --gamma 0.5:2 --communities 3:5 -o @out",
                "--largest-component");
    }

    @Test
    void aHeadStartAndAComparisonMayLackNodes() throws IOException {
        Files.writeString(work.file("net.csv"), "a,b\nb,c\na,c\nd,e\ne,f\nd,f\nc,d\n");
        Files.writeString(work.file("some.csv"), "node,p\nb,1\nc,1\nd,2\ne,2\n");
        Files.writeString(work.file("all.csv"), "node,p\na,2\nb,1\nc,1\nd,2\ne,2\nf,1\n");

        assertThat(work.run("run @net.csv --partitions @some.csv --runs 5 --no-report -o @out")
                        .err())
                .contains("it lacks 2 nodes");
        Workspace.Answer compared = work.run("compare @some.csv @all.csv");
        assertThat(compared.err()).contains("the 4 nodes that the files share, of 4 and 6");
        assertThat(compared.out()).contains("1.000000");
    }

    private Stream<String> rows(String prefix, int count, IntUnaryOperator cloud) {
        return IntStream.range(0, count)
                .mapToObj(row -> prefix + row + ",site" + cloud.applyAsInt(row) + ","
                        + IntStream.range(0, 3)
                                .mapToObj(axis -> String.format(
                                        Locale.ROOT, "%.3f", draw.normal() + (axis == cloud.applyAsInt(row) ? 12 : 0)))
                                .collect(Collectors.joining(",")));
    }

    private void write(String name, Stream<String> rows) throws IOException {
        Files.write(work.file(name), Stream.concat(Stream.of(HEADER), rows).toList());
    }
}
