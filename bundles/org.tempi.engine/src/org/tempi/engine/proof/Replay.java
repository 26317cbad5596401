package org.tempi.engine.proof;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tempi.engine.algebra.Axiom;
import org.tempi.engine.algebra.Bindings;
import org.tempi.engine.algebra.Catalogue;
import org.tempi.engine.algebra.Contexts;
import org.tempi.engine.algebra.Facts;
import org.tempi.engine.algebra.Rewrite;
import org.tempi.engine.algebra.Shapes;
import org.tempi.engine.term.Claim;
import org.tempi.engine.term.Condition;
import org.tempi.engine.term.Relation;
import org.tempi.engine.term.Term;

/**
 * Checks a proof step by step, trusting nothing of the prover: each step must be an admitted instance of its axiom, in a
 * context that keeps a relation fine enough for the claim, and the cases must cover all values.
 */
public record Replay(Claim.Law law) {
    public boolean accepts(Proof proof, Facts general) {
        Facts facts = general.within(law);
        return facts.entails(Facts.hasValidDelays(Term.sum(law.terms()))) && accepts(proof, law.equation(), facts);
    }

    private boolean accepts(Proof proof, Claim.Related equation, Facts facts) {
        if (proof instanceof Proof.TimeCases cases) {
            return accepts(cases.met(), equation, facts.assuming(cases.condition()))
                    && accepts(cases.unmet(), equation, facts.assuming(new Condition.Negated(cases.condition())));
        }
        if (proof instanceof Proof.ActionCases cases) {
            return ActionKinds.of(law, equation, facts.program())
                            .filter(cases.cases().keySet()::containsAll)
                            .isPresent()
                    && cases.cases().entrySet().stream()
                            .allMatch(kind -> accepts(
                                    kind.getValue(),
                                    ActionKinds.instance(equation, cases.variable(), kind.getKey()),
                                    facts));
        }
        if (!(proof instanceof Proof.Chain chain)) {
            return facts.entails(Condition.FALSE);
        }
        return facts.shapes().same(chain.start(), equation.left())
                && facts.shapes().same(chain.end(), equation.right())
                && IntStream.range(0, chain.steps().size())
                        .allMatch(i -> accepts(chain.before(i), chain.steps().get(i), facts));
    }

    private boolean accepts(Term before, Proof.Step step, Facts facts) {
        Rewrite rewrite = step.rewrite();
        Shapes shapes = facts.shapes();
        Relation claimed = law.equation().relation();
        if (!isInstance(rewrite, facts)
                || Contexts.needsSubstitution(claimed) && !rewrite.axiom().survivesSubstitution()) {
            return false;
        }
        Change change = new Change(
                rewrite.axiom(),
                shapes.of(step.reversed() ? rewrite.to() : rewrite.from()),
                shapes.of(step.reversed() ? rewrite.from() : rewrite.to()),
                facts);
        return change.relates(shapes.of(before), shapes.of(step.after()))
                .filter(kept -> Contexts.isWithin(kept, Contexts.sufficientFor(claimed)))
                .isPresent();
    }

    private static boolean isInstance(Rewrite rewrite, Facts facts) {
        Term left = rewrite.forward() ? rewrite.from() : rewrite.to();
        Term right = rewrite.forward() ? rewrite.to() : rewrite.from();
        if (!Catalogue.all().contains(rewrite.axiom())
                || !rewrite.axiom().calculi().contains(facts.calculus())) {
            return false;
        }
        if (rewrite.axiom().rule() instanceof Axiom.Schema schema) {
            return schema.forward().apply(left, facts).stream()
                    .anyMatch(result -> facts.shapes().same(result, right));
        }
        Axiom.Equation equation = (Axiom.Equation) rewrite.axiom().rule();
        Bindings values = rewrite.bindings();
        return values.times().keySet().containsAll(equation.times())
                && equation.admits(values, facts)
                && facts.shapes().same(values.applyTo(equation.left(), UnaryOperator.identity()), left)
                && facts.shapes().same(values.applyTo(equation.right(), UnaryOperator.identity()), right);
    }

    /** The replacement of one shape by another. */
    private record Change(Axiom axiom, int from, int to, Facts facts) {
        /** The relation between two shapes, if they differ by this change alone. */
        Optional<Relation> relates(int before, int after) {
            Shapes shapes = facts.shapes();
            if (before == from && after == to || before == after) {
                return Optional.of(before == after ? Relation.STRUCTURAL : axiom.relation());
            }
            for (Term operator : List.of(Shapes.SUM, Shapes.PARALLEL)) {
                List<Integer> operands = shapes.split(operator, before);
                List<Integer> others = minus(operands, shapes.split(operator, from));
                if (others.size() + shapes.split(operator, from).size() == operands.size()
                        && shapes.join(operator, List.of(shapes.join(operator, others), to)) == after) {
                    return Contexts.lift(axiom.relation(), operator, 0, facts);
                }
            }
            for (Term operator : List.of(Shapes.SUM, Shapes.PARALLEL)) {
                List<Integer> gone = minus(shapes.split(operator, before), shapes.split(operator, after));
                if (gone.size() == 1 && shapes.split(operator, before).size() > 1) {
                    int come =
                            shapes.join(operator, minus(shapes.split(operator, after), shapes.split(operator, before)));
                    return relates(gone.get(0), come).flatMap(inner -> Contexts.lift(inner, operator, 0, facts));
                }
            }
            return withinOperand(shapes.get(before), shapes.get(after))
                    .or(() -> from == 0 ? new Change(axiom, to, from, facts).relates(after, before) : Optional.empty());
        }

        private Optional<Relation> withinOperand(Shapes.Shape before, Shapes.Shape after) {
            Term operator = before.operator();
            boolean closed = operator instanceof Term.Rec
                    || operator instanceof Term.Indexed
                    || operator == Shapes.SUM
                    || operator == Shapes.PARALLEL;
            if (!operator.equals(after.operator())
                    || closed
                    || Contexts.substitutes(operator, facts.calculus()) && !axiom.survivesSubstitution()) {
                return Optional.empty();
            }
            int[] changed = IntStream.range(0, before.operands().size())
                    .filter(i ->
                            !before.operands().get(i).equals(after.operands().get(i)))
                    .toArray();
            return changed.length != 1
                    ? Optional.empty()
                    : relates(
                                    before.operands().get(changed[0]),
                                    after.operands().get(changed[0]))
                            .flatMap(inner -> Contexts.lift(inner, operator, changed[0], facts));
        }

        private static List<Integer> minus(List<Integer> all, List<Integer> some) {
            Map<Integer, Integer> surplus =
                    some.stream().collect(Collectors.toMap(shape -> shape, shape -> 1, Integer::sum));
            return all.stream()
                    .filter(shape -> surplus.merge(shape, -1, Integer::sum) < 0)
                    .toList();
        }
    }
}
