package org.tempi.rewriting.prove;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tempi.rewriting.proof.Goal;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;

/** What keeps the equations from rewriting a simplified goal: open conditions, and parts whose constructors are not known. */
final class Obstacles {
    private final Setting setting;
    private final Simplifier simplifier;
    private final List<Term> conditions = new ArrayList<>();
    private final List<Term> guards = new ArrayList<>();
    private final Map<Term, Integer> subjects = new LinkedHashMap<>();

    Obstacles(Setting setting, Goal goal) {
        this.setting = setting;
        simplifier = new Simplifier(setting, goal.facts(), goal.hypotheses());
        Set<Term> seen = new HashSet<>();
        goal.statement().terms().forEach(term -> visit(term, seen));
        Statement statement = goal.statement();
        addCompared(statement.left(), statement.right());
    }

    private void visit(Term term, Set<Term> seen) {
        if (!(term instanceof Application application) || !seen.add(term)) {
            return;
        }
        if (term.is(Builtin.IF)) {
            visit(application.first(), seen);
            addOpen(application.first(), conditions);
            return;
        }
        term.arguments().forEach(part -> visit(part, seen));
        if (term.is(Builtin.EQUAL)) {
            addCompared(application.first(), application.second());
        }
        Set<Term> wanted = new LinkedHashSet<>();
        for (Rule rule : setting.calls.rulesFor(application.operation())) {
            Fit.of(rule, term, setting).ifPresent(fit -> add(rule, fit, application, wanted));
        }
        int weight = 4;
        for (Term subject : wanted) {
            subjects.merge(subject, weight, Integer::sum);
            weight = 3;
        }
    }

    private void addCompared(Term one, Term other) {
        for (Term side : List.of(one, other)) {
            Term opposite = side == one ? other : one;
            if (setting.constructors.isOpaque(side) && opposite instanceof Application data && data.isConstructor()) {
                subjects.merge(side, 1, Integer::sum);
            }
        }
    }

    private void add(Rule rule, Fit fit, Application term, Set<Term> wanted) {
        if (!fit.subjects().isEmpty()) {
            wanted.addAll(fit.subjects());
            return;
        }
        List<Term> values = new ArrayList<>();
        fit.conditions()
                .forEach(condition -> values.add(simplifier.rewrite(condition).end()));
        if (values.stream().noneMatch(value -> value.is(Builtin.FALSE))) {
            setting.guard(rule)
                    .flatMap(fit::instance)
                    .ifPresent(guard -> values.add(simplifier.rewrite(guard).end()));
            boolean endless = setting.calls.rulesFor(term.operation()).stream().anyMatch(setting::unfolds);
            values.forEach(value -> addOpen(value, endless ? guards : conditions));
            for (Term value : endless ? values : List.<Term>of()) {
                // A definition may tell the constructors apart by conditions.
                Terms.variables(value).stream()
                        .filter(term.arguments()::contains)
                        .forEach(wanted::add);
            }
        }
    }

    private void addOpen(Term condition, List<Term> open) {
        Term atom = setting.logic.atom(condition);
        Optional<Term> inner = Terms.find(atom, part -> part.is(Builtin.IF));
        if (inner.isPresent()) {
            addOpen(inner.get(), open);
        } else if (!Logic.isTruth(atom) && setting.signature.bool().holds(atom) && !open.contains(atom)) {
            open.add(atom);
        }
    }

    /** A condition on which a split makes progress. */
    Optional<Term> condition() {
        return conditions.stream().findFirst();
    }

    /** Conditions on which a split unfolds a recursion once more. */
    List<Term> guards() {
        return guards;
    }

    /** Terms whose cases would let equations apply: variables first, and of those the ones that hold up most. */
    List<Term> subjects() {
        return subjects.keySet().stream()
                .sorted(Comparator.<Term, Boolean>comparing(subject -> !(subject instanceof Variable))
                        .thenComparing(subject -> -subjects.get(subject)))
                .toList();
    }
}
