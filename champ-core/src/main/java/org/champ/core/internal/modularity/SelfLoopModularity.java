package org.champ.core.internal.modularity;

import java.util.Set;
import org.champ.core.BadInputException;
import org.champ.core.network.Network;
import org.champ.core.network.SparseMatrix;
import org.champ.core.parameter.Formula;
import org.champ.core.parameter.Parameter;
import org.champ.core.parameter.Range;
import org.champ.core.quality.Objective;
import org.champ.core.quality.QualityFunction;
import org.champ.internal.core.ShiftedSquare;

/**
 * Modularity with {@code r} added to each diagonal entry, as a resolution that keeps the null model a configuration model. Up to a
 * positive factor and a constant, {@code Q = (A − Σ K_c² / 2m) + r·(N·A − 2 Σ K_c n_c) / 2m − r²·Σ n_c² / 2m}.
 *
 * @see <a href="https://doi.org/10.1088/1367-2630/10/5/053039">Arenas, Fernández and Gómez 2008</a>
 */
public final class SelfLoopModularity implements QualityFunction {
    @Override
    public String name() {
        return "self-loops";
    }

    @Override
    public String description() {
        return "modularity whose resolution r is a self-loop on every node";
    }

    @Override
    public Objective objective(Network network, Set<String> namedParameters) {
        Suitability.requireNoNegativeWeight(network, this);
        SparseMatrix adjacency = network.adjacency();
        if (network.isMultilayer() || !network.couplings().isEmpty() || !adjacency.isSymmetric()) {
            throw new BadInputException("the quality function 'self-loops' is for undirected networks of one layer");
        }
        double total = adjacency.sum();
        double meanStrength = total / network.nodeCount();

        // Where all strengths are equal, r is a resolution γ of 1 + r / strength, so this is γ from 0.01 to 4.
        Range usual = new Range("r", -0.99 * meanStrength, 3 * meanStrength);
        Parameter r = new Parameter(usual, "R", Parameter.Effect.ADDS, Parameter.Role.RESOLUTION, true, -meanStrength);
        return ShiftedSquare.objective(network, Formula.parabola(r, "S"), adjacency.rowSums(), -total);
    }
}
