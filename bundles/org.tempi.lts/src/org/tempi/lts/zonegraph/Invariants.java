package org.tempi.lts.zonegraph;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;

/**
 * Tells the formulas that only ask whether some visible action, a deadlock or a timelock can be reached. Their truth at the start
 * does not depend on when a part takes silent steps of its own that it has no alternative to.
 */
final class Invariants {
    private final Alphabet alphabet;

    Invariants(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    boolean suffice(Formula formula) {
        if (formula instanceof Formula.Not || formula instanceof Formula.Junction) {
            return formula.parts().stream().allMatch(this::suffice);
        }
        if (formula instanceof Formula.Reach reach) {
            return suffice(reach.unfolded());
        }
        if (formula instanceof Formula.Fixpoint fixpoint) {
            Formula again = new Formula.Variable(fixpoint.variable());
            List<Formula> clauses =
                    clauses(fixpoint.body(), fixpoint.greatest()).toList();
            List<Formula.Modal> onwards = clauses.stream()
                    .flatMap(clause -> modality(clause, fixpoint.greatest(), again).stream())
                    .toList();
            long barred = clauses.stream()
                    .filter(clause -> isAboutAnAction(clause, fixpoint.greatest()))
                    .count();
            return onwards.size() + barred == clauses.size()
                    && onwards.stream().anyMatch(modal -> new LabelTest(modal, alphabet).test(Label.TAU));
        }
        return formula instanceof Formula.Atom;
    }

    private static Stream<Formula> clauses(Formula formula, boolean universal) {
        return formula instanceof Formula.Junction junction && junction.universal() == universal
                ? junction.operands().stream().flatMap(operand -> clauses(operand, universal))
                : Stream.of(formula);
    }

    private static Optional<Formula.Modal> modality(Formula clause, boolean universal, Formula body) {
        return clause instanceof Formula.Modal modal
                        && modal.universal() == universal
                        && modal.body().equals(body)
                ? Optional.of(modal)
                : Optional.empty();
    }

    /** Whether a clause is {@code [a]ff} if universal, else {@code <a>tt}, for visible actions alone. */
    private boolean isAboutAnAction(Formula clause, boolean universal) {
        if (clause instanceof Formula.Not not) {
            return isAboutAnAction(not.body(), !universal);
        }
        return modality(clause, universal, universal ? Formula.Atom.FF : Formula.Atom.TT)
                .map(modal -> new LabelTest(modal, alphabet))
                .filter(labels -> !labels.test(Label.TAU) && !labels.test(Label.TICK))
                .isPresent();
    }
}
