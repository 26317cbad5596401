package org.tempi.engine.check;

import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tempi.engine.term.Expr;
import org.tempi.engine.term.Program;
import org.tempi.engine.term.Term;
import org.tempi.engine.term.Valuation;

/** The numerals that are tried where a duration comes from outside, and so could be any number. */
record Durations(List<Integer> numerals) {
    /** Up to this, every number is tried; above it, only those around a written one. */
    private static final int DENSE = 12;

    /** Small numbers, and every written one with its neighbours. */
    static Durations around(Program program, List<Term> terms) {
        TreeSet<Integer> numerals = new TreeSet<>(List.of(0));
        program.subtermsFrom(terms)
                .flatMap(term -> term.expressions().stream())
                .filter(Expr::isClosed)
                .mapToInt(Valuation.EMPTY::of)
                .forEach(written ->
                        numerals.addAll(List.of(Math.max(0, written - 1), written, Math.max(written, written + 1))));
        IntStream.rangeClosed(0, Math.min(DENSE - 3, numerals.last()) + 3).forEach(numerals::add);
        return new Durations(List.copyOf(numerals));
    }

    /** As ranges, such as "0..12, 99..101". */
    @Override
    public String toString() {
        StringJoiner ranges = new StringJoiner(", ");
        int first = 0;
        for (int i = 1; i <= numerals.size(); i++) {
            if (i == numerals.size() || numerals.get(i) != numerals.get(i - 1) + 1) {
                ranges.add(numerals.get(first) + (i - 1 > first ? ".." + numerals.get(i - 1) : ""));
                first = i;
            }
        }
        return ranges.toString();
    }
}
