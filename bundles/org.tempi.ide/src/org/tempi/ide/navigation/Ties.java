package org.tempi.ide.navigation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.theories.Theories;
import org.tempi.rewriting.term.Signature;

/**
 * The symbols that are one thing. An operation may have ranks in several theories, and a theory joins the sorts and operations
 * that its bases declare alike, also if those know nothing of each other.
 */
final class Ties {
    private final Map<Symbol, Symbol> parents = new HashMap<>();

    Ties(List<Analysis> analyses) {
        for (Analysis analysis : analyses) {
            analysis.document().statements(TheoryDefinition.class).forEach(block -> tieIn(block, analysis.theories()));
            if (!analysis.unit().used().theories().isEmpty()) {
                tieUsed(analysis);
            }
        }
    }

    /** A process knows a sort by its name alone, and only types tell which of several operations it calls. */
    private void tieUsed(Analysis analysis) {
        analysis.unit().used().theories().stream()
                .flatMap(theory -> analysis.theories().sortsOf(theory).values().stream())
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Declaration::getName))
                .values()
                .forEach(this::tie);
        analysis.document().model().eAllContents().forEachRemaining(element -> tie(DataScopes.operators(element)));
    }

    private void tieIn(TheoryDefinition block, Theories theories) {
        theories.sortsOf(block).values().forEach(this::tie);
        theories.operationsOf(block).values().forEach(this::tie);
        Signature signature = theories.theoryOf(block).signature();
        if (signature.isUnsorted()) {
            for (TheoryDefinition base : theories.basesOf(block)) {
                theories.operationsOf(base).keySet().stream()
                        .filter(operation -> !signature.named(operation.name()).isEmpty())
                        .forEach(operation ->
                                tie(TheoryName.undeclared(operation, base), TheoryName.undeclared(operation, block)));
            }
        }
    }

    private void tie(List<? extends Declaration> declarations) {
        declarations.stream().skip(1).forEach(other -> tie(Symbol.of(declarations.get(0)), Symbol.of(other)));
    }

    private void tie(Symbol one, Symbol other) {
        if (!areTied(one, other)) {
            parents.put(representative(other), representative(one));
        }
    }

    Symbol representative(Symbol symbol) {
        Symbol root = symbol;
        while (parents.containsKey(root)) {
            root = parents.get(root);
        }
        return root;
    }

    boolean areTied(Symbol one, Symbol other) {
        return representative(one).equals(representative(other));
    }
}
