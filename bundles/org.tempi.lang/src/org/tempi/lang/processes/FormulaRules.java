package org.tempi.lang.processes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.tempi.core.result.ModelError;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.AnyPattern;
import org.tempi.lang.tempi.MessagePattern;
import org.tempi.lang.tempi.SetPattern;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.lts.logic.Formula;
import org.tempi.process.explain.Subjects;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Expr;
import org.tempi.process.term.FormulaPrinter;
import org.tempi.process.term.Message;
import org.tempi.process.term.PossibleActions;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.Transfer;
import org.tempi.process.term.Valuation;

/** Warns of formulas that say less about their process than they seem to, and so may pass for no good reason. */
final class FormulaRules {
    private static final List<Formula.Pattern> TICK = List.of(new Formula.Ticks(1));

    /** Of the actions that one pattern stands for, so many are looked for in the process; it is only for a warning. */
    private static final int MOST_ACTIONS_TRIED = 100;

    private final NamedFormulas named;
    private final Origins origins;
    private final Map<List<EObject>, Integer> questions = new HashMap<>();
    private final String subject;
    private final PossibleActions possible;
    private final boolean waits;
    private final Map<Message, Boolean> answers = new HashMap<>();

    private FormulaRules(
            Program program, Term process, PossibleActions possible, NamedFormulas named, Origins origins) {
        this.named = named;
        this.origins = origins;
        subject = Subjects.process(process);
        this.possible = possible;
        waits = program.subtermsFrom(List.of(process))
                .anyMatch(term ->
                        (term instanceof Term.Delay || term instanceof Term.Timeout || term instanceof Term.Interval)
                                && !term.expressions().stream().allMatch(FormulaRules::isZero));
    }

    private static boolean isZero(Expr ticks) {
        try {
            return ticks.isClosed() && Valuation.EMPTY.of(ticks) == 0;
        } catch (ModelError behindAGuard) {
            return false;
        }
    }

    static void check(Program program, List<Claim> claims, NamedFormulas named, Origins origins) {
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
            FormulaRules rules = new FormulaRules(program, process, actions.apply(process), named, origins);
            formulas.forEach(rules::checkActions);
            formulas.stream().filter(formula -> rules.waits).forEach(rules::checkTicks);
        });
    }

    /** A pattern may stand for many actions, by a range or a quantifier. It tests something if one of them is possible. */
    private void checkActions(Formula formula) {
        Map<List<EObject>, Optional<Formula.Visible>> impossible = new LinkedHashMap<>();
        collect(formula, Set.of(), impossible);
        impossible.values().stream().flatMap(Optional::stream).forEach(this::reportImpossible);
    }

    private void reportImpossible(Formula.Visible pattern) {
        EObject written = named.writtenAt(pattern);
        boolean several = written instanceof SetPattern
                || ((MessagePattern) written).getChannel().getLastIndex() != null;
        String action = several
                ? "any of "
                        + Scanner.plain(
                                Span.of(written).in(Unit.of(written).document().text()))
                : FormulaPrinter.print(pattern);
        Message message = asMessage(pattern);
        String hint = possible.isWritten(message)
                ? ", since that channel is hidden in it"
                : Unit.of(written).sets().containsKey(message.channel().name())
                        ? " (in a modality, only a name with a capital is a set)"
                        : "";
        origins.report(
                pattern,
                Code.IMPOSSIBLE_ACTION,
                subject + " can never do " + action + hint
                        + (written.eContainer() instanceof AnyPattern
                                ? ", so this excludes nothing"
                                : ", so this tests nothing"));
    }

    /** An index without a value stands for any. */
    private static Message asMessage(Formula.Visible pattern) {
        return pattern instanceof Transfer transfer ? transfer.onChannel() : (Message) pattern;
    }

    /** @param impossible for each place, its first action, until one of them turns out possible */
    private void collect(Formula formula, Set<String> bound, Map<List<EObject>, Optional<Formula.Visible>> impossible) {
        Set<String> inner = new HashSet<>(bound);
        for (Formula.Pattern listed :
                formula instanceof Formula.Modal modal ? modal.actions() : List.<Formula.Pattern>of()) {
            for (Formula.Pattern pattern :
                    listed instanceof Formula.Except except ? except.excluded() : List.of(listed)) {
                if (pattern instanceof Formula.Visible visible) {
                    List<EObject> place = List.of(origins.elementOf(pattern), named.writtenAt(pattern));
                    if (impossible
                                    .computeIfAbsent(place, unseen -> Optional.of(visible))
                                    .isPresent()
                            && mayMatch(asMessage(visible), bound, place)) {
                        impossible.put(place, Optional.empty());
                    }
                    inner.addAll(visible.binds());
                }
            }
        }
        formula.parts().forEach(part -> collect(part, inner, impossible));
    }

    private boolean mayMatch(Message message, Set<String> bound, List<EObject> place) {
        if (questions.merge(place, 1, Integer::sum) > MOST_ACTIONS_TRIED) {
            return true;
        }
        return bound.isEmpty()
                ? answers.computeIfAbsent(message, unseen -> possible.mayMatch(message, bound))
                : possible.mayMatch(message, bound);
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
        if ((formula instanceof Formula.Reach
                        || formula instanceof Formula.Eventually
                        || formula instanceof Formula.Within)
                && !all.variables().isEmpty()) {
            all.steps().add(new Formula.Modal(true, false, TICK, formula));
        }
        if (formula instanceof Formula.Fixpoint fixpoint
                && all.variables().remove(fixpoint.variable())
                && all.variables().isEmpty()) {
            List<Formula.Pattern> followed = all.steps().stream()
                    .flatMap(step -> step.actions().stream())
                    .toList();
            if (followed.stream()
                            .noneMatch(pattern -> pattern instanceof Formula.TickRange
                                    || pattern instanceof Formula.Ticks ticks && ticks.count() > 0)
                    && !endsAtATick(fixpoint.body())) {
                followed.stream()
                        .filter(pattern -> pattern instanceof Formula.AnyAction || pattern instanceof Formula.Except)
                        .map(named::writtenAt)
                        .distinct()
                        .forEach(any -> Unit.of(any)
                                .report(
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
