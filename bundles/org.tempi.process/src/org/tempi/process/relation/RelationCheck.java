package org.tempi.process.relation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.ModelError;
import org.tempi.core.result.Status;
import org.tempi.core.turn.Method;
import org.tempi.core.turn.Scheduler;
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
    private static final Method.Turn FORCED_TURN = new Method.Turn(0, 125_000);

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
    private final PiShortcuts shortcuts;
    private Approach approach = Approach.ANY;
    private boolean reduces = true;

    private Optional<Boolean> congruent = Optional.empty();

    public RelationCheck(Program program, Claim.Related claim, Budget budget) {
        this.program = program;
        this.claim = claim;
        this.budget = budget;
        shortcuts = new PiShortcuts(program, claim, this::isCongruent, budget);
    }

    public RelationCheck by(Approach chosen) {
        approach = chosen;
        return this;
    }

    public RelationCheck reducing(boolean allowed) {
        reduces = allowed;
        return this;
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

    private Outcome decideIn(TermSystem system) {
        return new Outcome(
                decide(system, system.start(claim.left()), system.start(claim.right())), Map.of(), Optional.empty());
    }

    private Decision decide(TermSystem system, int left, int right) {
        Contest contest = Contest.of(claim, system, left, right, budget);
        contest.game().cache().leaping(reduces);
        Method<Decision> congruence = new ByCongruence(contest, this::isCongruent);
        if (approach == Approach.GAME) {
            return new Scheduler<>(List.of(new ByGame(contest, contest::playOut), congruence), budget).answer();
        }
        Method<Decision> reduced = reduced(contest, system);
        Optional<Decision> forced = approach == Approach.REDUCED ? reduced.take(FORCED_TURN) : Optional.empty();
        return forced.orElseGet(contest.scheduler(List.of(reduced, congruence))::answer);
    }

    /** The method that works on smaller systems than the calculus's own. */
    private Method<Decision> reduced(Contest contest, TermSystem system) {
        boolean forced = approach == Approach.REDUCED;
        if (!(system instanceof PiSystem pi)) {
            return new ByNetworks(contest, system, program, claim, reduces, forced);
        }
        return reduces && PiShortcuts.applyTo(claim.relation())
                ? new ByShortcuts(contest, shortcuts, () -> forced || pi.hasReceived())
                : turn -> Optional.empty();
    }

    /** Structural congruence implies every other relation, for all values from the environment. */
    private boolean isCongruent() {
        if (congruent.isEmpty()) {
            Supplier<Optional<Boolean>> decision =
                    () -> StructuralCongruence.decide(program, claim.left(), claim.right(), budget);
            try {
                congruent = Optional.of(budget.attempt(CONGRUENCE_EFFORT, decision)
                        .flatMap(answer -> answer)
                        .orElse(false));
            } catch (ModelError perhapsNeverReached) {
                congruent = Optional.of(false);
            }
        }
        return congruent.get();
    }
}
