package org.tempi.process.check;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Sides;
import org.tempi.lts.explicit.ExplicitSystem;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.game.Challenge;
import org.tempi.lts.game.Strategy;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Position;
import org.tempi.lts.timer.Composition;
import org.tempi.lts.timer.Locations;
import org.tempi.lts.timer.TickRun;
import org.tempi.lts.zonegraph.UntimedProcess;
import org.tempi.process.explain.Play;
import org.tempi.process.explain.Scene;
import org.tempi.process.explain.Subjects;
import org.tempi.process.explain.TimedPlay;
import org.tempi.process.relation.Contest;
import org.tempi.process.relation.Decision;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/**
 * Decides a relation that takes ticks for silent steps. The quotients of the two processes always tell, but where expiries can be
 * seen, they may grow with the constants. So the zone graphs themselves go first, which can show a difference in traces, and can
 * stand for the left side of an inclusion.
 */
final class UntimedCheck {
    private static final long EFFORT_ON_COVERS = 3_000_000;

    /** @param offset the number of the right side's state 0 */
    private record Played(Decision decision, int offset) {}

    /** The end of a play that the attacker wins, and the visible labels on the way. */
    private record Defeat(Strategy strategy, IntList trace, Position position, Challenge challenge) {}

    private final Alphabet alphabet;
    private final Claim.Related claim;
    private final Sides sides;
    private final boolean showsSilentSteps;
    private final Budget budget;
    private final UntimedProcess left;
    private final UntimedProcess right;
    private boolean triedCovers;

    UntimedCheck(TermSystem system, Locations locations, Claim.Related claim, boolean showsSilentSteps, Budget budget) {
        this.claim = claim;
        this.showsSilentSteps = showsSilentSteps;
        this.budget = budget;
        alphabet = system.alphabet();
        sides = Subjects.sides(claim.left(), claim.right());
        Function<Term, Optional<Composition>> parts = system.compositions(claim.terms());
        left = new UntimedProcess(locations, system.start(claim.left()), parts.apply(claim.left()), budget);
        right = new UntimedProcess(locations, system.start(claim.right()), parts.apply(claim.right()), budget);
    }

    /** Nothing if the processes are related. */
    Optional<Supplier<Play>> refutation() {
        Relation relation = claim.relation();
        if (!triedCovers
                && left.cover().inoperable().isEmpty()
                && right.cover().inoperable().isEmpty()) {
            Optional<Supplier<Play>> byTraces =
                    budget.attempt(EFFORT_ON_COVERS, this::differenceInTraces).flatMap(found -> found);
            if (byTraces.isPresent()) {
                return byTraces;
            }
            if (relation == Relation.WEAK_TRACE_INCLUSION || relation == Relation.WEAKLY_SIMULATED) {
                Lts specification = right.quotient();
                if (budget.attempt(
                                EFFORT_ON_COVERS, () -> play(relation, left.cover(), 0, specification, right.start()))
                        .filter(game -> game.decision().related())
                        .isPresent()) {
                    return Optional.empty();
                }
            }
        }
        triedCovers = true;
        Played game = play(relation, left.quotient(), left.start(), right.quotient(), right.start());
        return game.decision().related() ? Optional.empty() : Optional.of(explain(game));
    }

    private Played play(Relation relation, Lts one, int start, Lts other, int otherStart) {
        Lts.Builder both = new Lts.Builder();
        both.append(one);
        int offset = both.append(other);
        // These states are sets of terms, so plays are told by runs instead.
        ExplicitSystem space =
                new ExplicitSystem(both.build(), alphabet, List.of(start, offset + otherStart), state -> "");
        return new Played(
                Contest.of(relation, space, budget).scheduler(List.of()).answer(), offset);
    }

    /** A trace that one cover lacks counts if the other process really has it. */
    private Optional<Supplier<Play>> differenceInTraces() {
        Relation traces = claim.relation().isPreorder() ? Relation.WEAK_TRACE_INCLUSION : Relation.WEAK_TRACES;
        Decision decision = play(traces, left.cover(), 0, right.cover(), 0).decision();
        if (decision.related()) {
            return Optional.empty();
        }
        Defeat defeat = defeat(decision);
        boolean byLeft = defeat.challenge().byLeft();
        defeat.trace().add(defeat.challenge().label());
        return (byLeft ? left : right)
                .runShowing(defeat.trace())
                .map(run -> told(defeat, decision, List.of(TimedPlay.run(run, sides.of(byLeft), showsSilentSteps))));
    }

    /** Shows how each side gets to where the attacker's last move has no answer, unless it has not had to choose. */
    private Supplier<Play> explain(Played game) {
        Defeat defeat = defeat(game.decision());
        List<String> runs = new ArrayList<>();
        for (boolean isLeft : List.of(true, false)) {
            int[] states = defeat.strategy().game().statesOf(defeat.position(), isLeft);
            if (states.length == 1) {
                TickRun run = isLeft
                        ? left.run(defeat.trace(), states[0])
                        : right.run(defeat.trace(), states[0] - game.offset());
                runs.add(TimedPlay.run(run, sides.of(isLeft), showsSilentSteps));
            }
        }
        return told(defeat, game.decision(), runs);
    }

    private Supplier<Play> told(Defeat defeat, Decision decision, List<String> runs) {
        return () -> {
            String summary =
                    Play.of(defeat.strategy(), decision.start(), sides, false).summary();
            return new Play(summary, runs);
        };
    }

    private static Defeat defeat(Decision decision) {
        Strategy strategy = decision.refutation();
        IntList trace = new IntArrayList();
        Position position = decision.start();
        int lastLabel = Label.TAU;
        Challenge challenge = strategy.attack(position);
        while (!challenge.answers().isEmpty()) {
            if (challenge.kind() == Challenge.Kind.REWIND && lastLabel != Label.TAU) {
                trace.removeInt(trace.size() - 1);
            }
            lastLabel = Scene.isStep(challenge) ? challenge.label() : Label.TAU;
            if (lastLabel != Label.TAU) {
                trace.add(lastLabel);
            }
            position = strategy.defences(challenge).get(0);
            challenge = strategy.attack(position);
        }
        return new Defeat(strategy, trace, position, challenge);
    }
}
