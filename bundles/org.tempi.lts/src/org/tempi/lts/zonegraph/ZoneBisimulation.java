package org.tempi.lts.zonegraph;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.tempi.core.budget.Budget;
import org.tempi.lts.timer.Locations;
import org.tempi.lts.timer.TickRun;
import org.tempi.lts.timer.TimedPair;
import org.tempi.lts.zone.Federation;

/**
 * Decides strong or weak bisimilarity, as the set of positions of a {@link TimedPair} that the attacker wins (Cassez, David,
 * Fleury, Larsen and Lime, Efficient On-the-Fly Algorithms for the Analysis of Timed Games).
 */
public final class ZoneBisimulation {
    private static final Equation.Unknown WON = new Equation.Unknown(0);
    private static final Equation.Unknown UNANSWERED = new Equation.Unknown(1);

    private final Locations locations;
    private final int left;
    private final int right;
    private final TimedPair pair;
    private final ZoneGraph graph;

    public ZoneBisimulation(Locations locations, int left, int right, boolean weak, Budget budget) {
        this.locations = locations;
        this.left = left;
        this.right = right;
        pair = new TimedPair(locations, left, right, weak);
        graph = new ZoneGraph(pair, budget);
    }

    /**
     * A play that the attacker wins, replayed on ticks; nothing if the states are bisimilar. If the budget cuts this short, the
     * next call goes on from there.
     */
    public Optional<TickRun> refutation() {
        return graph.settle(this::judge).get();
    }

    private Optional<Supplier<Optional<TickRun>>> judge(Snapshot snapshot) {
        IntPredicate answering = node -> pair.awaitsAnswer(snapshot.location(node));
        Equation atAttack =
                new Equation.Known(Fact.of(node -> answering.test(node) ? Federation.NONE : Federation.ALL));
        Equation atAnswer =
                new Equation.Known(Fact.of(node -> answering.test(node) ? Federation.ALL : Federation.NONE));
        List<Equation> equations = List.of(
                Equation.and(
                        atAttack,
                        Equation.or(new Equation.Tick(false, WON), Equation.afterSome(TimedPair.MOVE, UNANSWERED))),
                Equation.and(atAnswer, new Equation.Step(true, label -> true, WON)));
        Fact won = new Solution(new Preimages(snapshot, OptionalInt.empty()), equations, false)
                .solveUntil(set -> set.contains(snapshot.startValues()));
        if (!won.holdsAtStart(snapshot)) {
            return snapshot.isComplete() ? Optional.of(Optional::empty) : Optional.empty();
        }
        return Optional.of(() -> {
            Walk walk = new Walk(snapshot, true);
            walk.follow(won);
            return Optional.of(walk.replayed(locations.system(), left, right));
        });
    }
}
