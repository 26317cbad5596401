package org.tempi.rewriting.term;

import java.math.BigInteger;
import java.util.stream.IntStream;

/** An integer of any size. */
public final class Numeral extends Term {
    private static final Numeral[] COMMON =
            IntStream.range(0, 1024).mapToObj(value -> new Numeral(value, null)).toArray(Numeral[]::new);

    private final long small;
    private final BigInteger large;

    private Numeral(long small, BigInteger large) {
        super(Head.OF_NUMERALS, mix(NUMERAL, large == null ? Long.hashCode(small) : large.hashCode()));
        this.small = small;
        this.large = large;
    }

    public static Numeral of(long value) {
        return value >= 0 && value < COMMON.length ? COMMON[(int) value] : new Numeral(value, null);
    }

    public static Numeral of(BigInteger value) {
        return value.bitLength() < Long.SIZE ? of(value.longValue()) : new Numeral(0, value);
    }

    public BigInteger value() {
        return large == null ? BigInteger.valueOf(small) : large;
    }

    public boolean fitsLong() {
        return large == null;
    }

    /** The value, if it {@link #fitsLong}. */
    public long longValue() {
        return small;
    }

    public int compareTo(Numeral other) {
        return large == null && other.large == null
                ? Long.compare(small, other.small)
                : value().compareTo(other.value());
    }
}
