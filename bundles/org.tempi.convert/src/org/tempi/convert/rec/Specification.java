package org.tempi.convert.rec;

import java.util.List;
import org.tempi.convert.source.Comments;
import org.tempi.convert.source.Token;

/** What one REC file says. */
record Specification(
        Token start,
        Token name,
        List<Token> imports,
        List<Token> sorts,
        List<Operation> operations,
        List<Variables> variables,
        List<Rule> rules,
        List<Term> evaluations,
        Token end,
        Comments comments) {
    record Operation(Token name, List<Token> arguments, Token result, boolean constructor) {}

    record Variables(List<Token> names, Token sort) {}

    record Term(Token head, List<Term> arguments) {}

    record Condition(Term left, boolean equal, Term right) {}

    record Rule(Term left, Term right, List<Condition> conditions) {}
}
