package org.tempi.rewriting.proof;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/** How proofs name their variables. Reserved names begin with a backtick, which no name in a theory holds. */
public final class Names {
    private static final String BOUND = "`";
    private static final String HOLE = "``";

    private final Set<String> taken = new HashSet<>();

    /** A supply of variables that are none of these. */
    public Names(Collection<Variable> used) {
        used.forEach(variable -> taken.add(unbound(variable).name()));
    }

    /** A variable that is named after its sort, and was not given out before. */
    public Variable fresh(Sort sort) {
        return fresh(Character.toString(Character.toLowerCase(sort.name().codePointAt(0))), sort);
    }

    public Variable fresh(String like, Sort sort) {
        String stem = like.replaceFirst("(?<=.)[0-9']+$", "");
        int number = 1;
        while (!taken.add(stem + number)) {
            number++;
        }
        return new Variable(stem + number, sort);
    }

    /** The twin of a variable that a hypothesis quantifies. */
    public static Variable bound(Variable variable) {
        return new Variable(BOUND + variable.name(), variable.sort());
    }

    public static boolean isBound(Term term) {
        return term instanceof Variable variable && variable.name().startsWith(BOUND);
    }

    public static Variable unbound(Variable variable) {
        return isBound(variable) ? new Variable(variable.name().substring(BOUND.length()), variable.sort()) : variable;
    }

    /** The place in a context at which a step rewrites. */
    public static Variable hole(Sort sort) {
        return new Variable(HOLE, sort);
    }

    public static boolean isHole(Term term) {
        return term instanceof Variable variable && variable.name().equals(HOLE);
    }
}
