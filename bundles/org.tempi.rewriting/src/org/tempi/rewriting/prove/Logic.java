package org.tempi.rewriting.prove;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tempi.rewriting.linear.Polynomial;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.theory.Constructors;

/** The built-in operations on open terms. */
final class Logic {
    private final Signature signature;
    private final Constructors constructors;
    private final Effort effort;

    Logic(Signature signature, Constructors constructors, Effort effort) {
        this.signature = signature;
        this.constructors = constructors;
        this.effort = effort;
    }

    static boolean isTruth(Term term) {
        return term.is(Builtin.TRUE) || term.is(Builtin.FALSE);
    }

    /** Whether it makes a truth value of truth values. */
    boolean isConnective(Term term) {
        return term instanceof Application application
                && (term.is(Builtin.EQUAL)
                        || application
                                .operation()
                                .builtin()
                                .filter(Builtin::isConnective)
                                .isPresent())
                && term.arguments().stream().allMatch(signature.bool()::holds);
    }

    /** The first part of a condition that no connective takes apart. */
    Term atom(Term condition) {
        return isConnective(condition) || condition.is(Builtin.IF)
                ? atom(condition.arguments().get(0))
                : condition;
    }

    /** Whether a fact leaves a choice. */
    boolean isDisjunctive(Term fact) {
        return isConnective(fact.is(Builtin.NOT) ? fact.arguments().get(0) : fact);
    }

    /** The same statement, with conjunctions among its facts taken apart, and each fact once. */
    Statement flat(Statement statement) {
        Set<Term> facts = new LinkedHashSet<>();
        statement.facts().forEach(fact -> addParts(fact, true, facts));
        return statement.withFacts(List.copyOf(facts));
    }

    void addParts(Term fact, boolean value, Set<Term> facts) {
        List<Term> parts = fact.arguments();
        if (isTruth(fact)) {
            if (fact.is(Builtin.TRUE) != value) {
                facts.add(signature.truth(false));
            }
        } else if (!isConnective(fact)
                || fact.is(Builtin.EQUAL)
                || !fact.is(Builtin.NOT) && fact.is(Builtin.AND) != value) {
            facts.add(value ? fact : signature.not(fact));
        } else if (fact.is(Builtin.NOT)) {
            addParts(parts.get(0), !value, facts);
        } else {
            addParts(parts.get(0), value || fact.is(Builtin.IMPLIES), facts);
            addParts(parts.get(1), value, facts);
        }
    }

    Polynomial polynomial(Term term) {
        return Polynomial.of(term, Polynomial::unknown, effort::spend);
    }

    /** What the operation on top makes of a term, or else the term. */
    Term evaluate(Application term) {
        if (term.is(Builtin.IF)) {
            boolean either =
                    term.second().equals(term.argument(2)) && signature.bool().holds(term.first());
            return isTruth(term.first()) || either
                    ? signature.chosen(term, term.first().is(Builtin.TRUE))
                    : term;
        } else if (isConnective(term)) {
            return connective(term);
        } else if (term.is(Builtin.EQUAL)) {
            return equality(term);
        }
        boolean arithmetic = Polynomial.isCompound(term) || term.is(Builtin.DIVIDE) || term.is(Builtin.REMAINDER);
        return arithmetic && term.arguments().stream().allMatch(signature.integer()::holds)
                ? polynomial(term).toTerm(signature)
                : term;
    }

    private Term connective(Application term) {
        Term first = term.first();
        if (term.is(Builtin.NOT)) {
            return isTruth(first) || first.is(Builtin.NOT) && isConnective(first) ? negation(first) : term;
        }
        Term second = term.second();
        if (term.is(Builtin.EQUAL)) {
            Term truth = isTruth(first) ? first : second;
            Term other = isTruth(first) ? second : first;
            if (isTruth(truth)) {
                return truth.is(Builtin.TRUE) ? other : negation(other);
            }
            return first.equals(second) ? signature.truth(true) : term;
        } else if (isTruth(first)) {
            return signature.chosen(term, first.is(Builtin.TRUE));
        } else if (term.is(Builtin.IMPLIES)) {
            return second.is(Builtin.TRUE) || first.equals(second)
                    ? signature.truth(true)
                    : second.is(Builtin.FALSE) ? negation(first) : term;
        } else if (isTruth(second)) {
            return second.is(Builtin.TRUE) == term.is(Builtin.AND) ? first : second;
        }
        return first.equals(second) ? first : term;
    }

    private Term negation(Term term) {
        if (isTruth(term)) {
            return signature.truth(term.is(Builtin.FALSE));
        }
        return term.is(Builtin.NOT) && isConnective(term) ? term.arguments().get(0) : signature.not(term);
    }

    private Term equality(Application term) {
        Term one = term.first();
        Term other = term.second();
        if (one.equals(other) || differ(one, other)) {
            return signature.truth(one.equals(other));
        }
        if (one.tag() != other.tag()
                || !(one instanceof Application these)
                || !constructors.isFree(one)
                || !constructors.isFree(other)
                || these.operation().hasAxioms()) {
            return term;
        }
        Term all = null;
        for (int i = these.arity() - 1; i >= 0; i--) {
            Term same = signature.equal(these.argument(i), ((Application) other).argument(i));
            all = all == null ? same : signature.operation(Builtin.AND).apply(same, all);
        }
        return all;
    }

    boolean differ(Term one, Term other) {
        return constructors.clash(one, other)
                || signature.integer().holds(one) && isNoInteger(other)
                || signature.integer().holds(other) && isNoInteger(one)
                || outweighs(one, other)
                || outweighs(other, one);
    }

    /** Whether the other term is the unit of the first one's constructor, and an integer keeps the first from being that. */
    private boolean outweighs(Term term, Term unit) {
        return term instanceof Application call
                && constructors.isFree(call)
                && isNoInteger(unit)
                && call.operation().unit().equals(Optional.of(unit))
                && call.arguments().stream().anyMatch(signature.integer()::holds);
    }

    /** A unit may leave just one argument, which may be an integer. */
    private boolean isNoInteger(Term term) {
        return term instanceof Application call
                && constructors.isFree(call)
                && call.operation().unit().isEmpty();
    }
}
