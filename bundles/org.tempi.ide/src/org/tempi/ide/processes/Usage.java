package org.tempi.ide.processes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.algebra.axiom.Contexts;
import org.tempi.algebra.axiom.Facts;
import org.tempi.algebra.axiom.Site;
import org.tempi.ide.navigation.Project;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.processes.Using;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Comparison;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.text.Scanner;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.logic.WeakForms;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Relation;

/** Follows a change of a definition into every place that calls it, in its file and in those that import it. */
final class Usage {
    private record Change(String definition, Relation relation) {}

    private record File(Analysis analysis, Facts facts) {}

    private final Analysis analysis;
    private final Facts facts;
    private final Supplier<Project> project;
    private final List<File> files = new ArrayList<>();
    private final Map<Statement, List<Obligation>> dependants = new HashMap<>();

    Usage(Analysis analysis, Facts facts, Supplier<Project> project) {
        this.analysis = analysis;
        this.facts = facts;
        this.project = project;
    }

    private List<File> files() {
        if (files.isEmpty()) {
            files.add(new File(analysis, facts));
            project.get()
                    .importersOf(analysis)
                    .forEach(importer ->
                            files.add(new File(importer, new Facts(importer.program(), false, facts.budget()))));
            // However large the project is, reading it must not use up the time for finding fixes.
            facts.budget().renew();
        }
        return files;
    }

    /**
     * The checks and laws whose verdict may change if a statement's term changes within a relation.
     *
     * @param onlyEarly whether that is known of early bisimilarity alone
     */
    List<Obligation> endangered(Statement statement, Relation kept, boolean onlyEarly) {
        return dependants.computeIfAbsent(statement, this::dependantsOf).stream()
                .filter(obligation ->
                        !survives(ProcessFamily.claimOf(obligation).orElseThrow(), kept, onlyEarly))
                .toList();
    }

    private List<Obligation> dependantsOf(Statement statement) {
        if (!(statement instanceof Definition definition)) {
            return analysis.lowered().obligations().stream()
                    .filter(obligation -> obligation.statement() == statement)
                    .toList();
        }
        return files().stream()
                .map(File::analysis)
                .flatMap(file -> file.lowered().obligations().stream()
                        .filter(obligation -> ProcessFamily.claimOf(obligation)
                                .filter(claim -> file.program().reaches(claim.terms(), definition.getName()))
                                .isPresent()))
                .toList();
    }

    private static boolean survives(Claim claim, Relation kept, boolean onlyEarly) {
        if (claim instanceof Claim.Satisfies satisfies) {
            return Contexts.isWithin(
                    kept,
                    WeakForms.EQUIVALENT.leaves(satisfies.formula()) && !hasDeadline(satisfies.formula())
                            ? Relation.WEAK
                            : Relation.STRONG);
        }
        Relation claimed = (claim instanceof Claim.Law law ? law.equation() : (Claim.Related) claim).relation();
        return Contexts.isWithin(kept, Contexts.sufficientFor(claimed))
                && !(onlyEarly && (claimed == Relation.LATE || claimed == Relation.OPEN));
    }

    /** A deadline looks at the states that a run passes, which weak bisimilarity does not keep. */
    private static boolean hasDeadline(Formula formula) {
        return formula instanceof Formula.Within || formula.parts().stream().anyMatch(Usage::hasDeadline);
    }

    /** Whether every caller is left in some relation to what it was, if a statement's term changes within the given one. */
    boolean tolerates(Statement statement, Relation relation) {
        return Contexts.isWithin(relation, Relation.STRICT)
                || !(statement instanceof Definition definition)
                || tolerates(new Change(definition.getName(), relation), new HashSet<>());
    }

    private boolean tolerates(Change change, Set<Change> seen) {
        return !seen.add(change)
                || everyCall(
                        change.definition(),
                        (caller, site) -> site.lift()
                                .apply(change.relation())
                                .filter(lifted -> Contexts.isWithin(lifted, Relation.STRICT)
                                        || !(caller instanceof Definition outer)
                                        || tolerates(new Change(outer.getName(), lifted), seen))
                                .isPresent());
    }

    /** Whether the free names of a statement's π terms can be made equal, by arguments, by an input around a call, or by its relation. */
    boolean substitutes(Statement statement) {
        return facts.calculus().passesNames() && substitutes(statement, new HashSet<>());
    }

    private boolean substitutes(Statement statement, Set<Statement> seen) {
        if (statement instanceof Definition definition) {
            return !definition.getParameters().isEmpty()
                    || seen.add(statement)
                            && !everyCall(
                                    definition.getName(),
                                    (caller, site) -> !site.substituted() && !substitutes(caller, seen));
        }
        Comparison comparison =
                statement instanceof Check check ? check.getComparison() : ((Law) statement).getComparison();
        return comparison != null
                && new Using(comparison)
                        .relation()
                        .filter(Contexts::needsSubstitution)
                        .isPresent();
    }

    private boolean everyCall(String name, BiPredicate<Statement, Site> test) {
        return files().stream().allMatch(file -> everyCall(file.analysis(), file.facts(), name, test));
    }

    private static boolean everyCall(Analysis analysis, Facts facts, String name, BiPredicate<Statement, Site> test) {
        // The calls in a broken statement cannot be seen.
        if (analysis.hasErrors()
                && Scanner.tokens(analysis.text()).stream()
                        .anyMatch(token -> token.text().equals(name))) {
            return false;
        }
        for (Call call : EcoreUtil2.getAllContentsOfType(analysis.document().model(), Call.class)) {
            if (call.getTarget() instanceof Definition callee
                    && callee.getName().equals(name)) {
                facts.budget().spend(1);
                if (Target.of(analysis, call, facts)
                        .filter(target -> !test.test(target.statement(), target.site()))
                        .isPresent()) {
                    return false;
                }
            }
        }
        return true;
    }
}
