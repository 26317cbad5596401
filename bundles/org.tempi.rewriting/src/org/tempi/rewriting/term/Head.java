package org.tempi.rewriting.term;

import java.util.BitSet;

/** An operation together with the sorts that its arguments give it. Terms share heads, so that none has to carry its sorts. */
final class Head {
    static final Head OF_NUMERALS = new Head(Term.NUMERAL);
    static final Head OF_VARIABLES = new Head(Term.VARIABLE);

    final Operation operation;
    final int tag;
    final BitSet sorts;
    final boolean constructor;
    private final boolean fitsNoRank;

    /** Filled on demand. Threads may race, since equal heads are as good as one. */
    private final Head[] withRank;

    private Head(int tag) {
        operation = null;
        this.tag = tag;
        sorts = new BitSet();
        constructor = false;
        fitsNoRank = true;
        withRank = new Head[0];
    }

    private Head(Operation operation, BitSet sorts, boolean constructor, boolean fitsNoRank) {
        this.operation = operation;
        tag = operation.index();
        this.sorts = sorts;
        this.constructor = constructor;
        this.fitsNoRank = fitsNoRank;
        withRank = new Head[operation.ranks().size()];
    }

    /**
     * What holds of the operation whatever its arguments. An equation may widen the sort of an argument until no rank fits, but it
     * keeps the value, and that did fit one.
     */
    static Head of(Operation operation) {
        BitSet common = (BitSet) operation.ranks().get(0).result().above.clone();
        operation.ranks().forEach(rank -> common.and(rank.result().above));
        return new Head(operation, common, operation.ranks().stream().allMatch(Rank::constructor), true);
    }

    /** This head, given that one more rank fits. */
    Head with(int rankIndex) {
        Head known = withRank[rankIndex];
        if (known == null) {
            Rank rank = operation.ranks().get(rankIndex);
            BitSet more = (BitSet) rank.result().above.clone();
            more.or(sorts);
            known = new Head(operation, more, rank.constructor() || constructor && !fitsNoRank, false);
            withRank[rankIndex] = known;
        }
        return known;
    }
}
