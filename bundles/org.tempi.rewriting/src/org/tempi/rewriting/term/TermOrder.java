package org.tempi.rewriting.term;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Equality of terms, and the order in which the arguments of a commutative operation are kept. */
final class TermOrder {
    /** How many branching terms are compared by recursion, before the way that suits deep and shared terms takes over. */
    private static final int FUEL = 500;

    private static final int LONGEST_INSERTION_SORT = 16;
    private static final int DIFFERENT = -1;
    private static final int OUT_OF_FUEL = 0;

    private record Pair(Term left, Term right) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Pair pair && left == pair.left && right == pair.right;
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(left) + System.identityHashCode(right);
        }
    }

    private TermOrder() {}

    /** A total order that keeps terms with one operation together, and mostly looks no further than the hash. */
    static int compare(Term left, Term right) {
        Term one = left;
        Term other = right;
        while (true) {
            int order = one.tag() != other.tag()
                    ? Integer.compare(one.tag(), other.tag())
                    : Integer.compare(one.hash, other.hash);
            if (order != 0 || one.equals(other)) {
                return order;
            }
            if (one instanceof Numeral numeral) {
                return numeral.compareTo((Numeral) other);
            }
            if (one instanceof Variable variable) {
                return Comparator.comparing(Variable::name)
                        .thenComparingInt(named -> named.sort().index)
                        .compare(variable, (Variable) other);
            }
            List<Term> these = one.arguments();
            List<Term> those = other.arguments();
            if (these.size() != those.size()) {
                return Integer.compare(these.size(), those.size());
            }
            int index = 0;
            while (these.get(index).equals(those.get(index))) {
                index++;
            }
            one = these.get(index);
            other = those.get(index);
        }
    }

    /** Most arrays are short and nearly sorted. */
    static void sort(Term[] terms, int count) {
        if (count > LONGEST_INSERTION_SORT) {
            Arrays.sort(terms, 0, count, TermOrder::compare);
            return;
        }
        for (int i = 1; i < count; i++) {
            Term next = terms[i];
            int place = i;
            for (; place > 0 && compare(terms[place - 1], next) > 0; place--) {
                terms[place] = terms[place - 1];
            }
            terms[place] = next;
        }
    }

    static boolean same(Term left, Term right) {
        int outcome = same(left, right, FUEL);
        return outcome == OUT_OF_FUEL ? sameWithoutRecursion(left, right) : outcome != DIFFERENT;
    }

    /** The fuel that is left if they are the same. */
    private static int same(Term left, Term right, int fuel) {
        Term one = left;
        Term other = right;
        int remaining = fuel;
        while (one != other) {
            if (!sameOnTop(one, other)) {
                return DIFFERENT;
            }
            if (!(one instanceof Application these) || these.first() == null) {
                break;
            }
            Application those = (Application) other;
            int last = these.arity() - 1;
            if (last > 0 && --remaining == OUT_OF_FUEL) {
                return OUT_OF_FUEL;
            }
            for (int i = 0; i < last; i++) {
                if (these.argument(i) != those.argument(i)) {
                    remaining = same(these.argument(i), those.argument(i), remaining);
                    if (remaining <= OUT_OF_FUEL) {
                        return remaining;
                    }
                }
            }
            one = these.argument(last);
            other = those.argument(last);
        }
        return remaining;
    }

    private static boolean sameWithoutRecursion(Term left, Term right) {
        Set<Pair> seen = new HashSet<>();
        Deque<Pair> pending = new ArrayDeque<>(List.of(new Pair(left, right)));
        while (!pending.isEmpty()) {
            Pair pair = pending.pop();
            if (!sameOnTop(pair.left(), pair.right())) {
                return false;
            }
            if (pair.left() instanceof Application these && (!branches(these) || seen.add(pair))) {
                Application those = (Application) pair.right();
                for (int i = 0; i < these.arity(); i++) {
                    if (these.argument(i) != those.argument(i)) {
                        pending.push(new Pair(these.argument(i), those.argument(i)));
                    }
                }
            }
        }
        return true;
    }

    /** Only where a term branches can sharing make its tree exponentially larger than it is. */
    static boolean branches(Application term) {
        int compound = 0;
        for (int i = 0; i < term.arity() && compound < 2; i++) {
            compound += term.argument(i) instanceof Application part && part.first() != null ? 1 : 0;
        }
        return compound == 2;
    }

    private static boolean sameOnTop(Term one, Term other) {
        if (one.hash != other.hash || one.tag() != other.tag()) {
            return false;
        }
        if (one instanceof Application these) {
            Application those = (Application) other;
            return (these.head == those.head || these.operation().equals(those.operation()))
                    && these.arity() == those.arity();
        }
        if (one instanceof Variable variable) {
            return variable.name().equals(((Variable) other).name())
                    && variable.sort().equals(((Variable) other).sort());
        }
        return ((Numeral) one).compareTo((Numeral) other) == 0;
    }
}
