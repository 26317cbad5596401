package org.tempi.algebra.axiom;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tempi.process.term.Term;

/**
 * One use of an axiom at the top of a term.
 *
 * @param from the instance of the side that is replaced
 * @param context {@link #HOLE}, beside the operands of a sum or parallel composition that are left alone
 * @param result the term afterwards
 */
public record Rewrite(Axiom axiom, boolean forward, Bindings bindings, Term from, Term to, Term context, Term result) {
    /** No variable is spelled so. */
    public static final Term HOLE = new Term.ProcessVariable("[]");

    boolean isPartial() {
        return context != HOLE;
    }

    /** An instance of an equation, used on the whole of a term. */
    public static Rewrite of(Axiom axiom, boolean forward, Bindings bindings, Facts facts) {
        Axiom.Equation equation = (Axiom.Equation) axiom.rule();
        Term to = bindings.applyTo(equation.side(!forward), facts::tidy);
        return new Rewrite(
                axiom, forward, bindings, bindings.applyTo(equation.side(forward), facts::tidy), to, HOLE, to);
    }

    /** The same rewrite, of operands that stand among others. The result takes the place of the first operand that goes. */
    public Rewrite among(Term whole, List<Term> others) {
        List<Term> operands = new ArrayList<>(others);
        List<Term> before = Shapes.operands(whole, whole);
        int place = 0;
        while (place < others.size() && before.get(place) == others.get(place)) {
            place++;
        }
        if (others.isEmpty()) {
            return this;
        }
        operands.add(place, HOLE);
        Term around = whole.withChildren(operands);
        operands.set(place, to);
        return new Rewrite(axiom, forward, bindings, from, to, around, Shapes.flat(whole, operands));
    }

    /** Every way in which an axiom rewrites the top of a term, in one direction. */
    public static Stream<Rewrite> at(Term term, Axiom axiom, boolean forward, Facts facts) {
        if (!axiom.calculi().contains(facts.calculus())) {
            return Stream.empty();
        }
        if (axiom.rule() instanceof Axiom.Schema schema) {
            List<Term> results = forward
                    ? schema.forward().apply(term, facts)
                    : schema.backward().apply(term, facts).stream()
                            .filter(candidate -> schema.forward().apply(candidate, facts).stream()
                                    .anyMatch(again -> facts.shapes().same(again, term)))
                            .toList();
            return results.stream()
                    .map(result -> new Rewrite(axiom, forward, Bindings.NONE, term, result, HOLE, result));
        }
        Axiom.Equation equation = (Axiom.Equation) axiom.rule();
        return new PatternMatcher(equation, facts)
                .matches(forward, term).stream()
                        .map(match ->
                                of(axiom, forward, match.bindings(), facts).among(term, match.rest()));
    }
}
