package org.tempi.process.check;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Sides;
import org.tempi.lts.explicit.ExplicitSystem;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.game.Challenge;
import org.tempi.lts.game.Strategy;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Position;
import org.tempi.lts.timer.Locations;
import org.tempi.lts.timer.TickRun;
import org.tempi.lts.zonegraph.UntimedQuotient;
import org.tempi.process.explain.Play;
import org.tempi.process.explain.Scene;
import org.tempi.process.explain.Subjects;
import org.tempi.process.explain.TimedPlay;
import org.tempi.process.relation.Contest;
import org.tempi.process.relation.Decision;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.Claim;

/** Decides a relation that takes ticks for silent steps, on the quotients of the two processes' zone graphs. */
final class UntimedCheck {
    private final TermSystem system;
    private final Claim.Related claim;
    private final Budget budget;
    private final List<UntimedQuotient> quotients;

    UntimedCheck(TermSystem system, Locations locations, Claim.Related claim, Budget budget) {
        this.system = system;
        this.claim = claim;
        this.budget = budget;
        quotients = claim.terms().stream()
                .map(system::start)
                .map(start -> new UntimedQuotient(locations, start, system.composition(start), budget))
                .toList();
    }

    /** Nothing if the processes are related. */
    Optional<Supplier<Play>> refutation(boolean showsSilentSteps) {
        Lts.Builder both = new Lts.Builder();
        both.append(quotients.get(0).lts());
        int[] offsets = {0, both.append(quotients.get(1).lts())};
        ExplicitSystem space = new ExplicitSystem(
                both.build(),
                system.alphabet(),
                List.of(quotients.get(0).start(), offsets[1] + quotients.get(1).start()),
                state -> {
                    int side = state < offsets[1] ? 0 : 1;
                    return system.describe(quotients.get(side).example(state - offsets[side]), name -> "");
                });
        Decision decision =
                Contest.of(claim.relation(), space, budget).scheduler(List.of()).answer();
        if (decision.related()) {
            return Optional.empty();
        }
        Strategy strategy = decision.refutation();
        Sides sides = Subjects.sides(claim.left(), claim.right());
        List<String> runs = runs(strategy, decision.start(), offsets, showsSilentSteps);
        return Optional.of(() -> {
            Play play = Play.of(strategy, decision.start(), sides, false);
            List<String> moves = new ArrayList<>(runs);
            moves.add(play.moves().get(play.moves().size() - 1));
            return new Play(play.summary(), moves);
        });
    }

    /** How each side gets to where the attacker's last move has no answer, unless it has not had to choose. */
    private List<String> runs(Strategy strategy, Position start, int[] offsets, boolean showsSilentSteps) {
        IntList trace = new IntArrayList();
        Position position = start;
        int lastLabel = Label.TAU;
        Challenge challenge = strategy.attack(start);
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
        Sides sides = Subjects.sides(claim.left(), claim.right());
        List<String> runs = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            int[] states = strategy.game().statesOf(position, side == 0);
            if (states.length == 1) {
                TickRun run = quotients.get(side).run(trace, states[0] - offsets[side]);
                runs.add(TimedPlay.run(run, sides.of(side == 0), showsSilentSteps));
            }
        }
        return runs;
    }
}
