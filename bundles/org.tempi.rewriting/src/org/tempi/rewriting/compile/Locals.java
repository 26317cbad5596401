package org.tempi.rewriting.compile;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/**
 * The local variables of one method: one for each position in the arguments, and one for each call that several places make. The
 * equations are rewritten to name positions, so that they share such calls too.
 */
final class Locals {
    private record Position(int parent, int index) {}

    private final Sort anySort;
    private final Map<Position, Integer> positions = new HashMap<>();
    private final Map<Term, Integer> shared = new LinkedHashMap<>();
    private int count;

    /** @param taken how many are the method's parameters */
    Locals(int taken, Sort anySort) {
        count = taken;
        this.anySort = anySort;
    }

    int child(int parent, int index) {
        return positions.computeIfAbsent(new Position(parent, index), unused -> count++);
    }

    Variable nameOf(int local) {
        return new Variable(Integer.toString(local), anySort);
    }

    static int of(Variable named) {
        return Integer.parseInt(named.name());
    }

    void share(Term call) {
        shared.computeIfAbsent(call, unused -> count++);
    }

    /** Each is null until its call is first made. */
    Map<Term, Integer> shared() {
        return shared;
    }
}
