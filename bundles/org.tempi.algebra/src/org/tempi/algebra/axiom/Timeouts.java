package org.tempi.algebra.axiom;

import java.util.List;
import org.tempi.core.result.ModelError;
import org.tempi.process.ccs.CcsSystem;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.Term;

/** What can be told of a timeout by running its first operand. */
final class Timeouts {
    private static final long EFFORT = 5_000;

    private Timeouts() {}

    static List<Term> neverFiring(Term term, Facts facts) {
        if (!(term instanceof Term.Timeout timeout)
                || facts.valueOf(timeout.ticks()).isEmpty()
                || !facts.isGround(timeout.body())) {
            return List.of();
        }
        try {
            boolean stops = facts.budget()
                    .attempt(
                            EFFORT,
                            () -> stopsTheClock(
                                    timeout.body(),
                                    facts.valueOf(timeout.ticks()).getAsInt(),
                                    facts))
                    .orElse(false);
            return stops ? List.of(timeout.body()) : List.of();
        } catch (ModelError faulty) {
            return List.of();
        }
    }

    private static boolean stopsTheClock(Term term, int ticks, Facts facts) {
        TermSystem system = new CcsSystem(facts.program(), facts.budget());
        int state = system.start(term);
        for (int left = ticks; left > 0; ) {
            int passing = Math.min(left, system.steadyTicks(state));
            if (passing == 0) {
                return true;
            }
            state = system.afterTicks(state, passing);
            left -= passing;
        }
        return false;
    }
}
