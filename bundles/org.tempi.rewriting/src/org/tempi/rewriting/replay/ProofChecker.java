package org.tempi.rewriting.replay;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.rewriting.proof.Goal;
import org.tempi.rewriting.proof.Inference;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.proof.Proof;
import org.tempi.rewriting.proof.Relation;
import org.tempi.rewriting.proof.Source;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;

/** Replays proofs in one theory, and those of the lemmas that they use. It recurses on proofs and terms. */
public final class ProofChecker {
    private final Signature signature;
    private final Set<Rule> equations;
    private final Chains chains;
    private final Evaluations evaluations;
    private final Inductions inductions;
    private final Budget budget;
    private final Set<Source> cited = new LinkedHashSet<>();

    private ProofChecker(Theory theory, Budget budget) {
        this.budget = budget;
        signature = theory.signature();
        equations = new HashSet<>(theory.equations());
        Data data = new Data(theory);
        chains = new Chains(theory, data, this::cite, budget);
        evaluations = chains.evaluations();
        inductions = new Inductions(signature, data);
    }

    /**
     * The equations and lemmas that a proof leans on, directly or not.
     *
     * @throws Rejected if it does not prove the statement
     */
    public static Set<Source> check(Theory theory, Statement statement, Proof proof, Budget budget) {
        ProofChecker checker = new ProofChecker(theory, budget);
        checker.checkClosed(statement, proof);
        return checker.cited;
    }

    private void checkClosed(Statement statement, Proof proof) {
        Rejected.unless(
                statement.relation().barred().isEmpty() && covers(proof.goal(), Goal.of(statement)),
                "the proof is of something else");
        check(proof);
    }

    private void cite(Source source) {
        if (!cited.add(source)) {
            return;
        }
        if (source instanceof Source.Lemma lemma) {
            checkClosed(lemma.statement(), lemma.proof());
        } else {
            Rejected.unless(equations.contains(((Source.Equation) source).rule()), "an equation is not of the theory");
        }
    }

    private void check(Proof proof) {
        budget.spend(1);
        Goal goal = proof.goal();
        Rejected.unless(
                goal.statement().variables().stream().noneMatch(Names::isBound), "a goal holds a bound variable");
        List<Goal> shown = proof.premises().stream().map(Proof::goal).toList();
        if (proof.inference() instanceof Inference.Generalise general) {
            Replacing.checkValues(general.values());
            Rejected.unless(
                    Collections.disjoint(general.values().keySet(), goal.variables()), "a general variable is not new");
            shown = shown.stream()
                    .map(premise -> premise.with(Replacing.in(premise.statement(), general.values())))
                    .toList();
        }
        for (Goal needed : remaining(goal, proof.inference())) {
            Rejected.unless(shown.stream().anyMatch(premise -> covers(premise, needed)), "a premise is missing");
        }
        proof.premises().forEach(this::check);
    }

    /** Whether one goal claims as much as another, and assumes no more. */
    private boolean covers(Goal shown, Goal needed) {
        Statement these = shown.statement();
        Statement those = needed.statement();
        return (Chains.areSides(these.left(), these.right(), those.left(), those.right())
                                && these.relation().equals(those.relation())
                        || Chains.areSides(these.left(), these.right(), signature.truth(false), signature.truth(true))
                                && !these.relation().behavioural())
                && evaluations.consequences(those.facts()).containsAll(these.facts())
                && needed.hypotheses().containsAll(shown.hypotheses())
                && needed.descents().containsAll(shown.descents());
    }

    private List<Goal> remaining(Goal goal, Inference inference) {
        Statement statement = goal.statement();
        if (inference instanceof Inference.Substitute known) {
            Rejected.unless(
                    goal.facts().contains(signature.equal(known.variable(), known.value())), "a value is not known");
            return List.of(inductions.substituted(goal, known.variable(), known.value(), false));
        } else if (inference instanceof Inference.Cases cases) {
            return inductions.cases(goal, cases);
        } else if (inference instanceof Inference.Induction induction) {
            return inductions.structural(goal, induction);
        } else if (inference instanceof Inference.Measure measure) {
            return List.of(inductions.measured(statement, measure.integer()));
        } else if (inference instanceof Inference.Coinduction coinduction) {
            return new Coinductions(signature, statement, coinduction, budget).goals();
        }
        return statements(goal, inference).stream().map(goal::with).toList();
    }

