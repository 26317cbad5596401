package org.tempi.convert.cafeobj;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tempi.convert.cafeobj.Operator.Trait;
import org.tempi.convert.output.Expression;

/**
 * Tempi has one sort of numbers, so a variable of a smaller one needs a condition wherever other numbers can reach
 * it. Nowhere else does it get one, since the condition would stay stuck on a term that has no value.
 */
final class Guards {
    private static final int ALL = Library.INT.signs;

    private record Place(Form form, int index) {
        /** Matching modulo these may take an argument from either side. */
        static Place of(Operator operator, int index) {
            boolean mixed = operator.has(Trait.ASSOCIATIVE) || operator.has(Trait.COMMUTATIVE);
            return new Place(operator.form, mixed ? -1 : index);
        }
    }

    /** The signs of the numbers that some rank takes, or some term has, as an argument. */
    private final Map<Place, Integer> signs = new HashMap<>();

    private final Effort effort;

    Guards(List<Module> modules, Effort effort) {
        this.effort = effort;
        for (Module module : modules) {
            Signature signature = module.signature;
            if (!signature.sorts().contains(Library.NZ_NAT)) {
                continue;
            }
            for (Form form : signature.forms()) {
                signature.operators(form).forEach(operator -> note(operator, operator.arguments, signature));
            }
            for (Member member : module.members) {
                effort.at(member.origin());
                for (Term term : member.built()) {
                    signature.sortOf(term, (apply, arguments) -> note(apply.operator(), arguments, signature));
                }
            }
        }
    }

    private void note(Operator operator, List<Sort> arguments, Signature signature) {
        effort.spend(2L * arguments.size());
        for (int index = 0; index < arguments.size(); index++) {
            signs.merge(Place.of(operator, index), signature.signsIn(arguments.get(index)), (old, more) -> old | more);
        }
    }

    /** The variables of a pattern that could match a number outside their sort. */
    List<Term.Variable> neededIn(Term pattern) {
        Map<Term.Variable, Integer> reaching = new LinkedHashMap<>();
        if (pattern instanceof Term.Variable variable) {
            reaching.put(variable, ALL);
        }
        pattern.forEach(effort, term -> {
            if (term instanceof Term.Apply apply) {
                for (int index = 0; index < apply.arguments().size(); index++) {
                    if (apply.arguments().get(index) instanceof Term.Variable variable) {
                        reaching.merge(variable, signsAt(apply.operator().form, index), (old, more) -> old & more);
                    }
                }
            }
        });
        return reaching.keySet().stream()
                .filter(variable ->
                        variable.sort().isNumeric() && (reaching.get(variable) & ~variable.sort().signs) != 0)
                .toList();
    }

    private int signsAt(Form form, int index) {
        return signs.getOrDefault(new Place(form, index), 0) | signs.getOrDefault(new Place(form, -1), 0);
    }

    /** That a number is of a sort smaller than Int. */
    static Expression test(Expression number, Sort sort) {
        String symbol = sort == Library.NAT ? ">=" : sort == Library.NZ_NAT ? ">" : sort == Library.ZERO ? "==" : "!=";
        return new Expression.Infix(number, symbol, new Expression.Call("0"));
    }
}
