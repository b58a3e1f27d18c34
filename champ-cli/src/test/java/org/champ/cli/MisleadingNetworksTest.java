package org.champ.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.core.envelope.Domain;
import org.champ.core.envelope.Envelope;
import org.champ.core.envelope.Planes;
import org.champ.core.parameter.Range;
import org.champ.core.parameter.Region;
import org.champ.core.partition.Partition;
import org.champ.metrics.Similarity;
import org.champ.testkit.DataFolder;
import org.champ.testkit.Histories;
import org.champ.testkit.PlainCsv;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Networks on which a plausible method gives confident and wrong advice. */
class MisleadingNetworksTest {
    private final Workspace work;

    MisleadingNetworksTest(@TempDir Path folder) {
        work = new Workspace(folder);
    }

    @TestFactory
    Stream<DynamicTest> aSmoothNetworkIsAContinuum() {
        return DynamicTest.stream(
                PlainCsv.rows(DataFolder.data("smooth/index.csv")).stream(), row -> row.get("name"), row -> {
                    JsonNode result = work.result(
                            "run " + DataFolder.data("smooth/" + row.get("name") + ".csv.gz") + " --resamples 0");
                    assertThat(result.get("recommendations")).isEmpty();
                    assertThat(result.get("structure").asString()).isEqualTo("continuum");
                    assertThat(result.get("verdict").asString()).contains("--communities");
                });
    }

    @Test
    void aFacebookNetworkIsNoCloud() {
        assertThat(counts(work.result("run " + DataFolder.data("real/fb-amherst.csv.gz") + " --resamples 0"))
                        .get(0))
                .isBetween(7, 11);
    }

    @Test
    void shuffledLabelsAreNotRecommended() {
        JsonNode result = work.result(
                "prune " + misleading("planted.csv") + " --partitions " + misleading("shuffled-labels.csv"));

        assertThat(result.get("recommendations")).isEmpty();
        assertThat(result.get("verdict").asString()).doesNotContain("stronger");
    }

    @Test
    void aRingOfCliquesIsCutIntoItsCliques() {
        assertThat(counts(work.result("run " + misleading("ring-of-4-cliques.csv"))))
                .startsWith(200);
    }

    @Test
    void twoRunsAreSpentWhereCommunitiesAreLikely() {
        assertThat(counts(work.result("run " + misleading("planted.csv") + " --runs 2")))
                .isNotEmpty();
    }

    /** Two of this sweep's contenders each make the other a mere mixture of recommendations. */
    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theChoiceEndsAmongPartitionsThatMixEachOther() {
        assertThat(counts(work.result("run " + DataFolder.data("caltech/socfb-Caltech36.mtx")
                        + " --largest-component --search grid --heuristic louvain --runs 1000")))
                .hasSizeBetween(1, 3);
    }

    @Test
    void tenTinyComponentsDoNotChangeTheClub() {
        assertThat(counts(work.result("run " + misleading("karate-with-crumbs.csv")))
                                .get(0)
                        - 10)
                .isEqualTo(counts(work.result("run " + DataFolder.data("karate/karate.gml")))
                        .get(0));
    }

    @Test
    void flatGroupsOfSeriesHaveOneLevel() {
        assertThat(counts(work.result("run " + misleading("five-flat-groups.csv.gz") + " --correlate")))
                .containsExactly(5);
    }

    @ParameterizedTest
    @CsvSource({
        "heavy-weights.csv, weights are very uneven",
        "blocks-with-unrelated-weights.csv, edges alone have clearer groups"
    })
    void weightsThatHideTheGroupsAreNamed(String file, String caution) {
        assertThat(work.result("run " + misleading(file)).get("cautions").toString())
                .contains(caution, "--binary");
    }

