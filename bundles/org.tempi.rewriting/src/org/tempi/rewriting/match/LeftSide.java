package org.tempi.rewriting.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Collapse;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;

/** A pattern with its variables numbered from 0, to be matched against the top of many subjects. */
public final class LeftSide {
    private final Map<Variable, Integer> slots = new LinkedHashMap<>();
    private final Pattern pattern;
    private final List<Shrunk> shrunk = new ArrayList<>();

    /** An associative term that units leave of the left side, to be matched with some of the arguments of a subject. */
    private record Shrunk(Map<Variable, Term> units, int tag, Pattern pattern) {}

    private LeftSide(Term term, boolean leavesStart, boolean leavesEnd) {
        Terms.variables(term).forEach(variable -> slots.put(variable, slots.size()));
        pattern = leavesStart || leavesEnd
                ? leaving((Application) term, leavesStart, leavesEnd)
                : Pattern.of(term, slots);
    }

    private Pattern leaving(Application top, boolean leavesStart, boolean leavesEnd) {
        List<Pattern> parts =
                top.arguments().stream().map(part -> Pattern.of(part, slots)).toList();
        return top.operation().isCommutative()
                ? new MultisetPattern(top, parts, true)
                : new SequencePattern(top, parts, leavesStart, leavesEnd);
    }

    /** The left side of a rule, which is as {@link #partial}. With a unit for {@code x}, {@code a * b + x} is in {@code a * b * c} too. */
    public static LeftSide ofRule(Term term, IntPredicate absorbs) {
        LeftSide side = partial(term, absorbs);
        side.shrink(term, Map.of());
        return side;
    }

    private void shrink(Term term, Map<Variable, Term> outer) {
        for (Collapse collapse : Collapse.of(term)) {
            if (collapse.rest() instanceof Application rest) {
                Map<Variable, Term> units = new HashMap<>(outer);
                units.putAll(collapse.units());
                if (rest.operation().isAssociative()) {
                    shrunk.add(new Shrunk(units, rest.tag(), leaving(rest, true, true)));
                }
                shrink(rest, units);
            }
        }
    }

    /** Matches whole subjects only. */
    public static LeftSide whole(Term term) {
        return new LeftSide(term, false, false);
    }

    /**
     * Also matches some of the arguments of an associative subject.
     *
     * @param absorbs whether an argument, by its index, is a variable that may as well take all that would be left beside it
     */
    public static LeftSide partial(Term term, IntPredicate absorbs) {
        if (!(term instanceof Application top) || !top.operation().isAssociative()) {
            return whole(term);
        }
        if (top.operation().isCommutative()) {
            return new LeftSide(term, false, IntStream.range(0, top.arity()).noneMatch(absorbs));
        }
        return new LeftSide(term, !absorbs.test(0), !absorbs.test(top.arity() - 1));
    }

    public int size() {
        return slots.size();
    }

    public Map<Variable, Integer> slots() {
        return Collections.unmodifiableMap(slots);
    }

    /** Offers each match to {@code accept} until it says yes, and then leaves that one in the bindings. */
    public boolean match(Term subject, Bindings bindings, BooleanSupplier accept) {
        return pattern.match(subject, bindings, accept) || !shrunk.isEmpty() && matchShrunk(subject, bindings, accept);
    }

    private boolean matchShrunk(Term subject, Bindings bindings, BooleanSupplier accept) {
        for (Shrunk form : shrunk) {
            if (form.tag() == subject.tag()) {
                int mark = bindings.mark();
                form.units().forEach((variable, unit) -> bindings.bind(slots.get(variable), unit));
                if (form.pattern().match(subject, bindings, accept)) {
                    return true;
                }
                bindings.undo(mark);
            }
        }
        return false;
    }

    public Map<Variable, Term> valuesIn(Bindings bindings) {
        Map<Variable, Term> values = new LinkedHashMap<>();
        slots.forEach((variable, slot) -> values.put(variable, bindings.values()[slot]));
        return values;
    }
}
