package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tempi.convert.cafeobj.Operator.Trait;
import org.tempi.convert.source.Token;
import org.tempi.core.text.Phrases;

/** Reads the declarations of operators in one module. */
final class OperatorReader {
    private static final int LONGEST_FORM = 200;

    /** The attributes that speak of terms, and so wait until the constants in them are declared. */
    private record Laws(Token origin, List<Operator> operators, List<Token> unit, boolean matchesUnit, boolean idem) {}

    private static final class Attributes {
        final Set<Trait> traits = EnumSet.noneOf(Trait.class);
        OptionalInt precedence = OptionalInt.empty();
        List<Token> unit = List.of();
        boolean matchesUnit;
        boolean idempotent;
    }

    private final Module module;
    private final Effort effort;
    private final List<Laws> waiting = new ArrayList<>();

    OperatorReader(Module module, Effort effort) {
        this.module = module;
        this.effort = effort;
    }

    /** After {@code op}, {@code bops}, {@code pred} or the like. */
    void read(Token keyword, Lexer lexer) {
        boolean predicate = keyword.text().contains("pred") || keyword.text().contains("pd");
        List<Token> head = new ArrayList<>();
        int depth = 0;
        while (depth > 0 || head.isEmpty() || !lexer.at(":") || lexer.isSecond(Form.PLACE)) {
            if (head.size() > LONGEST_FORM * (keyword.text().endsWith("s") ? 100 : 1)
                    || lexer.peek().isEnd()) {
                throw keyword.refusal("expected ':' between spaces after the name of this operator");
            }
            depth += lexer.at("(") ? 1 : lexer.at(")") ? -1 : 0;
            head.add(lexer.take());
        }
        lexer.expect(":");
        List<Sort> arguments = new ArrayList<>();
        while (lexer.atName() && (predicate ? !ModuleReader.begins(lexer.peek()) : !lexer.at("->"))) {
            if (arguments.size() == LONGEST_FORM) {
                throw keyword.refusal("this operator has more arguments than the limit of " + LONGEST_FORM);
            }
            arguments.add(module.sort(lexer.take()));
        }
        if (!predicate) {
            lexer.expect("->");
        }
        Sort result = predicate ? Library.BOOL : module.sort(lexer.name());
        Attributes attributes = attributes(lexer, arguments.size());
        List<Operator> operators = new ArrayList<>();
        for (List<Token> name : keyword.text().endsWith("s") ? names(head) : List.of(head)) {
            Form form = form(name, arguments.size());
            Operator operator =
                    new Operator(form, arguments, result, attributes.traits, attributes.precedence, Optional.empty());
            if (isNew(operator, attributes, name.get(0))) {
                operators.add(operator);
            }
        }
        if (!operators.isEmpty()) {
            module.add(new Member.Operators(keyword, operators));
            waiting.add(new Laws(keyword, operators, attributes.unit, attributes.matchesUnit, attributes.idempotent));
        }
    }

    /** Spaces outside round brackets part the names. */
    private static List<List<Token>> names(List<Token> head) {
        List<List<Token>> names = new ArrayList<>();
        int depth = 0;
        Token before = null;
        for (Token token : head) {
            if (before == null || depth == 0 && (before.end() < token.offset() || before.is(")"))) {
                names.add(new ArrayList<>());
            }
            names.get(names.size() - 1).add(token);
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            before = token;
        }
        return names;
    }

    static Form form(List<Token> name, int arity) {
        Form form = new Form(Form.partsOfTokens(name), arity);
        int places = Collections.frequency(form.parts(), Form.PLACE);
        if (form.parts().equals(List.of(Form.PLACE))) {
            throw name.get(0).refusal("cannot translate an operator whose whole name is '_'");
        }
        if (form.parts().size() > LONGEST_FORM) {
            throw name.get(0).refusal("this name has more parts than the limit of " + LONGEST_FORM);
        }
        if (places != 0 && places != arity) {
            throw name.get(0)
                    .refusal("'" + form + "' has " + Phrases.count(places, "underscore") + ", but "
                            + Phrases.count(arity, "argument"));
        }
        return form;
    }

