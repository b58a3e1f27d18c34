package org.champ.core.internal.modularity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.champ.core.internal.CompensatedSums;
import org.champ.core.network.Network;
import org.champ.core.network.SparseMatrix;
import org.champ.core.quality.ProductTerm;

/** The nodes' outgoing and incoming strengths, from which the configuration null models are made. */
public final class Strengths {
    private final double[] outgoing;
    private final double[] incoming;

    public Strengths(SparseMatrix weights) {
        outgoing = weights.rowSums();
        incoming = weights.isSymmetric() ? outgoing : weights.transposed().rowSums();
    }

    /** {@code sign · Σ_c out_c · in_c / ΣA} for each layer that has edges. */
    public List<ProductTerm> configurationTerms(Network network, int coefficient, int sign) {
        return termsByLayer(network, coefficient, sign, outgoing, incoming);
    }

    /** Barber's terms: the configuration model of the arcs from left to right, and of those from right to left. */
    public List<ProductTerm> bipartiteTerms(Network network, BitSet leftSide, int coefficient, int sign) {
        IntPredicate left = leftSide::get;
        IntPredicate right = left.negate();
        if (!network.isDirected()) {
            return termsByLayer(network, coefficient, 2 * sign, only(left, outgoing), only(right, incoming));
        }
        List<ProductTerm> terms = termsByLayer(network, coefficient, sign, only(left, outgoing), only(right, incoming));
        terms.addAll(termsByLayer(network, coefficient, sign, only(right, outgoing), only(left, incoming)));
        return terms;
    }

    public double total(int[] nodes) {
        return CompensatedSums.of(select(nodes, outgoing), 0, nodes.length);
    }

    private static List<ProductTerm> termsByLayer(
            Network network, int coefficient, int factor, double[] left, double[] right) {
        List<ProductTerm> terms = new ArrayList<>();
        for (int[] nodes : network.nodesByLayer()) {
            double[] layerLeft = select(nodes, left);
            double total = CompensatedSums.of(layerLeft, 0, nodes.length);
            if (total != 0) {
                terms.add(ProductTerm.of(coefficient, nodes, layerLeft, select(nodes, right), total / factor));
            }
        }
        return terms;
    }

    private static double[] only(IntPredicate side, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(node -> side.test(node) ? values[node] : 0)
                .toArray();
    }

    private static double[] select(int[] nodes, double[] values) {
        return Arrays.stream(nodes).mapToDouble(node -> values[node]).toArray();
    }
}
