package org.tempi.engine.tests;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tempi.lts.logic.Formula;
import org.tempi.process.term.Message;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** Formulas as sets of states, with fixed points by iteration. For terms that pass no names to the environment. */
final class NaiveLogic {
    private final NaiveRules rules;
    private final Set<Term> states;

    NaiveLogic(Program program, Term start) {
        rules = new NaiveRules(program);
        states = NaiveRules.closure(
                Set.of(start),
                term -> rules.steps(term, Set.of()).stream()
                        .map(NaiveRules.Step::target)
                        .collect(Collectors.toSet()));
    }

    Set<Term> satisfying(Formula formula, Map<String, Set<Term>> variables) {
        if (formula instanceof Formula.Variable variable) {
            return variables.get(variable.name());
        }
        if (formula instanceof Formula.Not not) {
            return where(Predicate.not(satisfying(not.body(), variables)::contains));
        }
        if (formula instanceof Formula.Junction junction) {
            List<Set<Term>> operands = junction.operands().stream()
                    .map(operand -> satisfying(operand, variables))
                    .toList();
            return where(term -> junction.universal()
                    ? operands.stream().allMatch(set -> set.contains(term))
                    : operands.stream().anyMatch(set -> set.contains(term)));
        }
        if (formula instanceof Formula.Modal modal) {
            Set<Term> body = satisfying(modal.body(), variables);
            return where(term -> modal.universal()
                    ? body.containsAll(after(term, modal))
                    : after(term, modal).stream().anyMatch(body::contains));
        }
        if (formula instanceof Formula.Fixpoint fixpoint) {
            Map<String, Set<Term>> inner = new HashMap<>(variables);
            inner.remove(fixpoint.variable());
 Set<Term> approximation = fixpoint.greatest() ? states : Set.of();
            while (!approximation.equals(inner.put(fixpoint.variable(), approximation))) {
                approximation = satisfying(fixpoint.body(), inner);
            }
            return approximation;
        }
        if (formula == Formula.Atom.DEADLOCK_FREE || formula == Formula.Atom.TIMELOCK_FREE) {
            Predicate<String> wanted =
                    label -> label.equals(NaiveRules.TICK) == (formula == Formula.Atom.TIMELOCK_FREE);
            Set<Term> able = where(term ->
                    NaiveRules.closure(Set.of(term), from -> next(from, wanted.negate(), Set.of())).stream()
                            .anyMatch(later -> !next(later, wanted, Set.of()).isEmpty()));
            return where(term -> able.containsAll(reachedAvoiding(term, Set.of())));
        }
        if (formula.parts().isEmpty()) {
            return where(term -> formula == Formula.Atom.TT);
        }
        Set<Term> body = satisfying(formula.parts().get(0), variables);
        if (formula instanceof Formula.Reach reach) {
            return where(term -> reach.universal()
                    ? body.containsAll(reachedAvoiding(term, Set.of()))
                    : reachedAvoiding(term, Set.of()).stream().anyMatch(body::contains));
        }
        return formula instanceof Formula.Within within
                ? where(term -> !canDawdle(term, within.ticks() + 1, body))
                : where(term -> reachedAvoiding(term, body).stream().noneMatch(later -> endsOrLoops(later, body)));
    }

    private Set<Term> next(Term term, Predicate<String> label, Set<Term> avoided) {
        return rules.steps(term, Set.of()).stream()
                .filter(step -> label.test(step.label()) && !avoided.contains(step.target()))
                .map(NaiveRules.Step::target)
                .collect(Collectors.toSet());
    }

    private Set<Term> reachedAvoiding(Term start, Set<Term> avoided) {
        return avoided.contains(start)
                ? Set.of()
                : NaiveRules.closure(Set.of(start), term -> next(term, label -> true, avoided));
    }

    private boolean endsOrLoops(Term term, Set<Term> avoided) {
        return rules.steps(term, Set.of()).isEmpty()
                || NaiveRules.closure(next(term, label -> true, avoided), from -> next(from, label -> true, avoided))
                        .contains(term);
    }

    /** Whether some run lets so many ticks pass, and meets no avoided state before the last of them. */
    private boolean canDawdle(Term start, int ticks, Set<Term> avoided) {
        Set<Term> now = Set.of(start);
        for (int i = 0; i < ticks; i++) {
            Set<Term> before = NaiveRules.closure(
                    now.stream().filter(Predicate.not(avoided::contains)).collect(Collectors.toSet()),
                    term -> next(term, label -> !label.equals(NaiveRules.TICK), avoided));
            now = NaiveRules.image(before, term -> next(term, NaiveRules.TICK::equals, Set.of()));
        }
        return !now.isEmpty();
    }

    private Set<Term> where(Predicate<Term> test) {
        return states.stream().filter(test).collect(Collectors.toSet());
    }

    private Set<Term> after(Term term, Formula.Modal modal) {
        Set<Term> reached = new HashSet<>();
        for (Formula.Pattern pattern : modal.actions()) {
            if (pattern instanceof Formula.Ticks ticks) {
                Set<Term> later = modal.weak() ? rules.after(term, NaiveRules.TAU, Set.of(), true) : Set.of(term);
                for (int i = 0; i < ticks.count(); i++) {
                    later = NaiveRules.image(later, from -> rules.after(from, NaiveRules.TICK, Set.of(), modal.weak()));
                }
                reached.addAll(later);
            } else if (pattern instanceof Formula.TickRange range) {
                for (int count = range.least(); count <= range.most(); count++) {
                    reached.addAll(after(
                            term,
                            new Formula.Modal(true, modal.weak(), List.of(new Formula.Ticks(count)), modal.body())));
                }
            } else {
                labels(pattern).forEach(label -> reached.addAll(rules.after(term, label, Set.of(), modal.weak())));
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