    @ParameterizedTest
    @CsvSource({"weekdays.csv --window 1d, 3", "sparse-contacts.csv --window 144min, 4"})
    void silenceBreaksNoTeam(String input, int teams) {
        assertThat(counts(work.result("run " + misleading("") + "/" + input))).startsWith(teams);
        assertThat(events()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "random-contacts.csv --window 10 --step 2",
                "random-graph-four-times.csv",
                "random-lasting-edges.csv",
                "random-walks.csv --correlate"
            })
    void layersThatOnlyResembleEachOtherHaveNoCommunities(String input) {
        assertThat(counts(work.result("run " + misleading("") + "/" + input))).isEmpty();
    }

    @Test
    void theUnitOfTheWeightsChangesNoAnswer() throws IOException {
        Files.write(
                work.file("small-unit.csv"),
                Stream.concat(
                                Stream.of("source,target,weight,layer"),
                                PlainCsv.rows(misleading("large-unit-layers.csv")).stream()
                                        .map(row -> String.join(
                                                ",",
                                                row.get("source"),
                                                row.get("target"),
                                                Double.toString(PlainCsv.number(row, "weight") / 65536),
                                                row.get("layer"))))
                        .toList());

        assertThat(work.result("run @small-unit.csv")
                        .at("/recommendations/0/partition")
                        .asString())
                .isEqualTo(work.result("run " + misleading("large-unit-layers.csv"))
                        .at("/recommendations/0/partition")
                        .asString());
    }

    @ParameterizedTest
    @EnumSource(Histories.Form.class)
    void aHistoryHasItsPlantedEventAndNoOther(Histories.Form form) throws IOException {
        for (Histories.Plot plot : List.of(Histories.Plot.STEADY, Histories.Plot.MERGE)) {
            Histories.History history = Histories.of(form, plot, 1000);
            Files.write(work.file("history.csv"), history.lines());
            JsonNode result = work.result(
                    "run @history.csv" + (form == Histories.Form.LAYERS ? "" : " --window " + history.window())
                            + (form == Histories.Form.SERIES ? " --correlate" : ""));

            assertThat(events())
                    .filteredOn(row ->
                            result.at("/recommendations/0/partition").asString().equals(row.get("partition")))
                    .extracting(row -> row.get("event"))
                    .isEqualTo(plot == Histories.Plot.STEADY ? List.of() : List.of("merge"));
        }
    }

    /** The members of a group without ties are filed under another group, which must not hide the event. */
    @ParameterizedTest
    @CsvSource({"DEATH, death, 2", "BIRTH, birth, 9"})
    void aDeathIsNoMergeAndABirthNoSplit(Histories.Plot plot, String event, int seed) throws IOException {
        Histories.History history = Histories.of(Histories.Form.SERIES, plot, seed);
        Files.write(work.file("history.csv"), history.lines());
        String first = work.result("run @history.csv --correlate --window " + history.window())
                .at("/recommendations/0/partition")
                .asString();

        assertThat(events())
                .filteredOn(row -> first.equals(row.get("partition")))
                .extracting(row -> row.get("event"))
                .containsExactly(event);
    }

    @Test
    void subjectsWithWindowsAreFollowedThroughTimeAlone() throws IOException {
        writeTwoSubjects(3);

        work.result("run @sub-1.csv @sub-2.csv --correlate --window 80 --runs 60");

        assertThat(PlainCsv.rows(work.file("out/layers.csv")))
                .extracting(row -> row.get("subject"))
                .containsExactly("sub-1", "sub-1", "sub-2", "sub-2");
        assertThat(events()).isEmpty();
    }

    /** In a window of 80 rows, two of five independent groups often correlate by chance. */
    @ParameterizedTest
    @ValueSource(ints = {3, 6, 7})
    void groupsThatOneWindowJoinsByChanceAreNoFurtherAnswer(int seed) throws IOException {
        writeTwoSubjects(seed);

        assertThat(counts(work.result("run @sub-1.csv @sub-2.csv --correlate --window 80 --runs 60")))
                .containsExactly(5);
    }

