package org.tempi.convert.cafeobj;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.tempi.convert.cafeobj.Operator.Trait;

/**
 * The operators of CafeOBJ's built-in modules, with their precedence and ranks. A rank is the module that declares it,
 * the argument sorts and the result sort.
 */
enum Builtin {
    TRUE("true", 0, "BOOL Bool"),
    FALSE("false", 0, "BOOL Bool"),
    IF("if_then_else_fi", 0, "BOOL Bool * * *"),
    EQUAL("_=_", 51, "BOOL * * Bool"),
    SAME("_==_", 51, "BOOL * * Bool"),
    BEHAVES_SAME("_=b=_", 51, "BOOL * * Bool"),
    DIFFERENT("_=/=_", 51, "BOOL * * Bool"),
    NOT("not_", 53, "BOOL Bool Bool"),
    AND("_and_", 55, "BOOL Bool Bool Bool"),
    AND_ALSO("_and-also_", 55, "BOOL Bool Bool Bool"),
    XOR("_xor_", 57, "BOOL Bool Bool Bool"),
    OR("_or_", 59, "BOOL Bool Bool Bool"),
    OR_ELSE("_or-else_", 59, "BOOL Bool Bool Bool"),
    IMPLIES("_implies_", 61, "BOOL Bool Bool Bool"),
    IFF("_iff_", 63, "BOOL Bool Bool Bool"),
    SUCCESSOR("s_", 15, "NZNAT NzNat NzNat", "NAT Nat NzNat", "INT Int Int"),
    PREDECESSOR("p_", 15, "NAT NzNat Nat"),
    NEGATION("-_", 15, "INT Int Int", "INT NzInt NzInt"),
    TIMES("_*_", 31, "NZNAT NzNat NzNat NzNat", "NAT Nat Nat Nat", "INT Int Int Int"),
    QUOTIENT("_quo_", 31, "NAT Nat NzNat Nat", "INT Int NzInt Int"),
    REMAINDER("_rem_", 31, "NAT Nat NzNat Nat", "INT Int NzInt Int"),
    POSITIVE_QUOTIENT("_quot_", 31, "NZNAT NzNat NzNat NzNat"),
    PLUS("_+_", 33, "NZNAT NzNat NzNat NzNat", "NAT Nat Nat Nat", "INT Int Int Int"),
    MINUS("_-_", 33, "INT Int Int Int"),
    DISTANCE("sd", 0, "NAT Nat Nat Nat"),
    POSITIVE_DISTANCE("d", 0, "NZNAT NzNat NzNat NzNat"),
    DIVIDES("_divides_", 51, "NAT NzNat Nat Bool", "INT NzInt Int Bool"),
    LESS("_<_", 51, "NZNAT NzNat NzNat Bool", "NAT Nat Nat Bool", "INT Int Int Bool"),
    AT_MOST("_<=_", 51, "NZNAT NzNat NzNat Bool", "NAT Nat Nat Bool", "INT Int Int Bool"),
    GREATER("_>_", 51, "NZNAT NzNat NzNat Bool", "NAT Nat Nat Bool", "INT Int Int Bool"),
    AT_LEAST("_>=_", 51, "NZNAT NzNat NzNat Bool", "NAT Nat Nat Bool", "INT Int Int Bool");

    final Form form;
    final int precedence;
    final List<List<String>> ranks;

    Builtin(String name, int precedence, String... ranks) {
        this.precedence = precedence;
        this.ranks = Arrays.stream(ranks).map(rank -> List.of(rank.split(" "))).toList();
        form = new Form(Form.partsOf(List.of(name)), this.ranks.get(0).size() - 2);
    }

    Set<Trait> traits() {
        return switch (this) {
            case AND, OR, XOR, PLUS, TIMES -> Set.of(Trait.ASSOCIATIVE, Trait.COMMUTATIVE);
            case AND_ALSO, OR_ELSE, IMPLIES, IFF, MINUS -> Set.of(Trait.GROUPS_RIGHT);
            case REMAINDER, POSITIVE_QUOTIENT -> Set.of(Trait.GROUPS_LEFT);
            case EQUAL -> Set.of(Trait.COMMUTATIVE);
            default -> Set.of();
        };
    }

    /** Whether it compares normal forms, and is false if they differ. */
    boolean comparesForms() {
        return this == SAME || this == BEHAVES_SAME || this == DIFFERENT;
    }
}
