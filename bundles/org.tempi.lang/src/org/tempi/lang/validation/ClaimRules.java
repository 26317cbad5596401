package org.tempi.lang.validation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.ActionPattern;
import org.tempi.lang.tempi.Automaton;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Comparison;
import org.tempi.lang.tempi.FormulaConstant;
import org.tempi.lang.tempi.FormulaNot;
import org.tempi.lang.tempi.FormulaReference;
import org.tempi.lang.tempi.MessagePattern;
import org.tempi.lang.tempi.NewArgument;
import org.tempi.lang.tempi.Patterns;
import org.tempi.lang.tempi.ProcessTerm;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TickPattern;
import org.tempi.lts.logic.Formula;

/** Checks formulas, and where automata and their conditions may stand. */
final class ClaimRules {
    private final Unit unit;

    ClaimRules(Unit unit) {
        this.unit = unit;
    }

    void check(EObject element) {
        if (element instanceof FormulaReference reference
                && !reference.getTarget().eIsProxy()) {
            checkPolarity(reference);
        } else if (element instanceof FormulaConstant constant
                && Formula.Atom.named(constant.getName()).isEmpty()) {
            unit.report(
                    constant,
                    Code.UNDEFINED_NAME,
                    constant.getName()
                            + " is not a formula; the simplest ones are tt, ff, deadlock_free, timelock_free and inoperable");
        } else if (element instanceof Patterns list && list.getPatterns().size() > 1) {
            list.getPatterns().stream()
                    .filter(ClaimRules::mustStandAlone)
                    .forEach(pattern -> unit.report(
                            pattern,
                            Code.MISPLACED_FORM,
                            "a count of ticks or a new name must stand alone in its modality"));
        } else if (element instanceof Call call && call.getTarget() instanceof Automaton automaton && !isSide(call)) {
            unit.report(
                    call,
                    Code.MISPLACED_FORM,
                    automaton.getName() + " is an automaton, and can only be compared with another, as in check A ~ B");
        } else if (element instanceof Check check && check.getComparison() != null) {
            checkAutomata(check);
        }
    }

    private static boolean mustStandAlone(ActionPattern pattern) {
        return pattern instanceof TickPattern ticks && ticks.getCount() != null
                || pattern instanceof MessagePattern message
                        && message.getArguments().stream().anyMatch(NewArgument.class::isInstance);
    }

    private static boolean isSide(Call call) {
        EObject container =
                call.eContainer() instanceof Comparison comparison ? comparison.eContainer() : call.eContainer();
        return container instanceof Check check && check.getComparison() != null;
    }

    private void checkPolarity(FormulaReference reference) {
        EObject binder = reference.getTarget().eContainer();
        if (Stream.iterate((EObject) reference, inner -> inner != binder, EObject::eContainer)
                                .filter(FormulaNot.class::isInstance)
                                .count()
                        % 2
                == 1) {
            unit.report(
                    reference,
                    Code.NEGATED_VARIABLE,
                    reference.getTarget().getName()
                            + " stands under an odd number of not, so its fixed point need not exist");
        }
    }

    private void checkAutomata(Check check) {
        Comparison comparison = check.getComparison();
        List<ProcessTerm> sides = List.of(check.getLeft(), comparison.getRight());
        if (sides.stream()
                .anyMatch(side -> side instanceof Call call && call.getTarget().eIsProxy())) {
            return;
        }
        if (!Scopes.comparesAutomata(check)) {
            if (check.getCondition() != null) {
                unit.report(check.getCondition(), Code.MISPLACED_FORM, "when and iff are for checks on automata");
            }
        } else if (!sides.stream().allMatch(Scopes::isAutomaton)) {
            unit.report(check, Code.MISPLACED_FORM, "an automaton can only be compared with another automaton");
        } else if (!comparison.getRelation().equals("~") || comparison.getVariant() != null) {
            unit.report(
                    comparison,
                    TempiPackage.Literals.COMPARISON__RELATION,
                    Code.VARIANT_OUTSIDE_CALCULUS,
                    "automata are compared by plain ~ only");
        }
    }
}
