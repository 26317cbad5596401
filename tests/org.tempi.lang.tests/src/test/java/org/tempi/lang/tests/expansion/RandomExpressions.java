package org.tempi.lang.tests.expansion;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Well-typed expressions. A scope gives each variable a domain that holds its values. */
final class RandomExpressions {
    private final Dice dice;
    private final boolean risky;
    private Optional<Expression.Application> function = Optional.empty();

    /** @param risky whether some expressions lack the guard that gives them a value within their type */
    RandomExpressions(Dice dice, boolean risky) {
        this.dice = dice;
        this.risky = risky;
    }

    /** Declares a function that later expressions may call. */
    String declare(String name) {
        Expression body = number(Map.of("x", Domain.WIDE, "y", Domain.COLOUR), 2);
        function = Optional.of(new Expression.Application(name, body, body, body));
        return "function " + name + "(x, y) = " + body + ";\n";
    }

    private boolean dares(Map<String, Domain> scope) {
        return risky && !scope.isEmpty() && dice.oneIn(3);
    }

    /** An expression for a place that takes only the values of a domain. A risky one may have others of its universe. */
    Expression meantFor(Domain domain, Map<String, Domain> scope) {
        return dares(scope) ? veiled(of(domain.universe(), scope), scope) : of(domain, scope);
    }

    /** The same value, but one that is not known before a run. */
    private static Expression veiled(Expression expression, Map<String, Domain> scope) {
        Expression variable = new Expression.Variable(Collections.min(scope.keySet()));
        return Expression.of("if", Expression.of("==", variable, variable), expression, expression);
    }

    List<Expression> of(List<Domain> domains, Map<String, Domain> scope) {
        return domains.stream().map(domain -> of(domain, scope)).toList();
    }

    Expression of(Domain domain, Map<String, Domain> scope) {
        return dice.apart(() -> of(domain, scope, 2));
    }

    private Expression of(Domain domain, Map<String, Domain> scope, int depth) {
        if (depth <= 0 || dice.roll(5) < 2) {
            return atom(domain, scope);
        }
        if (dice.oneIn(8)) {
            return Expression.of("if", condition(scope, depth - 1), of(domain, scope, depth - 1), atom(domain, scope));
        }
        return switch (domain) {
            case BOOL -> condition(scope, depth);
            case COLOUR -> atom(domain, scope);
            case FRAME ->
                Expression.of(
                        "frame",
                        dares(scope) ? veiled(atom(Domain.TRI, scope), scope) : of(Domain.BIT, scope, depth - 1),
                        atom(Domain.COLOUR, scope));
            case QUEUE -> queue(scope, depth);
            default -> {
                Expression rest = Expression.of(
                        "%",
                        number(scope, depth), Expression.of(domain.members().size()));
                int least = domain.members().get(0).number();
                yield least == 0 ? rest : Expression.of("+", rest, Expression.of(least));
            }
        };
    }

    private Expression atom(Domain domain, Map<String, Domain> scope) {
        List<String> names = scope.keySet().stream()
                .filter(name -> domain.members().containsAll(scope.get(name).members()))
                .sorted()
                .toList();
        return dice.oneIn(6) || names.isEmpty()
                ? new Expression.Literal(dice.pick(domain.members()))
                : new Expression.Variable(dice.pick(names));
    }

    private Expression number(Map<String, Domain> scope, int depth) {
        if (depth <= 0) {
            return atom(Domain.WIDE, scope);
        }
        Expression first = number(scope, depth - 1 - dice.roll(2));
        Expression queue = atom(Domain.QUEUE, scope);
        Expression second = atom(Domain.WIDE, scope);
        return switch (dice.roll(scope.containsValue(Domain.QUEUE) ? 10 : 7)) {
            case 0, 1, 2 -> Expression.of(dice.pick(List.of("+", "-", "*")), first, second);
            case 3 -> Expression.of(dice.pick(List.of("/", "%")), first, Expression.of(dice.pick(List.of(2, 3, -2))));
            case 4 ->
                second instanceof Expression.Variable
                        ? guarded(
                                Expression.of("!=", second, Expression.of(0)),
                                Expression.of(dice.pick(List.of("/", "%")), first, second),
                                first)
                        : first;
            case 5 ->
                function.<Expression>map(known -> new Expression.Application(
                                known.name(), known.body(), first, atom(Domain.COLOUR, scope)))
                        .orElse(first);
            case 6, 7 -> Expression.of(dice.pick(List.of("size", "total")), queue);
            case 8 -> guarded(reaches(queue, Expression.of(0)), Expression.of("head", queue), first);
            default -> {
                Expression position = atom(Domain.BIT, scope);
                yield guarded(reaches(queue, position), Expression.of("at", queue, position), first);
            }
        };
    }

    private Expression queue(Map<String, Domain> scope, int depth) {
        Expression queue = of(Domain.QUEUE, scope, depth - 1);
        Expression bit = of(Domain.BIT, scope, depth - 1);
        Expression single = Expression.of(Datum.LIST, bit);
        Expression position = atom(Domain.BIT, scope);
        return switch (dice.roll(4)) {
            case 0 -> guarded(reaches(queue, Expression.of(0)), Expression.of("tail", queue), single);
            case 1 -> guarded(reaches(queue, position), Expression.of("put", queue, position, bit), queue);
            default ->
                Expression.of("if", reaches(queue, Expression.of(1)), single, Expression.of("++", queue, single));
        };
    }

    private static Expression reaches(Expression queue, Expression position) {
        return Expression.of("<", position, Expression.of("size", queue));
    }

    private Expression guarded(Expression guard, Expression partial, Expression otherwise) {
        boolean open =
                ((Expression.Operation) partial).operands().stream().anyMatch(Expression.Variable.class::isInstance);
        return risky && open && dice.oneIn(2) ? partial : Expression.of("if", guard, partial, otherwise);
    }

    Expression condition(Map<String, Domain> scope, int depth) {
        Domain compared = scope.isEmpty() ? Domain.BIT : dice.pick(List.copyOf(new TreeMap<>(scope).values()));
        return switch (dice.roll(depth <= 0 ? 3 : 6)) {
            case 0, 1 ->
                Expression.of(
                        dice.pick(List.of("==", "!=")),
                        atom(compared, scope),
                        new Expression.Literal(dice.pick(compared.members())));
            case 2 -> Expression.of(dice.pick(List.of("<", ">=")), number(scope, depth), atom(Domain.WIDE, scope));
            case 3 -> Expression.of("not", of(Domain.BOOL, scope, depth - 1));
            default ->
                Expression.of(
                        dice.pick(List.of("and", "or")), condition(scope, depth - 1), condition(scope, depth - 1));
        };
    }
}
