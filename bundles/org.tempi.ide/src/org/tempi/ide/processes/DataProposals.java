package org.tempi.ide.processes;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.ide.assist.Proposal;
import org.tempi.ide.assist.Proposals;
import org.tempi.lang.data.ListFunctions;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.scoping.UsedNames;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Constructor;
import org.tempi.lang.tempi.DataDeclaration;
import org.tempi.lang.tempi.DataType;
import org.tempi.lang.tempi.FunctionDefinition;
import org.tempi.lang.tempi.OperationDeclaration;
import org.tempi.lang.tempi.OperationHead;
import org.tempi.lang.tempi.SortReference;
import org.tempi.lang.tempi.TypeForm;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.rewriting.term.TermPrinter;

/** Offers the types, values and patterns of CCS and RtCCS. */
record DataProposals(Proposals proposals, Unit unit) {
    DataProposals(Proposals proposals) {
        this(proposals, proposals.analysis().unit());
    }

    void addStatements() {
        proposals.addTemplate("type with constructors", "type ${Name} = ${one} | ${other};");
        proposals.addTemplate("type of a range", "type ${Name} = ${0}..${1};");
        proposals.addTemplate("function of values", "function ${name}(${x}) = ${x};");
        proposals.addTemplate("channel with a type", "channel ${name}(${Bool});");
    }

    void addTheories() {
        proposals.addNames(
                unit.theories().keySet().stream().map(TermPrinter::spell).toList(), Proposal.Kind.THEORY, "theory");
    }

    void addTypes() {
        proposals.addNames(unit.types().keySet(), Proposal.Kind.SORT, "type");
        List<Lexeme> statement = proposals.statement();
        // A type may hold itself, and is not in the model while it is unfinished.
        if (statement.get(0).is("type") && statement.size() > 3) {
            proposals.addNames(List.of(statement.get(1).text()), Proposal.Kind.SORT, "type");
        }
        proposals.addNames(
                unit.used().sorts().keySet().stream()
                        .filter(name -> isName(name, Lexeme.Kind.UPPER_NAME))
                        .toList(),
                Proposal.Kind.SORT,
                "sort");
        proposals.addNames(List.of("Int", "Bool"), Proposal.Kind.SORT, "built in");
        proposals.addCall("List", List.of("T"), Proposal.Kind.SORT, "built in");
        proposals.addTemplate("range", "${0}..${1}");
        unit.constants().keySet().forEach(name -> proposals.add(name, Proposal.Kind.CONSTANT, "constant", name, false));
    }

    void addPatterns(ProcessRoles roles) {
        addConstructors();
        proposals.addNames(
                unit.constants().keySet().stream()
                        .filter(name -> isName(name, Lexeme.Kind.UPPER_NAME))
                        .toList(),
                Proposal.Kind.CONSTANT,
                "constant");
        variables(roles)
                .forEach(name ->
                        proposals.add("=" + name, Proposal.Kind.BOUND_NAME, "the value of " + name, "=" + name));
    }

    void addValues(ProcessRoles roles) {
        addConstructors();
        proposals.addNames(variables(roles), Proposal.Kind.BOUND_NAME, "bound name");
        proposals.addNames(unit.constants().keySet(), Proposal.Kind.CONSTANT, "constant");
        unit.operators().forEach((name, operator) -> {
            if (operator instanceof FunctionDefinition function) {
                addFunction(
                        name,
                        function.getParameters().stream().map(Binder::getName).toList(),
                        "function");
            }
        });
        if (proposals.statement().get(0).is("function")
                && proposals.statement().stream().anyMatch(token -> token.is("="))) {
            addFunction(proposals.statement().get(1).text(), roles.boundNames(), "function");
        }
        operations().forEach(head -> addOperation(head, Proposal.Kind.OPERATION));
        ListFunctions.PARAMETERS.forEach((name, parameters) -> addFunction(name, parameters, "built in"));
    }

