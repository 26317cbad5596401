package org.tempi.rewriting.prove;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.rewriting.proof.Goal;
import org.tempi.rewriting.proof.Inference;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.proof.Relation;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;

/**
 * Chooses a basis for coinduction, and states what must then be shown: that the basis does not tell the sides apart, and that
 * states which it does not tell apart stay so under each other operation.
 */
final class Bisimulations {
    /** One argument of an operation, which takes a state. */
    private record Slot(Operation operation, Rank rank, int index) {
        boolean isObservation() {
            return !rank.result().isHidden();
        }

        Sort sort() {
            return rank.arguments().get(index);
        }
    }

    private static final int FURTHEST = 4;

    private final Setting setting;
    private final Statement law;
    private final Sort state;
    private final List<Slot> slots = new ArrayList<>();

    Bisimulations(Setting setting, Statement law) {
        this.setting = setting;
        this.law = law;
        state = setting.signature.sortOf(law.left());
        Set<Sort> seen = new HashSet<>(Set.of(state));
        Deque<Sort> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            Sort sort = pending.pop();
            setting.signature.operations().stream()
                    .filter(operation -> operation.builtin().isEmpty())
                    .flatMap(operation -> operation.ranks().stream()
                            .flatMap(rank -> IntStream.range(0, operation.arity())
                                    .mapToObj(index -> new Slot(operation, rank, index))))
                    .filter(slot -> slot.sort().equals(sort))
                    .forEach(slots::add);
            slots.stream()
                    .filter(slot -> !slot.isObservation())
                    .map(slot -> slot.rank().result())
                    .filter(seen::add)
                    .forEach(pending::add);
        }
    }

    /** The observations that are not defined by others, then those with the operations that take states apart, then all. */
    List<Schemes.Scheme> schemes() {
        boolean unrelated = Stream.concat(
                        Stream.of(state), slots.stream().map(slot -> slot.rank().result()))
                .filter(setting::isHidden)
                .allMatch(sort -> setting.signature.sorts().stream()
                                .filter(sort::hasKindOf)
                                .count()
                        == 1);
        if (!unrelated || !state.isHidden()) {
            return List.of();
        }
        Predicate<Slot> primitive = slot -> slot.isObservation() && !isDerived(slot);
        Predicate<Slot> destructor =
                slot -> !slot.isObservation() && !slot.rank().constructor() && takesApart(slot);
        List<Set<Operation>> bases = Stream.<Predicate<Slot>>of(
                        primitive, primitive.or(destructor), Slot::isObservation, destructor.or(Slot::isObservation))
                .map(this::operations)
                .distinct()
                .toList();
        List<Schemes.Scheme> schemes = new ArrayList<>();
        bases.forEach(basis -> schemes.add(scheme(basis, 0)));
        Set<Operation> basis = operations(primitive.or(destructor));
        int lookahead = lookahead(operations(destructor), basis);
        if (lookahead > 1) {
            schemes.add(scheme(basis, lookahead));
        }
        return schemes;
    }

    /** The most operations of the basis that the equations for it nest on their right, if some of them give states. */
    private int lookahead(Set<Operation> destructors, Set<Operation> basis) {
        return destructors.isEmpty()
                ? 0
                : Math.min(
                        FURTHEST,
                        basis.stream()
                                .flatMap(operation -> setting.calls.rulesFor(operation).stream())
                                .mapToInt(rule -> nesting(rule.right(), basis))
                                .max()
                                .orElse(0));
    }

    private static int nesting(Term term, Set<Operation> basis) {
        return (term instanceof Application call && basis.contains(call.operation()) ? 1 : 0)
                + term.arguments().stream()
                        .mapToInt(part -> nesting(part, basis))
                        .max()
                        .orElse(0);
    }

    private boolean isDerived(Slot slot) {
        List<Rule> rules = setting.calls.rulesFor(slot.operation());
        return !rules.isEmpty() && !takesApart(slot);
    }

    private boolean takesApart(Slot slot) {
        return setting.calls.rulesFor(slot.operation()).stream()
                .anyMatch(rule -> rule.left().tag() == slot.operation().index()
                        && rule.left().arguments().get(slot.index()) instanceof Application);
    }

    private Set<Operation> operations(Predicate<Slot> chosen) {
        return slots.stream().filter(chosen).map(Slot::operation).collect(Collectors.toSet());
    }

    private Schemes.Scheme scheme(Set<Operation> basis, int lookahead) {
        Relation candidate = new Relation(
                true, operations(slot -> lookahead > 0 || slot.isObservation() || basis.contains(slot.operation())));
        Relation settled =
                new Relation(true, operations(slot -> slot.isObservation() && !basis.contains(slot.operation())));
        Function<Statement, List<Statement>> observed = pair -> slots.stream()
                .filter(slot -> basis.contains(slot.operation())
                        && slot.sort().hasKindOf(setting.signature.sortOf(pair.left())))
                .map(slot -> within(slot, pair, new Names(pair.variables()), candidate))
                .toList();
        Statement assumed = Setting.quantified(new Statement(law.facts(), law.left(), law.right(), candidate));
        List<Goal> goals = new ArrayList<>();
        observed.apply(law).forEach(claim -> goals.add(new Goal(claim, List.of(assumed), List.of())));
        for (Slot slot : slots.stream()
                .filter(other -> !basis.contains(other.operation()))
                .toList()) {
            Names names = new Names(List.of());
            Statement pair = new Statement(
                    List.of(),
                    names.fresh(slot.sort()),
                    names.fresh(slot.sort()),
                    slot.isObservation() ? settled : candidate);
            List<Statement> hypotheses = new ArrayList<>(List.of(pair, assumed));
            for (Statement alike : lookahead == 0 ? observed.apply(pair) : ahead(pair, lookahead, basis, candidate)) {
                Set<Variable> others = alike.variables();
                others.removeAll(pair.variables());
                hypotheses.add(Setting.substitute(alike, Setting.twins(others)));
            }
            Statement wrapped = within(slot, pair, names, candidate);
            (slot.isObservation() ? List.of(wrapped) : observed.apply(wrapped))
                    .forEach(claim -> goals.add(new Goal(claim, hypotheses, List.of())));
        }
        return new Schemes.Scheme(new Inference.Coinduction(basis, lookahead), goals);
    }

    /** The views of a pair through so many steps of the basis, and each state among them under one other operation. */
    private List<Statement> ahead(Statement pair, int steps, Set<Operation> basis, Relation candidate) {
        List<Statement> views = new ArrayList<>();
        for (Slot slot : slots) {
            setting.effort.spend(1);
            boolean looks = basis.contains(slot.operation());
            if (slot.sort().holds(pair.left()) && (looks ? steps > 0 : !slot.isObservation())) {
                Statement view = within(slot, pair, new Names(pair.variables()), candidate);
                views.add(view);
                if (looks && !slot.isObservation()) {
                    views.addAll(ahead(view, steps - 1, basis, candidate));
                }
            }
        }
        return views;
    }

    private static Statement within(Slot slot, Statement pair, Names names, Relation candidate) {
        List<Term> arguments = new ArrayList<>(
                slot.rank().arguments().stream().map(names::fresh).toList());
        Statement wrapped = new Statement(
                        List.of(), pair.left(), pair.right(), slot.isObservation() ? Relation.EQUAL : candidate)
                .map(side -> {
                    arguments.set(slot.index(), side);
                    return slot.operation().apply(arguments);
                });
        return wrapped.withFacts(pair.facts());
    }
}
