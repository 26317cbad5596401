package org.tempi.rewriting.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.core.text.Phrases;
import org.tempi.rewriting.proof.Inference;
import org.tempi.rewriting.proof.Proof;
import org.tempi.rewriting.proof.Source;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.refute.Consistency;
import org.tempi.rewriting.refute.Findings;
import org.tempi.rewriting.refute.Refuter;
import org.tempi.rewriting.replay.ProofChecker;
import org.tempi.rewriting.replay.Rejected;
import org.tempi.rewriting.survey.Calls;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.TermPrinter;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;
import org.tempi.rewriting.theory.TheoryClaim;

/** Decides one law. It recurses on terms and proofs, so it belongs on a deep stack. */
public final class LawChecker {
    private static final int FIRST_INSTANCES = 200;
    private static final long WORK_FOR_FIRST_INSTANCES = 60_000;
    private static final int INSTANCES = 2_000;
    private static final long WORK_FOR_INSTANCES = 150_000;

    /** A law that is proved at once is tried on this part of the instances. */
    private static final int SHARE_AFTER_A_PROOF = 10;

    /** @param proof there is one if the law holds, and it has been replayed */
    public record Answer(Verdict verdict, Optional<Proof> proof) {
        static Answer of(Status status, String message) {
            return new Answer(Verdict.of(status, message), Optional.empty());
        }
    }

    private final Theory theory;
    private final TheoryClaim.Law law;
    private final Statement statement;
    private final Effort effort;
    private final Calls calls;
    private final List<Rule> behind;
    private final Assumptions assumptions;
    private Refuter refuter;

    private LawChecker(Theory theory, TheoryClaim.Law law, Budget budget) {
        this.theory = theory;
        this.law = law;
        statement = Statement.of(law.property());
        effort = new Effort(budget);
        calls = new Calls(theory);
        behind = calls.equationsBehind(statement.terms());
        assumptions = new Assumptions(theory, calls, effort);
        refuter = new Refuter(theory, true, effort);
    }

    public static Answer decide(Theory theory, TheoryClaim.Law law, Budget budget) {
        return new LawChecker(theory, law, budget).decide();
    }

    /** The verdict on {@code refute}, which holds where the law fails. */
    public static Verdict refute(Theory theory, TheoryClaim.Law law, Budget budget) {
        return decide(theory, law, budget).verdict().negateIf(true);
    }

    private Answer decide() {
        Optional<Answer> empty = empty(statement.terms());
        if (empty.isPresent()) {
            return empty.get();
        }
        Findings findings = tried(() -> refuter.small(statement, FIRST_INSTANCES, WORK_FOR_FIRST_INSTANCES));
        if (findings.counterexample().isPresent()) {
            return refuted(findings.counterexample().get());
        }
        Attempts attempts = new Attempts(theory, law, calls, effort);
        Attempts.Outcome outcome = attempts.quick();
        int share = outcome.proof().isPresent() ? SHARE_AFTER_A_PROOF : 1;
        List<Term> around = new ArrayList<>(statement.terms());
        behind.forEach(rule -> around.addAll(Calls.termsOf(rule)));
        findings = tried(() -> refuter.thorough(statement, around, INSTANCES / share, WORK_FOR_INSTANCES / share));
        if (outcome.proof().isEmpty() && findings.counterexample().isPresent()) {
            return refuted(findings.counterexample().get());
        } else if (outcome.proof().isEmpty() && findings.endless().isEmpty()) {
            outcome = attempts.full();
        }
        return outcome.proof().isPresent() ? proved(outcome.proof().get(), findings) : open(outcome.stuck(), findings);
    }

    /** A counterexample may count on made-up elements being different only if the equations let them be. */
    private Findings tried(Supplier<Findings> trial) {
        Findings findings = trial.get();
        boolean madeUp = findings.counterexample()
                .filter(instance -> !Terms.isGround(instance.left())
                        || !Terms.isGround(instance.right())
                        || !instance.values().values().stream().allMatch(Terms::isGround))
                .isPresent();
        if (!madeUp || Consistency.allowsDistinctElements(theory, effort)) {
            return findings;
        }
        refuter = new Refuter(theory, false, effort);
        return trial.get();
    }

    private Answer refuted(Findings.Instance counterexample) {
        List<Rule> used =
                calls.equationsBehind(Stream.concat(statement.terms().stream(), Stream.of(counterexample.left()))
                        .toList());
        String instance = Wording.given(counterexample.values()) + Wording.reductions(counterexample);
        return inconsistent(Consistency.of(theory, used, effort))
                .or(() -> mismatched(used, instance))
                .orElseGet(() -> Answer.of(Status.FAILS, "counterexample: " + instance));
    }

    /** Only {@code otherwise} draws a conclusion from two normal forms being different. */
    private Optional<Answer> mismatched(List<Rule> used, String instance) {
        return used.stream()
                .filter(Rule::otherwise)
                .findFirst()
                .flatMap(rule -> Consistency.of(theory, theory.equations(), effort)
                        .split()
                        .map(split -> Answer.of(
                                Status.UNKNOWN,
                                instance + ", but " + rule.name()
                                        + " may apply where it should not, since one value has two normal forms: "
                                        + Wording.twoValues(split))));
    }

