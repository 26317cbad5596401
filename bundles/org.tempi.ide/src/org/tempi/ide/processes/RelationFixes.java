package org.tempi.ide.processes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.ide.change.Fix;
import org.tempi.ide.change.Insertions;
import org.tempi.lang.processes.Using;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Comparison;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Span;
import org.tempi.process.check.Checker;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Relation;

/** The fixes for a check of a relation between processes that fails. */
public record RelationFixes(Analysis analysis, Check check, Budget budget) {
    /** Stronger relations come before the weaker ones that they imply. */
    private static final List<Relation> BY_STRENGTH = List.of(
            Relation.OPEN,
            Relation.STRONG_FULL,
            Relation.LATE,
            Relation.STRONG,
            Relation.STRICT,
            Relation.OBSERVATION,
            Relation.DIVERGENCE,
            Relation.BRANCHING,
            Relation.WEAK,
            Relation.FAILURES,
            Relation.STRONG_SIMULATION,
            Relation.STRONG_TRACES,
            Relation.WEAK_SIMULATION,
            Relation.WEAK_TRACES,
            Relation.FASTER,
            Relation.WEAKLY_FASTER,
            Relation.FAILURES_REFINEMENT,
            Relation.SIMULATED,
            Relation.TRACE_INCLUSION,
            Relation.WEAKLY_SIMULATED,
            Relation.WEAK_TRACE_INCLUSION);

    private static final long EFFORT_FOR_EACH_RELATION = 1_500_000;

    public void offer(Claim.Related claim, Verdict verdict, Consumer<Fix> offer) {
        Comparison comparison = check.getComparison();
        verdict.formula()
                .ifPresent(formula -> offer.accept(Fix.of(
                        "Insert the distinguishing formula as a check: " + Fix.shortened(formula),
                        Insertions.lineAfter(
                                analysis,
                                check,
                                "check " + Span.of(check.getLeft()).in(analysis.text()) + " |= " + formula + ";",
                                "check not " + Span.of(comparison.getRight()).in(analysis.text()) + " |= " + formula
                                        + ";"))));
        budget.renew();
        offerRelations(claim, comparison, offer);
        if (analysis.unit().calculus().isTimed()
                && claim.relation().canBeUntimed()
                && !claim.untimed()
                && holds(new Claim.Related(claim.left(), claim.relation(), claim.right(), true))) {
            offer.accept(Fix.of(
                    "Take ticks for silent steps, with which it holds",
                    Edit.insert(Span.of(comparison).end(), untimedClause(claim.relation()))));
        }
    }

    private static String untimedClause(Relation relation) {
        return (relation.variant().isEmpty() ? " using " : ", ") + Using.UNTIMED;
    }

    /** The strongest relation that holds and, if that has a variant, the strongest plain one too. */
    private void offerRelations(Claim.Related claim, Comparison comparison, Consumer<Fix> offer) {
        Calculus calculus = analysis.unit().calculus();
        boolean first = true;
        for (Relation relation : BY_STRENGTH) {
            boolean redundant = !calculus.isTimed()
                    && Set.of(Relation.STRICT, Relation.FASTER, Relation.WEAKLY_FASTER)
                            .contains(relation);
            if (relation != claim.relation()
                    && relation.belongsTo(calculus)
                    && !redundant
                    && (!claim.untimed() || relation.canBeUntimed())
                    && (first || relation.variant().isEmpty())
                    && holds(new Claim.Related(claim.left(), relation, claim.right(), claim.untimed()))) {
                String untimed = claim.untimed() ? untimedClause(relation) : "";
                offer.accept(new Fix(
                        "Switch to " + relation + untimed
                                + (first ? ", the strongest relation that holds" : ", which holds too"),
                        relation.between("...", "...") + untimed,
                        List.of(
                                new Edit(
                                        Span.of(comparison, TempiPackage.Literals.COMPARISON__RELATION),
                                        relation.symbol()),
                                new Edit(
                                        new Span(
                                                Span.of(comparison.getRight()).end(),
                                                Span.of(comparison).end()),
                                        relation.usingClause() + untimed)),
                        Optional.empty()));
                first = false;
                if (relation.variant().isEmpty()) {
                    return;
                }
            }
        }
    }

    private boolean holds(Claim.Related claim) {
        budget.renewStates();
        return budget.attempt(
                                EFFORT_FOR_EACH_RELATION,
                                () -> Checker.decide(
                                                analysis.program().reachableFrom(claim.terms()),
                                                claim,
                                                Options.DEFAULT.withDetail(Options.Detail.STATUS),
                                                budget)
                                        .status())
                        .orElse(Status.UNKNOWN)
                == Status.HOLDS;
    }
}
