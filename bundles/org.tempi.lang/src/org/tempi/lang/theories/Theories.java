package org.tempi.lang.theories;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.tempi.Application;
import org.tempi.lang.tempi.Infix;
import org.tempi.lang.tempi.OperationAttribute;
import org.tempi.lang.tempi.OperationDeclaration;
import org.tempi.lang.tempi.OperationHead;
import org.tempi.lang.tempi.SortName;
import org.tempi.lang.tempi.SortReference;
import org.tempi.lang.tempi.TheoryDeclaration;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.tempi.TheoryRule;
import org.tempi.lang.tempi.TheoryTerm;
import org.tempi.lang.tempi.VariableName;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;

/**
 * What is known of the theories of a file and its imports, for editors. It answers also where there are errors: a member that has
 * one is left out. Sorts, operations and terms belong to the signature of the block that is asked about, or that the element stands
 * in, and must not be mixed with those of another block.
 */
public final class Theories {
    private final Map<TheoryDefinition, Block> blocks;
    private final Resolutions resolutions;

    Theories(Map<TheoryDefinition, Block> blocks, Resolutions resolutions) {
        this.blocks = blocks;
        this.resolutions = resolutions;
    }

    /** The block that an element of a theory stands in, or is. */
    public static TheoryDefinition blockOf(EObject element) {
        return EcoreUtil2.getContainerOfType(element, TheoryDefinition.class);
    }

    private Scope scopeAt(EObject element) {
        return blocks.get(blockOf(element)).scope();
    }

    /** A block with all that it inherits. */
    public Theory theoryOf(TheoryDefinition block) {
        return blocks.get(block).theory();
    }

    /** The theories that a block extends, directly or not, each after its own bases. */
    public List<TheoryDefinition> basesOf(TheoryDefinition block) {
        return List.copyOf(blocks.get(block).lineage().bases().keySet());
    }

    /** The sorts that a block can name, with the places that declare each. Built-in ones have none. */
    public Map<Sort, List<SortName>> sortsOf(TheoryDefinition block) {
        Scope scope = scopeAt(block);
        Map<Sort, List<SortName>> sorts = new LinkedHashMap<>();
        scope.signature().sorts().stream()
                .filter(scope.sorts()::isVisible)
                .forEach(sort -> sorts.put(sort, scope.sorts().declarationsOf(sort)));
        return sorts;
    }

    /** The operations of a block that are not built in, with their declarations. In an unsorted theory they have none. */
    public Map<Operation, List<OperationHead>> operationsOf(TheoryDefinition block) {
        return Collections.unmodifiableMap(scopeAt(block).operations());
    }

    /** The variables of a block. They are not inherited. */
    public Map<Variable, VariableName> variablesOf(TheoryDefinition block) {
        Scope scope = scopeAt(block);
        Map<Variable, VariableName> variables = new LinkedHashMap<>();
        scope.variables()
                .forEach((name, variable) -> variables.put(
                        variable, scope.declarationOfVariable(name).orElseThrow()));
        return variables;
    }

    /**
     * The declarations that a {@link SortReference}, an {@link Application} or a {@link TheoryDeclaration} means, inherited ones
     * first. An operation has one for each rank. Where an error leaves an overloaded name open, all that it may mean are given.
     */
    public List<? extends TheoryDeclaration> declarationsOf(EObject name) {
        Scope scope = scopeAt(name);
        if (name instanceof SortReference reference) {
            return declarationsOfSort(reference, reference.getName());
        }
        if (name instanceof SortName sort) {
            return declarationsOfSort(sort, sort.getName());
        }
        if (name instanceof OperationHead head) {
            return scope.signature().named(head.getName()).stream()
                    .map(scope.operations()::get)
                    .filter(heads -> heads.contains(head))
                    .findFirst()
                    .orElse(List.of(head));
        }
        if (name instanceof Application application) {
            Optional<VariableName> variable = scope.declarationOfVariable(application.getName())
                    .filter(any -> application.getArguments().isEmpty());
            return variable.isPresent()
                    ? List.of(variable.get())
                    : heads(
                            scope,
                            operationOf(application),
                            application.getName(),
                            application.getArguments().size());
        }
        return name instanceof VariableName variable ? List.of(variable) : List.of();
    }

    /** The same for one operator of a chain, counted from 0. */
    public List<OperationHead> declarationsOf(Infix chain, int operator) {
        String symbol = chain.getOperators().get(operator);
        return Scope.INFIX.contains(symbol)
                ? heads(scopeAt(chain), operationOf(chain, operator), symbol, 2)
                : List.of();
    }

    private List<SortName> declarationsOfSort(EObject place, String name) {
        SortTable sorts = scopeAt(place).sorts();
        return sorts.find(place, name).map(sorts::declarationsOf).orElse(List.of());
    }

    private static List<OperationHead> heads(Scope scope, Optional<Operation> resolved, String name, int arity) {
        List<Operation> fitting = resolved.map(List::of).orElseGet(() -> scope.operations(name, arity));
        return (fitting.isEmpty() ? scope.signature().named(name) : fitting)
                .stream()
                        .flatMap(operation -> scope.operations().getOrDefault(operation, List.of()).stream())
                        .toList();
    }

    /** The operation that a name was resolved to, which may be a built-in one. */
    public Optional<Operation> operationOf(Application application) {
        if (application.eContainer() instanceof OperationAttribute attribute) {
            Scope scope = scopeAt(application);
            OperationHead head = ((OperationDeclaration) attribute.eContainer())
                    .getOperations()
                    .get(0);
            return scope.signature().named(head.getName()).stream()
                    .filter(operation -> scope.operations().get(operation).contains(head))
                    .flatMap(operation -> scope.operations(application.getName(), 0).stream()
                            .filter(constant -> constant.kind().hasKindOf(operation.kind())))
                    .findFirst();
        }
        return resolutions.operationOf(application);
    }

    /** The same for one operator of a chain, counted from 0. For {@code !=} it is {@code ==}. */
    public Optional<Operation> operationOf(Infix chain, int operator) {
        return resolutions.operationOf(chain, operator);
    }

    /** A term of the model, or a part of one, unless an error in it or before it in its member hides its meaning. */
    public Optional<Term> termOf(TheoryTerm term) {
        return resolutions.termOf(term);
    }

    /** Where a rule of {@link #theoryOf} was written, which may be in a base. */
    public Optional<TheoryRule> sourceOf(TheoryDefinition block, Rule rule) {
        Set<Map.Entry<TheoryRule, Rule>> rules = blocks.get(block).rules().entrySet();
        return Stream.concat(
                        rules.stream().filter(entry -> entry.getValue() == rule),
                        rules.stream().filter(entry -> entry.getValue().equals(rule)))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
