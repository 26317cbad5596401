package org.tempi.convert.cafeobj;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tempi.convert.cafeobj.Operator.Trait;
import org.tempi.convert.source.Token;

/** Finds the attributes that operations get in Tempi, and refuses the signatures that it cannot have. */
final class Families {
    /** What all ranks of an operation must share. */
    record Algebra(boolean associative, boolean commutative, Optional<Term> unit) {}

    private final Effort effort;
    private final Map<Operator, Algebra> algebras = new HashMap<>();
    private final Map<Operator, Token> origins = new HashMap<>();
    /**
     * Tempi takes different constructors for unequal. On these sorts they need not be, since a loose module declares
     * one or an equation for {@code _=_} may deny it.
     */
    private final Set<Sort> equated = new HashSet<>();

    Families(List<Module> modules, Effort effort) {
        this.effort = effort;
        for (Module module : modules) {
            effort.at(module.origin);
            module.own(Member.Operators.class)
                    .forEach(declared -> declared.operators().forEach(operator -> {
                        origins.put(operator, declared.origin());
                        algebras.put(operator, algebra(operator, module.signature));
                        if (!module.tight && operator.has(Trait.CONSTRUCTOR)) {
                            equate(operator.result, module.signature);
                        }
                    }));
            checkSorts(module);
            Signature signature = module.signature;
            for (Form form : signature.forms()) {
                signature.operators(form).stream()
                        .filter(operator -> operator.builtin.isEmpty())
                        .forEach(operator -> checkFamily(operator, signature));
            }
            module.own(Member.Axiom.class).forEach(axiom -> noteEquality(axiom, signature));
        }
    }

    Algebra of(Operator operator) {
        return algebras.get(operator);
    }

    boolean isConstructor(Operator operator) {
        return operator.has(Trait.CONSTRUCTOR)
                && !Library.isBuiltin(operator.result)
                && !equated.contains(operator.result);
    }

    /** A rank has the attributes of those above it too. */
    private Algebra algebra(Operator operator, Signature signature) {
        List<Operator> above = signature.family(operator).stream()
                .filter(other -> signature.areBelow(operator.arguments, other.arguments))
                .toList();
        Optional<Term> unit = operator.unit.or(
                () -> above.stream().flatMap(other -> other.unit.stream()).findFirst());
        if (unit.isPresent() && !isConstant(unit.get())) {
            throw origins.get(operator).refusal("cannot translate the unit of " + operator + ", which is no constant");
        }
        return new Algebra(
                above.stream().anyMatch(other -> other.has(Trait.ASSOCIATIVE)),
                above.stream().anyMatch(other -> other.has(Trait.COMMUTATIVE)),
                unit);
    }

    private static boolean isConstant(Term term) {
        return term instanceof Term.Apply apply ? apply.arguments().isEmpty() : term instanceof Term.Numeral;
    }

    private void checkFamily(Operator operator, Signature signature) {
        for (Operator other : signature.family(operator)) {
            effort.spend(1);
            if (other.builtin.isPresent()) {
                throw origins.get(operator)
                        .refusal("cannot translate " + operator
                                + ": it adds a rank or an attribute to the built-in one");
            }
            if (other == operator) {
                return;
            }
            if (!of(other).equals(of(operator))) {
                throw origins.get(operator)
                        .refusal("cannot translate " + operator + ": its assoc, comm or id: differ from those at "
                                + origins.get(other).place());
            }
            if (!other.arguments.equals(operator.arguments)
                    && signature.pairwise(other.arguments, operator.arguments, Families::becomeOne)
                    && !becomeOne(other.result, operator.result)) {
                throw origins.get(operator)
                        .refusal("cannot translate " + operator + ": its result depends on the sort of a number");
            }
        }
    }

    static boolean becomeOne(Sort first, Sort second) {
        return first == second || first.isNumeric() && second.isNumeric();
    }

    private void checkSorts(Module module) {
        Signature signature = module.signature;
        Token origin =
                module.own(Member.Sorts.class).map(Member::origin).findFirst().orElse(module.origin);
        Sort holder = null;
        for (Sort sort : signature.sorts()) {
            effort.spend(3);
            if (Library.isBuiltin(sort)) {
                continue;
            }
            if (signature.isBelow(sort, Library.BOOL)
                    || Library.NUMERIC.stream().anyMatch(numeric -> signature.isBelow(sort, numeric))) {
                throw origin.refusal("cannot translate the sort " + sort + ", which is below a built-in one");
            }
            if (signature.signsIn(sort) != 0) {
                if (holder != null && signature.signsIn(holder) != signature.signsIn(sort)) {
                    throw origin.refusal("cannot translate the sorts " + holder + " and " + sort
                            + ", which hold different sorts of numbers");
                }
                holder = sort;
            }
        }
    }

    private void noteEquality(Member.Axiom axiom, Signature signature) {
        if (!(axiom.left() instanceof Term.Apply left) || !left.operator().is(Builtin.EQUAL)) {
            return;
        }
        Term first = left.arguments().get(0);
        Term second = left.arguments().get(1);
        boolean denies =
                axiom.right() instanceof Term.Apply right && right.operator().is(Builtin.FALSE);
        if (!denies
                && !first.equals(second)
                && mayBeBuilt(first)
                && mayBeBuilt(second)
                && !peels(axiom, first, second)) {
            equate(signature.sortOf(first), signature);
        }
    }

    private void equate(Sort sort, Signature signature) {
        effort.spend(signature.sorts().size());
        signature.sorts().stream()
                .filter(other -> signature.ofOneKind(sort, other))
                .forEach(equated::add);
    }

    private static boolean mayBeBuilt(Term term) {
        return !(term instanceof Term.Apply apply) || apply.operator().has(Trait.CONSTRUCTOR);
    }

    /** As {@code (s X = s Y) = (X = Y)} does, which holds of a free constructor. */
    private static boolean peels(Member.Axiom axiom, Term first, Term second) {
        return first instanceof Term.Apply one
                && second instanceof Term.Apply other
                && one.operator() == other.operator()
                && one.arguments().size() == 1
                && axiom.right() instanceof Term.Apply right
                && right.operator().is(Builtin.EQUAL)
                && right.arguments()
                        .equals(List.of(
                                one.arguments().get(0), other.arguments().get(0)));
    }
}
