package org.tempi.rewriting.theory;

import java.util.List;
import org.tempi.rewriting.term.Signature;

/** A theory with all that it inherits. The rules are in the order in which they are tried. */
public record Theory(Signature signature, List<Rule> equations, List<Rule> transitions) {
    public Theory {
        equations = List.copyOf(equations);
        transitions = List.copyOf(transitions);
    }
}
