package org.tempi.rewriting.prove;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tempi.rewriting.proof.Chain;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.proof.Reason;
import org.tempi.rewriting.proof.Relation;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Term;

/**
 * Where a part stands in a term that is being rewritten.
 *
 * @param outer nothing for the whole term
 * @param wanted how the whole term must stay related to what it was
 */
record Place(Place outer, Operation operation, UnaryOperator<Term> plug, Relation wanted, List<Chain.Step> steps) {
    static Place top(Relation wanted) {
        return new Place(null, null, null, wanted, new ArrayList<>());
    }

    Place inside(Operation parent, UnaryOperator<Term> into) {
        return new Place(this, parent, into, wanted, steps);
    }

    /** Whether a term may be replaced here by one that is so related to it. */
    boolean keeps(Relation given, Setting setting) {
        if (!given.behavioural()) {
            return true;
        } else if (outer == null) {
            return given.equals(wanted)
                    || wanted.behavioural() && given.barred().isEmpty();
        } else if (operation.is(Builtin.EQUAL) || given.barred().contains(operation)) {
            return false;
        }
        return setting.isHidden(operation.kind())
                ? outer.keeps(given, setting)
                : operation.ranks().stream().noneMatch(Rank::constructor);
    }

    /** Records a step, and gives its result. */
    Term replace(Term before, Term after, Reason reason, Setting setting) {
        Term context = Names.hole(setting.signature.sortOf(before));
        for (Place place = this; place.outer != null; place = place.outer) {
            context = place.plug.apply(context);
        }
        setting.weigh(context);
        setting.weigh(after);
        steps.add(new Chain.Step(context, before, after, reason));
        return after;
    }
}
