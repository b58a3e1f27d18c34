package org.champ.report.internal.page;

import com.github.mustachejava.DefaultMustacheFactory;
import com.google.common.collect.Lists;
import com.google.common.hash.Hashing;
import com.google.common.html.HtmlEscapers;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.champ.analysis.Result;
import org.champ.analysis.choice.Recommendation;
import org.champ.analysis.choice.Statement;
import org.champ.core.Message;
import org.champ.core.network.Network;
import org.champ.core.parameter.Parameter;
import org.champ.internal.Notation;
import org.champ.internal.Numbers;
import org.champ.internal.core.Setting;
import org.champ.report.internal.figure.Figure;
import org.champ.report.internal.figure.Topic;
import org.champ.report.internal.subject.Communities;
import org.champ.report.internal.subject.Domains;
import org.champ.report.internal.subject.Symbols;

/** Fills {@code page.mustache}, which reads these components and methods by their names. */
public record Page(Content content, Domains domains, String title, List<String> commands) {
    record Card(int domain, String label, String count, String where, String reasons) {}

    record Answer(String verdict, List<Card> cards, boolean recommends, List<String> cautions, List<String> notes) {}

    record Embedded(String style, Script library, Script script) {}

    record Script(String source) {
        String digest() {
            return Base64.getEncoder()
                    .encodeToString(Hashing.sha256()
                            .hashString(source, StandardCharsets.UTF_8)
                            .asBytes());
        }
    }

    public String html() {
        DefaultMustacheFactory templates = new DefaultMustacheFactory(name -> new StringReader(Assets.read(name))) {
            @Override
            public void encode(String text, Writer out) {
                new PrintWriter(out).write(HtmlEscapers.htmlEscaper().escape(text));
            }
        };
        Embedded assets =
                new Embedded(Assets.read("report.css"), new Script(Assets.library()), new Script(Assets.script()));
        return templates
                .compile("page.mustache")
                .execute(new StringWriter(), new Object[] {assets, this})
                .toString();
    }

    Optional<Network> network() {
        return domains.result().map(result -> result.ensemble().objective().network());
    }

    /** A sentence or two on the network and the search. */
    String overview() {
        long runs = domains.pruning().runCount();
        String ranges = domains.region().ranges().stream()
                .map(range -> Notation.TYPESET.parameter(range.name())
                        + (range.isFixed() ? " = " : " from ")
                        + Notation.TYPESET.interval(range.min(), range.max()))
                .collect(Collectors.joining(" and "));
        return network().map(Page::describe).orElse("") + Numbers.whole(domains.count()) + " of "
                + Numbers.counted(domains.pruning().distinctPartitions(), "distinct partition")
                + (runs > 0 ? ", from " + Numbers.counted(runs, "run") + "," : "")
                + (domains.count() == 1 ? " is best for " : " are best somewhere for ") + ranges + ".";
    }

    Optional<Answer> answer() {
        return domains.result()
                .map(Result::advice)
                .map(advice -> new Answer(
                        spelt(advice.verdictStatement().typeset()),
                        Lists.transform(advice.recommendations(), this::card),
                        !advice.recommendations().isEmpty(),
                        Lists.transform(advice.cautionStatements(), caution -> spelt(caution.typeset())),
                        Lists.transform(advice.noteStatements(), note -> spelt(note.typeset()))));
    }

    List<Panel> networkPanels() {
        return panels(topic -> topic == Topic.NETWORK);
    }

    Optional<Panel> ruler() {
        return domains.region().freeParameters().length == 1 && domains.count() > 1
                ? Optional.of(Panel.RULER)
                : Optional.empty();
    }

    List<Panel> communityPanels() {
        List<Panel> panels = new ArrayList<>();
        content.exploration().map(Exploration::nodes).ifPresent(nodes -> {
            if (!nodes.layers().isEmpty()) {
                panels.add(Panel.ALLUVIAL);
            }
            if (domains.count() > 1) {
                panels.add(Panel.HIERARCHY);
            }
            if (content.exploration().filter(Exploration::hasComposition).isPresent()) {
                panels.add(Panel.composition(!nodes.layers().isEmpty()));
            }
            if (!nodes.matrices().isEmpty()) {
                panels.add(Panel.MATRIX);
            }
        });
        panels.addAll(panels(topic -> topic.showsCommunities() && topic != Topic.NETWORK));
        return panels;
    }

    /** The colourings of the domain map share one place, with a tab for each. */
    List<Topic> tabs() {
        return topics().filter(Topic::isMap).toList();
    }

    boolean hasTabs() {
        return tabs().size() > 1;
    }

    boolean showsParameters() {
        return !topics().allMatch(Topic::showsCommunities);
    }

    List<Panel> maps() {
        return panels(Topic::isMap);
    }

