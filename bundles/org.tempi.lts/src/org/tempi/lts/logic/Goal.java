package org.tempi.lts.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A formula in positive form, as a node of a graph in which variables point back to their fixed points. */
final class Goal {
    enum Kind {
        /** Inoperable if not universal, operable if so. */
        OPERABILITY,
        /** All or some of the parts, in the same state. Truth values and fixed points are junctions too. */
        JUNCTION,
        /** The one part, after all or some of the steps that the patterns match. */
        STEP,
        /** The one part, after all or some of the runs of silent steps. */
        SILENCE,
        /** The one part, after a run of ticks. */
        TICKS,
        /** After a tick, the next stage of a {@link Countdown}; and its part, if it has one, after any other step. */
        COUNTDOWN
    }

    private final int number;
    private final Kind kind;
    private final boolean universal;
    private final Formula source;
    private final List<String> boundNames;
    private final List<Goal> parts = new ArrayList<>();
    private int priority;
    private Optional<Countdown.Stage> stage = Optional.empty();
    private Optional<Boolean> recurs = Optional.empty();

    /**
     * @param source what the goal claims, for explanations; for steps and ticks, a modality that says which
     * @param boundNames the names that modalities further out have bound
     */
    Goal(int number, Kind kind, boolean universal, Formula source, List<String> boundNames) {
        this.number = number;
        this.kind = kind;
        this.universal = universal;
        this.source = source;
        this.boundNames = boundNames;
    }

    int number() {
        return number;
    }

    Kind kind() {
        return kind;
    }

    boolean universal() {
        return universal;
    }

    Formula source() {
        return source;
    }

    Formula.Modal modality() {
        return (Formula.Modal) unnegated();
    }

    List<String> boundNames() {
        return boundNames;
    }

    List<Goal> parts() {
        return parts;
    }

    /** Whether the goal is on the way from a fixed point back to it. */
    boolean recurs() {
        recurs = recurs.or(() -> Optional.of(!source.freeVariables().isEmpty()));
        return recurs.get();
    }

    /** Whether a part goes on with the recursion. A variable is its fixed point, which was made earlier. */
    boolean leadsBack(Goal part) {
        return part.recurs() || part.number < number && part.isFixedPoint();
    }

    private boolean isFixedPoint() {
        return unnegated() instanceof Formula.Fixpoint;
    }

    /** For a disjunction, the operands that would end the recursion. */
    Optional<Formula> exit() {
        boolean written = unnegated() instanceof Formula.Junction;
        List<Formula> exits = parts.stream()
                .filter(part -> written && !leadsBack(part))
                .map(Goal::source)
                .toList();
        return exits.isEmpty() ? Optional.empty() : Optional.of(Formula.junction(false, exits));
    }

    int priority() {
        return priority;
    }

    Goal withPriority(int value) {
        priority = value;
        return this;
    }

    /** For the goals of a countdown that need to know it. */
    Optional<Countdown.Stage> stage() {
        return stage;
    }

    Goal withStage(Countdown.Stage value) {
        stage = Optional.of(value);
        return this;
    }

    Goal withPart(Goal part) {
        parts.add(part);
        return this;
    }

    private Formula unnegated() {
        return source instanceof Formula.Not not ? not.body() : source;
    }
}
