package org.tempi.lang.processes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.tempi.core.result.ModelError;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.result.Code;
import org.tempi.lts.logic.Formula;
import org.tempi.process.explain.Subjects;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Expr;
import org.tempi.process.term.FormulaPrinter;
import org.tempi.process.term.Message;
import org.tempi.process.term.PossibleActions;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** Warns of formulas that say less about their process than they seem to, and so may pass for no good reason. */
final class FormulaRules {
    private static final List<Formula.Pattern> TICK = List.of(new Formula.Ticks(1));

    private final Origins origins;
    private final String subject;
    private final PossibleActions possible;
    private final boolean waits;
    private final Map<Message, Boolean> answers = new HashMap<>();

    private FormulaRules(Program program, Term process, PossibleActions possible, Origins origins) {
        this.origins = origins;
        subject = Subjects.process(process);
        this.possible = possible;
        waits = program.subtermsFrom(List.of(process))
                .anyMatch(term -> (term instanceof Term.Delay || term instanceof Term.Timeout)
                        && !isZero(term.expressions().get(0)));
    }

    private static boolean isZero(Expr ticks) {
        try {
            return ticks.isClosed() && Valuation.EMPTY.of(ticks) == 0;
        } catch (ModelError behindAGuard) {
            return false;
        }
    }

    static void check(Program program, List<Claim> claims, Origins origins) {
        Map<Term, List<Formula>> byProcess = new LinkedHashMap<>();
        for (Claim claim : claims) {
            if (claim instanceof Claim.Satisfies satisfies) {
                byProcess
                        .computeIfAbsent(satisfies.process(), unseen -> new ArrayList<>())
                        .add(satisfies.formula());
            }
        }
        if (byProcess.isEmpty()) {
            return;
        }
        Function<Term, PossibleActions> actions = PossibleActions.in(program);
        byProcess.forEach((process, formulas) -> {
            FormulaRules rules = new FormulaRules(program, process, actions.apply(process), origins);
            formulas.forEach(formula -> rules.checkActions(formula, Set.of()));
            formulas.stream().filter(formula -> rules.waits).forEach(rules::checkTicks);
        });
    }

    private void checkActions(Formula formula, Set<String> bound) {
        Set<String> inner = new HashSet<>(bound);
        for (Formula.Pattern pattern :
                formula instanceof Formula.Modal modal ? modal.actions() : List.<Formula.Pattern>of()) {
            if (pattern instanceof Message message) {
                if (!(bound.isEmpty()
                        ? answers.computeIfAbsent(message, unseen -> possible.mayMatch(message, bound))
                        : possible.mayMatch(message, bound))) {
                    origins.report(
                            message,
                            Code.IMPOSSIBLE_ACTION,
                            subject + " can never do " + FormulaPrinter.print(message)
                                    + (possible.isWritten(message) ? ", since that channel is hidden in it" : "")
                                    + ", so this tests nothing");
                }
                message.arguments().stream()
                        .filter(Message.NewName.class::isInstance)
                        .forEach(name -> inner.add(((Message.NewName) name).name()));
            }
        }
        formula.parts().forEach(part -> checkActions(part, inner));
    }

    /** The modalities on the ways from a formula back to the fixed points around it, and the variables at which those end. */
    private record Recursion(List<Formula.Modal> steps, Set<String> variables) {}

    /** Fixed points that lead back to each other are one recursion, which is judged where the last of its variables is bound. */
    private Recursion checkTicks(Formula formula) {
        Recursion all = new Recursion(new ArrayList<>(), new HashSet<>());
        if (formula instanceof Formula.Variable variable) {
            all.variables().add(variable.name());
        }
        for (Formula part : formula.parts()) {
            Recursion inner = checkTicks(part);
            all.steps().addAll(inner.steps());
            all.variables().addAll(inner.variables());
        }
        if (formula instanceof Formula.Modal modal && !all.variables().isEmpty()) {
            all.steps().add(modal);
        }
        if (formula instanceof Formula.Fixpoint fixpoint
                && all.variables().remove(fixpoint.variable())
                && all.variables().isEmpty()) {
            List<Formula.Pattern> followed = all.steps().stream()
                    .flatMap(step -> step.actions().stream())
                    .toList();
            if (followed.stream().noneMatch(pattern -> pattern instanceof Formula.Ticks ticks && ticks.count() > 0)
                    && !endsAtATick(fixpoint.body())) {
                followed.stream()
                        .filter(Formula.AnyAction.class::isInstance)
                        .forEach(any -> origins.report(
                                any,
                                Code.TICKS_NOT_FOLLOWED,
                                "- does not include tick, so " + fixpoint.variable() + " says nothing of what "
                                        + subject + " does after waiting"));
            }
            all.steps().clear();
        }
        return all;
    }

    /** As in {@code <tick>tt or <->X}, where following ticks would change nothing. */
    private static boolean endsAtATick(Formula body) {
        return body instanceof Formula.Junction junction
                && junction.operands().stream()
                        .anyMatch(operand -> operand instanceof Formula.Modal modal
                                && modal.universal() == junction.universal()
                                && modal.actions().containsAll(TICK)
                                && modal.body() == (junction.universal() ? Formula.Atom.FF : Formula.Atom.TT));
    }
}
