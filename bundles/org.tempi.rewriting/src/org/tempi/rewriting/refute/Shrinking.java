package org.tempi.rewriting.refute;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Term;

/** The values that are one step smaller than a value. */
final class Shrinking {
    private Shrinking() {}

    /** The boldest first: its parts, and then the value with an integer nearer to 0 or a part made smaller. They may be of any sort. */
    static Stream<Term> of(Term value) {
        if (value instanceof Numeral numeral) {
            BigInteger number = numeral.value();
            return Stream.iterate(number, gap -> gap.signum() != 0, gap -> gap.divide(BigInteger.TWO))
                    .map(gap -> Numeral.of(number.subtract(gap)));
        }
        List<Term> parts = value.arguments();
        return Stream.concat(
                parts.stream(),
                IntStream.range(0, parts.size())
                        .boxed()
                        .flatMap(place -> of(parts.get(place))
                                .filter(part -> fits((Application) value, place, part))
                                .map(part -> ((Application) value).with(place, part))));
    }

    /** Whether each rank that takes the old part takes the new one. */
    private static boolean fits(Application value, int place, Term part) {
        Operation operation = value.operation();
        return operation.ranks().stream()
                .flatMap(rank -> operation.hasAxioms()
                        ? rank.arguments().stream()
                        : Stream.of(rank.arguments().get(place)))
                .allMatch(sort -> sort.holds(part) || !sort.holds(value.argument(place)));
    }
}
