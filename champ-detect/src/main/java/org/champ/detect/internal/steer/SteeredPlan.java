package org.champ.detect.internal.steer;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.champ.core.ensemble.Candidate;
import org.champ.core.ensemble.Run;
import org.champ.core.network.Network;
import org.champ.core.parameter.Point;
import org.champ.core.partition.Partition;
import org.champ.core.search.Effort;
import org.champ.core.search.Recipe;
import org.champ.core.search.SearchContext;
import org.champ.core.search.SearchPlan;
import org.champ.core.search.Trial;
import org.champ.core.source.RandomStream;
import org.champ.detect.internal.search.Planning;

/** The rounds of the steered search. No round depends on the budget, so a shorter search is the start of a longer one. */
public final class SteeredPlan implements SearchPlan {

    private record Planned(int arm, Trial trial) {}

    /** Points of the unit cube that lie this close differ by rounding alone. */
    private static final double SAME_POINT = 1e-9;

    private final SearchContext context;
    private final WorkingEnvelope envelope;
    private final LogScale scale;
    private final Sites sites;
    private final List<Arm> arms;
    private final Bandit armOdds;
    private final WorkBudget workBudget;
    private final int roundSize;
    private final FollowUps followUps;
    private final Deque<Planned> awaited = new ArrayDeque<>();
    private long round;
    /** The runs from scratch that no filling has followed yet. A search on a smaller region may have left some. */
    private int unfilled;

    public SteeredPlan(SearchContext context) {
        Network network = context.ensemble().objective().network();
        this.context = context;
        envelope = new WorkingEnvelope(context.ensemble(), context.region());
        scale = new LogScale(context.region(), context.ensemble().objective().formula());
        sites = new Sites(envelope, scale);
        followUps = new FollowUps(envelope);
        arms = Arm.available(context.sources(), network);
        armOdds = new Bandit(arms.size());
        workBudget = new WorkBudget(network, context.budget().effort());
        context.ensemble().forEachRun(run -> {
            workBudget.charge(run);
            unfilled = run.origin().start().equals(Recipe.FRESH.name()) ? unfilled + 1 : 0;
        });
        workBudget.noteRise();
        workBudget.noteSurprise();
        roundSize = (int) Math.max(
                Tuning.SMALLEST_ROUND,
                Math.min(Tuning.LARGEST_ROUND, workBudget.affordableFreshRuns() / Tuning.FEWEST_ROUNDS));
        context.ensemble().candidates().stream()
                .sorted(Comparator.comparing(Candidate::id))
                .forEach(envelope::offer);
    }

    @Override
    public List<Trial> nextRound() {
        RandomStream random = Planning.planningStream(context.seed(), round);
        if (round++ == 0) {
            return coarseGrid();
        }
        followUps.addFor(sites.beginRound());
        List<Trial> filling = round <= 1 + Tuning.FILLING_ROUNDS ? fillTheGaps(random) : List.of();
        if (!filling.isEmpty()) {
            return filling;
        }
        if (!context.budget().isLimited() && (workBudget.shareOfCap() >= 1 || hasConverged() || hasSettled())) {
            return List.of();
        }
        armOdds.update();
        return IntStream.range(0, roundSize)
                .mapToObj(index -> nextTrial(random))
                .toList();
    }

    @Override
    public void observe(Run run, Candidate candidate) {
        // A partition that was here before this run has been offered already.
        double lead = candidate.origin().equals(run.origin()) ? envelope.offer(candidate) : 0;
        Point point = Objects.requireNonNull(run.origin().point());
        long cost = workBudget.charge(run);
        if (lead > 0) {
            workBudget.noteRise();
        }
        if (lead > (sites.isInFocus(point) ? Tuning.SURPRISE_IN_FOCUS : Tuning.SURPRISE)) {
            workBudget.noteSurprise();
        }
        Planned planned = awaited.poll();
        if (planned != null) {
            if (lead > 0 && planned.trial.recipe() instanceof WarmTrial warm) {
                followUps.recordParent(envelope.version() - 1, warm.incumbent());
            }
            // The root keeps one lucky leap from outweighing many steady gains.
            double reward = Math.sqrt(lead);
            armOdds.record(planned.arm, reward, cost);
            sites.record(point, reward, cost);
        }
    }

    @Override
    public void focus(List<Point> points) {
        if (context.budget().effort() != Effort.THOROUGH && sites.focusOn(points)) {
            workBudget.noteSurprise();
        }
    }

    @Override
    public double progress() {
        return context.budget().isLimited() ? 0 : Math.min(1, workBudget.shareOfCap());
    }

