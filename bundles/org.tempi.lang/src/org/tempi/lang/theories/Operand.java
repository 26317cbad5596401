package org.tempi.lang.theories;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tempi.lang.tempi.Infix;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TheoryTerm;
import org.tempi.lang.text.Span;
import org.tempi.rewriting.term.Sort;

/**
 * A stretch of a term with its readings, at most one of each kind. It is a term of the model, or some operands of a chain.
 *
 * @param symbol for a chain, the operator that is applied last
 * @param depth the number of operations on its longest path
 */
record Operand(TheoryTerm first, TheoryTerm last, Optional<Symbol> symbol, List<Reading> readings, int depth) {
    /** One of the operators of a chain. */
    record Symbol(Infix chain, int index) {
        String text() {
            return chain.getOperators().get(index);
        }

        Span span() {
            return Span.of(NodeModelUtils.findNodesForFeature(chain, TempiPackage.Literals.INFIX__OPERATORS)
                    .get(index));
        }
    }

    Span span() {
        return new Span(Span.of(first).start(), Span.of(last).end());
    }

    String text() {
        return Wording.text(span(), first);
    }

    Optional<Reading> ofKind(Sort sort) {
        return readings.stream()
                .filter(reading -> reading.kind().hasKindOf(sort))
                .findFirst();
    }

    boolean fits(Sort sort) {
        return ofKind(sort).filter(reading -> sort.holds(reading.term())).isPresent();
    }
}
