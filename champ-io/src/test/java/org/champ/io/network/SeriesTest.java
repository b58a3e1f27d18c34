package org.champ.io.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.champ.core.network.Network;
import org.champ.core.network.Series;
import org.champ.core.network.SparseMatrix;
import org.champ.io.network.ReadOptions.Shaping;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeriesTest {
    private static final String SERIES = "time,x,y,z\n1,1,2,0.5\n2,2,1.5,0.25\n3,4,3.5,2\n4,3,8,-1\n5,5,7,0\n";
    private static final String WEIGHTS = "source,target,weight\na,b,5\na,b,1\nb,c,4\nc,d,3\nd,a,-2\na,a,4\n";

    private Scratch scratch;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        scratch = new Scratch(folder);
    }

    private static ReadOptions correlate() {
        return new ReadOptions().with(Shaping.CORRELATE);
    }

    private static double[] pairs(Network network, int first) {
        SparseMatrix weights = network.adjacency();
        return new double[] {
            weights.get(first, first + 1),
            weights.get(first, first + 2),
            weights.get(first + 1, first + 2),
            weights.get(first, first)
        };
    }

    @Test
    void aRowOfGroupsMayStandAboveTheHeader() {
        assertThat(scratch.read("When,Values,,\ntime,x,y,z\n1,1,2,4\n2,2,1,3\n3,4,3,9\n4,0,5,1\n", correlate())
                        .nodeNames())
                .containsExactly("x", "y", "z");
    }

    /** From NumPy 2.4.6: {@code corrcoef} of all rows, and of the last three. */
    @Test
    void correlationsEqualNumPyWholeAndInWindows() {
        Network whole = scratch.read(SERIES, correlate());
        Network sliding = scratch.read(SERIES, correlate().window("3").step("2"));

        assertThat(scratch.read("x,time,y\n1,1,2\n2,2,1\n4,3,3\n", correlate()).nodeNames())
                .containsExactly("x", "y");
        assertThat(whole.nodeNames()).containsExactly("x", "y", "z");
        assertThat(pairs(whole, 0))
                .containsExactly(
                        new double[] {0.6441937525140227, 0.10939874362342088, -0.5735799511750465, 0}, within(1e-14));
        assertThat(sliding.layerNames()).containsExactly("1", "3");
        assertThat(pairs(sliding, 3))
                .containsExactly(
                        new double[] {-0.21160368475757946, 0.3273268353539886, -0.992777757560162, 0}, within(1e-14));
    }

    @Test
    void severalFilesAreSubjectsInNoOrder() {
        LoadedNetwork loaded = scratch.load(
                correlate(),
                scratch.file("sub1.csv", SERIES),
                scratch.file("sub2.csv", SERIES + "6,1,1,1\n"),
                scratch.file("sub3.csv", SERIES));

        assertThat(scratch.notes()).contains("categorical");
        assertThat(loaded.series().orElseThrow().windows()).containsEntry("sub2", new Series.Window(1, 0, 6));
    }

    @Test
    void anArrayHasASeriesInEachColumn() {
        Network network = scratch.load(correlate(), Path.of("src/test/resources/binary/edges.npy"))
                .network();

        assertThat(network.nodeNames()).startsWith("1", "2");
        assertThat(network.edgeCount()).isEqualTo(network.nodeCount() * (network.nodeCount() - 1) / 2);
    }

    @Test
    void aConstantOrMissingSeriesIsNamed() {
        Scratch.assertRefused(() -> scratch.read("x,y,z\n1,2,7\n2,1,7\n4,3,7\n", correlate()), "'z' is constant");
        Scratch.assertRefused(() -> scratch.read(SERIES.replace("3.5", "NA"), correlate()), "series 'y'", "line 4");
        Scratch.assertRefused(() -> scratch.read(SERIES, correlate().window("6")), "fits in them");
        Scratch.assertRefused(() -> scratch.read(SERIES, correlate().window("3s")), "number of rows");
    }

    @Test
    void withoutTheFlagATableOfSeriesIsAskedAbout() {
        scratch.assertRefused(
                IntStream.range(0, 30)
                        .mapToObj(row -> IntStream.range(0, 8)
                                .mapToObj(column -> Double.toString(Math.sin(row * 8.0 + column + 1)))
                                .collect(Collectors.joining(",")))
                        .collect(Collectors.joining("\n", "a,b,c,d,e,f,g,h\n", "\n")),
                "--correlate");
    }

    @Test
    void thresholdDensityAndBinaryApplyInThatOrderToSummedWeights() {
        assertThat(Scratch.entries(scratch.read(WEIGHTS, new ReadOptions().threshold(4))))
                .containsExactly("a-a:8", "a-b:6", "b-c:4");
        assertThat(Scratch.entries(scratch.read(WEIGHTS, new ReadOptions().density(0.5))))
                .containsExactly("a-a:8", "a-b:6", "b-c:4", "c-d:3");
        assertThat(Scratch.entries(scratch.read(
                        WEIGHTS, new ReadOptions().threshold(4.5).density(0.5).with(Shaping.BINARY))))
                .containsExactly("a-b:1");
        assertThat(scratch.read(WEIGHTS, new ReadOptions().threshold(6)).nodeCount())
                .isEqualTo(4);
        Scratch.assertRefused(() -> scratch.read(WEIGHTS, new ReadOptions().threshold(7)), "heavy enough");
        Scratch.assertRefused(() -> new ReadOptions().density(10), "at most 1");
    }
}
