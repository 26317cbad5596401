package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.tempi.core.budget.Budget;
import org.tempi.core.value.Value;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.timer.Composition;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.DataUse;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** The transition system of {@code ccs} and {@code rtccs}. */
public final class CcsSystem implements TermSystem {
    /** What is worth spending on the messages of a system, so that zones can take it apart. */
    private static final long TRAFFIC_EFFORT = 2_000_000;

    private final Program program;
    private final boolean timed;
    private final Budget budget;
    private final Workshop workshop;
    private final Alphabet alphabet;
    private final NodeTable nodes;
    private final NodeTimers timers;
    private final NodeReader reader;
    private final IntArrayList nodeOfState = new IntArrayList();
    private final Int2IntMap stateOfNode = new Int2IntOpenHashMap();
    private final Int2IntMap labelOfAction = new Int2IntOpenHashMap();

    private CcsRules.Inputs inputs;
    private CcsRules rules;
    private CcsRules explainingRules;
    private CcsRules choosingRules;

    public CcsSystem(Program program, Budget budget) {
        this.program = program;
        this.budget = budget;
        timed = program.calculus().isTimed();
        workshop = Workshop.of(program, budget);
        alphabet = workshop.alphabet();
        nodes = workshop.nodes();
        timers = new NodeTimers(nodes, workshop.instantiator(), budget);
        reader = new NodeReader(workshop);
        use(new CcsRules.NoInputs());
        labelOfAction.put(Actions.TAU, Label.TAU);
        labelOfAction.put(Label.TICK, Label.TICK);
    }