    List<Panel> parameterPanels() {
        return panels(topic -> !topic.showsCommunities() && !topic.isMap());
    }

    DomainTable table() {
        return new DomainTable(domains);
    }

    List<String> omissions() {
        List<Message> omissions = new ArrayList<>(content.gallery().omissions());
        if (domains.listed().size() < domains.count()) {
            omissions.add(Message.of(
                    "The figures and the table show the {} largest of the {} domains, to keep the page small; domains.csv has them all.",
                    Numbers.whole(domains.listed().size()),
                    Numbers.whole(domains.count())));
        }
        content.exploration().ifPresent(each -> omissions.addAll(each.omissions()));
        if (network().isPresent() && content.exploration().isEmpty()) {
            omissions.add(Message.of(
                    "There is no search, no list of members and no download, and the nodes keep the colours of partition {}, because more than {} nodes would make the page too large; partitions.csv has every partition.",
                    domains.label(domains.featured()),
                    Numbers.whole(Communities.MOST_NODES_IN_PAGE)));
        }
        return Lists.transform(omissions, this::spelt);
    }

    /** What someone who is sent the page learns of single nodes. */
    Optional<String> disclosure() {
        return content.exploration().map(exploration -> {
            List<String> carried = Lists.transform(exploration.nodes().attributes(), NodeData.Attribute::name);
            boolean hasOthers = network()
                    .filter(network -> network.attributes().size() > carried.size())
                    .isPresent();
            return "For each node, this page carries its name, its position, its communities and "
                    + (carried.isEmpty()
                            ? "none of its attributes."
                            : "these attributes: " + String.join(", ", carried) + ".")
                    + (hasOthers
                            ? spelt(Message.of(
                                    " Attributes that it does not carry appear only as totals of {} or more nodes in a community; {} adds them for each node.",
                                    Totals.FEWEST_NODES,
                                    Setting.ATTRIBUTES))
                            : "");
        });
    }

    /** A page that shows commands names the options as they do. */
    private String spelt(Message message) {
        return message.text(commands.isEmpty() ? Message.Spelling.JAVA : Message.Spelling.COMMAND_LINE);
    }

    /** With nothing to recommend, the page shows no partition until the reader asks for one. */
    boolean opensOnTheVerdict() {
        return domains.result().isPresent() && domains.recommended().isEmpty() && !domains.isFeaturedByChoice();
    }

    boolean hasResolution() {
        return domains.region().names().contains(Parameter.RESOLUTION.name());
    }

    boolean leavesOut() {
        return !omissions().isEmpty();
    }

    boolean isCoupled() {
        return network().filter(network -> !network.couplings().isEmpty()).isPresent();
    }

    String formula() {
        return Symbols.of(domains.formula());
    }

    boolean hasEstimates() {
        return domains.listed().stream()
                .anyMatch(domain -> domains.stable(domain).isPresent());
    }

    List<String> sources() {

        List<String> lines = new ArrayList<>();
        domains.provenance()
                .inputs()
                .forEach(input -> lines.add("Input " + input.file() + ", with SHA-256 " + input.sha256()));
        domains.result()
                .flatMap(result -> result.searches().stream().findFirst())
                .ifPresent(first -> lines.add("Seed " + first.batch().job().seed()));
        domains.provenance()
                .versions()
                .ifPresent(versions -> lines.add("Versions: champ " + versions.champ() + ", java " + versions.java()));
        return lines;
    }

    Optional<String> methods() {
        return domains.result().map(result -> result.methods(domains.provenance()));
    }

    boolean isReproducible() {
        return !commands.isEmpty() || !sources().isEmpty();
    }

    String commandLines() {
        return String.join("\n", commands);
    }

    String data() {
        return PageData.of(content).packed();
    }

    private Stream<Topic> topics() {
        return content.gallery().figures().stream().map(Figure::topic);
    }

    private List<Panel> panels(Predicate<Topic> wanted) {
        return content.gallery().figures().stream()
                .filter(figure -> wanted.test(figure.topic()))
                .map(figure -> Panel.of(figure, tabs().indexOf(figure.topic()) > 0))
                .toList();
    }

    private Card card(Recommendation recommendation) {
        return new Card(
                recommendation.domain().index(),
                recommendation.label(),
                Numbers.counted(recommendation.partition().communityCount(), "community"),
                domains.whereBest(recommendation.domain().index()),
                spelt(Message.joined(" ", Lists.transform(recommendation.reasonStatements(), Statement::typeset))));
    }

    private static String describe(Network network) {
        return Numbers.counted(Set.copyOf(network.nodeNames()).size(), "node") + " and "
                + Numbers.counted(network.edgeCount(), network.isDirected() ? "arc" : "edge")
                + (network.isMultilayer() ? " in " + Numbers.counted(network.layerCount(), "layer") : "") + ". ";
    }
}
