package org.tempi.rewriting.law;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.rewriting.proof.Inference;
import org.tempi.rewriting.proof.Proof;
import org.tempi.rewriting.proof.Source;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.prove.Prover;
import org.tempi.rewriting.refute.Refuter;
import org.tempi.rewriting.survey.Calls;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.theory.Property;
import org.tempi.rewriting.theory.Theory;
import org.tempi.rewriting.theory.TheoryClaim;

/**
 * Searches for the proofs of a law and of the earlier laws that bear on it. Outcomes are shared between the checks of one theory.
 * Each depends only on its key, so sharing saves time and changes no verdict.
 */
final class Attempts {
    private static final long QUICK = 60_000;
    private static final long FULL = 600_000;

    /** How many of the nearest earlier laws that were not proved quickly get the full work. */
    private static final int HARD_LEMMAS = 3;

    private static final int INSTANCES = 50;

    /**
     * @param lemmas the law in the forms that serve as lemmas, if it has a proof
     * @param refuted whether a small instance is a counterexample
     */
    record Outcome(Optional<Proof> proof, List<Source.Lemma> lemmas, Optional<Statement> stuck, boolean refuted) {}

    private record Key(Property law, List<Source.Lemma> lemmas, long work) {}

    /** It must not hold its theory, or neither would ever be let go. */
    private record Memory(Signature signature, Map<Key, Outcome> outcomes) {}

    private static final Map<Theory, Memory> MEMORIES = Collections.synchronizedMap(new WeakHashMap<>());

    private final Theory theory;
    private final Calls calls;
    private final Effort effort;
    private final Map<Key, Outcome> outcomes;
    private final List<Property> laws;
    private final Map<Integer, Outcome> best = new HashMap<>();
    private final Map<Integer, List<Integer>> relevant = new HashMap<>();
    private final List<Set<Operation>> mentioned = new ArrayList<>();

    Attempts(Theory theory, TheoryClaim.Law law, Calls calls, Effort effort) {
        this.theory = theory;
        this.calls = calls;
        this.effort = effort;
        laws = Stream.concat(law.earlier().stream(), Stream.of(law.property())).toList();
        outcomes = MEMORIES.compute(
                        theory,
                        (unused, known) -> known != null && known.signature() == theory.signature()
                                ? known
                                : new Memory(theory.signature(), new ConcurrentHashMap<>()))
                .outcomes();
        for (Property each : laws) {
            Set<Operation> operations = Calls.operationsIn(Statement.of(each).terms());
            operations.removeIf(operation -> operation.builtin().isPresent()
                    || operation.ranks().stream().allMatch(Rank::constructor));
            mentioned.add(operations);
        }
    }

    /** With little work for the law, and for each earlier one. */
    Outcome quick() {
        return quick(laws.size() - 1);
    }

    private Outcome quick(int index) {
        if (!best.containsKey(index)) {
            best.put(index, attempt(index, QUICK));
        }
        return best.get(index);
    }

    /** With the full work, and if that fails, again after a few of the earlier laws have had it too. */
    Outcome full() {
        int last = laws.size() - 1;
        Outcome outcome = attempt(last, FULL);
        if (outcome.proof().isPresent()) {
            return outcome;
        }
        List<Integer> hard = relevantTo(last).stream()
                .filter(index -> quick(index).proof().isEmpty() && !quick(index).refuted())
                .toList();
        hard.subList(Math.max(0, hard.size() - HARD_LEMMAS), hard.size())
                .forEach(index -> best.put(index, attempt(index, FULL)));
        return attempt(last, FULL);
    }

    /** The earlier laws that are about an operation to which this one leads, or about none. */
    private List<Integer> relevantTo(int index) {
        return relevant.computeIfAbsent(index, unused -> {
            effort.spend(index);
            Set<Operation> reached =
                    calls.reachable(Statement.of(laws.get(index)).terms());
            return IntStream.range(0, index)
                    .filter(earlier ->
                            mentioned.get(earlier).isEmpty() || !Collections.disjoint(mentioned.get(earlier), reached))
                    .boxed()
                    .toList();
        });
    }

    private Outcome attempt(int index, long work) {
        List<Source.Lemma> lemmas = new ArrayList<>();
        relevantTo(index).forEach(earlier -> lemmas.addAll(quick(earlier).lemmas()));
        Key key = new Key(laws.get(index), lemmas, work);
        Outcome known = outcomes.get(key);
        if (known != null) {
            return known;
        }
        // The search may be paused, so no lock is held, and another check may be there first.
        Outcome found = search(key);
        return Objects.requireNonNullElse(outcomes.putIfAbsent(key, found), found);
    }

    private Outcome search(Key key) {
        Statement statement = Statement.of(key.law());
        if (key.work() == QUICK
                && new Refuter(theory, false, effort)
                        .small(statement, INSTANCES, QUICK / 4)
                        .counterexample()
                        .isPresent()) {
            return new Outcome(Optional.empty(), List.of(), Optional.empty(), true);
        }
        Prover prover = new Prover(theory, calls, statement, key.lemmas(), effort);
        Optional<Proof> proof = prover.prove(key.work());
        if (proof.isEmpty() && key.work() == FULL && !key.lemmas().isEmpty()) {
            // A lemma may lead rewriting astray.
            proof = new Prover(theory, calls, statement, List.of(), effort).prove(QUICK);
        }
        return new Outcome(
                proof,
                proof.map(found -> forms(key.law(), found)).orElse(List.of()),
                proof.isEmpty() && key.work() == FULL ? prover.stuck() : Optional.empty(),
                false);
    }

    /** The law as it is written, and as its proof simplified it, since goals are simplified too. */
    private static List<Source.Lemma> forms(Property law, Proof proof) {
        String name =
                law.label().isEmpty() ? Wording.law(Statement.of(law), Wording.NAME_WIDTH) : '"' + law.label() + '"';
        Proof simplified = proof;
        while (simplified.premises().size() == 1
                && (simplified.inference() instanceof Inference.Rewrite
                        || simplified.inference() instanceof Inference.Derive
                        || simplified.inference() instanceof Inference.Restate
                        || simplified.inference() instanceof Inference.Unpack)) {
            simplified = simplified.premises().get(0);
        }
        Source.Lemma written = new Source.Lemma(name, proof);
        return simplified == proof || simplified.inference() instanceof Inference.Evident
                ? List.of(written)
                : List.of(written, new Source.Lemma(name, simplified));
    }
}