    /** The colours take a constructor from an import for a variable. */
    private List<String> variables(ProcessRoles roles) {
        return roles.boundNames(false).stream()
                .filter(name -> isName(name, Lexeme.Kind.LOWER_NAME)
                        && !(unit.operators().get(name) instanceof Constructor constructor
                                && constructor.getArguments().isEmpty())
                        && unit.used().operations(name, 0).isEmpty())
                .toList();
    }

    private void addFunction(String name, List<String> parameters, String detail) {
        if (parameters.isEmpty()) {
            proposals.add(name + "()", Proposal.Kind.OPERATION, detail, name + "()");
        } else {
            proposals.addCall(name, parameters, Proposal.Kind.OPERATION, detail);
        }
    }

    private void addConstructors() {
        for (DataDeclaration operator : unit.operators().values()) {
            if (operator instanceof Constructor constructor) {
                proposals.addCall(
                        constructor.getName(),
                        constructor.getArguments().stream()
                                .map(DataProposals::written)
                                .toList(),
                        Proposal.Kind.CONSTRUCTOR,
                        ((DataType) constructor.eContainer()).getName());
            }
        }
        operations()
                .filter(DataProposals::isConstructor)
                .forEach(head -> addOperation(head, Proposal.Kind.CONSTRUCTOR));
        proposals.addKeywords(List.of("true", "false"));
    }

    private static String written(TypeForm type) {
        return Scanner.tokens(Span.of(type).in(Unit.of(type).document().text())).stream()
                .map(Lexeme::text)
                .collect(Collectors.joining());
    }

    /** Those that a process can call by their names. */
    private Stream<OperationHead> operations() {
        return unit.used().operations().values().stream()
                .flatMap(List::stream)
                .filter(head -> !unit.operators().containsKey(head.getName())
                        && (isName(head.getName(), Lexeme.Kind.LOWER_NAME)
                                || isName(head.getName(), Lexeme.Kind.UPPER_NAME)));
    }

    private static boolean isConstructor(OperationHead head) {
        return !(head.eContainer() instanceof OperationDeclaration declaration)
                || declaration.getAttributes().stream()
                        .anyMatch(attribute -> attribute.getWord().equals("ctor"));
    }

    private void addOperation(OperationHead head, Proposal.Kind kind) {
        String result = UsedNames.resultOf(head);
        proposals.addCall(
                head.getName(),
                head.getArguments().stream().map(SortReference::getName).toList(),
                kind,
                result);
    }

    private static boolean isName(String text, Lexeme.Kind kind) {
        List<Lexeme> lexemes = Scanner.scan(text);
        return lexemes.size() == 1 && lexemes.get(0).kind() == kind;
    }

    /** Whether what is being typed is the whole argument for a {@code channel} parameter. */
    boolean isAtChannelArgument(ProcessRoles roles) {
        if (!proposals.follows("(", ",")) {
            return false;
        }
        List<Lexeme> statement = proposals.statement();
        int position = 0;
        int open = statement.size() - 1;
        for (int depth = 0; open > 0 && (depth > 0 || !statement.get(open).is("(", "[", "{")); open--) {
            Lexeme token = statement.get(open);
            depth += token.is(")", "]", "}") ? 1 : token.is("(", "[", "{") ? -1 : 0;
            position += depth == 0 && token.is(",") ? 1 : 0;
        }
        if (open == 0 || !statement.get(open).is("(")) {
            return false;
        }
        String callee = statement.get(open - 1).text();
        if (statement.get(statement.get(0).is("agent") ? 1 : 0).is(callee)) {
            return position < roles.boundNames().size()
                    && roles.boundNames(true).contains(roles.boundNames().get(position));
        }
        boolean inFormula = statement.get(0).is("formula") || statement.stream().anyMatch(token -> token.is("|="));
        List<Binder> parameters = Scopes.parametersOf(
                inFormula ? unit.formulas().get(callee) : unit.processes().get(callee));
        return position < parameters.size() && parameters.get(position).isChannel();
    }
}
