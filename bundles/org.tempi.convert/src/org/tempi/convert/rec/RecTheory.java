package org.tempi.convert.rec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.convert.output.Expression;
import org.tempi.convert.output.Names;
import org.tempi.convert.output.Script;
import org.tempi.convert.rec.Specification.Condition;
import org.tempi.convert.rec.Specification.Operation;
import org.tempi.convert.rec.Specification.Rule;
import org.tempi.convert.rec.Specification.Term;
import org.tempi.convert.rec.Specification.Variables;
import org.tempi.convert.source.Token;

/** Checks the names and sorts of some specifications, and writes them as one theory. */
final class RecTheory {
    private record Rank(String name, List<String> arguments) {}

    private record Variable(String name, String sort) {}

    private record Sorted(Expression expression, String sort) {}

    private final List<Specification> parts;
    private final Script script;
    private final Set<String> sorts = new HashSet<>();
    private final Set<String> operationNames = new HashSet<>();
    private final Set<String> variableNames = new HashSet<>();
    private final Map<Rank, Operation> operations = new HashMap<>();
    /** A theory has one scope, so a variable that two files give different sorts needs two names. */
    private final Map<Variable, String> written = new HashMap<>();

    private final Set<String> writtenNames = new HashSet<>();
    private final Map<String, Variable> visible = new HashMap<>();
    private final Set<String> ownVariables = new HashSet<>();

    RecTheory(List<Specification> parts, Script script) {
        this.parts = parts;
        this.script = script;
    }

    void write(String name, Specification main) {
        parts.forEach(part -> part.sorts().forEach(sort -> sorts.add(sort.text())));
        for (Specification part : parts) {
            part.operations().forEach(this::declare);
            part.variables().forEach(group -> group.names().forEach(each -> variableNames.add(each.text())));
        }
        script.comments(main.comments().takeBefore(main.start()));
        script.open("theory " + Names.spell(name), main.start());
        Differences differences = new Differences(Stream.of(sorts, operationNames, variableNames)
                .flatMap(Set::stream)
                .collect(Collectors.toSet()));
        Set<String> writtenSorts = new HashSet<>();
        for (Specification part : parts) {
            if (parts.size() > 1) {
                script.remark(part.name().text(), part.start());
            }
            for (Token sort : part.sorts()) {
                if (writtenSorts.add(sort.text())) {
                    statement(part, "sort " + Names.spell(sort.text()), sort);
                }
            }
            write(part, differences);
        }
        differences.write(script, main.end());
        script.close(main.end());
    }

    private void declare(Operation operation) {
        Operation earlier = operations.putIfAbsent(rank(operation), operation);
        String result = sort(operation.result());
        if (earlier != null && !(earlier.result().is(result) && earlier.constructor() == operation.constructor())) {
            throw operation
                    .name()
                    .refusal(operation.name().quoted() + " is declared in another way at "
                            + earlier.name().place());
        }
        operationNames.add(operation.name().text());
    }

    private Rank rank(Operation operation) {
        return new Rank(
                operation.name().text(),
                operation.arguments().stream().map(this::sort).toList());
    }

    private String sort(Token name) {
        if (!sorts.contains(name.text())) {
            throw name.refusal("the sort " + name.quoted() + " is not declared here or in an imported file");
        }
        return name.text();
    }

    private void statement(Specification part, String text, Token origin) {
        script.comments(part.comments().takeBefore(origin));
        script.statement(text, origin);
    }

    private void write(Specification part, Differences differences) {
        for (Operation operation : part.operations()) {
            if (operations.get(rank(operation)) == operation) {
                statement(part, declaration(operation), operation.name());
            }
        }
        ownVariables.clear();
        part.variables().forEach(group -> write(part, group));
        for (Rule rule : part.rules()) {
            statement(part, equation(rule, differences), rule.left().head());
        }
        for (Term term : part.evaluations()) {
            statement(part, "reduce " + translate(term).expression().text(), term.head());
        }
        script.comments(part.comments().takeBefore(part.end()));
    }

    private static String declaration(Operation operation) {
        String name = operation.name().text();
        String head = operation.arguments().isEmpty()
                ? Names.spellConstant(name)
                : operation.arguments().stream()
                        .map(sort -> Names.spell(sort.text()))
                        .collect(Collectors.joining(", ", Names.spell(name) + "(", ")"));
        return "op " + head + ": " + Names.spell(operation.result().text())
                + (operation.constructor() ? " [ctor]" : "");
    }

    private void write(Specification part, Variables group) {
        List<String> added = new ArrayList<>();
        for (Token name : group.names()) {
            Variable variable = new Variable(name.text(), sort(group.sort()));
            Variable earlier = visible.put(name.text(), variable);
            if (!ownVariables.add(name.text()) && !variable.equals(earlier)) {
                throw name.refusal("the variable " + name.quoted() + " is declared with two sorts");
            }
            if (!written.containsKey(variable)) {
                String fresh = Names.fresh(
                        name.text(),
                        other -> writtenNames.contains(other)
                                || operationNames.contains(other)
                                || !name.is(other) && variableNames.contains(other));
                written.put(variable, fresh);
                writtenNames.add(fresh);
                added.add(Names.spell(fresh));
            }
        }
        if (!added.isEmpty()) {
            String sort = Names.spell(group.sort().text());
            statement(
                    part,
                    "var " + String.join(", ", added) + ": " + sort,
                    group.names().get(0));
        }
    }

    private String equation(Rule rule, Differences differences) {
        List<Sorted> sides = ofOneSort(rule.left(), rule.right());
        List<Expression> conditions = new ArrayList<>();
        for (Condition condition : rule.conditions()) {
            List<Sorted> compared = ofOneSort(condition.left(), condition.right());
            Expression left = compared.get(0).expression();
            Expression right = compared.get(1).expression();
            conditions.add(
                    condition.equal()
                            ? new Expression.Infix(left, "==", right)
                            : differences.test(left, right, compared.get(0).sort()));
        }
        return "eq " + sides.get(0).expression().text() + " = "
                + sides.get(1).expression().text()
                + (conditions.isEmpty()
                        ? ""
                        : " if " + Expression.all(conditions).text());
    }

    private List<Sorted> ofOneSort(Term left, Term right) {
        Sorted first = translate(left);
        Sorted second = translate(right);
        if (!first.sort().equals(second.sort())) {
            throw right.head()
                    .refusal("expected a term of sort " + first.sort() + ", but found one of sort " + second.sort());
        }
        return List.of(first, second);
    }

    private Sorted translate(Term term) {
        String name = term.head().text();
        List<Sorted> arguments = new ArrayList<>();
        for (Term argument : term.arguments()) {
            arguments.add(translate(argument));
        }
        Rank rank = new Rank(name, arguments.stream().map(Sorted::sort).toList());
        Operation operation = operations.get(rank);
        if (arguments.isEmpty() && visible.containsKey(name) && (operation == null || ownVariables.contains(name))) {
            Variable variable = visible.get(name);
            return new Sorted(new Expression.Call(Names.spell(written.get(variable))), variable.sort());
        }
        if (operation == null) {
            String wanted = arguments.isEmpty() ? "no arguments" : "(" + String.join(", ", rank.arguments()) + ")";
            throw term.head()
                    .refusal(term.head().quoted() + " is not declared"
                            + (operationNames.contains(name) ? " for " + wanted : " here or in an imported file"));
        }
        return new Sorted(
                new Expression.Call(
                        arguments.isEmpty() ? Names.spellConstant(name) : Names.spell(name),
                        arguments.stream().map(Sorted::expression).toList()),
                operation.result().text());
    }
}
