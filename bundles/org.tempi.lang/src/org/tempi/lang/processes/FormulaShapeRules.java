package org.tempi.lang.processes;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.ActionPattern;
import org.tempi.lang.tempi.AnyPattern;
import org.tempi.lang.tempi.EveryPattern;
import org.tempi.lang.tempi.FormulaConstant;
import org.tempi.lang.tempi.FormulaImplies;
import org.tempi.lang.tempi.FormulaNot;
import org.tempi.lang.tempi.FormulaReference;
import org.tempi.lang.tempi.FormulaVariable;
import org.tempi.lang.tempi.MessagePattern;
import org.tempi.lang.tempi.NewArgument;
import org.tempi.lang.tempi.Patterns;
import org.tempi.lang.tempi.TickPattern;
import org.tempi.lts.logic.Formula;

/** Checks formulas as they are written: their constants, their variables and their lists of patterns. */
final class FormulaShapeRules {
    private final Unit unit;

    FormulaShapeRules(Unit unit) {
        this.unit = unit;
    }

    void check(EObject element) {
        if (element instanceof FormulaReference reference
                && reference.getTarget() instanceof FormulaVariable variable
                && !variable.eIsProxy()) {
            checkPolarity(reference);
        } else if (element instanceof FormulaConstant constant
                && Formula.Atom.named(constant.getName()).isEmpty()) {
            unit.report(
                    constant,
                    Code.UNDEFINED_NAME,
                    constant.getName()
                            + " is not a formula; the simplest ones are tt, ff, deadlock_free, timelock_free and inoperable");
        } else if (element instanceof AnyPattern any) {
            any.getExcluded().stream()
                    .filter(pattern ->
                            mustStandAlone(pattern) || pattern instanceof AnyPattern || pattern instanceof EveryPattern)
                    .forEach(pattern -> unit.report(
                            pattern,
                            Code.MISPLACED_FORM,
                            "except takes the rest of the list, which can hold no -, *, count of ticks or new name"));
        } else if (element instanceof Patterns list && list.getPatterns().size() > 1) {
            list.getPatterns().stream()
                    .filter(FormulaShapeRules::mustStandAlone)
                    .forEach(pattern -> unit.report(
                            pattern,
                            Code.MISPLACED_FORM,
                            "a count of ticks or a new name must stand alone in its modality"));
        }
    }

    private static boolean mustStandAlone(ActionPattern pattern) {
        return pattern instanceof TickPattern ticks && ticks.getCount() != null
                || pattern instanceof MessagePattern message
                        && message.getArguments().stream().anyMatch(NewArgument.class::isInstance);
    }

    private static boolean negates(EObject element) {
        return element instanceof FormulaNot
                || element.eContainer() instanceof FormulaImplies implies
                        && implies.getOperands().indexOf(element)
                                < implies.getOperands().size() - 1;
    }

    private void checkPolarity(FormulaReference reference) {
        EObject binder = reference.getTarget().eContainer();
        if (Stream.iterate((EObject) reference, inner -> inner != binder, EObject::eContainer)
                                .filter(FormulaShapeRules::negates)
                                .count()
                        % 2
                == 1) {
            unit.report(
                    reference,
                    Code.NEGATED_VARIABLE,
                    reference.getTarget().getName()
                            + " stands under an odd number of not"
                            + (EcoreUtil2.getContainerOfType(reference, FormulaImplies.class) == null
                                    ? ""
                                    : " (the left of implies counts as one)")
                            + ", so its fixed point need not exist");
        }
    }
}
