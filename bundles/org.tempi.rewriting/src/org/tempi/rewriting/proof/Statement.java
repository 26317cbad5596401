package org.tempi.rewriting.proof;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Property;
import org.tempi.rewriting.theory.Rule;

/** If all the facts are true, the two sides are related. A Boolean claim has {@code true} on the right. */
public record Statement(List<Term> facts, Term left, Term right, Relation relation) {
    public Statement {
        facts = List.copyOf(facts);
    }

    public static Statement of(Property law) {
        return new Statement(
                law.condition().stream().toList(),
                law.left(),
                law.right(),
                law.behavioural() ? Relation.BEHAVIOURAL : Relation.EQUAL);
    }

    public static Statement of(Rule equation) {
        return new Statement(
                equation.condition().stream().toList(),
                equation.left(),
                equation.right(),
                equation.kind() == Rule.Kind.BEHAVIOURAL ? Relation.BEHAVIOURAL : Relation.EQUAL);
    }

    /** The sides, and then the facts. */
    public List<Term> terms() {
        List<Term> terms = new ArrayList<>(List.of(left, right));
        terms.addAll(facts);
        return terms;
    }

    public Set<Variable> variables() {
        Set<Variable> variables = new LinkedHashSet<>();
        terms().forEach(term -> variables.addAll(Terms.variables(term)));
        return variables;
    }

    public Statement map(UnaryOperator<Term> change) {
        return new Statement(facts.stream().map(change).toList(), change.apply(left), change.apply(right), relation);
    }

    public Statement withFacts(List<Term> others) {
        return new Statement(others, left, right, relation);
    }

    public Statement assuming(Term fact) {
        return withFacts(Stream.concat(facts.stream(), Stream.of(fact)).toList());
    }

    public Statement withSides(Term one, Term other) {
        return new Statement(facts, one, other, relation);
    }

    /** With another claim, which is that two terms are equal. */
    public Statement equating(Term one, Term other) {
        return new Statement(facts, one, other, Relation.EQUAL);
    }
}