    private static Optional<Answer> inconsistent(Consistency consistency) {
        return consistency.contradiction().map(found -> Answer.of(Status.UNKNOWN, Wording.contradiction(found)));
    }

    private Answer proved(Proof proof, Findings findings) {
        Set<Source> cited;
        try {
            cited = ProofChecker.check(theory, statement, proof, effort.budget());
        } catch (Rejected fault) {
            return Answer.of(Status.UNKNOWN, "a proof was found, but the checker rejects it: " + fault.getMessage());
        }
        List<Term> involved = new ArrayList<>(statement.terms());
        cited.forEach(source -> involved.addAll(source.statement().terms()));
        List<Rule> around = calls.equationsBehind(involved);
        Set<Rule> used = cited.stream()
                .flatMap(source ->
                        source instanceof Source.Equation equation ? Stream.of(equation.rule()) : Stream.empty())
                .collect(Collectors.toSet());
        Consistency consistency = Consistency.of(theory, around, effort);
        return inconsistent(consistency)
                .or(() -> findings.counterexample()
                        .map(instance -> Answer.of(
                                Status.UNKNOWN,
                                "the equations are inconsistent, so they make true equal false: they prove the law, and yet "
                                        + Wording.given(instance.values()) + Wording.reductions(instance))))
                .or(() -> endless(findings))
                .or(() -> empty(involved))
                .orElseGet(() -> {
                    String caveat = assumptions
                            .first(used, around, consistency)
                            .or(() -> assumptions.ofDeclarations(involved, around, takesApart(proof, cited)))
                            .map("; the proof assumes that "::concat)
                            .orElse("");
                    return new Answer(
                            Verdict.of(Status.HOLDS, Wording.method(proof, cited) + caveat), Optional.of(proof));
                });
    }

    private static boolean takesApart(Proof proof, Set<Source> cited) {
        return takesApart(proof)
                || cited.stream().anyMatch(source -> source instanceof Source.Lemma lemma && takesApart(lemma.proof()));
    }

    private static boolean takesApart(Proof proof) {
        return proof.inference() instanceof Inference.Induction
                || proof.inference() instanceof Inference.Cases
                || proof.premises().stream().anyMatch(LawChecker::takesApart);
    }

    private Optional<Answer> empty(List<Term> terms) {
        return assumptions
                .emptySortIn(terms)
                .map(sort -> Answer.of(
                        Status.UNKNOWN,
                        "the constructors of " + TermPrinter.spell(sort.name())
                                + " build no value, so anything could be proved of it"));
    }

    private static Optional<Answer> endless(Findings findings) {
        return findings.endless()
                .map(
                        values -> Answer.of(
                                Status.UNKNOWN,
                                Wording.given(values)
                                        + "reduction is endless or very long, and equations that do not terminate may be inconsistent"));
    }

    private Optional<Answer> untried(Findings findings) {
        return findings.agreed() + findings.excluded() + findings.undecided() > 0
                ? Optional.empty()
                : Optional.of(Answer.of(
                        Status.UNKNOWN,
                        "no instance could be evaluated: no small values were found for "
                                + statement.variables().stream()
                                        .map(Variable::toString)
                                        .collect(Collectors.joining(", "))));
    }

    private Answer open(Optional<Statement> stuck, Findings findings) {
        String seen = findings.stuck()
                .map(instance -> Wording.given(instance.values()) + Wording.reductions(instance))
                .orElse("");
        String goal = stuck.map(open ->
                        "the proof is stuck at: " + Wording.lemma(open, statement.variables(), theory.signature()))
                .orElse("the search for a proof ran out of effort");
        return inconsistent(Consistency.of(theory, behind, effort))
                .or(() -> endless(findings))
                .or(() -> untried(findings))
                .orElseGet(() -> {
                    if (findings.agreed() == 0 && findings.undecided() > 0) {
                        return Answer.of(Status.UNKNOWN, "no instance could be evaluated: " + seen + "; " + goal);
                    } else if (findings.agreed() == 0) {
                        return Answer.of(
                                Status.UNKNOWN,
                                "none of " + Phrases.count(findings.excluded(), "instance") + " meets the condition; "
                                        + goal);
                    }
                    String undecided = findings.undecided() == 0
                            ? ""
                            : "; " + Phrases.count(findings.undecided(), "other") + " got stuck: " + seen;
                    // Most instances of a false law get stuck where no constructors tell its sides apart.
                    return Answer.of(
                            findings.undecided() > findings.agreed() ? Status.UNKNOWN : Status.TESTED,
                            "no counterexample in " + Phrases.count(findings.agreed(), "instance") + undecided
                                    + (findings.unfinished() == 0
                                            ? ""
                                            : "; " + findings.unfinished() + " took too long")
                                    + "; " + goal);
                });
    }
}
