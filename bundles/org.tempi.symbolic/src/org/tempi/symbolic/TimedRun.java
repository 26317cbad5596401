package org.tempi.symbolic;

import com.microsoft.z3.BoolExpr;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tempi.core.result.Sides;
import org.tempi.core.result.Story;
import org.tempi.core.text.Phrases;

/** A run with concrete times and values on which two automata part. */
final class TimedRun {
    private final GreatestFixedPoint conditions;
    private final Z3 z3;
    private final Sides sides;
    private final Story story = new Story(false);
    private final List<String> moves = new ArrayList<>();
    private Map<String, Affine> values = new HashMap<>();
    private String ending;

    /** @param parameters values at which the condition of the initial pair is false */
    TimedRun(GreatestFixedPoint conditions, Map<String, Rational> parameters, Sides sides, Z3 z3) {
        this.conditions = conditions;
        this.z3 = z3;
        this.sides = sides;
        parameters.forEach((name, value) -> values.put(name, Affine.of(value)));
        conditions
                .initialValues()
                .forEach((name, argument) -> values.put(name, Affine.of(argument.valueAt(parameters::get))));
        GreatestFixedPoint.Pair pair = conditions.start();
        while (ending == null) {
            pair = round(pair);
        }
    }

    String summary() {
        return story.when() + ", " + ending;
    }

    List<String> moves() {
        return Stream.concat(Phrases.elide(moves, 100, "round").stream(), Stream.of(ending))
                .toList();
    }

    private int partingUpdate(GreatestFixedPoint.Pair pair, Map<String, Affine> at) {
        return conditions
                .partingUpdate(pair, condition -> !z3.isSatisfiable(z3.substitute(condition, at)))
                .orElseThrow();
    }

    /** Each round leads to a pair that was parted by an earlier update, so the run ends. */
    private GreatestFixedPoint.Pair round(GreatestFixedPoint.Pair pair) {
        int update = partingUpdate(pair, values);
        for (GreatestFixedPoint.Attack attack : conditions.attacks(pair)) {
            BoolExpr wins = z3.substitute(conditions.wins(attack, update), values);
            Optional<Map<String, Rational>> choice = z3.plainSolution(wins, List.of(Side.VALUE));
            if (choice.isPresent()) {
                return play(
                        attack,
                        attack.move()
                                .sent()
                                .map(sent -> sent.substitute(values::get).constant())
                                .orElse(choice.get().get(Side.VALUE)),
                        pair);
            }
        }
        throw new IllegalStateException("a false condition without a winning move");
    }

    private GreatestFixedPoint.Pair play(
            GreatestFixedPoint.Attack attack, Rational value, GreatestFixedPoint.Pair from) {
        DataAutomaton.Port port = attack.move().port();
        boolean waits = port.direction() == DataAutomaton.Direction.DELAY;
        String event = waits
                ? "a wait of " + value
                : port.channel()
                        + (port.direction() == DataAutomaton.Direction.INPUT ? "?" : "!")
                        + (port.carriesValue() ? value : "");
        Map<String, Affine> now = new HashMap<>(values);
        now.put(Side.VALUE, Affine.of(value));
        Function<Side.Move, Map<String, Affine>> valuesAfter = answer -> {
            Map<String, Affine> after = new HashMap<>(values);
            Stream.of(attack.move(), answer)
                    .flatMap(move -> move.bound().stream())
                    .forEach(name -> after.put(name, Affine.of(value)));
            return after;
        };
        Optional<Side.Move> answer = attack.answers().stream()
                .filter(move -> z3.isSatisfiable(z3.substitute(conditions.fits(attack, move), now)))
                .max(Comparator.comparingInt(move -> partingUpdate(attack.after(move), valuesAfter.apply(move))));
        if (answer.isEmpty()) {
            ending = sides.of(attack.byLeft()) + " can " + (waits ? "wait " + value : "do " + event) + " and "
                    + sides.of(!attack.byLeft()) + " cannot";
            return from;
        }
        GreatestFixedPoint.Pair next = attack.after(answer.get());
        values = valuesAfter.apply(answer.get());
        story.add(event);
        moves.add(sides.of(attack.byLeft()) + " does " + event + ", and " + sides.of(!attack.byLeft())
                + " answers; now " + next.left() + "  against  " + next.right());
        return next;
    }
}
