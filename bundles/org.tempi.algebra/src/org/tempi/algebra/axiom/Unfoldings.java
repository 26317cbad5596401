package org.tempi.algebra.axiom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.process.term.Expr;
import org.tempi.process.term.NameSubstitution;
import org.tempi.process.term.NameUse;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** Folding and unfolding. Where a substitution would capture a name and no renaming can help, there is no result. */
final class Unfoldings {
    private static final int MOST_ARGUMENT_LISTS = 300;

    private Unfoldings() {}

    /** Puts values in place of parameters or received names. */
    static Optional<Term> pass(Term term, List<String> names, List<Expr> values, Facts facts) {
        if (facts.calculus().passesNames()) {
            Map<String, Expr> passed = new HashMap<>();
            for (int i = 0; i < names.size(); i++) {
                OptionalInt numeral = facts.valueOf(values.get(i));
                passed.put(names.get(i), numeral.isPresent() ? Expr.of(numeral.getAsInt()) : values.get(i));
            }
            return new NameSubstitution(facts.nameUse(NameUse.Role.ANY), NameSubstitution.ImpliedNames.REFUSE)
                    .apply(term, passed);
        }
        Map<Expr.Variable, Expr> passed = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            passed.put(new Expr.Variable(names.get(i)), values.get(i));
        }
        return capturesWithin(term, new Term.Call("", values))
                ? Optional.empty()
                : Optional.of(Valuation.substitute(term, passed, facts::tidy));
    }

    /** Whether a {@code rec} or a range binds a variable that a value mentions, or would seem to in print. */
    static boolean captures(Term binder, Term value) {
        return binder instanceof Term.Rec rec && value.freeVariables().contains(rec.variable())
                || binder instanceof Term.Indexed range
                        && value.subterms().stream()
                                .flatMap(inner -> inner.expressions().stream())
                                .flatMap(expression -> expression.symbols(Expr.Symbol.class))
                                .anyMatch(symbol -> symbol.name().equals(range.variable()));
    }

    private static boolean capturesWithin(Term term, Term value) {
        return term.subterms().stream().anyMatch(binder -> captures(binder, value));
    }

    static List<Term> unfold(Term term, Facts facts) {
        if (!(term instanceof Term.Call call)) {
            return List.of();
        }
        Program.Procedure definition = facts.program().definitionOf(call);
        facts.budget().spend(definition.body().subterms().size());
        List<Expr> known = call.arguments().stream()
                .flatMapToInt(argument -> facts.valueOf(argument).stream())
                .mapToObj(Expr::of)
                .toList();
        Term body = !facts.calculus().passesNames()
                        && known.size() == call.arguments().size()
                ? definition.bodyFor(definition.valuation(new Term.Call(call.name(), known), Valuation.EMPTY))
                : definition.body();
        return pass(body, definition.parameters(), call.arguments(), facts).stream()
                .toList();
    }

    /** The calls that might unfold to a term, with arguments from among its own names and numbers. */
    static List<Term> foldings(Term term, Facts facts) {
        Stream<Expr> channels = facts.calculus().passesNames()
                ? term.subterms().stream().flatMap(Term::usedChannels).map(channel -> NameUse.value(channel.name()))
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
        boolean captures = rec.body().freeVariables().contains(rec.variable()) && capturesWithin(rec.body(), rec);
        return captures ? List.of() : List.of(withRec(rec.body(), rec));
    }

    /** Writes a {@code rec} in place of its variable. */
    private static Term withRec(Term term, Term.Rec rec) {
        if (term instanceof Term.Rec inner && inner.variable().equals(rec.variable())) {
            return term;
        }
        return term.equals(new Term.Variable(rec.variable())) ? rec : term.mapChildren(child -> withRec(child, rec));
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
                .mapToObj(i -> Valuation.substitute(
                        indexed.body(), Map.of(new Expr.Variable(indexed.variable()), Expr.of(i)), facts::tidy))
                .toList();
        return List.of(indexed.parallel() ? Term.parallel(operands) : Term.sum(operands));
    }
}
