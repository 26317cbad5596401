package org.tempi.convert.cwb;

import java.util.List;
import java.util.Optional;
import org.tempi.convert.ccs.Brackets;
import org.tempi.convert.ccs.FormulaText;
import org.tempi.convert.ccs.Tokens;
import org.tempi.convert.source.Token;

/** Reads the Workbench's modal mu-calculus. */
record PropositionParser(Tokens tokens) {
    Proposition proposition() {
        Proposition premise = disjunction();
        return tokens.accept("=>")
                ? new Proposition.Junction(
                        FormulaText.Connective.IMPLIES, List.of(premise, tokens.nested(this::proposition)))
                : premise;
    }

    private Proposition disjunction() {
        return junction(FormulaText.Connective.OR, tokens.list("|", this::conjunction));
    }

    /** Version 7.0 of the Workbench groups both to the right. Where the & comes last, that is the usual reading too. */
    private Proposition conjunction() {
        List<Proposition> operands = tokens.list("&", this::unary);
        if (operands.size() > 1 && tokens.peek().is("|")) {
            throw tokens.peek().refusal("P & Q | R can be read in two ways; add brackets");
        }
        return junction(FormulaText.Connective.AND, operands);
    }

    private static Proposition junction(FormulaText.Connective connective, List<Proposition> operands) {
        return operands.size() == 1 ? operands.get(0) : new Proposition.Junction(connective, operands);
    }

    private Proposition unary() {
        if (tokens.accept("~")) {
            return new Proposition.Not(tokens.nested(this::unary));
        }
        return Brackets.open(tokens).map(this::modal).orElseGet(this::atom);
    }

    private Proposition modal(Brackets brackets) {
        Argument.Modality modality = modality(tokens.accept("-"));
        brackets.close(tokens);
        return new Proposition.Modal(brackets, modality, tokens.nested(this::unary));
    }

    private Argument.Modality modality(boolean complement) {
        if (Tokens.isUpper(tokens.peek())) {
            return new Argument.Modality(complement, Optional.of(tokens.take()), List.of());
        }
        return new Argument.Modality(
                complement, Optional.empty(), tokens.isAtAction() ? tokens.list(",", tokens::action) : List.of());
    }

    private boolean isAtFixedPoint() {
        return (tokens.peek().is("max") || tokens.peek().is("min"))
                && tokens.peek(1).is("(");
    }

    private Proposition atom() {
        if (tokens.accept("(")) {
            return closed();
        }
        if (isAtFixedPoint()) {
            boolean greatest = tokens.take().is("max");
            tokens.expect("(");
            Token variable = name(tokens.upperName());
            tokens.expect(".");
            return new Proposition.FixedPoint(greatest, variable, closed());
        }
        Token name = tokens.expect(Tokens.isUpper(tokens.peek()), "a proposition");
        if (name.is("T") || name.is("F")) {
            return new Proposition.Constant(name.is("T"));
        }
        if (!tokens.accept("(")) {
            return new Proposition.Reference(name, List.of());
        }
        List<Argument> arguments = tokens.list(",", () -> tokens.nested(this::argument));
        tokens.expect(")");
        return new Proposition.Reference(name, arguments);
    }

    /** A name that is about to get a meaning. */
    static Token name(Token name) {
        if (name.is("T") || name.is("F")) {
            throw name.refusal("T and F are true and false, and cannot name anything else");
        }
        return name;
    }

    private Proposition closed() {
        Proposition inner = tokens.nested(this::proposition);
        tokens.expect(")");
        return inner;
    }

    private Argument argument() {
        boolean complement = tokens.accept("-");
        if (tokens.accept("{")) {
            Argument.Modality listed = modality(complement || tokens.accept("-"));
            tokens.expect("}");
            return listed;
        }
        if (tokens.isAtAction() && !isAtFixedPoint()) {
            return new Argument.Modality(complement, Optional.empty(), List.of(tokens.action()));
        }
        return complement ? modality(true) : proposition();
    }
}
