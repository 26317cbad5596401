package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.IntPredicate;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.timer.TimerSystem;

/** The operational rules of RtCCS on nodes whose unguarded calls are unfolded. Steps are labelled by {@link Actions}. */
final class CcsRules {
    /** How inputs that take more than one message get their steps. */
    sealed interface Inputs {}

    /** There are none. */
    record NoInputs() implements Inputs {}

    /** For each message when it is sent. */
    record Awaited(Listeners listeners) implements Inputs {}

    /** For all messages of the {@link Traffic}, which holds for the terms that it was found from. */
    record Foreseen(Int2ObjectMap<Int2IntMap> targets) implements Inputs {}

    private final Workshop workshop;
    private final NodeTable nodes;
    private final Instantiator instantiator;
    private final Budget budget;
    private final Inputs inputs;
    private final boolean namesHandshakes;
    private final TimerSystem.Choice waits;
    private final Int2ObjectMap<long[]> componentSteps = new Int2ObjectOpenHashMap<>();

    CcsRules(Workshop workshop, Inputs inputs, boolean namesHandshakes, TimerSystem.Choice waits) {
        this.workshop = workshop;
        this.inputs = inputs;
        this.waits = waits;
        this.namesHandshakes = namesHandshakes;
        nodes = workshop.nodes();
        instantiator = workshop.instantiator();
        budget = workshop.budget();
    }

    /** These rules, with other waits for intervals to choose from. */
    CcsRules choosing(TimerSystem.Choice others) {
        return others == waits ? this : new CcsRules(workshop, inputs, namesHandshakes, others);
    }

    /** With the environment as a partner. */
    long[] steps(int number) {
        LongArrayList steps = new LongArrayList();
        collect(number, action -> true, steps);
        if (inputs instanceof Awaited awaited) {
            awaited.listeners().addOpenSteps(number, channel -> true, steps);
        }
        return Steps.sorted(steps);
    }

    int componentStatesMet() {
        return componentSteps.size();
    }

    /** Components recur in many states, so their steps are kept. */
    private long[] stepsOfComponent(int number) {
        long[] steps = componentSteps.get(number);
        if (steps == null) {
            LongArrayList found = new LongArrayList();
            collect(number, action -> true, found);
            steps = Steps.sorted(found);
            componentSteps.put(number, steps);
        }
        return steps;
    }

    /** @param wanted spares building the targets of steps that a restriction further out would block */
    private void collect(int number, IntPredicate wanted, LongArrayList steps) {
        budget.spend(1);
        Node node = nodes.get(number);
        if (node instanceof Node.Prefix prefix) {
            if (wanted.test(prefix.action())) {
                steps.add(Steps.of(prefix.action(), instantiator.head(prefix.next())));
            }
        } else if (node instanceof Node.Interval interval) {
            chooseDelay(interval, steps);
        } else if (node instanceof Node.Choice choice) {
            for (int alternative : choice.alternatives().values()) {
                collect(alternative, wanted, steps);
            }
        } else if (node instanceof Node.Timeout timeout) {
            collect(timeout.body(), wanted, steps);
        } else if (node instanceof Node.Parallel parallel) {
            interleave(parallel.counted(), wanted, steps);
        } else if (node instanceof Node.Mapped mapped) {
            map(mapped, wanted, steps);
        } else if (node instanceof Node.Fault fault) {
            steps.add(Steps.of(fault.action(), number));
        } else if (inputs instanceof Foreseen foreseen && foreseen.targets().containsKey(number)) {
            budget.spend(foreseen.targets().get(number).size());
            for (Int2IntMap.Entry message : foreseen.targets().get(number).int2IntEntrySet()) {
                int action = Actions.of(message.getIntKey(), false);
                if (message.getIntValue() >= 0 && wanted.test(action)) {
                    steps.add(Steps.of(action, message.getIntValue()));
                }
            }
        }
    }

    private void map(Node.Mapped mapped, IntPredicate wanted, LongArrayList steps) {
        ChannelMaps maps = nodes.maps();
        int map = mapped.map();
        int first = steps.size();
        collect(
                mapped.body(),
                action -> {
                    int image = maps.action(map, action);
                    return image != Actions.BLOCKED && wanted.test(image);
                },
                steps);
        if (inputs instanceof Awaited awaited && maps.hides(map)) {
            awaited.listeners()
                    .addOpenSteps(mapped.body(), channel -> maps.image(map, channel) == ChannelMap.SILENT, steps);
        }
        for (int i = first; i < steps.size(); i++) {
            long step = steps.getLong(i);
            steps.set(i, Steps.of(maps.action(map, Steps.label(step)), nodes.mapped(map, Steps.target(step))));
        }
    }

