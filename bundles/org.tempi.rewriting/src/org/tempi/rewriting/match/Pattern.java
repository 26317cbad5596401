package org.tempi.rewriting.match;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/** A term, prepared for matching. */
abstract sealed class Pattern permits Pattern.Simple, FreePattern, PairPattern, MultisetPattern, SequencePattern {
    /** Offers each match to {@code accept} until it says yes. If it never does, the bindings are as they were. */
    abstract boolean match(Term subject, Bindings bindings, BooleanSupplier accept);

    static Pattern of(Term term, Map<Variable, Integer> slots) {
        if (term instanceof Variable variable) {
            return new Slot(slots.get(variable), variable.sort());
        }
        if (!(term instanceof Application application)) {
            return new Ground(term);
        }
        List<Pattern> parts =
                term.arguments().stream().map(part -> of(part, slots)).toList();
        Operation operation = application.operation();
        if (parts.stream().allMatch(Ground.class::isInstance)) {
            return new Ground(term);
        }
        if (operation.isAssociative()) {
            return operation.isCommutative()
                    ? new MultisetPattern(application, parts, false)
                    : new SequencePattern(application, parts, false, false);
        }
        if (operation.hasAxioms()) {
            return new PairPattern(operation, parts.get(0), parts.get(1));
        }
        return parts.stream().allMatch(Simple.class::isInstance)
                ? new Shape(term.tag(), parts.toArray(Simple[]::new))
                : new FreePattern(term.tag(), parts);
    }

    /** A pattern that has one match at most. */
    abstract static sealed class Simple extends Pattern {
        /** On failure it may have bound some variables. */
        abstract boolean bind(Term subject, Bindings bindings);

        @Override
        final boolean match(Term subject, Bindings bindings, BooleanSupplier accept) {
            int mark = bindings.mark();
            if (bind(subject, bindings) && accept.getAsBoolean()) {
                return true;
            }
            bindings.undo(mark);
            return false;
        }
    }

    static final class Ground extends Simple {
        private final Term term;

        Ground(Term term) {
            this.term = term;
        }

        @Override
        boolean bind(Term subject, Bindings bindings) {
            return term.equals(subject);
        }
    }

    static final class Slot extends Simple {
        final int index;
        private final Sort sort;

        Slot(int index, Sort sort) {
            this.index = index;
            this.sort = sort;
        }

        @Override
        boolean bind(Term subject, Bindings bindings) {
            Term known = bindings.values()[index];
            if (known != null) {
                return known.equals(subject);
            }
            if (!sort.isGreatest() && !sort.holds(subject)) {
                return false;
            }
            bindings.bind(index, subject);
            return true;
        }
    }

    static final class Shape extends Simple {
        private final int tag;
        private final Simple[] parts;

        Shape(int tag, Simple[] parts) {
            this.tag = tag;
            this.parts = parts;
        }

        @Override
        boolean bind(Term subject, Bindings bindings) {
            if (subject.tag() != tag) {
                return false;
            }
            for (int i = 0; i < parts.length; i++) {
                if (!parts[i].bind(((Application) subject).argument(i), bindings)) {
                    return false;
                }
            }
            return true;
        }
    }
}
