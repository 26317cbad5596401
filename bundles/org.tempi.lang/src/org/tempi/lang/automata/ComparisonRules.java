package org.tempi.lang.automata;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Automaton;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Comparison;
import org.tempi.lang.tempi.ProcessTerm;
import org.tempi.lang.tempi.TempiPackage;

/** Checks where automata and their conditions may stand. */
record ComparisonRules(Unit unit) {
    void check(EObject element) {
        if (element instanceof Call call && call.getTarget() instanceof Automaton automaton && !isSide(call)) {
            unit.report(
                    call,
                    Code.MISPLACED_FORM,
                    automaton.getName() + " is an automaton, and can only be compared with another, as in check A ~ B");
        } else if (element instanceof Check check && check.getComparison() != null) {
            checkAutomata(check);
        }
    }

    private static boolean isSide(Call call) {
        EObject container =
                call.eContainer() instanceof Comparison comparison ? comparison.eContainer() : call.eContainer();
        return container instanceof Check check && check.getComparison() != null;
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
        } else if (!comparison.getRelation().equals("~")
                || !comparison.getVariants().isEmpty()) {
            unit.report(
                    comparison,
                    TempiPackage.Literals.COMPARISON__RELATION,
                    Code.VARIANT_OUTSIDE_CALCULUS,
                    "automata are compared by plain ~ only");
        }
    }
}
