package org.tempi.rewriting.prove;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tempi.rewriting.linear.Inequalities;
import org.tempi.rewriting.linear.Polynomial;
import org.tempi.rewriting.proof.Goal;
import org.tempi.rewriting.proof.Inference;
import org.tempi.rewriting.proof.Proof;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;

/** Proves goals without a further induction: by splits, instances of hypotheses and lemmas, and cases. */
final class Closer {
    private static final int MOST_SPLITS = 60;
    private static final int MOST_DEEP_CASES = 3;
    private static final int SUBJECTS_TRIED = 2;
    private static final int ROUNDS = 2;

    /**
     * What is left on the way to a goal.
     *
     * @param deep cases on recursive sorts, and unfoldings of recursion
     * @param made the instances that are facts already, or were
     */
    private record Room(int splits, int deep, int hypothesisRounds, int lemmaRounds, Set<Term> made) {
        Room afterSplit() {
            return new Room(splits - 1, deep, hypothesisRounds, lemmaRounds, made);
        }

        /** There are new calls, so instances are worth another look. */
        Room afterCases(boolean shallow) {
            return new Room(splits - 1, shallow ? deep : deep - 1, ROUNDS, 1, made);
        }
    }

    private final Setting setting;
    private final Tidier tidier;
    private final Schemes schemes;
    private final Instances instances;

    Closer(Setting setting, Tidier tidier, Schemes schemes, Instances instances) {
        this.setting = setting;
        this.tidier = tidier;
        this.schemes = schemes;
        this.instances = instances;
    }

    /** Simplifies, and splits conjunctions and open conditions. What is left of each branch goes to {@code rest}. */
    Optional<Proof> branch(Goal goal, BiFunction<Goal, Obstacles, Optional<Proof>> rest) {
        return branch(new Trail(setting, goal), MOST_SPLITS, rest);
    }

    private Optional<Proof> branch(Trail trail, int splits, BiFunction<Goal, Obstacles, Optional<Proof>> rest) {
        Goal goal = tidier.tidy(trail).goal();
        Statement statement = goal.statement();
        Function<Goal, Optional<Proof>> again = inner -> branch(new Trail(setting, inner), splits - 1, rest);
        if (trail.isEvident()) {
            return Optional.of(trail.end(new Inference.Evident(), List.of()));
        } else if (splits == 0) {
            return Optional.empty();
        } else if (statement.left().is(Builtin.AND)
                && setting.logic.isConnective(statement.left())
                && statement.right().is(Builtin.TRUE)) {
            List<Goal> parts = statement.left().arguments().stream()
                    .map(part -> goal.with(tidier.claiming(statement, part)))
                    .toList();
            return all(goal, new Schemes.Scheme(new Inference.Unpack(), parts), again)
                    .map(trail::end);
        }
        Obstacles obstacles = new Obstacles(setting, goal);
        Optional<Term> condition = obstacles.condition();
        return (condition.isPresent() ? split(goal, condition.get(), again) : rest.apply(goal, obstacles))
                .map(trail::end);
    }

    Optional<Proof> all(Goal goal, Schemes.Scheme scheme, Function<Goal, Optional<Proof>> prover) {
        List<Proof> premises = new ArrayList<>();
        for (Goal inner : scheme.goals()) {
            Optional<Proof> premise = prover.apply(inner);
            if (premise.isEmpty()) {
                return Optional.empty();
            }
            premises.add(premise.get());
        }
        return Optional.of(new Trail(setting, goal).end(scheme.inference(), premises));
    }

    /** If one branch does without its assumption, it is the proof. */
    private Optional<Proof> split(Goal goal, Term condition, Function<Goal, Optional<Proof>> prover) {
        List<Proof> premises = new ArrayList<>();
        for (Term assumed : List.of(condition, setting.signature.not(condition))) {
            Optional<Proof> premise = prover.apply(goal.with(goal.statement().assuming(assumed)));
            if (premise.isEmpty()
                    || goal.facts().containsAll(premise.get().goal().facts())) {
                return premise;
            }
            premises.add(premise.get());
        }
        return Optional.of(new Trail(setting, goal).end(new Inference.Split(condition), premises));
    }

    /** For a goal that {@link #branch} has left. */
    Optional<Proof> close(Goal goal, Obstacles obstacles) {
        return close(goal, obstacles, new Room(MOST_SPLITS, MOST_DEEP_CASES, ROUNDS, ROUNDS, Set.of()));
    }

    private Optional<Proof> solve(Trail trail, Room room) {
        return branch(trail, room.splits(), (inner, obstacles) -> close(inner, obstacles, room));
    }

    private Function<Goal, Optional<Proof>> solver(Room room) {
        return goal -> solve(new Trail(setting, goal), room);
    }

