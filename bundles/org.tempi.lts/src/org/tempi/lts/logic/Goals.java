package org.tempi.lts.logic;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Tuple;

/** Translates a formula to {@link Goal}s. Every variable must stand under an even number of {@code not} within its binder. */
final class Goals {
    private static final List<Formula.Pattern> TICK = List.of(new Formula.Ticks(1));
    private static final List<Formula.Pattern> ANY = List.of(new Formula.AnyAction());

    private final List<Goal> all = new ArrayList<>();
    private final Alphabet alphabet;
    private final IntSet writtenValues = new IntLinkedOpenHashSet();
    private final Map<Tuple, Goal> remainingTicks = new HashMap<>();
    private final Map<Goal, Formula> hazards = new HashMap<>();
    private final Set<Boolean> wildcardPolarities = new HashSet<>();
    private final Goal root;
    private int highestPriority;

    Goals(Formula formula, List<String> boundNames, Alphabet alphabet) {
        this.alphabet = alphabet;
        root = translate(formula, false, boundNames, Map.of());
    }

    Goal root() {
        return root;
    }

    Goal get(int number) {
        return all.get(number);
    }

    /** The free names and numerals of the formula, all of which the environment may send. */
    int[] writtenValues() {
        return writtenValues.toIntArray();
    }

    /** The ready-made formula that a state breaks if it misses this goal, which an explanation does not take apart. */
    Optional<Formula> hazard(Goal goal) {
        return Optional.ofNullable(hazards.get(goal));
    }

    /** Whether a box, or else a diamond, ranges over the values of an input and cares what follows. */
    boolean rangesOverInputs(boolean universal) {
        return wildcardPolarities.contains(universal);
    }

    private Goal add(Goal.Kind kind, boolean universal, Formula source, List<String> bound) {
        all.add(new Goal(all.size(), kind, universal, source, bound));
        return all.get(all.size() - 1);
    }

    private Goal translate(Formula formula, boolean negated, List<String> bound, Map<String, Goal> variables) {
        Formula source = negated ? new Formula.Not(formula) : formula;
        if (formula instanceof Formula.Not not) {
            return translate(not.body(), !negated, bound, variables);
        }
        if (formula instanceof Formula.Variable variable) {
            return variables.get(variable.name());
        }
        if (formula instanceof Formula.Modal modal) {
            return modality(modal, negated, bound, variables);
        }
        if (formula instanceof Formula.Junction junction) {
            Goal goal = add(Goal.Kind.JUNCTION, junction.universal() != negated, source, bound);
            junction.operands().forEach(operand -> goal.withPart(translate(operand, negated, bound, variables)));
            return goal;
        }
        if (formula instanceof Formula.Fixpoint fixpoint) {
            Goal goal = add(Goal.Kind.JUNCTION, true, source, bound);
            Map<String, Goal> inner = new HashMap<>(variables);
            inner.put(fixpoint.variable(), goal);
            int outside = highestPriority;
            // Priorities 0 and 1 belong to runs of silent steps.
            highestPriority = 2;
            goal.withPart(translate(fixpoint.body(), negated, bound, inner));
            int parity = fixpoint.greatest() != negated ? 0 : 1;
            goal.withPriority(highestPriority % 2 == parity ? highestPriority : highestPriority + 1);
            highestPriority = Math.max(outside, goal.priority());
            return goal;
        }
        if (formula instanceof Formula.Within within) {
            return within(within, negated, bound, variables);
        }
        if (formula instanceof Formula.Reach reach) {
            Goal goal = wrapped(source, translate(reach.unfolded(), negated, bound, variables), bound);
            return reach.universal() == negated ? toldWhole(goal) : goal;
        }
        if (formula instanceof Formula.Eventually eventually) {
            Goal fixpoint = translate(eventually.unfolded(), negated, bound, variables);
            if (negated) {
                return toldWhole(wrapped(source, fixpoint, bound));
            }
            Goal goesOn = fixpoint.parts().get(0).parts().get(1).parts().get(0);
            hazards.put(goesOn, eventually);
            return wrapped(source, fixpoint, bound);
        }
        Formula.Atom atom = (Formula.Atom) formula;
        return switch (atom) {
            case TT, FF -> add(Goal.Kind.JUNCTION, atom == Formula.Atom.TT != negated, source, bound);
            case INOPERABLE -> add(Goal.Kind.OPERABILITY, negated, source, bound);
            case DEADLOCK_FREE -> alwaysEventually(atom, ANY, TICK, negated, bound);
            case TIMELOCK_FREE -> alwaysEventually(atom, TICK, ANY, negated, bound);
        };
    }

    /** The same goal, under the formula that the user wrote for it. */
    private Goal wrapped(Formula source, Goal goal, List<String> bound) {
        return add(Goal.Kind.JUNCTION, true, source, bound).withPart(goal);
    }

    /** Where one run would have made a goal true, no single run shows why it is false. */
    private Goal toldWhole(Goal goal) {
        hazards.put(goal, goal.source());
        return goal;
    }

    /** With k ticks to go it is {@code max X. F or ([-]X and [tick]W)}, where W has one less, and with none it is false. */
    private Goal within(Formula.Within within, boolean negated, List<String> bound, Map<String, Goal> variables) {
        Formula source = negated ? new Formula.Not(within) : within;
        Goal body = translate(within.body(), negated, bound, variables);
        Goal late = add(Goal.Kind.JUNCTION, negated, source, bound);
        hazards.put(late, source);
        wildcardPolarities.add(!negated);
        // No cycle leads from a stage through the body back to it, but by a fixed point further out.
        int priority = negated ? 3 : 2;
        highestPriority = Math.max(highestPriority, priority);
        Countdown countdown = new Countdown(within.body(), late, stage -> {
            Goal now = add(Goal.Kind.JUNCTION, negated, source, bound)
                    .withPriority(priority)
                    .withStage(stage);
            Goal onwards = add(Goal.Kind.COUNTDOWN, !negated, source, bound)
                    .withStage(stage)
                    .withPart(now);
            return now.withPart(body).withPart(onwards);
        });
        Goal goal = wrapped(source, countdown.at(within.ticks() + 1L), bound);
        return negated ? toldWhole(goal) : goal;
    }

