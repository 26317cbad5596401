package org.tempi.engine.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.tempi.engine.budget.Budget;
import org.tempi.engine.lts.Bisimilarity;
import org.tempi.engine.lts.ExplicitSystem;
import org.tempi.engine.lts.Lts;
import org.tempi.engine.network.Network;
import org.tempi.engine.network.Product;
import org.tempi.engine.system.Numbering;
import org.tempi.engine.system.Steps;
import org.tempi.engine.system.Tuple;
import org.tempi.engine.term.ModelError;
import org.tempi.engine.term.Program;
import org.tempi.engine.term.Term;

/**
 * Terms as networks of finite components, whose states are then explored without building a term. A component is whatever
 * stands below the outermost parallel compositions, restrictions and injective relabellings.
 */
public final class Networks {
    /** A network, and how to put the node back together from those of its components. */
    private record Part(List<Network.Component> components, ToIntFunction<PrimitiveIterator.OfInt> assembly) {}

    private final CcsSystem system;
    private final NodeTable nodes;
    private final List<Term> terms;
    private final Budget budget;
    private final Optional<Bisimilarity> reduction;
    private final Numbering<Tuple> hiddenChannels = new Numbering<>();
    private final Int2ObjectMap<Network.Component> leaves = new Int2ObjectOpenHashMap<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<Network> networks = new ArrayList<>();
    private boolean hasCopies;

    private Networks(Program program, List<Term> terms, Optional<Bisimilarity> reduction, Budget budget) {
        this.terms = terms;
        this.reduction = reduction;
        this.budget = budget;
        system = new CcsSystem(program, budget);
        nodes = system.nodes();
        for (Term term : terms) {
            Part part = part(system.node(system.start(term)), new Int2IntOpenHashMap());
            Network network = new Network(part.components());
            parts.add(part);
            networks.add(reduction
                    .map(bisimilarity -> network.minimise(bisimilarity, budget))
                    .orElse(network));
        }
    }

    /**
     * Nothing if some component, on its own, is too large for the effort or faulty: in its context it may be neither.
     *
     * @param reduction strong or branching bisimilarity, up to which the result may differ from the terms
     */
    public static Optional<Networks> compile(
            Program program, List<Term> terms, Optional<Bisimilarity> reduction, long effort, Budget budget) {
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
        return reduction
                .filter(bisimilarity -> networks.get(0).matchesPartByPart(networks.get(1), bisimilarity, budget))
                .isPresent();
    }

    /** Whether a component stands in several copies. Terms count those and vectors do not, so terms then have far fewer states. */
    public boolean hasCopies() {
        return hasCopies;
    }

    /** The state space of all the terms, unless it has more states than the limit allows. */
    public Optional<ExplicitSystem> exploreWithinLimit() {
        Optional<ExplicitSystem> explored = budget.onTheSide(() -> budget.attempt(Long.MAX_VALUE / 2, this::explore));
        explored.ifPresent(space -> budget.noteStates(space.lts().states()));
        return explored;
    }

    /** The state space of all the terms. */
    public ExplicitSystem explore() {
        Lts.Builder lts = new Lts.Builder();
        boolean confluence = reduction.equals(Optional.of(Bisimilarity.BRANCHING));
        List<Product> products = networks.stream()
                .map(network -> new Product(network, system::label, confluence, lts, budget))
                .toList();
        Map<Term, Integer> starts = new IdentityHashMap<>();
        IntStream.range(0, terms.size())
                .forEach(i -> starts.put(terms.get(i), products.get(i).start()));
        return new ExplicitSystem(lts.build(), system.alphabet(), starts, state -> {
            int owner = (int) products.stream()
                            .filter(product -> product.start() <= state)
                            .count()
                    - 1;
            return system.read(parts.get(owner)
                    .assembly()
                    .applyAsInt(
                            Arrays.stream(products.get(owner).origins(state)).iterator()));
        });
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
        return mapped.orElseGet(
                () -> new Part(List.of(leaves.computeIfAbsent(number, this::leaf)), PrimitiveIterator.OfInt::nextInt));
    }

    /** Nothing if the map merges channels, since components could then meet on them that must not. */
    private Optional<Part> mapped(Node.Mapped scope, Part body, Int2IntMap scopes) {
        ChannelMap map = nodes.map(scope.map());
        int[] channels = body.components().stream()
                .flatMapToInt(Network.Component::actions)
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

    private Network.Component leaf(int start) {
        Numbering<Integer> states = new Numbering<>();
        states.numberState(start, budget);
        Lts.Builder lts = new Lts.Builder();
        while (lts.states() < states.size()) {
            for (long step : system.nodeSteps(states.get(lts.states()))) {
                lts.addStep(Steps.label(step), states.numberState(Steps.target(step), budget));
            }
            lts.endState(false);
        }
        return new Network.Component(lts.build(), states::get);
    }
}
