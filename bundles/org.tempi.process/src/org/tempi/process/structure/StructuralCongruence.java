package org.tempi.process.structure;

import java.util.List;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** Decides {@code ===}. A call stands for the body of its definition. */
public final class StructuralCongruence {
    private StructuralCongruence() {}

    /** Nothing, where the terms do not match but might be congruent all the same; above all under replication. */
    public static Optional<Boolean> decide(Program program, Term left, Term right, Budget budget) {
        Standardiser standardiser = new Standardiser(program, List.of(left, right), budget);
        boolean matches = new Matcher(standardiser, budget)
                .matches(standardiser.standardise(left), standardiser.standardise(right));
        return matches || !standardiser.isDoubtful() ? Optional.of(matches) : Optional.empty();
    }
}
