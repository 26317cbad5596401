package org.tempi.rewriting.prove;

import java.util.List;
import org.tempi.rewriting.survey.Calls;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/** A lexicographic path order in which variables count as constants. Callers stand above what they call, and that above data. */
final class PathOrder {
    private final Calls calls;
    private final Effort effort;

    PathOrder(Calls calls, Effort effort) {
        this.calls = calls;
        this.effort = effort;
    }

    boolean isGreater(Term one, Term other) {
        return compare(one, other) > 0;
    }

    int compare(Term one, Term other) {
        if (one.equals(other)) {
            return 0;
        }
        effort.spend(1);
        List<Term> these = one.arguments();
        List<Term> those = other.arguments();
        int order = compareTops(one, other);
        for (int i = 0; order == 0 && i < these.size(); i++) {
            order = compare(these.get(i), those.get(i));
            if (order != 0) {
                these = these.subList(i + 1, these.size());
                those = those.subList(i + 1, those.size());
            }
        }
        if (order > 0) {
            return those.stream().allMatch(part -> isGreater(one, part)) ? 1 : -1;
        }
        return these.stream().allMatch(part -> isGreater(other, part)) ? -1 : 1;
    }

    private int compareTops(Term one, Term other) {
        if (level(one) != level(other)) {
            return Integer.compare(level(one), level(other));
        } else if (one instanceof Numeral numeral) {
            return numeral.compareTo((Numeral) other);
        } else if (one instanceof Variable variable) {
            return variable.name().compareTo(((Variable) other).name());
        }
        return one.tag() != other.tag()
                ? Integer.compare(one.tag(), other.tag())
                : Integer.compare(((Application) one).arity(), ((Application) other).arity());
    }

    private int level(Term term) {
        if (!(term instanceof Application application)) {
            return term instanceof Numeral ? 0 : 2;
        }
        if (application.isConstructor()) {
            return application.arity() == 0 ? 1 : 3;
        }
        return application.operation().builtin().isPresent() ? 4 : 5 + calls.height(application.operation());
    }
}
