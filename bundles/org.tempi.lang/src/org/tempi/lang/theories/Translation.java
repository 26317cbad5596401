package org.tempi.lang.theories;

import java.util.IdentityHashMap;
import java.util.Map;
import org.tempi.lang.lowering.Broken;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Property;
import org.tempi.rewriting.theory.Rule;

/** Builds the terms of a base again in the signature of a theory that extends it, with the operations that they had. */
final class Translation {
    private final Scope from;
    private final Scope to;
    private final Map<Operation, Operation> operations = new IdentityHashMap<>();

    Translation(Scope from, Scope to) {
        this.from = from;
        this.to = to;
    }

    /** @throws Broken if an error has cost the extension one of its operations */
    Rule rule(Rule rule) {
        return new Rule(
                rule.kind(),
                rule.label(),
                term(rule.left()),
                term(rule.right()),
                rule.condition().map(this::term),
                rule.otherwise());
    }

    /** @throws Broken if an error has cost the extension one of its operations */
    Property property(Property law) {
        return new Property(
                law.label(),
                term(law.left()),
                term(law.right()),
                law.condition().map(this::term),
                law.behavioural());
    }

    private Term term(Term term) {
        if (term instanceof Variable variable) {
            return new Variable(variable.name(), sort(variable.sort()));
        }
        if (!(term instanceof Application application)) {
            return term;
        }
        Term[] arguments = application.toArray();
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = term(arguments[i]);
        }
        return operations
                .computeIfAbsent(application.operation(), this::operation)
                .apply(arguments);
    }

    private Sort sort(Sort sort) {
        return to.sorts().counterpart(sort, from.sorts());
    }

    private Operation operation(Operation operation) {
        Rank own = operation.ranks().get(0);
        Rank rank = new Rank(own.arguments().stream().map(this::sort).toList(), sort(own.result()), false);
        if (operation.builtin().isEmpty()) {
            return to.signature().named(operation.name()).stream()
                    .filter(namesake -> namesake.ranks().get(0).hasKindsOf(rank))
                    .filter(namesake -> namesake.isAssociative() || !operation.isAssociative())
                    .findFirst()
                    .orElseThrow(Broken::new);
        }
        Builtin builtin = operation.builtin().get();
        return builtin == Builtin.IF || builtin == Builtin.EQUAL
                ? to.signature().operation(builtin, rank.arguments().get(1))
                : to.signature().operation(builtin);
    }
}