    /** What remains after an inference that leaves the hypotheses as they are. */
    private List<Statement> statements(Goal goal, Inference inference) {
        Statement statement = goal.statement();
        Term left = statement.left();
        Term right = statement.right();
        if (inference instanceof Inference.Evident) {
            Rejected.unless(
                    left.equals(right) || goal.facts().contains(signature.truth(false)), "a goal is not evident");
            return List.of();
        } else if (inference instanceof Inference.Rewrite rewrite) {
            return List.of(statement.withSides(
                    chains.end(rewrite.left(), left, statement.relation(), goal),
                    chains.end(rewrite.right(), right, statement.relation(), goal)));
        } else if (inference instanceof Inference.Derive derive) {
            Term fact = derive.fact().start();
            Rejected.unless(goal.facts().contains(fact), "what is rewritten is no fact");
            return List.of(statement.assuming(chains.end(derive.fact(), fact, Relation.EQUAL, goal)));
        } else if (inference instanceof Inference.Restate restate) {
            return List.of(claiming(
                    statement, chains.end(restate.equality(), signature.equal(left, right), Relation.EQUAL, goal)));
        } else if (inference instanceof Inference.Split split) {
            Rejected.unless(signature.bool().holds(split.condition()), "a split is on no truth value");
            return List.of(statement.assuming(split.condition()), statement.assuming(signature.not(split.condition())));
        } else if (inference instanceof Inference.Use use) {
            return List.of(statement.assuming(formula(use, goal)));
        } else if (inference instanceof Inference.Unpack) {
            return unpacked(statement);
        } else if (inference instanceof Inference.Congruence) {
            int arity = left.arguments().size();
            Rejected.unless(
                    arity > 0
                            && left.tag() == right.tag()
                            && arity == right.arguments().size(),
                    "the tops differ");
            return IntStream.range(0, arity)
                    .mapToObj(i -> statement.equating(
                            left.arguments().get(i), right.arguments().get(i)))
                    .toList();
        }
        return List.of(statement);
    }

    private Statement claiming(Statement statement, Term claim) {
        return statement.equating(claim, signature.truth(true));
    }

    private Term formula(Inference.Use use, Goal goal) {
        Statement instance = chains.instance(use.source(), use.values(), goal);
        Rejected.unless(
                !(use.source() instanceof Source.Equation)
                        && !instance.relation().behavioural(),
                "an instance is no fact");
        Term formula = signature.equal(instance.left(), instance.right());
        for (Term fact : instance.facts()) {
            Term truth = signature.bool().holds(fact) ? fact : signature.equal(fact, signature.truth(true));
            formula = signature.operation(Builtin.IMPLIES).apply(truth, formula);
        }
        return formula;
    }

    private List<Statement> unpacked(Statement statement) {
        Term claim = statement.left();
        List<Term> parts = claim.arguments();
        Rejected.unless(
                statement.right().is(Builtin.TRUE) && (claim.is(Builtin.EQUAL) || evaluations.isConnective(claim)),
                "a claim has no parts");
        if (claim.is(Builtin.EQUAL)) {
            return List.of(statement.equating(parts.get(0), parts.get(1)));
        } else if (claim.is(Builtin.AND)) {
            return parts.stream().map(part -> claiming(statement, part)).toList();
        }
        return List.of(claiming(
                statement.assuming(claim.is(Builtin.OR) ? signature.not(parts.get(0)) : parts.get(0)),
                claim.is(Builtin.NOT) ? signature.truth(false) : parts.get(1)));
    }
}
