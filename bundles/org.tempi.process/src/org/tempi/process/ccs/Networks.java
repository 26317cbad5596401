package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.result.ModelError;
import org.tempi.lts.explicit.ExplicitSystem;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.network.Component;
import org.tempi.lts.network.Exploration;
import org.tempi.lts.network.Network;
import org.tempi.lts.network.Reduction;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.Tuple;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

/**
 * Terms as networks of finite components, whose states are then explored without building a term. A component is whatever
 * stands below the outermost parallel compositions, restrictions and injective relabellings.
 */
public final class Networks {
    /** What is worth spending on networks that {@link #hasCopies have copies}, before turning to terms. */
    public static final long EFFORT_ON_COPIES = 30_000_000;

    /** The meaning of every space that is explored here. */
    public interface TermMeaning extends ExplicitSystem.Meaning {
        Term term(int state);

        @Override
        default String describe(int state) {
            return TermPrinter.print(term(state));
        }
    }

    /** A network, and how to put the node back together from those of its components. */
    private record Part(List<Component> components, ToIntFunction<int[]> assembly) {}

    /** The state space of a component, and the node of each state. */
    private record Leaf(Lts lts, Numbering<Integer> nodes) {}

    private final CcsSystem system;
    private final NodeTable nodes;

    private final Budget budget;
    private final Reduction reduction;
    private final Numbering<Tuple> hiddenChannels = new Numbering<>();
    private final Int2ObjectMap<Leaf> leaves = new Int2ObjectOpenHashMap<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<Network> networks = new ArrayList<>();
    private final Exploration exploration;
    private int processes;
    private boolean hasCopies;

    private Networks(Program program, List<Term> terms, Reduction reduction, Budget budget) {

        this.reduction = reduction;
        this.budget = budget;
        system = new CcsSystem(program, budget);
        nodes = system.nodes();
        for (Term term : terms) {
            Part part = part(system.node(system.start(term)), new Int2IntOpenHashMap());
            Network network = new Network(part.components());
            parts.add(part);
            networks.add(network.minimise(reduction, budget));
        }
        exploration = new Exploration(networks, system::label, reduction, budget);
    }

    /**
     * Nothing if some component, on its own, is too large for the effort or faulty: in its context it may be neither.
     *
     * @param reduction up to which the result may differ from the terms
     */
    public static Optional<Networks> compile(
            Program program, List<Term> terms, Reduction reduction, long effort, Budget budget) {
        try {
            return program.calculus().passesNames()
                    ? Optional.empty()
                    : budget.onTheSide(
                            () -> budget.attempt(effort, () -> new Networks(program, terms, reduction, budget)));
        } catch (ModelError outOfContext) {
            return Optional.empty();
        }
    }

    /** Whether two terms are equivalent because their components are, one by one. */
    public boolean matchPartByPart() {
        return networks.get(0).matchesPartByPart(networks.get(1), reduction, budget);
    }

    /**
     * Whether a component stands in several copies. Terms count those at once, and vectors only as far as the copies can be
     * composed and minimised, so terms may then have far fewer states.
     */
    public boolean hasCopies() {
        return hasCopies;
    }

    /** Composes and minimises parts of the networks now, which exploring does only when it takes long. */
    public Networks aggregated() {
        exploration.aggregate(Budget.ANY_EFFORT);
        return this;
    }

    /** The state space of all the terms, unless it takes more effort, states or memory than there is. */
    public Optional<ExplicitSystem> exploreWithin(long effort) {
        try {
            return budget.attempt(effort, this::explore);
        } catch (LimitReached limit) {
            // What was explored is let go, and the terms may still show a difference.
            if (limit.kind() != LimitReached.Kind.MEMORY) {
                throw limit;
            }
            return Optional.empty();
        }
    }

