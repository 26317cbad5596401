package org.tempi.ide.fix;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.ide.automata.ConditionFixes;
import org.tempi.ide.change.Fix;
import org.tempi.ide.change.Patience;
import org.tempi.ide.processes.RelationFixes;
import org.tempi.ide.theories.ClaimFixes;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.claim.Question;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Span;
import org.tempi.process.term.Claim;

/** The fixes for a check or a law that fails. */
record CheckFixes(Analysis analysis, Obligation obligation, Budget budget) {

    void offer(List<CheckResult> results, Consumer<Fix> offer) {
        Verdict verdict = results.stream()
                .filter(result ->
                        result.location().span().equals(obligation.location().span()))
                .map(CheckResult::verdict)
                .findFirst()
                .orElseGet(() -> obligation
                        .question()
                        .decide(Options.DEFAULT.withLimits(Patience.LIMITS), Monitor.NONE)
                        .negateIf(obligation.negated()));
        if (verdict.status() != Status.FAILS) {
            return;
        }
        Statement statement = obligation.statement();
        if (obligation.negated()) {
            Span not = Span.of(statement, statement.eClass().getEStructuralFeature("negated"));
            int end = not.end() + (Character.isWhitespace(analysis.text().charAt(not.end())) ? 1 : 0);
            offer.accept(new Fix(
                    "Remove not",
                    obligation.text().replaceFirst("not ?", ""),
                    List.of(new Edit(new Span(not.start(), end), "")),
                    Optional.empty()));
            return;
        }

        if (obligation.question() instanceof Question.OfTheory) {
            new ClaimFixes(analysis, obligation, budget).offer(offer);
            return;
        }
        if (obligation.question() instanceof Question.OfAutomata) {
            ConditionFixes.of((Check) statement, verdict).ifPresent(offer);
        }
        int start = Span.of(statement instanceof Check check ? check.getLeft() : ((Law) statement).getLeft())
                .start();
        offer.accept(Fix.of(
                "Add not",
                Edit.insert(start, Character.isLetter(analysis.text().charAt(start - 1)) ? " not " : "not ")));
        if (obligation.question() instanceof Question.OfProcesses asked
                && asked.claim() instanceof Claim.Related related) {
            new RelationFixes(analysis, (Check) statement, budget).offer(related, verdict, offer);
        }
    }
}
