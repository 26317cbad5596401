package org.tempi.lts.logic;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.tempi.core.result.Syntax;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Tuple;

/** Hennessy-Milner logic with weak modalities and fixed points. */
public sealed interface Formula {
    /** The patterns that {@code *} stands for. */
    List<Pattern> EVERY_STEP = List.of(new AnyAction(), new Ticks(1));

    /** A variable that no text can spell, so that a fixed point which binds it captures nothing. */
    String UNWRITTEN = "...";

    /** The formulas without operands. The last two stand for fixed points. */
    enum Atom implements Formula {
        TT,
        FF,
        INOPERABLE,
        DEADLOCK_FREE,
        TIMELOCK_FREE;

        public static Optional<Atom> named(String word) {
            return Arrays.stream(values())
                    .filter(atom -> atom.toString().equals(word))
                    .findFirst();
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Not(Formula body) implements Formula {}

    /** A conjunction or a disjunction. */
    record Junction(boolean universal, List<Formula> operands) implements Formula {}

    /** A box if universal, else a diamond. */
    record Modal(boolean universal, boolean weak, List<Pattern> actions, Formula body) implements Formula {}

    record Fixpoint(boolean greatest, String variable, Formula body) implements Formula {}

    record Variable(String name) implements Formula {}

    /** {@code always} if universal, else {@code possibly}: in every, or some, state that steps and ticks reach. */
    record Reach(boolean universal, Formula body) implements Formula {
        /** The fixed point that this stands for. */
        public Fixpoint unfolded() {
            Formula onwards = new Modal(universal, false, EVERY_STEP, new Variable(UNWRITTEN));
            return new Fixpoint(universal, UNWRITTEN, new Junction(universal, List.of(body, onwards)));
        }
    }

    /** Every maximal run reaches a state where the body is true. */
    record Eventually(Formula body) implements Formula {
        /** The fixed point that this stands for. */
        public Fixpoint unfolded() {
            Formula goesOn = new Modal(false, false, EVERY_STEP, Atom.TT);
            Formula onwards = new Modal(true, false, EVERY_STEP, new Variable(UNWRITTEN));
            return new Fixpoint(
                    false, UNWRITTEN, new Junction(false, List.of(body, new Junction(true, List.of(goesOn, onwards)))));
        }
    }

    /** No run lets more than so many ticks pass before it reaches a state where the body is true. */
    record Within(int ticks, Formula body) implements Formula {}

    /** The steps that a modality speaks of. */
    sealed interface Pattern extends Syntax {}

    /** Any step but a tick. */
    record AnyAction() implements Pattern {}

    record Tau() implements Pattern {}

    /** So many ticks in a row. Unless the count is 1, the pattern stands alone in its modality. */
    record Ticks(int count) implements Pattern {}

    /** Any number of ticks in a row, where {@code 0 <= least <= most}. The pattern stands alone in its modality. */
    record TickRange(int least, int most) implements Pattern {}

    /** Any step but a tick and those that the patterns match, which bind no names. */
    record Except(List<Pattern> excluded) implements Pattern {}

    /** Inputs or outputs, written as a calculus writes them. If it binds names, the pattern stands alone in its modality. */
    non-sealed interface Visible extends Pattern {
        /** The names that a match binds, for the rest of the modality. */
        List<String> binds();

        /** Whether it leaves a value of an input open. */
        boolean rangesOverInputs();

        /** The names and numerals that it writes, other than the bound ones. */
        int[] written(Alphabet alphabet, List<String> boundNames);

        /** If the label matches, the values of the bound names, followed by those of the names that this binds. */
        Optional<Tuple> match(Alphabet alphabet, Label label, List<String> boundNames, Tuple bound);
    }

    static Formula junction(boolean universal, List<Formula> operands) {
        if (operands.isEmpty()) {
            return universal ? Atom.TT : Atom.FF;
        }
        return operands.size() == 1 ? operands.get(0) : new Junction(universal, List.copyOf(operands));
    }

    /** The direct subformulas. */
    default List<Formula> parts() {
        if (this instanceof Junction junction) {
            return junction.operands();
        }
        if (this instanceof Modal modal) {
            return List.of(modal.body());
        }
        if (this instanceof Fixpoint fixpoint) {
            return List.of(fixpoint.body());
        }
        if (this instanceof Reach reach) {
            return List.of(reach.body());
        }
        if (this instanceof Eventually eventually) {
            return List.of(eventually.body());
        }
        if (this instanceof Within within) {
            return List.of(within.body());
        }
        return this instanceof Not not ? List.of(not.body()) : List.of();
    }

    /** The variables that no fixed point within this formula binds. */
    default Set<String> freeVariables() {
        Set<String> free = new HashSet<>(this instanceof Variable variable ? Set.of(variable.name()) : Set.of());
        for (Formula part : parts()) {
            free.addAll(part.freeVariables());
        }
        if (this instanceof Fixpoint fixpoint) {
            free.remove(fixpoint.variable());
        }
        return free;
    }

    /** The negation of a formula without fixed points, with the {@code not} pushed to its atoms. */
    default Formula negate() {
        if (this == Atom.TT || this == Atom.FF) {
            return this == Atom.TT ? Atom.FF : Atom.TT;
        }
        if (this instanceof Junction junction) {
            return new Junction(
                    !junction.universal(),
                    junction.operands().stream().map(Formula::negate).toList());
        }
        if (this instanceof Modal modal) {
            return new Modal(
                    !modal.universal(),
                    modal.weak(),
                    modal.actions(),
                    modal.body().negate());
        }
        if (this instanceof Reach reach) {
            return new Reach(!reach.universal(), reach.body().negate());
        }
        return this instanceof Not not ? not.body() : new Not(this);
    }
}
