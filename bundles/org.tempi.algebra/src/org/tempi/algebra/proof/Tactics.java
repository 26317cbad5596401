package org.tempi.algebra.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tempi.algebra.axiom.Axiom;
import org.tempi.algebra.axiom.Catalogue;
import org.tempi.algebra.axiom.Contexts;
import org.tempi.algebra.axiom.Expansion;
import org.tempi.algebra.axiom.Facts;
import org.tempi.algebra.axiom.Rewrite;
import org.tempi.algebra.axiom.Shapes;
import org.tempi.algebra.axiom.Site;
import org.tempi.algebra.replay.Proof;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** Whole-term rewritings, each a chain of axiom steps. */
public record Tactics(Facts facts) {
    /** What the π-calculus has in place of a normal form: delays, matches and restrictions go as far in as they can. */
    private static final List<Axiom> PI_INWARD = Stream.concat(
                    Catalogue.SIMPLIFYING.stream(),
                    Stream.of(
                            Catalogue.DELAY_SUM,
                            Catalogue.DELAY_PARALLEL,
                            Catalogue.DELAY_NEW,
                            Catalogue.MATCH_SUM,
                            Catalogue.MERGE_SCOPES,
                            Catalogue.NEW_SUM,
                            Catalogue.EXTRUDE,
                            Catalogue.RESTRICT_PREFIX,
                            Catalogue.NEW_MATCH,
                            Catalogue.EXPAND_PI))
            .toList();

    /**
     * Uses axioms from left to right, anywhere, until none applies.
     *
     * @param root the term, and whether its free names may be substituted
     * @param kept the coarsest relation that a step may keep
     */
    public Proof.Chain exhaust(Site root, List<Axiom> axioms, Relation kept) {
        Recorder recorder = new Recorder(root.term(), facts);
        Term term = root.term();
        for (Optional<Term> next = Optional.of(term);
                next.isPresent();
                next = rewriteOnce(root.with(term), axioms, kept, recorder)) {
            term = next.get();
        }
        return recorder.chain();
    }

    private Optional<Term> rewriteOnce(Site root, List<Axiom> axioms, Relation kept, Recorder recorder) {
        List<Site> sites = root.all(facts);
        for (Axiom axiom : axioms) {
            for (Site site : sites) {
                Optional<Rewrite> rewrite = allowed(site, axiom, true, kept).findFirst();
                if (rewrite.isPresent()) {
                    return Optional.of(site.plug().apply(recorder.record(site, rewrite.get())));
                }
            }
        }
        return Optional.empty();
    }

    Stream<Rewrite> allowed(Site site, Axiom axiom, boolean forward, Relation kept) {
        return Rewrite.at(site.term(), axiom, forward, facts)
                .filter(rewrite -> site.keeps(rewrite, facts)
                        .filter(relation -> Contexts.isWithin(relation, kept))
                        .isPresent());
    }

    /** @throws Recorder.Undecided if that takes a case analysis */
    Proof.Chain normalise(Site root, Relation kept) {
        if (kept == Relation.STRUCTURAL || facts.calculus().passesNames()) {
            return exhaust(root, PI_INWARD, Contexts.isWithin(kept, Relation.STRONG) ? kept : Relation.STRONG);
        }
        return Normaliser.normalise(root.term(), facts, Normaliser.Depth.FULL);
    }

    /** A finite CCS term in the normal form of definition 5.2. */
    public Optional<Proof.Chain> normalForm(Term term) {
        if (facts.calculus().passesNames() || term.hasUnknownParts() || !new Finiteness(facts).isFinite(term)) {
            return Optional.empty();
        }
        return withoutCases(() -> Normaliser.normalise(term, facts, Normaliser.Depth.FULL))
                .map(chain -> chain.then(Normaliser.withUnitTimeouts(chain.end(), facts)))
                .filter(chain -> isNormalForm(chain.end()));
    }

    /** Whether a term is as definition 5.2 demands. */
    public static boolean isNormalForm(Term term) {
        boolean unitTimeout = term instanceof Term.Timeout timeout
                && timeout.ticks().isClosed()
                && Valuation.EMPTY.of(timeout.ticks()) == 1;
        return (!unitTimeout || isNormalForm(term.children().get(1)))
                && Expansion.prefixes(unitTimeout ? term.children().get(0) : term)
                        .filter(prefixes -> prefixes.stream().allMatch(prefix -> isNormalForm(prefix.body())))
                        .isPresent();
    }

    /** A parallel composition, perhaps under restrictions, as a choice of its first steps. */
    public Optional<Proof.Chain> expand(Site root) {
        if (!facts.calculus().passesNames()) {
            return withoutCases(() -> Normaliser.normalise(root.term(), facts, Normaliser.Depth.HEAD))
                    .filter(chain -> Expansion.prefixes(
                                    chain.end() instanceof Term.Timeout timeout ? timeout.body() : chain.end())
                            .isPresent());
        }
        if (!(root.term() instanceof Term.Parallel)) {
            return Optional.empty();
        }
        Recorder recorder = new Recorder(root.term(), facts);
        Site site = root;
        for (int i = 0; i < root.term().children().size(); i++) {
            Site operand = site.child(i, facts);
            site = site.with(recorder.useAny(operand, List.of(Catalogue.UNFOLD))
                    .map(operand.plug())
                    .orElse(site.term()));
        }
        for (site = site.with(Shapes.flat(Shapes.PARALLEL, List.of(site.term())));
                site.term() instanceof Term.Parallel; ) {
            Optional<Term> expanded = Recorder.onOperands(
                    site,
                    site.term().children().subList(0, 2),
                    pair -> recorder.useAny(pair, List.of(Catalogue.EXPAND_PI)));
            if (expanded.isEmpty()) {
                return Optional.empty();
            }
            site = site.with(expanded.get());
        }
        return Optional.of(recorder.chain());
    }

    private static Optional<Proof.Chain> withoutCases(Supplier<Proof.Chain> tactic) {
        try {
            return Optional.of(tactic.get());
        } catch (Recorder.Undecided undecided) {
            return Optional.empty();
        }
    }
}