    /** The least number of ticks, and then {@code after} before and after each of the others. */
    private Goal tickRange(Formula.Modal modal, boolean universal, Formula source, Goal after, List<String> bound) {
        Formula.TickRange range = (Formula.TickRange) modal.actions().get(0);
        Countdown countdown = new Countdown(modal.body(), after, stage -> {
            Goal tick = add(Goal.Kind.COUNTDOWN, universal, source, bound).withStage(stage);
            return add(Goal.Kind.JUNCTION, universal, source, bound)
                    .withPart(after)
                    .withPart(modal.weak() ? silence(universal, tick, source, bound) : tick);
        });
        Goal run = ticks(range.least(), universal, source, countdown.at(range.most() - range.least()), bound);
        Goal goal = wrapped(source, run, bound);
        return universal ? goal : toldWhole(goal);
    }

    /** In every reachable state, a {@code wanted} step is possible after some steps of the kind {@code meanwhile}. */
    private Goal alwaysEventually(
            Formula.Atom atom,
            List<Formula.Pattern> wanted,
            List<Formula.Pattern> meanwhile,
            boolean negated,
            List<String> bound) {
        Formula eventually = new Formula.Fixpoint(
                false,
                "Y",
                Formula.junction(
                        false,
                        List.of(
                                new Formula.Modal(false, false, wanted, Formula.Atom.TT),
                                new Formula.Modal(false, false, meanwhile, new Formula.Variable("Y")))));
        Formula always = new Formula.Fixpoint(
                true,
                "X",
                Formula.junction(
                        true,
                        List.of(
                                eventually,
                                new Formula.Modal(true, false, Formula.EVERY_STEP, new Formula.Variable("X")))));
        Goal goal = translate(always, negated, bound, Map.of());
        if (!negated) {
            hazards.put(goal.parts().get(0).parts().get(0), atom);
        }
        return goal;
    }

    private Goal modality(Formula.Modal modal, boolean negated, List<String> bound, Map<String, Goal> variables) {
        boolean universal = modal.universal() != negated;
        Formula source = negated ? new Formula.Not(modal) : modal;
        List<String> inner = new ArrayList<>(bound);
        modal.actions()
                .forEach(pattern -> scan(
                        pattern,
                        inner,
                        modal.body() == Formula.Atom.TT || modal.body() == Formula.Atom.FF
                                ? Set.of()
                                : Set.of(universal)));
        Goal body = translate(modal.body(), negated, inner, variables);
        Goal after = modal.weak() ? silence(universal, body, source, inner) : body;
        if (modal.actions().get(0) instanceof Formula.Ticks ticks && ticks.count() != 1) {
            return ticks(ticks.count(), universal, source, after, bound);
        }
        if (modal.actions().get(0) instanceof Formula.TickRange) {
            return tickRange(modal, universal, source, after, bound);
        }
        Goal step = add(Goal.Kind.STEP, universal, source, bound).withPart(after);
        if (!modal.weak()) {
            return step;
        }
        boolean mayStay =
                modal.actions().stream().anyMatch(pattern -> PatternMatcher.matches(pattern, Label.TAU, alphabet));
        return silence(
                universal,
                mayStay
                        ? add(Goal.Kind.JUNCTION, universal, source, bound)
                                .withPart(body)
                                .withPart(step)
                        : step,
                source,
                bound);
    }

    private void scan(Formula.Pattern pattern, List<String> bound, Set<Boolean> polarity) {
        if (pattern instanceof Formula.Except except) {
            except.excluded().forEach(excluded -> scan(excluded, bound, polarity));
        }
        if (pattern instanceof Formula.AnyAction
                || pattern instanceof Formula.Except
                || pattern instanceof Formula.Visible visible && visible.rangesOverInputs()) {
            wildcardPolarities.addAll(polarity);
        }
        if (pattern instanceof Formula.Visible visible) {
            writtenValues.addAll(IntList.of(visible.written(alphabet, bound)));
            bound.addAll(visible.binds());
        }
    }

    private Goal silence(boolean universal, Goal then, Formula source, List<String> bound) {
        return add(Goal.Kind.SILENCE, universal, source, bound)
                .withPriority(universal ? 0 : 1)
                .withPart(then);
    }

    private Goal ticks(int count, boolean universal, Formula source, Goal after, List<String> bound) {
        if (count == 0) {
            return after;
        }
        Formula.Modal written = (Formula.Modal) (source instanceof Formula.Not not ? not.body() : source);
        Formula modal = new Formula.Modal(
                written.universal(), written.weak(), List.of(new Formula.Ticks(count)), written.body());
        Formula claim = source instanceof Formula.Not ? new Formula.Not(modal) : modal;
        Goal goal = add(Goal.Kind.TICKS, universal, claim, bound).withPart(after);
        return written.weak() ? silence(universal, goal, claim, bound) : goal;
    }

    /** What is left of a run of ticks, when so many remain. */
    Goal withTicksLeft(Goal run, int count) {
        Goal after = run.parts().get(0);
        return remainingTicks.computeIfAbsent(
                Tuple.of(
                        after.number(),
                        count,
                        run.universal() ? 1 : 0,
                        run.modality().weak() ? 1 : 0),
                unseen -> ticks(count, run.universal(), run.source(), after, run.boundNames()));
    }
}
