package org.tempi.algebra.proof;

import static org.tempi.algebra.axiom.Patterns.N;
import static org.tempi.algebra.axiom.Patterns.P;
import static org.tempi.algebra.axiom.Patterns.Q;
import static org.tempi.algebra.axiom.Patterns.R;
import static org.tempi.algebra.axiom.Patterns.S;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tempi.algebra.axiom.Bindings;
import org.tempi.algebra.axiom.Catalogue;
import org.tempi.algebra.axiom.Expansion;
import org.tempi.algebra.axiom.Facts;
import org.tempi.algebra.axiom.Rewrite;
import org.tempi.algebra.axiom.Shapes;
import org.tempi.algebra.axiom.Site;
import org.tempi.algebra.replay.Proof;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Term;

/**
 * Brings RtCCS terms to normal form by axiom steps: a sum of prefixes, or a timeout from such a sum to another normal form, with
 * each timeout as long as it can be. Cutting the timeouts into unit ones gives definition 5.2 of Satoh and Tokoro. Two finite
 * terms are strongly bisimilar exactly if their normal forms are the same up to the order of summands.
 *
 * <p>What cannot be taken apart, such as a process variable X, stays as a summand {@code X} or {@code <X, 0>[n]}.
 */
public final class Normaliser {
    /** How far to go. */
    public enum Depth {
        /** Only until the first steps are explicit. Recursive definitions are unfolded too. */
        HEAD,
        /** Throughout. Calls of recursive definitions stay. */
        FULL
    }

    private static final int LONGEST_UNFOLDING = 400;

    private final Recorder recorder;
    private final Facts facts;
    private final Depth depth;
    private final Predicate<Term> unfolds;
    private final Set<Term> normal = Collections.newSetFromMap(new IdentityHashMap<>());
    private int unfolding;

    private Normaliser(Term term, Facts facts, Depth depth, Predicate<Term> unfolds) {
        this.facts = facts;
        this.depth = depth;
        this.unfolds = unfolds;
        recorder = new Recorder(term, facts);
    }

    /** @throws Recorder.Undecided if that takes a case analysis */
    static Proof.Chain normalise(Term term, Facts facts, Depth depth) {
        Finiteness finiteness = new Finiteness(facts);
        Normaliser normaliser =
                new Normaliser(term, facts, depth, inner -> depth == Depth.HEAD || finiteness.isFinite(inner));
        normaliser.normalise(Site.root(term, false));
        return normaliser.recorder.chain();
    }

    private Term normalise(Site start) {
        Site site = start;
        int outside = unfolding;
        while (!normal.contains(site.term())) {
            site = site.with(isExpired(site.term()) ? site.term() : withNormalOperands(site));
            Optional<Term> next = step(site);
            if (next.isPresent()) {
                site = site.with(next.get());
            } else {
                normal.add(site.term());
            }
        }
        unfolding = outside;
        return site.term();
    }

    private boolean isExpired(Term term) {
        return term instanceof Term.Timeout timeout && !recorder.isAtLeast(timeout.ticks(), Expr.of(1));
    }

    private Term withNormalOperands(Site start) {
        Site site = start;
        Term term = site.term();
        boolean guards = term instanceof Term.Prefix && depth == Depth.HEAD
                || term instanceof Term.Delay
                || term instanceof Term.Rec
                || term instanceof Term.Indexed
                || term instanceof Term.If;
        int operands = guards
                ? 0
                : term instanceof Term.Timeout && depth == Depth.HEAD
                        ? 1
                        : term.children().size();
        for (int i = 0; i < operands; i++) {
            Term operand = site.term().children().get(i);
            Term result = normal.contains(operand) ? operand : normalise(site.child(i, facts));
            if (result != operand) {
                List<Term> children = new ArrayList<>(site.term().children());
                children.set(i, result);
                site = site.with(term.withChildren(children));
            }
        }
        facts.budget().spend(1 + operands);
        return term instanceof Term.Sum || term instanceof Term.Parallel
                ? Shapes.flat(term, site.term().children())
                : site.term();
    }

