package org.tempi.rewriting.match;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tempi.core.budget.Budget;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/** Lists matches. The variables of a subject count as constants, and a subject of another kind has no match. */
public final class Matcher {
    private Matcher() {}

    /** Up to {@code most} substitutions that make the pattern the subject. Both must be of one kind. */
    public static List<Map<Variable, Term>> all(Term pattern, Term subject, int most, Budget budget) {
        return list(LeftSide.whole(pattern), pattern, subject, most, budget).stream()
                .map(Redex::values)
                .toList();
    }

    /** The same, and the matches with only some arguments of an associative subject. */
    public static List<Redex> atTop(Term left, Term subject, int most, Budget budget) {
        return list(LeftSide.partial(left, index -> false), left, subject, most, budget);
    }

    private static List<Redex> list(LeftSide side, Term left, Term subject, int most, Budget budget) {
        if (!isOfOneKind(left, subject)) {
            return List.of();
        }
        Set<Redex> found = new LinkedHashSet<>();
        Bindings bindings = new Bindings(side.slots().size(), budget);
        side.match(subject, bindings, () -> {
            found.add(new Redex(
                    left,
                    side.valuesIn(bindings),
                    Optional.ofNullable(bindings.before),
                    Optional.ofNullable(bindings.after)));
            return found.size() >= most;
        });
        return List.copyOf(found);
    }

    private static boolean isOfOneKind(Term one, Term other) {
        if (one instanceof Numeral || other instanceof Numeral) {
            Term rest = one instanceof Numeral ? other : one;
            return rest instanceof Numeral || kindOf(rest).hasKindOfIntegers();
        }
        return kindOf(one).hasKindOf(kindOf(other));
    }

    private static Sort kindOf(Term term) {
        return term instanceof Variable variable
                ? variable.sort()
                : ((Application) term).operation().kind();
    }
}
