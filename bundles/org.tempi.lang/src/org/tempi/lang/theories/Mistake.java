package org.tempi.lang.theories;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tempi.lang.result.Code;
import org.tempi.lang.text.Span;

/** Abandons one member of a theory at its first error. */
final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Span span;
    private final Code code;
    private final String lacking;

    private Mistake(Span span, Code code, String message, String lacking) {
        super(message, null, false, false);
        this.span = span;
        this.code = code;
        this.lacking = lacking;
    }

    Mistake(Span span, Code code, String message) {
        this(span, code, message, "");
    }

    Mistake(EObject place, Code code, String message) {
        this(Span.of(place), code, message);
    }

    /** One that a further declaration of a name would mend. */
    static Mistake lacking(String name, Span span, Code code, String message) {
        return new Mistake(span, code, message, name);
    }

    Span span() {
        return span;
    }

    Code code() {
        return code;
    }

    Optional<String> lacking() {
        return Optional.of(lacking).filter(name -> !name.isEmpty());
    }
}
