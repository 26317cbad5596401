package org.tempi.ide.fix;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tempi.core.budget.DeepStack;
import org.tempi.ide.change.Fix;
import org.tempi.ide.change.Patience;
import org.tempi.ide.navigation.Project;
import org.tempi.ide.processes.RewriteFixes;
import org.tempi.ide.theories.EquationFixes;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.Sources;
import org.tempi.lang.text.Span;

/** All that is offered at a caret or for a selection. */
public final class QuickFixes {

    private QuickFixes() {}

    /** For a file that no other imports. */
    public static List<Fix> at(Analysis analysis, Span selection, List<CheckResult> results) {
        return at(analysis, selection, results, () -> new Project(List.of(), Sources.DISK));
    }

    /**
     * @param results what is known of the checks of this very text; a check that is not among them is decided now
     * @param project holds the files that import this one, whose calls are contexts too; asked for only within a definition
     */
    public static List<Fix> at(
            Analysis analysis, Span selection, List<CheckResult> results, Supplier<Project> project) {
        return DeepStack.call(() -> {
            Set<Fix> fixes = new LinkedHashSet<>();
            Consumer<Fix> offer = fixes::add;
            analysis.ownProblems().stream()
                    .filter(problem -> isNear(problem.location().span(), selection))
                    .forEach(problem ->
                            new ProblemFixes(analysis, problem).fixes().forEach(offer));
            Patience.whileAffordable(budget -> analysis.obligationAt(selection.start())
                    .filter(obligation -> analysis.isSound(obligation.statement()))
                    .ifPresent(obligation -> new CheckFixes(analysis, obligation, budget).offer(results, offer)));
            if (!analysis.hasErrors()) {
                Patience.whileAffordable(budget -> new RewriteFixes(analysis, project, budget).offer(selection, offer));
            }
            Patience.whileAffordable(budget -> new EquationFixes(analysis, budget).offer(selection, offer));
            return List.copyOf(fixes);
        });
    }

    private static boolean isNear(Span problem, Span selection) {
        return problem.touches(selection.start()) || selection.covers(problem);
    }
}
