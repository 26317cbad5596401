package org.tempi.ide.processes;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tempi.algebra.axiom.Abstraction;
import org.tempi.algebra.axiom.Axiom;
import org.tempi.algebra.axiom.Catalogue;
import org.tempi.algebra.axiom.Facts;
import org.tempi.algebra.axiom.Rewrite;
import org.tempi.algebra.axiom.Shapes;
import org.tempi.algebra.axiom.Site;
import org.tempi.algebra.law.LawReport;
import org.tempi.algebra.proof.Derivations;
import org.tempi.algebra.proof.Tactics;
import org.tempi.algebra.replay.Proof;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.ide.change.Fix;
import org.tempi.ide.navigation.Project;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.Comparison;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Span;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

/**
 * The axioms as quick-fixes. A rewrite is offered only if its context and every caller keep its relation, and if the edited
 * text reads back, without errors, as exactly the intended term.
 */
public final class RewriteFixes {
    private static final int TERMS_AROUND_A_CARET = 4;
    private static final int FOR_EACH_AXIOM = 4;
    private static final long EFFORT = 200_000;
    private static final int LONGEST_RESULT = 20_000;

    private static final List<Axiom> TIDYING =
            List.of(Catalogue.PARALLEL_UNIT, Catalogue.RESTRICT_NIL, Catalogue.RELABEL_NIL);

    private final Analysis analysis;
    private final Budget budget;
    private final Abstraction data;
    private final Facts general;
    private final Usage usage;
    private final Map<Claim.Law, Boolean> proved = new IdentityHashMap<>();

    public RewriteFixes(Analysis analysis, Supplier<Project> project, Budget budget) {
        this.analysis = analysis;
        this.budget = budget;
        data = new Abstraction(analysis.program());
        general = new Facts(data.program(), false, budget);
        usage = new Usage(analysis, general, project);
    }

    public void offer(Span selection, Consumer<Fix> offer) {
        List<Target> targets = Target.around(analysis, selection, general).stream()
                .map(target -> target.at(data.hide(target.site().term())))
                .toList();
        for (Target target : targets.stream().limit(50).toList()) {
            Redundancy.in(target.site().term(), general)
                    .ifPresent(found -> apply(target, found.rewrite(), found.remedy(), general)
                            .ifPresent(offer));
        }
        for (Target target : targets.stream()
                .filter(distinctTerms())
                .limit(TERMS_AROUND_A_CARET)
                .toList()) {
            Facts facts = general.assuming(Facts.hasValidDelays(target.site().term()));
            offerTactics(target, facts, offer);
            Stream.concat(analysis.lowered().obligations().stream(), analysis.lowered().importedLaws().stream())
                    .forEach(obligation -> offerLaw(target, obligation, facts, offer));
            Catalogue.all().forEach(axiom -> offerAxiom(target, axiom, facts, () -> true, offer));
        }
    }

    private static Predicate<Target> distinctTerms() {
        Set<Span> seen = new HashSet<>();
        return target -> seen.add(target.span());
    }

    private void offerAxiom(Target target, Axiom axiom, Facts facts, BooleanSupplier valid, Consumer<Fix> offer) {
        for (boolean forward : List.of(true, false)) {
            List<Rewrite> rewrites = budget.attempt(
                            EFFORT,
                            () -> Rewrite.at(target.site().term(), axiom, forward, facts)
                                    .limit(FOR_EACH_AXIOM)
                                    .toList())
                    .orElse(List.of());
            // Shuffling operands in every possible way would drown the list.
            boolean reorders = axiom.relation() == Relation.STRUCTURAL
                    && !rewrites.isEmpty()
                    && rewrites.get(0).bindings().processes().size() > 1
                    && facts.shapes()
                            .same(rewrites.get(0).from(), rewrites.get(0).to());
            for (Rewrite rewrite : reorders ? rewrites.subList(0, forward ? 1 : 0) : rewrites) {
                if (valid.getAsBoolean()) {
                    apply(target, rewrite, RewriteLabels.nameOf(rewrite), facts).ifPresent(offer);
                }
            }
        }
    }

    private void offerLaw(Target target, Obligation obligation, Facts facts, Consumer<Fix> offer) {
        if (obligation.negated()
                || obligation.statement() == target.statement()
                || !(ProcessFamily.claimOf(obligation).orElse(null) instanceof Claim.Law law)) {
            return;
        }
        // The cases of an action in a proof do not cover values.
        if (law.terms().stream().anyMatch(data::hasData)
                || !law.actions().isEmpty()
                        && data.hasData(data.reveal(target.site().term()))) {
            return;
        }
        // A law about a definition need not stay true once it has been used to change that definition.
        if (target.statement() instanceof Definition definition
                && analysis.program().reaches(law.terms(), definition.getName())) {
            return;
        }
        BooleanSupplier holds = () -> proved.computeIfAbsent(
                law,
                unseen -> budget.attempt(
                                10 * EFFORT,
                                () -> new LawReport(
                                                        analysis.program(),
                                                        law,
                                                        Options.DEFAULT.withDetail(Options.Detail.STATUS),
                                                        budget)
                                                .verdict()
                                                .status()
                                        == Status.HOLDS)
                        .orElse(false));
        Axiom.of(law, facts.calculus()).ifPresent(axiom -> offerAxiom(target, axiom, facts, holds, offer));
    }

    private boolean isSubstituted(Target target) {
        return target.site().substituted() || usage.substitutes(target.statement());
    }

