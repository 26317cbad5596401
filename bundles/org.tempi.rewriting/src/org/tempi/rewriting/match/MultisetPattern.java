package org.tempi.rewriting.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Term;

/** An associative and commutative operation: its parts share the subject's arguments out among them. */
final class MultisetPattern extends Pattern {
    private final Operation operation;
    private final Part[] parts;
    private final boolean leavesRest;

    /** @param leavesRest whether it may match only some of the arguments */
    MultisetPattern(Application term, List<Pattern> patterns, boolean leavesRest) {
        operation = term.operation();
        this.leavesRest = leavesRest;
        List<Part> distinct = new ArrayList<>();
        for (int from = 0, to = 0; from < term.arity(); from = to) {
            while (to < term.arity() && term.argument(to).equals(term.argument(from))) {
                to++;
            }
            distinct.add(Part.of(operation, term.argument(from), patterns.get(from), to - from));
        }
        // Those with the fewest choices go first, and the last one takes what is left.
        parts = distinct.stream()
                .sorted(Comparator.comparing(Part::takesMany)
                        .thenComparing(part -> !(part.pattern() instanceof Ground))
                        .thenComparing(part -> part.pattern() instanceof Slot)
                        .thenComparingInt(part -> -part.times()))
                .toArray(Part[]::new);
    }

    @Override
    boolean match(Term subject, Bindings bindings, BooleanSupplier accept) {
        return (subject.tag() == operation.index() || operation.unit().isPresent())
                && new Sharing(Part.elements(operation, subject), bindings, accept).next();
    }

    private final class Sharing {
        private final Term[] elements;
        private final int[] counts;
        private final boolean[] served = new boolean[parts.length];
        private final Bindings bindings;
        private final BooleanSupplier accept;
        private final int total;
        private int distinct;
        private int remaining;
        private int waiting = parts.length;

        Sharing(Term[] sorted, Bindings bindings, BooleanSupplier accept) {
            elements = sorted;
            counts = new int[sorted.length];
            this.bindings = bindings;
            this.accept = accept;
            total = sorted.length;
            remaining = total;
            for (Term element : sorted) {
                if (distinct == 0 || !element.equals(elements[distinct - 1])) {
                    elements[distinct++] = element;
                }
                counts[distinct - 1]++;
            }
        }

        boolean next() {
            bindings.budget.spend(1 + total / 16);
            if (waiting == 0) {
                return finish();
            }
            int chosen = choose();
            Part part = parts[chosen];
            served[chosen] = true;
            waiting--;
            Term value = part.valueIn(bindings);
            boolean found = value != null ? takeKnown(part, value) : part.takesMany() ? takeSome(part) : takeOne(part);
            served[chosen] = false;
            waiting++;
            return found;
        }

        private int choose() {
            int first = -1;
            for (int i = parts.length - 1; i >= 0; i--) {
                if (!served[i]) {
                    if (parts[i].valueIn(bindings) != null) {
                        return i;
                    }
                    first = i;
                }
            }
            return first;
        }

        private boolean finish() {
            if (remaining == 0) {
                return accept.getAsBoolean();
            }
            if (!leavesRest || remaining == total) {
                return false;
            }
            bindings.after = gather(counts, remaining);
            if (accept.getAsBoolean()) {
                return true;
            }
            bindings.after = null;
            return false;
        }

        private boolean takeKnown(Part part, Term value) {
            int[] share = new int[distinct];
            int place = 0;
            for (Term element : Part.elements(operation, value)) {
                while (place < distinct && !elements[place].equals(element)) {
                    place++;
                }
                if (place == distinct || ++share[place] * part.times() > counts[place]) {
                    return false;
                }
            }
            adjust(share, -part.times());
            boolean found = next();
            adjust(share, part.times());
            return found;
        }

        private boolean takeOne(Part part) {
            int times = part.times();
            boolean anyTag = part.pattern() instanceof Slot;
            for (int i = 0; i < distinct; i++) {
                if (counts[i] >= times
                        && (anyTag || elements[i].tag() == part.term().tag())) {
                    counts[i] -= times;
                    remaining -= times;
                    if (part.pattern().match(elements[i], bindings, this::next)) {
                        return true;
                    }
                    counts[i] += times;
                    remaining += times;
                }
            }
            return part.takesNone() && part.pattern().match(operation.unit().orElseThrow(), bindings, this::next);
        }

        /** Counts down through the sub-multisets, from the largest. */
        private boolean takeSome(Part part) {
            boolean takesAll = waiting == 0 && !leavesRest;
            if (takesAll && part.times() == 1) {
                return (remaining > 0 || part.takesNone())
                        && part.pattern().match(gather(counts, remaining), bindings, accept);
            }
            int[] share = new int[distinct];
            int size = 0;
            for (int i = 0; i < distinct; i++) {
                share[i] = counts[i] / part.times();
                size += share[i];
            }
            if (takesAll) {
                return size * part.times() == remaining && offer(part, share, size);
            }
            while (!offer(part, share, size)) {
                int digit = 0;
                for (; digit < distinct && share[digit] == 0; digit++) {
                    share[digit] = counts[digit] / part.times();
                    size += share[digit];
                }
                if (digit == distinct) {
                    return false;
                }
                share[digit]--;
                size--;
            }
            return true;
        }

        private boolean offer(Part part, int[] share, int size) {
            bindings.budget.spend(1 + total / 16);
            if (size == 0 && !part.takesNone()) {
                return false;
            }
            Term value = gather(share, size);
            adjust(share, -part.times());
            boolean found = part.pattern().match(value, bindings, this::next);
            adjust(share, part.times());
            return found;
        }

        private void adjust(int[] share, int factor) {
            for (int i = 0; i < distinct; i++) {
                counts[i] += factor * share[i];
                remaining += factor * share[i];
            }
        }

        private Term gather(int[] share, int size) {
            Term[] chosen = new Term[size];
            int filled = 0;
            for (int i = 0; i < distinct; i++) {
                for (int copy = 0; copy < share[i]; copy++) {
                    chosen[filled++] = elements[i];
                }
            }
            return operation.regroup(chosen);
        }
    }
}
