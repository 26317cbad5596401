package org.tempi.rewriting.refute;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tempi.rewriting.survey.Builders;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Constructors;

/** The values of sorts, by size. Each operation counts 1, the k-th element of a sort k, and an integer 1 more than its magnitude. */
final class Samples {
    private static final int MOST_OF_A_SIZE = 4096;
    private static final int MOST_BOUNDARIES = 12;
    private static final int LARGEST = 1000;

    /** After so many sizes without a value there are taken to be no more. */
    private static final int LONGEST_GAP = 40;

    private record Sized(Sort sort, int size) {}

    private final Signature signature;
    private final Constructors constructors;
    private final Elements elements;
    private final Effort effort;
    private final IntFunction<List<Term>> integers;
    private final int elementsUsed;
    private final Map<Sized, List<Term>> known = new HashMap<>();

    Samples(Signature signature, Constructors constructors, Elements elements, Effort effort) {
        this.signature = signature;
        this.constructors = constructors;
        this.elements = elements;
        this.effort = effort;
        integers = Samples::ofMagnitude;
        elementsUsed = Integer.MAX_VALUE;
    }

    private Samples(Samples like, IntFunction<List<Term>> integers, int elementsUsed) {
        signature = like.signature;
        constructors = like.constructors;
        elements = like.elements;
        effort = like.effort;
        this.integers = integers;
        this.elementsUsed = elementsUsed;
    }

    private static List<Term> ofMagnitude(int size) {
        return size == 1 ? List.of(Numeral.of(0)) : List.of(Numeral.of(size - 1), Numeral.of(1 - size));
    }

    /** With one integer and one element, so that long values come soon. */
    Samples narrow() {
        return new Samples(this, size -> size == 1 ? List.of(Numeral.of(1)) : List.of(), 1);
    }

    /** With the integers at and beside those that the terms mention, if any is not small. */
    Optional<Samples> atBoundaries(List<Term> terms) {
        Set<BigInteger> mentioned = new LinkedHashSet<>();
        for (Term term : terms) {
            Terms.find(term, part -> {
                if (part instanceof Numeral numeral && numeral.value().abs().compareTo(BigInteger.ONE) > 0) {
                    mentioned.add(numeral.value().abs());
                }
                return mentioned.size() >= MOST_BOUNDARIES;
            });
        }
        List<List<Term>> bySize = new ArrayList<>(List.of(ofMagnitude(1), ofMagnitude(2)));
        for (BigInteger number : new TreeSet<>(mentioned)) {
            bySize.add(Stream.of(number.subtract(BigInteger.ONE), number, number.add(BigInteger.ONE))
                    .<Term>flatMap(near -> Stream.of(Numeral.of(near), Numeral.of(near.negate())))
                    .toList());
        }
        return Optional.of(new Samples(
                        this, size -> size <= bySize.size() ? bySize.get(size - 1) : List.of(), elementsUsed))
                .filter(unused -> !mentioned.isEmpty());
    }

    /** Offers values for the variables, the smallest first, until so many were offered or the taker says that it has enough. */
    void offer(Collection<Variable> variables, int most, Predicate<Map<Variable, Term>> enough) {
        List<Variable> ordered = List.copyOf(variables);
        List<Sort> sorts = ordered.stream().map(Variable::sort).toList();
        int[] offered = {0};
        int lastFound = sorts.size();
        for (int size = sorts.size(); size <= LARGEST && size <= lastFound + LONGEST_GAP; size++) {
            int before = offered[0];
            boolean done = tuples(sorts, 0, size, new Term[sorts.size()], tuple -> {
                Map<Variable, Term> values = new LinkedHashMap<>();
                for (int i = 0; i < tuple.length; i++) {
                    values.put(ordered.get(i), tuple[i]);
                }
                return enough.test(values) || ++offered[0] >= most;
            });
            if (done) {
                return;
            }
            lastFound = offered[0] > before ? size : lastFound;
        }
    }

    private boolean tuples(List<Sort> sorts, int at, int size, Term[] tuple, Predicate<Term[]> enough) {
        effort.spend(1);
        if (at == sorts.size()) {
            return size == 0 && enough.test(tuple.clone());
        }
        int rest = sorts.size() - at - 1;
        for (int own = rest == 0 ? size : 1; own > 0 && own <= size - rest; own++) {
            List<Term> values = of(sorts.get(at), own);
            if (!values.isEmpty() && fits(sorts.subList(at + 1, sorts.size()), size - own)) {
                for (Term value : values) {
                    tuple[at] = value;
                    if (tuples(sorts, at + 1, size - own, tuple, enough)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private record Sizes(List<Sort> sorts, int size) {}

    private final Map<Sizes, Boolean> fitting = new HashMap<>();

    /** Whether some values of the sorts have this size together. */
    private boolean fits(List<Sort> sorts, int size) {
        Sizes key = new Sizes(sorts, size);
        if (!fitting.containsKey(key)) {
            fitting.put(key, tuples(sorts, 0, size, new Term[sorts.size()], tuple -> true));
        }
        return fitting.get(key);
    }

    private List<Term> of(Sort sort, int size) {
        List<Term> values = known.get(new Sized(sort, size));
        if (values == null) {
            values = build(sort, size);
            known.put(new Sized(sort, size), values);
        }
        return values;
    }

    private List<Term> build(Sort sort, int size) {
        Set<Term> values = new LinkedHashSet<>();
        if (signature.integer().isWithin(sort)) {
            values.addAll(integers.apply(size));
        }
        for (Sort lower : signature.sorts()) {
            if (lower.isWithin(sort)
                    && size <= Math.min(elementsUsed, elements.of(lower).size())) {
                values.add(elements.of(lower).get(size - 1));
            }
        }
        for (Operation operation : signature.operations()) {
            for (Rank rank : operation.ranks()) {
                if (rank.result().isWithin(sort) && builds(operation, rank, sort)) {
                    tuples(rank.arguments(), 0, size - 1, new Term[operation.arity()], parts -> {
                        // A unit, or other brackets, would only give a value again.
                        if (!operation.hasAxioms() || isNew(operation, parts)) {
                            values.add(operation.apply(parts));
                        }
                        return values.size() >= MOST_OF_A_SIZE;
                    });
                }
            }
        }
        return List.copyOf(values);
    }

    private static boolean isNew(Operation operation, Term[] parts) {
        return operation.unit().filter(List.of(parts)::contains).isEmpty()
                && !(operation.isAssociative() && parts[0].tag() == operation.index());
    }

    /** Where there are no constructors, states come from any operation, and other values from those that no equation defines. */
    private boolean builds(Operation operation, Rank rank, Sort sort) {
        return rank.constructor()
                || Builders.builds(operation, rank, sort, signature, constructors)
                || operation.builtin().isEmpty()
                        && !constructors.isGenerated(rank.result())
                        && (rank.result().isHidden()
                                || !constructors.isDefined(operation)
                                        && (operation.arity() == 0 || signature.isUnsorted()));
    }
}
