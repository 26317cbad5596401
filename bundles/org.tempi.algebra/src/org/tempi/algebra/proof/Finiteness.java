package org.tempi.algebra.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tempi.algebra.axiom.Catalogue;
import org.tempi.algebra.axiom.Facts;
import org.tempi.algebra.axiom.Rewrite;
import org.tempi.process.term.Term;

/** Tells which CCS terms unfold to a finite tree. A definition that calls itself may still do so for given arguments. */
public final class Finiteness {
    private static final int DEEPEST = 300;

    private final Facts facts;
    private final Map<Term, Boolean> calls = new HashMap<>();
    private int depth;

    public Finiteness(Facts facts) {
        this.facts = facts;
    }

    public boolean isFinite(Term term) {
        facts.budget().spend(1);
        if (term instanceof Term.Rec rec && rec.body().freeVariables().contains(rec.variable())) {
            return false;
        }
        if (!(term instanceof Term.Call)) {
            List<Term> evaluated = Rewrite.at(term, Catalogue.EVALUATE, true, facts)
                    .map(Rewrite::result)
                    .toList();
            return (evaluated.isEmpty() ? term.children() : evaluated).stream().allMatch(this::isFinite);
        }
        // A call that is met again while it is being looked at is infinite.
        if (calls.putIfAbsent(term, false) == null && depth < DEEPEST) {
            depth++;
            calls.put(
                    term,
                    Rewrite.at(term, Catalogue.UNFOLD, true, facts).anyMatch(unfolded -> isFinite(unfolded.result())));
            depth--;
        }
        return calls.get(term);
    }
}
