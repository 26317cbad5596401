package org.tempi.process.term;

import java.util.stream.Collectors;
import org.tempi.core.text.Phrases;

/** Prints terms so that they parse back to the same term, in every calculus that has their forms. */
public final class TermPrinter {
    /** How tightly a term must bind to stand in some place without brackets. */
    public enum Binding {
        SUM,
        PARALLEL,
        UNARY,
        CLOSED_UNARY,
        ATOM
    }

    private final StringBuilder text = new StringBuilder();

    private TermPrinter() {}

    public static String print(Term term) {
        return print(term, Binding.SUM);
    }

    public static String print(Term term, Binding context) {
        TermPrinter printer = new TermPrinter();
        printer.term(term, context);
        return printer.text.toString();
    }

    /** The term, cut short with an ellipsis if it is longer than {@code width}. */
    public static String abbreviate(Term term, int width) {
        return Phrases.abbreviate(print(term), width);
    }

    public static String print(Action action) {
        if (action instanceof Action.Input input) {
            return input.channel() + (input.names().isEmpty() ? "" : "(" + String.join(", ", input.names()) + ")");
        }
        if (action instanceof Action.Receive receive) {
            return receive.channel() + "(" + ExprPrinter.printPatterns(receive.patterns()) + ")";
        }
        if (action instanceof Action.Output output) {
            return "'" + output.channel()
                    + (output.values().isEmpty() ? "" : "<" + ExprPrinter.printSent(output.values()) + ">");
        }
        return action instanceof Action.Variable variable ? variable.name() : "tau";
    }

    private static Binding bindingOf(Term term) {
        if (term instanceof Term.Sum) {
            return Binding.SUM;
        }
        if (term instanceof Term.Parallel) {
            return Binding.PARALLEL;
        }
        if (term instanceof Term.If) {
            return Binding.UNARY;
        }
        boolean atomic = term.children().isEmpty()
                || term instanceof Term.Timeout
                || term instanceof Term.Restrict
                || term instanceof Term.Relabel;
        return atomic ? Binding.ATOM : Binding.CLOSED_UNARY;
    }

    private void term(Term term, Binding context) {
        if (bindingOf(term).compareTo(context) < 0) {
            text.append('(');
            term(term, Binding.SUM);
            text.append(')');
        } else if (term instanceof Term.Sum || term instanceof Term.Parallel) {
            // A parallel composition in a sum always gets brackets, as the π-calculus demands.
            String separator = "";
            for (Term operand : term.children()) {
                text.append(separator);
                term(operand, Binding.UNARY);
                separator = term instanceof Term.Sum ? " + " : " | ";
            }
        } else if (bindingOf(term) == Binding.ATOM) {
            atom(term);
        } else {
            // Before an `else`, no `if` may be left open at the end of a term.
            unary(term, context == Binding.CLOSED_UNARY ? context : Binding.UNARY);
        }
    }

    private void unary(Term term, Binding tail) {
        if (term instanceof Term.If choice) {
            boolean hasElse = !(choice.alternative() instanceof Term.Nil);
            text.append("if ").append(ExprPrinter.print(choice.condition())).append(" then ");
            term(choice.consequence(), hasElse ? Binding.CLOSED_UNARY : tail);
            if (hasElse) {
                text.append(" else ");
                term(choice.alternative(), tail);
            }
            return;
        }
        Term body = term.children().get(0);
        text.append(head(term));
        if (term instanceof Term.Prefix && body instanceof Term.Nil) {
            text.setLength(text.length() - 1);
        } else {
            term(body, tail);
        }
    }

    private static String head(Term term) {
        if (term instanceof Term.Prefix prefix) {
            return print(prefix.action()) + ".";
        }
        if (term instanceof Term.Delay delay) {
            return "t[" + ExprPrinter.print(delay.ticks()) + "].";
        }
        if (term instanceof Term.Interval interval) {
            return "t[" + ExprPrinter.print(interval.from()) + ".." + ExprPrinter.print(interval.to()) + "].";
        }
        if (term instanceof Term.Rec rec) {
            return "rec " + rec.variable() + ".";
        }
        if (term instanceof Term.New scope) {
            return "new " + String.join(", ", scope.names()) + ".";
        }
        if (term instanceof Term.Match match) {
            return "[" + ExprPrinter.print(match.left()) + (match.equal() ? " = " : " != ")
                    + ExprPrinter.print(match.right()) + "]";
        }
        if (term instanceof Term.Indexed indexed) {
            return (indexed.parallel() ? "par(" : "sum(") + indexed.variable() + " = "
                    + ExprPrinter.print(indexed.from()) + ".." + ExprPrinter.print(indexed.to()) + ") ";
        }
        if (term instanceof Term.Each each) {
            return (each.parallel() ? "par(" : "sum(") + each.variable() + ": " + each.type() + ") ";
        }
        return "!";
    }

    private void atom(Term term) {
        if (term instanceof Term.Call call) {
            text.append(call.name())
                    .append(call.arguments().isEmpty() ? "" : "(" + ExprPrinter.print(call.arguments()) + ")");
        } else if (term instanceof Term.Variable variable) {
            text.append(variable.name());
        } else if (term instanceof Term.ProcessVariable variable) {
            text.append(variable.name());
        } else if (term instanceof Term.Timeout timeout) {
            text.append('<');
            term(timeout.body(), Binding.SUM);
            text.append(", ");
            term(timeout.fallback(), Binding.SUM);
            text.append(">[").append(ExprPrinter.print(timeout.ticks())).append(']');
        } else if (term instanceof Term.Restrict restrict) {
            term(restrict.body(), Binding.ATOM);
            text.append(" \\ ").append(restrict.channels());
        } else if (term instanceof Term.Relabel relabel) {
            term(relabel.body(), Binding.ATOM);
            text.append(relabel.pairs().stream()
                    .map(pair -> pair.replacement() + "/" + pair.original())
                    .collect(Collectors.joining(", ", "[", "]")));
        } else {
            text.append('0');
        }
    }
}
