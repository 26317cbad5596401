package org.tempi.rewriting.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tempi.rewriting.proof.Chain;
import org.tempi.rewriting.proof.Goal;
import org.tempi.rewriting.proof.Inference;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.refute.Findings;
import org.tempi.rewriting.refute.Refuter;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;

/** Turns a goal that is stuck within an induction into goals that may be worth an induction of their own. */
final class Conjectures {
    private static final int INSTANCES = 80;
    private static final long WORK_FOR_A_TEST = 15_000;
    private static final int MOST_SINGLES = 3;

    private final Setting setting;
    private final Tidier tidier;
    private final Schemes schemes;
    private final Instances instances;
    private final Map<Statement, Findings> tested = new HashMap<>();
    private Refuter refuter;

    Conjectures(Setting setting, Tidier tidier, Schemes schemes, Instances instances) {
        this.setting = setting;
        this.tidier = tidier;
        this.schemes = schemes;
        this.instances = instances;
    }

    /** The most general first. None has a hypothesis left, or a small counterexample. */
    List<Trail> from(Goal goal) {
        List<Trail> bases = new ArrayList<>(List.of(new Trail(setting, goal)));
        if (!goal.hypotheses().isEmpty()) {
            bases.add(fertilised(goal, true));
            bases.add(fertilised(goal, false));
            Trail assuming = new Trail(setting, goal);
            instances.add(assuming, Instances.hypothesesOf(goal), new HashSet<>());
            bases.add(assuming);
        }
        for (Trail base : bases) {
            base.weaken(new Goal(base.statement(), List.of(), goal.descents()));
            tidier.tidy(base);
        }
        Map<Statement, Trail> found = new LinkedHashMap<>();
        for (boolean general : new boolean[] {true, false}) {
            for (Trail base : bases) {
                (general ? generalisations(base) : Stream.of(base))
                        .flatMap(this::withFewerFacts)
                        .filter(trail ->
                                findings(trail.statement()).counterexample().isEmpty())
                        .findFirst()
                        .ifPresent(trail -> found.putIfAbsent(trail.statement(), trail));
            }
        }
        return List.copyOf(found.values());
    }

    /** With the hypotheses applied once, all in one direction. */
    private Trail fertilised(Goal goal, boolean forwards) {
        List<Direction> directions = Instances.hypothesesOf(goal).stream()
                .flatMap(source -> Direction.of(source).stream())
                .filter(direction ->
                        direction.from().equals(direction.source().statement().left()) == forwards)
                .toList();
        Simplifier simplifier = new Simplifier(setting, goal.facts(), List.of());
        Statement statement = goal.statement();
        Chain left = simplifier.rewriteOnce(statement.left(), statement.relation(), forwards ? directions : List.of());
        Chain right =
                simplifier.rewriteOnce(statement.right(), statement.relation(), forwards ? List.of() : directions);
        Trail trail = new Trail(setting, goal);
        if (!left.steps().isEmpty() || !right.steps().isEmpty()) {
            trail.take(new Inference.Rewrite(left, right), statement.withSides(left.end(), right.end()));
        }
        return trail;
    }

    private Stream<Trail> withFewerFacts(Trail trail) {
        if (trail.goal().facts().isEmpty()) {
            return Stream.of(trail);
        }
        Trail bare = trail.copy();
        bare.weaken(trail.goal().with(trail.statement().withFacts(List.of())));
        // A fact may be there to keep a call within its equations, or a divisor from 0.
        return findings(bare.statement()).undecided() > 0
                        && findings(trail.statement()).undecided() == 0
                ? Stream.of(trail)
                : Stream.of(bare, trail);
    }

    /** With variables for the calls that stand in two places: for all of them, and then for each. */
    private Stream<Trail> generalisations(Trail base) {
        List<Set<Term>> places = base.statement().terms().stream()
                .flatMap(term -> term.is(Builtin.NOT) ? term.arguments().stream() : Stream.of(term))
                .flatMap(term -> term instanceof Application top
                                && top.arity() == 2
                                && top.operation().builtin().isPresent()
                        ? term.arguments().stream()
                        : Stream.of(term))
                .map(term -> Setting.subterms(List.of(term)))
                .toList();
        List<Term> common = Setting.subterms(base.statement().terms()).stream()
                .filter(term -> Setting.isCall(term)
                        && !Terms.isGround(term)
                        && setting.signature.sortOf(term).holds(term))
                .filter(term ->
                        places.stream().filter(place -> place.contains(term)).count() > 1)
                .toList();
        return Stream.concat(
                        Stream.of(common), common.stream().limit(MOST_SINGLES).map(List::of))
                .filter(calls -> !calls.isEmpty())
                .map(calls -> generalised(base, calls));
    }

    private Trail generalised(Trail base, List<Term> calls) {
        Function<Sort, Variable> fresh = schemes.fresh(base.goal());
        Map<Term, Variable> variables = new HashMap<>();
        Statement general = base.statement()
                .map(term -> replaced(
                        term,
                        calls,
                        call -> variables.computeIfAbsent(
                                call, unused -> fresh.apply(setting.signature.sortOf(call)))));
        Map<Variable, Term> values = new HashMap<>();
        variables.forEach((call, variable) -> values.put(variable, call));
        Trail trail = base.copy();
        trail.take(new Inference.Generalise(values), general);
        return trail;
    }

    private static Term replaced(Term term, List<Term> calls, UnaryOperator<Term> replacement) {
        if (calls.contains(term)) {
            return replacement.apply(term);
        }
        return term instanceof Application application
                ? application
                        .operation()
                        .apply(term.arguments().stream()
                                .map(part -> replaced(part, calls, replacement))
                                .toList())
                : term;
    }

    private Findings findings(Statement statement) {
        refuter = refuter == null ? new Refuter(setting.theory, true, setting.effort) : refuter;
        return tested.computeIfAbsent(statement, unused -> refuter.small(statement, INSTANCES, WORK_FOR_A_TEST));
    }
}
