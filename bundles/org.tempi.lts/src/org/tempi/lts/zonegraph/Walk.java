package org.tempi.lts.zonegraph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.timer.Jump;
import org.tempi.lts.timer.TickRun;
import org.tempi.lts.timer.TimerSystem;
import org.tempi.lts.zone.Federation;
import org.tempi.lts.zone.Zone;

/** One run with exact waits, from the start of a graph, that follows the reasons why its states are in some sets. */
final class Walk {
    /** Where a proof leads: into another fact, to its own end, or to where no single run shows more. */
    private sealed interface Ending {}

    private record Into(Fact fact) implements Ending {}

    private enum Stop implements Ending {
        SHOWN,
        BRANCHES
    }

    private static final int LONGEST_LOOP = 200;

    private final Snapshot graph;
    private final boolean plays;
    private final List<Consumer<TickRun>> legs = new ArrayList<>();
    private int node = Snapshot.START;
    private int[] values;
    private Preimages preimages;
    private Solution proof;
    private int asOf;

    /** @param plays whether one step may stand for all, as a defender's answer does */
    Walk(Snapshot graph, boolean plays) {
        this.graph = graph;
        this.plays = plays;
        values = graph.startValues();
        take(graph.start(), new int[0]);
    }

    /** Takes the run on ticks. */
    TickRun replayed(TimerSystem system, int... starts) {
        TickRun replay = new TickRun(system, starts);
        legs.forEach(leg -> leg.accept(replay));
        return replay;
    }

    /** Goes as far as one run shows a fact that holds here, and gives the innermost fact that it got to. */
    Fact follow(Fact fact) {
        Fact reached = fact;
        while (reached.proof().isPresent()) {
            int legsBefore = legs.size();
            Ending ending = follow(reached.proof().get());
            if (!(ending instanceof Into into)) {
                if (ending == Stop.BRANCHES) {
                    legs.subList(legsBefore, legs.size()).clear();
                }
                break;
            }
            reached = into.fact();
        }
        return reached;
    }

    /**
     * Goes on until the run repeats or ends, within a set that each of its states can stay in by some step, if it has any. A run
     * that grows too long is left out.
     */
    void stayIn(Fact fact) {
        preimages = new Preimages(graph, OptionalInt.empty());
        int legsBefore = legs.size();
        Map<Tuple, Integer> seen = new HashMap<>();
        while (seen.size() < LONGEST_LOOP) {
            Tuple state = new Tuple(
                    IntStream.concat(IntStream.of(node), Arrays.stream(values)).toArray());
            if (seen.containsKey(state)) {
                legs.add(seen.get(state), TickRun::beginLoop);
                return;
            }
            seen.put(state, legs.size());
            int ticks = graph.letsTimePass(node) ? ticksWithin(fact) : 0;
            if (ticks > 0) {
                pass(ticks, fact.sets(), () -> {});
            } else {
                successors(label -> label != Label.TICK, fact.sets())
                        .findFirst()
                        .ifPresent(this::take);
            }
        }
        legs.subList(legsBefore, legs.size()).clear();
    }

    /** How long a wait can go on within a set, short of a tick in which a timer runs out, unless that is the next. */
    private int ticksWithin(Fact fact) {
        int soonest = Arrays.stream(values).min().orElse(2);
        if (soonest == 1) {
            return successors(label -> label == Label.TICK, fact.sets())
                            .findAny()
                            .isPresent()
                    ? 1
                    : 0;
        }
        Federation outside = preimages.complement(node, fact.sets().apply(node));
        return ticksInto(outside.zones(graph.zone(node)).stream()).orElse(soonest) - 1;
    }

    private Ending follow(Solution solution) {
        preimages = solution.preimages();
        proof = solution;
        values = IntStream.concat(Arrays.stream(values), preimages.counter().stream())
                .toArray();
        Ending ending = descend();
        values = timers();
        return ending;
    }

    private Ending descend() {
        Equation equation = new Equation.Unknown(0);
        while (!(equation instanceof Equation.Known known)) {
            graph.budget().spend(1);
            Optional<Equation> next;
            if (equation instanceof Equation.Unknown unknown) {
                asOf = proof.stamp(unknown.number(), node, values);
                next = Optional.of(proof.equation(unknown.number()));
            } else if (equation instanceof Equation.Junction junction) {
                next = junction.universal() ? telling(junction.parts()) : firstTrue(junction.parts());
            } else if (equation instanceof Equation.Step step && (plays || !step.universal())) {
                if (!step(step)) {
                    return Stop.SHOWN;
                }
                next = Optional.of(step.then());
            } else if (equation instanceof Equation.Tick tick && graph.letsTimePass(node)) {
                pass(tick.then().number());
                next = Optional.of(tick.then());
            } else {
                return equation instanceof Equation.Counted ? Stop.SHOWN : Stop.BRANCHES;
            }
            if (next.isEmpty()) {
                return Stop.BRANCHES;
            }
            equation = next.get();
        }
        return new Into(known.fact());
    }