    @Override
    public String stopReason() {
        if (hasConverged()) {
            return "the envelope had stopped rising";
        }
        return hasSettled()
                ? "the recommendations had settled"
                : "it reached the cap on work for a network of this size";
    }

    private boolean hasConverged() {
        return workBudget.hasLongBeenFruitless() && sites.allTried(Tuning.ATTEMPTS_AT_EACH_VERTEX);
    }

    private boolean hasSettled() {
        return round > 1 + Tuning.FILLING_ROUNDS && workBudget.hasSettled();
    }

    /** Where this search goes on from one on a smaller region, only the points beyond that one's runs. */
    private List<Trial> coarseGrid() {
        double[] reached = new double[context.region().dimension()];
        Arrays.fill(reached, Double.NEGATIVE_INFINITY);
        context.ensemble()
                .forEachRun(run -> Arrays.setAll(
                        reached,
                        k -> Math.max(
                                reached[k],
                                Objects.requireNonNull(run.origin().point()).get(k))));
        List<Point> grid = scale.grid(Math.max(roundSize, Tuning.SMALLEST_GRID));
        List<Point> beyond = grid.stream()
                .filter(point -> IntStream.range(0, reached.length).anyMatch(k -> point.get(k) > reached[k]))
                .toList();
        List<Point> points = beyond.isEmpty() || beyond.equals(grid) ? usualFirst(grid) : beyond;
        unfilled += points.size();
        int sourceCount = context.sources().size();
        return IntStream.range(0, Math.max(points.size(), sourceCount))
                .mapToObj(index -> new Trial(points.get(index % points.size()), index % sourceCount, Recipe.FRESH))
                .toList();
    }

    /**
     * The usual point, which a coarse grid may miss by far, and then the grid from there outwards. A search that is cut short has then
     * tried the resolutions at which most networks have communities.
     */
    private List<Point> usualFirst(List<Point> grid) {
        Point usual =
                context.region().clamp(context.ensemble().objective().formula().usualPoint());
        return Stream.concat(Stream.of(usual), grid.stream().filter(point -> scale.distance(point, usual) > SAME_POINT))
                .sorted(Comparator.comparingDouble(point -> scale.distance(point, usual)))
                .toList();
    }

    /** Regroups in the widest gaps that the grid has left, and in the region's corners, which have no neighbour to learn
     * from. That lifts the envelope above what plain runs would give, so no cap on work cuts it out.
     */
    private List<Trial> fillTheGaps(RandomStream random) {
        int[] warm = IntStream.range(0, context.sources().size())
                .filter(source -> context.sources().get(source).takesWarmStarts())
                .toArray();
        if (warm.length == 0) {
            return List.of();
        }
        Partition cores = envelope.cores();
        boolean isLast = round == 1 + Tuning.FILLING_ROUNDS;
        List<Sites.Site> corners = isLast ? sites.cornersOfTheRegion() : List.of();
        return Stream.concat(corners.stream(), sites.sharpest(Math.min(Tuning.SMALLEST_GRID, unfilled)).stream())
                .map(site -> {
                    Recipe recipe = new Regrouping(envelope.partition(site.anyMember(random)), cores, isLast);
                    return new Trial(site.point, warm[random.nextInt(warm.length)], recipe);
                })
                .toList();
    }

    private Trial nextTrial(RandomStream random) {
        while (true) {
            int drawn = armOdds.draw(random);
            Optional<Trial> trial = trial(arms.get(drawn), random);
            if (trial.isPresent()) {
                awaited.add(new Planned(drawn, trial.get()));
                return trial.get();
            }
        }
    }

    /** Empty if there is nothing to follow up. */
    private Optional<Trial> trial(Arm arm, RandomStream random) {
        if (arm instanceof Arm.Following following) {
            return followUps
                    .take(following.kind())
                    .map(next -> new Trial(
                            next.site().point,
                            arm.source(),
                            recipe(next.target(), next.disturbance(), next.incumbent(), next.other())));
        }

        return Optional.of(
                arm instanceof Arm.Warm warm
                        ? warmTrial(warm, random)
                        : new Trial(sites.pickForLeap(random).point, arm.source(), Recipe.FRESH));
    }

    private Trial warmTrial(Arm.Warm arm, RandomStream random) {
        Sites.Site site = arm.leaps() ? sites.pickForLeap(random) : sites.pick(random);
        int incumbent = site.anyMember(random);
        int other = sites.otherMember(site, incumbent, random);
        return new Trial(site.point, arm.source(), recipe(arm.scope(), arm.disturbance(), incumbent, other));
    }

    private Recipe recipe(Target target, Disturbance disturbance, int incumbent, int other) {
        return new WarmTrial(
                target, disturbance, envelope.partition(incumbent), envelope.partition(other), envelope.smallestGain());
    }
}
