package org.tempi.lang.theories;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tempi.core.text.Phrases;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.text.Span;
import org.tempi.rewriting.term.TermPrinter;

/** Names and sorts as messages give them. */
final class Wording {
    private static final int WIDTH = 60;

    private Wording() {}

    static String name(Declaration declaration) {
        return name(declaration.getName());
    }

    static String name(String name) {
        boolean isPlain = Scope.INFIX.contains(name) || Scope.isNumeral(name);
        return Phrases.abbreviate(isPlain ? name : TermPrinter.spell(name), WIDTH);
    }

    /** Some text of a theory, on one line. */
    static String text(Span span, EObject within) {
        String written = span.in(Unit.of(within).document().text());
        return Phrases.abbreviate(written.replaceAll("\\s+", " "), WIDTH);
    }

    static String anyOf(Stream<String> choices) {
        return String.join(" or ", Phrases.elide(choices.distinct().toList(), 3, "sort"));
    }
}
