package org.tempi.rewriting.match;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Term;

/** An associative operation that is not commutative: its parts take consecutive stretches of the subject's arguments. */
final class SequencePattern extends Pattern {
    private final Operation operation;
    private final Part[] parts;
    private final boolean leavesStart;

    /** The least number of arguments that the parts from an index on take, and the most. */
    private final int[] least;

    private final long[] most;

    SequencePattern(Application term, List<Pattern> patterns, boolean leavesStart, boolean leavesEnd) {
        operation = term.operation();
        this.leavesStart = leavesStart;
        parts = new Part[term.arity()];
        least = new int[parts.length + 1];
        most = new long[parts.length + 1];
        most[parts.length] = leavesEnd ? Integer.MAX_VALUE : 0;
        for (int i = parts.length - 1; i >= 0; i--) {
            parts[i] = Part.of(operation, term.argument(i), patterns.get(i), 1);
            least[i] = least[i + 1] + (parts[i].takesNone() ? 0 : 1);
            most[i] = most[i + 1] + (parts[i].takesMany() ? Integer.MAX_VALUE : 1);
        }
    }

    @Override
    boolean match(Term subject, Bindings bindings, BooleanSupplier accept) {
        if (subject.tag() != operation.index() && operation.unit().isEmpty()) {
            return false;
        }
        Term[] elements = Part.elements(operation, subject);
        bindings.budget.spend(1 + elements.length / 16);
        for (int start = 0; start == 0 || leavesStart && start < elements.length; start++) {
            if (new Cutting(elements, start, bindings, accept).from(0, start)) {
                return true;
            }
        }
        return false;
    }

    private final class Cutting {
        private final Term[] elements;
        private final int start;
        private final Bindings bindings;
        private final BooleanSupplier accept;

        Cutting(Term[] elements, int start, Bindings bindings, BooleanSupplier accept) {
            this.elements = elements;
            this.start = start;
            this.bindings = bindings;
            this.accept = accept;
        }

        boolean from(int index, int position) {
            if (index == parts.length) {
                return finish(position);
            }
            Part part = parts[index];
            int available = elements.length - position;
            int longest = Math.min(available - least[index + 1], part.takesMany() ? available : 1);
            long shortest = Math.max(available - most[index + 1], part.takesNone() ? 0 : 1);
            Term value = part.valueIn(bindings);
            if (value != null) {
                int known = Part.elements(operation, value).length;
                longest = Math.min(longest, known);
                shortest = Math.max(shortest, known);
            }
            for (int length = longest; length >= shortest; length--) {
                int end = position + length;
                if (part.pattern().match(stretch(position, end), bindings, () -> from(index + 1, end))) {
                    return true;
                }
            }
            return false;
        }

        private boolean finish(int end) {
            if (start == 0 && end == elements.length) {
                return accept.getAsBoolean();
            }
            if (end == start) {
                return false;
            }
            bindings.before = start == 0 ? null : stretch(0, start);
            bindings.after = end == elements.length ? null : stretch(end, elements.length);
            if (accept.getAsBoolean()) {
                return true;
            }
            bindings.before = null;
            bindings.after = null;
            return false;
        }

        private Term stretch(int from, int to) {
            bindings.budget.spend(1 + (to - from) / 16);
            return to - from == 1 ? elements[from] : operation.regroup(Arrays.copyOfRange(elements, from, to));
        }
    }
}
