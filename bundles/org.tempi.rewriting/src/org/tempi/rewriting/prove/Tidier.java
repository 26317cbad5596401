package org.tempi.rewriting.prove;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tempi.rewriting.linear.Inequalities;
import org.tempi.rewriting.linear.Polynomial;
import org.tempi.rewriting.proof.Chain;
import org.tempi.rewriting.proof.Goal;
import org.tempi.rewriting.proof.Inference;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.proof.Reason;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;

/** Takes the steps that need no choice: simplifies the facts by each other, solves for variables, and simplifies the claim. */
final class Tidier {
    private final Setting setting;
    private final Signature signature;

    Tidier(Setting setting) {
        this.setting = setting;
        signature = setting.signature;
    }

    Trail tidy(Goal goal) {
        return tidy(new Trail(setting, goal));
    }

    Trail tidy(Trail trail) {
        boolean factsChanged = true;
        while (factsChanged && !trail.isEvident()) {
            factsChanged = substitute(trail) || simplifyFacts(trail) || simplifyClaim(trail);
        }
        return trail;
    }

    private boolean substitute(Trail trail) {
        for (Term fact : trail.goal().facts()) {
            for (int side = 0; side < 2 && fact.is(Builtin.EQUAL); side++) {
                Term value = fact.arguments().get(1 - side);
                if (fact.arguments().get(side) instanceof Variable variable
                        && variable.sort().holds(value)
                        && !Terms.contains(value, variable::equals)) {
                    setting.weigh(value);
                    trail.take(
                            new Inference.Substitute(variable, value),
                            Schemes.substituted(trail.goal(), variable, value, false));
                    return true;
                }
            }
        }
        return false;
    }

    /** The newest first, since it may not be simplified at all. */
    private boolean simplifyFacts(Trail trail) {
        boolean changed = false;
        List<Term> facts = trail.goal().facts();
        for (int i = facts.size() - 1; i >= 0 && !trail.isEvident(); i--) {
            Term fact = facts.get(i);
            List<Term> others = new ArrayList<>(trail.goal().facts());
            others.remove(fact);
            // A hypothesis would only rewrite its own instances away.
            List<Statement> hypotheses = trail.goal().hypotheses().stream()
                    .filter(hypothesis -> hypothesis.relation().behavioural())
                    .toList();
            Chain chain = new Simplifier(setting, others, hypotheses)
                    .keepingComparisons()
                    .rewrite(fact);
            boolean implied = chain.steps().size() == 1
                    && chain.end().is(Builtin.TRUE)
                    && chain.steps().get(0).reason() instanceof Reason.Arithmetic;
            // An equality says more to rewriting than the bounds that imply it.
            chain = chain.steps().isEmpty() || implied && fact.is(Builtin.EQUAL) ? solved(fact) : chain;
            if (!chain.end().equals(fact)) {
                others.add(Math.min(i, others.size()), chain.end());
                trail.take(new Inference.Derive(chain), trail.statement().withFacts(others));
                changed = true;
            }
        }
        return changed;
    }

    /** An equality of integers, with a variable alone on one side, or else its greatest unknown. */
    private Chain solved(Term fact) {
        if (!fact.is(Builtin.EQUAL) || !Inequalities.isComparison(fact, signature)) {
            return Chain.of(fact);
        }
        Polynomial gap = setting.logic
                .polynomial(fact.arguments().get(0))
                .minus(setting.logic.polynomial(fact.arguments().get(1)));
        List<Term> factors = gap.products().stream().flatMap(List::stream).toList();
        return gap.products().stream()
                .filter(product ->
                        product.size() == 1 && gap.coefficient(product).abs().equals(BigInteger.ONE))
                .map(product -> product.get(0))
                .filter(unknown -> factors.stream()
                                .filter(factor -> Terms.contains(factor, unknown::equals))
                                .count()
                        == 1)
                .max(Comparator.<Term, Boolean>comparing(Variable.class::isInstance)
                        .thenComparing(setting.order::compare))
                .map(unknown -> signature.equal(
                        unknown,
                        Polynomial.unknown(unknown)
                                .minus(gap.times(gap.coefficient(List.of(unknown))))
                                .toTerm(signature)))
                .map(solved -> new Chain(
                        fact,
                        List.of(new Chain.Step(Names.hole(signature.bool()), fact, solved, new Reason.Evaluation())),
                        solved))
                .orElse(Chain.of(fact));
    }

    /** Whether it gave a new fact. A conjunction is left whole, since it may be what an induction needs. */
    private boolean simplifyClaim(Trail trail) {
        Simplifier simplifier =
                new Simplifier(setting, trail.goal().facts(), trail.goal().hypotheses());
        Statement statement = trail.statement();
        Chain left = simplifier.rewrite(statement.left(), statement.relation());
        Chain right = simplifier.rewrite(statement.right(), statement.relation());
        if (!left.steps().isEmpty() || !right.steps().isEmpty()) {
            trail.take(new Inference.Rewrite(left, right), statement.withSides(left.end(), right.end()));
        }
        while (!trail.isEvident() && !statement.relation().behavioural()) {
            statement = trail.statement();
            Term claim = statement.left();
            List<Term> parts = claim.arguments();
            if (!statement.right().is(Builtin.TRUE)) {
                Chain equality = simplifier.rewrite(signature.equal(claim, statement.right()));
                if (equality.steps().isEmpty()) {
                    return false;
                }
                trail.take(new Inference.Restate(equality), claiming(statement, equality.end()));
            } else if (claim.is(Builtin.EQUAL)) {
                trail.take(new Inference.Unpack(), statement.equating(parts.get(0), parts.get(1)));
            } else if (setting.logic.isConnective(claim) && !claim.is(Builtin.AND)) {
                Statement assuming =
                        statement.assuming(claim.is(Builtin.OR) ? signature.not(parts.get(0)) : parts.get(0));
                trail.take(
                        new Inference.Unpack(),
                        claiming(assuming, claim.is(Builtin.NOT) ? signature.truth(false) : parts.get(1)));
                return true;
            } else {
                return false;
            }
        }
        return false;
    }

    Statement claiming(Statement statement, Term claim) {
        return statement.equating(claim, signature.truth(true));
    }
}
