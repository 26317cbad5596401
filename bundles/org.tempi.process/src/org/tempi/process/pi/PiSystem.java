package org.tempi.process.pi;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Names;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.Tuple;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.NameUse;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** The transition system of {@code pi} and {@code timed pi}. */
public final class PiSystem implements TermSystem {
    /** When the values of an input are chosen. */
    public enum Inputs {
        /** With the input. */
        EARLY,
        /** With the input, but all are new and distinct; see {@link PiSystem#hasUsedNewName}. */
        NEW,
        /** In a step of their own, after the input. */
        LATE,
        /** Never: an input receives new names, which {@link PiSystem#substitute} can replace later. */
        OPEN
    }

    private final Alphabet alphabet = new Alphabet();
    private final Program program;
    private final boolean timed;
    private final Inputs inputs;
    private final Budget budget;

    private final int[] numerals;
    private final Compiler compiler;
    private final Spawner spawner;
    private final Commitments commitments;

    /** The same with one wait for each interval. */
    private final Commitments glimpses;

    private final StateTable states;
    private final PrivateHandshakes handshakes;
    private final Map<Tuple, Environment> environments = new HashMap<>();
    private boolean settles;
    private boolean environmentSent;
    private boolean freshChannel;

    /** @param numerals what the environment sends besides the names in scope and new ones */
    public PiSystem(Program program, Inputs inputs, List<Integer> numerals, Budget budget) {
        this.program = program;
        this.inputs = inputs;
        this.budget = budget;
        this.numerals = numerals.stream().mapToInt(alphabet::numeral).toArray();
        timed = program.calculus().isTimed();
        compiler = new Compiler(program, budget);
        spawner = new Spawner(compiler, alphabet, budget, inputs == Inputs.OPEN);
        commitments = new Commitments(spawner, Choice.every(budget), budget);
        glimpses = new Commitments(spawner, Choice.SHORTEST, budget);
        states = new StateTable(budget);
        handshakes = new PrivateHandshakes(commitments, budget);
    }

    /** Takes {@link PrivateHandshakes} at once, which keeps only the relations that ignore silent steps. */
    public void settleHandshakes() {
        settles = true;
    }

    /** Whether {@link #settleHandshakes} has made any difference so far. */
    public boolean hasSettled() {
        return handshakes.anyTaken();
    }

    /** Whether some input has taken values from the environment so far. */
    public boolean hasReceived() {
        return environmentSent;
    }

    /**
     * Whether a name without a spelling has been a channel, a duration or an operand of a match so far. Until one has, the steps
     * stay the same whatever is put in its place.
     */
    public boolean hasUsedNewName() {
        return environmentSent && (freshChannel || spawner.freshNameMatched() || spawner.freshNameDelayed());
    }

    private int state(Agent agent) {
        return states.state(settles ? handshakes.settle(agent) : agent);
    }

    /**
     * Whether a new name from the environment has reached a delay. Until one does, a numeral that is not in scope would have
     * behaved exactly like it, so that what has been explored is complete.
     */
    public boolean durationFromEnvironment() {
        return environmentSent && spawner.freshNameDelayed();
    }

    /** Whether a free name has reached a delay, where a numeral substituted for it would behave otherwise. */
    public boolean durationFromFreeName() {
        return spawner.freeNameDelayed();
    }

