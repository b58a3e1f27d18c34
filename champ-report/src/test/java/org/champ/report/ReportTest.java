package org.champ.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.champ.analysis.Champ;
import org.champ.analysis.CoefficientPruning;
import org.champ.analysis.Result;
import org.champ.core.BadInputException;
import org.champ.core.network.Network;
import org.champ.core.parameter.Coefficients;
import org.champ.core.parameter.Formula;
import org.champ.core.parameter.Point;
import org.champ.core.parameter.Range;
import org.champ.core.partition.Partition;
import org.champ.core.proof.Bound;
import org.champ.core.proof.ProofTask;
import org.champ.core.proof.Prover;
import org.champ.core.source.RandomStream;
import org.champ.report.internal.draw.Palette;
import org.champ.report.internal.subject.Colouring;
import org.champ.testkit.NetworkKind;
import org.champ.testkit.SmallNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ReportTest {
    @TempDir
    Path folder;

    @Test
    void oneParameterGetsThePapersFiguresAsSvgAndPng() throws Exception {
        String page = write(Report.of(Samples.KARATE.get()));

        assertThat(figures("svg"))
                .containsExactly(
                        "ami", "condensed", "convergence", "estimates", "flow", "lines", "modularity", "network")
                .isEqualTo(figures("png"));
        assertThat(Stream.of(
                                "id=\"recommendations\"",
                                "id=\"network\"",
                                "<h2>The communities",
                                "<h2>The parameters",
                                "<h2>The domains",
                                "<h2>Conventions")
                        .map(page::indexOf)
                        .toList())
                .isSorted()
                .doesNotContain(-1);
        assertThat(svg("network").getElementsByTagName("circle").getLength()).isEqualTo(34);
    }

    @Test
    void twoParametersGetTheMapsAndTheLayers() throws Exception {
        write(Report.of(Samples.LAYERED.get()).labels("team"));

        assertThat(figures("svg"))
                .containsExactly(
                        "condensed",
                        "convergence",
                        "domains-communities",
                        "domains-label-ami",
                        "domains-neighbour-ami",
                        "domains-regimes",
                        "estimates",
                        "layers",
                        "layers-grouped",
                        "network");
        assertThat(svg("layers-grouped").getDocumentElement().getTextContent()).contains("team 0", "team 2", "winter");
    }

    @Test
    void aColourBarNamesTheUnitOfLongNumbers() throws Exception {
        write(Report.of(Samples.heavyPlanes()));

        assertThat(svg("domains").getDocumentElement().getTextContent())
                .contains("A (× 1000000)")
                .doesNotContain("4000000");
    }

    @Test
    void threeParametersAreShownInSlices() throws Exception {
        List<Coefficients> rows =
                List.of(Coefficients.of(9, 4, 1, 0), Coefficients.of(6, 1, 0, 1), Coefficients.of(5, 2, 3, 0));
        write(Report.of(CoefficientPruning.of(
                Formula.ofCoefficientNames(List.of("A", "P", "P_minus", "C")),
                rows,
                List.of(new Range("omega", 0, 8)))));

        assertThat(svg("domains").getDocumentElement().getTextContent()).contains("ω = 1", "ω = 3", "ω = 5", "ω = 7");
    }

    @Test
    void thePngShowsEachNodeWhereAndAsTheSvgDoes() throws Exception {
        write(Report.of(Samples.KARATE.get()));
        BufferedImage png = ImageIO.read(folder.resolve("figures/network.png").toFile());
        Document svg = svg("network");
        double scale =
                png.getWidth() / Double.parseDouble(svg.getDocumentElement().getAttribute("width"));

        NodeList discs = svg.getElementsByTagName("circle");
        for (int node = 0; node < 34; node++) {
            Element disc = (Element) discs.item(node);
            int pixel = png.getRGB((int) (scale * Double.parseDouble(disc.getAttribute("cx"))), (int)
                    (scale * Double.parseDouble(disc.getAttribute("cy"))));
            assertThat("#%06x".formatted(pixel & 0xFFFFFF)).isEqualTo(disc.getAttribute("fill"));
        }
    }

    @Test
    void anotherPartitionKeepsTheLayoutAndTheColoursAndGetsItsKey() throws Exception {
        Result result = Samples.KARATE.get();
        write(Report.of(result));
        List<String> usual = discs("cx");
        String largest = discs("fill").get(33);
        write(Report.of(result).partition(result.at(0.5).label()));

        assertThat(discs("cx")).isEqualTo(usual);
        assertThat(discs("fill").get(33)).isEqualTo(largest);
        assertThat(svg("network").getDocumentElement().getTextContent()).containsIgnoringWhitespaces("Community: 1 2");
    }

    @Test
    void theLargestCommunitiesHaveColoursHoweverManySmallOnesCameBefore() {
        Partition pairsFirst = Partition.of(
                IntStream.range(0, 100).map(node -> node < 60 ? node / 2 : node).toArray());
        Partition oneLarge = Partition.of(
                IntStream.range(0, 100).map(node -> Math.min(node / 2, 30)).toArray());

        Colouring colouring =
                new Colouring(Samples.tangents(2, 1).envelope().domains(), List.of(pairsFirst, oneLarge), 0);

        assertThat(colouring.colourOfNode(0, 99)).isEqualTo(Palette.GREY);
        assertThat(colouring.colourOfNode(1, 99)).isNotEqualTo(Palette.GREY);
        assertThat(colouring.colourOfNode(1, 0)).isEqualTo(colouring.colourOfNode(0, 0));
    }

    @Test
    void theNetworksOwnCoordinatesAreTheDefaultAndOthersCanBeNamed() throws Exception {
        Network network = SmallNetworks.twoTriangles().toBuilder()
                .attribute("X_umap_1", List.of("0", "1", "2", "3", "4", "5"))
                .attribute("X_umap_2", List.of("0", "1", "0", "1", "0", "1"))
                .attribute("west", List.of("5", "4", "3", "2", "1", ""))
                .build();
        Result result = Champ.on(network).runs(10).run();

        write(Report.of(result));
        assertThat(discs("cx").stream().map(Double::valueOf).toList())
                .hasSize(6)
                .isSorted();
        assertThat(write(Report.of(result).positions(Embeddings.named(network, "west,X_umap_2"))))
                .contains("1 node without a position");
        assertThat(discs("cx").stream().map(Double::valueOf).toList())
                .hasSize(5)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThatThrownBy(() -> Embeddings.named(network, "X_tsne"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("X_umap");
    }

    @Test
    void neighboursWriteTheirCommonEndAlike() throws Exception {
        List<Coefficients> rows = List.of(
                Coefficients.of(3.9371, 3),
                Coefficients.of(2.6341, 2),
                Coefficients.of(1.33, 1),
                Coefficients.of(0, 0));

        assertThat(write(Report.of(CoefficientPruning.of(
                        Formula.ofCoefficientNames(List.of("A", "P")), rows, List.of(new Range("gamma", 0, 2))))))
                .contains("0 to 1.303<", "1.303 to 1.304<", "1.304 to 1.33<");
    }

    @Test
    void theSameResultGivesTheSamePageInAnyLocale() throws Exception {
        String first = write(Report.of(Samples.LAYERED.get()));
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            assertThat(write(Report.of(Samples.LAYERED.get()))).isEqualTo(first);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void oneDomainOfOneCommunitySaysWhatIsLeftOut() throws Exception {
        String page = write(Report.of(
                Champ.on(SmallNetworks.karate()).gamma(0, 0.1).runs(20).run()));

        assertThat(page)
                .contains(
                        "one partition is best everywhere",
                        "no pies of known labels",
                        "no figure of parameter estimates");
        assertThat(figures("svg")).contains("modularity", "network").doesNotContain("ami", "flow", "estimates");
    }

    @Test
    void fixedParametersLeaveTheNetworkAlone() throws Exception {
        assertThat(write(Report.of(
                        Champ.on(SmallNetworks.karate()).gamma(1, 1).runs(20).run())))
                .contains("every parameter is fixed");
        assertThat(figures("svg")).contains("network").doesNotContain("modularity");
    }

    @Test
    void bareCoefficientsMayHaveAnOpenEnd() throws Exception {
        assertThat(write(Report.of(Samples.tangents(4, Double.POSITIVE_INFINITY))))
                .contains("only coefficients were given", "0.75 to ∞");
        assertThat(figures("svg")).containsExactly("lines");
    }

    @Test
    void veryManyDomainsStillGiveASmallPage() throws Exception {
        String page = write(Report.of(Samples.tangents(50_000, 1)));

        assertThat(page).contains("4,000 largest of the 50,000 domains");
        assertThat(page.length()).isLessThan(4_000_000);
    }

    @ParameterizedTest
    @EnumSource(NetworkKind.class)
    void everyKindOfNetworkCanBeDrawn(NetworkKind kind) throws Exception {
        Network network = kind.objective(12, 2, 0.4, RandomStream.of(3, 0)).network();
        write(Report.of(Champ.on(network).runs(30).run()));

        assertThat(figures("svg")).contains("network", "condensed");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e200})
    void theUnitOfTheWeightsChangesNoFigure(double factor) throws Exception {
        write(Report.of(Champ.on(SmallNetworks.twoTriangles()).runs(30).run()));
        String plain = svg("lines").getDocumentElement().getTextContent();
        write(Report.of(Champ.on(SmallNetworks.scaled(SmallNetworks.twoTriangles(), factor))
                .runs(30)
                .run()));

        assertThat(svg("lines").getDocumentElement().getTextContent()).isEqualTo(plain);
    }

    @Test
    void namesStayTextInTheFiles() throws Exception {
        write(Report.of(Samples.awkwardTriangles()).labels(Samples.AWKWARD_NAMES.get(1)));

        assertThat(svg("condensed").getDocumentElement().getTextContent())
                .contains("\"><img src=x>", "<!-- &amp; \uFFFD");
    }

    @Test
    void theSignificanceBandIsDrawnWhenItWasComputed() throws Exception {
        assertThat(write(Report.of(Samples.KARATE.get().withSignificance(4))))
                .contains("the envelopes of 4 random networks");
        assertThat(figures("svg")).contains("significance");
    }

    @Test
    void anUnfinishedProofShadesItsGap() throws Exception {
        // No partition of the club has a quality above the total weight, 156.
        Prover crude = new Prover() {
            @Override
            public String name() {
                return "crude";
            }

            @Override
            public String description() {
                return "Bounds the quality by the total weight.";
            }

            @Override
            public void prove(ProofTask task) {
                task.ceiling().add(new Bound(Point.of(0), 156));
                task.ceiling().add(new Bound(Point.of(2), 156));
            }
        };
        String page = write(Report.of(
                Champ.on(SmallNetworks.karate()).gamma(0, 2).runs(50).run().prove(crude)));

        assertThat(figures("svg")).contains("gap");
        assertThat(page).contains("the most by which any partition can beat the envelope. 0 of ");
    }

    @Test
    void aNewReportRemovesItsOwnOldFiguresAndNoOthers() throws Exception {
        write(Report.of(Samples.KARATE.get()));
        Files.copy(folder.resolve("figures/network.svg"), folder.resolve("figures/mine.svg"));
        Files.writeString(folder.resolve("figures/layers.svg"), "<svg/>");
        write(Report.of(Samples.tangents(3, 1)));

        assertThat(figures("svg")).containsExactly("layers", "lines", "mine");
        assertThat(figures("png")).containsExactly("lines");
    }

    @Test
    void aWrongChoiceIsRefusedBeforeAnythingIsWritten() {
        Map<String, Report> refusals = Map.of(
                "team", Report.of(Samples.LAYERED.get()).labels("taem"),
                "'9.9'", Report.of(Samples.KARATE.get()).partition("9.9"),
                "has only one", Report.of(Samples.awkwardTriangles()).groupBy(Samples.AWKWARD_NAMES.get(1)),
                "has no nodes", Report.of(Samples.tangents(3, 1)).labels("team"));

        refusals.forEach((words, report) -> assertThatThrownBy(() -> report.write(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aMachineThatCannotPaintStillGetsThePageAndSvg() throws Exception {
        Path fonts = Files.writeString(folder.resolve("no-fonts.conf"), "<fontconfig></fontconfig>");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "-Duser.home=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Unpainted.class.getName(),
                        folder.toString())
                .redirectErrorStream(true);
        builder.environment().put("FONTCONFIG_FILE", fonts.toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(output).isZero();
        assertThat(folder.resolve("report.html")).exists();
        assertThat(figures("svg")).containsExactly("lines");
        assertThat(output).contains("SVG only");
        assertThat(figures("png")).isEmpty();
    }

    /** Draws a report in a JVM of its own. */
    static final class Unpainted {
        public static void main(String[] arguments) {
            Report.of(Samples.tangents(3, 1)).notes(System.out::println).write(Path.of(arguments[0]));
        }

        private Unpainted() {}
    }

    /** Returns the page, once every SVG has been found well-formed. */
    private String write(Report report) throws Exception {
        String page = Files.readString(report.write(folder));
        for (String name : figures("svg")) {
            assertThat(svg(name).getDocumentElement().getTextContent()).doesNotContain("NaN", "null");
        }
        return page;
    }

    private List<String> figures(String extension) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("figures"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith("." + extension))
                    .map(name -> name.substring(0, name.indexOf('.')))
                    .sorted()
                    .toList();
        }
    }

    private List<String> discs(String attribute) throws Exception {
        NodeList discs = svg("network").getElementsByTagName("circle");
        return IntStream.range(0, discs.getLength())
                .mapToObj(disc -> ((Element) discs.item(disc)).getAttribute(attribute))
                .toList();
    }

    private Document svg(String name) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("figures/" + name + ".svg").toFile());
    }
}
