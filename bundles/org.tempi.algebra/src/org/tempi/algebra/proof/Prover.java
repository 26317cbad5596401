package org.tempi.algebra.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.algebra.axiom.Abstraction;
import org.tempi.algebra.axiom.Axiom;
import org.tempi.algebra.axiom.Catalogue;
import org.tempi.algebra.axiom.Contexts;
import org.tempi.algebra.axiom.Facts;
import org.tempi.algebra.axiom.Site;
import org.tempi.algebra.replay.Proof;
import org.tempi.algebra.replay.Replay;
import org.tempi.core.budget.Budget;
import org.tempi.process.term.Action;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/**
 * Proves laws by the axioms. It tries a single step, then normal forms, then removing silent steps, then a short search, and
 * splits into cases where times or actions demand it. Every proof passes {@link Replay} before it is returned.
 */
public final class Prover {
    private static final long NORMALISING_EFFORT = 6_000_000;
    private static final long SEARCH_EFFORT = 150_000;
    private static final int MOST_SPLITS = 400;

    private final Claim.Law law;
    private final Relation kept;
    private final boolean substituted;
    private final boolean thorough;
    private int splits;

    private Prover(Claim.Law law, boolean thorough) {
        this.thorough = thorough;
        this.law = law;
        kept = Contexts.sufficientFor(law.equation().relation());
        substituted = Contexts.needsSubstitution(law.equation().relation());
    }

    /** An equation without variables as a law. */
    public static Claim.Law lawOf(Claim.Related equation) {
        return new Claim.Law("", List.of(), List.of(), List.of(), Condition.TRUE, equation);
    }

    public static Optional<Proof> prove(Program program, Claim.Law law, Budget budget) {
        return replayed(program, law, true, budget);
    }

    /** Without the search and the cases of actions, which are what takes long when a law is false. */
    public static Optional<Proof> proveQuickly(Program program, Claim.Law law, Budget budget) {
        return replayed(program, law, false, budget);
    }

    private static Optional<Proof> replayed(Program program, Claim.Law law, boolean thorough, Budget budget) {
        Abstraction data = new Abstraction(program);
        Claim.Law plain = data.hide(law);
        // The cases of an action do not cover two on one channel whose values differ.
        List<Action.Variable> split = thorough && plain == law ? law.actions() : List.of();
        return search(data.program(), plain, thorough, split, budget)
                .filter(new Replay(data.program(), plain, budget)::accepts);
    }

    /** What the search takes for a proof of a law without data, before it is replayed. */
    public static Optional<Proof> search(Program program, Claim.Law law, boolean thorough, Budget budget) {
        return search(program, law, thorough, thorough ? law.actions() : List.of(), budget);
    }

    private static Optional<Proof> search(
            Program program, Claim.Law law, boolean thorough, List<Action.Variable> split, Budget budget) {
        if (hasIntervals(program, law.terms())) {
            return Optional.empty();
        }
        return budget.attempt(
                        NORMALISING_EFFORT,
                        () -> new Prover(law, thorough)
                                .prove(law.equation(), new Facts(program, true, budget).within(law), split))
                .flatMap(found -> found);
    }

    /** The axioms do not cover them. */
    static boolean hasIntervals(Program program, List<Term> terms) {
        return program.subtermsFrom(terms).anyMatch(Term.Interval.class::isInstance);
    }

    private Optional<Proof> prove(Claim.Related equation, Facts facts, List<Action.Variable> actions) {
        Optional<Proof> general = byTimes(equation, facts);
        Optional<List<Action>> kinds = actions.isEmpty() || general.isPresent()
                ? Optional.empty()
                : ActionKinds.of(law, equation, facts.program());
        if (kinds.isEmpty()) {
            return general;
        }
        Map<Action, Proof> cases = new LinkedHashMap<>();
        for (Action kind : kinds.get()) {
            Optional<Proof> proof = prove(
                    ActionKinds.instance(equation, actions.get(0), kind), facts, actions.subList(1, actions.size()));
            if (proof.isEmpty()) {
                return Optional.empty();
            }
            cases.put(kind, proof.get());
        }
        return Optional.of(new Proof.ActionCases(actions.get(0), cases));
    }

    private Optional<Proof> byTimes(Claim.Related equation, Facts facts) {
        if (facts.entails(Condition.FALSE)) {
            return Optional.of(new Proof.Vacuous());
        }
        try {
            return byRewriting(equation, facts).map(Proof.class::cast);
        } catch (Recorder.Undecided undecided) {
            Condition condition = undecided.condition();
            return ++splits > MOST_SPLITS
                    ? Optional.empty()
                    : byTimes(equation, facts.assuming(condition))
                            .flatMap(met -> byTimes(equation, facts.assuming(new Condition.Negated(condition)))
                                    .map(unmet -> new Proof.TimeCases(condition, met, unmet)));
        }
    }