    /** The state space of all the terms. */
    public ExplicitSystem explore() {
        Exploration.Space space = exploration.explore();
        budget.noteStates(space.lts().states());
        return new ExplicitSystem(space.lts(), system.alphabet(), space.starts(), new TermMeaning() {
            @Override
            public Term term(int state) {
                return system.read(node(space, state));
            }

            /** Only if minimising has left the step between the same two terms. */
            @Override
            public Optional<String> handshake(int state, int target) {
                return system.nodeHandshake(node(space, state), node(space, target));
            }
        });
    }

    private int node(Exploration.Space space, int state) {
        int owner =
                (int) space.starts().stream().filter(start -> start <= state).count() - 1;
        int[] reached = new int[processes];
        space.origins().get(owner).describe(state, reached);
        return parts.get(owner).assembly().applyAsInt(reached);
    }

    /** @param scopes how often each channel has been restricted so far; with that, like terms name their hidden channels alike */
    private Part part(int number, Int2IntMap scopes) {
        Node node = nodes.get(number);
        if (node instanceof Node.Parallel parallel) {
            List<Part> operands = new ArrayList<>();
            for (int i = 0; i < parallel.counted().size(); i += 2) {
                hasCopies |= parallel.counted().get(i + 1) > 2;
                for (int copy = 0; copy < parallel.counted().get(i + 1); copy++) {
                    operands.add(part(parallel.counted().get(i), scopes));
                }
            }
            return new Part(
                    operands.stream()
                            .flatMap(operand -> operand.components().stream())
                            .toList(),
                    states -> nodes.parallel(IntArrayList.toList(operands.stream()
                            .mapToInt(operand -> operand.assembly().applyAsInt(states)))));
        }
        Optional<Part> mapped = node instanceof Node.Mapped scope
                ? mapped(scope, part(scope.body(), scopes), scopes)
                : Optional.empty();
        budget.spend(1);
        return mapped.orElseGet(() -> process(leaves.computeIfAbsent(number, this::leaf)));
    }

    private Part process(Leaf leaf) {
        int index = processes++;
        Component.Origin origin =
                (state, reached) -> reached[index] = leaf.nodes().get(state);
        return new Part(List.of(new Component(leaf.lts(), origin)), reached -> reached[index]);
    }

    /** Nothing if the map merges channels, since components could then meet on them that must not. */
    private Optional<Part> mapped(Node.Mapped scope, Part body, Int2IntMap scopes) {
        ChannelMap map = nodes.map(scope.map());
        int[] channels = body.components().stream()
                .flatMapToInt(component -> Arrays.stream(component.actions()))
                .filter(action -> action < Network.HIDDEN)
                .map(Actions::channel)
                .distinct()
                .toArray();
        Int2IntMap images = new Int2IntOpenHashMap();
        for (int channel : channels) {
            boolean hidden = map.channel(channel) == Actions.BLOCKED;
            images.put(
                    channel,
                    hidden
                            ? Network.HIDDEN
                                    + 2
                                            * hiddenChannels.number(
                                                    Tuple.of(channel, scopes.mergeInt(channel, 1, Integer::sum)))
                            : Actions.of(map.channel(channel), false));
        }
        if (body.components().size() > 1
                && images.values().intStream().distinct().count() < channels.length) {
            return Optional.empty();
        }
        body.components().forEach(component -> budget.spend(component.lts().transitions()));
        return Optional.of(new Part(
                body.components().stream()
                        .map(component -> component.relabel(action ->
                                action >= Network.HIDDEN ? action : images.get(Actions.channel(action)) | action & 1))
                        .toList(),
                states -> nodes.mapped(scope.map(), body.assembly().applyAsInt(states))));
    }

    private Leaf leaf(int start) {
        Numbering<Integer> states = new Numbering<>();
        states.numberState(start, budget);
        Lts.Builder lts = new Lts.Builder();
        while (lts.states() < states.size()) {
            for (long step : system.nodeSteps(states.get(lts.states()))) {
                lts.addStep(Steps.label(step), states.numberState(Steps.target(step), budget));
            }
            lts.endState(false);
        }
        return new Leaf(lts.build(), states);
    }
}
