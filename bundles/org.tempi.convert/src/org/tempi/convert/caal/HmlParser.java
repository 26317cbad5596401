package org.tempi.convert.caal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.tempi.convert.ccs.Action;
import org.tempi.convert.ccs.Brackets;
import org.tempi.convert.ccs.FormulaText;
import org.tempi.convert.ccs.Tokens;
import org.tempi.convert.source.Token;

/** Reads the formula of a property, or its equations. */
record HmlParser(Tokens tokens, boolean timed) {
    Hml whole() {
        Hml formula = formula();
        tokens.accept(";");
        tokens.expect(tokens.peek().isEnd(), "the end of the formula");
        return formula;
    }

    List<Hml.Equation> equations() {
        List<Hml.Equation> equations = new ArrayList<>();
        while (!tokens.peek().isEnd()) {
            Token variable = tokens.expect(
                    Tokens.isUpper(tokens.peek())
                            && !tokens.peek().is("T")
                            && !tokens.peek().is("F"),
                    "a variable");
            boolean greatest = tokens.peek().text().equalsIgnoreCase("max");
            tokens.expect(greatest || tokens.peek().text().equalsIgnoreCase("min"), "max= or min=");
            tokens.expect("=");
            equations.add(new Hml.Equation(variable, greatest, formula()));
            if (!tokens.peek().isEnd()) {
                tokens.expect(";");
            }
        }
        return equations;
    }

    private Hml formula() {
        return junction(
                "or", FormulaText.Connective.OR, () -> junction("and", FormulaText.Connective.AND, this::modal));
    }

    private Hml junction(String word, FormulaText.Connective connective, Supplier<Hml> operand) {
        List<Hml> operands = tokens.list(word, operand);
        return operands.size() == 1 ? operands.get(0) : new Hml.Junction(connective, operands);
    }

    private Hml modal() {
        return Brackets.open(tokens).map(this::modal).orElseGet(this::atom);
    }

    private Hml modal(Brackets brackets) {
        if (!Tokens.isNumber(tokens.peek())) {
            List<Action> actions = tokens.accept("-") ? List.of() : tokens.list(",", tokens::action);
            return new Hml.Step(brackets, actions, body(brackets));
        }
        Token first = tokens.peek();
        int least = tokens.number();
        int most = tokens.accept(",") ? tokens.number() : least;
        if (!timed || least > most) {
            throw first.refusal(timed ? "this interval is empty" : "this is a delay, but the project is not timed");
        }
        return new Hml.Wait(brackets, least, most, body(brackets));
    }

    private Hml body(Brackets brackets) {
        brackets.close(tokens);
        return tokens.nested(this::modal);
    }

    private Hml atom() {
        if (tokens.accept("(")) {
            Hml inner = tokens.nested(this::formula);
            tokens.expect(")");
            return inner;
        }
        if (tokens.accept("tt") || tokens.accept("T")) {
            return new Hml.Constant(true);
        }
        if (tokens.accept("ff") || tokens.accept("F")) {
            return new Hml.Constant(false);
        }
        return new Hml.Variable(tokens.expect(Tokens.isUpper(tokens.peek()), "a formula"));
    }
}
