package org.tempi.rewriting.prove;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.tempi.rewriting.proof.Certificate;
import org.tempi.rewriting.proof.Chain;
import org.tempi.rewriting.proof.Goal;
import org.tempi.rewriting.proof.Inference;
import org.tempi.rewriting.proof.Proof;
import org.tempi.rewriting.proof.Reason;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;

/** Inferences with one premise each, that lead from a goal to the current one. Proofs keep only the facts that they need. */
final class Trail {
    private record Move(Goal from, Inference inference) {}

    private final Setting setting;
    private final List<Move> moves = new ArrayList<>();
    private Goal goal;

    Trail(Setting setting, Goal goal) {
        this.setting = setting;
        this.goal = goal.with(setting.logic.flat(goal.statement()));
    }

    Trail copy() {
        Trail copy = new Trail(setting, goal);
        copy.moves.addAll(moves);
        return copy;
    }

    Goal goal() {
        return goal;
    }

    Statement statement() {
        return goal.statement();
    }

    void take(Inference inference, Statement next) {
        take(inference, goal.with(next));
    }

    void take(Inference inference, Goal next) {
        moves.add(new Move(goal, inference));
        weaken(next);
    }

    /** Goes on with a goal that assumes less. */
    void weaken(Goal next) {
        goal = next.with(setting.logic.flat(next.statement()));
    }

    boolean isEvident() {
        return statement().left().equals(statement().right()) || goal.facts().contains(setting.signature.truth(false));
    }

    /** The whole proof, given an inference for the current goal and the proofs of its premises. */
    Proof end(Inference inference, List<Proof> premises) {
        return end(node(goal, inference, premises));
    }

    /** The whole proof, given one of the current goal. */
    Proof end(Proof last) {
        Proof proof = last;
        for (int i = moves.size() - 1; i >= 0; i--) {
            Move move = moves.get(i);
            boolean onlyAdds =
                    move.inference() instanceof Inference.Derive || move.inference() instanceof Inference.Use;
            if (!onlyAdds || !move.from().facts().containsAll(proof.goal().facts())) {
                proof = node(move.from(), move.inference(), List.of(proof));
            }
        }
        return proof;
    }

    private Proof node(Goal whole, Inference inference, List<Proof> premises) {
        Set<Term> needed = new HashSet<>();
        premises.forEach(premise -> needed.addAll(premise.goal().facts()));
        Predicate<Term> kept = needed::contains;
        if (inference instanceof Inference.Evident) {
            kept = fact -> fact.is(Builtin.FALSE)
                    && !whole.statement().left().equals(whole.statement().right());
        } else if (inference instanceof Inference.Rewrite rewrite) {
            addFacts(rewrite.left(), needed);
            addFacts(rewrite.right(), needed);
        } else if (inference instanceof Inference.Derive derive) {
            needed.add(derive.fact().start());
            addFacts(derive.fact(), needed);
        } else if (inference instanceof Inference.Restate restate) {
            addFacts(restate.equality(), needed);
        } else if (inference instanceof Inference.Substitute known) {
            Term equality = setting.signature.equal(known.variable(), known.value());
            kept = fact -> fact.equals(equality) || yields(fact, known.variable(), List.of(known.value()), needed);
        } else if (inference instanceof Inference.Cases cases && cases.subject() instanceof Variable variable) {
            kept = fact -> yields(fact, variable, cases.patterns(), needed);
        } else if (inference instanceof Inference.Generalise general) {
            List.copyOf(needed).forEach(fact -> needed.add(Terms.substitute(fact, general.values())));
        } else if (inference instanceof Inference.Induction
                || inference instanceof Inference.Measure
                || inference instanceof Inference.Coinduction) {
            kept = fact -> true;
        }
        return new Proof(
                whole.with(whole.statement()
                        .withFacts(whole.facts().stream().filter(kept).toList())),
                inference,
                premises);
    }

    private boolean yields(Term fact, Variable variable, List<Term> values, Set<Term> needed) {
        Set<Term> parts = new HashSet<>();
        values.forEach(value -> setting.logic.addParts(Terms.substitute(fact, Map.of(variable, value)), true, parts));
        return !Collections.disjoint(parts, needed);
    }

    private void addFacts(Chain chain, Set<Term> facts) {
        for (Chain.Step step : chain.steps()) {
            if (step.reason() instanceof Reason.Fact assumed) {
                facts.add(assumed.fact());
            } else if (step.reason() instanceof Reason.Instance instance) {
                instance.settled().forEach(inner -> addFacts(inner, facts));
            } else if (step.reason() instanceof Reason.Arithmetic arithmetic) {
                addFacts(arithmetic.certificate(), facts);
            }
        }
    }

    private void addFacts(Certificate certificate, Set<Term> facts) {
        if (certificate instanceof Certificate.Apart apart) {
            facts.add(setting.signature.not(setting.signature.equal(apart.left(), apart.right())));
            addFacts(apart.less(), facts);
            addFacts(apart.greater(), facts);
        } else {
            addFacts(((Certificate.Contradiction) certificate).bound(), facts);
        }
    }

    private void addFacts(Certificate.Bound bound, Set<Term> facts) {
        setting.effort.spend(1);
        if (bound instanceof Certificate.Given given) {
            facts.add(given.comparison());
        } else if (bound instanceof Certificate.Sum sum) {
            addFacts(sum.bound(), facts);
            addFacts(sum.other(), facts);
        } else if (bound instanceof Certificate.Product product) {
            addFacts(product.bound(), facts);
            addFacts(product.other(), facts);
        }
    }
}
