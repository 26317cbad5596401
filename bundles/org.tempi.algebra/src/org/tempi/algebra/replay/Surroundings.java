package org.tempi.algebra.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.algebra.axiom.Axiom;
import org.tempi.algebra.axiom.Rewrite;
import org.tempi.process.term.Action;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/** The context of a step: the way from the top of a term to its hole, and which relation that way keeps. */
final class Surroundings {
    /** Finest first. */
    private static final List<Relation> SCALE =
            List.of(Relation.STRUCTURAL, Relation.STRONG, Relation.STRICT, Relation.OBSERVATION, Relation.WEAK);

    /** These ignore silent steps, but do not follow from weak bisimilarity. */
    private static final Set<Relation> BEYOND_WEAK =
            Set.of(Relation.BRANCHING, Relation.DIVERGENCE, Relation.FAILURES, Relation.FAILURES_REFINEMENT);

    /** An operator, and the operand in which the hole is. */
    record Turn(Term operator, int operand) {}

    private final Knowledge known;
    private final Set<Term> withoutHole = Collections.newSetFromMap(new IdentityHashMap<>());

    Surroundings(Knowledge known) {
        this.known = known;
    }

    /** Innermost first. The assumptions do not hold under a binder of numbers or processes, so no way leads there. */
    Optional<List<Turn>> wayToHole(Term context) {
        if (context == Rewrite.HOLE) {
            return Optional.of(new ArrayList<>());
        }
        boolean open =
                !(context instanceof Term.Rec || context instanceof Term.Indexed || withoutHole.contains(context));
        List<Term> children = open ? context.children() : List.of();
        for (int i = 0; i < children.size(); i++) {
            Optional<List<Turn>> way = wayToHole(children.get(i));
            if (way.isPresent()) {
                way.get().add(new Turn(context, i));
                return way;
            }
        }
        withoutHole.add(context);
        return Optional.empty();
    }

    static Term fill(List<Turn> way, Term content) {
        Term whole = content;
        for (Turn turn : way) {
            List<Term> operands = new ArrayList<>(turn.operator().children());
            operands.set(turn.operand(), whole);
            whole = turn.operator().withChildren(operands);
        }
        return whole;
    }

    static boolean mayBind(Action action) {
        return action instanceof Action.Variable
                || action instanceof Action.Input input && !input.names().isEmpty();
    }

    /** Whether an axiom that is used at the end of a way keeps a relation between the whole terms. */
    boolean keeps(List<Turn> way, Axiom axiom, Relation claimed) {
        boolean substitutes =
                Set.of(Relation.STRONG_FULL, Relation.WEAK_FULL, Relation.OPEN, Relation.BARBED_CONGRUENCE)
                                .contains(claimed)
                        || known.passesNames()
                                && way.stream()
                                        .anyMatch(turn -> turn.operator() instanceof Term.Prefix prefix
                                                && mayBind(prefix.action()));
        Optional<Relation> kept =
                Optional.of(axiom.relation()).filter(relation -> axiom.survivesSubstitution() || !substitutes);
        for (Turn turn : way) {
            kept = kept.flatMap(inner -> through(turn, inner));
        }
        Relation enough = SCALE.contains(claimed)
                ? claimed
                : claimed.ignoresSilentSteps() && !BEYOND_WEAK.contains(claimed) ? Relation.WEAK : Relation.STRONG;
        return kept.filter(SCALE.subList(0, SCALE.indexOf(enough) + 1)::contains)
                .isPresent();
    }

    private Optional<Relation> through(Turn turn, Relation inner) {
        Term operator = turn.operator();
        if (inner != Relation.WEAK && inner != Relation.OBSERVATION) {
            return Optional.of(inner);
        }
        if (operator instanceof Term.Prefix
                || inner == Relation.OBSERVATION && !known.program().calculus().isTimed()) {
            return Optional.of(Relation.STRICT);
        }
        if (operator instanceof Term.Delay || operator instanceof Term.Timeout && turn.operand() == 1) {
            return Optional.of(known.isAtLeast(operator.expressions().get(0), 1) ? Relation.OBSERVATION : inner);
        }
        boolean transparent = Stream.of(
                        Term.Parallel.class,
                        Term.Restrict.class,
                        Term.Relabel.class,
                        Term.New.class,
                        Term.Match.class,
                        Term.If.class)
                .anyMatch(kind -> kind.isInstance(operator));
        return transparent ? Optional.of(inner) : Optional.empty();
    }
}
