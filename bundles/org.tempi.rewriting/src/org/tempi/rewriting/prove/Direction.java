package org.tempi.rewriting.prove;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tempi.rewriting.proof.Source;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;

/** A lemma or hypothesis, read from one side to the other. */
record Direction(Source source, Term from, Term to) {
    /** Those in which a match of one side gives a value to every variable. Left to right comes first. */
    static List<Direction> of(Source source) {
        Statement statement = source.statement();
        Predicate<Variable> quantified = Matching.quantifiedBy(source);
        List<Variable> needed =
                statement.variables().stream().filter(quantified).toList();
        return Stream.of(
                        new Direction(source, statement.left(), statement.right()),
                        new Direction(source, statement.right(), statement.left()))
                .filter(direction -> direction.from instanceof Variable variable
                        ? !quantified.test(variable)
                        : !Logic.isTruth(direction.from)
                                && Terms.variables(direction.from).containsAll(needed))
                .toList();
    }
}
