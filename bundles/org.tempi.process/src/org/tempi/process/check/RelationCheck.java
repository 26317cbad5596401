package org.tempi.process.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToIntFunction;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Status;
import org.tempi.lts.system.BarbedSystem;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.process.ccs.CcsSystem;
import org.tempi.process.pi.PiSystem;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.structure.StructuralCongruence;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/** Decides a relation between two terms, for every relation but {@code ===}. */
public final class RelationCheck {
    private static final long CONGRUENCE_EFFORT = 1_000_000;

    /**
     * @param substitution the one under which the decision was made
     * @param durations the numerals tried, if the decision covers only those
     */
    public record Outcome(Decision decision, Map<String, String> substitution, Optional<String> durations) {
        /** "with x for y, ", or nothing. */
        public String under() {
            return substitution.isEmpty() ? "" : "with " + Substitutions.describe(substitution) + ", ";
        }

        public Status status() {
            return !decision.related() ? Status.FAILS : durations.isPresent() ? Status.TESTED : Status.HOLDS;
        }
    }

    private final Program program;
    private final Claim.Related claim;
    private final Budget budget;
    private Method method = Method.ANY;
    private boolean reduces = true;
    private Optional<NetworkTurns> networks = Optional.empty();
    private Optional<PiShortcuts> shortcuts = Optional.empty();
    private Optional<Boolean> congruent = Optional.empty();

    public RelationCheck(Program program, Claim.Related claim, Budget budget) {
        this.program = program;
        this.claim = claim;
        this.budget = budget;
    }

    public RelationCheck by(Method chosen) {
        method = chosen;
        return this;
    }

    public RelationCheck reducing(boolean allowed) {
        reduces = allowed;
        return this;
    }

    /** A state in the system that a relation sees. */
    static int observed(Relation relation, int plain) {
        return relation.isBarbed() ? BarbedSystem.stateOf(plain) : plain;
    }

    /** A system as a relation sees it. */
    static TransitionSystem observed(Relation relation, TransitionSystem plain) {
        return relation.isBarbed() ? new BarbedSystem(plain) : plain;
    }

    public Outcome decide() {
        if (!program.calculus().passesNames()) {
            return decideIn(new CcsSystem(program, budget));
        }
        PiSystem system = piSystem(List.of());
        Outcome outcome = decideIn(system, List.of());
        boolean partial = system.durationFromEnvironment() && !claim.relation().isBarbed()
                || claim.relation().substitutes() && system.durationFromFreeName();
        if (outcome.status() == Status.FAILS || !partial || isCongruent()) {
            return outcome;
        }
        Durations.Tried<Outcome> tried = Durations.search(
                program,
                claim,
                budget,
                numerals -> decideIn(piSystem(numerals), numerals),
                found -> !found.decision().related());
        return new Outcome(
                tried.result().decision(),
                tried.result().substitution(),
                Optional.of(tried.durations().toString()));
    }

    private PiSystem piSystem(List<Integer> numerals) {
        PiSystem.Inputs inputs = claim.relation() == Relation.LATE
                ? PiSystem.Inputs.LATE
                : claim.relation() == Relation.OPEN ? PiSystem.Inputs.OPEN : PiSystem.Inputs.EARLY;
        return new PiSystem(program, inputs, numerals, budget);
    }

    private Outcome decideIn(PiSystem system, List<Integer> numerals) {
        if (!claim.relation().substitutes()) {
            return decideIn(system);
        }
        ToIntFunction<Map<String, String>> left = system.starter(claim.left());
        ToIntFunction<Map<String, String>> right = system.starter(claim.right());
        Function<Map<String, String>, Outcome> under = substitution -> new Outcome(
                decide(system, left.applyAsInt(substitution), right.applyAsInt(substitution)),
                substitution,
                Optional.empty());
        Outcome plain = under.apply(Map.of());
        if (!plain.decision().related() || isCongruent()) {
            return plain;
        }
        Set<String> symbols = new LinkedHashSet<>(system.symbols(Term.parallel(claim.terms())));
        numerals.forEach(numeral -> symbols.add(numeral.toString()));
        return new Substitutions(symbols)
                .find(substitution -> Optional.of(under.apply(substitution))
                        .filter(outcome -> !outcome.decision().related()))
                .orElse(plain);
    }

    private Outcome decideIn(TermSystem plain) {
        TransitionSystem system = observed(claim.relation(), plain);
        return new Outcome(
                decide(
                        system,
                        observed(claim.relation(), plain.start(claim.left())),
                        observed(claim.relation(), plain.start(claim.right()))),
                Map.of(),
                Optional.empty());
    }

    private Decision decide(TransitionSystem system, int left, int right) {
        Decider decider = new Decider(claim.relation(), new Moves.Cache(system, budget).leaping(reduces), left, right);

        if (method == Method.GAME) {
            return decider.withoutRefinement().decide(this::isCongruent, effort -> Optional.empty());
        }
        LongFunction<Optional<Decision>> reduced = effort -> system instanceof PiSystem pi
                ? byShortcuts(pi, decider, effort)
                : asNetworks(system, List.of(left, right), decider, effort);
        Optional<Decision> forced = method == Method.REDUCED ? reduced.apply(CONGRUENCE_EFFORT) : Optional.empty();
        return forced.orElseGet(() -> decider.decide(this::isCongruent, reduced));
    }

    private Optional<Decision> byShortcuts(PiSystem plain, Decider decider, long effort) {
        if (!reduces || !PiShortcuts.applyTo(claim.relation())) {
            return Optional.empty();
        }
        shortcuts = shortcuts.or(() ->
                Optional.of(new PiShortcuts(program, claim, plain.hasReceived() || method == Method.REDUCED, budget)));
        return shortcuts
                .get()
                .decideWithin(effort, this::isCongruent)
                .map(found -> found.related() ? decider.assumed() : found);
    }

    private Optional<Decision> asNetworks(TransitionSystem terms, List<Integer> starts, Decider decider, long effort) {
        networks = networks.or(() -> Optional.of(new NetworkTurns(program, claim, terms, starts, reduces, budget)));
        return networks.get().take(effort, method == Method.REDUCED, decider::assumed);
    }

    /** Structural congruence implies every other relation, for all values from the environment. */
    private boolean isCongruent() {
        if (congruent.isEmpty()) {
            congruent = Optional.of(budget.attempt(
                            CONGRUENCE_EFFORT,
                            () -> StructuralCongruence.decide(program, claim.left(), claim.right(), budget))
                    .flatMap(answer -> answer)
                    .orElse(false));
        }
        return congruent.get();
    }
}
