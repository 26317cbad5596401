package org.tempi.lang.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A type as inference sees it: a name with parts, or still unknown. All ranges are {@code Int} here. */
final class Inferred {
    static final Inferred INT = named("Int");
    static final Inferred BOOL = named("Bool");

    private static final String LIST = "List";
    private static final String ROW = "()";
    private static final int DEEPEST = 100;

    private final String name;
    private final List<Inferred> parts;
    private Inferred meaning = this;

    /** A type has lists within each other past the limit. */
    static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooDeep() {
            super("a type here has more than the limit of " + DEEPEST + " lists within each other", null, false, false);
        }
    }

    private Inferred(String name, List<Inferred> parts) {
        this.name = name;
        this.parts = parts;
    }

    static Inferred unknown() {
        return named("");
    }

    static Inferred named(String name) {
        return new Inferred(name, List.of());
    }

    static Inferred listOf(Inferred item) {
        return new Inferred(LIST, List.of(item));
    }

    /** The values of a message, or the indices of a channel. */
    static Inferred row(List<Inferred> values) {
        return new Inferred(ROW, values);
    }

    static List<Inferred> unknowns(int count) {
        return Stream.generate(Inferred::unknown).limit(count).toList();
    }

    private Inferred resolved() {
        Inferred last = this;
        while (last.meaning != last) {
            last = last.meaning;
        }
        return last;
    }

    /** The result in a row of arguments and a result. */
    Inferred last() {
        return resolved().parts.get(resolved().parts.size() - 1);
    }

    /** Makes two types the same if they can be, and otherwise leaves both as they are. */
    boolean unify(Inferred other) {
        return attempt(other, true);
    }

    boolean mayBe(Inferred other) {
        return attempt(other, false);
    }

    private boolean attempt(Inferred other, boolean keeps) {
        List<Inferred> changed = new ArrayList<>();
        boolean same = unify(this, other, changed);
        if (!same || !keeps) {
            changed.forEach(variable -> variable.meaning = variable);
        }
        return same;
    }

    private static boolean unify(Inferred first, Inferred second, List<Inferred> changed) {
        Inferred one = first.resolved();
        Inferred other = second.resolved();
        if (one == other) {
            return true;
        }
        if (!one.name.isEmpty() && !other.name.isEmpty()) {
            return one.name.equals(other.name)
                    && one.parts.size() == other.parts.size()
                    && IntStream.range(0, one.parts.size())
                            .allMatch(i -> unify(one.parts.get(i), other.parts.get(i), changed));
        }
        Inferred variable = one.name.isEmpty() ? one : other;
        Inferred value = variable == one ? other : one;
        if (value.holds(variable, 0)) {
            return false;
        }
        variable.meaning = value;
        return changed.add(variable);
    }

    private boolean holds(Inferred variable, int depth) {
        if (depth > DEEPEST) {
            throw new TooDeep();
        }
        return resolved() == variable || resolved().parts.stream().anyMatch(part -> part.holds(variable, depth + 1));
    }

    /** With new unknowns in place of its own, the same one for each that the map has met. */
    Inferred copy(Map<Inferred, Inferred> unknowns) {
        Inferred known = resolved();
        if (known.name.isEmpty()) {
            return unknowns.computeIfAbsent(known, unseen -> unknown());
        }
        return known.parts.isEmpty()
                ? known
                : new Inferred(
                        known.name,
                        known.parts.stream().map(part -> part.copy(unknowns)).toList());
    }

    /** An unknown is written {@code ?}. */
    @Override
    public String toString() {
        Inferred known = resolved();
        String inner = known.parts.stream().map(Inferred::toString).collect(Collectors.joining(", "));
        if (known.name.equals(ROW)) {
            return known.parts.isEmpty()
                    ? "nothing"
                    : known.parts.size() == 1 && !inner.equals("?") ? inner : "(" + inner + ")";
        }
        return known.name.isEmpty() ? "?" : known.parts.isEmpty() ? known.name : known.name + "(" + inner + ")";
    }
}
