package org.tempi.engine.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tempi.engine.system.Names;

/** Replaces free names of a π term, and renames the binders that would capture. Calls are not entered. */
public final class NameSubstitution {
    private final NameUse freeNames;

    public NameSubstitution(NameUse freeNames) {
        this.freeNames = freeNames;
    }

    public Term apply(Term term, Map<String, String> mapping) {
        Term own = term.mapExpressions(
                value -> value instanceof Expr.Variable variable && mapping.containsKey(variable.name())
                        ? expression(mapping.get(variable.name()))
                        : value);
        if (own instanceof Term.Prefix prefix) {
            own = new Term.Prefix(
                    prefix.action()
                            .mapSubject(channel -> Channel.of(mapping.getOrDefault(channel.name(), channel.name()))),
                    prefix.body());
        }
        if (term.boundNames().isEmpty()) {
            return own.mapChildren(child -> apply(child, mapping));
        }
        Term body = term.children().get(0);
        Map<String, String> inner = new HashMap<>(mapping);
        term.boundNames().forEach(inner::remove);
        List<String> binders = new ArrayList<>(term.boundNames());
        if (binders.stream().anyMatch(inner::containsValue)) {
            Set<String> free = freeNames.in(body);
            inner.keySet().retainAll(free);
            for (int i = 0; i < binders.size(); i++) {
                String binder = binders.get(i);
                if (inner.containsValue(binder)) {
                    binders.set(
                            i,
                            Names.unused(
                                    binder,
                                    name -> free.contains(name)
                                            || inner.containsValue(name)
                                            || binders.contains(name)));
                    inner.put(binder, binders.get(i));
                }
            }
        }
        return own instanceof Term.Prefix prefix
                ? new Term.Prefix(
                        new Action.Input(prefix.action().subject().orElseThrow(), binders), apply(body, inner))
                : new Term.New(binders, apply(body, inner));
    }

    private static Expr expression(String symbol) {
        return NameUse.isNumeral(symbol) ? Expr.of(Integer.parseInt(symbol)) : new Expr.Variable(symbol);
    }
}
