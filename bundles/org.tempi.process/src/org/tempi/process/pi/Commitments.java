package org.tempi.process.pi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.timer.TimerSystem;

/** The rules of the π-calculus: what an agent is ready to do, before any value is chosen and any name extruded. */
final class Commitments {
    /**
     * @param prefix the prefix that fires; for a handshake, the output
     * @param context puts what becomes of the prefix back into the rest of the agent
     * @param delay the ticks that an interval has chosen to wait, else 0
     */
    record Commitment(Code.Kind kind, Agent.Task prefix, UnaryOperator<Agent> context, int delay) {
        Commitment(Code.Kind kind, Agent.Task prefix, UnaryOperator<Agent> context) {
            this(kind, prefix, context, 0);
        }

        /** That of a prefix on its own. */
        static Commitment of(Agent.Task prefix) {
            return new Commitment(prefix.code().kind(), prefix, UnaryOperator.identity());
        }

        boolean answers(Commitment output) {
            return kind == Code.Kind.INPUT && channel() == output.channel() && arity() == output.arity();
        }

        int channel() {
            return prefix.operand(0);
        }

        int arity() {
            return kind == Code.Kind.INPUT
                    ? prefix.code().count()
                    : prefix.code().operands().size() - 1;
        }

        int[] values() {
            int[] values = new int[arity()];
            Arrays.setAll(values, index -> prefix.operand(index + 1));
            return values;
        }

        Commitment within(UnaryOperator<Agent> outer) {
            return new Commitment(kind, prefix, inner -> outer.apply(context.apply(inner)), delay);
        }
    }

    private final Spawner spawner;
    private final TimerSystem.Choice waits;
    private final Budget budget;

    Commitments(Spawner spawner, TimerSystem.Choice waits, Budget budget) {
        this.waits = waits;
        this.spawner = spawner;
        this.budget = budget;
    }

    /** The agent after a commitment, given the values that an input receives. */
    Agent fire(Commitment commitment, int... received) {
        Code.Link body = commitment.prefix().code().body();
        Tuple names = commitment.prefix().names();
        return commitment
                .context()
                .apply(
                        commitment.delay() != 0
                                ? new Agent.Task(body.code(), body.names(names), commitment.delay())
                                : spawner.spawn(body, names, received));
    }

    List<Commitment> of(Agent agent) {
        budget.spend(1);
        List<Commitment> found = new ArrayList<>();
        if (agent instanceof Agent.Group group) {
            if (!group.choice()) {
                return interleave(group.parts());
            }
            group.parts().forEach(part -> found.addAll(of(part)));
        } else if (agent instanceof Agent.Task task && task.remaining() == 0) {
            if (task.is(Code.Kind.REPLICATE)) {
                return replicate(task);
            }
            if (task.code().isPrefix()) {
                found.add(Commitment.of(task));
            } else if (task.is(Code.Kind.INTERVAL)) {
                chooseDelay(task, found);
            } else if (task.is(Code.Kind.SUM)) {
                task.code()
                        .parts()
                        .forEach(part -> found.addAll(of(new Agent.Task(part.code(), part.names(task.names()), 0))));
            }
        }
        return found;
    }

    private void chooseDelay(Agent.Task interval, List<Commitment> found) {
        for (int ticks : waits.among(spawner.least(interval), spawner.most(interval))) {
            budget.spend(1);
            found.add(new Commitment(Code.Kind.TAU, interval, UnaryOperator.identity(), ticks));
        }
    }

    private List<Commitment> interleave(List<Agent> parts) {
        List<List<Commitment>> offers = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            offers.add(isRepeat(parts, i) ? offers.get(i - 1) : of(parts.get(i)));
        }
        List<Commitment> found = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            int mover = i;
            for (Commitment offer : isRepeat(parts, i) ? List.<Commitment>of() : offers.get(i)) {
                found.add(offer.within(moved -> replace(parts, mover, moved, mover, moved)));
                for (int j = 0; offer.kind() == Code.Kind.OUTPUT && j < parts.size(); j++) {
                    int partner = j;
                    if (j != i && (j == i + 1 || !isRepeat(parts, j))) {
                        // A repeat is asked again: each copy of a replication makes private names of its own.
                        handshakes(
                                offer,
                                isRepeat(parts, j) ? of(parts.get(j)) : offers.get(j),
                                (sent, received) -> replace(parts, mover, sent, partner, received),
                                found);
                    }
                }
            }
        }
        return found;
    }

    private static boolean isRepeat(List<Agent> parts, int index) {
        return index > 0 && parts.get(index).equals(parts.get(index - 1));
    }

    private Agent replace(List<Agent> parts, int first, Agent firstResult, int second, Agent secondResult) {
        budget.spend(parts.size());
        List<Agent> changed = new ArrayList<>(parts);
        changed.set(first, firstResult);
        changed.set(second, secondResult);
        return Agent.group(false, changed);
    }

    private List<Commitment> replicate(Agent.Task task) {
        Supplier<List<Commitment>> copy = () -> of(spawner.spawn(task.code().body(), task.names()));
        List<Commitment> first = copy.get();
        List<Commitment> second = task.code().body().code().isPrefix() ? List.of() : copy.get();
        List<Commitment> found = new ArrayList<>();
        for (Commitment offer : first) {
            found.add(offer.within(moved -> Agent.group(false, List.of(moved, task))));
            if (offer.kind() == Code.Kind.OUTPUT) {
                handshakes(offer, second, (sent, received) -> Agent.group(false, List.of(sent, received, task)), found);
            }
        }
        return found;
    }

    private void handshakes(
            Commitment output, List<Commitment> partners, BinaryOperator<Agent> join, List<Commitment> found) {
        budget.spend(1 + partners.size() / 8);
        for (Commitment input : partners) {
            if (input.answers(output)) {
                found.add(new Commitment(
                        Code.Kind.TAU,
                        output.prefix(),
                        sent -> join.apply(output.context().apply(sent), fire(input, output.values()))));
            }
        }
    }
}