    /** A part that needs no tick goes first, so that the run waits no longer than it must. */
    private Optional<Equation> firstTrue(List<Equation> parts) {
        return parts.stream()
                .filter(part -> proof.value(part, node, asOf).contains(values))
                .min(Comparator.comparing(part -> part instanceof Equation.Tick));
    }

    /** All parts are true. The one to show is that which goes on, or else the only one that has a run to show. */
    private static Optional<Equation> telling(List<Equation> parts) {
        List<Equation> candidates = parts.stream()
                .filter(part -> !(part instanceof Equation.Counted))
                .toList();
        List<Predicate<Equation>> tests = List.of(
                part -> !(part instanceof Equation.Known),
                part -> part instanceof Equation.Known known
                        && known.fact().proof().filter(Solution::isRecursive).isPresent(),
                part -> part instanceof Equation.Known known
                        && known.fact().proof().isPresent(),
                part -> true);
        return tests.stream()
                .map(test -> candidates.stream().filter(test).toList())
                .filter(passed -> !passed.isEmpty())
                .findFirst()
                .filter(passed -> passed.size() == 1)
                .map(passed -> passed.get(0));
    }

    /** Whether there is such a step. Of several, one side takes the quickest, and a defender the one that lasts longest. */
    private boolean step(Equation.Step step) {
        Comparator<Successor> byStamp = Comparator.comparingInt(next -> step.then() instanceof Equation.Unknown unknown
                ? proof.stamp(unknown.number(), graph.target(node, next.edge()), next.values())
                : 0);
        Optional<Successor> chosen = successors(
                        label -> label != Label.TICK && step.labels().test(label),
                        target -> proof.value(step.then(), target, asOf))
                .min(step.universal() ? byStamp.reversed() : byStamp);
        chosen.ifPresent(this::take);
        return chosen.isPresent();
    }

    private record Successor(int edge, int[] values) {}

    private Stream<Successor> successors(IntPredicate labels, IntFunction<Federation> sets) {

        return IntStream.range(0, graph.edges(node))
                .filter(edge -> labels.test(graph.label(node, edge)))
                .boxed()
                .flatMap(edge -> {
                    int target = graph.target(node, edge);
                    Zone reached =
                            graph.move(node, edge).ready(Zone.point(values)).after(preimages.reset(node, edge));
                    return sets.apply(target).zones(preimages.whole(target)).stream()
                            .map(reached::intersect)
                            .filter(zone -> !zone.isEmpty())
                            .map(zone -> new Successor(edge, zone.lowest()));
                });
    }

    private void take(Successor next) {
        Jump jump = graph.move(node, next.edge()).jump();
        int[] before = timers();
        node = graph.target(node, next.edge());
        values = next.values();
        take(jump, before);
    }

    private void take(Jump jump, int[] before) {
        int[] after = timers();
        legs.add(replay -> jump.trail().follow(replay, before, after));
        if (!graph.isInTick(node)) {
            expectHere();
        }
    }

    private void expectHere() {
        int location = graph.location(node);
        int[] timers = timers();
        legs.add(replay -> replay.expect(graph.system().states(replay, location, timers)));
    }

    /** The values without the counter. */
    private int[] timers() {
        return Arrays.copyOf(values, graph.zone(node).timers());
    }

    /** Waits until a set is reached that was found earlier. */
    private void pass(int unknown) {
        pass(
                lead(unknown) + 1,
                target -> proof.found(unknown, target, asOf),
                () -> asOf = proof.stamp(unknown, node, values));
    }

    /**
     * @param ticks no more than any timer holds
     * @param sets where each part of the last tick must lead, if timers run out in it
     */
    private void pass(int ticks, IntFunction<Federation> sets, Runnable afterEachPart) {
        legs.add(replay -> replay.pass(ticks));
        if (Arrays.stream(timers()).allMatch(left -> left > ticks)) {
            values = later(ticks);
            expectHere();
            return;
        }
        values = later(ticks - 1);
        do {
            take(successors(label -> label == Label.TICK, sets).findFirst().orElseThrow());
            afterEachPart.run();
        } while (graph.isInTick(node));
    }

    /** How many ticks pass before the one that ends in the set. */
    private int lead(int unknown) {
        Zone whole = preimages.whole(node);
        Federation goal = proof.beforeTick(unknown, node, asOf);
        if (goal.contains(values)) {
            return 0;
        }
        return ticksInto(proof.followsFromLater(unknown, node, asOf).zones(whole).stream()
                        .filter(way -> way.contains(later(1)))
                        .flatMap(way -> goal.zones(whole).stream().map(way::intersect)))
                .orElseThrow();
    }

    /** The shortest wait, of at least one tick, that ends in one of some zones. */
    private OptionalInt ticksInto(Stream<Zone> ends) {
        return ends.filter(end -> !end.isEmpty())
                .flatMapToInt(end ->
                        IntStream.range(0, values.length)
                                .map(timer -> Math.max(1, values[timer] - end.most(timer)))
                                .max()
                                .stream()
                                .filter(ticks -> end.contains(later(ticks))))
                .min();
    }

    private int[] later(int ticks) {
        return Arrays.stream(values).map(value -> value - ticks).toArray();
    }
}
