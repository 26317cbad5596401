package org.tempi.process.term;

import java.util.List;
import org.tempi.lts.logic.Formula;

/** What a check or a law says about processes, without its {@code not}. */
public sealed interface Claim {
    /** A claim without variables, as a check makes. */
    sealed interface Closed extends Claim {}

    /** @param untimed whether ticks are taken for silent steps; only where the relation {@link Relation#canBeUntimed} */
    record Related(Term left, Relation relation, Term right, boolean untimed) implements Closed {
        public Related(Term left, Relation relation, Term right) {
            this(left, relation, right, false);
        }

        /** The same claim about other terms. */
        public Related between(Term one, Term other) {
            return new Related(one, relation, other, untimed);
        }
    }

    record Satisfies(Term process, Formula formula) implements Closed {}

    /** A relation for all values of the variables that meet the condition. */
    record Law(
            String name,
            List<Term.ProcessVariable> processes,
            List<Action.Variable> actions,
            List<Expr.TimeVariable> times,
            Condition condition,
            Related equation)
            implements Claim {}

    default List<Term> terms() {
        if (this instanceof Related related) {
            return List.of(related.left(), related.right());
        }
        return this instanceof Satisfies satisfies
                ? List.of(satisfies.process())
                : ((Law) this).equation().terms();
    }
}
