package org.tempi.symbolic;

import com.microsoft.z3.BoolExpr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.core.number.Order;

/**
 * For each pair of states, the weakest condition on the variables under which they are bisimilar: the equations of figure 5 in
 * Nakata, Hattori, Higashino and Taniguchi, "Symbolic Verification of Bisimulation Equivalence for Timed Automata with Data
 * Values". All conditions start as true and are strengthened until none changes. The paper instead takes a pair that it meets
 * again to be true, which is unsound when a loop rebinds a variable.
 */
final class GreatestFixedPoint {
    record Pair(String left, String right) {
        String of(boolean isLeft) {
            return isLeft ? left : right;
        }
    }

    /** A move of one side, with the moves of the other that have its port. */
    record Attack(boolean byLeft, Side.Move move, List<Side.Move> answers) {
        Pair after(Side.Move answer) {
            return byLeft ? new Pair(move.target(), answer.target()) : new Pair(answer.target(), move.target());
        }
    }

    private final Side left;
    private final Side right;
    private final Z3 z3;

    /** The conditions that each pair has had, by the number of the update that made them. */
    private final Map<Pair, TreeMap<Integer, BoolExpr>> history = new LinkedHashMap<>();

    private final Map<Pair, Set<Pair>> predecessors = new HashMap<>();
    private final Set<Pair> pending = new LinkedHashSet<>();
    private int updates;

    GreatestFixedPoint(Side left, Side right, Z3 z3, Budget budget) {
        this.left = left;
        this.right = right;
        this.z3 = z3;
        List<Pair> found = new ArrayList<>(List.of(start()));
        predecessors.put(start(), new LinkedHashSet<>());
        for (int next = 0; next < found.size(); next++) {
            Pair pair = found.get(next);
            budget.addState();
            history.put(pair, new TreeMap<>(Map.of(0, z3.and())));
            attacks(pair).stream()
                    .flatMap(attack -> attack.answers().stream().map(attack::after))
                    .forEach(after -> predecessors
                            .computeIfAbsent(after, unseen -> {
                                found.add(after);
                                return new LinkedHashSet<>();
                            })
                            .add(pair));
        }
        // Conditions flow backwards, so the farthest pairs go first.
        Collections.reverse(found);
        pending.addAll(found);
    }

    Side side(boolean isLeft) {
        return isLeft ? left : right;
    }

    Pair start() {
        return new Pair(left.initial(), right.initial());
    }

    List<Attack> attacks(Pair pair) {
        return Stream.of(true, false)
                .flatMap(byLeft -> side(byLeft).from(pair.of(byLeft)).stream()
                        .map(move -> new Attack(
                                byLeft,
                                move,
                                side(!byLeft).from(pair.of(!byLeft)).stream()
                                        .filter(answer -> answer.port().equals(move.port()))
                                        .toList())))
                .toList();
    }

    /** Updates conditions until none changes, and tells so; or until that of some pair has changed so many times. */
    boolean settle(int changesOfOnePair) {
        while (!pending.isEmpty()) {
            Pair pair = pending.iterator().next();
            pending.remove(pair);
            BoolExpr next = z3.simplify(z3.not(broken(pair)));
            if (!z3.implies(history.get(pair).lastEntry().getValue(), next)) {
                history.get(pair).put(++updates, next);
                pending.addAll(predecessors.get(pair));
                if (history.get(pair).size() > changesOfOnePair) {
                    return pending.isEmpty();
                }
            }
        }
        return true;
    }

    private BoolExpr broken(Pair pair) {
        Map<Boolean, List<BoolExpr>> byBinding = attacks(pair).stream()
                .collect(Collectors.partitioningBy(
                        attack -> attack.move().bound().isPresent(),
                        Collectors.mapping(attack -> wins(attack, Integer.MAX_VALUE), Collectors.toList())));
        return z3.or(List.of(z3.or(byBinding.get(false)), z3.exists(Side.VALUE, z3.or(byBinding.get(true)))));
    }

    /** That an attack is possible and has no answer that meets the conditions from before some update. */
    BoolExpr wins(Attack attack, int update) {
        List<BoolExpr> answered = new ArrayList<>();
        for (Side.Move answer : attack.answers()) {
            Map<String, Affine> received = Stream.of(attack.move(), answer)
                    .flatMap(move -> move.bound().stream())
                    .collect(Collectors.toMap(name -> name, name -> Affine.of(Side.VALUE)));
            answered.add(z3.and(
                    fits(attack, answer),
                    z3.substitute(
                            history.get(attack.after(answer)).lowerEntry(update).getValue(), received)));
        }
        return z3.and(attack.move().guard(), z3.not(z3.or(answered)));
    }

    /** That an answer is possible and sends the same value. */
    BoolExpr fits(Attack attack, Side.Move answer) {
        return attack.move()
                .sent()
                .map(sent -> z3.and(
                        answer.guard(),
                        z3.formula(new Constraint.Atom(sent.minus(answer.sent().orElseThrow()), Order.EQUAL))))
                .orElse(answer.guard());
    }

    /** The first update that made the condition of a pair false, given a test for that. */
    OptionalInt partingUpdate(Pair pair, Predicate<BoolExpr> isFalse) {
        return history.get(pair).entrySet().stream()
                .filter(condition -> isFalse.test(condition.getValue()))
                .mapToInt(Map.Entry::getKey)
                .findFirst();
    }

    Map<String, Affine> initialValues() {
        Map<String, Affine> values = new HashMap<>(left.initialValues());
        values.putAll(right.initialValues());
        return values;
    }

    /** The condition on the parameters of the check. Until all has settled, it is only a necessary one. */
    BoolExpr condition() {
        return z3.simplify(z3.substitute(history.get(start()).lastEntry().getValue(), initialValues()));
    }
}