    private void use(CcsRules.Inputs chosen) {
        inputs = chosen;
        rules = new CcsRules(workshop, chosen, false, Choice.every(budget));
        choosingRules = rules;
        explainingRules = new CcsRules(workshop, chosen, true, Choice.SHORTEST);
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int start(Term term) {
        if (inputs instanceof CcsRules.NoInputs && listens(List.of(term))) {
            use(new CcsRules.Awaited(new Listeners(workshop)));
        }
        return state(sound(workshop.instantiator().start(term, workshop.empty())));
    }

    /** Whether some terms have an input that takes more than one message. */
    private boolean listens(List<Term> terms) {
        return program.subtermsFrom(terms).anyMatch(DataUse::listens);
    }

    /**
     * Lets the parts of some terms be explored on their own. No other terms may be explored afterwards. Gives their nodes.
     *
     * @throws ModelError if that cannot be, which need not be a fault of the whole
     */
    IntList foresee(List<Term> terms) {
        IntList starts = IntArrayList.toList(terms.stream().mapToInt(term -> node(start(term))));
        if (inputs instanceof CcsRules.Awaited) {
            use(new CcsRules.Foreseen(Traffic.of(workshop, starts)));
        }
        return starts;
    }

    @Override
    public long[] steps(int state, Tuple scope) {
        long[] steps = nodeSteps(node(state));
        for (int i = 0; !workshop.faults().isEmpty() && i < steps.length; i++) {
            raise(Steps.label(steps[i]));
            sound(Steps.target(steps[i]));
        }
        return numbered(steps);
    }

    /** The state may be a part, whose steps need not all happen. So a step that leads to a fault raises it only once it is taken. */
    @Override
    public long[] actions(int state, Tuple scope, Choice choice) {
        choosingRules = choosingRules.choosing(choice);
        return numbered(sound(choosingRules.steps(node(state))));
    }

    private int sound(int node) {
        raise(nodes.faultIn(node));
        return node;
    }

    private long[] sound(long[] steps) {
        for (int i = 0; !workshop.faults().isEmpty() && i < steps.length; i++) {
            raise(Steps.label(steps[i]));
        }
        return steps;
    }

    private void raise(int action) {
        workshop.faults().of(action).ifPresent(fault -> {
            throw fault;
        });
    }

    /** Raises a fault that the whole system can show. */
    void requireSound(Lts lts) {
        if (!workshop.faults().isEmpty()) {
            Arrays.stream(lts.labels(), 0, lts.transitions())
                    .filter(label -> label > Label.TICK)
                    .forEach(label -> raise(Actions.of(alphabet.label(label).channel(), false)));
        }
    }

    @Override
    public int retime(int state, IntUnaryOperator replacement) {
        return state(timers.retime(node(state), replacement));
    }

    @Override
    public Function<Term, Optional<Composition>> compositions(List<Term> terms) {
        boolean foreseen = !listens(terms)
                || Faults.recovering(
                        () -> budget.attempt(TRAFFIC_EFFORT, () -> foresee(terms))
                                .isPresent(),
                        outOfContext -> false);
        return term ->
                foreseen ? Optional.of(new Decomposition(this).of(start(term), hasFamilies(term))) : Optional.empty();
    }

    private boolean hasFamilies(Term term) {
        return DataUse.reaches(program, List.of(term))
                || program.subtermsFrom(List.of(term))
                        .flatMap(Term::usedChannels)
                        .anyMatch(channel -> channel.index().isPresent());
    }

    private long[] numbered(long[] nodeSteps) {
        LongArrayList steps = new LongArrayList();
        for (long step : nodeSteps) {
            steps.add(Steps.of(label(Steps.label(step)), state(Steps.target(step))));
        }
        return Steps.sorted(steps);
    }

    /** The steps from node to node, labelled by {@link Actions} or by {@link Label#TICK}, which no action is. */
    long[] nodeSteps(int node) {
        long[] steps = rules.steps(node);
        if (canTick(steps)) {
            steps = Arrays.copyOf(steps, steps.length + 1);
            steps[steps.length - 1] = Steps.of(Label.TICK, rules.advance(node, 1));
        }
        return steps;
    }

    /** How many states of parallel components have been asked for their steps. */
    int componentStatesMet() {
        return rules.componentStatesMet();
    }

    Workshop workshop() {
        return workshop;
    }

    /** For the terms that have been started. */
    CcsRules rules() {
        return rules;
    }

    NodeTable nodes() {
        return nodes;
    }

    int node(int state) {
        return nodeOfState.getInt(state);
    }

    Action readAction(int action) {
        return reader.action(action);
    }

    Term read(int node) {
        return reader.term(node);
    }

    boolean canTick(long[] actions) {
        return timed && (actions.length == 0 || Steps.label(actions[0]) != Actions.TAU);
    }

    @Override
    public int steadyTicks(int state) {
        int node = nodeOfState.getInt(state);
        return canTick(sound(rules.steps(node))) ? rules.nextExpiry(node) : 0;
    }

    @Override
    public int afterTicks(int state, int ticks) {
        return state(sound(rules.advance(nodeOfState.getInt(state), ticks)));
    }

    @Override
    public Term term(int state, IntFunction<String> spelling) {
        return reader.term(nodeOfState.getInt(state));
    }

    @Override
    public Optional<String> handshake(int state, int target) {
        return nodeHandshake(node(state), node(target));
    }

    Optional<String> nodeHandshake(int node, int target) {
        return Arrays.stream(explainingRules.steps(node))
                .filter(step -> Steps.label(step) < Actions.BLOCKED && Steps.target(step) == target)
                .mapToObj(step -> spell(alphabet.word(Actions.handshakeChannel(Steps.label(step)))))
                .findFirst();
    }

    private static String spell(Alphabet.Word word) {
        return Channel.of(word) + (word.carried().isEmpty() ? "" : "(" + Value.print(word.carried()) + ")");
    }

    int state(int node) {
        int state = stateOfNode.getOrDefault(node, -1);
        if (state < 0) {
            budget.addState();
            state = nodeOfState.size();
            nodeOfState.add(node);
            stateOfNode.put(node, state);
        }
        return state;
    }

    int label(int action) {
        return labelOfAction.computeIfAbsent(
                action,
                unseen -> alphabet.number(Label.of(
                        Actions.isOutput(action) ? Label.Kind.OUTPUT : Label.Kind.INPUT, Actions.channel(action))));
    }
}
