package org.tempi.rewriting.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.rewriting.proof.Goal;
import org.tempi.rewriting.proof.Inference;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.proof.Relation;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/**
 * What remains to be shown after coinduction. Take the least equivalence that holds {@code ~} and the goal's instances, and is kept
 * by the operations outside the basis that give a state. If the basis keeps it too, which is shown by induction on how a pair came
 * to be in it, and no other observation tells its pairs apart, then it is {@code ~}.
 *
 * <p>That fails for an operation that looks more than one step into a state. With a lookahead, no operation need keep the equivalence.
 * It holds instead the goal's instances, the pairs that the basis never tells apart, and each such pair under one other operation.
 */
final class Coinductions {
    /** An operation with a state at one place, and new variables at the others. */
    private record Probe(Operation operation, Rank rank, int place) {
        List<Term> on(Term one, Term other, Names names) {
            Term[] these = rank.arguments().stream().map(names::fresh).toArray(Term[]::new);
            Term[] those = these.clone();
            these[place] = one;
            those[place] = other;
            return List.of(operation.apply(these), operation.apply(those));
        }

        Sort state() {
            return rank.arguments().get(place);
        }

        boolean observes() {
            return !rank.result().isHidden();
        }
    }

    private final List<Probe> probes = new ArrayList<>();
    private final Statement statement;
    private final Sort state;
    private final Set<Operation> basis;
    private final int lookahead;
    private final Budget budget;
    private final Relation candidate;
    private final Relation bisimilar;

    Coinductions(Signature signature, Statement statement, Inference.Coinduction inference, Budget budget) {
        this.budget = budget;
        this.statement = statement;
        basis = inference.basis();
        lookahead = inference.lookahead();
        state = signature.sortOf(statement.left());
        Rejected.unless(
                state.isHidden() && statement.relation().equals(Relation.BEHAVIOURAL), "coinduction shows only ~");
        List<Sort> reached = new ArrayList<>(List.of(state));
        for (int next = 0; next < reached.size(); next++) {
            for (Operation operation : signature.operations()) {
                for (Rank rank : operation.builtin().isEmpty() ? operation.ranks() : List.<Rank>of()) {
                    addProbes(operation, rank, reached.get(next), reached);
                }
            }
        }
        Rejected.unless(
                Stream.concat(
                                Stream.of(state),
                                probes.stream().map(probe -> probe.rank().result()))
                        .allMatch(sort -> signature.sorts().stream()
                                .noneMatch(other -> !other.equals(sort)
                                        && other.hasKindOf(sort)
                                        && (other.isHidden() || sort.isHidden()))),
                "a hidden sort has a subsort or a supersort");
        candidate = barring(probe -> lookahead > 0 || probe.observes() || basis.contains(probe.operation()));
        bisimilar = barring(probe -> probe.observes() && !basis.contains(probe.operation()));
    }

    private void addProbes(Operation operation, Rank rank, Sort sort, List<Sort> reached) {
        for (int place = 0; place < operation.arity(); place++) {
            if (rank.arguments().get(place).equals(sort)) {
                probes.add(new Probe(operation, rank, place));
                if (rank.result().isHidden() && !reached.contains(rank.result())) {
                    reached.add(rank.result());
                }
            }
        }
    }

    private Relation barring(Predicate<Probe> barred) {
        return new Relation(
                true, probes.stream().filter(barred).map(Probe::operation).collect(Collectors.toSet()));
    }

    private Stream<Probe> basisOn(Sort sort) {
        return probes.stream().filter(probe -> probe.state().equals(sort) && basis.contains(probe.operation()));
    }

    private Statement probed(Probe probe, Statement pair, Names names) {
        List<Term> sides = probe.on(pair.left(), pair.right(), names);
        return new Statement(pair.facts(), sides.get(0), sides.get(1), probe.observes() ? Relation.EQUAL : candidate);
    }

    /** What is known of a pair that is alike, given a view of it through the basis. */
    private void addAlike(Statement pair, Statement view, Sort sort, int steps, List<Statement> hypotheses) {
        for (Probe probe : probes) {
            budget.spend(1);
            boolean inBasis = basis.contains(probe.operation());
            if (probe.state().equals(sort) && (inBasis ? steps > 0 : lookahead > 0 && !probe.observes())) {
                Statement alike = probed(probe, view, new Names(view.variables()));
                hypotheses.add(alike.map(term ->
                        Replacing.in(term, leaf -> pair.terms().contains(leaf) ? leaf : Names.bound((Variable) leaf))));
                if (inBasis && !probe.observes()) {
                    addAlike(pair, alike, probe.rank().result(), steps - 1, hypotheses);
                }
            }
        }
    }

    List<Goal> goals() {
        Statement assumed =
                Replacing.quantified(new Statement(statement.facts(), statement.left(), statement.right(), candidate));
        List<Goal> goals = new ArrayList<>();
        basisOn(state)
                .map(probe -> probed(probe, statement, new Names(statement.variables())))
                .forEach(claim -> goals.add(new Goal(claim, List.of(assumed), List.of())));
        for (Probe probe : probes) {
            if (basis.contains(probe.operation())) {
                continue;
            }
            Names names = new Names(List.of());
            Statement pair = new Statement(
                    List.of(),
                    names.fresh(probe.state()),
                    names.fresh(probe.state()),
                    probe.observes() ? bisimilar : candidate);
            Statement wrapped = probed(probe, pair, names);
            List<Statement> hypotheses = new ArrayList<>(List.of(pair, assumed));
            addAlike(pair, pair, probe.state(), Math.max(1, lookahead), hypotheses);
            if (probe.observes()) {
                goals.add(new Goal(wrapped, hypotheses, List.of()));
            } else {
                basisOn(probe.rank().result())
                        .map(outer -> probed(outer, wrapped, new Names(wrapped.variables())))
                        .forEach(claim -> goals.add(new Goal(claim, hypotheses, List.of())));
            }
        }
        return goals;
    }
}
