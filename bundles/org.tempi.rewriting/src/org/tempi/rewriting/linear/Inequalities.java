package org.tempi.rewriting.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import org.tempi.rewriting.proof.Certificate;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;

/**
 * Refutes comparisons of integers by Fourier-Motzkin elimination, rounding each bound. Products are unknowns of their own, tied to
 * their factors only by squares and by products of two bounds. It is sound, but some systems without a solution pass.
 */
public final class Inequalities {
    private static final int MOST_ROWS = 200;
    private static final int MOST_MULTIPLIED = 12;
    private static final int MOST_GUESSES = 2;

    /** The polynomial is not negative. */
    private record Row(Polynomial polynomial, Certificate.Bound bound) {
        Row {
            polynomial = polynomial.tightened();
        }
    }

    private final Signature signature;
    private final LongConsumer work;
    private final List<Row> rows = new ArrayList<>();
    private final List<Term> differences = new ArrayList<>();
    private final Set<Term> quotients = new HashSet<>();

    /** Facts that are no comparisons of integers are left out. */
    public Inequalities(Signature signature, List<Term> facts, LongConsumer work) {
        this.signature = signature;
        this.work = work;
        facts.forEach(this::add);
    }

    public static boolean isComparison(Term term, Signature signature) {
        return (term.is(Builtin.EQUAL)
                        || term.is(Builtin.LESS)
                        || term.is(Builtin.AT_MOST)
                        || term.is(Builtin.GREATER)
                        || term.is(Builtin.AT_LEAST))
                && signature.integer().holds(term.arguments().get(0))
                && signature.integer().holds(term.arguments().get(1));
    }

    /** Why a comparison, or its negation, cannot be true together with the facts. */
    public Optional<Certificate> refute(Term comparison) {
        return with(comparison).refute(MOST_GUESSES);
    }

    private Inequalities with(Term fact) {
        Inequalities more = new Inequalities(signature, List.of(), work);
        more.rows.addAll(rows);
        more.differences.addAll(differences);
        more.quotients.addAll(quotients);
        more.add(fact);
        return more;
    }

    private void add(Term fact) {
        boolean denied = fact.is(Builtin.NOT);
        Term comparison = denied ? fact.arguments().get(0) : fact;
        if (!isComparison(comparison, signature)) {
            return;
        }
        Polynomial difference = read(comparison.arguments().get(0))
                .minus(read(comparison.arguments().get(1)));
        if (!comparison.is(Builtin.EQUAL)) {
            Polynomial gap =
                    comparison.is(Builtin.LESS) || comparison.is(Builtin.AT_MOST) ? difference.negate() : difference;
            gap = comparison.is(Builtin.LESS) || comparison.is(Builtin.GREATER) ? gap.plus(-1) : gap;
            rows.add(new Row(denied ? gap.negate().plus(-1) : gap, new Certificate.Given(fact, false)));
        } else if (denied) {
            differences.add(0, comparison);
        } else {
            rows.add(new Row(difference, new Certificate.Given(fact, false)));
            rows.add(new Row(difference.negate(), new Certificate.Given(fact, true)));
        }
    }

    private Polynomial read(Term term) {
        return Polynomial.of(term, this::unknown, work);
    }

    private Polynomial unknown(Term term) {
        if (!term.is(Builtin.DIVIDE) && !term.is(Builtin.REMAINDER)
                || !(term.arguments().get(1) instanceof Numeral numeral)
                || numeral.value().signum() == 0) {
            return Polynomial.unknown(term);
        }
        Term dividend = term.arguments().get(0);
        BigInteger divisor = numeral.value();
        Term quotient = signature.operation(Builtin.DIVIDE).apply(dividend, numeral);
        Polynomial rest = read(dividend).minus(Polynomial.unknown(quotient).times(divisor));
        if (divisor.signum() > 0 && quotients.add(quotient)) {
            rows.add(new Row(rest, new Certificate.Remainder(dividend, divisor, false)));
            rows.add(new Row(
                    Polynomial.of(divisor).plus(-1).minus(rest), new Certificate.Remainder(dividend, divisor, true)));
        }
        return term.is(Builtin.DIVIDE) ? Polynomial.unknown(quotient) : rest;
    }

    /** A pair that differs is split where one order is refuted at once, and otherwise only a few times. */
    private Optional<Certificate> refute(int guesses) {
        Optional<Certificate> direct = eliminate(withProducts()).map(Certificate.Contradiction::new);
        if (direct.isPresent()) {
            return direct;
        }
        for (Term equality : differences) {
            if (ordered(equality, 0).refuteWithoutSplits()
                    || ordered(equality, 1).refuteWithoutSplits()) {
                return split(equality, guesses);
            }
        }
        return guesses > 0 && differences.size() > 1 ? split(differences.get(0), guesses - 1) : Optional.empty();
    }

