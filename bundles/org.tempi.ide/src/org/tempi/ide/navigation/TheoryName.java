package org.tempi.ide.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.tempi.Application;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.Infix;
import org.tempi.lang.tempi.SortReference;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TheoryDeclaration;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.text.Span;
import org.tempi.lang.theories.Theories;
import org.tempi.rewriting.term.Operation;

/**
 * A name of a sort, an operation or a variable in a theory.
 *
 * @param element that whose text holds it
 * @param declarations none for an operation of an unsorted theory
 */
record TheoryName(Span span, EObject element, List<? extends Declaration> declarations, Optional<Operation> operation) {

    /** The names that an element has besides those of its parts. Built-in and undefined ones are left out. */
    static List<TheoryName> in(EObject element, Theories theories) {
        List<TheoryName> names = new ArrayList<>();
        if (element instanceof Infix chain) {
            List<INode> symbols = NodeModelUtils.findNodesForFeature(chain, TempiPackage.Literals.INFIX__OPERATORS);
            for (int i = 0; i < symbols.size(); i++) {
                names.add(new TheoryName(
                        Span.of(symbols.get(i)),
                        chain,
                        theories.declarationsOf(chain, i),
                        theories.operationOf(chain, i)));
            }
        } else if (element instanceof TheoryDeclaration
                || element instanceof SortReference
                || element instanceof Application) {
            names.add(new TheoryName(
                    Span.of(element, element.eClass().getEStructuralFeature("name")),
                    element,
                    theories.declarationsOf(element),
                    element instanceof Application application ? theories.operationOf(application) : Optional.empty()));
        }
        names.removeIf(name -> name.declarations.isEmpty()
                && name.operation.filter(TheoryName::hasName).isEmpty());
        return names;
    }

    /** The sign of an unsorted theory is written before its operand, where no other name could stand. */
    private static boolean hasName(Operation operation) {
        return operation.builtin().isEmpty() && !(operation.name().equals("-") && operation.arity() == 1);
    }

    Occurrence occurrence(Document document) {
        boolean declares = element instanceof Declaration;
        Optional<Declaration> target = declarations.stream().findFirst().map(Declaration.class::cast);
        Symbol symbol = declares
                ? Symbol.of((Declaration) element)
                : target.map(Symbol::of)
                        .orElseGet(() -> undeclared(operation.orElseThrow(), Theories.blockOf(element)));
        return new Occurrence(document.locate(span), symbol, target, declares);
    }

    /** What an operation of an unsorted theory is in one block. */
    static Symbol undeclared(Operation operation, TheoryDefinition block) {
        return Symbol.of(Symbol.Kind.UNDECLARED_OPERATION, operation.name(), block);
    }
}
