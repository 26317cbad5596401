package org.tempi.process.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.tempi.lts.system.Names;

/** Replaces free names and numerals of a π term, and renames the binders that would capture. */
public record NameSubstitution(NameUse freeNames, ImpliedNames implied) {
    /** Writes a call whose definition uses names that are to be replaced, although the call does not pass them. */
    @FunctionalInterface
    public interface ImpliedNames {
        ImpliedNames REFUSE = (call, changes) -> Optional.empty();

        Optional<Term> write(Term.Call call, Map<String, Expr> changes);
    }

    /**
     * Nothing if the result cannot be written: a name may hide in a law's variable or a definition, and a time is no channel.
     *
     * @param values by {@link NameUse#symbol}
     */
    public Optional<Term> apply(Term term, Map<String, Expr> values) {
        Map<String, Expr> changes = new HashMap<>(values);
        changes.entrySet().removeIf(change -> change.getValue().equals(NameUse.value(change.getKey())));
        return changes.isEmpty()
                ? Optional.of(term)
                : term.hasUnknownParts() ? Optional.empty() : replace(term, changes);
    }

    private Optional<Term> replace(Term term, Map<String, Expr> changes) {
        // A delay by a written number has no slot for it.
        Term own = term.mapExpressions(value -> value instanceof Expr.Name || !(term instanceof Term.Delay)
                ? changes.getOrDefault(NameUse.symbol(value), value)
                : value);
        if (own instanceof Term.Call call) {
            Map<String, Expr> reached = new TreeMap<>(changes);
            reached.keySet().retainAll(freeNames.impliedIn(call.name()));
            return reached.isEmpty() ? Optional.of(call) : implied.write(call, reached);
        }
        if (own instanceof Term.Prefix prefix && prefix.action().subject().isPresent()) {
            String channel = prefix.action().subject().get().name();
            Expr value = changes.getOrDefault(channel, NameUse.value(channel));
            if (!(value instanceof Expr.Name || value instanceof Expr.Literal)) {
                return Optional.empty();
            }
            own = new Term.Prefix(prefix.action().mapSubject(old -> Channel.of(NameUse.symbol(value))), prefix.body());
        }
        if (!term.boundNames().isEmpty()) {
            return underBinder(own, changes);
        }
        List<Term> children = new ArrayList<>();
        for (Term child : own.children()) {
            replace(child, changes).ifPresent(children::add);
        }
        return children.size() == own.children().size() ? Optional.of(own.withChildren(children)) : Optional.empty();
    }

    private Optional<Term> underBinder(Term binder, Map<String, Expr> changes) {
        Term body = binder.children().get(0);
        Map<String, Expr> inner = new HashMap<>(changes);
        binder.boundNames().forEach(inner::remove);
        List<String> names = new ArrayList<>(binder.boundNames());
        Predicate<String> comesIn = name -> inner.containsValue(new Expr.Name(name));
        if (names.stream().anyMatch(comesIn)) {
            Set<String> free = freeNames.in(body);
            inner.keySet().retainAll(free);
            for (int i = 0; i < names.size(); i++) {
                String name = names.get(i);
                if (comesIn.test(name)) {
                    names.set(i, Names.unused(name, comesIn.or(free::contains).or(names::contains)));
                    inner.put(name, new Expr.Name(names.get(i)));
                }
            }
        }
        return replace(body, inner)
                .map(replaced -> binder instanceof Term.Prefix prefix
                        ? new Term.Prefix(
                                new Action.Input(prefix.action().subject().orElseThrow(), names), replaced)
                        : new Term.New(names, replaced));
    }
}
