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
            return slots.size() + memos.size();
        }

        Template of(Term term) {
            if (!(term instanceof Application application)) {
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
                arguments[i] = of(term.argument(i));
                normal &= arguments[i] instanceof Value;
            }
            return normal ? new Value(term) : new Call(operation, arguments, memos.getOrDefault(term, UNSHARED));
        }
    }
}
