package org.tempi.rewriting.match;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/** A match of a left side, and what it leaves of an associative subject on either side. */
public record Redex(Term left, Map<Variable, Term> values, Optional<Term> before, Optional<Term> after) {
    /** The subject with the matched part replaced. */
    public Term plug(Term replacement) {
        if (before.isEmpty() && after.isEmpty()) {
            return replacement;
        }
        return ((Application) left)
                .operation()
                .apply(Stream.of(before, Optional.of(replacement), after)
                        .flatMap(Optional::stream)
                        .toList());
    }
}
