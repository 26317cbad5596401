package org.tempi.symbolic;

import java.util.List;

/**
 * That two automata are timed bisimilar whenever a condition holds, or exactly then.
 *
 * @param parameters the variables of the arguments, in the order of the text
 */
public record AutomataClaim(
        Instance left, Instance right, List<String> parameters, Constraint condition, boolean weakest) {
    public record Instance(DataAutomaton automaton, List<Affine> arguments) {}
}
