package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.timer.Composition;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** The transition system of {@code ccs} and {@code rtccs}. */
public final class CcsSystem implements TermSystem {
    private final Alphabet alphabet = new Alphabet();
    private final Program program;
    private final boolean timed;
    private final Budget budget;
    private final NodeTable nodes;
    private final Instantiator instantiator;
    private final CcsRules rules;
    private final CcsRules explainingRules;
    private final NodeTimers timers;
    private final NodeReader reader;
    private final IntArrayList nodeOfState = new IntArrayList();
    private final Int2IntMap stateOfNode = new Int2IntOpenHashMap();
    private final Int2IntMap labelOfAction = new Int2IntOpenHashMap();

    private CcsRules choosingRules;

    public CcsSystem(Program program, Budget budget) {
        this.program = program;
        this.budget = budget;
        timed = program.calculus().isTimed();
        nodes = new NodeTable(budget);
        instantiator = new Instantiator(program, nodes, alphabet, budget);
        rules = new CcsRules(nodes, instantiator, budget, false, Choice.every(budget));
        choosingRules = rules;
        timers = new NodeTimers(nodes, instantiator, budget);
        explainingRules = new CcsRules(nodes, instantiator, budget, true, Choice.SHORTEST);
        reader = new NodeReader(nodes, instantiator, alphabet);
        labelOfAction.put(Actions.TAU, Label.TAU);
        labelOfAction.put(Label.TICK, Label.TICK);
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int start(Term term) {
        return state(instantiator.start(term));
    }

    @Override
    public long[] steps(int state, Tuple scope) {
        return numbered(nodeSteps(node(state)));
    }

    @Override
    public long[] actions(int state, Tuple scope, Choice choice) {
        choosingRules = choosingRules.choosing(choice);
        return numbered(choosingRules.steps(node(state)));
    }

    @Override
    public int retime(int state, IntUnaryOperator replacement) {
        return state(timers.retime(node(state), replacement));
    }

    @Override
    public Optional<Composition> composition(Term term) {
        boolean hasFamilies = program.subtermsFrom(List.of(term))
                .flatMap(Term::usedChannels)
                .anyMatch(channel -> channel.index().isPresent());
        return Optional.of(new Decomposition(this).of(start(term), hasFamilies));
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

    NodeTable nodes() {
        return nodes;
    }

    int node(int state) {
        return nodeOfState.getInt(state);
    }

    Term read(int node) {
        return reader.term(node);
    }

    private boolean canTick(long[] actions) {
        return timed && (actions.length == 0 || Steps.label(actions[0]) != Actions.TAU);
    }

    @Override
    public int steadyTicks(int state) {
        int node = nodeOfState.getInt(state);
        return canTick(rules.steps(node)) ? rules.nextExpiry(node) : 0;
    }

    @Override
    public int afterTicks(int state, int ticks) {
        return state(rules.advance(nodeOfState.getInt(state), ticks));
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
                .mapToObj(step -> Channel.of(alphabet.word(Actions.handshakeChannel(Steps.label(step))))
                        .toString())
                .findFirst();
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
