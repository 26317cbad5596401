package org.tempi.rewriting.proof;

import java.util.Set;
import org.tempi.rewriting.term.Operation;

/**
 * What a statement says of its two sides.
 *
 * @param barred within a coinduction, the operations that are not yet known to keep the relation
 */
public record Relation(boolean behavioural, Set<Operation> barred) {
    public static final Relation EQUAL = new Relation(false, Set.of());
    public static final Relation BEHAVIOURAL = new Relation(true, Set.of());

    public Relation {
        barred = Set.copyOf(barred);
    }

    public String symbol() {
        return behavioural ? "~" : "=";
    }
}
