package org.tempi.lts.zonegraph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Label;
import org.tempi.lts.zone.Federation;

/**
 * The least solution of some equations on a zone graph, with the order in which it grew, from which a witness can be read.
 *
 * <p>A recursion through a tick would gain one tick in each round. But the tick is deterministic, so wherever a set follows from
 * its being true one tick later, it follows from its being true at the end of any wait that stays there. That needs no particular
 * spelling of the equations, and crosses a zone in one round.
 */
final class Solution {
    static final int NOW = Integer.MAX_VALUE;

    private static final int NOTHING = -1;

    private record Version(int stamp, Federation set, Version earlier) {}

    /**
     * @param asOf only what was found before this stamp counts
     * @param granted the unknown that is taken to be true after the tick, or {@link #NOTHING}
     * @param opened the unknowns whose equations are being looked into for that
     */
    private record View(int asOf, int granted, BitSet opened) {}

    private final Preimages preimages;
    private final Snapshot graph;
    private final Budget budget;
    private final List<Equation> equations;
    private final Federation unexplored;
    private final BitSet afterTicks = new BitSet();
    private final Version[][] versions;
    private int stamps;
    private boolean wholeNodesOnly;
    private boolean hasSeenAny;

    /** @param optimistic whether all that depends on nodes which are not yet expanded counts as true */
    Solution(Preimages preimages, List<Equation> equations, boolean optimistic) {
        this.preimages = preimages;
        this.equations = equations;
        graph = preimages.graph();
        budget = graph.budget();
        unexplored = optimistic ? Federation.ALL : Federation.NONE;
        budget.spend((long) equations.size() * graph.size() / 8);
        versions = new Version[equations.size()][graph.size()];
        equations.stream().flatMap(Equation::all).forEach(part -> {
            if (part instanceof Equation.Tick tick) {
                afterTicks.set(tick.then().number());
            }
        });
    }

    Preimages preimages() {
        return preimages;
    }

    Equation equation(int unknown) {
        return equations.get(unknown);
    }

    boolean isRecursive() {
        return equations.stream().flatMap(Equation::all).anyMatch(Equation.Unknown.class::isInstance);
    }

    /** The set of the first equation. */
    Fact solve() {
        return solveUntil(set -> false);
    }

    /** As much of the first equation's set as is found before its part in the start node is enough. */
    Fact solveUntil(Predicate<Federation> enough) {
        // A node that ends up whole would otherwise get there in many pieces, and hand each of them on.
        wholeNodesOnly = !afterTicks.isEmpty() && preimages.counter().isEmpty();
        grow(enough);
        if (wholeNodesOnly && hasSeenAny) {
            wholeNodesOnly = false;
            grow(enough);
        }
        Federation[] sets = new Federation[graph.size()];
        Arrays.setAll(sets, node -> preimages.started(node, found(0, node, NOW)));
        return new Fact(node -> sets[node], Optional.of(this));
    }

    private void grow(Predicate<Federation> enough) {
        boolean recursive = isRecursive();
        Worklist pending = new Worklist();
        IntStream.range(0, graph.size()).forEach(pending::add);
        while (!pending.isEmpty()) {
            int node = pending.remove();
            if (update(node) && recursive) {
                pending.add(node);
                Arrays.stream(graph.predecessors(node)).forEach(pending::add);
                if (node == Snapshot.START && enough.test(found(0, node, NOW))) {
                    return;
                }
            }
        }
    }

    private boolean update(int node) {
        budget.spend(1);
        boolean grew = false;
        for (int unknown = equations.size() - 1; unknown >= 0; unknown--) {
            Federation known = found(unknown, node, NOW);
            if (known == Federation.ALL || graph.isInTick(node) && !afterTicks.get(unknown)) {
                continue;
            }
            Federation next =
                    graph.isInTick(node) ? beforeTick(unknown, node, NOW) : value(equation(unknown), node, NOW);
            hasSeenAny |= next != Federation.NONE;
            if (wholeNodesOnly ? next == Federation.ALL : !known.includes(next, preimages.whole(node), budget)) {
                Federation grown = known.or(next, budget).simplified(preimages.whole(node), budget);
                versions[unknown][node] = new Version(stamps++, grown, versions[unknown][node]);
                grew = true;
            }
        }
        return grew;
    }

