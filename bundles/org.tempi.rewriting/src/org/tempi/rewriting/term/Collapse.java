package org.tempi.rewriting.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A way in which a pattern loses the operation on its top: all its arguments but one are variables that stand for the unit.
 *
 * @param units those variables, each with the unit
 * @param rest what is left of the pattern
 */
public record Collapse(Map<Variable, Term> units, Term rest) {
    public static List<Collapse> of(Term pattern) {
        if (!(pattern instanceof Application top) || top.operation().unit().isEmpty()) {
            return List.of();
        }
        Term unit = top.operation().unit().orElseThrow();
        List<Collapse> found = new ArrayList<>();
        for (int kept = 0; kept < top.arity(); kept++) {
            Map<Variable, Term> units = new HashMap<>();
            boolean vanish = true;
            for (int i = 0; i < top.arity() && vanish; i++) {
                if (i != kept
                        && top.argument(i) instanceof Variable variable
                        && variable.sort().holds(unit)) {
                    units.put(variable, unit);
                } else {
                    vanish = i == kept;
                }
            }
            if (vanish) {
                found.add(new Collapse(units, Terms.substitute(top.argument(kept), units)));
            }
        }
        return found;
    }

    /** Another term of the same rule, with the units put in. */
    public Term in(Term term) {
        return Terms.substitute(term, units);
    }
}
