package org.tempi.process.semantics;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.tempi.lts.timer.Composition;
import org.tempi.lts.timer.TimerSystem;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

/** The transition system of a calculus, whose states are terms. */
public interface TermSystem extends TimerSystem {
    /** The state that a closed term starts in. */
    int start(Term term);

    /**
     * The start state of each of some terms as processes side by side, in a calculus whose labels carry no names. From here on, the
     * system serves those terms alone.
     */
    default Function<Term, Optional<Composition>> compositions(List<Term> terms) {
        return term -> Optional.empty();
    }

    /** @param spelling how to write the fresh names of the state */
    Term term(int state, IntFunction<String> spelling);

    @Override
    default String describe(int state, IntFunction<String> spelling) {
        return TermPrinter.print(term(state, spelling));
    }
}
