package org.tempi.rewriting.replay;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;

/** What the built-in operations mean. */
final class Evaluations {
    private final Signature signature;
    private final Data data;
    private final Integers integers;

    Evaluations(Signature signature, Data data, Integers integers) {
        this.signature = signature;
        this.data = data;
        this.integers = integers;
    }

    /** Whether the two are equal for all values of their variables. */
    boolean yields(Term before, Term after) {
        List<Term> parts = before.arguments();
        if (before.is(Builtin.IF)) {
            return parts.get(0).is(Builtin.TRUE) && after.equals(parts.get(1))
                    || parts.get(0).is(Builtin.FALSE) && after.equals(parts.get(2))
                    || signature.bool().holds(parts.get(0)) && after.equals(parts.get(1)) && after.equals(parts.get(2));
        }
        if (isConnective(before)) {
            return agree(before, after, parts, new HashMap<>());
        }
        if (!before.is(Builtin.EQUAL)) {
            return integers.areSame(before, after);
        }
        Term one = parts.get(0);
        Term other = parts.get(1);
        if (one.equals(other) || data.differ(one, other)) {
            return after.equals(signature.truth(one.equals(other)));
        }
        if (one.tag() == other.tag() && data.isFree(one) && data.isFree(other) && !Data.hasAxioms(one)) {
            Term all = null;
            for (int i = one.arguments().size() - 1; i >= 0; i--) {
                Term same = signature.equal(
                        one.arguments().get(i), other.arguments().get(i));
                all = all == null ? same : signature.operation(Builtin.AND).apply(same, all);
            }
            return after.equals(all);
        }
        return integers.saySame(before, after);
    }

    /** In an unsorted theory a connective may be given what is no truth value, and then means nothing. */
    boolean isConnective(Term term) {
        return (term.is(Builtin.NOT)
                        || term.is(Builtin.AND)
                        || term.is(Builtin.OR)
                        || term.is(Builtin.IMPLIES)
                        || term.is(Builtin.EQUAL))
                && term.arguments().stream().allMatch(signature.bool()::holds);
    }

    /** By a truth table over the operands. */
    private boolean agree(Term before, Term after, List<Term> open, Map<Term, Boolean> row) {
        if (open.isEmpty()) {
            return value(before, row) == value(after, row);
        }
        Term operand = open.get(0);
        while (operand.is(Builtin.NOT) && isConnective(operand)) {
            operand = operand.arguments().get(0);
        }
        for (boolean value : new boolean[] {true, false}) {
            row.put(operand, value);
            if (!agree(before, after, open.subList(1, open.size()), row)) {
                return false;
            }
        }
        return true;
    }

    private boolean value(Term term, Map<Term, Boolean> row) {
        if (term.is(Builtin.TRUE) || term.is(Builtin.FALSE)) {
            return term.is(Builtin.TRUE);
        }
        if (row.containsKey(term)) {
            return row.get(term);
        }
        Rejected.unless(isConnective(term), "an evaluation brings in a new term");
        boolean first = value(term.arguments().get(0), row);
        if (term.is(Builtin.NOT)) {
            return !first;
        }
        boolean second = value(term.arguments().get(1), row);
        if (term.is(Builtin.EQUAL)) {
            return first == second;
        }
        return term.is(Builtin.AND) ? first && second : second || first == term.is(Builtin.OR);
    }

    /** The facts, with all that follows by taking them apart. */
    Set<Term> consequences(List<Term> facts) {
        Set<Term> all = new HashSet<>();
        facts.forEach(fact -> add(fact, true, all));
        return all;
    }

    private void add(Term term, boolean value, Set<Term> all) {
        all.add(value ? term : signature.not(term));
        if (term.is(Builtin.TRUE) && !value) {
            all.add(signature.truth(false));
        } else if (isConnective(term) && !term.is(Builtin.EQUAL)) {
            List<Term> parts = term.arguments();
            if (term.is(Builtin.NOT)) {
                add(parts.get(0), !value, all);
            } else if (term.is(Builtin.AND) == value) {
                add(parts.get(0), value || term.is(Builtin.IMPLIES), all);
                add(parts.get(1), value, all);
            }
        }
    }
}
