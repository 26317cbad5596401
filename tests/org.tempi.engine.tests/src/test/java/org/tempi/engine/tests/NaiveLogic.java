package org.tempi.engine.tests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tempi.lts.logic.Formula;
import org.tempi.process.term.Message;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** Formulas as sets of states, with fixed points by iteration. For terms that pass no names to the environment. */
final class NaiveLogic {
    private record Step(String label, int target) {}

    /** States are numbered, because comparing terms would take most of the time. The start is 0. */
    private final List<List<Step>> steps = new ArrayList<>();

    private final List<Term> terms = new ArrayList<>();

    NaiveLogic(Program program, Term start) {
        NaiveRules rules = new NaiveRules(program);
        terms.add(start);
        Map<Term, Integer> numbers = new HashMap<>(Map.of(start, 0));
        while (steps.size() < terms.size()) {
            List<Step> own = new ArrayList<>();
            for (NaiveRules.Step step : rules.steps(terms.get(steps.size()), Set.of())) {
                if (numbers.putIfAbsent(step.target(), terms.size()) == null) {
                    terms.add(step.target());
                }
                own.add(new Step(step.label(), numbers.get(step.target())));
            }
            steps.add(own);
            if (terms.size() > 200) {
                throw new NaiveRules.TooLarge();
            }
        }
    }

    boolean holds(Formula formula) {
        return states(formula, Map.of()).contains(0);
    }

    Set<Term> satisfying(Formula formula, Map<String, Set<Integer>> variables) {
        return states(formula, variables).stream().map(terms::get).collect(Collectors.toSet());
    }

    private Set<Integer> states(Formula formula, Map<String, Set<Integer>> variables) {
        if (formula instanceof Formula.Variable variable) {
            return variables.get(variable.name());
        }
        if (formula instanceof Formula.Junction junction) {
            List<Set<Integer>> operands = junction.operands().stream()
                    .map(operand -> states(operand, variables))
                    .toList();
            return where(state -> junction.universal()
                    ? operands.stream().allMatch(set -> set.contains(state))
                    : operands.stream().anyMatch(set -> set.contains(state)));
        }
        if (formula instanceof Formula.Fixpoint fixpoint) {
            Map<String, Set<Integer>> inner = new HashMap<>(variables);
            inner.remove(fixpoint.variable());
            Set<Integer> approximation = where(state -> fixpoint.greatest());
            while (!approximation.equals(inner.put(fixpoint.variable(), approximation))) {
                approximation = states(fixpoint.body(), inner);
            }
            return approximation;
        }
        if (formula == Formula.Atom.DEADLOCK_FREE || formula == Formula.Atom.TIMELOCK_FREE) {
            Predicate<String> wanted =
                    label -> label.equals(NaiveRules.TICK) == (formula == Formula.Atom.TIMELOCK_FREE);
            Set<Integer> able = where(state -> !next(reached(Set.of(state), wanted.negate(), Set.of()), wanted)
                    .isEmpty());
            return where(state -> able.containsAll(reached(Set.of(state), label -> true, Set.of())));
        }
        if (formula.parts().isEmpty()) {
            return where(state -> formula == Formula.Atom.TT);
        }
        Set<Integer> body = states(formula.parts().get(0), variables);
        if (formula instanceof Formula.Not) {
            return where(Predicate.not(body::contains));
        }
        if (formula instanceof Formula.Modal modal) {
            return where(state -> isIn(modal.universal(), after(state, modal), body));
        }
        if (formula instanceof Formula.Reach reach) {
            return where(state -> isIn(reach.universal(), reached(Set.of(state), label -> true, Set.of()), body));
        }
        if (formula instanceof Formula.Within within) {
            return where(state -> !canDawdle(state, within.ticks() + 1, body));
        }
        Set<Integer> ends = where(state -> steps.get(state).isEmpty()
                || reached(next(Set.of(state), label -> true), label -> true, body)
                        .contains(state));
        return where(state -> !isIn(false, reached(Set.of(state), label -> true, body), ends));
    }

    private static boolean isIn(boolean all, Set<Integer> some, Set<Integer> set) {
        return all ? set.containsAll(some) : some.stream().anyMatch(set::contains);
    }

    private Set<Integer> where(Predicate<Integer> test) {
        return IntStream.range(0, steps.size()).boxed().filter(test).collect(Collectors.toSet());
    }

    private Set<Integer> next(Set<Integer> states, Predicate<String> label) {
        Set<Integer> targets = new HashSet<>();
        for (int state : states) {
            for (Step step : steps.get(state)) {
                if (label.test(step.label())) {
                    targets.add(step.target());
                }
            }
        }
        return targets;
    }

    /** The states of the runs that take only some labels, and meet no avoided state. */
    private Set<Integer> reached(Set<Integer> start, Predicate<String> label, Set<Integer> avoided) {
        Set<Integer> all = new HashSet<>();
        for (Set<Integer> frontier = new HashSet<>(start); !frontier.isEmpty(); frontier = next(frontier, label)) {
            frontier.removeIf(state -> avoided.contains(state) || !all.add(state));
        }
        return all;
    }

    /** Whether some run lets so many ticks pass, and meets no avoided state before the last of them. */
    private boolean canDawdle(int start, int ticks, Set<Integer> avoided) {
        Set<Integer> now = Set.of(start);
        for (int i = 0; i < ticks; i++) {
            now = next(reached(now, label -> !label.equals(NaiveRules.TICK), avoided), NaiveRules.TICK::equals);
        }
        return !now.isEmpty();
    }

    private Set<Integer> silently(Set<Integer> states, boolean weak) {
        return weak ? reached(states, NaiveRules.TAU::equals, Set.of()) : states;
    }

    private Set<Integer> after(int state, Formula.Modal modal) {
        Set<Integer> start = silently(Set.of(state), modal.weak());
        Set<Integer> reached = new HashSet<>();
        for (Formula.Pattern written : modal.actions()) {
            Formula.Pattern pattern = written instanceof Formula.Ticks ticks
                    ? new Formula.TickRange(ticks.count(), ticks.count())
                    : written;
            if (pattern instanceof Formula.TickRange range) {
                Set<Integer> later = start;
                for (int count = 0; count <= range.most(); count++) {
                    reached.addAll(count >= range.least() ? later : Set.of());
                    later = silently(next(later, NaiveRules.TICK::equals), modal.weak());
                }
            } else {
                List<String> labels = labels(pattern);
                reached.addAll(silently(next(start, labels::contains), modal.weak()));
                reached.addAll(modal.weak() && labels.contains(NaiveRules.TAU) ? start : Set.of());
            }
        }
        return reached;
    }

    private static List<String> labels(Formula.Pattern pattern) {
        if (pattern instanceof Formula.Except except) {
            return labels(new Formula.AnyAction()).stream()
                    .filter(label -> except.excluded().stream()
                            .noneMatch(excluded -> labels(excluded).contains(label)))
                    .toList();
        }
        if (pattern instanceof Message message) {
            return List.of(NaiveRules.label(message.output(), message.channel().name(), List.of()));
        }
        return pattern instanceof Formula.Tau
                ? List.of(NaiveRules.TAU)
                : List.of(NaiveRules.TAU, "a[]", "b[]", "c[]", "'a[]", "'b[]", "'c[]");
    }
}
