package org.tempi.rewriting.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.theory.Rule;

/** The first steps of a reduction. */
final class Trace {
    private final List<Step> steps = new ArrayList<>();
    private int room;
    private int depth;
    private boolean cutShort;

    void start(int most) {
        steps.clear();
        room = most + 1;
        depth = 0;
        cutShort = false;
    }

    boolean isOn() {
        return room > 0;
    }

    void add(Term redex, Term result, Optional<Rule> equation) {
        cutShort = --room == 0;
        if (!cutShort) {
            steps.add(new Step(redex, result, equation, depth));
        }
    }

    void enterCondition() {
        depth++;
    }

    void leaveCondition() {
        depth--;
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    boolean isCutShort() {
        return cutShort;
    }
}
