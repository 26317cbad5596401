package org.tempi.core.result;

import java.util.List;
import java.util.Optional;

/**
 * An answer with its reasons. The message speaks of the claim without its {@code not}, so it stays true when negated.
 *
 * @param formula true of the left side and false of the right
 * @param condition for automata, the weakest condition under which they are bisimilar
 * @param value for {@code reduce}, the normal form
 * @param play the refutation, move by move
 * @param witness the pairs of a relation that holds, if they were asked for
 */
public record Verdict(
        Status status,
        String message,
        Optional<String> formula,
        Optional<String> condition,
        Optional<String> value,
        List<String> play,
        List<String> witness,
        long states) {
    public static Verdict of(Status status, String message) {
        return new Verdict(
                status, message, Optional.empty(), Optional.empty(), Optional.empty(), List.of(), List.of(), 0);
    }

    public Verdict negateIf(boolean negated) {
        return negated ? new Verdict(status.negate(), message, formula, condition, value, play, witness, states) : this;
    }

    public Verdict withMessage(String text) {
        return new Verdict(status, text, formula, condition, value, play, witness, states);
    }

    public Verdict withFormula(Optional<String> text) {
        return new Verdict(status, message, text, condition, value, play, witness, states);
    }

    public Verdict withCondition(String text) {
        return new Verdict(status, message, formula, Optional.of(text), value, play, witness, states);
    }

    public Verdict withValue(String text) {
        return new Verdict(status, message, formula, condition, Optional.of(text), play, witness, states);
    }

    public Verdict withPlay(List<String> moves) {
        return new Verdict(status, message, formula, condition, value, List.copyOf(moves), witness, states);
    }

    public Verdict withWitness(List<String> pairs) {
        return new Verdict(status, message, formula, condition, value, play, List.copyOf(pairs), states);
    }

    public Verdict withStates(long count) {
        return new Verdict(status, message, formula, condition, value, play, witness, count);
    }
}
