package org.tempi.process.term;

import java.util.List;
import java.util.stream.Collectors;
import org.tempi.core.text.Phrases;
import org.tempi.lts.logic.Formula;

/** Prints formulas so that they parse after {@code |=}. */
public final class FormulaPrinter {
    private static final int TOP = 0;
    private static final int DISJUNCT = 1;
    private static final int OPERAND = 2;

    private final StringBuilder text = new StringBuilder();

    private FormulaPrinter() {}

    public static String print(Formula formula) {
        FormulaPrinter printer = new FormulaPrinter();
        printer.formula(formula, TOP);
        return printer.text.toString();
    }

    /** The formula, cut short with an ellipsis if it is longer than {@code width}. */
    public static String abbreviate(Formula formula, int width) {
        return Phrases.abbreviate(print(formula), width);
    }

    private void formula(Formula formula, int context) {
        boolean bracketed = formula instanceof Formula.Fixpoint && context > TOP
                || formula instanceof Formula.Junction junction && context > (junction.universal() ? DISJUNCT : TOP);
        if (bracketed) {
            text.append('(');
            formula(formula, TOP);
            text.append(')');
        } else if (formula instanceof Formula.Junction junction) {
            String separator = "";
            for (Formula operand : junction.operands()) {
                text.append(separator);
                formula(operand, junction.universal() ? OPERAND : DISJUNCT);
                separator = junction.universal() ? " and " : " or ";
            }
        } else if (formula instanceof Formula.Modal modal) {
            int brackets = modal.weak() ? 2 : 1;
            text.append((modal.universal() ? "[" : "<").repeat(brackets));
            text.append(print(modal.actions()));
            text.append((modal.universal() ? "]" : ">").repeat(brackets));
            formula(modal.body(), OPERAND);
        } else if (formula instanceof Formula.Fixpoint fixpoint) {
            text.append(fixpoint.greatest() ? "max " : "min ")
                    .append(fixpoint.variable())
                    .append(". ");
            formula(fixpoint.body(), TOP);
        } else if (formula instanceof Formula.Reach reach) {
            text.append(reach.universal() ? "always " : "possibly ");
            formula(reach.body(), OPERAND);
        } else if (formula instanceof Formula.Eventually eventually) {
            text.append("eventually ");
            formula(eventually.body(), OPERAND);
        } else if (formula instanceof Formula.Within within) {
            text.append("within[").append(within.ticks()).append("] ");
            formula(within.body(), OPERAND);
        } else if (formula instanceof Formula.Not not) {
            text.append("not ");
            formula(not.body(), OPERAND);
        } else {
            text.append(formula instanceof Formula.Variable variable ? variable.name() : formula.toString());
        }
    }

    /** An {@code except} takes in all that follows it, so it must be the last of the patterns. */
    private static String print(List<Formula.Pattern> patterns) {
        return patterns.equals(Formula.EVERY_STEP)
                ? "*"
                : patterns.stream().map(FormulaPrinter::print).collect(Collectors.joining(", "));
    }

    public static String print(Formula.Pattern pattern) {
        if (pattern instanceof Formula.TickRange range) {
            return "tick[" + range.least() + ".." + range.most() + "]";
        }
        if (pattern instanceof Formula.Except except) {
            return "- except " + print(except.excluded());
        }
        if (pattern instanceof Transfer transfer) {
            String indices = ExprPrinter.printPatterns(transfer.indices());
            String values = ExprPrinter.printPatterns(transfer.values());
            return (transfer.output() ? "'" : "")
                    + transfer.name()
                    + (indices.isEmpty() ? "" : "[" + indices + "]")
                    + (values.isEmpty() ? "" : transfer.output() ? "<" + values + ">" : "(" + values + ")");
        }
        if (pattern instanceof Formula.Ticks ticks) {
            return ticks.count() == 1 ? "tick" : "tick[" + ticks.count() + "]";
        }
        if (pattern instanceof Message message) {
            String arguments = message.arguments().stream()
                    .map(FormulaPrinter::print)
                    .collect(Collectors.joining(", ", message.output() ? "<" : "(", message.output() ? ">" : ")"));
            return (message.output() ? "'" : "")
                    + message.channel()
                    + (message.arguments().isEmpty() ? "" : arguments);
        }
        return pattern instanceof Formula.Tau ? "tau" : "-";
    }

    private static String print(Message.Argument argument) {
        if (argument instanceof Message.Value value) {
            return ExprPrinter.print(value.value());
        }
        return argument instanceof Message.NewName fresh ? "new " + fresh.name() : "-";
    }
}
