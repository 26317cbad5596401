package org.tempi.algebra.axiom;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/**
 * A subterm in its context.
 *
 * @param plug gives the whole term with another subterm here
 * @param lift gives the relation between the whole terms, from that between the subterms
 * @param substituted whether free names here can be made equal later
 */
public record Site(
        Term term, UnaryOperator<Term> plug, Function<Relation, Optional<Relation>> lift, boolean substituted) {
    public static Site root(Term term, boolean substituted) {
        return new Site(term, UnaryOperator.identity(), Optional::of, substituted);
    }

    public Site with(Term other) {
        return new Site(other, plug, lift, substituted);
    }

    public Term whole() {
        return plug.apply(term);
    }

    public Site child(int index, Facts facts) {
        UnaryOperator<Term> inner = replacement -> {
            List<Term> children = new ArrayList<>(term.children());
            children.set(index, replacement);
            return plug.apply(term.withChildren(children));
        };
        return new Site(
                term.children().get(index),
                inner,
                relation -> Contexts.lift(relation, term, index, facts).flatMap(lift),
                substituted || Contexts.substitutes(term, facts.calculus()));
    }

    /** The relation between the whole terms that a rewrite here keeps. */
    public Optional<Relation> keeps(Rewrite rewrite, Facts facts) {
        if (substituted && !rewrite.axiom().survivesSubstitution()) {
            return Optional.empty();
        }
        Relation relation = rewrite.axiom().relation();
        return (rewrite.isPartial() ? Contexts.lift(relation, term, 0, facts) : Optional.of(relation)).flatMap(lift);
    }

    /** This site and all below it, outermost first, but not under a binder of numbers or processes, where the facts may not hold. */
    public List<Site> all(Facts facts) {
        List<Site> sites = new ArrayList<>(List.of(this));
        for (int next = 0; next < sites.size(); next++) {
            Site site = sites.get(next);
            facts.budget().spend(1);
            for (int i = 0;
                    !(site.term instanceof Term.Rec || site.term instanceof Term.Indexed)
                            && i < site.term.children().size();
                    i++) {
                sites.add(site.child(i, facts));
            }
        }
        return sites;
    }
}
