package org.tempi.lang.theories;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.lang.result.Code;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;

/** Finds which operations take some operands, and words the error if none does. */
final class Overloading {
    private final Scope scope;
    private final Signature signature;

    Overloading(Scope scope) {
        this.scope = scope;
        signature = scope.signature();
    }

    /** @param name the operation as messages call it */
    List<Reading> apply(String name, List<Operation> candidates, List<Operand> operands) {
        List<Reading> readings = new ArrayList<>();
        for (Operation operation : candidates) {
            if (argumentSorts(operation)
                    .anyMatch(wanted -> misfits(wanted, operands).findAny().isEmpty())) {
                add(readings, reading(operation, operands));
            }
        }
        if (readings.isEmpty()) {
            throw misfit(name, candidates, operands);
        }
        return readings;
    }

    /** {@code ==} or {@code if}, whose last two operands need only be of one kind. */
    List<Reading> applyOnKind(Builtin builtin, String parts, List<Operand> operands) {
        List<Reading> readings = new ArrayList<>();
        int last = operands.size() - 1;
        for (Sort kind : commonKinds(parts, operands.get(last - 1), operands.get(last))) {
            add(readings, reading(signature.operation(builtin, kind), operands));
        }
        return readings;
    }

    /** @param parts such as "the two sides of an equation" */
    List<Sort> commonKinds(String parts, Operand left, Operand right) {
        List<Sort> kinds = left.readings().stream()
                .map(Reading::kind)
                .filter(kind -> right.ofKind(kind).isPresent())
                .toList();
        if (kinds.isEmpty()) {
            throw new Mistake(
                    right.span(),
                    Code.ILL_SORTED,
                    parts + " must be of one sort: expected " + sortsOf(left) + ", like " + left.text() + ", but "
                            + right.text() + " has the sort " + sortsOf(right));
        }
        return kinds;
    }

    /** @param role such as "a condition" */
    void require(Sort sort, String role, Operand operand) {
        if (!operand.fits(sort)) {
            throw illSorted(role, Stream.of(sort), operand);
        }
    }

    private static Stream<List<Sort>> argumentSorts(Operation operation) {
        return operation.ranks().stream()
                .map(Rank::arguments)
                .flatMap(sorts -> operation.isCommutative()
                        ? Stream.of(sorts, List.of(sorts.get(1), sorts.get(0)))
                        : Stream.of(sorts));
    }

    private static IntStream misfits(List<Sort> wanted, List<Operand> operands) {
        return IntStream.range(0, wanted.size()).filter(i -> !operands.get(i).fits(wanted.get(i)));
    }

    private static Reading reading(Operation operation, List<Operand> operands) {
        List<Sort> kinds = operation.ranks().get(0).arguments();
        List<Reading.Chosen> arguments = IntStream.range(0, kinds.size())
                .mapToObj(i -> new Reading.Chosen(
                        operands.get(i), operands.get(i).ofKind(kinds.get(i)).orElseThrow()))
                .toList();
        Term term = operation.apply(
                arguments.stream().map(argument -> argument.reading().term()).toList());
        return new Reading(term, operation.kind(), Optional.of(operation), arguments, false);
    }

    private static void add(List<Reading> readings, Reading next) {
        for (int i = 0; i < readings.size(); i++) {
            if (readings.get(i).kind().hasKindOf(next.kind())) {
                readings.set(i, readings.get(i).ambiguous());
                return;
            }
        }
        readings.add(next);
    }

    /** Blames the first argument that does not suit the declarations that come closest. */
    private Mistake misfit(String name, List<Operation> candidates, List<Operand> operands) {
        List<List<Sort>> all =
                candidates.stream().flatMap(Overloading::argumentSorts).toList();
        Comparator<List<Sort>> distance = Comparator.<List<Sort>>comparingLong(
                        wanted -> misfits(wanted, operands).count())
                .thenComparingInt(
                        wanted -> -misfits(wanted, operands).findFirst().orElseThrow());
        List<Sort> closest = Collections.min(all, distance);
        int index = misfits(closest, operands).findFirst().orElseThrow();
        List<Sort> wanted = all.stream()
                .filter(sorts -> distance.compare(sorts, closest) == 0)
                .map(sorts -> sorts.get(index))
                .distinct()
                .toList();
        return illSorted(
                (operands.size() == 1 ? "the argument" : "argument " + (index + 1)) + " of " + name,
                wanted.stream()
                        .filter(sort -> wanted.stream().noneMatch(other -> other != sort && sort.isWithin(other))),
                operands.get(index));
    }

    private Mistake illSorted(String role, Stream<Sort> wanted, Operand found) {
        return new Mistake(
                found.span(),
                Code.ILL_SORTED,
                role + " must have the sort " + Wording.anyOf(wanted.map(scope.sorts()::describe)) + ", but "
                        + found.text() + " has the sort " + sortsOf(found));
    }

    String sortsOf(Operand operand) {
        return Wording.anyOf(operand.readings().stream().map(reading -> scope.describeSortOf(reading.term())));
    }
}
