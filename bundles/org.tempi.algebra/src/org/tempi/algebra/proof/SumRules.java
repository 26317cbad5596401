package org.tempi.algebra.proof;

import static org.tempi.algebra.axiom.Patterns.M;
import static org.tempi.algebra.axiom.Patterns.N;
import static org.tempi.algebra.axiom.Patterns.P;
import static org.tempi.algebra.axiom.Patterns.Q;
import static org.tempi.algebra.axiom.Patterns.R;
import static org.tempi.algebra.axiom.Patterns.S;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tempi.algebra.axiom.Axiom;
import org.tempi.algebra.axiom.Bindings;
import org.tempi.algebra.axiom.Catalogue;
import org.tempi.algebra.axiom.Expansion;
import org.tempi.algebra.axiom.Shapes;
import org.tempi.algebra.axiom.Site;
import org.tempi.process.term.Action;
import org.tempi.process.term.Term;

/** The next step towards normal form of a flat sum of normal forms. */
record SumRules(Recorder recorder, Site site) {
    Optional<Term> step() {
        Shapes shapes = recorder.facts().shapes();
        Map<Integer, Term> seen = new HashMap<>();
        List<Term> prefixes = new ArrayList<>();
        List<Term.Timeout> chains = new ArrayList<>();
        List<Term.Timeout> offers = new ArrayList<>();
        List<Term> operands = site.term().children();
        for (int i = 0; i < operands.size(); i++) {
            Term operand = operands.get(i);
            Term twin = seen.putIfAbsent(shapes.of(operand), operand);
            if (operand instanceof Term.Nil) {
                return use(
                        Catalogue.SUM_UNIT,
                        List.of(operands.get(i == 0 ? 1 : i - 1), operand),
                        Bindings.NONE.with(P, operands.get(i == 0 ? 1 : i - 1)));
            }
            if (twin != null) {
                return use(Catalogue.SUM_IDEMPOTENT, List.of(twin, operand), Bindings.NONE.with(P, twin));
            }
            if (operand instanceof Term.Prefix) {
                prefixes.add(operand);
            } else if (operand instanceof Term.Timeout timeout) {
                (Expansion.prefixes(timeout.body()).isPresent() ? chains : offers).add(timeout);
            }
        }
        Optional<Term> silent = prefixes.stream()
                .filter(prefix -> ((Term.Prefix) prefix).action() instanceof Action.Silent)
                .findFirst();
        if (silent.isPresent() && chains.size() + offers.size() > 0) {
            Term.Timeout timeout = (chains.isEmpty() ? offers : chains).get(0);
            Bindings values = Bindings.NONE
                    .with(P, silent.get().children().get(0))
                    .with(Q, timeout.body())
                    .with(R, timeout.fallback())
                    .with(N, timeout.ticks());
            return use(Catalogue.TAU_BESIDE_TIMEOUT, List.of(silent.get(), timeout), values);
        }
        if (chains.size() > 1) {
            return merge(chains.get(0), chains.get(1));
        }
        if (chains.size() == 1 && !prefixes.isEmpty()) {
            Term.Timeout timeout = chains.get(0);
            Bindings values = Bindings.NONE
                    .with(P, timeout.body())
                    .with(Q, timeout.fallback())
                    .with(S, Term.sum(prefixes))
                    .with(N, timeout.ticks());
            return use(
                    Catalogue.TIMEOUT_PREFIX,
                    Stream.concat(Stream.of(timeout), prefixes.stream()).toList(),
                    values);
        }
        for (Term.Timeout offer : offers) {
            // Only to force the case analysis that the axioms below need.
            offers.stream()
                    .filter(other -> other != offer && shapes.same(other.body(), offer.body()))
                    .forEach(other -> recorder.isAtLeast(offer.ticks(), other.ticks()));
        }
        return offers.isEmpty()
                ? Optional.empty()
                : recorder.useAny(site, List.of(Catalogue.LIMITED_OFFER, Catalogue.SHORTER_OFFER));
    }

    private Optional<Term> merge(Term.Timeout one, Term.Timeout other) {
        if (!recorder.isAtLeast(other.ticks(), one.ticks())) {
            return merge(other, one);
        }
        Bindings values =
                Bindings.NONE.with(P, one.body()).with(Q, one.fallback()).with(N, other.ticks());
        return recorder.isAtLeast(one.ticks(), other.ticks())
                ? use(
                        Catalogue.TIMEOUT_SUM,
                        List.of(one, other),
                        values.with(R, other.body()).with(S, other.fallback()))
                : use(
                        Catalogue.TIMEOUT_MERGE,
                        List.of(one, other),
                        values.with(S, other.body()).with(R, other.fallback()).with(M, one.ticks()));
    }

    private Optional<Term> use(Axiom axiom, List<Term> group, Bindings values) {
        return Recorder.onOperands(site, group, local -> recorder.use(local, axiom, values));
    }
}
