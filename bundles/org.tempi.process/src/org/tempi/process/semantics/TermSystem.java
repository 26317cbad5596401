package org.tempi.process.semantics;

import java.util.function.IntFunction;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

/** The transition system of a calculus, whose states are terms. */
public interface TermSystem extends TransitionSystem {
    /** The state that a closed term starts in. */
    int start(Term term);

    /** @param spelling how to write the fresh names of the state */
    Term term(int state, IntFunction<String> spelling);

    @Override
    default String describe(int state, IntFunction<String> spelling) {
        return TermPrinter.print(term(state, spelling));
    }
}
