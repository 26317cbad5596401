package org.tempi.ide.processes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.algebra.axiom.Abstraction;
import org.tempi.algebra.axiom.Axiom;
import org.tempi.algebra.axiom.Catalogue;
import org.tempi.algebra.axiom.Facts;
import org.tempi.algebra.axiom.Rewrite;
import org.tempi.core.budget.DeepStack;
import org.tempi.ide.change.Patience;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.Group;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.ProcessTerm;
import org.tempi.lang.text.Span;
import org.tempi.process.term.Term;

/**
 * Something in a term that makes no difference.
 *
 * @param remedy what the quick-fix that removes it is called
 */
public record Redundancy(String message, String remedy, Rewrite rewrite) {
    private static final long EFFORT = 200_000;
    private static final int MOST_HINTS = 200;

    private record Kind(Class<? extends Term> operator, List<Axiom> axioms, String message, String remedy) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(Term.Sum.class, List.of(Catalogue.SUM_UNIT), "+ 0 makes no difference", "Remove the 0"),
            new Kind(Term.Parallel.class, List.of(Catalogue.PARALLEL_UNIT), "| 0 makes no difference", "Remove the 0"),
            new Kind(
                    Term.Sum.class,
                    List.of(Catalogue.SUM_IDEMPOTENT),
                    "this choice has the same alternative twice",
                    "Remove the repeated alternative"),
            new Kind(
                    Term.Delay.class,
                    List.of(Catalogue.DELAY_ZERO),
                    "a delay of no ticks makes no difference",
                    "Remove the delay"),
            new Kind(
                    Term.Timeout.class,
                    List.of(Catalogue.TIMEOUT_ZERO),
                    "this timeout fires at once",
                    "Remove the timeout"),
            new Kind(
                    Term.Timeout.class,
                    List.of(Catalogue.TIMEOUT_ONLY_TAU, Catalogue.TIMEOUT_TAU, Catalogue.TIMEOUT_NEVER),
                    "this timeout can never fire: a silent step comes first",
                    "Remove the timeout"),
            new Kind(
                    Term.Timeout.class,
                    List.of(Catalogue.OUTER_FIRST),
                    "the inner timeout can never fire: the outer one comes first",
                    "Remove the inner timeout"),
            new Kind(
                    Term.New.class,
                    List.of(Catalogue.UNUSED_NAME),
                    "this new makes a name that is not used",
                    "Remove the unused name"),
            new Kind(Term.Match.class, List.of(Catalogue.MATCH_TRUE), "this match is always true", "Remove the match"));

    static Optional<Redundancy> in(Term term, Facts facts) {
        for (Kind kind : KINDS) {
            for (Axiom axiom : kind.operator().isInstance(term) ? kind.axioms() : List.<Axiom>of()) {
                Optional<Rewrite> rewrite = facts.budget()
                        .attempt(
                                EFFORT,
                                () -> Rewrite.at(term, axiom, true, facts).findFirst())
                        .flatMap(found -> found);
                if (rewrite.isPresent()) {
                    return Optional.of(new Redundancy(kind.message(), kind.remedy(), rewrite.get()));
                }
            }
        }
        return Optional.empty();
    }

    /** The redundant terms of a file's definitions and checks. In a law, such a term is the very point. */
    public static List<Problem> hints(Analysis analysis) {
        List<Problem> hints = new ArrayList<>();
        return analysis.hasErrors()
                ? hints
                : DeepStack.call(() -> {
                    Patience.whileAffordable(budget -> {
                        Abstraction data = new Abstraction(analysis.program());
                        Facts facts = new Facts(data.program(), false, budget);
                        analysis.document().model().getStatements().stream()
                                .filter(statement -> !(statement instanceof Law))
                                .flatMap(statement ->
                                        EcoreUtil2.getAllContentsOfType(statement, ProcessTerm.class).stream())
                                .filter(process -> !(process instanceof Group))
                                .takeWhile(process -> hints.size() < MOST_HINTS)
                                .forEach(process -> analysis.lowered()
                                        .origins()
                                        .termOf(process)
                                        .flatMap(term -> in(data.hide(term), facts))
                                        .ifPresent(found -> hints.add(analysis.document()
                                                .problem(Span.of(process), Code.REDUNDANT, found.message()))));
                    });
                    return hints;
                });
    }
}
