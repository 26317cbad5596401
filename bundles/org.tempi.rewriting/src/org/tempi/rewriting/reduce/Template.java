package org.tempi.rewriting.reduce;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Constructors;

/** A term, prepared for being reduced under many substitutions. */
sealed interface Template {
    int UNSHARED = -1;

    record Slot(int index) implements Template {}

    /** A variable that may hold some arguments of an associative subject. Taken together, those need not be a normal form. */
    record Portion(int index, int subjectSlot) implements Template {}

    /** A normal form. */
    record Value(Term term) implements Template {}

    /** @param memo the slot that keeps the result, if the same call is made elsewhere */
    record Call(Operation operation, Template[] arguments, int memo) implements Template {}

    /** A call that its first argument may decide, with the terms that it then comes to. */
    record Choice(Application source, Template first, Template onTrue, Template onFalse, Map<Variable, Integer> slots)
            implements Template {}

    /** Prepares terms that are reduced under one substitution. Variables without a slot stand for themselves. */
    final class Maker {
        private final Signature signature;
        private final Constructors constructors;
        private final Map<Variable, Integer> slots;
        private final Map<Term, Integer> memos = new HashMap<>();
        private final Map<Term, Template> made = new HashMap<>();
        private final Set<Term> portions = new HashSet<>();
        private Application left;

        Maker(Signature signature, Constructors constructors, Map<Variable, Integer> slots, List<Term> terms) {
            this.signature = signature;
            this.constructors = constructors;
            this.slots = slots;
            Set<Term> seen = new HashSet<>();
            terms.forEach(term -> noteRepeats(term, seen));
        }

        private void noteRepeats(Term term, Set<Term> seen) {
            if (term instanceof Application application) {
                if (!seen.add(term)) {
                    memos.putIfAbsent(term, slotCount());
                    return;
                }
                for (int i = 0; i < application.arity(); i++) {
                    noteRepeats(application.argument(i), seen);
                }
            }
        }

        int slotCount() {
            return slots.size() + memos.size() + (portions.isEmpty() ? 0 : 1);
        }

        /** Says that the values come from matching this against a term that is no normal form, which the last slot then holds. */
        boolean takePortionsFrom(Application pattern) {
            left = pattern;
            notePortions(pattern);
            return !portions.isEmpty();
        }

        private void notePortions(Term pattern) {
            if (pattern instanceof Variable) {
                portions.add(pattern);
            } else if (pattern instanceof Application top && top.operation().hasAxioms()) {
                pattern.arguments().forEach(this::notePortions);
            }
        }

        Template of(Term term) {
            if (!(term instanceof Application application)) {
                if (portions.contains(term)) {
                    return new Portion(slots.get(term), slotCount() - 1);
                }
                return slots.containsKey(term) ? new Slot(slots.get(term)) : new Value(term);
            }
            Template known = made.get(term);
            if (known == null) {
                known = make(application);
                made.put(term, known);
            }
            return known;
        }

        private Template make(Application term) {
            Operation operation = term.operation();
            if (operation.builtin().filter(Builtin::isLazy).isPresent()) {
                return new Choice(
                        term,
                        of(term.first()),
                        of(signature.chosen(term, true)),
                        of(signature.chosen(term, false)),
                        slots);
            }
            Template[] arguments = new Template[term.arity()];
            boolean normal =
                    !constructors.isDefined(operation) && (operation.builtin().isEmpty() || term.arity() == 0);
            for (int i = 0; i < arguments.length; i++) {
                Term argument = term.argument(i);
                // Under its own operation a portion is taken apart again, and reduced with the whole.
                boolean merges = portions.contains(argument)
                        && operation.isAssociative()
                        && operation == left.operation()
                        && left.arguments().contains(argument);
                arguments[i] = merges ? new Slot(slots.get(argument)) : of(argument);
                normal &= arguments[i] instanceof Value;
            }
            return normal ? new Value(term) : new Call(operation, arguments, memos.getOrDefault(term, UNSHARED));
        }
    }
}
