package org.champ.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.testkit.PlainCsv;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Generated histories in which nothing changes, of the kinds that {@link MisleadingNetworksTest} reads from files. */
@ParameterizedClass
@CsvSource({"1, 3, 10", "2, 4, 15", "3, 5, 20"})
@Tag("slow")
class SteadyHistoriesTest {
    private final Workspace work;
    private final Random random;
    private final int teams;
    private final int teamSize;
    private final int nodes;

    SteadyHistoriesTest(long seed, int teams, int teamSize, @TempDir Path folder) {
        work = new Workspace(folder);
        random = new Random(seed);
        this.teams = teams;
        this.teamSize = teamSize;
        nodes = teams * teamSize;
    }

    @Test
    void teamsLastThroughWeekends() throws IOException {
        Stream<String> contacts = LocalDate.of(2024, 1, 1)
                .datesUntil(LocalDate.of(2024, 1, 20))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .flatMap(day ->
                        Stream.generate(() -> mostlyWithinATeam() + "," + day).limit(3L * nodes));

        assertOnlyTheTeams(run("source,target,date", contacts, "--window 1d"));
    }

    @Test
    void teamsLastThoughMostMembersAreSilentInEachWindow() throws IOException {
        assertOnlyTheTeams(run("source,target,time", stamped(this::mostlyWithinATeam, 40 * nodes), "--window 1"));
    }

    /** A test against chance has false alarms, so one weak verdict in five is allowed. */
    @Test
    void overlappingWindowsOfRandomContactsSeldomHaveCommunitiesAndNeverClearOnes() throws IOException {
        List<String> verdicts = new ArrayList<>();
        for (int draw = 0; draw < 5; draw++) {
            verdicts.add(run("source,target,time", stamped(this::anyPair, 12 * nodes), "--window 10 --step 2")
                    .get("structure")
                    .asString());
        }

        assertThat(verdicts).isSubsetOf("none", "weak");
        assertThat(verdicts).filteredOn("weak"::equals).hasSizeLessThanOrEqualTo(1);
    }

    @Test
    void copiesOfOneRandomGraphHaveNoCommunities() throws IOException {
        assertNothing(run("source,target,layer", lastingEdges(0), ""));
    }

    @Test
    void randomEdgesThatLastHaveNoCommunities() throws IOException {
        assertNothing(run("source,target,layer", lastingEdges(0.2), ""));
    }

    @Test
    void randomWalksHaveNoCommunities() throws IOException {
        double[] positions = new double[nodes];
        Stream<String> rows = Stream.generate(() -> {
                    Arrays.setAll(positions, node -> positions[node] + random.nextGaussian());
                    return Arrays.stream(positions).mapToObj(Double::toString).collect(Collectors.joining(","));
                })
                .limit(5L * nodes);
        String header = IntStream.range(0, nodes).mapToObj(node -> "s" + node).collect(Collectors.joining(","));

        assertNothing(run(header, rows, "--correlate"));
    }

    @Test
    void theUnitOfTheWeightsChangesNoAnswer() throws IOException {
        List<String> edges = IntStream.range(0, 16 * nodes)
                .mapToObj(edge -> mostlyWithinATeam() + "," + edge % 4)
                .toList();
        List<String> answers = new ArrayList<>();
        for (int unit : List.of(1, 100_000)) {
            JsonNode result = run("source,target,layer,weight", edges.stream().map(edge -> edge + "," + unit), "");
            assertOnlyTheTeams(result);
            answers.add(result.at("/recommendations/0/partition").asString());
        }

        assertThat(answers.get(1)).isEqualTo(answers.get(0));
    }

    private JsonNode run(String header, Stream<String> rows, String options) throws IOException {
        Files.write(
                work.file("history.csv"), Stream.concat(Stream.of(header), rows).toList());
        return work.result(("run @history.csv " + options).strip());
    }

    private void assertOnlyTheTeams(JsonNode result) {
        assertThat(result.at("/recommendations/0/communities").asInt()).isEqualTo(teams);
        assertThat(PlainCsv.rows(work.file("out/events.csv"))).isEmpty();
    }

    private static void assertNothing(JsonNode result) {
        assertThat(result.get("recommendations")).isEmpty();
    }

    private Stream<String> stamped(Supplier<String> pair, int count) {
        return Stream.generate(() -> pair.get() + "," + random.nextInt(10_000) / 100.0)
                .limit(count);
    }

    /** Five layers, in each of which this share of the edges is drawn anew. */
    private Stream<String> lastingEdges(double turnover) {
        List<String> pairs =
                new ArrayList<>(Stream.generate(this::anyPair).limit(4L * nodes).toList());
        List<String> rows = new ArrayList<>();
        for (int layer = 1; layer <= 5; layer++) {
            pairs.replaceAll(pair -> random.nextDouble() < turnover ? anyPair() : pair);
            for (String pair : pairs) {
                rows.add(pair + "," + layer);
            }
        }
        return rows.stream();
    }

    private String mostlyWithinATeam() {
        return random.nextDouble() < 0.9 ? pairAmong(random.nextInt(teams) * teamSize, teamSize) : anyPair();
    }

    private String anyPair() {
        return pairAmong(0, nodes);
    }

    private String pairAmong(int first, int count) {
        int one = random.nextInt(count);
        int other = (one + 1 + random.nextInt(count - 1)) % count;
        return "n" + (first + one) + ",n" + (first + other);
    }
}
