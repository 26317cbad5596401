package org.tempi.rewriting.proof;

import java.math.BigInteger;
import org.tempi.rewriting.term.Term;

/** Shows that no integers meet some comparisons. */
public sealed interface Certificate {
    /** The bound is a negative number. */
    record Contradiction(Bound bound) implements Certificate {}

    /** Two integers are known to differ, and neither {@code left < right} nor {@code right < left} can be. */
    record Apart(Term left, Term right, Certificate less, Certificate greater) implements Certificate {}

    /** Stands for a polynomial that is not negative. Each is divided by the common factor of its unknowns, and rounded down. */
    sealed interface Bound {}

    /** @param mirrored for an equality, whether it gives {@code right - left} and not {@code left - right} */
    record Given(Term comparison, boolean mirrored) implements Bound {}

    /** With Farkas coefficients, which are positive. */
    record Sum(BigInteger factor, Bound bound, BigInteger otherFactor, Bound other) implements Bound {}

    record Product(Bound bound, Bound other) implements Bound {}

    record Square(Term root) implements Bound {}

    /** The remainder {@code r} of a division by a positive {@code d}, or else {@code d - 1 - r}. */
    record Remainder(Term dividend, BigInteger divisor, boolean fromAbove) implements Bound {}
}