    private Optional<Proof> close(Goal goal, Obstacles obstacles, Room room) {
        Trail trail = new Trail(setting, goal);
        Set<Term> made = new HashSet<>(room.made());
        if (room.hypothesisRounds() > 0 && instances.add(trail, Instances.hypothesesOf(goal), made)) {
            return solve(
                    trail, new Room(room.splits(), room.deep(), room.hypothesisRounds() - 1, room.lemmaRounds(), made));
        }
        Optional<Term> choice = choice(goal.statement()).or(() -> tightBound(goal, made));
        if (choice.isPresent()) {
            return split(
                    goal,
                    choice.get(),
                    solver(new Room(
                            room.splits() - 1, room.deep(), room.hypothesisRounds(), room.lemmaRounds(), made)));
        }
        if (room.lemmaRounds() > 0 && instances.add(trail, setting.lemmas, made)) {
            return solve(
                    trail, new Room(room.splits(), room.deep(), room.hypothesisRounds(), room.lemmaRounds() - 1, made));
        }
        return byCases(goal, obstacles, room).or(() -> byCongruence(goal, room));
    }

    private Optional<Proof> byCases(Goal goal, Obstacles obstacles, Room room) {
        List<Term> subjects =
                obstacles.subjects().stream().filter(schemes::hasCases).toList();
        Optional<Term> shallow = subjects.stream().filter(schemes::isShallow).findFirst();
        if (shallow.isPresent()) {
            return all(goal, schemes.cases(goal, shallow.get()), solver(room.afterCases(true)));
        }
        Optional<Proof> proof = Optional.empty();
        if (room.deep() > 0) {
            int tried = room.deep() == MOST_DEEP_CASES ? SUBJECTS_TRIED : 1;
            for (Term guard : obstacles.guards().stream().limit(tried).toList()) {
                proof = proof.or(() -> split(goal, guard, solver(room.afterCases(false))));
            }
            for (Term subject : subjects.stream().limit(tried).toList()) {
                proof = proof.or(() -> all(goal, schemes.cases(goal, subject), solver(room.afterCases(false))));
            }
        }
        return proof;
    }

    /** Arithmetic may show arguments equal that rewriting leaves different. */
    private Optional<Proof> byCongruence(Goal goal, Room room) {
        Statement statement = goal.statement();
        List<Term> these = statement.left().arguments();
        List<Term> those = statement.right().arguments();
        if (statement.left().tag() != statement.right().tag() || these.isEmpty() || these.size() != those.size()) {
            return Optional.empty();
        }
        List<Goal> goals = IntStream.range(0, these.size())
                .mapToObj(i -> goal.with(statement.equating(these.get(i), those.get(i))))
                .toList();
        return all(
                goal,
                new Schemes.Scheme(new Inference.Congruence(), goals),
                solver(new Room(room.afterSplit().splits(), 0, 0, 0, room.made())));
    }

    /** An atom of the smallest fact that leaves a choice, or of a claim that two conditions agree. */
    private Optional<Term> choice(Statement statement) {
        Logic logic = setting.logic;
        Sort bool = setting.signature.bool();
        return statement.facts().stream()
                .filter(logic::isDisjunctive)
                .min(Comparator.comparingInt(
                        fact -> Setting.subterms(List.of(fact)).size()))
                .or(() -> Optional.of(statement.left())
                        .filter(left -> !statement.right().is(Builtin.TRUE) && bool.holds(statement.right())))
                .map(logic::atom)
                .filter(atom -> bool.holds(atom) && !Logic.isTruth(atom));
    }

    /** An equality of two integers that the facts bound from both sides, which rewriting could use. */
    private Optional<Term> tightBound(Goal goal, Set<Term> made) {
        Signature signature = setting.signature;
        Inequalities inequalities = new Inequalities(signature, goal.facts(), setting.effort::spend);
        for (Term fact : goal.facts()) {
            Term comparison = fact.is(Builtin.NOT) ? fact.arguments().get(0) : fact;
            if (!Inequalities.isComparison(comparison, signature) || comparison.is(Builtin.EQUAL)) {
                continue;
            }
            boolean strict = (comparison.is(Builtin.LESS) || comparison.is(Builtin.GREATER)) == (fact == comparison);
            boolean below = (comparison.is(Builtin.LESS) || comparison.is(Builtin.AT_MOST)) == (fact == comparison);
            Polynomial bound =
                    setting.logic.polynomial(comparison.arguments().get(1)).plus(strict ? below ? -1 : 1 : 0);
            Term equality = signature.equal(comparison.arguments().get(0), bound.toTerm(signature));
            if (!made.contains(equality)
                    && inequalities.refute(signature.not(equality)).isPresent()) {
                made.add(equality);
                return Optional.of(equality);
            }
        }
        return Optional.empty();
    }
}