    /** A predicate {@code _=_} is the built-in one on some sorts, and a built-in operator may be declared again. */
    private boolean isNew(Operator operator, Attributes attributes, Token name) {
        Signature signature = module.signature;
        if (operator.form.equals(Builtin.EQUAL.form)
                && operator.result == Library.BOOL
                && signature.ofOneKind(operator.arguments.get(0), operator.arguments.get(1))) {
            return false;
        }
        for (Operator other : signature.operators(operator.form)) {
            effort.spend(1);
            if (other.arguments.equals(operator.arguments)
                    && other.result == operator.result
                    && other.traits.containsAll(operator.traits)
                    && (other.builtin.isPresent() || attributes.unit.isEmpty() && !attributes.idempotent)) {
                return false;
            }
        }
        if (operator.form.arity() != 2 && (operator.has(Trait.ASSOCIATIVE) || operator.has(Trait.COMMUTATIVE))
                || operator.form.arity() != 2 && (attributes.idempotent || !attributes.unit.isEmpty())) {
            throw name.refusal("assoc, comm, idem and id: are only for operators with two arguments");
        }
        return true;
    }

    private Attributes attributes(Lexer lexer, int arity) {
        Attributes attributes = new Attributes();
        if (!lexer.accept("{")) {
            return attributes;
        }
        while (!lexer.accept("}")) {
            Token word = lexer.take();
            switch (word.text()) {
                case "assoc", "associative" -> attributes.traits.add(Trait.ASSOCIATIVE);
                case "comm", "commutative" -> attributes.traits.add(Trait.COMMUTATIVE);
                case "constr", "ctor", "constructor" -> attributes.traits.add(Trait.CONSTRUCTOR);
                case "l-assoc" -> attributes.traits.add(Trait.GROUPS_LEFT);
                case "r-assoc" -> attributes.traits.add(Trait.GROUPS_RIGHT);
                case "idem", "idempotent" -> attributes.idempotent = true;
                case "prec:", "precedence:" -> attributes.precedence = OptionalInt.of(number(lexer.take()));
                case "strat:", "strategy:" -> requireEager(word, lexer, arity);
                case "id:", "idr:", "identity:", "identity-rules:" -> {
                    attributes.unit = group(lexer);
                    attributes.matchesUnit = word.is("id:") || word.is("identity:");
                }
                case "memo", "demod", "coherent" -> {
                    // These steer CafeOBJ's engines, and say nothing about the models.
                }
                default -> throw word.refusal("cannot translate the attribute " + word.quoted());
            }
        }
        return attributes;
    }

    /** One token, or all from a bracket to its partner. */
    private static List<Token> group(Lexer lexer) {
        List<Token> tokens = new ArrayList<>();
        int depth = 0;
        do {
            depth += Phrase.nesting(lexer.peek());
            tokens.add(lexer.take());
        } while (depth > 0);
        return tokens;
    }

    private static int number(Token token) {
        if (!token.text().matches("[0-9]{1,3}") || Integer.parseInt(token.text()) > 127) {
            throw token.refusal("expected a number from 0 to 127, but found " + token.quoted());
        }
        return Integer.parseInt(token.text());
    }

    private static void requireEager(Token word, Lexer lexer, int arity) {
        Set<String> order = group(lexer).stream().map(Token::text).collect(Collectors.toSet());
        if (!IntStream.rangeClosed(0, arity).mapToObj(String::valueOf).allMatch(order::contains)) {
            throw word.refusal("cannot translate a lazy strategy: Tempi reduces every argument, and then the term");
        }
    }

    /** Reads the units, and adds the equations that {@code idem} and {@code idr:} stand for. */
    void finish() {
        for (Laws laws : waiting) {
            effort.at(laws.origin());
            for (Operator operator : laws.operators()) {
                if (laws.idem()) {
                    Term variable = new Term.Variable("X", operator.arguments.get(0));
                    equation(laws, operator, variable, variable, variable);
                }
                if (!laws.unit().isEmpty()) {
                    addUnit(laws, operator);
                }
            }
        }
        waiting.clear();
    }

    private void addUnit(Laws laws, Operator operator) {
        Term unit = new TermReader(module, laws.origin(), effort).termOfKind(laws.unit(), operator.result);
        if (laws.matchesUnit()) {
            operator.unit = Optional.of(unit);
            return;
        }
        Term left = new Term.Variable("X", operator.arguments.get(0));
        Term right = new Term.Variable("X", operator.arguments.get(1));
        equation(laws, operator, left, unit, left);
        if (!operator.has(Trait.COMMUTATIVE)) {
            equation(laws, operator, unit, right, right);
        }
    }

    private void equation(Laws laws, Operator operator, Term first, Term second, Term value) {
        Term left = new Term.Apply(operator, List.of(first, second));
        if (!module.signature.ofOneKind(module.signature.sortOf(left), module.signature.sortOf(value))) {
            throw laws.origin().refusal("idem and idr: need arguments of the kind of the result");
        }
        Member axiom = new Member.Axiom(laws.origin(), Member.Arrow.EQUATION, "", left, value, Optional.empty());
        module.add(axiom);
    }
}
