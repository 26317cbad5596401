package org.tempi.engine.logic;

import java.util.ArrayList;
import java.util.List;
import org.tempi.engine.term.Formula;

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
        TICKS
    }

    private final int number;
    private final Kind kind;
    private final boolean universal;
    private final Formula source;
    private final List<String> boundNames;
    private final List<Goal> parts = new ArrayList<>();
    private int priority;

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
        return (Formula.Modal) (source instanceof Formula.Not not ? not.body() : source);
    }

    List<String> boundNames() {
        return boundNames;
    }

    List<Goal> parts() {
        return parts;
    }

    int priority() {
        return priority;
    }

    Goal withPriority(int value) {
        priority = value;
        return this;
    }

    Goal withPart(Goal part) {
        parts.add(part);
        return this;
    }
}
