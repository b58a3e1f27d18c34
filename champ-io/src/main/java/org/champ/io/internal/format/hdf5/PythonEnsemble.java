package org.champ.io.internal.format.hdf5;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.champ.core.network.SparseMatrix;
import org.champ.core.network.SparseMatrixBuilder;
import org.champ.core.partition.NamedPartition;
import org.champ.core.partition.Partition;
import org.champ.io.internal.Limits;
import org.champ.io.internal.format.Weights;
import org.champ.io.internal.format.array.ArrayFormat;
import org.champ.io.internal.format.array.Attributes;
import org.champ.io.internal.format.array.NumberArray;
import org.champ.io.internal.format.array.Variable;
import org.champ.io.internal.format.array.Workspace;
import org.champ.io.internal.label.RowMatching;
import org.champ.io.network.Link;
import org.champ.io.network.NetworkDraft;
import org.champ.io.network.ReadOptions;
import org.champ.io.partition.Labelling;
import org.champ.io.partition.PartitionQuery;

/** A {@code PartitionEnsemble} as the Python package CHAMP saves it: igraph's edge lists, and a row of labels for each run. */
final class PythonEnsemble implements ArrayFormat.Layout {
    private static final String GRAPH = "graph/";
    private static final String INTERLAYER = "interlayer_graph/";
    private static final String NODE_ATTRIBUTES = GRAPH + "node_attributes/";
    private static final String EDGE_ATTRIBUTES = "edge_attributes/";
    private static final String EDGES = "edge_list";
    private static final String PARTITIONS = "_partitions";
    private static final String WEIGHT = "weight";
    private static final int BYTES_PER_EDGE = 48;

    private final Workspace workspace;
    private final int nodeCount;

    PythonEnsemble(Hdf5File file) throws IOException {
        workspace = new GroupVariables(file).under();
        boolean declared = workspace.find(GRAPH + "num_nodes").isPresent();
        nodeCount = Limits.nodes(
                declared
                        ? scalar(GRAPH + "num_nodes")
                        : workspace.numbers(PARTITIONS).shape().columns(),
                file.input().name());
    }

    static boolean isIn(Hdf5File file) {
        return Hdf5File.member(file.root(), "graph", EDGES).isPresent()
                && Hdf5File.member(file.root(), PARTITIONS).isPresent();
    }

    @Override
    public void readNetwork(ReadOptions options, NetworkDraft draft) throws IOException {
        IntStream.range(0, nodeCount).forEach(draft::node);
        Link kind = scalar(GRAPH + "directed") == 0 ? Link.EDGE : Link.ARC;
        readEdges(GRAPH, weights(options), (from, to, page, weight) -> draft.link(kind, from, to, weight));
        readNodes(draft);
        if (workspace.find(INTERLAYER + EDGES).isPresent()) {
            draft.layerVector(workspace.named("layer_vec").labelsOf(nodeCount));
            draft.coupling(coupling(options));
        }
        List<int[]> runs = runs();
        for (int run = 0; run < runs.size(); run++) {
            draft.partition(new NamedPartition(runName(run), Partition.of(runs.get(run))));
        }
    }

    @Override
    public Labelling readPartitions(PartitionQuery query) throws IOException {
        List<int[]> runs = runs();
        if (runs.isEmpty()) {
            throw workspace.error("the ensemble has no partitions");
        }
        List<Labelling.Column> columns = IntStream.range(0, runs.size())
                .mapToObj(run -> new Labelling.Column(
                        runName(run), Lists.transform(Ints.asList(runs.get(run)), String::valueOf)))
                .toList();
        Optional<Variable> names = workspace.find(INTERLAYER + EDGES).isPresent() ? Optional.empty() : names();
        return RowMatching.labelling(
                names.isPresent() ? names.get().labelsOf(nodeCount) : List.of(), columns, query, workspace.input());
    }

    /** Runs count from 0, as the keys of the package's {@code ind2doms} do. */
    private static String runName(int run) {
        return "run_" + run;
    }

