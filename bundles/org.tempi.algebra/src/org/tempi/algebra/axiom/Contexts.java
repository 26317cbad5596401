package org.tempi.algebra.axiom;

import java.util.List;
import java.util.Optional;
import org.tempi.process.term.Action;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/** Which relation between two terms is left of a relation between their operands. */
public final class Contexts {
    /** The relations that rewriting keeps track of, finest first. */
    public static final List<Relation> SCALE =
            List.of(Relation.STRUCTURAL, Relation.STRONG, Relation.STRICT, Relation.OBSERVATION, Relation.WEAK);

    private Contexts() {}

    public static boolean isWithin(Relation finer, Relation coarser) {
        return SCALE.indexOf(finer) <= SCALE.indexOf(coarser);
    }

    /** The coarsest relation of the scale that implies a given one. */
    public static Relation sufficientFor(Relation wanted) {
        if (SCALE.contains(wanted)) {
            return wanted;
        }
        boolean partsWeakPairs = wanted == Relation.BRANCHING || wanted.seesDivergence();
        return wanted.ignoresSilentSteps() && !partsWeakPairs ? Relation.WEAK : Relation.STRONG;
    }

    public static boolean needsSubstitution(Relation relation) {
        return relation.substitutes() || relation == Relation.OPEN;
    }

    /** Whether an operator can make two free names of its operand equal. An action variable may be an input. */
    public static boolean substitutes(Term operator, Calculus calculus) {
        return calculus.passesNames()
                && operator instanceof Term.Prefix prefix
                && (prefix.action() instanceof Action.Variable
                        || !operator.boundNames().isEmpty());
    }

    /** The relation between two terms that differ in one operand, if there is any. */
    public static Optional<Relation> lift(Relation relation, Term operator, int operand, Facts facts) {
        // Without time, == has no ticks to be strict about.
        Relation inner = relation == Relation.OBSERVATION && !facts.calculus().isTimed() ? Relation.STRICT : relation;
        if (isWithin(inner, Relation.STRICT)) {
            return Optional.of(inner);
        }
        if (operator instanceof Term.Prefix || operator instanceof Term.Interval) {
            return Optional.of(Relation.STRICT);
        }
        if (operator instanceof Term.Delay || operator instanceof Term.Timeout && operand == 1) {
            return Optional.of(
                    facts.entails(Facts.atLeast(operator.expressions().get(0), Expr.of(1)))
                            ? Relation.OBSERVATION
                            : inner);
        }
        // A silent step would settle the choice or the timeout, or be repeated for ever.
        boolean breaks = operator instanceof Term.Sum
                || operator instanceof Term.Timeout
                || operator instanceof Term.Replicate
                || operator instanceof Term.Rec
                || operator instanceof Term.Indexed indexed && !indexed.parallel()
                || operator instanceof Term.Each each && !each.parallel();
        return breaks ? Optional.empty() : Optional.of(inner);
    }
}
