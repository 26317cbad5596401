package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tempi.convert.cafeobj.Draft.Part;
import org.tempi.convert.cafeobj.Operator.Trait;
import org.tempi.convert.output.Expression;
import org.tempi.convert.output.Expression.Call;
import org.tempi.convert.output.Expression.Choice;
import org.tempi.convert.output.Expression.Infix;
import org.tempi.convert.output.Expression.Minus;
import org.tempi.convert.output.Expression.Not;
import org.tempi.convert.output.Names;

/** Translates the terms of one module, and adds to its draft the ranks and helper operations that they need. */
final class TermWriter {
    /** @param operands of a chain of one associative operation, or else the expression alone */
    private record Written(Expression expression, Sort sort, List<Expression> operands) {
        Written(Expression expression, Sort sort) {
            this(expression, sort, List.of(expression));
        }
    }

    private final Signature signature;
    private final Draft draft;
    private final Naming naming;
    private final Families families;
    private final Effort effort;
    private final Set<String> taken;
    private final Map<Draft.Variable, Draft.Variable> variables = new HashMap<>();
    private final Set<Draft.Variable> used = new LinkedHashSet<>();

    TermWriter(Module module, Draft draft, Naming naming, Families families, Effort effort) {
        this.draft = draft;
        this.naming = naming;
        this.families = families;
        this.effort = effort;
        signature = module.signature;
        taken = naming.takenIn(module);
    }

    /** A theory has one variable of a name, so one that is used with a second sort is renamed. */
    Draft.Variable variable(String name, Sort sort) {
        return variables.computeIfAbsent(new Draft.Variable(name, naming.of(sort)), key -> {
            String start = Character.isDigit(name.charAt(0)) ? "_" + name : name;
            String fresh = Names.spell(Names.fresh(start, other -> {
                effort.spend(1);
                return taken.contains(Names.spell(other));
            }));
            taken.add(fresh);
            return new Draft.Variable(fresh, key.sort());
        });
    }

    /** The variables of the terms that have been written since the last call. */
    List<Draft.Variable> takeVariables() {
        List<Draft.Variable> all = List.copyOf(used);
        used.clear();
        return all;
    }

    Expression write(Term term) {
        return translate(term).expression();
    }

    /** For a left side, or the goal of a search. */
    Expression writePattern(Term term) {
        term.forEach(effort, part -> {
            if (part instanceof Term.Apply apply
                    && apply.operator()
                            .builtin
                            .filter(TermWriter::cannotBeMatched)
                            .isPresent()) {
                throw effort.place().refusal("cannot translate a pattern that holds the built-in " + apply.operator());
            }
        });
        return write(term);
    }

    private static boolean cannotBeMatched(Builtin builtin) {
        return builtin.comparesForms() || builtin == Builtin.IF || builtin == Builtin.XOR || builtin == Builtin.IFF;
    }

    private Written translate(Term term) {
        if (term instanceof Term.Variable variable) {
            Draft.Variable written = variable(variable.name(), variable.sort());
            used.add(written);
            return new Written(word(written.name()), variable.sort());
        }
        if (term instanceof Term.Numeral numeral) {
            Expression size = word(numeral.digits().replace("-", ""));
            return new Written(numeral.digits().startsWith("-") ? new Minus(size) : size, numeral.sort());
        }
        Term.Apply apply = (Term.Apply) term;
        List<Written> arguments = new ArrayList<>();
        for (Term argument : apply.arguments()) {
            arguments.add(translate(argument));
        }
        List<Sort> sorts = arguments.stream().map(Written::sort).toList();
        List<Expression> parts = arguments.stream().map(Written::expression).toList();
        Signature.Typing typing = signature.typing(apply, sorts);
        Operator operator = typing.rank();
        if (!typing.fits()) {
            widen(operator, sorts);
        }
        Optional<String> symbol =
                operator.builtin.isPresent() ? symbol(operator.builtin.get()) : naming.infix(operator.form);
        if (symbol.isPresent()) {
            return infix(apply, symbol.get(), arguments, typing.sort());
        }
        return new Written(
                operator.builtin.isPresent()
                        ? builtin(operator, parts, sorts)
                        : new Call(word(naming.of(operator.form)).name(), parts),
                typing.sort());
    }

    private Call word(String text) {
        effort.spend(text.length());
        return new Call(text);
    }

    private Written infix(Term.Apply apply, String symbol, List<Written> arguments, Sort sort) {
        Operator operator = apply.operator();
        boolean associative = operator.builtin.isPresent()
                ? operator.has(Trait.ASSOCIATIVE)
                : families.of(operator).associative();
        List<Expression> operands = new ArrayList<>(List.of(arguments.get(0).expression()));
        if (associative
                && apply.arguments().get(1) instanceof Term.Apply right
                && signature.family(operator).contains(right.operator())) {
            operands.addAll(arguments.get(1).operands());
        } else {
            operands.add(arguments.get(1).expression());
        }
        effort.spend(operands.size());
        Expression chain = operands.stream()
                .reduce((left, right) -> new Infix(left, symbol, right))
                .orElseThrow();
        return new Written(chain, sort, operands);
    }

