package org.tempi.lts.logic;

import java.util.List;
import java.util.Optional;

/** Lets a formula be decided on a system that is only branching bisimilar to the process. */
public enum WeakForms {
    /** For any such system. */
    EQUIVALENT,
    /** For the least one. It keeps every deadlock, although it also makes one of a silent loop. */
    QUOTIENT;

    /** Whether a formula is its own weak form. For {@link #EQUIVALENT}, it is then as true of the system as of the process. */
    public boolean leaves(Formula formula) {
        return sufficient(formula).equals(Optional.of(formula));
    }

    /**
     * A formula that, if true of the system, makes the given one true of the process. A box is made weak, so that it speaks of
     * more paths; a strong diamond has no such form.
     */
    public Optional<Formula> sufficient(Formula formula) {
        return sufficient(formula, false);
    }

    private Optional<Formula> sufficient(Formula formula, boolean negated) {
        if (formula instanceof Formula.Not not) {
            return sufficient(not.body(), !negated).map(Formula.Not::new);
        }
        if (formula instanceof Formula.Junction junction) {
            List<Formula> operands = junction.operands().stream()
                    .flatMap(operand -> sufficient(operand, negated).stream())
                    .toList();
            return Optional.<Formula>of(new Formula.Junction(junction.universal(), operands))
                    .filter(all -> operands.size() == junction.operands().size());
        }
        if (formula instanceof Formula.Modal modal) {
            return modal.weak() || modal.universal() != negated
                    ? sufficient(modal.body(), negated)
                            .map(body -> new Formula.Modal(modal.universal(), true, modal.actions(), body))
                    : Optional.empty();
        }
        if (formula instanceof Formula.Fixpoint fixpoint) {
            return sufficient(fixpoint.body(), negated)
                    .map(body -> new Formula.Fixpoint(fixpoint.greatest(), fixpoint.variable(), body));
        }
        // A run of one system is matched by a run of the other that passes only related states, and as many ticks.
        if (formula instanceof Formula.Reach reach) {
            return sufficient(reach.body(), negated).map(body -> new Formula.Reach(reach.universal(), body));
        }
        if (formula instanceof Formula.Within within) {
            return sufficient(within.body(), negated).map(body -> new Formula.Within(within.ticks(), body));
        }
        if (formula instanceof Formula.Eventually) {
            // A silent loop makes it false, and may have been reduced away.
            return Optional.empty();
        }
        return Optional.of(formula).filter(atom -> atom != Formula.Atom.DEADLOCK_FREE || this == QUOTIENT && !negated);
    }
}
