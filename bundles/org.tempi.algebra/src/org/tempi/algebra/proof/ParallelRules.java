package org.tempi.algebra.proof;

import static org.tempi.algebra.axiom.Patterns.M;
import static org.tempi.algebra.axiom.Patterns.N;
import static org.tempi.algebra.axiom.Patterns.P;
import static org.tempi.algebra.axiom.Patterns.Q;
import static org.tempi.algebra.axiom.Patterns.S;

import java.util.List;
import java.util.Optional;
import org.tempi.algebra.axiom.Bindings;
import org.tempi.algebra.axiom.Catalogue;
import org.tempi.algebra.axiom.Expansion;
import org.tempi.algebra.axiom.Facts;
import org.tempi.algebra.axiom.Rewrite;
import org.tempi.algebra.axiom.Site;
import org.tempi.process.term.Action;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Term;

/** The next step towards normal form of a flat parallel composition of normal forms. */
record ParallelRules(Recorder recorder, Site site) {
    Optional<Term> step() {
        List<Term> operands = site.term().children();
        if (operands.stream().anyMatch(Term.Nil.class::isInstance)) {
            return recorder.useAny(site, List.of(Catalogue.PARALLEL_UNIT));
        }
        List<Term.Timeout> waiting = operands.stream()
                .filter(operand -> operand instanceof Term.Timeout timeout && timeout.body() instanceof Term.Nil)
                .map(Term.Timeout.class::cast)
                .toList();
        if (waiting.size() > 1) {
            int first =
                    recorder.isAtLeast(waiting.get(1).ticks(), waiting.get(0).ticks()) ? 0 : 1;
            Term.Timeout sooner = waiting.get(first);
            Term.Timeout later = waiting.get(1 - first);
            Bindings values = Bindings.NONE
                    .with(P, sooner.fallback())
                    .with(M, sooner.ticks())
                    .with(Q, later.fallback())
                    .with(N, later.ticks());
            return Recorder.onOperands(
                    site, List.of(sooner, later), local -> recorder.use(local, Catalogue.WAIT_TOGETHER, values));
        }
        List<Term> pair = operands.stream().filter(this::isExpandable).limit(2).toList();
        return pair.size() < 2 ? Optional.empty() : Recorder.onOperands(site, pair, this::expand);
    }

    private boolean isExpandable(Term term) {
        Facts facts = recorder.facts();
        Term offer = term instanceof Term.Timeout timeout
                        && facts.valueOf(timeout.ticks()).isPresent()
                ? timeout.body()
                : term;
        // Whether two prefixes meet must be known.
        return Expansion.prefixes(offer)
                .filter(prefixes -> prefixes.stream()
                        .noneMatch(prefix -> prefix.action() instanceof Action.Variable
                                || prefix.expressions().stream()
                                        .anyMatch(index -> facts.valueOf(index).isEmpty())))
                .isPresent();
    }

    private Optional<Term> expand(Site pair) {
        Term first = cutFirstTick(pair.child(0, recorder.facts()), recorder);
        Site halfCut =
                pair.with(Term.parallel(List.of(first, pair.term().children().get(1))));
        Site cut = pair.with(Term.parallel(List.of(first, cutFirstTick(halfCut.child(1, recorder.facts()), recorder))));
        return recorder.useAny(
                cut, List.of(Catalogue.EXPAND, Catalogue.EXPAND_ONE_TIMEOUT, Catalogue.EXPAND_TWO_TIMEOUTS));
    }

    /** Splits a unit timeout off the front of a longer one. Any other term stays as it is. */
    static Term cutFirstTick(Site site, Recorder recorder) {
        if (!(site.term() instanceof Term.Timeout timeout)
                || recorder.facts().valueOf(timeout.ticks()).orElse(0) <= 1
                || Expansion.prefixes(timeout.body()).isEmpty()) {
            return site.term();
        }
        Bindings values = Bindings.NONE
                .with(S, timeout.body())
                .with(Q, timeout.fallback())
                .with(N, Expr.of(1))
                .with(M, Expr.of(recorder.facts().valueOf(timeout.ticks()).getAsInt() - 1));
        return recorder.record(site, Rewrite.of(Catalogue.TIMEOUT_JOIN, false, values, recorder.facts()));
    }
}
