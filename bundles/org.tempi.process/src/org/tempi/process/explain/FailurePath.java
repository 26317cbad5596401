package org.tempi.process.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tempi.core.result.Story;
import org.tempi.core.text.Phrases;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.logic.ModelChecker;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.timer.TimerSystem;
import org.tempi.process.term.FormulaPrinter;

/** Tells how a process gets to the state that makes a formula fail. */
public final class FailurePath {
    private static final int FORMULA_WIDTH = 400;

    private record Line(String steps, Spelling spelling, int state) {}

    private FailurePath() {}

    public static Play of(
            TransitionSystem system,
            ModelChecker.Counterexample counterexample,
            String subject,
            boolean showsSilentSteps) {
        return of(system, counterexample, move -> Optional.of(system.canonical(move.to())), subject, showsSilentSteps);
    }

    /** @param renaming how the fresh names are numbered after a move, if anew */
    static Play of(
            TransitionSystem system,
            ModelChecker.Counterexample counterexample,
            Function<ModelChecker.Move, Optional<TransitionSystem.Canonical>> renaming,
            String subject,
            boolean showsSilentSteps) {
        Story story = new Story(showsSilentSteps);
        Story loop = new Story(true);
        Story sinceLastLine = new Story(showsSilentSteps);
        List<Line> lines = new ArrayList<>();
        Spelling spelling = Spelling.of(system);
        List<ModelChecker.Move> moves = counterexample.moves();
        // A path that ends in `ff` is broken by its last step, which therefore is told apart from the rest.
        boolean forbidden = counterexample.missed() == Formula.Atom.FF
                || counterexample.missed().equals(new Formula.Not(Formula.Atom.TT));
        int[] real = IntStream.range(0, moves.size())
                .filter(i -> moves.get(i).count() > 0)
                .toArray();
        int culprit = forbidden && real.length > 0 ? real[real.length - 1] : -1;
        Story last = new Story(true);
        int next = 0;
        for (int i = 0; i < moves.size(); i++) {
            ModelChecker.Move move = moves.get(i);
            if (move.count() > 0) {
                spelling = spelling.after(move.label());
                Story part =
                        i == culprit ? last : i >= counterexample.loopsFrom().orElse(moves.size()) ? loop : story;
                for (Story told : List.of(part, sinceLastLine)) {
                    spelling.tell(
                            told,
                            move.from().left(),
                            move.label(),
                            move.count(),
                            move.to().left());
                }
                next++;
                boolean runGoesOn = next < real.length
                        && (move.label() == Label.TICK && moves.get(real[next]).label() == Label.TICK
                                || move.label() == Label.TAU && !showsSilentSteps);
                if (!runGoesOn) {
                    lines.add(new Line(
                            sinceLastLine.toString(), spelling, move.to().left()));
                    sinceLastLine = new Story(showsSilentSteps);
                }
            }
            spelling = renaming.apply(move).map(spelling::renumbered).orElse(spelling);
        }
        String state = spelling.state(counterexample.last().left(), Play.TERM_WIDTH);
        String ending = culprit >= 0
                ? "can do " + last
                : loop.toString().isEmpty()
                        ? arrival(system, counterexample, real.length > 0, state)
                        : "can repeat " + loop + " for ever"
                                + counterexample
                                        .awaited()
                                        .map(goal -> ", missing " + print(goal) + " each time")
                                        .orElse("");
        List<String> play = Phrases.elide(
                Play.lazily(
                        lines, line -> line.steps() + "; now " + line.spelling().state(line.state(), Play.TERM_WIDTH)),
                Play.LINES_AT_EACH_END,
                "step");
        return new Play(
                (counterexample.isOneOfAll() && real.length > 0 ? "every run fails; for example, " : "") + story.when()
                        + ", " + subject + " " + ending,
                play);
    }

    private static String print(Formula formula) {
        return FormulaPrinter.abbreviate(formula, FORMULA_WIDTH);
    }

    private static boolean isStuck(TransitionSystem system, Position last) {
        Tuple scope = system.scope(last);
        long[] steps = system instanceof TimerSystem timers
                ? timers.actions(last.left(), scope, TimerSystem.Choice.SHORTEST)
                : system.steps(last.left(), scope);
        return steps.length == 0 && system.steadyTicks(last.left()) == 0;
    }

    private static String arrival(
            TransitionSystem system, ModelChecker.Counterexample counterexample, boolean moved, String state) {
        if (counterexample.missed() instanceof Formula.Within within) {
            return "has not satisfied " + print(within.body()) + " within " + Phrases.count(within.ticks(), "tick");
        }
        if (counterexample.missed() instanceof Formula.Eventually eventually
                && isStuck(system, counterexample.last())) {
            return (moved ? "can be " + state + ", which has" : "has") + " no step left, without having satisfied "
                    + print(eventually.body());
        }
        Formula missed = counterexample
                .awaited()
                .map(goal -> Formula.junction(false, List.of(goal, counterexample.missed())))
                .orElse(counterexample.missed());
        if (missed == Formula.Atom.DEADLOCK_FREE) {
            return "is deadlocked: " + state + " can never act again";
        }
        if (missed == Formula.Atom.TIMELOCK_FREE) {
            return "is time-locked: from " + state + ", time can never pass again";
        }
        String claim = missed instanceof Formula.Not not
                ? "satisfies " + print(not.body())
                : "does not satisfy " + print(missed);
        return moved ? "can be " + state + ", which " + claim : claim;
    }
}