    private boolean refuteWithoutSplits() {
        return eliminate(withProducts()).isPresent();
    }

    private Optional<Certificate> split(Term equality, int guesses) {
        List<Term> sides = equality.arguments();
        return ordered(equality, 0)
                .refute(guesses)
                .flatMap(less -> ordered(equality, 1)
                        .refute(guesses)
                        .map(greater -> new Certificate.Apart(sides.get(0), sides.get(1), less, greater)));
    }

    private Inequalities ordered(Term equality, int lesser) {
        List<Term> sides = equality.arguments();
        Inequalities more = with(signature.operation(Builtin.LESS).apply(sides.get(lesser), sides.get(1 - lesser)));
        more.differences.remove(equality);
        return more;
    }

    private List<Row> withProducts() {
        Set<List<Term>> products = new LinkedHashSet<>();
        rows.forEach(row -> products.addAll(row.polynomial().products()));
        if (products.stream().allMatch(product -> product.size() < 2)) {
            return rows;
        }
        List<Row> all = new ArrayList<>(rows);
        for (List<Term> product : products) {
            if (product.size() == 2 && product.get(0).equals(product.get(1))) {
                Polynomial root = Polynomial.unknown(product.get(0));
                all.add(new Row(root.times(root), new Certificate.Square(product.get(0))));
            }
        }
        int count = Math.min(rows.size(), MOST_MULTIPLIED);
        for (int i = rows.size() - count; i < rows.size(); i++) {
            for (Row other : rows.subList(i, rows.size())) {
                work.accept(2);
                Polynomial product = rows.get(i).polynomial().times(other.polynomial());
                if (product.products().stream().allMatch(part -> part.size() < 2 || products.contains(part))) {
                    all.add(new Row(product, new Certificate.Product(rows.get(i).bound(), other.bound())));
                }
            }
        }
        return all;
    }

    private Optional<Certificate.Bound> eliminate(List<Row> system) {
        work.accept(1L + system.size());
        Map<Polynomial, Row> tightest = new LinkedHashMap<>();
        for (Row row : system) {
            BigInteger constant = row.polynomial().constant();
            if (!row.polynomial().isConstant()) {
                tightest.merge(
                        row.polynomial().minus(Polynomial.of(constant)),
                        row,
                        (known, same) -> known.polynomial().constant().compareTo(constant) <= 0 ? known : same);
            } else if (constant.signum() < 0) {
                return Optional.of(row.bound());
            }
        }
        if (tightest.size() < 2 || tightest.size() > MOST_ROWS) {
            return Optional.empty();
        }
        List<Term> unknown = cheapest(tightest.values());
        List<Row> next = new ArrayList<>();
        for (Row row : tightest.values()) {
            BigInteger coefficient = row.polynomial().coefficient(unknown);
            if (coefficient.signum() == 0) {
                next.add(row);
            }
            for (Row other : coefficient.signum() > 0 ? tightest.values() : List.<Row>of()) {
                BigInteger factor = other.polynomial().coefficient(unknown).negate();
                if (factor.signum() > 0) {
                    work.accept(2);
                    next.add(new Row(
                            row.polynomial()
                                    .times(factor)
                                    .plus(other.polynomial().times(coefficient)),
                            new Certificate.Sum(factor, row.bound(), coefficient, other.bound())));
                }
            }
        }
        return eliminate(next);
    }

    /** The unknown that gives the fewest rows, among those whose elimination loses nothing about integers, if there are any. */
    private static List<Term> cheapest(Collection<Row> system) {
        Map<List<Term>, Tally> tallies = new LinkedHashMap<>();
        for (Row row : system) {
            for (List<Term> product : row.polynomial().products()) {
                tallies.computeIfAbsent(product, unused -> new Tally())
                        .count(row.polynomial().coefficient(product));
            }
        }
        return Collections.min(
                tallies.keySet(),
                Comparator.comparingLong(product -> tallies.get(product).cost()));
    }

    /** How often an unknown is bounded from each side. */
    private static final class Tally {
        private final long[] bounds = new long[2];
        private final boolean[] scaled = new boolean[2];

        void count(BigInteger coefficient) {
            int side = coefficient.signum() > 0 ? 0 : 1;
            bounds[side]++;
            scaled[side] |= !coefficient.abs().equals(BigInteger.ONE);
        }

        long cost() {
            return bounds[0] * bounds[1] + (scaled[0] && scaled[1] ? MOST_ROWS * MOST_ROWS : 0);
        }
    }
}