    private List<int[]> runs() throws IOException {
        NumberArray table = workspace.numbers(PARTITIONS);
        if (table.shape().count() == 0) {
            return List.of();
        }
        if (table.shape().columns() != nodeCount || table.shape().pages() > 1) {
            throw table.error("it is " + table.shape() + ", but the graph has " + nodeCount + " nodes");
        }
        table.place().limit(table.shape().count(), 3 * Integer.BYTES);
        int[] labels = table.indices(Integer.MAX_VALUE);
        return IntStream.range(0, table.shape().rows())
                .mapToObj(run -> Arrays.copyOfRange(labels, run * nodeCount, (run + 1) * nodeCount))
                .toList();
    }

    /** The package takes weights from {@code weight} alone, so no other attribute is used unless it is named. */
    private Optional<String> weights(ReadOptions options) {
        List<String> numeric = under(GRAPH + EDGE_ATTRIBUTES).entrySet().stream()
                .filter(attribute -> attribute.getValue() instanceof NumberArray)
                .map(Map.Entry::getKey)
                .filter(name -> options.weight().isPresent() || name.equals(WEIGHT))
                .toList();
        return Weights.choose(numeric, workspace.input(), options);
    }

    private SparseMatrix coupling(ReadOptions options) throws IOException {
        boolean weighted = workspace.find(INTERLAYER + EDGE_ATTRIBUTES + WEIGHT).isPresent()
                && !options.has(ReadOptions.Shaping.UNWEIGHTED);
        boolean directed = scalar(INTERLAYER + "directed") != 0;
        SparseMatrixBuilder entries = SparseMatrix.builder();
        readEdges(INTERLAYER, weighted ? Optional.of(WEIGHT) : Optional.empty(), (from, to, page, weight) -> {
            entries.add(from, to, weight);
            if (!directed) {
                entries.add(to, from, weight);
            }
        });
        return entries.build(nodeCount);
    }

    private void readEdges(String graph, Optional<String> weightName, NumberArray.Sink sink) throws IOException {
        NumberArray list = workspace.numbers(graph + EDGES);
        int count = list.place().limit(list.shape().rows(), BYTES_PER_EDGE);
        if (list.shape().count() != 2L * count) {
            throw list.error("it is " + list.shape() + ", and a list of edges has two columns");
        }
        int[] ends = list.indices(nodeCount);
        double[] weights = DoubleStream.generate(() -> 1).limit(count).toArray();
        if (weightName.isPresent()) {
            NumberArray given = workspace.numbers(graph + EDGE_ATTRIBUTES + weightName.get());
            weights = given.values();
            if (weights.length != count || !Arrays.stream(weights).allMatch(Double::isFinite)) {
                throw given.error("it needs a finite weight for each of the " + count + " edges");
            }
        }
        for (int edge = 0; edge < count; edge++) {
            sink.accept(ends[2 * edge], ends[2 * edge + 1], 0, weights[edge]);
        }
    }

    private void readNodes(NetworkDraft draft) throws IOException {
        Attributes attributes = new Attributes(draft, workspace.input());
        Optional<String> naming = names().map(Variable::name);
        for (Map.Entry<String, Variable> attribute : under(NODE_ATTRIBUTES).entrySet()) {
            Variable variable = attribute.getValue();
            if (variable instanceof Variable.Unreadable || !variable.shape().isVector()) {
                continue;
            }
            List<String> values = variable.labelsOf(nodeCount);
            if (naming.equals(Optional.of(variable.name()))) {
                attributes.names(values);
            } else {
                attributes.ofNodes(attribute.getKey(), values);
            }
        }
    }

    /** igraph keeps names in {@code name}, or in {@code label} if the graph came from GML. */
    private Optional<Variable> names() {
        return workspace
                .find(NODE_ATTRIBUTES + "name")
                .or(() -> workspace.find(NODE_ATTRIBUTES + "label").filter(Variable.Texts.class::isInstance));
    }

    private Map<String, Variable> under(String prefix) {
        Map<String, Variable> members = new LinkedHashMap<>();
        workspace.variables().stream()
                .filter(variable -> variable.name().startsWith(prefix))
                .forEach(variable -> members.put(variable.name().substring(prefix.length()), variable));
        return members;
    }

    private long scalar(String name) throws IOException {
        NumberArray array = workspace.numbers(name);
        if (array.shape().count() != 1) {
            throw array.error("expected one number");
        }
        return (long) array.values()[0];
    }
}