    private void writeTwoSubjects(int seed) throws IOException {
        List<String> lines =
                Histories.of(Histories.Form.SERIES, Histories.Plot.STEADY, seed).lines();
        Files.write(work.file("sub-1.csv"), lines.subList(0, 161));
        Files.write(
                work.file("sub-2.csv"),
                Stream.concat(lines.stream().limit(1), lines.subList(161, 321).stream())
                        .toList());
    }

    @Test
    void aLatticeStaysAContinuumWhenItIsCutIntoEight() throws IOException {
        Files.write(
                work.file("lattice.csv"),
                IntStream.range(0, 1000)
                        .boxed()
                        .flatMap(node -> IntStream.of(1, 10, 100)
                                .filter(step -> node / step % 10 < 9)
                                .mapToObj(step -> node + "," + (node + step)))
                        .toList());

        JsonNode result = work.result("run @lattice.csv --communities 8");

        assertThat(result.get("structure").asString()).isEqualTo("continuum");
        assertThat(counts(result)).containsExactly(8);
    }

    /** Two runs find one partition of the club, which then seems to be the best everywhere. */
    @ParameterizedTest
    @CsvSource({"2, true", "40, false"})
    void aSearchThatCannotCoverTheRangeSaysSo(int runs, boolean warned) {
        String cautions = work.result("run ../examples/karate.csv --runs " + runs)
                .get("cautions")
                .toString();

        assertThat(cautions.contains("too short to cover the range")).isEqualTo(warned);
    }

    /** Like a lattice, this network has squares and no triangles. It is known for its two groups. */
    @ParameterizedTest
    @ValueSource(strings = {"", " --bipartite", " --quality bipartite"})
    void theSouthernWomenAreNoContinuum(String options) {
        assertThat(counts(work.result("run " + DataFolder.data("davis/davis.csv") + options)))
                .contains(2);
    }