    private Optional<Term> step(Site site) {
        Term term = site.term();
        if (term instanceof Term.Sum) {
            return new SumRules(recorder, site).step();
        }
        if (term instanceof Term.Parallel) {
            return new ParallelRules(recorder, site).step();
        }
        if (term instanceof Term.Timeout timeout) {
            return isExpired(term) ? recorder.useAny(site, List.of(Catalogue.TIMEOUT_ZERO)) : timeout(site, timeout);
        }
        if (term instanceof Term.Call || term instanceof Term.Rec) {
            if (depth == Depth.HEAD && ++unfolding > LONGEST_UNFOLDING) {
                return Optional.empty();
            }
            return unfolds.test(term)
                    ? recorder.useAny(site, List.of(Catalogue.UNFOLD, Catalogue.UNFOLD_REC))
                    : Optional.empty();
        }
        if (term instanceof Term.If choice && facts.decide(choice.condition()).isEmpty()) {
            throw new Recorder.Undecided(choice.condition());
        }
        return term instanceof Term.Prefix
                ? Optional.empty()
                : recorder.useAny(
                        site,
                        List.of(
                                Catalogue.DELAY_AS_TIMEOUT,
                                Catalogue.EVALUATE,
                                Catalogue.RESTRICT_NIL,
                                Catalogue.RESTRICT_PREFIX,
                                Catalogue.RESTRICT_SUM,
                                Catalogue.RESTRICT_TIMEOUT,
                                Catalogue.RELABEL_NIL,
                                Catalogue.RELABEL_PREFIX,
                                Catalogue.RELABEL_SUM,
                                Catalogue.RELABEL_TIMEOUT,
                                Catalogue.UNUSED_NAME,
                                Catalogue.MERGE_SCOPES,
                                Catalogue.RESTRICT_PARALLEL,
                                Catalogue.RELABEL_PARALLEL));
    }

    private Optional<Term> timeout(Site site, Term.Timeout timeout) {
        if (timeout.body() instanceof Term.Timeout inner) {
            return recorder.useAny(
                    site,
                    List.of(
                            recorder.isAtLeast(inner.ticks(), timeout.ticks())
                                    ? Catalogue.OUTER_FIRST
                                    : Catalogue.INNER_FIRST));
        }
        Optional<Term> simpler = recorder.useAny(
                site,
                List.of(
                        Catalogue.TIMEOUT_ONLY_TAU,
                        Catalogue.TIMEOUT_TAU,
                        Catalogue.TIMEOUT_SAME,
                        Catalogue.TIMEOUT_JOIN));
        List<Term> offers = new ArrayList<>(Shapes.operands(Shapes.SUM, timeout.body()));
        OptionalInt changing = IntStream.range(0, offers.size())
                .filter(i -> Expansion.prefixes(offers.get(i)).isEmpty())
                .findFirst();
        if (simpler.isPresent() || changing.isEmpty() || offers.size() == 1 && timeout.fallback() instanceof Term.Nil) {
            return simpler;
        }
        // An offer that changes with time gets a timeout of its own.
        Term offer = offers.remove(changing.getAsInt());
        Bindings values = Bindings.NONE
                .with(P, Term.sum(offers))
                .with(Q, timeout.fallback())
                .with(R, offer)
                .with(S, Term.NIL)
                .with(N, timeout.ticks());
        return Optional.of(recorder.record(site, Rewrite.of(Catalogue.TIMEOUT_SUM, false, values, facts)));
    }

    /** Goes on from a normal form, cutting each timeout into unit ones. */
    static Proof.Chain withUnitTimeouts(Term normalForm, Facts facts) {
        Recorder recorder = new Recorder(normalForm, facts);
        cutAll(Site.root(normalForm, false), recorder);
        return recorder.chain();
    }

    private static Term cutAll(Site start, Recorder recorder) {
        Site site = start.with(ParallelRules.cutFirstTick(start, recorder));
        for (int i = 0; i < site.term().children().size(); i++) {
            List<Term> children = new ArrayList<>(site.term().children());
            children.set(i, cutAll(site.child(i, recorder.facts()), recorder));
            site = site.with(site.term().withChildren(children));
        }
        return site.term();
    }
}
