package org.tempi.rewriting.match;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Term;

/** An operation without axioms, above some that have them. */
final class FreePattern extends Pattern {
    private final int tag;
    private final List<Pattern> parts;

    /** The simple arguments come first, since what they bind narrows the search in the others. */
    private final int[] order;

    FreePattern(int tag, List<Pattern> parts) {
        this.tag = tag;
        this.parts = parts;
        order = IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparing(index -> !(parts.get(index) instanceof Simple)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    @Override
    boolean match(Term subject, Bindings bindings, BooleanSupplier accept) {
        return subject.tag() == tag && from(0, (Application) subject, bindings, accept);
    }

    private boolean from(int next, Application subject, Bindings bindings, BooleanSupplier accept) {
        return parts.get(order[next])
                .match(
                        subject.argument(order[next]),
                        bindings,
                        next + 1 == order.length ? accept : () -> from(next + 1, subject, bindings, accept));
    }
}
