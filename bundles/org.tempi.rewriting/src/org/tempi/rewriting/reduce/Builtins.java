package org.tempi.rewriting.reduce;

import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.theory.Constructors;

/** Evaluates built-in operations on normal forms. Each method gives null where the term stays as it is. */
final class Builtins {
    private static final int MOST_REMEMBERED = 1_000_000;

    final Term yes;
    final Term no;
    private final Signature signature;
    private final Constructors constructors;
    private final Budget budget;
    private Propositions propositions;

    Builtins(Signature signature, Constructors constructors, Budget budget) {
        this.signature = signature;
        this.constructors = constructors;
        this.budget = budget;
        yes = signature.truth(true);
        no = signature.truth(false);
    }

    /** The common cases, for which no term need be built. */
    Term quickly(Operation operation, Term left, Term right) {
        if (operation.is(Builtin.EQUAL)) {
            return left.equals(right) ? yes : constructors.clash(left, right) ? no : null;
        }
        if (left instanceof Numeral one && right instanceof Numeral other) {
            Builtin builtin = operation.builtin().orElse(null);
            if (builtin != null && builtin.isArithmetic()) {
                return Arithmetic.isComparison(builtin)
                        ? Arithmetic.compare(builtin, one, other) ? yes : no
                        : Arithmetic.compute(builtin, one, other, budget);
            }
        }
        return null;
    }

    Term evaluate(Application term, Builtin builtin) {
        Term first = term.first();
        if (builtin == Builtin.NEGATE) {
            return first instanceof Numeral numeral ? Numeral.of(numeral.value().negate()) : null;
        }
        if (builtin.isArithmetic() || builtin == Builtin.EQUAL) {
            Term value = quickly(term.operation(), first, term.second());
            return value == null && signature.bool().holds(first) ? truthOf(term) : value;
        }
        if (builtin == Builtin.IF) {
            return signature.bool().holds(term) ? truthOf(term) : null;
        }
        return builtin.isConnective() ? connective(term) : null;
    }

    private Term connective(Application term) {
        Term first = term.first();
        if (term.is(Builtin.NOT)) {
            return first == yes ? no : first == no ? yes : first.is(Builtin.NOT) ? ((Application) first).first() : null;
        }
        if (first == yes || first == no) {
            return signature.chosen(term, first == yes);
        }
        Term truth = truthOf(term);
        if (truth != null) {
            return truth;
        }
        return Stream.of(first, term.second())
                .filter(part -> areEquivalent(part, term))
                .findFirst()
                .orElse(null);
    }

    private Term truthOf(Term term) {
        int diagram = propositions().of(term);
        return diagram == Propositions.TRUE ? yes : diagram == Propositions.FALSE ? no : null;
    }

    /** Whether propositional logic makes two terms equal. */
    boolean areEquivalent(Term one, Term other) {
        Propositions known = propositions();
        return known.of(one) == known.of(other);
    }

    private Propositions propositions() {
        if (propositions == null || propositions.size() > MOST_REMEMBERED) {
            propositions = new Propositions(signature, budget);
        }
        return propositions;
    }
}
