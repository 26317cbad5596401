package org.tempi.rewriting.survey;

import java.util.stream.IntStream;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.theory.Constructors;

/** Which ranks give the values of a sort. */
public final class Builders {
    private Builders() {}

    /**
     * Those marked as constructors do. So does an unmarked one that puts into the sort what a constructor of another sort builds, as
     * {@code s(Odd): Even} does beside {@code s(Nat): Nat [ctor]}.
     */
    public static boolean builds(
            Operation operation, Rank rank, Sort sort, Signature signature, Constructors constructors) {
        return operation.builtin().isEmpty()
                && rank.result().isWithin(sort)
                && (rank.constructor()
                        || constructors.isGenerated(rank.result())
                                && operation.ranks().stream()
                                        .anyMatch(marked -> marked.constructor()
                                                && !marked.result().isWithin(sort)
                                                && (operation.hasAxioms() || overlap(rank, marked, signature))));
    }

    private static boolean overlap(Rank one, Rank other, Signature signature) {
        return IntStream.range(0, one.arguments().size())
                .allMatch(i -> signature.sorts().stream()
                        .anyMatch(lower -> lower.isWithin(one.arguments().get(i))
                                && lower.isWithin(other.arguments().get(i))));
    }
}
