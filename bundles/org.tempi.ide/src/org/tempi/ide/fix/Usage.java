package org.tempi.ide.fix;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.engine.algebra.Contexts;
import org.tempi.engine.algebra.Facts;
import org.tempi.engine.algebra.Site;
import org.tempi.engine.term.Relation;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Comparison;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.Statement;

/** Follows a change of a definition into every place that calls it, since each is a context too. */
final class Usage {
    private record Change(String definition, Relation relation) {}

    private final Analysis analysis;
    private final Facts facts;

    Usage(Analysis analysis, Facts facts) {
        this.analysis = analysis;
        this.facts = facts;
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
                && Relation.of(comparison.getRelation(), Objects.requireNonNullElse(comparison.getVariant(), ""))
                        .filter(Contexts::needsSubstitution)
                        .isPresent();
    }

    private boolean everyCall(String name, BiPredicate<Statement, Site> test) {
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