    private static Optional<String> symbol(Builtin builtin) {
        return switch (builtin) {
            case EQUAL -> Optional.of("==");
            case AND_ALSO -> Optional.of("and");
            case OR_ELSE -> Optional.of("or");
            case AND, OR, IMPLIES, PLUS, MINUS, TIMES, LESS, AT_MOST, GREATER, AT_LEAST ->
                Optional.of(builtin.form.parts().get(1));
            default -> Optional.empty();
        };
    }

    private Expression builtin(Operator operator, List<Expression> parts, List<Sort> sorts) {
        Builtin builtin = operator.builtin.orElseThrow();
        return switch (builtin) {
            case TRUE, FALSE -> new Call(builtin.form.toString());
            case IF -> new Choice(parts.get(0), parts.get(1), parts.get(2));
            case NOT -> new Not(parts.get(0));
            case NEGATION -> new Minus(parts.get(0));
            case SUCCESSOR -> new Infix(parts.get(0), "+", new Call("1"));
            case SAME, BEHAVES_SAME -> comparison(parts, sorts);
            case DIFFERENT -> new Not(comparison(parts, sorts));
            default -> new Call(helper(builtin, operator.arguments.get(0), operator.result), parts);
        };
    }

    private Expression comparison(List<Expression> parts, List<Sort> sorts) {
        Sort common = signature.largestOfKind(sorts.get(0)).stream()
                .filter(largest -> sorts.stream().allMatch(sort -> takes(largest, sort)))
                .reduce((one, other) -> one.isNumeric() ? other : one)
                .orElseThrow(() -> effort.place()
                        .refusal("cannot translate '==' between " + sorts.get(0) + " and " + sorts.get(1)
                                + ", which no sort is above"));
        return new Call(helper(Builtin.SAME, common, Library.BOOL), parts);
    }

    private String helper(Builtin builtin, Sort argument, Sort result) {
        String name = naming.of(builtin.form);
        int arity = builtin.form.arity();
        String rank = "op " + name + "(" + String.join(", ", Collections.nCopies(arity, naming.of(argument))) + "): "
                + naming.of(result);
        if (draft.isFirstNeed(rank)) {
            draft.add(Part.SIGNATURE, effort.place(), rank, List.of());
            String prefix = argument.isNumeric() ? "i" : argument == Library.BOOL ? "b" : "x";
            List<Draft.Variable> two = List.of(variable(prefix + "1", argument), variable(prefix + "2", argument));
            for (String equation : Helpers.equations(builtin, argument)) {
                String text =
                        equation.formatted(name, two.get(0).name(), two.get(1).name());
                draft.add(Part.AXIOMS, effort.place(), "eq " + text, two.subList(0, arity));
            }
        }
        return name;
    }

    /** Whether Tempi, to which all numbers are of one sort, lets a term of a sort stand in a place. */
    private boolean takes(Sort place, Sort sort) {
        return signature.isBelow(sort, place) || sort.isNumeric() && signature.signsIn(place) != 0;
    }

    /** CafeOBJ looks at too large an argument when it has been reduced. Tempi's typing is static, and needs a rank. */
    private void widen(Operator operator, List<Sort> sorts) {
        if (signature.family(operator).stream()
                .anyMatch(rank -> signature.pairwise(rank.arguments, sorts, this::takes))) {
            return;
        }
        if (operator.builtin.isPresent()) {
            throw effort.place().refusal("cannot translate the built-in " + operator + " on the sorts " + sorts);
        }
        List<Sort> wider = new ArrayList<>();
        for (int index = 0; index < sorts.size(); index++) {
            Sort place = operator.arguments.get(index);
            Sort sort = sorts.get(index);
            wider.add(
                    takes(place, sort)
                            ? place
                            : signature.leastAbove(place, sort).orElse(sort));
        }
        String rank = declaration(List.of(operator), wider, false);
        if (draft.isFirstNeed(rank)) {
            draft.add(Part.SIGNATURE, effort.place(), rank, List.of());
        }
    }

    /** @param operators with the same result and attributes */
    String declaration(List<Operator> operators, List<Sort> arguments, boolean constructor) {
        List<String> sorts = arguments.stream().map(naming::of).toList();
        String heads = operators.stream()
                .map(operator -> naming.infix(operator.form)
                        .map(symbol -> sorts.get(0) + " " + symbol + " " + sorts.get(1))
                        .orElseGet(() -> naming.of(operator.form)
                                + (sorts.isEmpty() ? "" : "(" + String.join(", ", sorts) + ")")))
                .collect(Collectors.joining(", "));
        Families.Algebra algebra = families.of(operators.get(0));
        List<String> attributes = new ArrayList<>();
        if (constructor) {
            attributes.add("ctor");
        }
        if (algebra.associative()) {
            attributes.add("assoc");
        }
        if (algebra.commutative()) {
            attributes.add("comm");
        }
        algebra.unit().ifPresent(unit -> attributes.add("id: " + write(unit).text()));
        return "op " + heads + ": " + naming.of(operators.get(0).result)
                + (attributes.isEmpty() ? "" : " [" + String.join(", ", attributes) + "]");
    }
}
