package org.tempi.algebra.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tempi.process.term.Action;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** The axioms that substitute: expansion, unfolding and evaluation. Each method gives the form that a term becomes, if it applies. */
record Substituting(Knowledge known, Forms forms) {
    /** @param timeouts how many of the two operands must be unit timeouts */
    Optional<Integer> expansion(Term term, int timeouts) {
        List<Term> operands = term.children();
        if (!(term instanceof Term.Parallel)
                || operands.size() != 2
                || operands.stream().filter(Substituting::isUnitTimeout).count() != timeouts) {
            return Optional.empty();
        }
        List<List<Term.Prefix>> offers = operands.stream()
                .flatMap(operand ->
                        Knowledge.summands(
                                isUnitTimeout(operand) ? operand.children().get(0) : operand)
                                .stream())
                .filter(prefixes -> prefixes.stream().noneMatch(prefix -> prefix.action() instanceof Action.Variable))
                .toList();
        if (offers.size() != 2) {
            return Optional.empty();
        }
        List<Integer> summands = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            Term other = operands.get(1 - side);
            for (Term.Prefix prefix : offers.get(side)) {
                summands.add(forms.prefix(
                        prefix.action(),
                        Scope.EMPTY,
                        under -> forms.parallel(List.of(
                                forms.of(prefix.body(), under),
                                forms.of(other, under.depth() == 0 ? under : Scope.at(under.depth()))))));
                if (!offers.get(1 - side).stream().allMatch(partner -> addHandshake(prefix, partner, summands))) {
                    return Optional.empty();
                }
            }
        }
        List<Integer> later = operands.stream()
                .map(operand ->
                        forms.of(isUnitTimeout(operand) ? operand.children().get(1) : operand))
                .toList();
        return Optional.of(
                timeouts == 0
                        ? forms.sum(summands)
                        : forms.timeout(forms.sum(summands), forms.parallel(later), Value.Amount.of(1)));
    }

    private static boolean isUnitTimeout(Term term) {
        return term instanceof Term.Timeout timeout
                && Scope.EMPTY.amount(timeout.ticks()).equals(Value.Amount.of(1));
    }

    /** False if it is not known whether the two meet, or if the receiver could become inoperable. */
    private boolean addHandshake(Term.Prefix sender, Term.Prefix receiver, List<Integer> summands) {
        if (!(sender.action() instanceof Action.Output output && receiver.action() instanceof Action.Input input)
                || output.values().size() != input.names().size()) {
            return true;
        }
        Optional<Boolean> meet = known.areEqual(output.channel(), input.channel());
        if (!meet.orElse(false)) {
            return meet.isPresent();
        }
        int after = forms.parallel(
                List.of(forms.of(sender.body()), forms.of(receiver.body(), passing(input.names(), output.values()))));
        summands.add(forms.prefix(Action.TAU, Scope.EMPTY, under -> after));
        return input.names().isEmpty() || known.isOperable(receiver.body());
    }

    private static Scope passing(List<String> names, List<Expr> values) {
        return names.isEmpty()
                ? Scope.EMPTY
                : Scope.EMPTY.with(
                        names, values.stream().map(Scope.EMPTY::value).toList());
    }

    Optional<Integer> unfolding(Term term) {
        if (!(term instanceof Term.Call call)) {
            return Optional.empty();
        }
        Program.Procedure definition = known.program().definitionOf(call);
        Map<String, Integer> numbers = new HashMap<>();
        for (int i = 0; i < call.arguments().size() && !known.passesNames(); i++) {
            String parameter = definition.parameters().get(i);
            Scope.EMPTY.amount(call.arguments().get(i)).known().ifPresent(number -> numbers.put(parameter, number));
        }
        Term body = numbers.size() == call.arguments().size()
                ? definition.bodyFor(Valuation.ofIntegers(numbers))
                : definition.body();
        return Optional.of(forms.of(body, passing(definition.parameters(), call.arguments())));
    }

    Optional<Integer> recursion(Term term) {
        return term instanceof Term.Rec rec
                ? Optional.of(forms.of(
                        rec.body(), Scope.EMPTY.withRec(rec.variable(), depth -> forms.of(rec, Scope.at(depth)))))
                : Optional.empty();
    }

    Optional<Integer> evaluation(Term term) {
        if (term instanceof Term.If choice) {
            return known.truthOf(choice.condition())
                    .map(truth -> forms.of(truth ? choice.consequence() : choice.alternative()));
        }
        if (!(term instanceof Term.Indexed range)) {
            return Optional.empty();
        }
        return Scope.EMPTY
                .amount(range.from())
                .known()
                .flatMap(from -> Scope.EMPTY.amount(range.to()).known().map(to -> {
                    List<Integer> operands = IntStream.rangeClosed(from, to)
                            .mapToObj(index ->
                                    forms.of(range.body(), passing(range.boundNames(), List.of(Expr.of(index)))))
                            .toList();
                    return range.parallel() ? forms.parallel(operands) : forms.sum(operands);
                }));
    }
}
