package org.tempi.rewriting.prove;

import java.util.List;
import java.util.Optional;
import org.tempi.rewriting.match.Redex;
import org.tempi.rewriting.proof.Reason;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;

/** Takes {@code a + (b + c)} to {@code b + (a + c)}, which the lemmas of commutativity and associativity need to sort a sum. */
final class Rotation {
    private Rotation() {}

    static Optional<Term> of(Term term, Place place, Setting setting) {
        if (!(term instanceof Application whole)
                || whole.arity() != 2
                || whole.operation().hasAxioms()
                || whole.operation().builtin().isPresent()
                || whole.second().tag() != whole.tag()) {
            return Optional.empty();
        }
        Operation join = whole.operation();
        Term one = whole.first();
        Term other = ((Application) whole.second()).first();
        Term rest = ((Application) whole.second()).second();
        Term grouped = join.apply(join.apply(one, other), rest);
        Term swapped = join.apply(join.apply(other, one), rest);
        Term sorted = join.apply(other, join.apply(one, rest));
        Optional<Reason> commutes = reason(join.apply(one, other), join.apply(other, one), setting);
        if (commutes.isEmpty() || !setting.order.isGreater(one, other)) {
            return Optional.empty();
        }
        return reason(grouped, term, setting)
                .flatMap(groups -> reason(swapped, sorted, setting).map(ungroups -> {
                    place.replace(term, grouped, groups, setting);
                    place.inside(join, inner -> join.apply(inner, rest))
                            .replace(join.apply(one, other), join.apply(other, one), commutes.get(), setting);
                    return place.replace(swapped, sorted, ungroups, setting);
                }));
    }

    private static Optional<Reason> reason(Term from, Term to, Setting setting) {
        for (Direction direction : setting.directions) {
            Statement lemma = direction.source().statement();
            if (direction.from().tag() == from.tag()
                    && lemma.facts().isEmpty()
                    && !lemma.relation().behavioural()) {
                for (Redex redex : setting.matching.at(direction.from(), from, variable -> true)) {
                    if (Terms.substitute(direction.to(), redex.values()).equals(to)) {
                        return Optional.of(new Reason.Instance(direction.source(), redex.values(), List.of()));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