    private Optional<Proof.Chain> byRewriting(Claim.Related equation, Facts facts) {
        Tactics tactics = new Tactics(facts);
        Meeting meeting = new Meeting(facts);
        List<Proof.Chain> sides = equation.terms().stream()
                .map(side -> new Proof.Chain(side, List.of()))
                .toList();
        List<Axiom> shrinking = Stream.concat(Catalogue.SIMPLIFYING.stream(), Catalogue.SILENT.stream())
                .toList();
        UnaryOperator<Proof.Chain> shrink =
                chain -> chain.then(tactics.exhaust(Site.root(chain.end(), substituted), shrinking, kept));
        UnaryOperator<Proof.Chain> normalise =
                chain -> chain.then(tactics.normalise(Site.root(chain.end(), substituted), kept));
        Optional<Proof.Chain> proof = meeting.add(sides).or(() -> widen(meeting, tactics, 1));
        if (proof.isEmpty() && !Contexts.isWithin(kept, Relation.STRONG)) {
            List<Proof.Chain> shrunk = sides.stream().map(shrink).toList();
            proof = meeting.add(shrunk)
                    .or(() -> meeting.add(shrunk.stream()
                            .map(chain -> settle(chain, normalise, shrink))
                            .toList()));
        }
        return proof.or(() -> meeting.add(sides.stream()
                        .map(chain -> Contexts.isWithin(kept, Relation.STRONG)
                                ? normalise.apply(chain)
                                : settle(chain, normalise, shrink))
                        .toList()))
                .or(() -> thorough ? widen(meeting, tactics, 3) : Optional.empty());
    }

    /** Normalises and shrinks in turn, until shrinking finds nothing. */
    private static Proof.Chain settle(
            Proof.Chain start, UnaryOperator<Proof.Chain> normalise, UnaryOperator<Proof.Chain> shrink) {
        Proof.Chain normal = normalise.apply(start);
        Proof.Chain shrunk = shrink.apply(normal);
        return shrunk.steps().size() == normal.steps().size() ? normal : settle(shrunk, normalise, shrink);
    }

    private Optional<Proof.Chain> widen(Meeting meeting, Tactics tactics, int rounds) {
        return tactics.facts()
                .budget()
                .attempt(SEARCH_EFFORT * rounds / 3, () -> {
                    Optional<Proof.Chain> proof = Optional.empty();
                    for (int round = 0; round < rounds && proof.isEmpty(); round++) {
                        proof = meeting.widen(chain -> successors(chain, tactics));
                    }
                    return proof;
                })
                .flatMap(found -> found);
    }

    private List<Proof.Chain> successors(Proof.Chain chain, Tactics tactics) {
        List<Proof.Chain> successors = new ArrayList<>();
        for (Site site : Site.root(chain.end(), substituted).all(tactics.facts())) {
            for (Axiom axiom : Catalogue.all()) {
                for (boolean forward : axiom == Catalogue.UNFOLD ? List.of(true) : List.of(true, false)) {
                    tactics.facts().budget().spend(1);
                    tactics.allowed(site, axiom, forward, kept)
                            .forEach(rewrite -> successors.add(chain.then(Recorder.step(site, rewrite))));
                }
            }
        }
        return successors;
    }

    /** The terms that have been reached from either side. A proof is found when one is reached from both. */
    private static final class Meeting {
        private final Facts facts;
        private final List<Map<Integer, Proof.Chain>> reached = List.of(new HashMap<>(), new HashMap<>());
        private final List<Deque<Proof.Chain>> frontiers = List.of(new ArrayDeque<>(), new ArrayDeque<>());

        Meeting(Facts facts) {
            this.facts = facts;
        }

        Optional<Proof.Chain> add(List<Proof.Chain> leftAndRight) {
            return add(0, leftAndRight.get(0), true).or(() -> add(1, leftAndRight.get(1), true));
        }

        private Optional<Proof.Chain> add(int side, Proof.Chain chain, boolean urgent) {
            int shape = facts.shapes().of(chain.end());
            if (reached.get(side).putIfAbsent(shape, chain) == null) {
                if (urgent) {
                    frontiers.get(side).addFirst(chain);
                } else {
                    frontiers.get(side).addLast(chain);
                }
            }
            return reached.get(1 - side).containsKey(shape)
                    ? Optional.of(join(reached.get(0).get(shape), reached.get(1).get(shape)))
                    : Optional.empty();
        }

        Optional<Proof.Chain> widen(Function<Proof.Chain, List<Proof.Chain>> successors) {
            int[] due = frontiers.stream().mapToInt(Deque::size).toArray();
            for (int turn = 0; turn < 2 * Math.max(due[0], due[1]); turn++) {
                int side = turn % 2;
                for (Proof.Chain next : turn / 2 < due[side]
                        ? successors.apply(frontiers.get(side).remove())
                        : List.<Proof.Chain>of()) {
                    Optional<Proof.Chain> proof = add(side, next, false);
                    if (proof.isPresent()) {
                        return proof;
                    }
                }
            }
            return Optional.empty();
        }

        /** Out along one chain and back along the other, turning at the first term that they share. */
        private Proof.Chain join(Proof.Chain left, Proof.Chain right) {
            Map<Integer, Integer> onRight = new HashMap<>();
            for (int i = 0; i <= right.steps().size(); i++) {
                onRight.putIfAbsent(facts.shapes().of(right.before(i)), i);
            }
            int turn = IntStream.rangeClosed(0, left.steps().size())
                    .filter(i -> onRight.containsKey(facts.shapes().of(left.before(i))))
                    .findFirst()
                    .orElseThrow();
            Proof.Chain back = new Proof.Chain(
                            right.start(),
                            right.steps().subList(0, onRight.get(facts.shapes().of(left.before(turn)))))
                    .reversed();
            return new Proof.Chain(left.start(), left.steps().subList(0, turn)).then(back);
        }
    }
}
