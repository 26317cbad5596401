package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.lts.explicit.ExplicitSystem;
import org.tempi.lts.network.Component;
import org.tempi.lts.network.Exploration;
import org.tempi.lts.network.Network;
import org.tempi.lts.network.Prelude;
import org.tempi.lts.network.Reduction;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Tuple;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

/** Terms as networks of finite components, whose states are then explored without building a term. */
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

    private final CcsSystem system;
    private final NodeTable nodes;

    private final Budget budget;
    private final Reduction reduction;
    private final Numbering<Tuple> hiddenChannels = new Numbering<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<Network> networks = new ArrayList<>();
    private final Exploration exploration;
    private final Prelude prelude;
    private final Stages stages;
    private int processes;

    Networks(CcsSystem system, Stages stages, Reduction reduction, Budget budget) {
        this.system = system;
        this.stages = stages;
        this.reduction = reduction;
        this.budget = budget;
        nodes = system.nodes();
        for (Stages.Stage stage : stages.stages()) {
            Part part = part(stage.shape(), stage.entries(), new Int2IntOpenHashMap());
            parts.add(part);
            networks.add(new Network(part.components()).minimise(reduction, budget));
        }
        prelude = stages.prelude();

        exploration = new Exploration(prelude, networks, system::label, reduction, budget);
    }

    boolean hasPrelude() {
        return !stages.preludeNodes().isEmpty();
    }

    /** Whether two terms are equivalent because their components are, one by one, and none can be at fault. */
    public boolean matchPartByPart() {
        return system.workshop().faults().isEmpty() && prelude.matchesPartByPart(networks, reduction, budget);
    }

    /** What the terms do before they are networks. */
    public Prelude prelude() {
        return prelude;
    }

    /**
     * Whether a component stands in several copies. Terms count those at once, and vectors only as far as the copies can be
     * composed and minimised, so terms may then have far fewer states.
     */
    public boolean hasCopies() {
        return stages.hasCopies();
    }

    /** Whether the networks that a process turns into may have one term as several states. */
    public boolean mayRepeatTerms() {
        return stages.mayRepeatTerms();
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
        system.requireSound(space.lts());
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
        if (state < stages.preludeNodes().size()) {
            return stages.preludeNodes().getInt(state);
        }
        int found = Collections.binarySearch(space.firsts(), state);
        int owner = found >= 0 ? found : -found - 2;
        int[] reached = new int[processes];
        space.origins().get(owner).describe(state, reached);
        return parts.get(owner).assembly().applyAsInt(reached);
    }

    /** @param scopes how often each channel has been restricted so far; with that, like terms name their hidden channels alike */
    private Part part(Shape shape, int entries, Int2IntMap scopes) {
        if (shape instanceof Shape.Beside beside) {
            List<Part> operands = beside.operands().stream()
                    .map(operand -> part(operand, entries, scopes))
                    .toList();
            return new Part(
                    operands.stream()
                            .flatMap(operand -> operand.components().stream())
                            .toList(),
                    states -> nodes.parallel(IntArrayList.toList(operands.stream()
                            .mapToInt(operand -> operand.assembly().applyAsInt(states)))));
        }
        return shape instanceof Shape.Scope scope
                ? mapped(scope, part(scope.body(), entries, scopes), scopes)
                : process((Shape.Slot) shape, entries);
    }

    private Part process(Shape.Slot slot, int entries) {
        int index = processes++;
        Leaves.Leaf leaf = slot.leaf();
        Component.Origin origin =
                (state, reached) -> reached[index] = leaf.nodes().get(state);
        return new Part(List.of(new Component(leaf.lts(), slot.entries(entries), origin)), reached -> reached[index]);
    }

    private Part mapped(Shape.Scope scope, Part body, Int2IntMap scopes) {
        ChannelMaps maps = nodes.maps();
        Int2IntMap hidden = new Int2IntOpenHashMap();
        IntUnaryOperator image = action -> {
            if (action >= Network.HIDDEN) {
                return action;
            }
            if (maps.image(scope.map(), Actions.channel(action)) >= 0) {
                return maps.action(scope.map(), action);
            }
            int number = hidden.computeIfAbsent(
                    Actions.channel(action),
                    channel -> hiddenChannels.number(Tuple.of(channel, scopes.mergeInt(channel, 1, Integer::sum))));
            return Network.HIDDEN + 2 * number | action & 1;
        };
        IntPredicate silent = action -> action < Network.HIDDEN && maps.action(scope.map(), action) == Actions.TAU;
        body.components().forEach(component -> budget.spend(component.lts().transitions()));
        return new Part(
                body.components().stream()
                        .map(component -> maps.hides(scope.map()) ? component.alsoSilent(silent) : component)
                        .map(component -> component.relabel(image))
                        .toList(),
                states -> nodes.mapped(scope.map(), body.assembly().applyAsInt(states)));
    }
}
