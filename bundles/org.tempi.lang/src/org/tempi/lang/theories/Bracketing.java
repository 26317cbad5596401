package org.tempi.lang.theories;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;

/** Whether the sort of a term of an associative operation depends on its brackets, which are not kept. */
final class Bracketing {
    /** The work is cubic in the sorts that the ranks tell apart. */
    private static final int MOST_CASES = 40;

    private final Operation operation;
    private final SortTable table;

    /** Those that the ranks name. A set of them is all that counts of a term. */
    private final List<Sort> named;

    private final Map<BitSet, Sort> cases = new LinkedHashMap<>();
    private final Map<List<BitSet>, BitSet> results = new HashMap<>();

    Bracketing(Operation operation, Signature signature, SortTable table) {
        this.operation = operation;
        this.table = table;
        named = operation.ranks().stream()
                .flatMap(rank -> Stream.concat(rank.arguments().stream(), Stream.of(rank.result())))
                .distinct()
                .toList();
        Stream.concat(named.stream(), signature.sorts().stream())
                .filter(sort -> named.stream().anyMatch(sort::isWithin))
                .forEach(sort -> cases.putIfAbsent(above(sort), sort));
    }

    /** An example in words, if there is one. */
    Optional<String> fault() {
        List<BitSet> all = cases.keySet().stream().limit(MOST_CASES).toList();
        for (BitSet first : all) {
            for (BitSet second : all) {
                for (BitSet third : all) {
                    BitSet left = result(result(first, second), third);
                    BitSet right = result(first, result(second, third));
                    if (!left.equals(right)) {
                        String one = name(first);
                        String two = name(second);
                        String three = name(third);
                        return Optional.of("with assoc the brackets must not change a sort, but "
                                + call(call(one, two), three) + " has " + sortOf(left) + ", and "
                                + call(one, call(two, three)) + " has " + sortOf(right)
                                + "; add a declaration that makes them agree");
                    }
                }
            }
        }
        return Optional.empty();
    }

    private BitSet above(Sort sort) {
        BitSet above = new BitSet();
        for (int i = 0; i < named.size(); i++) {
            above.set(i, sort.isWithin(named.get(i)));
        }
        return above;
    }

    /** As in terms, what all ranks say of the result holds even if none fits. */
    private BitSet result(BitSet left, BitSet right) {
        return results.computeIfAbsent(List.of(left, right), unused -> {
            BitSet sorts = above(operation.kind());
            operation.ranks().forEach(rank -> sorts.and(above(rank.result())));
            operation.ranks().stream()
                    .filter(rank -> fits(rank, left, right) || operation.isCommutative() && fits(rank, right, left))
                    .forEach(rank -> sorts.or(above(rank.result())));
            return sorts;
        });
    }

    private boolean fits(Rank rank, BitSet left, BitSet right) {
        return left.get(named.indexOf(rank.arguments().get(0)))
                && right.get(named.indexOf(rank.arguments().get(1)));
    }

    private String name(BitSet sorts) {
        return table.describe(cases.get(sorts));
    }

    private String sortOf(BitSet sorts) {
        return sorts.stream()
                .mapToObj(named::get)
                .max(Comparator.comparingInt(sort -> above(sort).cardinality()))
                .map(sort -> "the sort " + table.describe(sort))
                .orElse("no sort");
    }

    private String call(String left, String right) {
        if (!Scope.INFIX.contains(operation.name())) {
            return Wording.name(operation.name()) + "(" + left + ", " + right + ")";
        }
        return bracketed(left) + " " + operation.name() + " " + bracketed(right);
    }

    private String bracketed(String operand) {
        return operand.contains(" " + operation.name() + " ") ? "(" + operand + ")" : operand;
    }
}