    private Optional<Fix> apply(Target target, Rewrite rewrite, String name, Facts facts) {
        Axiom axiom = rewrite.axiom();
        Relation relation = axiom.relation();
        Relation shown = relation == Relation.STRUCTURAL
                ? Relation.STRONG
                : relation == Relation.STRICT ? Relation.OBSERVATION : relation;
        boolean onlyEarly = relation != Relation.STRUCTURAL && !Catalogue.all().contains(axiom);
        return target.site()
                .keeps(rewrite, facts)
                .filter(kept -> usage.tolerates(target.statement(), kept)
                        && (axiom.survivesSubstitution() || !isSubstituted(target)))
                .flatMap(kept -> fix(
                        target, rewrite.result(), name, shown, usage.endangered(target.statement(), kept, onlyEarly)));
    }

    private void offerTactics(Target target, Facts facts, Consumer<Fix> offer) {
        Term term = target.site().term();
        Site root = Site.root(term, isSubstituted(target));
        Tactics tactics = new Tactics(facts);
        BiConsumer<String, Supplier<Optional<Proof.Chain>>> tactic = (name, run) -> budget.attempt(EFFORT, run)
                .flatMap(chain -> chain)
                .flatMap(chain -> fix(
                        target,
                        chain.end(),
                        name,
                        Relation.STRONG,
                        usage.endangered(target.statement(), Relation.STRONG, false)))
                .ifPresent(offer);
        tactic.accept("Simplify", () -> Optional.of(tactics.exhaust(root, Catalogue.SIMPLIFYING, Relation.STRONG)));
        Term composed = term;
        while (composed instanceof Term.Restrict || composed instanceof Term.Relabel) {
            composed = composed.children().get(0);
        }
        if (composed instanceof Term.Parallel || composed instanceof Term.Indexed indexed && indexed.parallel()) {
            tactic.accept(
                    "Expand parallel composition",
                    () -> tactics.expand(root)
                            .map(chain ->
                                    chain.then(tactics.exhaust(root.with(chain.end()), TIDYING, Relation.STRONG))));
        }
        boolean usesConstants = analysis.program()
                .subtermsFrom(List.of(term))
                .flatMap(inner -> inner.expressions().stream())
                .anyMatch(Expr::mentionsConstant);
        tactic.accept(
                "To normal form" + (usesConstants ? ", for the present constants" : ""),
                () -> new Derivations(data.program(), budget).normalForm(term));
    }

    private Optional<Fix> fix(Target target, Term hidden, String name, Relation keeps, List<Obligation> endangered) {
        budget.poll();
        Term result = data.reveal(hidden);
        if (TermPrinter.print(hidden).equals(TermPrinter.print(target.site().term()))) {
            return Optional.empty();
        }
        Edit edit = target.replacement(result, analysis.text());
        if (edit.replacement().length() > LONGEST_RESULT + target.span().length()) {
            return Optional.empty();
        }
        Analysis edited = analysis.withText(Edit.apply(analysis.text(), List.of(edit)));
        if (edited.hasErrors()
                || !areSame(rootIn(edited, target), target.site().plug().apply(result))
                || foldsItself(target, result)) {
            return Optional.empty();
        }
        // A list may cut the label short, so the preview repeats the risk.
        String risk = RewriteLabels.risk(endangered, analysis);
        return Optional.of(new Fix(
                RewriteLabels.of(name, keeps, risk, TermPrinter.print(result)),
                edit.replacement().strip() + (risk.isEmpty() ? "" : "\n\nThis keeps " + keeps + risk + "."),
                List.of(edit),
                Optional.of(keeps)));
    }

    private boolean areSame(Term read, Term intended) {
        return data.hasData(read) || data.hasData(intended)
                ? flat(read).equals(flat(intended))
                : general.shapes().same(read, intended);
    }

    private static Term flat(Term term) {
        List<Term> children = term.children().stream().map(RewriteFixes::flat).toList();
        return term instanceof Term.Sum || term instanceof Term.Parallel
                ? Shapes.flat(term, children)
                : term.withChildren(children);
    }

    /** Whether the result newly leads back to its own definition with no prefix between; under an {@code if}, validation cannot see that. */
    private boolean foldsItself(Target target, Term result) {
        return target.statement() instanceof Definition definition
                && reachesUnguarded(target.site().plug().apply(result), definition.getName(), new HashSet<>())
                && (reachesUnguarded(result, definition.getName(), new HashSet<>())
                        || !reachesUnguarded(
                                data.reveal(target.site().whole()), definition.getName(), new HashSet<>()));
    }

    private boolean reachesUnguarded(Term term, String name, Set<String> seen) {
        if (term instanceof Term.Call call) {
            return call.name().equals(name)
                    || seen.add(call.name())
                            && reachesUnguarded(
                                    analysis.program().definitionOf(call).body(), name, seen);
        }
        boolean waits = (term instanceof Term.Delay || term instanceof Term.Timeout)
                && general.valueOf(term.expressions().get(0)).orElse(0) > 0;
        List<Term> active = term instanceof Term.Prefix || term instanceof Term.Interval
                ? List.of()
                : waits ? term.children().subList(0, term.children().size() - 1) : term.children();
        return active.stream().anyMatch(child -> reachesUnguarded(child, name, seen));
    }

    private Term rootIn(Analysis edited, Target target) {
        Statement statement = edited.document()
                .model()
                .getStatements()
                .get(analysis.document().model().getStatements().indexOf(target.statement()));
        EObject holder = target.root().eContainer() instanceof Comparison comparison
                ? (EObject) statement.eGet(comparison.eContainingFeature())
                : statement;
        return edited.lowered()
                .origins()
                .termOf((EObject) holder.eGet(target.root().eContainingFeature()))
                .orElseThrow();
    }
}
