package org.tempi.rewriting.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.tempi.core.budget.Budget;
import org.tempi.rewriting.reduce.Applier;
import org.tempi.rewriting.reduce.Reducer;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.RuleIndex;
import org.tempi.rewriting.theory.Theory;

/** The moves of a theory. States are normal forms, and a transition applies at any position in one. */
public final class Transitions {
    private record Entry(Rule rule, Applier applier, int top) {}

    private final Budget budget;
    private final Reducer reducer;
    private final Patterns patterns;
    private final List<Term> units;
    private final List<Entry> all = new ArrayList<>();
    private final Map<Rule, Entry> prepared = new IdentityHashMap<>();

    /** By the tag of the subject. */
    private final Entry[][] entries;

    private final Entry[] onNumerals;

    /** For each operation, the arguments in which a transition may apply. */
    private final boolean[][] live;

    public Transitions(Theory theory, Budget budget) {
        this.budget = budget;
        reducer = new Reducer(theory, budget);
        patterns = new Patterns(Reducer.forAllInstances(theory, budget));
        List<Operation> operations = theory.signature().operations();

        units = operations.stream()
                .flatMap(operation -> operation.unit().stream())
                .distinct()
                .toList();
        List<Rule> rules = new ArrayList<>();
        for (Rule written : theory.transitions()) {
            Rule rule = patterns.prepare(written);
            Entry entry = new Entry(written, reducer.applier(rule), rule.left().tag());
            rules.add(rule);
            all.add(entry);
            prepared.put(rule, entry);
        }
        RuleIndex index = new RuleIndex(theory.signature(), rules);
        entries = operations.stream()
                .map(operation ->
                        index.rulesFor(operation).stream().map(prepared::get).toArray(Entry[]::new))
                .toArray(Entry[][]::new);
        onNumerals = rules.stream()
                .filter(rule -> !(rule.left() instanceof Application top)
                        || top.operation().unit().isPresent()
                                && top.operation().kind().hasKindOfIntegers())
                .map(prepared::get)
                .toArray(Entry[]::new);
        live = liveArguments(theory.signature(), rules);
    }

    private static boolean[][] liveArguments(Signature signature, List<Rule> rules) {
        Set<Sort> kinds = new HashSet<>();
        Consumer<Sort> add =
                kind -> signature.sorts().stream().filter(kind::hasKindOf).forEach(kinds::add);
        rules.forEach(rule -> add.accept(signature.sortOf(rule.left())));
        List<Rank> ranks = signature.operations().stream()
                .map(operation -> operation.ranks().get(0))
                .toList();
        for (int known = 0; known < kinds.size(); ) {
            known = kinds.size();
            // A built-in operation stays in a state only if it is stuck. That is a doubt of its own, and would make all
            // sorts live.
            signature.operations().stream()
                    .filter(operation -> operation.builtin().isEmpty() && !kinds.contains(operation.kind()))
                    .filter(operation ->
                            ranks.get(operation.index()).arguments().stream().anyMatch(kinds::contains))
                    .toList()
                    .forEach(operation -> add.accept(operation.kind()));
        }
        boolean[][] live = new boolean[ranks.size()][];
        for (Operation operation : signature.operations()) {
            List<Sort> arguments = ranks.get(operation.index()).arguments();
            live[operation.index()] = new boolean[arguments.size()];
            for (int i = 0; i < arguments.size() && !operation.is(Builtin.IF); i++) {
                live[operation.index()][i] = kinds.contains(arguments.get(i));
            }
        }
        return live;
    }

    public Term normalise(Term term) {
        return reducer.normalise(term);
    }

    /** Each once, those at the top of the state first. */
    public List<Move> from(Term state) {
        Set<Move> moves = new LinkedHashSet<>();
        anyMove(state, (rule, target) -> {
            moves.add(new Move(written(rule), target));
            budget.expectStates(moves.size());
            return false;
        });
        return List.copyOf(moves);
    }

    /** Offers moves until one is accepted. The same one may come more than once. */
    boolean anyMove(Term state, BiPredicate<Rule, Term> accept) {
        return anyMove(state, Term.VARIABLE, accept);
    }

    /** @param tried the associative operation right above, whose transitions have been tried on this argument too */
    private boolean anyMove(Term term, int tried, BiPredicate<Rule, Term> accept) {
        budget.spend(1);
        if (term instanceof Variable) {
            return false;
        }
        for (Entry entry : term instanceof Numeral ? onNumerals : entries[term.tag()]) {
            if (entry.top() != tried && entry.applier().anyResult(term, accept)) {
                return true;
            }
        }
        return term instanceof Application application && anyMoveWithin(application, accept);
    }

    private boolean anyMoveWithin(Application term, BiPredicate<Rule, Term> accept) {
        Operation operation = term.operation();
        boolean[] open = live[operation.index()];
        for (int i = 0; i < term.arity(); i++) {
            int index = i;
            if (open[Math.min(i, open.length - 1)]
                    && !(operation.isCommutative() && i > 0 && term.argument(i).equals(term.argument(i - 1)))
                    && anyMove(
                            term.argument(i), operation.isAssociative() ? term.tag() : Term.VARIABLE, (rule, part) -> {
                                Term[] arguments = term.toArray();
                                arguments[index] = part;
                                return accept.test(rule, reducer.apply(operation, arguments));
                            })) {
                return true;
            }
        }
        return false;
    }

    /** A rule that {@link #anyMove} gave, as it stands in the theory. */
    Rule written(Rule rule) {
        return prepared.get(rule).rule();
    }

    Reducer reducer() {
        return reducer;
    }

    Patterns patterns() {
        return patterns;
    }

    /** Why the moves given so far may not be all. */
    public Optional<String> doubt() {
        return patterns.doubt()
                .or(this::moveOfAUnit)
                .or(() -> all.stream()
                        .flatMap(entry -> entry.applier().stuckCondition().stream()
                                .map(condition ->
                                        "the condition of " + entry.rule().name() + " is stuck at " + condition))
                        .findFirst());
    }

    /** A unit stands unseen beside every term. A left side may be one, or match one when its variables do. */
    private Optional<String> moveOfAUnit() {
        for (Term unit : units) {
            for (Entry entry : unit instanceof Numeral ? onNumerals : entries[unit.tag()]) {
                if (entry.applier().anyResult(unit, (rule, target) -> !target.equals(unit))) {
                    return Optional.of("the transition " + entry.rule().name()
                            + " starts from a unit, which is not looked for beside other terms");
                }
            }
        }
        return Optional.empty();
    }
}
