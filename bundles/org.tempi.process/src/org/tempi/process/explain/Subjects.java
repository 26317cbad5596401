package org.tempi.process.explain;

import java.util.Optional;
import org.tempi.core.result.Sides;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

/** What explanations call the processes of a claim. Only a call has a name. */
public final class Subjects {
    private Subjects() {}

    public static Sides sides(Term left, Term right) {
        return Sides.named(name(left), name(right));
    }

    public static String process(Term term) {
        return Sides.name(name(term), "the process");
    }

    private static Optional<String> name(Term term) {
        return Optional.of(term).filter(Term.Call.class::isInstance).map(TermPrinter::print);
    }
}
