package org.tempi.lts.zonegraph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.timer.Locations;
import org.tempi.lts.timer.NotCovered;

/** The equations whose least solution is a closed formula, or its negation. The first is the formula's own. */
final class Translation {
    private static final Equation.Unknown WHOLE = new Equation.Unknown(0);

    private final Alphabet alphabet;
    private final BiFunction<Formula, Boolean, Fact> closedParts;
    private final List<Equation> equations = new ArrayList<>();
    private OptionalInt counter = OptionalInt.empty();

    /** @param closedParts gives the set of a closed subformula, or of its negation */
    Translation(Formula formula, boolean negated, Locations locations, BiFunction<Formula, Boolean, Fact> closedParts) {
        this.closedParts = closedParts;
        alphabet = locations.system().alphabet();
        if (formula instanceof Formula.Within within) {
            counter = OptionalInt.of(locations.duration(within.ticks() + 1L));
            define(whole -> overdue(part(within.body(), true, Map.of())));
        } else if (formula instanceof Formula.Modal modal && ticks(modal).isPresent()) {
            Formula.TickRange range = ticks(modal).get();
            counter = OptionalInt.of(locations.duration(range.most()));
            define(whole -> afterTicks(range, modal.weak(), part(modal.body(), negated, Map.of())));
        } else if (unfolded(formula) instanceof Formula.Fixpoint fixpoint) {
            fixpoint(fixpoint, negated, Map.of());
        } else {
            define(whole -> operator(formula, negated, Map.of()));
        }
    }

    List<Equation> equations() {
        return equations;
    }

    /** How many ticks the equations count down, if any. */
    OptionalInt counter() {
        return counter;
    }

    private Equation.Unknown define(Function<Equation.Unknown, Equation> definition) {
        Equation.Unknown unknown = new Equation.Unknown(equations.size());
        equations.add(unknown);
        equations.set(unknown.number(), definition.apply(unknown));
        return unknown;
    }

    private static Equation overdue(Equation missed) {
        Equation onwards = Equation.or(new Equation.Tick(false, WHOLE), new Equation.Step(false, label -> true, WHOLE));
        return Equation.or(new Equation.Counted(0), Equation.and(missed, onwards));
    }

    private static Equation afterTicks(Formula.TickRange range, boolean weak, Equation body) {
        return Equation.or(
                Equation.and(new Equation.Counted(range.most() - range.least()), body),
                new Equation.Tick(false, WHOLE),
                new Equation.Step(false, label -> weak && label == Label.TAU, WHOLE));
    }

    /** What a modality counts, unless that is a single step. */
    private static Optional<Formula.TickRange> ticks(Formula.Modal modal) {
        Formula.Pattern first = modal.actions().stream().findFirst().orElse(new Formula.Tau());
        if (first instanceof Formula.Ticks ticks && ticks.count() != 1) {
            return Optional.of(new Formula.TickRange(ticks.count(), ticks.count()));
        }
        return first instanceof Formula.TickRange range ? Optional.of(range) : Optional.empty();
    }

    private static Formula unfolded(Formula formula) {
        return formula instanceof Formula.Reach reach
                ? reach.unfolded()
                : formula instanceof Formula.Eventually eventually ? eventually.unfolded() : formula;
    }

    private Equation part(Formula formula, boolean negated, Map<String, Equation> variables) {
        return formula.freeVariables().isEmpty()
                ? new Equation.Known(closedParts.apply(formula, negated))
                : operator(unfolded(formula), negated, variables);
    }

    private Equation operator(Formula formula, boolean negated, Map<String, Equation> variables) {
        if (formula instanceof Formula.Not not) {
            return part(not.body(), !negated, variables);
        }
        if (formula instanceof Formula.Variable variable) {
            return variables.get(variable.name());
        }
        if (formula instanceof Formula.Junction junction) {
            return new Equation.Junction(
                    junction.universal() != negated,
                    junction.operands().stream()
                            .map(operand -> part(operand, negated, variables))
                            .toList());
        }
        if (formula instanceof Formula.Fixpoint fixpoint) {
            return fixpoint(fixpoint, negated, variables);
        }
        if (formula instanceof Formula.Modal modal && ticks(modal).isEmpty()) {
            return modality(modal, modal.universal() != negated, part(modal.body(), negated, variables));
        }
        throw new NotCovered("a recursion of the formula counts ticks");
    }

    private Equation fixpoint(Formula.Fixpoint fixpoint, boolean negated, Map<String, Equation> variables) {
        requireLeast(fixpoint.greatest() == negated);
        return define(unknown -> {
            Map<String, Equation> inner = new HashMap<>(variables);
            inner.put(fixpoint.variable(), unknown);
            return part(fixpoint.body(), negated, inner);
        });
    }

    private static void requireLeast(boolean least) {
        if (!least) {
            throw new NotCovered("least and greatest fixed points of the formula depend on each other");
        }
    }

    private Equation modality(Formula.Modal modal, boolean universal, Equation body) {
        IntPredicate labels = new LabelTest(modal, alphabet);
        if (!modal.weak()) {
            return step(universal, labels, body);
        }
        requireLeast(!universal);
        Equation step = step(false, labels, afterSilence(body));
        return afterSilence(labels.test(Label.TAU) ? Equation.or(body, step) : step);
    }

    private Equation afterSilence(Equation then) {
        return define(again -> Equation.or(then, Equation.afterSome(Label.TAU, again)));
    }

    private Equation step(boolean universal, IntPredicate labels, Equation body) {
        if (!labels.test(Label.TICK)) {
            return new Equation.Step(universal, labels, body instanceof Equation.Known ? body : named(body));
        }
        Equation.Unknown then = named(body);
        return new Equation.Junction(
                universal, List.of(new Equation.Tick(universal, then), new Equation.Step(universal, labels, then)));
    }

    private Equation.Unknown named(Equation equation) {
        return equation instanceof Equation.Unknown unknown ? unknown : define(unknown -> equation);
    }
}
