package org.tempi.algebra.axiom;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.tempi.lts.system.Names;
import org.tempi.process.term.Action;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Term;

/** The expansion laws, which turn a parallel composition into a choice. */
public final class Expansion {
    private Expansion() {}

    /** The prefixes of a term that is a sum of nothing else, and that time therefore leaves as it is. */
    public static Optional<List<Term.Prefix>> prefixes(Term term) {
        List<Term> operands = Shapes.operands(Shapes.SUM, term).stream()
                .filter(operand -> !(operand instanceof Term.Nil))
                .toList();
        return operands.stream().allMatch(Term.Prefix.class::isInstance)
                ? Optional.of(operands.stream().map(Term.Prefix.class::cast).toList())
                : Optional.empty();
    }

    /** @param timeouts how many of the two operands are unit timeouts */
    static List<Term> expand(Term term, int timeouts, Facts facts) {
        if (!(term instanceof Term.Parallel parallel) || parallel.operands().size() != 2) {
            return List.of();
        }
        List<Term> operands = parallel.operands();
        Predicate<Term> isUnit = operand -> operand instanceof Term.Timeout timeout
                && facts.valueOf(timeout.ticks()).equals(OptionalInt.of(1));
        List<Optional<List<Term.Prefix>>> offers = operands.stream()
                .map(operand ->
                        prefixes(isUnit.test(operand) ? operand.children().get(0) : operand))
                .toList();
        if (operands.stream().filter(isUnit).count() != timeouts || offers.contains(Optional.empty())) {
            return List.of();
        }
        List<Optional<Term>> summands = new ArrayList<>();
        offers.get(0).get().forEach(prefix -> summands.add(beside(prefix, operands.get(1), true, facts)));
        offers.get(1).get().forEach(prefix -> summands.add(beside(prefix, operands.get(0), false, facts)));
        for (Term.Prefix one : offers.get(0).get()) {
            for (Term.Prefix other : offers.get(1).get()) {
                facts.budget().spend(1);
                Optional<Boolean> meet = meet(one.action(), other.action(), facts);
                if (meet.orElse(true)) {
                    summands.add(meet.flatMap(sure -> handshake(one, other, facts)));
                }
            }
        }
        if (summands.contains(Optional.empty())) {
            return List.of();
        }
        Term now = Term.sum(summands.stream().map(Optional::get).toList());
        return List.of(
                timeouts == 0
                        ? now
                        : new Term.Timeout(
                                now,
                                Shapes.flat(
                                        term,
                                        operands.stream()
                                                .map(operand -> isUnit.test(operand)
                                                        ? operand.children().get(1)
                                                        : operand)
                                                .toList()),
                                Expr.of(1)));
    }

    /** A prefix with another term beside what follows it. Its bound names are changed where they would capture. */
    private static Optional<Term> beside(Term.Prefix prefix, Term other, boolean first, Facts facts) {
        if (prefix.action() instanceof Action.Variable) {
            return Optional.empty();
        }
        Term both = new Term.Parallel(List.of(prefix, other));
        List<String> names = new ArrayList<>(prefix.boundNames());
        for (int i = 0; i < names.size(); i++) {
            if (facts.mayUse(other, names.get(i))) {
                // Whatever spelling is chosen, a variable may stand for something that uses it.
                if (both.hasUnknownParts()) {
                    return Optional.empty();
                }
                names.set(
                        i,
                        Names.unused(
                                names.get(i),
                                taken -> names.contains(taken)
                                        || prefix.boundNames().contains(taken)
                                        || facts.mayUse(both, taken)));
            }
        }
        Action action = names.isEmpty()
                ? prefix.action()
                : new Action.Input(prefix.action().subject().orElseThrow(), List.copyOf(names));
        return Unfoldings.pass(
                        prefix.body(),
                        prefix.boundNames(),
                        names.stream().<Expr>map(Expr.Name::new).toList(),
                        facts)
                .map(body -> new Term.Prefix(
                        action, Shapes.flat(both, first ? List.of(body, other) : List.of(other, body))));
    }

    private static Optional<Boolean> meet(Action one, Action other, Facts facts) {
        if (one instanceof Action.Output && other instanceof Action.Input) {
            return meet(other, one, facts);
        }
        return one instanceof Action.Input input
                        && other instanceof Action.Output output
                        && input.names().size() == output.values().size()
                ? facts.areSame(input.channel(), output.channel())
                : Optional.of(false);
    }

    private static Optional<Term> handshake(Term.Prefix one, Term.Prefix other, Facts facts) {
        Term.Prefix input = one.action() instanceof Action.Input ? one : other;
        Term.Prefix output = input == one ? other : one;
        List<Expr> values = ((Action.Output) output.action()).values();
        // A name passed into a delay would make the whole sum inoperable before the handshake.
        if (!values.isEmpty() && !facts.isOperable(input.body())) {
            return Optional.empty();
        }
        return Unfoldings.pass(input.body(), input.boundNames(), values, facts)
                .map(received -> new Term.Prefix(
                        Action.TAU,
                        Shapes.flat(
                                Shapes.PARALLEL,
                                input == one ? List.of(received, output.body()) : List.of(output.body(), received))));
    }
}
