package org.tempi.algebra.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.algebra.axiom.Axiom;
import org.tempi.algebra.axiom.Bindings;
import org.tempi.algebra.axiom.Facts;
import org.tempi.algebra.axiom.Rewrite;
import org.tempi.algebra.axiom.Shapes;
import org.tempi.algebra.axiom.Site;
import org.tempi.algebra.replay.Proof;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Term;

/** Applies axioms and writes down each step. */
final class Recorder {
    /** The next step depends on how two times compare, and the facts do not tell. */
    static final class Undecided extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Condition condition;

        Undecided(Condition condition) {
            super(null, null, false, false);
            this.condition = condition;
        }

        Condition condition() {
            return condition;
        }
    }

    private final Facts facts;
    private final Term start;
    private final List<Proof.Step> steps = new ArrayList<>();

    Recorder(Term start, Facts facts) {
        this.start = start;
        this.facts = facts;
    }

    Facts facts() {
        return facts;
    }

    Proof.Chain chain() {
        return new Proof.Chain(start, List.copyOf(steps));
    }

    /** @throws Undecided if it can be either way */
    boolean isAtLeast(Expr larger, Expr smaller) {
        Condition condition = Facts.atLeast(larger, smaller);
        return facts.decide(condition).orElseThrow(() -> new Undecided(condition));
    }

    static Proof.Step step(Site site, Rewrite rewrite) {
        return new Proof.Step(
                rewrite,
                false,
                site.plug().apply(rewrite.context()),
                site.plug().apply(rewrite.result()));
    }

    Term record(Site site, Rewrite rewrite) {
        facts.budget().spend(20);
        steps.add(step(site, rewrite));
        return rewrite.result();
    }

    /** Uses an equation from left to right, on the whole term at a site. */
    Optional<Term> use(Site site, Axiom axiom, Bindings values) {
        return Optional.of(record(site, Rewrite.of(axiom, true, values, facts)));
    }

    /** Uses the first of some axioms that applies from left to right. */
    Optional<Term> useAny(Site site, List<Axiom> axioms) {
        for (Axiom axiom : axioms) {
            Optional<Rewrite> rewrite = Rewrite.at(site.term(), axiom, true, facts)
                    .filter(candidate -> site.keeps(candidate, facts).isPresent())
                    .findFirst();
            if (rewrite.isPresent()) {
                return Optional.of(record(site, rewrite.get()));
            }
        }
        return Optional.empty();
    }

    /** The site of some operands of a sum or parallel composition, taken together. */
    static Site grouped(Site site, List<Term> group) {
        List<Term> rest = new ArrayList<>(site.term().children());
        int place = rest.size();
        for (Term member : group) {
            int index = IntStream.range(0, rest.size())
                    .filter(i -> rest.get(i) == member)
                    .findFirst()
                    .orElseThrow();
            place = Math.min(place, index);
            rest.remove(index);
        }
        int first = place;
        UnaryOperator<Term> back = result -> Shapes.flat(
                site.term(),
                Stream.of(rest.subList(0, first), List.of(result), rest.subList(first, rest.size()))
                        .flatMap(List::stream)
                        .toList());
        return new Site(site.term().withChildren(group), back, site.lift(), site.substituted());
    }

    /** Rewrites some operands of a sum or parallel composition, and gives the whole of it afterwards. */
    static Optional<Term> onOperands(Site site, List<Term> group, Function<Site, Optional<Term>> rewriting) {
        Site local = grouped(site, group);
        Site inWhole = new Site(
                local.term(), result -> site.plug().apply(local.plug().apply(result)), site.lift(), site.substituted());
        return rewriting.apply(inWhole).map(local.plug());
    }
}
