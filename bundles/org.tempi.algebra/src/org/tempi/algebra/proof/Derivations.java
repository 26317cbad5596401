package org.tempi.algebra.proof;

import java.util.List;
import java.util.Optional;
import org.tempi.algebra.axiom.Abstraction;
import org.tempi.algebra.axiom.Facts;
import org.tempi.algebra.replay.Proof;
import org.tempi.algebra.replay.Replay;
import org.tempi.core.budget.Budget;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/** What {@code tpi prove} shows for a claim. */
public record Derivations(Program program, Budget budget) {
    private static final long NORMAL_FORM_EFFORT = 300_000;

    /**
     * @param proof of the claim, if there is one
     * @param normalForms for a finite claim of {@code ~}, the way of each side to its normal form, as far as that is short enough to show
     */
    public record Shown(Optional<Proof> proof, List<Proof.Chain> normalForms) {
        public static final Shown NOTHING = new Shown(Optional.empty(), List.of());
    }

    public Shown of(Claim claim) {
        if (claim instanceof Claim.Satisfies) {
            return Shown.NOTHING;
        }
        Claim.Law law = claim instanceof Claim.Related related ? Prover.lawOf(related) : (Claim.Law) claim;
        List<Proof.Chain> normalForms = law.equation().relation() != Relation.STRONG
                ? List.of()
                : law.terms().stream()
                        .flatMap(side -> normalForm(side).stream())
                        .toList();
        return new Shown(Prover.prove(program, law, budget), normalForms.size() == 2 ? normalForms : List.of());
    }

    /** The replayed way of a finite term to the normal form of definition 5.2. */
    public Optional<Proof.Chain> normalForm(Term term) {
        Abstraction data = new Abstraction(program);
        if (Prover.hasIntervals(program, List.of(term)) || data.hasData(term)) {
            return Optional.empty();
        }
        return budget.attempt(
                        NORMAL_FORM_EFFORT, () -> new Tactics(new Facts(data.program(), true, budget)).normalForm(term))
                .flatMap(chain -> chain)
                .filter(chain -> new Replay(
                                data.program(),
                                Prover.lawOf(new Claim.Related(term, Relation.STRONG, chain.end())),
                                budget)
                        .accepts(chain));
    }
}