    @Test
    void theSchoolsEventsAreAtLunch() {
        JsonNode result = work.result("run " + DataFolder.data("school/primaryschool.tsv.gz")
                + " --columns time,source,target,skip,skip --window 1h");

        assertThat(counts(result).get(0)).isBetween(10, 15);
        assertThat(events())
                .filteredOn(row ->
                        result.at("/recommendations/0/partition").asString().equals(row.get("partition")))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.get("layer")).matches("day [12] 1[1-4]:.*"));
    }

    /** The peer is Leiden at γ = 1, whose score another program measured. */
    @ParameterizedTest
    @CsvSource({"airports, 1", "pbmc3k, 1", "pollen, 3", "lazega --coupling categorical, 3"})
    void aRecommendationIsAheadOfPlainLeiden(String input, int recommendationsThatCount) {
        String name = input.replaceFirst(" .*", "");
        JsonNode result = work.result("run " + DataFolder.data("real/" + name + ".csv.gz")
                + input.substring(name.length()) + " --resamples 0");
        Map<String, Map<String, String>> truth = Maps.uniqueIndex(
                PlainCsv.rows(DataFolder.data("real/" + name + ".truth.csv.gz")), row -> row.get("node"));
        List<Map<String, String>> found = PlainCsv.rows(work.file("out/partitions.csv"));
        double best = result.get("recommendations")
                .valueStream()
                .limit(recommendationsThatCount)
                .flatMapToDouble(each -> Stream.of("level_1", "level_2")
                        .mapToDouble(level -> ami(
                                found,
                                each.get("partition").asString(),
                                row -> truth.getOrDefault(row.get("node"), Map.of())
                                        .getOrDefault(level, ""))))
                .max()
                .orElseThrow();

        assertThat(best)
                .isGreaterThan(PlainCsv.rows(DataFolder.reference("real_peers.csv")).stream()
                        .filter(row -> row.get("name").equals(name))
                        .mapToDouble(row -> PlainCsv.number(row, "leiden"))
                        .findAny()
                        .orElseThrow());
    }

    @Test
    @Tag("slow")
    void theSenateHasItsPartiesAndItsEras() {
        JsonNode result = work.result("run " + DataFolder.data("senate/senate_multiplex.edges.gz"));
        String first = result.at("/recommendations/0/partition").asString();
        Map<List<String>, Map<String, String>> senators = Maps.uniqueIndex(
                PlainCsv.rows(DataFolder.data("senate/senate_nodes.csv")),
                row -> List.of(row.get("node"), row.get("layer")));
        Function<Map<String, String>, String> party =
                row -> senators.get(List.of(row.get("node"), row.get("layer"))).get("party");
        List<Map<String, String>> modern = PlainCsv.rows(work.file("out/members.csv")).stream()
                .filter(row -> row.get("partition").equals(first) && Integer.parseInt(row.get("layer")) > 100)
                .toList();

        // The parties, then eras, and no partition of single senators.
        assertThat(ami(modern, "community", party)).isGreaterThan(0.8);
        assertThat(counts(result)).anyMatch(count -> count >= 5).allMatch(count -> count < 30);
        // Among the thousand domains of the paper's sweep, as another program made it, the first is one of the widest.
        assertThat(widerDomainsInThePapersSweep(PlainCsv.rows(work.file("out/domains.csv")).stream()
                        .filter(row -> row.get("partition").equals(first))
                        .findAny()
                        .orElseThrow()))
                .isLessThan(20);
        // If a partition is self-consistent, the advice says so, whether or not it is recommended.
        assertThat((result.get("recommendations") + " " + result.get("statements")).contains("self-consistent"))
                .isEqualTo(result.get("domains")
                        .valueStream()
                        .anyMatch(domain -> domain.get("stable").asBoolean()));
        // Copies are matched within their Congress.
        assertThat(modern.stream()
                        .mapToDouble(row -> PlainCsv.number(row, "confidence"))
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.9);
        // A party whose members were replaced has one event, and not a death with a birth.
        List<Map<String, String>> events = events().stream()
                .filter(row -> row.get("partition").equals(first))
                .toList();
        assertThat(events).extracting(row -> row.get("event")).contains("renewal");
        assertThat(events)
                .filteredOn(row -> row.get("event").equals("birth"))
                .extracting(row -> row.get("after"))
                .noneMatch(born -> events.stream()
                        .anyMatch(row -> row.get("event").equals("death")
                                && row.get("before").equals(born)));
    }

    private static long widerDomainsInThePapersSweep(Map<String, String> own) {
        Planes planes = new Planes(2);
        Stream.concat(Stream.of(own), DataFolder.referenceRows("planes/senate.csv.gz").stream())
                .forEach(row ->
                        planes.add(PlainCsv.number(row, "A"), -PlainCsv.number(row, "P"), PlainCsv.number(row, "C")));
        List<Domain> domains = Envelope.of(planes, Region.of(new Range("gamma", 0.3, 2), new Range("omega", 0, 2)))
                .domains();
        double area = domains.stream()
                .filter(domain -> domain.planes().contains(0))
                .mapToDouble(Domain::size)
                .sum();
        return domains.stream().filter(domain -> domain.size() > area).count();
    }

    /** The mean over the layers, among the rows that have a known group. */
    private static double ami(
            List<Map<String, String>> rows, String column, Function<Map<String, String>, String> group) {
        return rows.stream()
                .filter(row -> !group.apply(row).isEmpty())
                .collect(Collectors.groupingBy(row -> row.getOrDefault("layer", "")))
                .values()
                .stream()
                .mapToDouble(layer -> Similarity.between(
                                Partition.ofLabels(layer.stream()
                                        .map(row -> row.get(column))
                                        .toList()),
                                Partition.ofLabels(layer.stream().map(group).toList()))
                        .ami())
                .average()
                .orElse(0);
    }

    private List<Map<String, String>> events() {
        return PlainCsv.rows(work.file("out/events.csv"));
    }

    private static List<Integer> counts(JsonNode result) {
        return result.get("recommendations")
                .valueStream()
                .map(each -> each.get("communities").asInt())
                .toList();
    }

    private static Path misleading(String file) {
        return DataFolder.data("misleading/" + file);
    }
}
