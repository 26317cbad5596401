package org.tempi.algebra.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.tempi.algebra.axiom.Axiom;
import org.tempi.algebra.axiom.Catalogue;
import org.tempi.algebra.axiom.Rewrite;
import org.tempi.core.budget.Budget;
import org.tempi.core.number.Order;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/**
 * Checks a proof step by step: each must be an admitted instance of an axiom, in a context that keeps a relation fine enough for
 * the claim, and the cases must cover all values.
 */
public record Replay(Program program, Claim.Law law, Budget budget) {
    public boolean accepts(Proof proof) {
        List<Condition> given = new ArrayList<>(List.of(law.condition()));
        law.times().forEach(time -> given.add(new Condition.Compare(Order.AT_LEAST, time, Expr.of(0))));
        Knowledge known =
                Knowledge.of(program.reachableFrom(law.terms()), budget).and(new Condition.All(given));
        // No axiom speaks of intervals, and the side conditions here would not see their silent steps and delays.
        return program.subtermsFrom(law.terms()).noneMatch(Term.Interval.class::isInstance)
                && law.terms().stream().allMatch(side -> hasNoNegativeDelay(side, known))
                && proves(proof, law.terms(), known);
    }

    /** A guard or a range may keep a delay from being reached, so those are left to the steps that open them. */
    private static boolean hasNoNegativeDelay(Term term, Knowledge known) {
        boolean valid = !(term instanceof Term.Delay || term instanceof Term.Timeout)
                || term.expressions().get(0) instanceof Expr.Name
                || known.isAtLeast(term.expressions().get(0), 0);
        return term instanceof Term.If
                || term instanceof Term.Indexed
                || valid && term.children().stream().allMatch(child -> hasNoNegativeDelay(child, known));
    }

    private boolean proves(Proof proof, List<Term> sides, Knowledge known) {
        if (proof instanceof Proof.TimeCases cases) {
            return proves(cases.met(), sides, known.and(cases.condition()))
                    && proves(cases.unmet(), sides, known.and(new Condition.Negated(cases.condition())));
        }
        if (proof instanceof Proof.ActionCases cases) {
            return covers(cases.cases().keySet(), sides)
                    && cases.cases().entrySet().stream()
                            .allMatch(each -> proves(
                                    each.getValue(),
                                    sides.stream()
                                            .map(side -> withAction(side, cases.variable(), each.getKey()))
                                            .toList(),
                                    known));
        }
        if (!(proof instanceof Proof.Chain chain)) {
            return known.assumptions().imply(Condition.FALSE);
        }
        Surroundings surroundings = new Surroundings(known);
        int reached = known.forms().of(sides.get(0));
        boolean valid = reached == known.forms().of(chain.start());
        for (int i = 0; valid && i < chain.steps().size(); i++) {
            valid = follows(reached, chain.steps().get(i), surroundings, known);
            reached = known.forms().of(chain.steps().get(i).after());
        }
        return valid && reached == known.forms().of(sides.get(1));
    }

    /** Swapping two CCS channels that a law does not mention changes nothing, so one of them stands for all. */
    private boolean covers(Set<Action> actions, List<Term> sides) {
        Set<Channel> mentioned = new HashSet<>();
        program.subtermsFrom(sides).forEach(term -> {
            term.usedChannels().forEach(mentioned::add);
            if (term instanceof Term.Restrict restrict) {
                restrict.channels().ranges().forEach(range -> mentioned.add(range.first()));
            }
        });
        for (Deque<Condition> pending = new ArrayDeque<>(List.of(law.condition()));
                !pending.isEmpty();
                pending.addAll(pending.remove().parts())) {
            if (pending.element() instanceof Condition.Fresh fresh) {
                mentioned.add(fresh.channel());
            }
        }
        Predicate<Channel> covered = channel -> channel.index().isEmpty()
                && actions.containsAll(List.of(Action.input(channel), Action.output(channel)));
        return !program.calculus().passesNames()
                && actions.contains(Action.TAU)
                && mentioned.stream().allMatch(covered)
                && actions.stream()
                        .flatMap(action -> action.subject().stream())
                        .anyMatch(covered.and(channel -> !mentioned.contains(channel)));
    }

    private static Term withAction(Term term, Action.Variable variable, Action action) {
        Term inner = term.mapChildren(child -> withAction(child, variable, action));
        return inner instanceof Term.Prefix prefix && prefix.action().equals(variable)
                ? new Term.Prefix(action, prefix.body())
                : inner;
    }

    private boolean follows(int before, Proof.Step step, Surroundings surroundings, Knowledge known) {
        Rewrite rewrite = step.rewrite();
        Term left = rewrite.forward() ? rewrite.from() : rewrite.to();
        Term right = rewrite.forward() ? rewrite.to() : rewrite.from();
        boolean leftToRight = rewrite.forward() != step.reversed();
        Axiom axiom = rewrite.axiom();
        return Catalogue.all().contains(axiom)
                && axiom.calculi().contains(program.calculus())
                && surroundings
                        .wayToHole(step.context())
                        .filter(way -> surroundings.keeps(
                                        way, axiom, law.equation().relation())
                                && known.forms().of(Surroundings.fill(way, leftToRight ? left : right)) == before
                                && known.forms().same(Surroundings.fill(way, leftToRight ? right : left), step.after()))
                        .isPresent()
                && (axiom.rule() instanceof Axiom.Equation equation
                        ? new Equations(known, rewrite.bindings()).justify(axiom, equation, left, right)
                        : isSchemaInstance(axiom, left, right, known));
    }

    private boolean isSchemaInstance(Axiom axiom, Term left, Term right, Knowledge known) {
        ScopeSchemas scopes = new ScopeSchemas(known, left, right);
        Substituting substituting = new Substituting(known, known.forms());
        Optional<Integer> result = Optional.of(known.forms().of(right));
        return switch (axiom.name()) {
            case "restriction of a prefix" -> scopes.restrictsPrefix();
            case "relabelling of a prefix" -> scopes.relabelsPrefix();
            case "unused name" -> scopes.dropsUnused();
            case "two scopes as one" -> scopes.merges();
            case "new over a match" -> scopes.restrictsMatch();
            case "true match" -> left instanceof Term.Match match && match.equal() && scopes.decidesMatch(true);
            case "false mismatch" -> scopes.decidesMatch(true);
            case "match of different names" -> scopes.decidesMatch(false);
            case "expansion", "expansion with names" -> result.equals(substituting.expansion(left, 0));
            case "expansion with a timeout" -> result.equals(substituting.expansion(left, 1));
            case "expansion with two timeouts" -> result.equals(substituting.expansion(left, 2));
            case "unfolding a call" -> result.equals(substituting.unfolding(left));
            case "unfolding rec" -> result.equals(substituting.recursion(left));
            case "evaluation" -> result.equals(substituting.evaluation(left));
            case "a timeout that cannot fire" ->
                left instanceof Term.Timeout timeout
                        && known.forms().same(timeout.body(), right)
                        && cannotFire(timeout);
            default -> false;
        };
    }

    private boolean cannotFire(Term.Timeout timeout) {
        boolean closed = !timeout.body().hasUnknownParts()
                && timeout.body().subterms().stream()
                        .flatMap(term -> term.expressions().stream())
                        .allMatch(Expr::isClosed);
        return closed
                && new Waiting(program, budget)
                        .stopsBefore(
                                timeout.body(),
                                Scope.EMPTY.amount(timeout.ticks()).known().orElse(0));
    }
}
