package org.tempi.engine.algebra;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.engine.term.Action;
import org.tempi.engine.term.Expr;
import org.tempi.engine.term.NameSubstitution;
import org.tempi.engine.term.NameUse;
import org.tempi.engine.term.Program;
import org.tempi.engine.term.Term;
import org.tempi.engine.term.Valuation;

/** Folding and unfolding. Where a substitution would capture a name and no renaming can help, there is no result. */
final class Unfoldings {
    private static final int MOST_ARGUMENT_LISTS = 300;

    private Unfoldings() {}

    /** Replaces free names of a π term. */
    static Optional<Term> substitute(Term term, Map<String, String> spelling, Facts facts) {
        Map<String, String> changes = new HashMap<>(spelling);
        changes.entrySet().removeIf(change -> change.getKey().equals(change.getValue()));
        if (changes.isEmpty()) {
            return Optional.of(term);
        }
        NameUse free = facts.nameUse(NameUse.Role.ANY);
        Set<String> respelled = new HashSet<>(changes.keySet());
        for (Term inner : term.subterms()) {
            inner.boundNames().stream().filter(changes::containsValue).forEach(respelled::add);
        }
        // The free names of a definition, and whatever a variable stands for, are out of reach of a substitution.
        boolean outOfReach = term.subterms().stream()
                .anyMatch(inner -> inner instanceof Term.Variable
                        || inner instanceof Term.Prefix prefix && prefix.action() instanceof Action.Variable
                        || inner instanceof Term.Call call
                                && free.inDefinition(call.name()).stream()
                                        .anyMatch(name -> respelled.contains(name)
                                                && !facts.program()
                                                        .definitionOf(call)
                                                        .parameters()
                                                        .contains(name))
                        || inner.expressions().stream()
                                .anyMatch(value -> value instanceof Expr.Binary && !value.isClosed()));
        return outOfReach ? Optional.empty() : Optional.of(new NameSubstitution(free).apply(term, changes));
    }

    /** Puts values in place of parameters or received names. */
    static Optional<Term> pass(Term term, List<String> names, List<Expr> values, Facts facts) {
        if (facts.calculus().passesNames()) {
            if (values.stream()
                    .anyMatch(value -> !(value instanceof Expr.Variable)
                            && facts.valueOf(value).isEmpty())) {
                return Optional.empty();
            }
            return substitute(
                    term,
                    IntStream.range(0, names.size())
                            .boxed()
                            .collect(Collectors.toMap(names::get, i -> NameUse.symbol(values.get(i)))),
                    facts);
        }
        Bindings bindings = Bindings.NONE;
        for (int i = 0; i < names.size(); i++) {
            bindings = bindings.with(names.get(i), values.get(i));
        }
        return binds(term, values.stream().flatMap(Expr::variables).toList())
                ? Optional.empty()
                : Optional.of(bindings.applyTo(term, facts::tidy));
    }

    private static boolean binds(Term term, Collection<String> names) {
        return term.subterms().stream()
                .anyMatch(inner -> !Collections.disjoint(inner.boundNames(), names)
                        || inner instanceof Term.Rec rec && names.contains(rec.variable()));
    }

    static List<Term> unfold(Term term, Facts facts) {
        if (!(term instanceof Term.Call call)) {
            return List.of();
        }
        Program.Procedure definition = facts.program().definitionOf(call);
        facts.budget().spend(definition.body().subterms().size());
        boolean ground = !facts.calculus().passesNames()
                && call.arguments().stream()
                        .allMatch(argument -> facts.valueOf(argument).isPresent());
        return pass(
                        ground ? definition.bodyFor(definition.valuation(call, Valuation.EMPTY)) : definition.body(),
                        definition.parameters(),
                        call.arguments(),
                        facts)
                .stream()
                .toList();
    }

    /** The calls that might unfold to a term, with arguments from among its own names and numbers. */
    static List<Term> foldings(Term term, Facts facts) {
        Stream<Expr> channels = facts.calculus().passesNames()
                ? term.subterms().stream().flatMap(Term::usedChannels).map(channel -> new Expr.Variable(channel.name()))
                : Stream.empty();
        List<Expr> values = Stream.concat(
                        channels, term.subterms().stream().flatMap(inner -> inner.expressions().stream()))
                .distinct()
                .toList();
        List<Term> calls = new ArrayList<>();
        for (Program.Procedure definition : facts.program().definitions().values()) {
            List<List<Expr>> lists = definition.body().getClass() == term.getClass() && !(term instanceof Term.Nil)
                    ? List.of(List.of())
                    : List.of();
            for (int i = 0; i < definition.parameters().size(); i++) {
                lists = lists.stream()
                        .flatMap(start -> values.stream()
                                .map(value -> Stream.concat(start.stream(), Stream.of(value))
                                        .toList()))
                        .limit(MOST_ARGUMENT_LISTS)
                        .toList();
            }
            lists.forEach(arguments -> calls.add(new Term.Call(definition.name(), arguments)));
        }
        return calls;
    }

    static List<Term> unfoldRec(Term term, Facts facts) {
        if (!(term instanceof Term.Rec rec)) {
            return List.of();
        }
        Stream<String> numbers = term.subterms().stream()
                .flatMap(inner -> inner.expressions().stream())
                .flatMap(Expr::variables);
        boolean captures = rec.body().freeVariables().contains(rec.variable())
                && binds(
                        rec.body(),
                        Stream.concat(numbers, term.freeVariables().stream()).toList());
        return captures
                ? List.of()
                : List.of(Bindings.NONE.with(rec.variable(), term).applyTo(rec.body(), UnaryOperator.identity()));
    }

    static List<Term> recsIn(Term term, Facts facts) {
        return term.subterms().stream()
                .skip(1)
                .filter(Term.Rec.class::isInstance)
                .distinct()
                .toList();
    }

    /** An {@code if} whose condition is known, or a {@code sum} or {@code par} whose range is. */
    static List<Term> evaluate(Term term, Facts facts) {
        if (term instanceof Term.If choice) {
            return facts
                    .decide(choice.condition())
                    .map(holds -> holds ? choice.consequence() : choice.alternative())
                    .stream()
                    .toList();
        }
        if (!(term instanceof Term.Indexed indexed)
                || facts.valueOf(indexed.from()).isEmpty()
                || facts.valueOf(indexed.to()).isEmpty()) {
            return List.of();
        }
        List<Term> operands = IntStream.rangeClosed(
                        facts.valueOf(indexed.from()).getAsInt(),
                        facts.valueOf(indexed.to()).getAsInt())
                .peek(i -> facts.budget().spend(8))
                .mapToObj(
                        i -> Bindings.NONE.with(indexed.variable(), Expr.of(i)).applyTo(indexed.body(), facts::tidy))
                .toList();
        return List.of(indexed.parallel() ? Term.parallel(operands) : Term.sum(operands));
    }
}
