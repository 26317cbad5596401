package org.tempi.convert.cafeobj;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.tempi.convert.output.Expression;

/** A parsed term. Subterms may be shared, so whatever walks one spends effort. */
sealed interface Term {
    record Variable(String name, Sort sort) implements Term {}

    /** @param digits with a minus sign if it is negative, and without leading zeros */
    record Numeral(String digits) implements Term {
        Sort sort() {
            return digits.equals("0") ? Library.ZERO : digits.startsWith("-") ? Library.NZ_INT : Library.NZ_NAT;
        }
    }

    record Apply(Operator operator, List<Term> arguments) implements Term {}

    /** Visits each subterm, and refuses a term that is too deep for the other walks. */
    default void forEach(Effort effort, Consumer<Term> visitor) {
        visit(this, 0, effort, visitor);
    }

    private static void visit(Term term, int depth, Effort effort, Consumer<Term> visitor) {
        effort.spend(4);
        if (depth > Expression.DEEPEST) {
            throw effort.place().refusal(Expression.TOO_DEEP);
        }
        visitor.accept(term);
        if (term instanceof Apply apply) {
            for (Term argument : apply.arguments()) {
                visit(argument, depth + 1, effort, visitor);
            }
        }
    }

    default Set<Variable> variables(Effort effort) {
        Set<Variable> found = new LinkedHashSet<>();
        forEach(effort, term -> {
            if (term instanceof Variable variable) {
                found.add(variable);
            }
        });
        return found;
    }
}
