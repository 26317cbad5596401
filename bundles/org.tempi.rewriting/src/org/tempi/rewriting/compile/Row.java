package org.tempi.rewriting.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;

/**
 * An equation, with its variables replaced by the locals that will hold their values.
 *
 * @param shapes the tag that each local must have, parents first
 * @param matched the parts of the left side that the right may use again, with their locals
 */
record Row(
        Rule rule,
        Map<Integer, Integer> shapes,
        List<Guard> guards,
        List<Child> children,
        Map<Term, Integer> matched,
        Optional<Term> condition,
        Term right) {
    /** What a local must satisfy besides its tag. */
    sealed interface Guard {}

    record OfSort(int local, Sort sort) implements Guard {}

    /** @param other a numeral, or the name of another local */
    record SameAs(int local, Term other) implements Guard {}

    record Child(int parent, int index, int local) {}

    static Row of(Rule rule, Locals locals) {
        Row row = new Row(
                rule,
                new LinkedHashMap<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new HashMap<>(),
                rule.condition(),
                rule.right());
        Map<Variable, Variable> names = new HashMap<>();
        List<Term> arguments = rule.left().arguments();
        for (int i = 0; i < arguments.size(); i++) {
            row.require(arguments.get(i), i, locals, names);
        }
        return new Row(
                rule,
                row.shapes,
                row.guards,
                row.children,
                row.matched,
                rule.condition().map(condition -> Terms.substitute(condition, names)),
                Terms.substitute(rule.right(), names));
    }

    private void require(Term pattern, int local, Locals locals, Map<Variable, Variable> names) {
        if (pattern instanceof Variable variable) {
            Variable earlier = names.putIfAbsent(variable, locals.nameOf(local));
            if (earlier != null) {
                guards.add(new SameAs(local, earlier));
            } else if (!variable.sort().isGreatest()) {
                guards.add(new OfSort(local, variable.sort()));
            }
        } else if (pattern instanceof Application application) {
            shapes.put(local, pattern.tag());
            for (int i = 0; i < application.arity(); i++) {
                int child = locals.child(local, i);
                children.add(new Child(local, i, child));
                require(application.argument(i), child, locals, names);
            }
            matched.put(Terms.substitute(pattern, names), local);
        } else {
            guards.add(new SameAs(local, pattern));
        }
    }
}
