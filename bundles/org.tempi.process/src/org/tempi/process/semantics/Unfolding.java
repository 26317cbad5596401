package org.tempi.process.semantics;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tempi.core.result.ModelError;
import org.tempi.process.term.Term;

/** Watches calls that unfold with no prefix between them, for cycles and for chains without end. */
public final class Unfolding<C> {
    /** Most chains are short, and a cycle soon outgrows this, so shorter chains are not recorded. */
    private static final int UNWATCHED = 16;

    private static final int LONGEST_CHAIN = 20_000;

    private final Set<C> watched = new LinkedHashSet<>();
    private final Function<C, Term> source;
    private final Function<C, String> description;
    private int depth;

    public Unfolding(Function<C, Term> source, Function<C, String> description) {
        this.source = source;
        this.description = description;
    }

    public <T> T unfold(C call, Supplier<T> body) {
        if (depth >= LONGEST_CHAIN) {
            throw new ModelError(
                    ModelError.Kind.TOO_DEEP,
                    source.apply(call),
                    String.format(
                            Locale.ROOT,
                            "%s is past the limit of %,d calls in a row without a prefix or tick; the recursion may never end",
                            description.apply(call),
                            LONGEST_CHAIN));
        }
        boolean watching = depth >= UNWATCHED;
        if (watching && !watched.add(call)) {
            Stream<C> cycle =
                    Stream.concat(watched.stream().dropWhile(earlier -> !earlier.equals(call)), Stream.of(call));
            throw ModelError.unguarded(
                    source.apply(call), cycle.map(description).toList());
        }
        depth++;
        try {
            return body.get();
        } finally {
            depth--;
            if (watching) {
                watched.remove(call);
            }
        }
    }
}