    /** The free names and numerals of a term. */
    public Set<String> symbols(Term term) {
        return compiler.freeNames().in(term);
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int start(Term term) {
        return starter(term).applyAsInt(Map.of());
    }

    /** Gives the start state of a term under any substitution of its free names. */
    public ToIntFunction<Map<String, String>> starter(Term term) {
        Compiler.Compiled compiled = compiler.compile(term);
        return substitution -> {
            int[] names = compiled.slots().stream()
                    .map(symbol -> substitution.getOrDefault(symbol, symbol))
                    .mapToInt(symbol -> NameUse.isNumeral(symbol)
                            ? alphabet.numeral(Integer.parseInt(symbol))
                            : alphabet.name(symbol))
                    .toArray();
            return state(spawner.spawn(compiled.code(), new Tuple(names)));
        };
    }

    /** The state with one free or fresh name replaced by another. */
    public int substitute(int state, int name, int replacement) {
        spawner.continueFrom(states.agent(state));
        Agent renamed = states.agent(state).rename(other -> other == name ? replacement : other);
        return state(
                renamed.mapTasks(task -> task.is(Code.Kind.MATCH) ? spawner.spawn(task.code(), task.names()) : task));
    }

    @Override
    public long[] steps(int state, Tuple scope) {
        return steps(state, scope, commitments, timed);
    }

    @Override
    public long[] actions(int state, Tuple scope, Choice choice) {
        return steps(state, scope, new Commitments(spawner, choice, budget), false);
    }

    @Override
    public int retime(int state, IntUnaryOperator replacement) {
        spawner.continueFrom(states.agent(state));
        return state(new AgentTimers(states.agent(state), spawner, budget).retime(replacement));
    }

    private long[] steps(int state, Tuple scope, Commitments rules, boolean ticks) {
        Agent agent = states.agent(state);
        if (agent == Agent.INOPERABLE) {
            return Steps.NONE;
        }
        spawner.continueFrom(agent);
        Environment environment = environments.computeIfAbsent(
                scope, known -> new Environment(known, numerals, inputs == Inputs.OPEN || inputs == Inputs.NEW));
        LongArrayList steps = new LongArrayList();
        if (inputs == Inputs.LATE && deliver(agent, environment, steps)) {
            return Steps.sorted(steps);
        }
        boolean silent = false;
        for (Commitments.Commitment commitment : rules.of(agent)) {
            if (commitment.kind() == Code.Kind.TAU) {
                silent = true;
                steps.add(Steps.of(Label.TAU, state(commitments.fire(commitment))));
            } else if (!Names.isPrivate(commitment.channel())) {
                freshChannel |= Names.isFresh(commitment.channel());
                if (commitment.kind() == Code.Kind.OUTPUT) {
                    steps.add(output(commitment, environment));
                } else {
                    input(commitment, environment, steps);
                }
            }
        }
        if (ticks && !silent) {
            steps.add(Steps.of(Label.TICK, state(spawner.advance(agent, 1))));
        }
        return Steps.sorted(steps);
    }

    private long output(Commitments.Commitment commitment, Environment environment) {
        Tuple values = new Tuple(commitment.values());
        Tuple extruded = new Tuple(Arrays.stream(values.values())
                .filter(Names::isPrivate)
                .distinct()
                .toArray());
        IntUnaryOperator opening =
                name -> extruded.indexOf(name) < 0 ? name : environment.newName(extruded.indexOf(name));
        Agent.Task prefix = commitment.prefix();
        int label = alphabet.number(
                new Label(Label.Kind.OUTPUT, commitment.channel(), values.map(opening), extruded.map(opening)),
                () -> Arrays.stream(extruded.values())
                        .mapToObj(name -> prefix.code()
                                .source()
                                .slots()
                                .get(prefix.names().indexOf(name)))
                        .toList());
        Agent after = commitments.fire(commitment);
        return Steps.of(label, state(extruded.size() == 0 ? after : after.rename(opening)));
    }

    private void input(Commitments.Commitment commitment, Environment environment, LongArrayList steps) {
        Agent.Task prefix = commitment.prefix();
        if (inputs == Inputs.LATE && commitment.arity() > 0) {
            int label = alphabet.number(
                    new Label(Label.Kind.AWAIT, commitment.channel(), Tuple.of(commitment.arity()), Tuple.EMPTY));
            steps.add(Steps.of(
                    label,
                    state(commitment.context().apply(new Agent.Task(prefix.code(), prefix.names(), Agent.RECEIVING)))));
        } else {
            receive(Label.of(Label.Kind.INPUT, commitment.channel()), commitment, environment, steps);
        }
    }

    /** Adds the steps of an input that waits for its values, and tells whether there is one. */
    private boolean deliver(Agent agent, Environment environment, LongArrayList steps) {
        for (Agent part : agent.components()) {
            if (part instanceof Agent.Task task && task.remaining() == Agent.RECEIVING) {
                UnaryOperator<Agent> context = received -> agent.mapTasks(other -> other == task ? received : other);
                receive(
                        Label.of(Label.Kind.DELIVER, 0),
                        new Commitments.Commitment(Code.Kind.INPUT, task, context),
                        environment,
                        steps);
                return true;
            }
        }
        return false;
    }

    private void receive(Label bare, Commitments.Commitment commitment, Environment environment, LongArrayList steps) {
        environmentSent |= commitment.arity() > 0;
        Agent.Task prefix = commitment.prefix();
        List<String> binders = prefix.code().source().term().boundNames();
        // Values that the continuation does not use all lead to one state.
        Code.Link body = prefix.code().body();
        Map<Tuple, Integer> targets = new HashMap<>();
        environment.forEachMessage(commitment.arity(), (values, created) -> {
            budget.spend(1);
            int label = alphabet.number(
                    new Label(bare.kind(), bare.channel(), values, created),
                    () -> Arrays.stream(created.values())
                            .mapToObj(name -> binders.get(values.indexOf(name)))
                            .toList());
            Tuple used = body.names(prefix.names(), values.values());
            steps.add(Steps.of(
                    label,
                    targets.computeIfAbsent(used, unseen -> state(commitments.fire(commitment, values.values())))));
        });
    }

    @Override
    public int steadyTicks(int state) {
        Agent agent = states.agent(state);
        if (!timed || agent == Agent.INOPERABLE) {
            return 0;
        }
        spawner.continueFrom(agent);
        if (glimpses.of(agent).stream().anyMatch(commitment -> commitment.kind() == Code.Kind.TAU)) {
            return 0;
        }
        IntArrayList delays = new IntArrayList();
        agent.forEachTask(task -> delays.add(task.remaining()));
        return delays.intStream().filter(ticks -> ticks > 0).min().orElse(Integer.MAX_VALUE);
    }

    @Override
    public int afterTicks(int state, int ticks) {
        spawner.continueFrom(states.agent(state));
        return state(spawner.advance(states.agent(state), ticks));
    }

    @Override
    public Optional<String> handshake(int state, int target) {
        spawner.continueFrom(states.agent(state));
        for (Commitments.Commitment commitment : glimpses.of(states.agent(state))) {
            if (commitment.kind() == Code.Kind.TAU
                    && commitment.prefix().is(Code.Kind.OUTPUT)
                    && state(commitments.fire(commitment)) == target) {
                // Code is shared between spellings, so only a free channel can be named for sure.
                return commitment.channel() >= 0
                        ? Optional.of(alphabet.word(commitment.channel()).name())
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean isInoperable(int state) {
        return states.agent(state) == Agent.INOPERABLE;
    }

    @Override
    public Tuple scope(Position position) {
        return states.publicNames(position);
    }

    @Override
    public Canonical canonical(Position position) {
        return states.canonical(position);
    }

    @Override
    public Term term(int state, IntFunction<String> spelling) {
        return new AgentReader(program, alphabet, compiler.freeNames(), spelling).read(states.agent(state));
    }
}
