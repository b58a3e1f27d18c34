package org.champ.analysis.internal.prune;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.champ.core.ensemble.Candidate;
import org.champ.core.ensemble.Ensemble;
import org.champ.core.envelope.Domain;
import org.champ.core.envelope.Envelope;
import org.champ.core.network.Coupling;
import org.champ.core.network.Network;
import org.champ.core.parameter.Coefficients;
import org.champ.core.parameter.Formula;
import org.champ.core.parameter.Parameter;
import org.champ.core.parameter.Point;
import org.champ.core.parameter.Region;
import org.champ.core.partition.Partition;
import org.champ.core.partition.PartitionId;
import org.champ.core.quality.Objective;
import org.champ.core.quality.QualityFunction;

/**
 * An envelope with the partitions behind it: all that a judgement reads.
 *
 * @param contenders the partitions that competed
 * @param rows what stands for each domain, by its index
 * @param weight {@code Σ|A|}, by which differences in quality are divided
 */
public record PrunedEnsemble(
        Pruning pruning, Envelope envelope, List<Candidate> contenders, List<Row> rows, double weight) {
    /**
     * The partition that stands for a domain.
     *
     * @param label the paper's {@code X.Y}
     */
    public record Row(
            Domain domain,
            Candidate candidate,
            Partition partition,
            List<Candidate> twins,
            String label,
            int largeCount,
            OptionalDouble neighbourAmi,
            OptionalDouble labelAmi) {}

    public Ensemble ensemble() {
        return pruning.ensemble();
    }

    public QualityFunction quality() {
        return pruning.quality();
    }

    public int largeSize() {
        return pruning.largeSize();
    }

    public List<Candidate> candidates() {
        return Lists.transform(rows, Row::candidate);
    }

    public List<Partition> partitions() {
        return Lists.transform(rows, Row::partition);
    }

    public Row row(Domain domain) {
        return rows.get(domain.index());
    }

    public Objective objective() {
        return ensemble().objective();
    }

    public Network network() {
        return objective().network();
    }

    public Formula formula() {
        return objective().formula();
    }

    public Region region() {
        return envelope.region();
    }

    public List<Domain> domains() {
        return envelope.domains();
    }

    public Candidate candidate(Domain domain) {
        return row(domain).candidate();
    }

    public Partition partition(Domain domain) {
        return row(domain).partition();
    }

    /** A partition's {@code Q / Σ|A|} at a point. */
    public double value(Candidate candidate, Point point) {
        return formula().quality(candidate.coefficients(), point) / weight;
    }

    /** The modularity as it is usually shown: {@code Q / (Σ|A| + ω·ΣC)}. */
    public double modularity(Coefficients coefficients, Point point) {
        return formula().quality(coefficients, point) / (weight + wholeCoupling(point));
    }

    /** {@code ω·ΣC}, which any partition earns if no node changes its community. */
    public double wholeCoupling(Point point) {
        return couplings()
                .mapToDouble(coupling ->
                        point.get(parameterOf(coupling)) * coupling.matrix().sum())
                .sum();
    }

    /** {@code C / ΣC} of a domain's partition, or 1 without couplings. */
    public double steadiness(Domain domain) {
        double whole =
                couplings().mapToDouble(coupling -> coupling.matrix().sum()).sum();
        double kept = couplings()
                .mapToDouble(coupling -> candidate(domain).coefficients().get(parameterOf(coupling) + 1))
                .sum();
        return whole > 0 ? kept / whole : 1;
    }

    private Stream<Coupling> couplings() {
        return network().couplings().stream().filter(coupling -> parameterOf(coupling) >= 0);
    }

    private int parameterOf(Coupling coupling) {
        return formula().parameterNames().indexOf(coupling.parameterName());
    }

    /** The same at the formula's usual point, by which all partitions can be compared. */
    public double modularity(Candidate candidate) {
        return modularity(candidate.coefficients(), formula().usualPoint());
    }

    /** The envelope of other partitions of this network, whose planes are positions in the list. */
    public Envelope envelopeOf(List<Candidate> candidates, Region region) {
        return Envelope.of(formula(), Lists.transform(candidates, Candidate::coefficients), region);
    }

    /** The same quality function, with the same parameters, on another network. */
    public Objective objectiveOn(Network other) {
        return quality().objective(other, Set.copyOf(formula().parameterNames()));
    }

    public Parameter parameter(int position) {
        return formula().parameters().get(position);
    }

    /** Any partition of the ensemble. An admissible one is at hand, so the store is not read for it. */
    public Partition partition(PartitionId id) {
        return rows.stream()
                .filter(row -> row.candidate().id().equals(id))
                .map(Row::partition)
                .findFirst()
                .orElseGet(() -> ensemble().partition(id));
    }
}
