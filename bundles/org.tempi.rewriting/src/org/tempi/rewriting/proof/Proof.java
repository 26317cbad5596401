package org.tempi.rewriting.proof;

import java.util.List;

/** A goal follows by an inference from the goals of the premises. A premise may assume less than the inference allows. */
public record Proof(Goal goal, Inference inference, List<Proof> premises) {
    public Proof {
        premises = List.copyOf(premises);
    }
}
