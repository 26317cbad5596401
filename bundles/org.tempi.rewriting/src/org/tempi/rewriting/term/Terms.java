package org.tempi.rewriting.term;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Walks over terms. */
public final class Terms {
    private Terms() {}

    /** The first subterm that passes a test, outermost and leftmost first. It takes no stack, and skips branching parts seen before. */
    public static Optional<Term> find(Term term, Predicate<Term> wanted) {
        Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
        Deque<Term> pending = new ArrayDeque<>();
        for (Term next = term; next != null; next = pending.poll()) {
            if (wanted.test(next)) {
                return Optional.of(next);
            }
            if (next instanceof Application application && (!TermOrder.branches(application) || seen.add(next))) {
                for (int i = application.arity() - 1; i >= 0; i--) {
                    pending.push(application.argument(i));
                }
            }
        }
        return Optional.empty();
    }

    public static boolean contains(Term term, Predicate<Term> wanted) {
        return find(term, wanted).isPresent();
    }

    public static boolean isGround(Term term) {
        return !contains(term, Variable.class::isInstance);
    }

    /** From left to right. */
    public static Set<Variable> variables(Term term) {
        Set<Variable> variables = new LinkedHashSet<>();
        find(term, part -> {
            if (part instanceof Variable variable) {
                variables.add(variable);
            }
            return false;
        });
        return variables;
    }

    /** Replaces the variables that have a value, all at once. It recurses on the term, but not on the values. */
    public static Term substitute(Term term, Map<Variable, ? extends Term> values) {
        if (!(term instanceof Application application)) {
            return values.containsKey(term) ? values.get(term) : term;
        }
        Term[] arguments = application.toArray();
        boolean changed = false;
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = substitute(arguments[i], values);
            changed |= arguments[i] != application.argument(i);
        }
        return changed ? application.operation().apply(arguments) : term;
    }
}
