package org.tempi.algebra.axiom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tempi.core.number.Order;
import org.tempi.lts.system.Numbering;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Term;

/** Numbers terms up to associativity, commutativity and unit of {@code +} and {@code |}, and up to times that the facts make equal. */
public final class Shapes {
    public static final Term SUM = new Term.Sum(List.of());
    public static final Term PARALLEL = new Term.Parallel(List.of());

    /** @param operator a term with {@code 0} for its operands, or {@link #SUM} or {@link #PARALLEL} */
    private record Shape(Term operator, List<Integer> operands) {}

    private final Facts facts;
    private final Numbering<Shape> shapes = new Numbering<>();
    private final Map<Term, Integer> known = new IdentityHashMap<>();
    private final Map<Linear, Expr> representatives = new LinkedHashMap<>();

    Shapes(Facts facts) {
        this.facts = facts;
        shapes.number(new Shape(Term.NIL, List.of()));
    }

    public boolean same(Term one, Term other) {
        return of(one) == of(other);
    }

    private Shape get(int number) {
        return shapes.get(number);
    }

    public int of(Term term) {
        Integer number = known.get(term);
        if (number == null) {
            facts.budget().spend(1 + term.children().size());
            List<Integer> operands = new ArrayList<>();
            for (Term child : term.children()) {
                operands.add(of(child));
            }
            boolean flat = term instanceof Term.Sum || term instanceof Term.Parallel;
            number = flat
                    ? join(term instanceof Term.Sum ? SUM : PARALLEL, operands)
                    : shapes.number(new Shape(operator(term), operands));
            known.put(term, number);
        }
        return number;
    }

    /** The sum or parallel composition of some shapes. */
    private int join(Term operator, List<Integer> operands) {
        List<Integer> flat = operands.stream()
                .flatMap(operand -> split(operator, operand).stream())
                .sorted()
                .toList();
        return flat.isEmpty() ? 0 : flat.size() == 1 ? flat.get(0) : shapes.number(new Shape(operator, flat));
    }

    /** A shape as a sum or parallel composition: of its operands, of itself alone, or of nothing. */
    private List<Integer> split(Term operator, int shape) {
        return shape == 0
                ? List.of()
                : get(shape).operator() == operator ? get(shape).operands() : List.of(shape);
    }

    /** The outermost operator of a term, in a form that is equal for equal operators. */
    Term operator(Term term) {
        Term operator = term.mapChildren(child -> Term.NIL).mapExpressions(this::representative);
        if (operator instanceof Term.Restrict restrict) {
            return new Term.Restrict(
                    Term.NIL,
                    new ChannelSet(
                            Optional.empty(),
                            restrict.channels().ranges().stream()
                                    .distinct()
                                    .sorted(Comparator.comparing(ChannelSet.Range::toString))
                                    .toList()));
        }
        return operator instanceof Term.Relabel relabel
                ? new Term.Relabel(
                        Term.NIL,
                        relabel.pairs().stream()
                                .sorted(Comparator.comparing(Term.Renaming::toString))
                                .toList())
                : operator;
    }

    private Expr representative(Expr expression) {
        Linear linear = facts.linear(expression);
        if (!representatives.containsKey(linear)) {
            Stream<Expr> candidates = facts.hasAssumptions() && facts.isNumber(expression)
                    ? representatives.values().stream().distinct()
                    : Stream.empty();
            Optional<Expr> equal = candidates
                    .filter(other -> facts.entails(new Condition.Compare(Order.EQUAL, expression, other)))
                    .findFirst();
            representatives.put(linear, equal.orElse(expression));
        }
        return representatives.get(linear);
    }

    /** The operands of nested sums, or of nested parallel compositions if that is what {@code like} is. */
    public static List<Term> operands(Term like, Term term) {
        return term.getClass() == like.getClass()
                ? term.children().stream()
                        .flatMap(child -> operands(like, child).stream())
                        .toList()
                : List.of(term);
    }

    /** The sum or parallel composition of terms, without nesting. */
    public static Term flat(Term like, List<Term> terms) {
        return like.withChildren(
                terms.stream().flatMap(term -> operands(like, term).stream()).toList());
    }
}
