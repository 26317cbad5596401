package org.tempi.process.pi;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tempi.lts.system.Tuple;
import org.tempi.process.term.NameUse;
import org.tempi.process.term.Term;

/**
 * A π term without spellings: its free names are slots, numbered by first occurrence, and names that it no longer uses have
 * none. Terms that differ only in their names share one instance.
 */
final class Code {
    enum Kind {
        NIL,
        TAU,
        INPUT,
        OUTPUT,
        DELAY,
        /** Its two operands are the bounds, also where they are written as numbers. */
        INTERVAL,
        SUM,
        PARALLEL,
        NEW,
        REPLICATE,
        MATCH,
        MISMATCH,
        CALL
    }

    /** A subterm, and what fills each of its slots. */
    record Link(Code code, List<Slot> slots) {
        Tuple names(Tuple outer, int... bound) {
            int[] names = new int[slots.size()];
            for (int i = 0; i < names.length; i++) {
                Slot slot = slots.get(i);
                names[i] =
                        slot instanceof Slot.Free free ? outer.get(free.index()) : bound[((Slot.Bound) slot).index()];
            }
            return new Tuple(names);
        }
    }

    /**
     * @param operands the slots that the operator itself mentions, a channel first; for a call, those of the definition
     * @param count the number of names bound, or the ticks of a delay without an operand
     * @param definition the name that a call refers to, else empty
     */
    record Shape(Kind kind, Tuple operands, int count, String definition, List<Link> parts) {}

    /** One way to write the code, with the spelling of each slot. */
    record Source(Term term, List<String> slots) {}

    private final int number;
    private final Shape shape;
    private final Source source;
    private final int[] delaySlots;
    private final boolean delaysByPrivateName;
    private final boolean guarded;
    private final List<Source> calls = new ArrayList<>();

    Code(int number, Shape shape, Source source, Set<String> delayNames) {
        this.number = number;
        this.shape = shape;
        this.source = source;
        delaySlots = delayNames.stream()
                .mapToInt(source.slots()::indexOf)
                .filter(slot -> slot >= 0)
                .toArray();
        delaysByPrivateName = delayNames.contains(NameUse.PRIVATE_DELAY);
        guarded = isPrefix()
                || kind() == Kind.INTERVAL
                || kind() == Kind.SUM && parts().stream().allMatch(part -> part.code().guarded);
    }

    Kind kind() {
        return shape.kind();
    }

    Tuple operands() {
        return shape.operands();
    }

    int count() {
        return shape.count();
    }

    String definition() {
        return shape.definition();
    }

    List<Link> parts() {
        return shape.parts();
    }

    Link body() {
        return shape.parts().get(0);
    }

    Source source() {
        return source;
    }

    /** The definitions that have this code as their body, each as a call with its own parameters. */
    List<Source> calls() {
        return calls;
    }

    /** The slots that some delay uses, however deep. */
    int[] delaySlots() {
        return delaySlots;
    }

    boolean delaysByPrivateName() {
        return delaysByPrivateName;
    }

    boolean isPrefix() {
        return kind() == Kind.TAU || kind() == Kind.INPUT || kind() == Kind.OUTPUT;
    }

    /** A prefix, an interval or a sum of such: time does not change it. */
    boolean isGuarded() {
        return guarded;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    /** Stable from run to run, so that states and explanations are. */
    @Override
    public int hashCode() {
        return number;
    }
}
