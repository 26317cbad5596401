package org.tempi.convert.cafeobj;

import java.util.List;
import java.util.stream.Stream;

/**
 * A behavioural equation does not make its sides equal, so CafeOBJ's {@code red} applies none directly under a
 * comparison. Tempi would, and the answer would be the opposite one.
 */
final class HiddenComparisons {
    private HiddenComparisons() {}

    /** Refuses a comparison that the commands of a module may reach, of terms that a {@code beq} may rewrite. */
    static void refuseIn(Module module, Effort effort) {
        List<Member> queries = module.own(Member.class)
                .filter(member -> member instanceof Member.Reduction || member instanceof Member.Search)
                .filter(query -> !query.origin().text().startsWith("bred"))
                .toList();
        if (queries.isEmpty()) {
            return;
        }
        Signature signature = module.signature;
        List<Member.Axiom> axioms = module.lineage().stream()
                .flatMap(part -> part.own(Member.Axiom.class))
                .toList();
        List<Sort> rewritten = axioms.stream()
                .filter(axiom -> axiom.arrow() == Member.Arrow.BEHAVIOURAL)
                .map(axiom -> signature.sortOf(axiom.left()))
                .filter(sort -> sort.hidden)
                .distinct()
                .toList();
        if (rewritten.isEmpty()) {
            return;
        }
        for (Member member : Stream.concat(queries.stream(), axioms.stream()).toList()) {
            for (Term term : member.built()) {
                signature.sortOf(term, (apply, arguments) -> {
                    effort.spend(rewritten.size());
                    if (compares(apply.operator())
                            && rewritten.stream().anyMatch(sort -> signature.ofOneKind(sort, arguments.get(0)))) {
                        throw member.origin()
                                .refusal("cannot translate " + apply.operator() + " on the hidden sort "
                                        + arguments.get(0) + ": Tempi would apply a beq under it, and CafeOBJ's red"
                                        + " may not; compare with =b= if that is meant");
                    }
                });
            }
        }
    }

    private static boolean compares(Operator operator) {
        return operator.is(Builtin.SAME) || operator.is(Builtin.DIFFERENT) || operator.is(Builtin.EQUAL);
    }
}
