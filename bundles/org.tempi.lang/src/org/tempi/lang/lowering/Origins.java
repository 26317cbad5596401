package org.tempi.lang.lowering;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tempi.core.result.ModelError;
import org.tempi.core.result.Syntax;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Location;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.text.Span;
import org.tempi.process.term.Term;

/** Where in the text each term and expression came from. A restriction or relabelling comes from its operator. */
public final class Origins {
    private final Map<Syntax, EObject> elements = new IdentityHashMap<>();
    private final Map<EObject, Term> terms = new HashMap<>();
    private int faultyValues;

    public <T extends Syntax> T record(T syntax, EObject element) {
        elements.putIfAbsent(syntax, element);
        if (syntax instanceof Term term) {
            terms.put(element, term);
        }
        return syntax;
    }

    public EObject elementOf(Syntax syntax) {
        return elements.get(syntax);
    }

    public Optional<Term> termOf(EObject element) {
        return Optional.ofNullable(terms.get(element));
    }

    public Unit unitOf(Syntax syntax) {
        return Unit.of(elementOf(syntax));
    }

    public void report(Syntax syntax, Code code, String message) {
        unitOf(syntax).report(elementOf(syntax), code, message);
    }

    public void report(ModelError error) {
        report(elementOf(error.culprit()), error, "");
    }

    void report(EObject place, ModelError error, String introduction) {
        faultyValues += error.kind() == ModelError.Kind.UNGUARDED_RECURSION ? 0 : 1;
        Unit.of(place).report(place, Code.of(error), introduction + error.getMessage());
    }

    /** How often an expression has been reported that cannot be evaluated. */
    public int faultyValues() {
        return faultyValues;
    }

    /** The place of a fault, if it is in the user's text. */
    public Optional<Location> locate(Syntax syntax) {
        return Optional.ofNullable(elementOf(syntax))
                .map(element -> Unit.of(element).document().locate(Span.of(element)));
    }
}