    Federation found(int unknown, int node, int asOf) {
        Version version = versions[unknown][node];
        while (version != null && version.stamp() >= asOf) {
            version = version.earlier();
        }
        return version == null ? Federation.NONE : version.set();
    }

    /** When a point was found to be in a set. */
    int stamp(int unknown, int node, int[] values) {
        Version version = versions[unknown][node];
        while (version.earlier() != null && version.earlier().set().contains(values)) {
            version = version.earlier();
        }
        return version.stamp();
    }

    Federation value(Equation equation, int node, int asOf) {
        return value(equation, node, new View(asOf, NOTHING, null));
    }

    private Federation value(Equation equation, int node, View view) {
        if (equation instanceof Equation.Known known) {
            return preimages.lifted(node, known.fact().sets().apply(node));
        }
        if (equation instanceof Equation.Counted counted) {
            return Federation.of(preimages.whole(node).atMost(graph.zone(node).timers(), counted.most()));
        }
        if (equation instanceof Equation.Unknown unknown) {
            return unknown(unknown.number(), node, view);
        }
        if (equation instanceof Equation.Junction junction) {
            return junction(junction, node, view);
        }
        if (!graph.isExpanded(node)) {
            return unexplored;
        }
        return equation instanceof Equation.Step step
                ? step(step, node, view.asOf())
                : tick((Equation.Tick) equation, node, view);
    }

    private Federation unknown(int unknown, int node, View view) {
        Federation known = found(unknown, node, view.asOf());
        if (view.granted() == NOTHING || view.opened().get(unknown) || known == Federation.ALL) {
            return known;
        }
        budget.spend(1);
        view.opened().set(unknown);
        Federation implied = value(equation(unknown), node, view);
        view.opened().clear(unknown);
        return known.or(implied, budget);
    }

    private Federation junction(Equation.Junction junction, int node, View view) {
        Federation decisive = junction.universal() ? Federation.NONE : Federation.ALL;
        Federation set = junction.universal() ? Federation.ALL : Federation.NONE;
        for (int i = 0; i < junction.parts().size() && set != decisive; i++) {
            Federation part = value(junction.parts().get(i), node, view);
            set = junction.universal() ? set.and(part, budget) : set.or(part, budget);
        }
        return set;
    }

    private Federation step(Equation.Step step, int node, int asOf) {
        Federation some = preimages.beforeAny(
                node, label -> label != Label.TICK && step.labels().test(label), target -> {
                    Federation then = value(step.then(), target, asOf);
                    return step.universal() ? preimages.complement(target, then) : then;
                });
        return step.universal() ? preimages.complement(node, some) : some;
    }

    private Federation tick(Equation.Tick tick, int node, View view) {
        int unknown = tick.then().number();
        if (!graph.letsTimePass(node)) {
            return tick.universal() ? Federation.ALL : Federation.NONE;
        }
        if (view.granted() == unknown) {
            return Federation.ALL;
        }
        Federation atOnce = beforeTick(unknown, node, view.asOf());
        if (wholeNodesOnly && atOnce == Federation.NONE && view.granted() == NOTHING) {
            boolean waits = graph.zone(node).timers() > 0
                    && preimages.expiresInto(node, target -> found(unknown, target, NOW))
                    && followsFromLater(unknown, node, NOW) == Federation.ALL;
            return waits ? Federation.ALL : Federation.NONE;
        }
        if (view.granted() != NOTHING || atOnce == Federation.NONE || atOnce == Federation.ALL) {
            return atOnce;
        }
        Federation waiting = preimages.waitingFor(node, atOnce, followsFromLater(unknown, node, view.asOf()));
        return atOnce.or(preimages.tickEarlier(node, waiting), budget);
    }

    /** The points whose tick ends in a set. */
    Federation beforeTick(int unknown, int node, int asOf) {
        IntFunction<Federation> sets = target -> found(unknown, target, asOf);
        if (!graph.isExpanded(node)) {
            return unexplored;
        }
        return preimages.alwaysTicksInto(node, sets)
                ? Federation.ALL
                : wholeNodesOnly ? Federation.NONE : preimages.beforeTick(node, sets);
    }

    /** The points that are in a set if the next one in time is. */
    Federation followsFromLater(int unknown, int node, int asOf) {
        return unknown(unknown, node, new View(asOf, unknown, new BitSet()));
    }
}
