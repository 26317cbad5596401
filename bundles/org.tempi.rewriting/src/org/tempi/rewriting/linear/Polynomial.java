package org.tempi.rewriting.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/** A sum of products of unknowns, with integer coefficients. An unknown is any term that is no sum, difference or product. */
public final class Polynomial {
    /** A fixed order of terms, in which variables go by name and come first. */
    private static final Comparator<Term> UNKNOWNS = Comparator.comparingInt(Term::tag)
            .thenComparing(term -> term instanceof Variable variable ? variable.name() : "")
            .thenComparingInt(Term::hashCode);

    private static final Comparator<List<Term>> PRODUCTS = (one, other) -> one.size() != other.size()
            ? other.size() - one.size()
            : Arrays.compare(one.toArray(Term[]::new), other.toArray(Term[]::new), UNKNOWNS);

    public static final Polynomial ZERO = new Polynomial(Map.of());

    private final Map<List<Term>, BigInteger> parts;

    private Polynomial(Map<List<Term>, BigInteger> parts) {
        this.parts = parts;
    }

    public static Polynomial of(BigInteger number) {
        return number.signum() == 0 ? ZERO : new Polynomial(Map.of(List.of(), number));
    }

    public static Polynomial unknown(Term term) {
        return new Polynomial(Map.of(List.of(term), BigInteger.ONE));
    }

    /**
     * @param unknowns what a term that is not taken apart stands for
     * @param work told the size of each product before it is built
     */
    public static Polynomial of(Term term, Function<Term, Polynomial> unknowns, LongConsumer work) {
        if (term instanceof Numeral numeral) {
            return of(numeral.value());
        }
        List<Term> operands = term.arguments();
        if (!isCompound(term)) {
            return (term.is(Builtin.DIVIDE) || term.is(Builtin.REMAINDER))
                            && operands.get(0) instanceof Numeral dividend
                            && operands.get(1) instanceof Numeral divisor
                            && divisor.value().signum() != 0
                    ? of(divided(dividend.value(), divisor.value(), term.is(Builtin.DIVIDE)))
                    : unknowns.apply(term);
        }
        Polynomial first = of(operands.get(0), unknowns, work);
        if (term.is(Builtin.NEGATE)) {
            return first.negate();
        }
        Polynomial second = of(operands.get(1), unknowns, work);
        if (term.is(Builtin.TIMES)) {
            work.accept(first.weight() * second.weight());
            return first.times(second);
        }
        return term.is(Builtin.PLUS) ? first.plus(second) : first.minus(second);
    }

    public static boolean isCompound(Term term) {
        return term.is(Builtin.PLUS) || term.is(Builtin.MINUS) || term.is(Builtin.TIMES) || term.is(Builtin.NEGATE);
    }

    private long weight() {
        long weight = 0;
        for (Map.Entry<List<Term>, BigInteger> part : parts.entrySet()) {
            weight += 1 + part.getKey().size() / 4 + part.getValue().bitLength() / 512;
        }
        return weight;
    }

    private static BigInteger divided(BigInteger dividend, BigInteger divisor, boolean quotient) {
        BigInteger rest = dividend.mod(divisor.abs());
        rest = divisor.signum() < 0 && rest.signum() != 0 ? rest.add(divisor) : rest;
        return quotient ? dividend.subtract(rest).divide(divisor) : rest;
    }

    /** Those with a coefficient, except the empty one. */
    public List<List<Term>> products() {
        List<List<Term>> products = new ArrayList<>(parts.keySet());
        products.remove(List.<Term>of());
        return products;
    }

    public BigInteger coefficient(List<Term> product) {
        return parts.getOrDefault(product, BigInteger.ZERO);
    }

    public BigInteger constant() {
        return coefficient(List.of());
    }

    public boolean isConstant() {
        return parts.isEmpty() || parts.size() == 1 && parts.containsKey(List.<Term>of());
    }

    public Polynomial plus(Polynomial other) {
        Map<List<Term>, BigInteger> sum = new LinkedHashMap<>(parts);
        other.parts.forEach((product, number) -> add(sum, product, number));
        return new Polynomial(sum);
    }

    private static void add(Map<List<Term>, BigInteger> sum, List<Term> product, BigInteger number) {
        if (sum.merge(product, number, BigInteger::add).signum() == 0) {
            sum.remove(product);
        }
    }

    public Polynomial plus(long number) {
        return plus(of(BigInteger.valueOf(number)));
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.negate());
    }

    public Polynomial negate() {
        return times(BigInteger.ONE.negate());
    }

    public Polynomial times(BigInteger factor) {
        Map<List<Term>, BigInteger> scaled = new LinkedHashMap<>();
        parts.forEach((product, number) -> add(scaled, product, number.multiply(factor)));
        return new Polynomial(scaled);
    }

    public Polynomial times(Polynomial other) {
        Map<List<Term>, BigInteger> sum = new LinkedHashMap<>();
        parts.forEach((these, number) -> other.parts.forEach((those, factor) -> {
            List<Term> product = new ArrayList<>(these);
            product.addAll(those);
            product.sort(UNKNOWNS);
            add(sum, product, number.multiply(factor));
        }));
        return new Polynomial(sum);
    }

    /** The one with coprime coefficients that is negative for the same integers. */
    Polynomial tightened() {
        BigInteger common = BigInteger.ZERO;
        for (List<Term> product : products()) {
            common = common.gcd(parts.get(product));
        }
        if (common.compareTo(BigInteger.ONE) <= 0) {
            return this;
        }
        Map<List<Term>, BigInteger> smaller = new LinkedHashMap<>();
        for (Map.Entry<List<Term>, BigInteger> part : parts.entrySet()) {
            add(smaller, part.getKey(), divided(part.getValue(), common, true));
        }
        return new Polynomial(smaller);
    }

    /** In one fixed form: what is added comes before what is taken away, and higher powers first. */
    public Term toTerm(Signature signature) {
        List<List<Term>> products = new ArrayList<>(parts.keySet());
        products.sort(Comparator.<List<Term>>comparingInt(
                        product -> -parts.get(product).signum())
                .thenComparing(PRODUCTS));
        Term sum = null;
        for (List<Term> product : products) {
            BigInteger number = parts.get(product);
            Term part = toTerm(sum == null ? number : number.abs(), product, signature);
            sum = sum == null
                    ? part
                    : signature
                            .operation(number.signum() > 0 ? Builtin.PLUS : Builtin.MINUS)
                            .apply(sum, part);
        }
        return sum == null ? Numeral.of(0) : sum;
    }

    private static Term toTerm(BigInteger number, List<Term> product, Signature signature) {
        boolean bare = !product.isEmpty() && number.abs().equals(BigInteger.ONE);
        Term term = bare ? product.get(0) : Numeral.of(number);
        term = bare && number.signum() < 0 ? signature.operation(Builtin.NEGATE).apply(term) : term;
        for (Term factor : product.subList(bare ? 1 : 0, product.size())) {
            term = signature.operation(Builtin.TIMES).apply(term, factor);
        }
        return term;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Polynomial polynomial && parts.equals(polynomial.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }
}
