package org.champ.report.internal.page;

import com.google.common.base.Suppliers;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.champ.analysis.CoefficientPruning;
import org.champ.analysis.Result;
import org.champ.core.BadInputException;
import org.champ.core.network.Network;
import org.champ.core.network.NodePosition;
import org.champ.internal.Threads;
import org.champ.report.internal.figure.FigureSelection;
import org.champ.report.internal.figure.Gallery;
import org.champ.report.internal.layout.Positions;
import org.champ.report.internal.subject.CarriedAttributes;
import org.champ.report.internal.subject.Classes;
import org.champ.report.internal.subject.Communities;
import org.champ.report.internal.subject.Domains;

/** All that a report shows. Neither bare coefficients nor a huge network can be explored. */
public record Content(Domains domains, Gallery gallery, Optional<Exploration> exploration) {

    public static Content of(Result result, Request request, Map<String, NodePosition> positions) {
        Network network = result.ensemble().objective().network();
        Classes labels = request.labels() == null ? null : Classes.of(network, request.labels());
        Classes groups = request.groups() == null ? null : Classes.of(network, request.groups());
        if (groups != null && !network.isMultilayer()) {
            throw new BadInputException("grouping by '" + groups.attribute()
                    + "' is for the figure of the layers, and this network has only one");
        }
        Domains domains = new Domains(result, request.provenance(), request.partition());
        if (!positions.isEmpty() && network.nodeNames().stream().noneMatch(positions::containsKey)) {
            throw new BadInputException(
                    "the positions name no node of the network, such as " + network.describeNode(0));
        }
        Communities communities = new Communities(
                domains,
                result,
                labels,
                CarriedAttributes.of(
                        network,
                        Stream.of(request.labels(), request.groups())
                                .filter(Objects::nonNull)
                                .toList(),
                        request.attributes()));
        Supplier<Gallery> gallery = Suppliers.memoize(() -> FigureSelection.of(
                result,
                communities,
                groups,
                positions.isEmpty() ? null : Positions.given(network.nodeNames(), positions),
                request.threads()));
        Supplier<Optional<Exploration>> exploration = Suppliers.memoize(() ->
                Optional.of(communities).filter(Communities::fitThePage).map(each -> Exploration.of(result, each)));
        // The advice may have to read the store, which is for one thread at a time. After that, only the figures do.
        result.advice();
        Threads.precompute(request.threads(), gallery, exploration);
        return new Content(domains, gallery.get(), exploration.get());
    }

    public static Content of(CoefficientPruning pruning, Request request) {
        if (request.labels() != null
                || request.groups() != null
                || !request.attributes().isEmpty()
                || !request.positions().isEmpty()) {
            throw new BadInputException("a table of coefficients has no nodes, and so no node attributes or positions");
        }
        Domains domains = new Domains(pruning, request.provenance(), request.partition());
        return new Content(domains, FigureSelection.of(domains, pruning.rows()), Optional.empty());
    }
}
