package org.tempi.lts.zonegraph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.system.Label;
import org.tempi.lts.timer.Locations;
import org.tempi.lts.zone.Federation;

/**
 * The sets of states in which closed formulas are true or false. Each is a least solution or the complement of one, so fixed points
 * of both kinds may nest, but not depend on each other.
 */
final class Facts {
    private static final Formula CAN_ACT = canAfter(new Formula.AnyAction(), new Formula.Ticks(1));
    private static final Formula CAN_TICK = canAfter(new Formula.Ticks(1), new Formula.AnyAction());

    /** @param optimistic whether the set may be too large, or else too small, where the graph is not complete */
    private record Question(Formula formula, boolean negated, boolean optimistic) {}

    private final Snapshot graph;
    private final Locations locations;
    private final Optional<Assumptions> assumptions;
    private final Preimages plain;
    private final Map<Question, Fact> facts = new HashMap<>();
    private final Map<Fact, Formula> denied = new IdentityHashMap<>();

    Facts(Snapshot graph, Locations locations, Optional<Assumptions> assumptions) {
        this.assumptions = assumptions;
        this.graph = graph;
        this.locations = locations;
        plain = new Preimages(graph, OptionalInt.empty());
    }

    private static Formula canAfter(Formula.Pattern wanted, Formula.Pattern meanwhile) {
        Formula now = new Formula.Modal(false, false, List.of(wanted), Formula.Atom.TT);
        Formula later = new Formula.Modal(false, false, List.of(meanwhile), new Formula.Variable(Formula.UNWRITTEN));
        return new Formula.Fixpoint(false, Formula.UNWRITTEN, Formula.junction(false, List.of(now, later)));
    }

    /** The formula that is false where a fact holds. */
    Formula denied(Fact fact) {
        return denied.get(fact);
    }

    /** A fact that holds at the start and makes a formula true there, or false if negated, whatever is not yet explored. */
    Optional<Fact> atStart(Formula formula, boolean negated) {
        if (formula instanceof Formula.Not not) {
            return atStart(not.body(), !negated);
        }
        if (formula instanceof Formula.Junction junction) {
            Stream<Optional<Fact>> parts = junction.operands().stream().map(part -> atStart(part, negated));
            if (junction.universal() == negated) {
                return parts.filter(Optional::isPresent).findFirst().flatMap(part -> part);
            }
            if (!parts.allMatch(Optional::isPresent)) {
                return Optional.empty();
            }
        }
        boolean needsEveryState = spelledOut(formula) instanceof Formula.Reach reach && reach.universal() != negated;
        return needsEveryState && !graph.isComplete()
                ? Optional.empty()
                : Optional.of(fact(formula, negated, false)).filter(fact -> fact.holdsAtStart(graph));
    }

    Fact fact(Formula formula, boolean negated, boolean optimistic) {
        if (formula instanceof Formula.Not not) {
            return fact(not.body(), !negated, optimistic);
        }
        Question question = new Question(formula, negated, optimistic && !graph.isComplete());
        Fact fact = facts.get(question);
        if (fact == null) {
            fact = answer(spelledOut(formula), negated, question.optimistic());
            facts.put(question, fact);
            Formula shown = formula == CAN_ACT
                    ? Formula.Atom.DEADLOCK_FREE
                    : formula == CAN_TICK ? Formula.Atom.TIMELOCK_FREE : formula;
            denied.put(fact, negated ? shown : new Formula.Not(shown));
        }
        return fact;
    }

    private static Formula spelledOut(Formula formula) {
        return formula == Formula.Atom.DEADLOCK_FREE
                ? new Formula.Reach(true, CAN_ACT)
                : formula == Formula.Atom.TIMELOCK_FREE ? new Formula.Reach(true, CAN_TICK) : formula;
    }

    private Fact answer(Formula formula, boolean negated, boolean optimistic) {
        if (formula instanceof Formula.Atom atom) {
            IntPredicate test = node -> atom == Formula.Atom.INOPERABLE
                    ? graph.system().isInoperable(graph.location(node))
                    : atom == Formula.Atom.TT;
            return Fact.of(node -> test.test(node) != negated ? Federation.ALL : Federation.NONE);
        }
        if (!(formula instanceof Formula.Junction) && isGreatest(formula) != negated) {
            Fact opposite = fact(formula, !negated, !optimistic);
            Federation[] sets = new Federation[graph.size()];
            Arrays.setAll(sets, node -> plain.complement(node, opposite.sets().apply(node)));
            return Fact.of(node -> sets[node]);
        }
        if (formula instanceof Formula.Within within && assumptions.isPresent() && isTimeless(within.body())) {
            return assumptions
                    .get()
                    .neverOverdue(locations.duration(within.ticks() + 1L), fact(within.body(), true, false));
        }
        Translation translation = new Translation(
                formula, negated, locations, (part, partNegated) -> fact(part, partNegated, optimistic));
        Preimages preimages = translation.counter().isEmpty() ? plain : new Preimages(graph, translation.counter());
        return new Solution(preimages, translation.equations(), optimistic).solve();
    }

    /** Whether a formula speaks of actions alone, and so is equally true whatever the timers hold. */
    private boolean isTimeless(Formula formula) {
        boolean own = formula instanceof Formula.Modal modal
                ? !new LabelTest(modal, locations.system().alphabet()).test(Label.TICK)
                : spelledOut(formula) instanceof Formula.Atom
                        || formula instanceof Formula.Junction
                        || formula instanceof Formula.Not;
        return own && formula.parts().stream().allMatch(this::isTimeless);
    }

    /** Whether it is the formula's being false that has a finite reason. */
    private static boolean isGreatest(Formula formula) {
        return formula instanceof Formula.Fixpoint fixpoint && fixpoint.greatest()
                || formula instanceof Formula.Modal modal && modal.universal()
                || formula instanceof Formula.Reach reach && reach.universal()
                || formula instanceof Formula.Within;
    }
}