    /** Numbering a node draws on the budget, so a long interval is stopped like any other work. */
    private void chooseDelay(Node.Interval interval, LongArrayList steps) {
        for (int ticks : waits.among(interval.least(), interval.most())) {
            int target = ticks == 0
                    ? instantiator.head(interval.next())
                    : nodes.number(new Node.Delay(ticks, interval.next()));
            steps.add(Steps.of(Actions.TAU, target));
        }
    }

    private void interleave(Tuple counted, IntPredicate wanted, LongArrayList steps) {
        long[][] offers = new long[counted.size() / 2][];
        // Each input on offer, with the component that offers it in place of a target.
        LongArrayList inputs = new LongArrayList();
        for (int i = 0; i < offers.length; i++) {
            offers[i] = stepsOfComponent(counted.get(2 * i));
            budget.spend(offers[i].length);
            for (long step : offers[i]) {
                int action = Steps.label(step);
                if (wanted.test(action)) {
                    steps.add(Steps.of(action, nodes.replace(counted, i, Steps.target(step), -1, NodeTable.NIL)));
                }
                if (!Actions.isSilent(action) && !Actions.isOutput(action)) {
                    inputs.add(Steps.of(action, i));
                }
            }
        }
        long[] receivers = Steps.sorted(inputs);
        for (int sender = 0; sender < offers.length; sender++) {
            for (long sent : offers[sender]) {
                if (!Actions.isOutput(Steps.label(sent))) {
                    continue;
                }
                int input = Actions.complement(Steps.label(sent));
                for (int receiver : Steps.targets(receivers, input)) {
                    addHandshakes(counted, sender, sent, receiver, Steps.targets(offers[receiver], input), steps);
                }
                for (int receiver = 0; this.inputs instanceof Awaited awaited && receiver < offers.length; receiver++) {
                    int[] targets = awaited.listeners().targets(counted.get(2 * receiver), Actions.channel(input));
                    addHandshakes(counted, sender, sent, receiver, targets, steps);
                }
            }
        }
    }

    private void addHandshakes(Tuple counted, int sender, long sent, int receiver, int[] targets, LongArrayList steps) {
        if (receiver == sender && counted.get(2 * sender + 1) == 1) {
            return;
        }
        for (int received : targets) {
            steps.add(Steps.of(
                    namesHandshakes ? Actions.handshake(Actions.channel(Steps.label(sent))) : Actions.TAU,
                    nodes.replace(counted, sender, Steps.target(sent), receiver, received)));
        }
    }

    /** The ticks until the first delay or timeout of a node runs out, or {@link Integer#MAX_VALUE} if it has none. */
    int nextExpiry(int number) {
        budget.spend(1);
        Node node = nodes.get(number);
        int ticks = Integer.MAX_VALUE;
        if (node instanceof Node.Delay delay) {
            return delay.ticks();
        }
        if (node instanceof Node.Timeout timeout) {
            return Math.min(timeout.ticks(), nextExpiry(timeout.body()));
        }
        if (node instanceof Node.Mapped mapped) {
            return nextExpiry(mapped.body());
        }
        if (node instanceof Node.Choice choice) {
            for (int alternative : choice.alternatives().values()) {
                ticks = Math.min(ticks, nextExpiry(alternative));
            }
        } else if (node instanceof Node.Parallel parallel) {
            for (int i = 0; i < parallel.counted().size(); i += 2) {
                ticks = Math.min(ticks, nextExpiry(parallel.counted().get(i)));
            }
        }
        return ticks;
    }

    /** Lets time pass, no further than {@link #nextExpiry}, in a node that has no silent step. */
    int advance(int number, int ticks) {
        Node node = nodes.get(number);
        if (node instanceof Node.Delay delay) {
            return delay.ticks() == ticks
                    ? instantiator.head(delay.next())
                    : nodes.number(new Node.Delay(delay.ticks() - ticks, delay.next()));
        }
        if (node instanceof Node.Timeout timeout) {
            return timeout.ticks() == ticks
                    ? instantiator.head(timeout.fallback())
                    : nodes.number(new Node.Timeout(
                            advance(timeout.body(), ticks), timeout.fallback(), timeout.ticks() - ticks));
        }
        if (node instanceof Node.Mapped mapped) {
            return nodes.mapped(mapped.map(), advance(mapped.body(), ticks));
        }
        if (node instanceof Node.Choice choice) {
            return nodes.choice(IntArrayList.wrap(choice.alternatives()
                    .map(alternative -> advance(alternative, ticks))
                    .values()));
        }
        if (node instanceof Node.Parallel parallel) {
            int[] counted = parallel.counted().values().clone();
            for (int i = 0; i < counted.length; i += 2) {
                counted[i] = advance(counted[i], ticks);
            }
            return nodes.counted(IntArrayList.wrap(counted));
        }
        return number;
    }
}
