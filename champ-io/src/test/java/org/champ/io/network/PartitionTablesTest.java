package org.champ.io.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.champ.core.BadInputException;
import org.champ.core.Notes;
import org.champ.io.partition.PartitionFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionTablesTest {
    private final Scratch scratch;
    private final LoadedNetwork path;

    PartitionTablesTest(@TempDir Path folder) {
        scratch = new Scratch(folder);
        path = scratch.load(new ReadOptions(), scratch.file("path.gml", """
                graph [ node [ id 1 label "a" ] node [ id 2 label "b" ] node [ id 3 label "c" ] node [ id 4 label "d" ]
                edge [ source 1 target 2 ] edge [ source 2 target 3 ] edge [ source 3 target 4 ] ]"""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node,first,second\nd,y,2\na,x,1\nc,y,1\nb,x,1\n",
                "Name;First;Second\r\nd;None;2\r\na;x;1\r\nc;None;1.0\r\nb;x;1\r\n",
                "0 5\n0 5\n1 5\n1 6\n",
                "0,0,1,1\n5,5,5,6\n",
                "node,first,second\na,\uff11,5\nb,1,5\nc,2,5\nd,2,6\n",
                "d,c,b,a\n1,1,0,0\n6,5,5,5\n",
                ",0,1\n0,0,5\n1,0,5\n2,1,5\n3,1,6\n",
                "\"\",\"V1\",\"V2\"\n\"1\",0,5\n\"2\",0,5\n\"3\",1,5\n\"4\",1,6\n",
                "partition,node,community\np,a,1\np,b,1\np,c,2\np,d,2\nq,d,2\nq,c,1\nq,b,1\nq,a,1\n",
                "*Partition one\n*Vertices 4\n1\n1\n2\n2\n*Partition small\n*Vertices 1\n1\n*Partition two\n*Vertices 4\n1\n1\n1\n2\n"
            })
    void everyLayoutGivesTheSamePartitions(String text) {
        assertThat(labels(text)).containsExactly(new int[] {0, 0, 1, 1}, new int[] {0, 0, 0, 1});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "% from Pajek\r\n*Vertices 4\r\n7\r\n7\r\n8\r\n8\r\n",
                "Id,Label,timeset,Degree,modularity_class\n1,a,,1,0\n2,b,,2,0.0\n3,c,,2,1\n4,d,,1,1\n",
                "# v2.8\n# node_id module flow\n3 1 0.3\n4 1 0.2\n2 2 0.3\n1 2 0.2\n"
            })
    void cluFilesAndGephisTableHoldOnePartition(String text) {
        assertThat(labels(text)).containsExactly(new int[] {0, 0, 1, 1});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "node,p/a,1/b,1/c,2|misses 1 node",
                "node,p/a,1/b,1/c,2/e,2|no node 'e'",
                "node,p/a,1/b,1/c,2/d,2/a,2|listed twice",
                "node,p/a,1/b,/c,2/d,2|misses 1 node of the network, such as 'b'",
                "node,p,q/a,1,1/b,,1/c,2,1/d,2,1|line 3",
                "node,p/a,1/b,NA/c,2/d,2|as 'NA' says",
                "1/1/2|labels for 3 nodes",
                "1,1,2,2/1,1,1,2/1,2,2,2/1,1,2,1|could lie either way",
                "1,1,2|labels for 3 nodes",
                "[0, 0, 1, 1]|brackets",
                "[0 0 1 1]|brackets",
                "[/0,/0,/1,/1/]|brackets",
                "[[0, 0, 1, 1], [0, 0, 0, 1]]|brackets",
                "{\"a\": 0, \"b\": 0, \"c\": 1, \"d\": 1}|brackets",
                "*Vertices 4/1/1/2|4 values are declared"
            })
    void aPartitionMustCoverTheNodes(String lines, String message) {
        assertThatThrownBy(() -> labels(lines.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aNodeTableAddsAttributesAndIsolatedNodes() {
        Path nodes = scratch.file("nodes.csv", "Id;Club\nc;red\na;NA\nb;blue\n");
        LoadedNetwork loaded = scratch.load(new ReadOptions().nodeTable(nodes), scratch.file("net", "a b\n"));
        assertThat(loaded.network().nodeNames()).containsExactly("a", "b", "c");
        assertThat(loaded.labels("club")).containsExactly("", "blue", "red");
    }

    @Test
    void aWordAmongNumbersIsNamedAndASpreadsheetErrorIsAGap() {
        Path nodes = scratch.file("nodes.csv", "node,age,size\na,31,2\nb,old,#DIV/0!\nc,40,4\n");
        LoadedNetwork loaded = scratch.load(new ReadOptions().nodeTable(nodes), scratch.file("net", "a b\nb c\n"));

        assertThat(loaded.labels("size")).containsExactly("2", "", "4");
        assertThat(scratch.notes())
                .contains("'age' is taken for text", "line 3 has 'old'")
                .doesNotContain("'size'");
    }

    @Test
    void anUnquotedDecimalCommaShiftsNoHeading() {
        Path nodes = scratch.file("nodes.csv", "node,age\na,31,5\nb,40,5\nc,22,5\n");
        Scratch.assertRefused(
                () -> scratch.load(new ReadOptions().nodeTable(nodes), scratch.file("net", "a b\nb c\n")),
                "more cells than the header");
    }

    @Test
    void aCluFileGivesAnAttribute() {
        Path labels = scratch.file("club.clu", "*Vertices 2\n7\n8\n");
        assertThat(scratch.load(new ReadOptions().nodeTable(labels), scratch.file("net", "a b\n"))
                        .labels("partition"))
                .containsExactly("7", "8");
    }

    private List<int[]> labels(String text) {
        return PartitionFiles.read(scratch.file("partitions", text), path, Scratch.CATALOG, Notes.IGNORED)
                .partitions()
                .stream()
                .map(named -> named.partition().labels())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"node,community\nid,x\nb,x\nnode,y\n", "id,first\nid,1\nb,1\nnode,2\n"})
    void aNodeMayBeCalledLikeAHeading(String text) {
        LoadedNetwork words = scratch.load(new ReadOptions(), scratch.file("words", "from,to\nnode,id\nid,b\n"));
        assertThat(PartitionFiles.read(scratch.file("parts", text), words, Scratch.CATALOG, Notes.IGNORED)
                        .partitions())
                .extracting(named -> named.partition().labels())
                .containsExactly(new int[] {0, 1, 1});
    }

    @Test
    void filesWithNamesAreMatchedByThemAlsoAfterOneWithout() {
        List<Path> files = List.of(
                scratch.file("bare", "1\n1\n2\n"),
                scratch.file("one", "node,p\na,1\nb,1\nc,2\n"),
                scratch.file("other", "node,p\nc,2\nb,1\na,1\n"));
        assertThat(PartitionFiles.readAligned(files, Scratch.CATALOG, Notes.IGNORED))
                .extracting(named -> named.partition().labels())
                .containsExactly(new int[] {0, 0, 1}, new int[] {0, 0, 1}, new int[] {0, 0, 1});
    }
}
