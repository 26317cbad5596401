package org.tempi.process.pi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.ModelError;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Names;
import org.tempi.lts.system.Tuple;
import org.tempi.process.semantics.Unfolding;

/** Starts code: takes it apart into tasks, makes its private names, unfolds its calls and decides its matches. */
final class Spawner {
    private record Activation(String definition, Tuple names) {}

    private final Compiler compiler;
    private final Alphabet alphabet;
    private final Budget budget;
    private final boolean keepsFalseMatches;
    private final Unfolding<Activation> unfolding;
    private int privateNames;
    private boolean freshNameDelayed;
    private boolean freeNameDelayed;
    private boolean freshNameMatched;

    /** @param keepsFalseMatches whether a later substitution can make a match true */
    Spawner(Compiler compiler, Alphabet alphabet, Budget budget, boolean keepsFalseMatches) {
        this.compiler = compiler;
        this.alphabet = alphabet;
        this.budget = budget;
        this.keepsFalseMatches = keepsFalseMatches;
        unfolding = new Unfolding<>(call -> compiler.writtenBody(call.definition()), Activation::definition);
    }

    /** Makes sure that private names made from now on are not those of the agent. */
    void continueFrom(Agent agent) {
        privateNames = 0;
        for (int name : agent.allNames()) {
            privateNames = Names.isPrivate(name) ? Math.max(privateNames, Names.indexOf(name) + 1) : privateNames;
        }
    }

    /** Whether a name that came from or went to the environment has made some process inoperable. */
    boolean freshNameDelayed() {
        return freshNameDelayed;
    }

    /** Whether a free name of the text has made some process inoperable. */
    boolean freeNameDelayed() {
        return freeNameDelayed;
    }

    /** Whether a name that came from or went to the environment has been compared with another. */
    boolean freshNameMatched() {
        return freshNameMatched;
    }

    /** Starts code whose names have not yet been checked against its delays. */
    Agent spawn(Code code, Tuple names) {
        boolean inoperable = code.delaysByPrivateName();
        for (int slot : code.delaySlots()) {
            int name = names.get(slot);
            // A formula can send a negative number, which is no duration either.
            if (!alphabet.isNumeral(name) || alphabet.valueOf(name) < 0) {
                inoperable = true;
                freshNameDelayed |= Names.isFresh(name);
                freeNameDelayed |= name >= 0;
            }
        }
        return inoperable ? Agent.INOPERABLE : start(code, names);
    }

    Agent spawn(Code.Link link, Tuple outer, int... bound) {
        return spawn(link.code(), link.names(outer, bound));
    }

    private Agent start(Code.Link link, Tuple outer, int... bound) {
        return start(link.code(), link.names(outer, bound));
    }

    /** Starts code whose names have been checked against its delays. */
    Agent start(Code code, Tuple names) {
        budget.spend(1 + names.size() / 16);
        if (code.isGuarded()) {
            return new Agent.Task(code, names, 0);
        }
        return switch (code.kind()) {
            case SUM, PARALLEL -> {
                List<Agent> parts = new ArrayList<>();
                for (Code.Link part : code.parts()) {
                    parts.add(start(part, names));
                }
                yield Agent.group(code.kind() == Code.Kind.SUM, parts);
            }
            case NEW ->
                start(
                        code.body(),
                        names,
                        IntStream.range(0, code.count())
                                .map(i -> Names.privateName(privateNames++))
                                .toArray());
            case DELAY -> {
                int ticks = code.operands().size() == 0
                        ? code.count()
                        : alphabet.valueOf(names.get(code.operands().get(0)));
                yield ticks == 0
                        ? start(code.body(), names)
                        : new Agent.Task(code.body().code(), code.body().names(names), ticks);
            }
            case MATCH, MISMATCH -> {
                int one = names.get(code.operands().get(0));
                int other = names.get(code.operands().get(1));
                freshNameMatched |= Names.isFresh(one) || Names.isFresh(other);
                boolean same = one == other;
                if (same == (code.kind() == Code.Kind.MATCH)) {
                    yield start(code.body(), names);
                }
                yield keepsFalseMatches ? new Agent.Task(code, names, 0) : Agent.NIL;
            }
            case CALL -> {
                Tuple arguments = code.operands().map(names::get);
                yield unfolding.unfold(
                        new Activation(code.definition(), arguments),
                        () -> start(compiler.body(code.definition()), arguments));
            }
            case REPLICATE -> new Agent.Task(code, names, 0);
            default -> Agent.NIL;
        };
    }

    /** The shortest wait of an interval, which must not be empty. */
    int least(Agent.Task interval) {
        int least = alphabet.valueOf(interval.operand(0));
        if (least > most(interval)) {
            throw ModelError.emptyInterval(compiler.writtenInterval(interval.code()), least, most(interval), "");
        }
        return least;
    }

    int most(Agent.Task interval) {
        return alphabet.valueOf(interval.operand(1));
    }

    /** Lets time pass, no further than the first delay runs. */
    Agent advance(Agent agent, int ticks) {
        return agent.mapTasks(task -> {
            if (task.remaining() <= 0) {
                return task;
            }
            return task.remaining() == ticks
                    ? start(task.code(), task.names())
                    : new Agent.Task(task.code(), task.names(), task.remaining() - ticks);
        });
    }
}
