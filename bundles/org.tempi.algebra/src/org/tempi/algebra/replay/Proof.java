package org.tempi.algebra.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tempi.algebra.axiom.Rewrite;
import org.tempi.process.term.Action;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Term;

/** A proof that two terms are related, for all values of their variables. */
public sealed interface Proof {
    /**
     * One rewrite somewhere in a term.
     *
     * @param context the whole term, with {@link Rewrite#HOLE} for what changes
     */
    record Step(Rewrite rewrite, boolean reversed, Term context, Term after) {}

    /** Rewrites that lead from a term to the other side, up to the order of operands. */
    record Chain(Term start, List<Step> steps) implements Proof {
        public Term end() {
            return steps.isEmpty() ? start : steps.get(steps.size() - 1).after();
        }

        public Chain then(Step step) {
            return new Chain(
                    start, Stream.concat(steps.stream(), Stream.of(step)).toList());
        }

        public Chain then(Chain more) {
            return new Chain(
                    start, Stream.concat(steps.stream(), more.steps.stream()).toList());
        }

        public Term before(int step) {
            return step == 0 ? start : steps.get(step - 1).after();
        }

        public Chain reversed() {
            List<Step> back = new ArrayList<>();
            for (int i = steps.size() - 1; i >= 0; i--) {
                back.add(new Step(
                        steps.get(i).rewrite(),
                        !steps.get(i).reversed(),
                        steps.get(i).context(),
                        before(i)));
            }
            return new Chain(end(), back);
        }
    }

    /** One proof for the times that meet a condition, and one for the others. */
    record TimeCases(Condition condition, Proof met, Proof unmet) implements Proof {}

    /** One proof for each kind of action that a variable can be. */
    record ActionCases(Action.Variable variable, Map<Action, Proof> cases) implements Proof {}

    /** No values meet the assumptions. */
    record Vacuous() implements Proof {}

    default Stream<Chain> chains() {
        if (this instanceof TimeCases cases) {
            return Stream.concat(cases.met().chains(), cases.unmet().chains());
        }
        if (this instanceof ActionCases cases) {
            return cases.cases().values().stream().flatMap(Proof::chains);
        }
        return this instanceof Chain chain ? Stream.of(chain) : Stream.empty();
    }
}
