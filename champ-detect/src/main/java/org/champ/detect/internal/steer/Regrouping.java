package org.champ.detect.internal.steer;

import java.util.BitSet;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;
import org.champ.core.quality.Objective;
import org.champ.core.search.Recipe;
import org.champ.core.source.Detector;
import org.champ.core.source.RandomStream;
import org.champ.core.source.SteerableDetector;
import org.champ.core.source.WarmStartDetector;

/**
 * Improves the incumbent by moving whole cores, and so combines the best borders of many runs for a fraction of one's work.
 *
 * @param cores the groups of nodes that every partition of the envelope keeps together
 * @param smooths whether the borders are annealed first. Where they cut through a cloud of points, plain runs leave them ragged.
 * @see <a href="https://doi.org/10.1090/conm/588/11701">Ovelgönne and Geyer-Schulz 2013</a>
 */
record Regrouping(Partition incumbent, Partition cores, boolean smooths) implements Recipe {
    @Override
    public String name() {
        return smooths ? "smooth-and-regroup-cores" : "regroup-cores";
    }

    @Override
    public Partition run(Detector detector, Objective objective, Point point, RandomStream random) {
        if (!(detector instanceof SteerableDetector steerable)) {
            return ((WarmStartDetector) detector).improve(point, cores, random);
        }
        if (!smooths) {
            return steerable.regroup(point, incumbent, cores, random);
        }
        BitSet all = Scope.WHOLE.choose(objective.network(), incumbent, random);
        Partition smooth = steerable.anneal(Tuning.SMOOTHING_TEMPERATURE, point, incumbent, all, random);
        return steerable.regroup(point, smooth, cores.overlay(smooth), random);
    }
}
